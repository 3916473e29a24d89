package measure

import (
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/shortcut"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/unitlist"
)

// Convert converts x from one unit to another. Each is an expression, the name of a
// nonlinear unit, or a unit as a person writes it. Between linear and offset units
// the result is the float64 nearest the exact answer, and at a tie the even one.
func (t *Table) Convert(x float64, from, to string) (float64, error) {
	return shortcut.Convert(t.inner(), x, from, to, convertPeoplesText)
}

// ConvertStrictly is [Table.Convert] for a database that does not say which prefixes its units
// take, and so reads only expressions. A program that calls just this is much smaller.
func (t *Table) ConvertStrictly(x float64, from, to string) (float64, error) {
	return shortcut.Convert(t.inner(), x, from, to, convertExpressions)
}

func convertPeoplesText(t *table.Table, x float64, from, to string) (float64, error) {
	var route convert.Route
	return convertAlong(&route, reader.Route(t, &route, from, to), x, from)
}

func convertExpressions(t *table.Table, x float64, from, to string) (float64, error) {
	var route convert.Route
	return convertAlong(&route, route.ReadStrictly(t, from, to), x, from)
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

// ConvertList converts x to a sum of the units of a list, such as "ft;in", or of a
// list that the database names. It returns one number for each unit, all whole
// but the last, and all with the sign of the quantity.
func (t *Table) ConvertList(x float64, from, list string) ([]float64, error) {
	counts, err := unitlist.Convert(t.inner(), x, from, list)
	return counts, err.OrNil()
}

// FormatList writes a quantity, given as to [Table.Convert], as a sum of the units of a
// list. The whole is rounded to so many significant digits.
func (t *Table) FormatList(quantity, list string, digits int) (string, error) {
	sum, err := unitlist.FormatText(t.inner(), quantity, list, numeral.Style{Decimals: -1, Digits: digits})
	return sum, err.OrNil()
}

// Apply returns the value of a row of Functions for arguments in primitive
// units. Outside the function's domain it returns NaN.
func (t *Table) Apply(function int, args ...float64) float64 {
	return eval.Apply(t.inner().Function(function), args)
}

// Invert returns the argument at which a row of Functions has the value y, both
// in primitive units. Outside the function's range it returns NaN.
func (t *Table) Invert(function int, y float64) float64 {
	return eval.Invert(t.inner().Function(function), y)
}

// A Converter converts numbers between two units that were looked up once. It
// gives the same bits as Convert, and is safe for concurrent use.
type Converter struct{ converter convert.Converter }

// NewConverter returns a converter between two units, given as to [Table.Convert].
func (t *Table) NewConverter(from, to string) (Converter, error) {
	var route convert.Route
	if err := reader.Route(t.inner(), &route, from, to); err != nil {
		return Converter{}, err
	}
	converter, err := route.Converter()
	if err != nil {
		return Converter{}, err.In(from)
	}
	return Converter{converter}, nil
}

// Convert converts x. Outside the domain or range of a nonlinear unit it returns
// NaN, as the zero Converter always does.
func (c Converter) Convert(x float64) float64 { return c.converter.Convert(x) }

// ConvertSlice sets dst[i] to the conversion of src[i]. The two may overlap, as for
// copy. It panics, before it writes anything, if dst is shorter than src.
func (c Converter) ConvertSlice(dst, src []float64) {
	c.converter.ConvertSlice(destination(dst, src), src)
}

// destination returns as much of dst as src needs.
func destination(dst, src []float64) []float64 {
	if len(dst) < len(src) {
		panic("measure: ConvertSlice: dst is shorter than src")
	}
	return dst[:len(src)]
}
