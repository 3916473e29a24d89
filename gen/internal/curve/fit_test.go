package curve

import (
	"math/rand/v2"
	"testing"
)

// fewestByTrial counts the points of the shortest table by interpolating every line that there is.
func fewestByTrial(samples []sample) int {
	fewest := map[point]int{}
	for end, s := range samples {
		for _, y := range []Integer{s.least, s.greatest} {
			best := end + 1
			for begin, from := range samples[:end] {
				for _, fromY := range []Integer{from.least, from.greatest} {
					suits := true
					for _, between := range samples[begin:end] {
						got := unitgenInterpolate[uint64]([]Integer{from.x, s.x}, []Integer{fromY, y}, between.x)
						suits = suits && between.least <= got && got <= between.greatest
					}
					if suits {
						best = min(best, fewest[point{from.x, fromY}]+1)
					}
				}
			}
			fewest[point{s.x, y}] = best
		}
	}
	last := samples[len(samples)-1]
	return min(fewest[point{last.x, last.least}], fewest[point{last.x, last.greatest}])
}

func TestNoTableHasFewerPoints(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 400 {
		samples := make([]sample, 1+random.IntN(40))
		eighths, rise := Integer(0), Integer(random.IntN(41)-20)
		for i := range samples {
			samples[i] = sample{x: Integer(i - 9), floor: eighths >> 3, least: eighths >> 3, greatest: (eighths + 7) >> 3}
			rise += Integer(random.IntN(7) - 3)
			eighths += rise
		}
		var table Table
		for _, p := range fewestPoints(samples) {
			table.X, table.Y = append(table.X, p.x), append(table.Y, p.y)
		}
		if err, want := table.prove([][]sample{samples}), fewestByTrial(samples); err != nil || len(table.X) != want {
			t.Fatalf("trial %d: %d points, want %d; %v", trial, len(table.X), want, err)
		}
	}
}

func TestAWrongTableIsRefused(t *testing.T) {
	table := Table{X: []Integer{0, 2}, Y: []Integer{0, 10}}
	if table.prove([][]sample{{{x: 1, least: 6, greatest: 7}}}) == nil {
		t.Error("5 passed for a number between 6 and 7")
	}
}
