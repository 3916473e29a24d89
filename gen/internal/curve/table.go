// Package curve makes the integer tables that convert to and from a count on a nonlinear unit.
//
// It computes the exact result at each input, finds the fewest points whose straight lines round
// to a count next to that, and checks them with the function that generated code gets a copy of.
package curve

import (
	_ "embed"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"strings"
)

//go:embed interpolate.go
var interpolateFile string

// Interpolator is the name of the function that [InterpolatorSource] declares.
const Interpolator = "unitgenInterpolate"

// InterpolatorSource returns the Go that reads a table.
func InterpolatorSource() string {
	_, source, _ := strings.Cut(strings.ReplaceAll(interpolateFile, "\r", ""), "\n\n")
	return source
}

// unitgenSized stands for the constraint of that name in generated code, which needs all the integer types.
type unitgenSized interface{ ~int64 }

// A Table converts one integer count to another.
type Table struct {
	X, Y       []Integer // the points, in order of X
	Refusals   []Refusal // the inputs that the points are not for, in order
	Work       string    // the type that interpolation needs
	WorstError float64   // in counts of the result
}

// A Refusal is a run of inputs that give one result, and false.
type Refusal struct{ First, Last, Result Integer }

// Tabulate returns a table that is within one count of the exact result at every input.
// If to is on a curve, it must be invertible.
func Tabulate(from, to *Count) (*Table, error) {
	t := &Table{}
	samples := sampleAll(from, to)
	var runs [][]sample
	for len(samples) > 0 {
		first, length := samples[0], 1
		for length < len(samples) && samples[length].hasOutcomeOf(first) {
			length++
		}
		if run := samples[:length]; first.refused {
			t.Refusals = append(t.Refusals, Refusal{first.x, run[length-1].x, first.floor})
		} else {
			runs = append(runs, run)
		}
		samples = samples[length:]
	}
	for _, run := range runs {
		for _, p := range fewestPoints(run) {
			t.X, t.Y = append(t.X, p.x), append(t.Y, p.y)
		}
	}
	return t, t.prove(runs)
}

// prove chooses the arithmetic, runs it on every sample, and notes the worst error.
func (t *Table) prove(runs [][]sample) error {
	interpolate, largest := unitgenInterpolate[uint32, Integer, Integer], t.largestProduct()
	switch t.Work = "uint32"; {
	case largest == math.MaxUint64:
		return errors.New("its arithmetic does not fit 64 bits")
	case largest > math.MaxUint32:
		interpolate, t.Work = unitgenInterpolate[uint64, Integer, Integer], "uint64"
	}
	for _, run := range runs {
		for i, s := range run {
			switch y := interpolate(t.X, t.Y, s.x); {
			case y < s.least || y > s.greatest:
				return fmt.Errorf("its table is more than a count out at input %d", s.x)
			case i > 0 && run[i-1].x+1 != s.x:
				t.WorstError = 1 // all that is known of the inputs that were skipped
			default:
				t.WorstError = max(t.WorstError, math.Abs(float64(y-s.floor)-s.fraction))
			}
		}
	}
	return nil
}

// largestProduct bounds the numbers that interpolation meets. It saturates.
func (t *Table) largestProduct() (largest uint64) {
	refusedAfter := map[Integer]bool{}
	for _, r := range t.Refusals {
		refusedAfter[r.First-1] = true
	}
	for i := 1; i < len(t.X); i++ {
		run := distance(t.X[i-1], t.X[i])
		if refusedAfter[t.X[i-1]] {
			largest = max(largest, run) // the line across a hole is read only where it starts
			continue
		}
		high, low := bits.Mul64(run-1, distance(t.Y[i-1], t.Y[i]))
		sum, carry := bits.Add64(low, run/2, 0)
		if high+carry != 0 {
			return math.MaxUint64
		}
		largest = max(largest, run, sum)
	}
	return largest
}

func distance(a, b Integer) uint64 { return uint64(max(a, b)) - uint64(min(a, b)) }
