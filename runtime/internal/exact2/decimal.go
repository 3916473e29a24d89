package exact2

import (
	"strconv"

	"github.com/unitgen/unitgen/runtime/internal/chars"
)

// powersOfTen are those that a float64 holds exactly.
var powersOfTen = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// TimesTenTo returns a*10^exponent.
func (a Number) TimesTenTo(exponent int) Number {
	const most = len(powersOfTen) - 1
	for exponent != 0 {
		step := max(-most, min(exponent, most))
		if exponent -= step; step > 0 {
			a = a.Mul(Of(powersOfTen[step]))
		} else {
			a = a.Div(Of(powersOfTen[-step]))
		}
	}
	return a
}

// ShortDecimal reads digits with an optional point from the start of s. It returns
// how many bytes it read, or 0 if there are no digits or more than a float64 holds.
func ShortDecimal(s string) (value Number, length int) {
	const mostDigits = 15
	var mantissa int64
	point := -1
	for ; length < len(s) && length < mostDigits+2; length++ {
		if c := s[length]; chars.IsDigit(c) {
			mantissa = mantissa*10 + int64(c-'0')
		} else if c == '.' && point < 0 {
			point = length
		} else {
			break
		}
	}
	switch {
	case point < 0 && length <= mostDigits:
		return Of(float64(mantissa)), length
	case point < 0 || length == 1 || length > mostDigits+1:
		return Number{}, 0
	}
	// Both operands are exact, so Hi is the nearest float64 as it stands.
	return Of(float64(mantissa)).Quotient(Of(powersOfTen[length-1-point])), length
}

// Decimal returns the value of a number that expr.NumberLength has measured. Its Hi
// is what strconv gives. It fails if the value is outside float64.
func Decimal(s string) (Number, bool) {
	if value, length := ShortDecimal(s); length == len(s) {
		return value, true
	}
	mantissa, exponent := s, "0"
	if i := max(chars.IndexByte(s, 'e'), chars.IndexByte(s, 'E')); i >= 0 {
		negative, digits := chars.CutSign(s[i+1:]) // the sign may be a typeset one
		if mantissa, exponent = s[:i], digits; negative {
			exponent = "-" + digits
		}
	}
	hi, err := strconv.ParseFloat(mantissa+"e"+exponent, 64)
	digits, shift := wholeMantissa(mantissa)
	if err != nil || !IsOrdinary(hi) {
		return Of(hi), err == nil && (hi != 0 || digits.Hi == 0)
	}
	power, _ := strconv.Atoi(exponent) // the value is in range, so this is small
	// At half size, the greatest float64 does not overflow on the way.
	half := digits.Mul(Of(0.5)).TimesTenTo(power + shift)
	return Number{hi, 2 * (half.Hi - hi/2 + half.Lo)}, true
}

// AsWritten returns a decimal that rounds to its Hi, which is strconv's answer. Next to a tie,
// Float64 could pick the other neighbour, and a marshalled value would not come back to the bit.
func (a Number) AsWritten() Number {
	if a.Float64() != a.Hi {
		a.Lo = 0
	}
	return a
}

// wholeMantissa returns the first digits of a decimal as a whole number, and the power of ten that restores it.
func wholeMantissa(decimal string) (whole Number, shift int) {
	const mostDigits = 34 // more than a Number holds
	kept, afterPoint := 0, false
	for i := range len(decimal) {
		switch {
		case decimal[i] == '.':
			afterPoint = true
			continue
		case kept < mostDigits:
			if whole = whole.Mul(Of(10)).Add(Of(float64(decimal[i] - '0'))); whole.Hi != 0 {
				kept++
			}
		default:
			shift++
		}
		if afterPoint {
			shift--
		}
	}
	return whole, shift
}

// Written returns the float64 nearest a number that strconv wrote, which is positive and of an ordinary size.
// It is for programs that only print, and so have no other use for strconv's parser.
func Written(text string) float64 {
	mantissa, exponent := text, 0
	if e := chars.IndexByte(text, 'e'); e >= 0 {
		for _, digit := range []byte(text[e+len("e+"):]) {
			exponent = exponent*10 + int(digit-'0')
		}
		if mantissa = text[:e]; text[e+1] == '-' {
			exponent = -exponent
		}
	}
	whole, shift := wholeMantissa(mantissa)
	return whole.TimesTenTo(exponent + shift).Float64()
}
