package helpers

import "math"

// unitgenAbs32 returns the absolute value of x.
func unitgenAbs32(x float32) float32 {
	return math.Float32frombits(math.Float32bits(x) &^ (1 << 31))
}

// unitgenSum32 returns a+b, and what rounding it lost.
func unitgenSum32(a, b float32) (sum, lost float32) {
	sum = a + b
	part := sum - a
	return sum, (a - (sum - part)) + (b - part)
}

// unitgenProduct32 returns a*b, and what rounding it lost. Halves of 12 bits multiply exactly.
func unitgenProduct32(a, b float32) (product, lost float32) {
	aHigh, bHigh := math.Float32frombits(math.Float32bits(a)&^0xFFF), math.Float32frombits(math.Float32bits(b)&^0xFFF)
	aLow, bLow := a-aHigh, b-bHigh
	product = float32(a * b)
	return product, aHigh*bHigh - product + aHigh*bLow + aLow*bHigh + aLow*bLow
}

// unitgenFromScale32 returns slope*x + offset, each given as a high and a low half. It does no arithmetic on float64s.
func unitgenFromScale32(x float64, slope, slopeLow, offset, offsetLow float32) float32 {
	const dropped = 1<<29 - 1 // the bits of a float64 that a float32 lacks
	high := float32(math.Float64frombits(math.Float64bits(x) &^ dropped))
	signedPower := math.Float32frombits(math.Float32bits(high) & 0xFF800000)
	low := signedPower * float32(float32(int32(math.Float64bits(x)&dropped))*0x1p-52)
	return unitgenFromHalves32(high, low, slope, slopeLow, offset, offsetLow)
}

// unitgenFromInteger32 is unitgenFromScale32 for an integer, which may have more bits than a float32.
func unitgenFromInteger32[T int64 | uint64](x T, slope, slopeLow, offset, offsetLow float32) float32 {
	upper, upperLost := unitgenSum32(float32(float32(int32(x>>40))*0x1p40), float32(float32(int32(x>>16&0xFFFFFF))*0x1p16))
	high, lost := unitgenSum32(upper, float32(int32(x&0xFFFF)))
	return unitgenFromHalves32(high, upperLost+lost, slope, slopeLow, offset, offsetLow)
}

// unitgenFromHalves32 returns slope*(high + low) + offset.
func unitgenFromHalves32(high, low, slope, slopeLow, offset, offsetLow float32) float32 {
	product, productLost := unitgenProduct32(high, slope)
	sum, sumLost := unitgenSum32(product, offset)
	if sum-sum != 0 {
		return sum // infinite or NaN
	}
	sum += sumLost + productLost + float32(high*slopeLow) + float32(low*slope) + offsetLow
	if unitgenAbs32(sum) <= unitgenAbs32(offset)*0x1p-44 {
		return 0
	}
	return sum
}

// unitgenToScale32 returns (y - offset) / slope. A result that is a whole number or a number of
// hundredths but for the rounding of y is returned as that. It does no arithmetic on float64s.
func unitgenToScale32(y, slope, slopeLow, offset, offsetLow float32) float64 {
	const rounder, tolerance = 0x1.8p23, 0x1p-22
	difference, lost := unitgenSum32(y, -offset)
	x := difference / slope
	if x-x != 0 {
		return float64(x) // infinite or NaN
	}
	product, productLost := unitgenProduct32(x, slope)
	x += (difference - product - productLost + lost - offsetLow - float32(x*slopeLow)) / slope
	margin := tolerance * max(unitgenAbs32(y), unitgenAbs32(offset)) / unitgenAbs32(slope)
	if whole := float32(x+rounder) - rounder; unitgenAbs32(x-whole) <= margin && unitgenAbs32(x) < 1<<22 {
		return float64(whole)
	}
	scaled := float32(x * 100)
	if n := float32(scaled+rounder) - rounder; offset != 0 && n != 0 && unitgenAbs32(n) < 1<<22 && unitgenAbs32(scaled-n) <= margin*100 {
		return unitgenHundredths(int32(n))
	}
	return float64(x)
}

// unitgenHundredths returns the float64 nearest n/100, for an n other than 0, by long division.
func unitgenHundredths(n int32) float64 {
	sign, rest, divisor, exponent := uint64(0), uint32(n), uint32(100), uint64(1023)
	if n < 0 {
		sign, rest = 1<<63, uint32(-n)
	}
	for ; rest < divisor; exponent-- {
		rest <<= 1
	}
	for ; rest >= 2*divisor; exponent++ {
		divisor <<= 1
	}
	var digits uint64
	for range 54 {
		if digits <<= 1; rest >= divisor {
			digits, rest = digits|1, rest-divisor
		}
		rest <<= 1
	}
	return math.Float64frombits(sign | ((exponent-1)<<52 + (digits+1)>>1))
}
