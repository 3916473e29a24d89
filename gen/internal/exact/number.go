// Package exact is arithmetic that stays rational while it can, and otherwise
// goes on in 256 bits. It uses no floating-point hardware beyond what IEEE 754
// defines, so every machine computes the same digits.
package exact

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/runtime/expr"
)

const (
	precision = 256 // bits of an inexact number

	// maxExactBits is the size past which a fraction is rounded, which keeps the
	// cost of a long chain of definitions linear.
	maxExactBits = 8192
	// maxBits is the size that a number may have had, were it never rounded. It
	// also bounds how far rounding errors can have been magnified.
	maxBits = 1 << 26
	// maxMagnitude bounds the binary exponent of a number: about 1e±4900.
	maxMagnitude = 16384
)

// The ways in which arithmetic fails.
var (
	ErrDivisionByZero = errors.New("division by zero")
	ErrTooLarge       = errors.New("the value is far outside the range of float64; on the way to a result, the limit is about 1e±4900")
	ErrTooLong        = errors.New("the exact value would pass the limit of 2^26 bits")
	ErrDomain         = errors.New("the argument is outside the function's domain")
	ErrNegativeBase   = errors.New("a negative number has no fractional power")
)

// A Number is an immutable real number. The zero value is 0.
type Number struct {
	rat     *big.Rat
	rounded int64 // 0 if exact; else the bits that it would take without rounding
}

var zero big.Rat

// Int returns n as a Number.
func Int(n int64) Number { return Number{rat: new(big.Rat).SetInt64(n)} }

// Parse reads a number that [expr.NumberLength] has measured.
func Parse(text string) (Number, error) {
	digits, exponent := text, 0
	if i := strings.IndexAny(text, "eE"); i >= 0 {
		n, _ := strconv.ParseInt(strings.Map(expr.Plain, text[i+1:]), 10, 24) // saturates, as is wanted
		digits, exponent = text[:i], int(n)
	}
	whole, fraction, _ := strings.Cut(digits, ".")
	exponent -= len(fraction)
	digits = strings.TrimLeft(whole+fraction, "0")
	switch magnitude := exponent + len(digits); {
	case digits == "":
		return Number{}, nil
	case len(digits) > expr.MaxLength:
		return Number{}, ErrTooLong
	case magnitude > maxMagnitude*3/10 || magnitude < -maxMagnitude*3/10:
		return Number{}, ErrTooLarge
	}
	mantissa, _ := new(big.Int).SetString(digits, 10)
	if exponent == 0 {
		return settle(new(big.Rat).SetInt(mantissa), 0), nil
	}
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(exponent, -exponent))), nil)
	if exponent < 0 {
		return settle(new(big.Rat).SetFrac(mantissa, scale), 0), nil
	}
	return settle(new(big.Rat).SetInt(mantissa.Mul(mantissa, scale)), 0), nil
}

// settle rounds r if it is inexact already, or too long to keep.
func settle(r *big.Rat, rounded int64) Number {
	n := Number{r, rounded}
	if r.Sign() == 0 || rounded == 0 && n.Bits() <= maxExactBits {
		return n
	}
	if rounded == 0 {
		rounded = int64(n.Bits())
	}
	n = approximate(new(big.Float).SetPrec(precision).SetRat(r))
	n.rounded = rounded
	return n
}

func approximate(f *big.Float) Number {
	r, _ := new(big.Float).SetPrec(precision).Set(f).Rat(nil)
	return Number{r, precision}
}

func (n Number) value() *big.Rat {
	if n.rat == nil {
		return &zero
	}
	return n.rat
}

// Bits returns the size of n as it is stored, a measure of what it costs to use.
func (n Number) Bits() int {
	if n.value().IsInt() {
		return n.value().Num().BitLen()
	}
	return n.rat.Num().BitLen() + n.rat.Denom().BitLen()
}

// magnitude is the base 2 logarithm of |n|, to within 1.
func (n Number) magnitude() int { return 2*n.value().Num().BitLen() - n.Bits() }

func (n Number) size() int64 {
	if n.rounded != 0 {
		return n.rounded
	}
	return int64(n.Bits())
}

// Check reports whether n has passed a limit. Operations other than Pow and
// Apply do not check their results, so callers do after each.
func (n Number) Check() error {
	switch m := n.magnitude(); {
	case m > maxMagnitude || m < -maxMagnitude:
		return ErrTooLarge
	case n.rounded > maxBits:
		return ErrTooLong
	}
	return nil
}

// Exact reports whether n was never rounded.
func (n Number) Exact() bool { return n.rounded == 0 }

// Sign returns -1, 0 or 1.
func (n Number) Sign() int { return n.value().Sign() }

// Cmp compares n with m.
func (n Number) Cmp(m Number) int { return n.value().Cmp(m.value()) }

// IsOne reports whether n is 1.
func (n Number) IsOne() bool {
	return n.value().IsInt() && n.value().Num().IsInt64() && n.value().Num().Int64() == 1
}

// Neg returns -n.
func (n Number) Neg() Number { return Number{new(big.Rat).Neg(n.value()), n.rounded} }

// Add returns n+m. If only rounding error is left of it, the sum is zero.
func (n Number) Add(m Number) Number {
	sum := new(big.Rat).Add(n.value(), m.value())
	if n.Exact() && m.Exact() {
		return settle(sum, 0)
	}
	result := settle(sum, max(n.size(), m.size())+1)
	if result.magnitude() < min(n.magnitude(), m.magnitude())-(precision-40) && n.Sign() == -m.Sign() {
		result.rat = nil
	}
	return result
}

// Sub returns n-m.
func (n Number) Sub(m Number) Number { return n.Add(m.Neg()) }

// Mul returns n*m.
func (n Number) Mul(m Number) Number {
	switch {
	case m.Exact() && m.IsOne():
		return n
	case n.Exact() && n.IsOne():
		return m
	}
	return settle(new(big.Rat).Mul(n.value(), m.value()), productSize(n, m))
}

// Quo returns n/m, where m is not zero.
func (n Number) Quo(m Number) Number {
	if m.Exact() && m.IsOne() {
		return n
	}
	return settle(new(big.Rat).Quo(n.value(), m.value()), productSize(n, m))
}

func productSize(n, m Number) int64 {
	if n.Exact() && m.Exact() {
		return 0
	}
	return n.size() + m.size()
}

// Float64 returns the float64 nearest n, which may be infinite.
func (n Number) Float64() float64 {
	f, _ := n.value().Float64()
	return f
}

// Float32 returns the float32 nearest n, which may be infinite.
func (n Number) Float32() float32 {
	f, _ := n.value().Float32()
	return f
}

// Fits reports whether n neither overflows a float64 nor underflows to zero.
func (n Number) Fits() bool {
	if m := n.magnitude(); -1000 < m && m < 1000 {
		return true
	}
	f := n.Float64()
	return f != 0 && !math.IsInf(f, 0)
}

// Split returns the float64 nearest n, and the float64 nearest what remains. n must fit.
func (n Number) Split() (hi, lo float64) {
	hi, whole := n.value().Float64()
	if whole {
		return hi, 0
	}
	rest := new(big.Rat).SetFloat64(hi)
	lo, _ = rest.Sub(n.rat, rest).Float64()
	if !n.Exact() && math.Abs(lo) < math.Abs(hi)*0x1p-200 {
		lo = 0
	}
	return hi, lo + 0
}

// String writes n in full if it is exact and short: as a decimal if it has one,
// and else as a fraction such as 5|9. Otherwise it writes 30 digits and "...".
func (n Number) String() string {
	r := n.value()
	if !n.Exact() || n.Bits() > 400 {
		return n.float().Text('g', 30) + "..."
	}
	if decimals, finite := r.FloatPrec(); finite {
		if m := n.magnitude(); m < -20 || m > 70 {
			return new(big.Float).SetPrec(1024).SetRat(r).Text('g', 250)
		}
		return r.FloatString(decimals)
	}
	return r.Num().String() + "|" + r.Denom().String()
}

// Brief writes n to ten digits, for a message.
func (n Number) Brief() string { return n.float().Text('g', 10) }

// Rat returns n as a fraction, which the caller may change.
func (n Number) Rat() *big.Rat { return new(big.Rat).Set(n.value()) }
