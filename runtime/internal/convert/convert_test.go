package convert_test

import (
	"math"
	"slices"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

func route(from, to string) (r convert.Route, err *fault.Error) {
	err = r.ReadStrictly(table.HandedTable(units.Unitgen_Table()), from, to)
	return r, err
}

func TestRoutes(t *testing.T) {
	for _, c := range []struct {
		from, to string
		x, want  float64
	}{
		{"mile", "km", 1, 1.609344},
		{"°C", "°F", 37, 98.6},
		{"K", "°C", 273.15, 0},
		{"°F", "K", -459.67, 0},
		{"20 °C", "°F", 1, 68},
		{"rpm", "Hz", 90, 1.5},
		{"rad/s", "1/s", 3, 3}, // neither side counts turns
		{"bel", "decibel", 2, 20},
		{"W", "dBm", 10, 40},
	} {
		r, err := route(c.from, c.to)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := r.Convert(c.x); got != c.want || err != nil {
			t.Errorf("%v %s in %s: got %v, %v", c.x, c.from, c.to, got, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		from, to string
		x        float64
		want     fault.Kind
	}{
		{"m", "s", 1, fault.Dimension},
		{"°C", "degF", 1, fault.Dimension},
		{"K", "20 °C", 1, fault.Dimension},
		{"20 °C", "K", 2, fault.Dimension},
		{"m", "ft;in", 1, fault.Syntax},
		{"m", "0 m", 1, fault.Range},
		{"°C", "K", -273.16, fault.Range},
		{"K", "°C", -1e-9, fault.Range},
		{"km", "m", math.MaxFloat64, fault.Range},
		{"W", "dBm", 0, fault.Range},
	} {
		r, err := route(c.from, c.to)
		if err == nil {
			_, err = r.Convert(c.x)
		}
		if err == nil || err.Kind != c.want {
			t.Errorf("%v %s in %s: got %v, want %s", c.x, c.from, c.to, err, c.want)
		}
	}
}

func TestAnOpenBoundIsOutside(t *testing.T) {
	from, to := convert.LinearScale(exact2.Of(2)), convert.LinearScale(exact2.Of(1))
	from.Domain.Min, from.Domain.OpenMin = 1, true
	to.Range.Max, to.Range.OpenMax = 10, true
	for x, isInside := range map[float64]bool{1: false, 1 + 0x1p-52: true, 4.999999999: true, 5: false} {
		if y := convert.Between(&from, &to, x); isInside && y != 2*x || !isInside && !math.IsNaN(y) {
			t.Errorf("%v gave %v", x, y)
		}
	}
}

func TestLine(t *testing.T) {
	var line convert.Line
	if y, ok := line.At(1); ok || !math.IsNaN(y) {
		t.Errorf("the zero Line gave %v, %v", y, ok)
	}
	if line.SetSizes(exact2.Of(1e200), exact2.Of(1e-200)) {
		t.Error("a ratio of 1e400 is in range")
	}
	numbers := []float64{1, 2, 3, 4}
	line.SetSizes(exact2.Of(3), exact2.Of(2))
	if line.AtEach(numbers[1:], convert.SafeSource(numbers[1:], numbers[:3])); !slices.Equal(numbers, []float64{1, 1.5, 3, 4.5}) {
		t.Error(numbers)
	}
}

func TestCheckStored(t *testing.T) {
	for _, c := range []struct {
		x                         float64
		isFloat32, isAbsolute, ok bool
	}{
		{1e39, false, false, true}, {1e39, true, false, false}, {1e-46, true, false, false}, {0, true, true, true},
		{-1, false, false, true}, {-1, false, true, false}, {math.Inf(1), false, false, false}, {math.NaN(), false, false, false},
	} {
		if err := convert.CheckStored(c.x, c.isFloat32, c.isAbsolute); (err == nil) != c.ok {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}
