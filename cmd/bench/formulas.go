package main

import (
	"math"

	"github.com/unitgen/unitgen/generated/units"
)

// formulaContests set generated functions beside the same formulas by hand, which check nothing.
func formulaContests() []contest {
	levels, watts, out := make([]float64, 1024), make([]float64, 1024), make([]float64, 1024)
	for i := range levels {
		levels[i], watts[i] = float64(i)*0.037+0.01, float64(i+1)*0.0173
	}
	pair := func(work string, generated, byHand func()) contest {
		return contest{work, repeat(generated), "by hand", repeat(byHand), 1.5, len(out)}
	}
	return []contest{
		pair("`DBm`", func() {
			for i, x := range levels {
				out[i] = float64(units.DBm(x))
			}
		}, func() {
			for i, x := range levels {
				out[i] = 0.001 * math.Pow(10, x/10)
			}
		}),
		pair("its inverse", func() {
			for i, x := range watts {
				out[i] = units.Power(x).DBm()
			}
		}, func() {
			for i, x := range watts {
				out[i] = 10 * math.Log10(x/0.001)
			}
		}),
		pair("`WireGauge`", func() {
			for i, x := range levels {
				out[i] = float64(units.WireGauge(x))
			}
		}, func() {
			for i, x := range levels {
				out[i] = 0.000127 * math.Pow(92, (36-x)/39)
			}
		}),
	}
}
