//go:build gc && !purego && !tinygo

package convert

import (
	"math"
	"sync/atomic"

	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

// On amd64 the compiler tests for the instruction around every math.FMA, which
// doubles the time of a loop. The loops in slice_amd64.s give the same bits.

// vectorSupport is 0 until the processor has been asked, which a virtual machine is slow to answer.
var vectorSupport atomic.Int32

func hasVectors() bool {
	if vectorSupport.Load() == 0 {
		vectorSupport.Store(probeVectors())
	}
	return vectorSupport.Load() > 0
}

// vectorTerms is a formula as the loops read it.
type vectorTerms struct {
	hi, loLarger, loSmaller float64
	zeroHi, zeroLo          float64
	least, greatest         float64 // the x, or without an offset its size, that needs no care
}

func (f *formula) vectorRun(dst, src []float64) (done int) {
	// The limits stay this far inside those that at applies, relatively.
	const margin = 0x1p-40
	terms := vectorTerms{hi: f.factor.Hi, loLarger: f.factor.LoLarger, loSmaller: f.factor.LoSmaller, zeroHi: f.zero.Hi, zeroLo: f.zero.Lo}
	if !f.bounded {
		size := math.Abs(f.slope.Hi)
		terms.least, terms.greatest = exact2.LeastOrdinary/size*(1+margin), min(math.MaxFloat64/size*(1-margin), math.MaxFloat64)
		return scaleVectors(dst, src, &terms)
	}
	reach := min(math.MaxFloat64/math.Abs(f.slope.Hi), math.MaxFloat64) / 4
	least, greatest := max(f.minX, -reach), min(f.maxX, reach)
	terms.least = least + (math.Abs(least)+math.Abs(f.zero.Hi))*margin
	terms.greatest = greatest - (math.Abs(greatest)+math.Abs(f.zero.Hi))*margin
	return offsetVectors(dst, src, &terms)
}

// probeVectors returns 1 if AVX and FMA can be used, and else -1.
func probeVectors() int32

//go:noescape
func scaleVectors(dst, src []float64, terms *vectorTerms) (done int)

//go:noescape
func offsetVectors(dst, src []float64, terms *vectorTerms) (done int)
