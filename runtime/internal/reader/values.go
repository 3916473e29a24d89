package reader

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// The rules that tell one value from two. What writes quantities asks them too, so that it all reads back.

// IsFraction reports whether above/below before a unit is a fraction, as in 3/4 in, and no pair, as in 120/80 mmHg.
func IsFraction(above, below float64, isDecimal bool) bool {
	mantissa, _ := math.Frexp(below)
	isHalved := mantissa == 0.5
	divisor := below
	for rest := above; rest >= 1 && divisor < 1e15; {
		divisor, rest = rest, math.Mod(divisor, rest)
	}
	switch {
	case above <= 1:
		return true
	case above >= below: // 3/2, 17/16, and timber in quarters of an inch
		return below <= 4 && above <= 16 && (divisor == 1 || !isDecimal) || isHalved && divisor == 1 && above < 2*below && !isDecimal
	case isDecimal: // 8/16 GB and 5/12 V are pairs
		return divisor == 1 && (isHalved || below <= 10 || below == 100 || below == 1000)
	}
	return isHalved || below <= 12 || below == 100 || below == 1000 || divisor == 1 && below < 100
}

// IsDecimal reports whether a unit is seldom divided into fractions: it is metric, or a time.
func IsDecimal(t *table.Table, name string, size exact2.Number, dim *expr.Dimension) bool {
	return size.IsOne() || t.IsTime(dim) || isMetric(t.Resolve(name))
}

// IsRepeat reports whether a further part says again what those before it do, as in 16 oz 454 g. They
// come to total, in units down to previous. The part comes to amount, in a smaller unit of the given size.
func IsRepeat(total, previous, amount, size float64, isTime bool) bool {
	const rounding = 0.2 // a label rounds what it converts
	overflows, isAboutTotal := amount > previous*(1-closeness), math.Abs(amount-total) < rounding*total
	if isTime || isWhole(previous/size) {
		return overflows && isAboutTotal || math.Abs(amount-total) < closeness*total
	}
	return overflows || isAboutTotal || 0 < total && total < previous*(1-closeness) // 1/2 oz 10 g
}

// closeness is far above rounding error, and far below what anyone writes.
const closeness = 1e-9

func isWhole(x float64) bool { return math.Abs(x-math.Round(x)) < closeness*x }

// isCustomary reports whether so many of one unit to another is as inches are to a foot, and not what a prefix makes.
func isCustomary(ratio float64) bool { return isWhole(ratio) && ratio < 99 && math.Round(ratio) != 10 }
