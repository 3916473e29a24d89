package eval_test

import (
	"math"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

func standard() *table.Table { return table.HandedTable(units.Unitgen_Table()) }

func TestRoles(t *testing.T) {
	for src, want := range map[string]struct {
		number  float64
		role    eval.Role
		hasStep bool
	}{
		"2 (3 + 4)":                       {14, eval.Numeral, false},
		"2 km":                            {2000, eval.Amount, false},
		"°C":                              {1, eval.Degree, true},
		"20 °C":                           {293.15, eval.Point, false},
		"-40 °F":                          {233.15, eval.Point, false},
		"5 K + 20 °C":                     {298.15, eval.Point, false},
		"30 °C - 20 °C":                   {10, eval.Amount, true},
		"20 °C - tempC(15)":               {5, eval.Amount, true},
		"tempC(20) + 5 K - 15 °C":         {10, eval.Amount, true},
		"tempC(20) - tempC(15)":           {5, eval.Amount, false},
		"20 °C + (tempC(20) - tempC(15))": {298.15, eval.Point, false},
		"2 tempC(0)":                      {546.3, eval.Amount, false},
		"30 °C/min":                       {0.5, eval.Amount, true},
		"9 degF":                          {5, eval.Amount, true},
		"decibel(20)":                     {100, eval.Level, false},
		"~tempF(100 °C)":                  {212, eval.Amount, false},
		"sin(30 degree)":                  {0.5, eval.Amount, false},
		"log(1e15)":                       {15, eval.Numeral, false},
		"(27 m^3)^(1|3)":                  {3, eval.Amount, false},
		"floor(100 * .3)":                 {30, eval.Numeral, false},
	} {
		var v eval.Value
		if err := eval.Expression(standard(), &v, src, nil); err != nil || v.Number.Float64() != want.number || v.Role != want.role || v.HasStep != want.hasStep {
			t.Errorf("%s: got %v, role %d, step %v, %v", src, v.Number.Float64(), v.Role, v.HasStep, err)
		}
	}
}

func TestErrors(t *testing.T) {
	for kind, sources := range map[fault.Kind][]string{
		fault.Syntax:      {"2 +", "tempC", "~meter(1)", "tempC(1, 2)"},
		fault.UnknownUnit: {"2 nosuch"},
		fault.Dimension:   {"m + s", "2^m", "sqrt(m)", "ln(2 m)", "tempC(2 m)", "2 * (20 °C)", "20 °C + 20 °C", "20 °C + tempC(20)", "5 K - 20 °C"},
		fault.Range:       {"1/0", "0^-1", "(-8)^0.5", "1e200^2", "1e-200 1e-200", "ln(0)", "asin(2)", "sin(1e16)", "factorial(171)", "-300 °C", "tempC(-300)"},
	} {
		for _, src := range sources {
			if err := eval.Expression(standard(), &eval.Value{}, src, nil); err == nil || err.Kind != kind || err.Input != src {
				t.Errorf("%s: got %v, want %s", src, err, kind)
			}
		}
	}
}

func TestFunctionsInPrimitiveUnits(t *testing.T) {
	dBm := standard().Find("dBm").Function()
	if watts, level := eval.Apply(dBm, []float64{30}), eval.Invert(dBm, 100); watts != 1 || level != 50 {
		t.Errorf("30 dBm is %v W, and 100 W is %v dBm", watts, level)
	}
	if got := eval.Invert(dBm, -1); !math.IsNaN(got) {
		t.Errorf("-1 W is %v dBm", got)
	}
}

func TestWholeNumbersComeBackFromAScale(t *testing.T) {
	gauge := standard().Find("wiregauge").Function()
	for n := range 41 {
		var v eval.Value
		if err := eval.FromScale(&v, gauge, exact2.Of(float64(n))); err != nil {
			t.Fatal(err)
		}
		v.Number.Lo = 0 // as a Length holds it
		if got, err := eval.ToScale(gauge, &v); err != nil || got.Float64() != float64(n) {
			t.Errorf("gauge %d came back as %v, %v", n, got.Float64(), err)
		}
	}
}
