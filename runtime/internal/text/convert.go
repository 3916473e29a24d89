package text

import (
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Way converts what the short cuts decline.
type Way func(t *table.Table, x float64, from, to string) (float64, error)

// Freely is the way that reads people's text too, if the database says how they write.
func Freely(t *table.Table, x float64, from, to string) (float64, error) {
	var route convert.Route
	return convertAlong(&route, ReadRoute(t, &route, from, to), x, from)
}

// Strictly is the way for a database that does not. It does not link the reader of people's text.
func Strictly(t *table.Table, x float64, from, to string) (float64, error) {
	var route convert.Route
	return convertAlong(&route, readStrictRoute(t, &route, from, to), x, from)
}

// convertAlong converts x along a route that has been read, unless that failed with err.
func convertAlong(route *convert.Route, err *fault.Error, x float64, from string) (y float64, _ error) {
	if err == nil {
		if y, err = route.Convert(x); err != nil {
			return 0, err.In(from)
		}
	}
	return y, err.OrNil()
}
