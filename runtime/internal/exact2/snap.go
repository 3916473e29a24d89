package exact2

import "math"

// A quantity is held in one float, so 12 inches is not exactly a foot, and counting
// it in feet can miss 1. Snapping undoes that: a count that is as near a round number
// as the rounding of its operands explains is that number.

// A Precision is what snapping needs to know of a floating-point type.
type Precision struct {
	// Tolerance is how far, relatively, a count can be moved by four roundings: of
	// the unit that made the quantity, of the quantity, of the unit that counts it,
	// and of the quotient.
	Tolerance float64
	// Grid is for scales with an offset, which uses up digits and would leave 98.6 at
	// 98.59999999999997. Their counts snap to multiples of 1/Grid too.
	Grid float64
	// Digits is how many significant digits survive.
	Digits int
}

// PrecisionOf returns the precision of a float32, or else of a float64.
func PrecisionOf(float32s bool) Precision {
	if float32s {
		return Precision{Tolerance: 0x1p-22, Grid: 1e2, Digits: 6}
	}
	return Precision{Tolerance: Tolerance, Grid: 1e6, Digits: Digits}
}

// The [Precision] of a float64.
const (
	Tolerance = 0x1p-51
	Digits    = 15
)

// Snap returns the multiple of 1/grid that is within margin of count, or else count.
func Snap(count, grid, margin float64) float64 {
	round := math.RoundToEven(count * grid)
	if grid != 1 {
		round /= grid
	}
	if math.Abs(count-round) <= margin {
		return round + 0 // never -0
	}
	return count
}

// SnapWhole is Snap for the count of a unit that has no offset.
func SnapWhole(count, tolerance float64) float64 { return Snap(count, 1, math.Abs(count)*tolerance) }

// Near reports whether x is within rounding of want.
func Near(x, want float64) bool { return math.Abs(x-want) <= math.Abs(want)*Tolerance }
