package quantity_test

import (
	"math"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

func TestHypotAndLerp(t *testing.T) {
	if got := quantity.Hypot(3*units.Meter, -4*units.Meter); got != 5*units.Meter {
		t.Error(got)
	}
	a, b := units.TempC(0.1), 1e9*units.TempC(100)
	if quantity.Lerp(a, b, 0) != a || quantity.Lerp(b, a, 1) != a || quantity.Lerp(a, a, 0.7) != a {
		t.Error("an end is not exact")
	}
	for part, want := range map[float64]float64{0.25: 3, 0.75: 5, 2: 10, -1: -2} {
		if got := quantity.Lerp(2*units.Meter, 6*units.Meter, part); got.In(units.Meter) != want {
			t.Errorf("at %v: %v", part, got)
		}
	}
}

func TestWithin(t *testing.T) {
	for n := range 2000 {
		mm := func(n int) units.Length { return units.Millimeter.Scale(float64(n)) }
		if !quantity.Within(mm(n), mm(n+2), mm(2)) || !quantity.Within(float32(mm(n+2)), float32(mm(n)), float32(mm(2))) {
			t.Errorf("%d mm is not within 2 mm of %d mm", n, n+2)
		}
		if quantity.Within(mm(n), mm(n+2)+units.Picometer, mm(2)) {
			t.Errorf("%d mm is within 2 mm of what is further", n)
		}
	}
	if !quantity.Within(1.0, 1, 0) || quantity.Within(1, math.Nextafter(1, 2), 0) || quantity.Within(1.0, 1, -1) ||
		quantity.Within(math.NaN(), 1, 5) || quantity.Within(math.Inf(1), 1, 5) {
		t.Error("wrong at an edge")
	}
}
