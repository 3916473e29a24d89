// Package exact2 is arithmetic on numbers that are held as two float64s, and so
// are good to about 104 bits. That is enough to find the float64 nearest the exact
// answer of a conversion.
//
// Every product here is wrapped in float64(), which stops compilers from fusing it
// with a sum, so that all processors give the same bits.
package exact2

import "math"

// A Number is the sum Hi+Lo, where Lo is what rounding to Hi leaves out.
type Number struct{ Hi, Lo float64 }

// roundingError bounds, relatively, what a chain of operations on Numbers can lose.
// Values that are closer than this are taken to be equal.
const roundingError = 0x1p-96

// Of returns x as a Number.
func Of(x float64) Number { return Number{Hi: x} }

// Sum returns a+b without rounding.
func Sum(a, b float64) Number {
	sum := a + b
	fromB := sum - a
	return Number{sum, (a - (sum - fromB)) + (b - fromB)}
}

// OrderedSum returns hi+lo without rounding, given |hi| >= |lo|.
func OrderedSum(hi, lo float64) Number {
	sum := hi + lo
	return Number{sum, lo - (sum - hi)}
}

// IsOne reports whether a is exactly 1.
func (a Number) IsOne() bool { return a == Number{Hi: 1} }

// IsFinite reports whether a is neither infinite nor NaN.
func (a Number) IsFinite() bool { return IsFinite(a.Hi) }

// IsFinite reports whether x is neither infinite nor NaN.
func IsFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// Neg returns -a.
func (a Number) Neg() Number { return Number{-a.Hi, -a.Lo} }

// Abs returns the absolute value of a.
func (a Number) Abs() Number {
	if a.Hi < 0 {
		return a.Neg()
	}
	return a
}

// Add returns a+b, which is zero where only rounding error is left.
func (a Number) Add(b Number) Number {
	high, low := Sum(a.Hi, b.Hi), Sum(a.Lo, b.Lo)
	sum := Sum(high.Hi, high.Lo+low.Hi)
	sum = OrderedSum(sum.Hi, sum.Lo+low.Lo)
	if math.Abs(sum.Hi) <= math.Abs(a.Hi)*roundingError {
		return Number{}
	}
	return sum
}

// Sub returns a-b, which is zero where only rounding error is left.
func (a Number) Sub(b Number) Number { return a.Add(b.Neg()) }

// Mul returns a*b.
func (a Number) Mul(b Number) Number {
	hi := float64(a.Hi * b.Hi)
	lo := math.FMA(a.Hi, b.Hi, -hi) + (float64(a.Hi*b.Lo) + float64(a.Lo*b.Hi))
	return Number{hi + lo, lo - (hi + lo - hi)}
}

// Div returns a/b.
func (a Number) Div(b Number) Number {
	quotient := a.Quotient(b)
	return OrderedSum(quotient.Hi, quotient.Lo)
}

// Quotient is Div without its last step: Hi may be one float64 off the nearest.
func (a Number) Quotient(b Number) Number {
	hi := a.Hi / b.Hi
	return Number{hi, (math.FMA(-hi, b.Hi, a.Hi) + (a.Lo - float64(hi*b.Lo))) / b.Hi}
}

// Pow returns a to the power n, which is not negative.
func (a Number) Pow(n int) Number {
	result := Of(1)
	for ; n > 0; n >>= 1 {
		if n&1 != 0 {
			result = result.Mul(a)
		}
		if n > 1 {
			a = a.Mul(a)
		}
	}
	return result
}

// Root turns an estimate of the nth root of a into a Number, by one step of Newton's method.
func (a Number) Root(n int, estimate float64) Number {
	if estimate == 0 {
		return Number{}
	}
	miss := a.Sub(Of(estimate).Pow(n))
	return OrderedSum(estimate, float64(miss.Hi/a.Hi*estimate)/float64(n))
}

// Trimmed returns a without its low half if that is only rounding error.
func (a Number) Trimmed() Number {
	if math.Abs(a.Lo) <= math.Abs(a.Hi)*roundingError {
		return Of(a.Hi)
	}
	return a
}

// Floor returns the greatest whole number that is not above a.
func (a Number) Floor() Number {
	if hi := math.Floor(a.Hi); hi != a.Hi {
		return Of(hi)
	}
	return OrderedSum(a.Hi, math.Floor(a.Trimmed().Lo))
}

// Round returns the nearest whole number, with halves away from zero.
func (a Number) Round() Number {
	rounded := a.Abs().Add(Of(0.5)).Floor()
	if a.Hi < 0 {
		return rounded.Neg()
	}
	return rounded
}

// OfUint returns n without rounding.
func OfUint(n uint64) Number { return Sum(float64(n>>32)*0x1p32, float64(uint32(n))) }

// Uint returns a whole number that is not negative, if it fits.
func (a Number) Uint() (n uint64, fits bool) {
	if !(a.Hi < 0x1p64 || a.Hi == 0x1p64 && a.Lo < 0) {
		return 0, false
	}
	upper := math.Floor(a.Hi / 0x1p32)
	return uint64(upper)<<32 + uint64(a.Hi-float64(upper*0x1p32)) + uint64(int64(a.Lo)), true
}
