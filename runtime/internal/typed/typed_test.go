package typed_test

import (
	"math"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

var (
	length      = table.HandedType(units.Meter.Unitgen_Table())
	speed       = table.HandedType(units.Knot.Unitgen_Table())
	power       = table.HandedType(units.Watt.Unitgen_Table())
	temperature = table.HandedType(units.TempC(0).Unitgen_Table())
)

func TestCountsComeBackAsWritten(t *testing.T) {
	for _, c := range []struct {
		typ           table.TypeRef
		unit          string
		count, stored float64
		isLinear      bool
	}{
		{length, " inches ", 12, 0.3048, true},
		{speed, "min/km", 5, 10.0 / 3, false},
		{power, "dBm", 40, 10, false},
		{temperature, "°C", 0.1, 273.25, false},
		{temperature, "degF", 98.6, 310.15, false},
	} {
		u, err := typed.ReadUnit(c.typ, c.unit)
		if err != nil {
			t.Fatal(err)
		}
		if stored, count := u.OfOrNaN(c.count), u.CountOrNaN(c.stored); stored != c.stored || count != c.count || u.IsLinear() != c.isLinear {
			t.Errorf("%v %s is %v, and comes back as %v", c.count, c.unit, stored, count)
		}
	}
}

func TestNewRefuses(t *testing.T) {
	for _, c := range []struct {
		typ   table.TypeRef
		count float64
		unit  string
		want  fault.Kind
	}{
		{length, 1, "kg", fault.Dimension},
		{length, 1, "", fault.Syntax},
		{length, math.MaxFloat64, "km", fault.Range},
		{length, math.NaN(), "m", fault.Range},
		{speed, 0, "min/km", fault.Range},
		{temperature, -274, "°C", fault.Range},
		{temperature, -1, "K", fault.Range},
	} {
		if got, err := typed.New(c.typ, c.count, c.unit); err == nil || err.Kind != c.want {
			t.Errorf("%v %s: got %v, %v", c.count, c.unit, got, err)
		}
	}
}

func TestParseCount(t *testing.T) {
	var celsius *table.Count
	for i, count := range length.Table.Counts {
		if length.Table.String(count.Name) == "DegreesCelsius" {
			celsius = &length.Table.Counts[i]
		}
	}
	for text, want := range map[string]struct {
		n      float64
		isBare bool
	}{
		"21.5": {21.5, true}, "-0x1F": {-31, true}, "0b11": {3, true}, "010": {10, true}, "1 1/2": {1.5, true}, "212 °F": {100, false}, "0 K": {-273.15, false},
	} {
		if n, isBare, err := typed.ParseCount(length.Table, celsius, text); err != nil || n.Float64() != want.n || isBare != want.isBare {
			t.Errorf("%s: got %v, %v, %v", text, n.Float64(), isBare, err)
		}
	}
	for text, want := range map[string]float64{"+Inf °C": math.Inf(1), "-.inf": math.Inf(-1), "Infinity": math.Inf(1), "inf m": 0, "info": 0, "5": 0} {
		if n, ok := typed.ParseNonFinite(length.Table, celsius, text); ok != (want != 0) || ok && n != want {
			t.Errorf("%s: got %v, %v", text, n, ok)
		}
	}
}
