package display_test

import (
	"math"
	"testing"

	"github.com/unitgen/unitgen/runtime/internal/display"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

func TestShownInTheLargestUnitThatItFills(t *testing.T) {
	d := table.Display{Coherent: "s", Units: []table.DisplayUnit{{Name: "ms", Hi: 0.001}, {Name: "s", Hi: 1}, {Name: "min", Hi: 60}}}
	for x, want := range map[float64]string{
		0:           "0 s",
		0.25:        "250 ms",
		0.9994:      "999 ms",
		0.9996:      "1 s",
		-59.96:      "-1 min",
		90:          "1.5 min",
		2e-6:        "0.002 ms",
		2e-7:        "2e-07 s",
		1e17:        "1e+17 s",
		math.Inf(1): "+Inf s",
		// Rounded up, it would not read back.
		math.MaxFloat64: "1.7976931348623157e+308 s",
	} {
		if got := string(display.AppendShown(nil, &d, x, numeral.Significant(3), false)); got != want {
			t.Errorf("%v: got %s, want %s", x, got, want)
		}
	}
	if got := string(display.AppendShown(nil, &d, 2e-7, numeral.Significant(3), true)); got != "0.0002 ms" {
		t.Errorf("a system left its own units: %s", got)
	}
}

func TestAReadingStaysInItsDomain(t *testing.T) {
	everything := table.Interval{Min: -math.MaxFloat64, Max: math.MaxFloat64}
	scale := table.Scale{SlopeHi: 0.5, OffsetHi: 100.375, Domain: table.Interval{Min: -200.75, Max: math.MaxFloat64}, Range: everything}
	scale.Range.Min = -200.75
	d := table.Display{Coherent: "K", Units: []table.DisplayUnit{{Name: "°X"}}, Scale: &scale}
	for x, want := range map[float64]string{110.375: "20 °X", 0.25: "-200 °X", 0: "-200.75 °X", -8: "-8 K"} {
		if got := string(display.AppendReading(nil, &d, x, numeral.Style{})); got != want {
			t.Errorf("%v: got %s, want %s", x, got, want)
		}
	}
}

func TestMarshalled(t *testing.T) {
	d := table.Display{Coherent: "K", Absolute: true, Float32: true}
	for x, want := range map[float64]string{float64(float32(0.1)): "0.1 K", math.MaxFloat32: "3.4028235e+38 K", -1: "", 1e39: "", math.NaN(): ""} {
		if got, err := display.AppendMarshalled(nil, &d, x); string(got) != want || (err != nil) != (want == "") {
			t.Errorf("%v: got %s, %v", x, got, err)
		}
	}
}
