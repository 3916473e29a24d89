package helpers

import "math/bits"

// unitgenSized is what an integer count can be made from.
type unitgenSized interface {
	~int8 | ~int16 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32 | ~uint64
}

// unitgenDivide returns the whole number nearest n/d, with ties away from zero.
func unitgenDivide[T unitgenSized](n, d T) T {
	quotient, rest, size := n/d, n%d, d
	if rest < 0 {
		rest = -rest
	}
	if size < 0 {
		size = -size
	}
	switch {
	case rest < size-rest:
		return quotient
	case (n < 0) != (d < 0):
		return quotient - 1
	}
	return quotient + 1
}

// unitgenOverZero returns the count that is nearest n/0.
func unitgenOverZero[R, T unitgenSized](n T, least, greatest R) R {
	switch {
	case n > 0:
		return greatest
	case n < 0:
		return least
	}
	return 0
}

// unitgenInteger is any value of any integer type, or one beyond them all.
type unitgenInteger struct {
	size                         uint64
	negative, tooLarge, notAtAll bool
}

// unitgenTimes returns x*factor, whose size must fit.
func unitgenTimes[T unitgenSized](x T, factor uint64) unitgenInteger {
	if x < 0 {
		return unitgenInteger{size: -uint64(x) * factor, negative: true}
	}
	return unitgenInteger{size: uint64(x) * factor}
}

// unitgenFit returns n as a count, or else the nearest count and false.
func unitgenFit[T unitgenSized](n unitgenInteger, least, greatest T) (T, bool) {
	switch {
	case n.notAtAll:
		return 0, false
	case n.negative && (n.tooLarge || n.size > -uint64(least)):
		return least, false
	case n.negative:
		return T(-n.size), true
	case n.tooLarge || n.size > uint64(greatest):
		return greatest, false
	}
	return T(n.size), true
}

// unitgenMulDiv returns the whole number nearest (x*y + offset) / d, with ties away from zero.
func unitgenMulDiv(x, y unitgenInteger, offset int64, d unitgenInteger) unitgenInteger {
	high, low := bits.Mul64(x.size, y.size)
	negative, added := x.negative != y.negative, unitgenTimes(offset, 1)
	var carry uint64
	switch {
	case added.negative == negative:
		low, carry = bits.Add64(low, added.size, 0)
		high += carry
	case high == 0 && low < added.size:
		low, negative = added.size-low, added.negative
	default:
		low, carry = bits.Sub64(low, added.size, 0)
		high -= carry
	}
	result := unitgenInteger{negative: negative != d.negative, tooLarge: high >= d.size}
	if !result.tooLarge {
		quotient, rest := bits.Div64(high, low, d.size)
		if result.size = quotient; rest >= d.size-rest {
			result.size++
			result.tooLarge = result.size == 0
		}
	}
	return result
}

// unitgenLong is a whole number of many words, the lowest first.
type unitgenLong [8]uint64

// unitgenLongTimes returns a*factor, which must fit.
func unitgenLongTimes(a unitgenLong, factor uint64) unitgenLong {
	var carry uint64
	for i := range a {
		high, low := bits.Mul64(a[i], factor)
		a[i], carry = bits.Add64(low, carry, 0)
		carry += high
	}
	return a
}

// unitgenLongAdd returns a+b, or a-b and whether that is below zero.
func unitgenLongAdd(a, b unitgenLong, subtracts bool) (result unitgenLong, below bool) {
	var carry uint64
	for i := range a {
		if subtracts {
			result[i], carry = bits.Sub64(a[i], b[i], carry)
		} else {
			result[i], carry = bits.Add64(a[i], b[i], carry)
		}
	}
	return result, carry != 0
}

// unitgenLongMulDiv returns the whole number nearest (x*y*factor + offset) / (z*divisor), with ties away from zero.
func unitgenLongMulDiv(x, y, z unitgenInteger, factor, offset unitgenLong, offsetIsNegative bool, divisor unitgenLong) unitgenInteger {
	product, negative := unitgenLongTimes(unitgenLongTimes(factor, x.size), y.size), x.negative != y.negative
	n, below := unitgenLongAdd(product, offset, negative != offsetIsNegative)
	if below {
		n, _ = unitgenLongAdd(offset, product, true)
		negative = offsetIsNegative
	}
	// The words above the lowest are under d if the quotient fits. Its bits then come one at a time.
	d, result := unitgenLongTimes(divisor, z.size), unitgenInteger{negative: negative != z.negative}
	var rest unitgenLong
	copy(rest[:], n[1:])
	if _, fits := unitgenLongAdd(rest, d, true); !fits {
		result.tooLarge = true
		return result
	}
	for bit := 63; bit >= 0; bit-- {
		rest = unitgenLongTimes(rest, 2)
		rest[0] |= n[0] >> bit & 1
		if less, below := unitgenLongAdd(rest, d, true); !below {
			rest, result.size = less, result.size|1<<bit
		}
	}
	if _, below := unitgenLongAdd(unitgenLongTimes(rest, 2), d, true); !below {
		result.size++
		result.tooLarge = result.size == 0
	}
	return result
}
