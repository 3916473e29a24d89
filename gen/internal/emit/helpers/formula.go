package helpers

import "math"

// unitgenNaN returns NaN.
func unitgenNaN[T float32 | float64]() T {
	var zero T
	return zero / zero
}

// unitgenFinite returns x, or NaN if it is infinite.
func unitgenFinite[T float32 | float64](x T) T { return x + x*0 }

// unitgenNonZero returns x, or NaN if it has overflowed or underflowed.
func unitgenNonZero[T float32 | float64](x T) T {
	if x == 0 {
		return x / x
	}
	return x + x*0
}

// unitgenNear reports whether x is within rounding of want.
func unitgenNear[T ~float32 | ~float64](x, want T) bool {
	return max(x-want, want-x) <= max(want, -want)*unitgenTolerance
}

// unitgenAtLeast returns least if x is just under it, and else x.
func unitgenAtLeast[T float32 | float64](x, least T) T {
	if x < least && unitgenNear(x, least) {
		return least
	}
	return x
}

// unitgenAtMost returns greatest if x is just over it, and else x.
func unitgenAtMost[T float32 | float64](x, greatest T) T {
	if x > greatest && unitgenNear(x, greatest) {
		return greatest
	}
	return x
}

// unitgenAlmostWhole returns the whole number nearest x, and reports whether x is close to it but is not it.
func unitgenAlmostWhole[T float32 | float64](x T) (whole T, ok bool) {
	const reach = min(unitgenTolerance*0x1p21, 0x1p-10)
	// Adding a large number and taking it away rounds, with no call and no branch. How large depends on T.
	rounder := T(0x1.8p52)
	if T(rounder+1) == rounder {
		rounder = 0x1.8p23
	}
	whole = T(x+rounder) - rounder
	return whole, (x-whole)*(x-whole) <= reach*reach && whole != x
}

// unitgenSnap returns the whole number that x is within rounding of, or else x.
func unitgenSnap(x float64) float64 {
	// Adding this and taking it away rounds, without the processor test of a call.
	const rounder = 0x1.8p52
	if whole := float64(x+rounder) - rounder; math.Abs(x-whole) <= math.Abs(x)*0x1p-51 && math.Abs(x) < 0x1p40 {
		return whole
	}
	return x
}

// unitgenSnapStored is unitgenSnap for what is made from stored values, which may be float32s.
func unitgenSnapStored(x float64) float64 {
	if whole := math.Round(x); math.Abs(whole) < 0x1p40 && unitgenNear(x, whole) {
		return whole
	}
	return x
}

// unitgenLookUp finds x on the first segment of one column that has it, and returns the other column's value there.
func unitgenLookUp[T float32 | float64](from, to []T, x T) T {
	i := 0
	for i < len(from)-1 && !unitgenNear(x, from[i]) {
		if a, b := from[i], from[i+1]; (a < x && x < b || b < x && x < a) && !unitgenNear(x, b) {
			// Measured from the nearer end, a value near zero keeps its digits.
			if part := (x - a) / (b - a); part < 0.5 {
				return to[i] + T(part*(to[i+1]-to[i]))
			}
			return to[i+1] + T((x-b)/(a-b)*(to[i]-to[i+1]))
		}
		i++
	}
	return to[i]
}

// unitgenPow is math.Pow, with whole answers whole, and NaN for an infinite or NaN argument.
func unitgenPow(x, y float64) float64 {
	return unitgenSnap(math.Pow(x, y)) + (x*0 + y*0)
}

// unitgenLog is math.Log, which on amd64 is wrong for subnormal numbers.
func unitgenLog(x float64) float64 {
	if x < 0x1p-1022 {
		return math.Log(x*0x1p54) - 54*math.Ln2
	}
	return math.Log(x)
}

// unitgenSineCosine returns those of count times a unit, which is given as a high and a low half. Past 1e15 radians they are NaN.
func unitgenSineCosine(count, unit, unitLow float64) (sine, cosine float64) {
	radians := float64(count * unit)
	if !(math.Abs(radians) <= 1e15) {
		return math.NaN(), math.NaN()
	}
	if quarters := unitgenQuarters(radians); quarters >= 0 && unitLow != 0 {
		return unitgenSin(radians), unitgenCos(radians)
	}
	lost := math.FMA(count, unit, -radians) + float64(count*unitLow)
	sine, cosine = math.Sincos(radians)
	return sine + float64(cosine*lost), cosine - float64(sine*lost)
}

// unitgenSine returns the first result of unitgenSineCosine.
func unitgenSine(count, unit, unitLow float64) float64 {
	sine, _ := unitgenSineCosine(count, unit, unitLow)
	return sine
}

// unitgenCosine returns the second result of unitgenSineCosine.
func unitgenCosine(count, unit, unitLow float64) float64 {
	_, cosine := unitgenSineCosine(count, unit, unitLow)
	return cosine
}

// unitgenTangent returns the quotient of the results of unitgenSineCosine.
func unitgenTangent(count, unit, unitLow float64) float64 {
	sine, cosine := unitgenSineCosine(count, unit, unitLow)
	return unitgenSnap(sine / cosine)
}

// unitgenFactorial returns that of a whole number, or else NaN.
func unitgenFactorial(x float64) float64 {
	const largest = 170 // whose factorial a float64 holds
	if x = unitgenSnap(x); x < 0 || x > largest || x != math.Trunc(x) {
		return math.NaN()
	}
	product := 1.0
	for ; x > 1; x-- {
		product *= x
	}
	return product
}

// unitgenLnGamma returns the first result of math.Lgamma.
func unitgenLnGamma(x float64) float64 {
	y, _ := math.Lgamma(x)
	return y
}
