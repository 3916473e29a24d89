package unitlist_test

import (
	"slices"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/unitlist"
)

func standard() *table.Table { return table.HandedTable(units.Unitgen_Table()) }

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		quantity, list string
		decimals       int
		want           string
	}{
		{"63 in", "ft;in", 0, "5 ft 3 in"},
		{"-63 in", "ft;in", 0, "-5 ft 3 in"},
		{"71.96 in", "ft;in", 1, "6 ft"}, // and not 5 ft 12.0 in
		{"0 in", "ft;in", 0, "0 in"},
		{"3.376 in", "in;1|8 in", 0, "3 3/8 in"},
		{"0.5 in", "in;1|16 in", 0, "1/2 in"},
		{"3601.25 s", "h;min;s", 2, "1 h 1.25 s"},
		{"2.5 ft", "ft;", -1, "2 ft + 0.5 ft"},
	} {
		if got, err := unitlist.FormatText(standard(), c.quantity, c.list, numeral.Style{Decimals: c.decimals, Digits: 15}); got != c.want || err != nil {
			t.Errorf("%s in %s: got %q, %v; want %s", c.quantity, c.list, got, err, c.want)
		}
	}
}

func TestConvertGivesEachPartTheSign(t *testing.T) {
	if got, err := unitlist.Convert(standard(), -1.5, "yd", "ft;in"); err != nil || !slices.Equal(got, []float64{-4, -6}) {
		t.Error(got, err)
	}
	if got, err := unitlist.Convert(standard(), 3, "ft", "yd;ft;in"); err != nil || !slices.Equal(got, []float64{1, 0, 0}) {
		t.Error(got, err)
	}
}

func TestBadLists(t *testing.T) {
	for list, want := range map[string]fault.Kind{
		"ft;kg": fault.Dimension, "ft;wiregauge": fault.Dimension, "ft;nosuch": fault.UnknownUnit, "ft;0 in": fault.Range, "ft;-1 in": fault.Range, "ft;;in": fault.Syntax,
	} {
		if got, err := unitlist.Convert(standard(), 1, "m", list); err == nil || err.Kind != want {
			t.Errorf("%s: got %v, %v; want %s", list, got, err, want)
		}
	}
}

// This package is the only caller of reader.Source, and unlike the reader's tests it can use the standard database.
func TestQuantityReadAlone(t *testing.T) {
	for text, want := range map[string]float64{
		"1|2 km": 500, "2 km/100 m": 20, "1 h 30": 5400, "-1 m + 3 m": 2, "20 °C + 5 K": 298.15, "30 dBm": 1, "5 min 30 s/km": 0.33, "kg/s*m^2/m": 1,
	} {
		var route convert.Route
		if err := reader.Source(standard(), &route, text); err != nil || route.From.Number.Float64() != want {
			t.Errorf("%s: got %v, %v; want %v", text, route.From.Number, err, want)
		}
	}
}
