package names_test

import (
	"math"
	"testing"

	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/names"
	"github.com/unitgen/unitgen/runtime/internal/names/testdata/small"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

//go:generate go run ../../../cmd/unitgen generate -table=names -pkg small -o testdata/small/units_gen.go testdata/small/small.units

var length, temperature = table.HandedType(small.Mile.Unitgen_Table()), table.HandedType(small.TempC(0).Unitgen_Table())

func rowOf(typ table.TypeRef) (row int) {
	for typ.Table.Type(row) != typ {
		row++
	}
	return row
}

func TestRoutes(t *testing.T) {
	for _, c := range []struct {
		from, to string
		x, want  float64
		kind     fault.Kind
	}{
		{"kilomiles", " km ", 1, 1609.344, ""},
		{"°C", "K", 20, 293.15, ""},
		{"degC", "K", 20, 20, ""},
		{"tempC", "K", -274, 0, fault.Range},
		{"°C", "degC", 1, 0, fault.Dimension},
		{"m", "K", 1, 0, fault.Dimension},
		{"gauge", "m", 1, 0, fault.UnknownUnit},
		{"2 m", "m", 1, 0, fault.UnknownUnit},
		{"m", "Mile", 1, 0, fault.UnknownUnit},
	} {
		var route names.Route
		got, err := 0.0, route.Read(length.Table, c.from, c.to)
		if err == nil {
			got, err = route.Convert(c.x)
		}
		if got != c.want || (err != nil) != (c.kind != "") || err != nil && (err.Kind != c.kind || !math.IsNaN(route.ConvertOrNaN(c.x))) {
			t.Errorf("%v %s in %s: got %v, %v", c.x, c.from, c.to, got, err)
		}
	}
}

func TestParse(t *testing.T) {
	for _, c := range []struct {
		typ  table.TypeRef
		text string
		want float64
		kind fault.Kind
	}{
		{length, "-1.5e-3km", -1.5, ""},
		{length, "0", 0, ""},
		{length, "5", 0, fault.Syntax},
		{length, "km", 0, fault.Syntax},
		{length, "1,5 m", 0, fault.UnknownUnit},
		{length, "1 km 5 m", 0, fault.UnknownUnit},
		{length, "1e308 km", 0, fault.Range},
		{length, "5 K", 0, fault.Dimension},
		{temperature, "20 degC", 293.15, ""},
		{temperature, "0", 0, fault.Syntax},
		{temperature, "-274 °C", 0, fault.Range},
		{temperature, "1 k°C", 0, fault.Dimension},
	} {
		got, err := names.Parse(c.typ.Table, rowOf(c.typ), c.text)
		if got.Float64() != c.want || (err != nil) != (c.kind != "") || err != nil && err.Kind != c.kind {
			t.Errorf("%s as %s: got %v, %v", c.text, c.typ, got.Float64(), err)
		}
	}
}
