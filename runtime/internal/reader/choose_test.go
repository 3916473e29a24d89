package reader

import (
	"slices"
	"testing"

	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

func TestChoose(t *testing.T) {
	of := func(value float64, s standing, why problem) (x reading) {
		x.Number, x.standing, x.problem = exact2.Of(value), s, why
		return x
	}
	written, other := standing{rank: perFactor}, standing{rank: recased}
	swapped := standing{rank: recased, isSwapped: true, needsRange: true}
	sound, outside := problem{}, outOfRange("")
	for name, c := range map[string]struct {
		readings   []reading
		hasRange   bool
		want       []int
		isDecisive bool
	}{
		"the least rank wins":         {[]reading{of(2, other, sound), of(3, written, sound)}, false, []int{1}, true},
		"two that differ tie":         {[]reading{of(2, other, sound), of(3, other, sound)}, false, []int{0, 1}, true},
		"two that agree are one":      {[]reading{of(2, other, sound), of(2, other, sound)}, false, []int{0}, true},
		"a refusal keeps its rank":    {[]reading{of(2, written, syntax("")), of(3, other, sound)}, false, []int{0}, true},
		"a range breaks a tie":        {[]reading{of(2, other, outside), of(3, other, sound)}, true, []int{1}, true},
		"a range picks a swap":        {[]reading{of(2, written, outside), of(3, swapped, sound)}, true, []int{1}, true},
		"but no other worse reading":  {[]reading{of(2, written, outside), of(3, other, sound)}, true, []int{0}, true},
		"a swap alone is only a hint": {[]reading{of(3, swapped, sound)}, false, []int{0}, false},
	} {
		var pairs []pair
		for i, x := range c.readings {
			pairs = append(pairs, pair{from: i, standing: x.standing})
		}
		best := choose(pairs, c.readings, make([]reading, 1), c.hasRange)
		var got []int
		for _, p := range best {
			got = append(got, p.from)
		}
		if !slices.Equal(got, c.want) || isDecisive(best, c.hasRange) != c.isDecisive {
			t.Errorf("%s: got %v, %v", name, got, isDecisive(best, c.hasRange))
		}
	}
}
