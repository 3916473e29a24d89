package numeral

import "math"

// Most numbers are of an everyday size, and one multiplication rounds those exactly. That is
// several times as fast as strconv. A test holds it to appendAny.

// powersOfTen are exact.
var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19}

// roundEveryday rounds a positive x to so many significant digits, as whole/10^decimals.
// It declines a number that needs an exponent, or zeros in place of its last whole digits.
func roundEveryday(x float64, digits int) (whole uint64, decimals int, ok bool) {
	const mostExact = 15 // a float64 holds numbers of so many digits, and the halves between them
	if digits < 1 || digits > mostExact || !(1e-4 <= x && x < powersOfTen[digits-1]) {
		return 0, 0, false
	}
	// 1233/4096 is log10(2), so this is the power of ten of x, or one less.
	exponent := (int(math.Float64bits(x)>>52) - 1023) * 1233 >> 12
	decimals = digits - 1 - exponent
	if x*powersOfTen[decimals] >= powersOfTen[digits] {
		decimals--
	}
	scaled := float64(x * powersOfTen[decimals])
	below := int64(scaled)
	switch fraction := scaled - float64(below); {
	case fraction > 0.5:
		below++
	case fraction == 0.5:
		// What the product lost decides, and at a true tie the even number wins.
		if lost := math.FMA(x, powersOfTen[decimals], -scaled); lost > 0 || lost == 0 && below&1 != 0 {
			below++
		}
	}
	return uint64(below), decimals, true
}

// appendDecimal appends whole/10^decimals, which is not 0, without trailing zeros.
func appendDecimal(dst []byte, isNegative bool, whole uint64, decimals int) []byte {
	// The divisors are written out, since dividing by a constant is only a multiplication.
	if decimals >= 8 && whole%1e8 == 0 {
		whole, decimals = whole/1e8, decimals-8
	}
	if decimals >= 4 && whole%1e4 == 0 {
		whole, decimals = whole/1e4, decimals-4
	}
	for decimals > 0 && whole%10 == 0 {
		whole, decimals = whole/10, decimals-1
	}
	var buffer [24]byte
	start := len(buffer)
	for place := -decimals; whole > 0 || place <= 0; place++ {
		start--
		buffer[start], whole = '0'+byte(whole%10), whole/10
		if place == -1 {
			start--
			buffer[start] = '.'
		}
	}
	if isNegative {
		dst = append(dst, '-')
	}
	return append(dst, buffer[start:]...)
}
