package helpers

import "math"

// unitgenPair is the sum of two float64s, of which hi is the nearest to it. It holds any integer count exactly.
type unitgenPair struct{ hi, lo float64 }

// unitgenPairSum returns a+b without rounding.
func unitgenPairSum(a, b float64) unitgenPair {
	sum := a + b
	if sum-sum != 0 {
		return unitgenPair{hi: sum} // infinite or NaN
	}
	part := sum - a
	return unitgenPair{sum, (a - (sum - part)) + (b - part)}
}

// unitgenPairOf returns n as a pair.
func unitgenPairOf(n unitgenInteger) unitgenPair {
	high, low := float64(n.size>>32)*0x1p32, float64(uint32(n.size))
	if n.negative {
		return unitgenPairSum(-high, -low)
	}
	return unitgenPairSum(high, low)
}

// unitgenPairAdd returns a+b, which is zero where only rounding error is left.
func unitgenPairAdd(a, b unitgenPair) unitgenPair {
	high := unitgenPairSum(a.hi, b.hi)
	if sum := unitgenPairSum(high.hi, high.lo+a.lo+b.lo); !(math.Abs(sum.hi) <= math.Abs(b.hi)*0x1p-96) {
		return sum
	}
	return unitgenPair{}
}

// unitgenPairMul returns a*b.
func unitgenPairMul(a, b unitgenPair) unitgenPair {
	hi := float64(a.hi * b.hi)
	if hi-hi != 0 {
		return unitgenPair{hi: hi}
	}
	return unitgenPairSum(hi, math.FMA(a.hi, b.hi, -hi)+float64(a.hi*b.lo)+float64(a.lo*b.hi))
}

// unitgenPairDiv returns a/b.
func unitgenPairDiv(a, b unitgenPair) unitgenPair {
	hi := a.hi / b.hi
	if hi-hi != 0 || hi == 0 {
		return unitgenPair{hi: hi}
	}
	return unitgenPairSum(hi, (math.FMA(-hi, b.hi, a.hi)+a.lo-float64(hi*b.lo))/b.hi)
}

// unitgenNearest returns the whole number nearest x, with ties away from zero. stored is the
// part of x that was a stored float64. Where its rounding is too small to hide a real
// digit, a tie that it has missed is a tie: 0.0025 V is 3 mV.
func unitgenNearest(x unitgenPair, stored float64) unitgenInteger {
	n := unitgenInteger{negative: x.hi < 0, notAtAll: math.IsNaN(x.hi)}
	if n.negative {
		x = unitgenPair{-x.hi, -x.lo}
	}
	doubt := math.Abs(stored) * 0x1p-52
	if !(doubt < 0x1p-24) {
		doubt = 0
	}
	whole := math.Floor(x.hi)
	extra := math.Floor((x.hi-whole-0.5)+x.lo+(doubt+float64((x.hi+1)*0x1p-96))) + 1
	if n.tooLarge = !(whole < 0x1p64 || whole == 0x1p64 && extra < 0); !n.tooLarge {
		upper := math.Floor(whole / 0x1p32)
		n.size = uint64(upper)<<32 + uint64(whole-float64(upper*0x1p32)) + uint64(int64(extra))
	}
	return n
}

// unitgenFitFloat returns x as a count, or else the nearest count and false.
func unitgenFitFloat[T ~float32 | ~float64](x, greatest float64) (T, bool) {
	switch count := float64(T(x)); {
	case math.IsNaN(x):
		return 0, false
	case math.IsInf(count, 0):
		return T(math.Copysign(greatest, x)), false
	}
	return T(x), true
}
