package helpers

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestHelpers(t *testing.T) {
	infinity := math.Inf(1)
	for name, pair := range map[string][2]float64{
		"whole":            {unitgenWhole(12.000000000000002), 12},
		"not whole":        {unitgenWhole(12.00000000000002), 12.00000000000002},
		"tiny is not zero": {unitgenWhole(1e-300), 1e-300},
		"at the edge":      {unitgenWhole(-1 - 0x1p-51), -1},
		"large and odd":    {unitgenWhole(0x1p52 + 1), 0x1p52 + 1},
		"huge":             {unitgenWhole(1e300), 1e300},
		"infinite":         {unitgenWhole(infinity), infinity},
		"half":             {unitgenRound(-0.15, 0.1), -0.2},
		"tenths":           {unitgenRound(0.31, 0.1), 0.3},
		"huge count":       {unitgenRound(1e300, 1e-300), 1e300},
		"nanoseconds":      {float64(unitgenNanoseconds(-1.0000000006)), -1000000001},
		"saturated":        {float64(unitgenNanoseconds(1e10)), math.MaxInt64},
		"from scale":       {unitgenFromScale(20, 2, 0, 5, 0), 45},
		"from infinity":    {unitgenFromScale(infinity, 2, 0, 5, 0), infinity},
		"to scale":         {unitgenToScale(273.25, 1, 0, 273.15, 0), 0.1},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s: got %v, want %v", name, pair[0], pair[1])
		}
	}
}

func TestFloat32ScalesAgreeWithFloat64(t *testing.T) {
	r := rand.New(rand.NewPCG(13, 2))
	for _, scale := range [][2]float64{{1, 273.15}, {5.0 / 9, 459.67 * 5 / 9}} {
		slope, offset := float32(scale[0]), float32(scale[1])
		slopeLow, offsetLow := float32(scale[0]-float64(slope)), float32(scale[1]-float64(offset))
		for range 20000 {
			reading := float64(r.IntN(60000)-20000) / 100
			got := unitgenFromScale32(reading, slope, slopeLow, offset, offsetLow)
			if want := float32(reading*scale[0] + scale[1]); got != want {
				t.Fatalf("%v on %v is %v, want %v", reading, scale, got, want)
			}
			if back := unitgenToScale32(got, slope, slopeLow, offset, offsetLow); back != reading {
				t.Fatalf("%v on %v came back as %v", reading, scale, back)
			}
		}
	}
}
