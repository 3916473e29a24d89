package helpers

import "math"

// unitgenWhole returns the whole number that q is within rounding of, or else q.
func unitgenWhole(q float) float {
	// Adding this and taking it away rounds, without the processor test of a call.
	const rounder = 3 / unitgenTolerance
	whole := float(q+rounder) - rounder
	if miss := (q - whole) * (q - whole); miss < q*q*(unitgenTolerance*unitgenTolerance) && miss < 0.25 {
		return whole
	}
	return q
}

// unitgenRound rounds x to a multiple of step, halves away from zero.
func unitgenRound(x, step float) float {
	const allWhole = 2 / unitgenTolerance // from here up, no fraction is held
	nearest := func(n float) float { return float(n+allWhole) - allWhole }
	size := max(x, -x)
	if !(step > 0 && size/step < allWhole && step*0 == 0) || size == 0 {
		return x
	}
	// Three tenths are 0.3 by division, but not by multiplication.
	parts := unitgenWhole(1 / step)
	multiple := func(n float) float {
		if parts >= 1 && parts < allWhole && parts == nearest(parts) {
			return n / parts
		}
		return float(n * step)
	}
	count := nearest(size / step)
	if multiple(count) > size {
		count--
	}
	// What rounding has left just under a half is a half. But in a large count the
	// last digits are real ones, most surely so if the step is a whole number.
	reach := step / 32
	if step == nearest(step) {
		reach = step / 32768
	}
	rounded, above := multiple(count), multiple(count+1)
	if (above-size)-(size-rounded) <= min(size*(2*unitgenTolerance), reach) {
		rounded = above
	}
	if x < 0 {
		return -rounded
	}
	return rounded
}

// unitgenNanoseconds rounds seconds to nanoseconds, and saturates.
func unitgenNanoseconds(seconds float64) int64 {
	const most = 9223372036 // whole seconds
	switch {
	case seconds >= most+0.854775807:
		return math.MaxInt64
	case seconds <= -most-0.854775808:
		return math.MinInt64
	case math.IsNaN(seconds):
		return 0
	}
	whole, fraction := math.Modf(seconds)
	return int64(whole)*1e9 + int64(math.Round(fraction*1e9))
}

// unitgenFromScale returns slope*x + offset, each given as a high and a low half.
func unitgenFromScale(x, slope, slopeLow, offset, offsetLow float64) float64 {
	product := float64(x * slope)
	sum := product + offset
	if math.IsInf(sum, 0) {
		return sum
	}
	if math.Abs(sum) <= math.Abs(offset)*0x1p-52 {
		return 0
	}
	part := sum - product
	lost := (product - (sum - part)) + (offset - part) + math.FMA(x, slope, -product)
	return sum + (lost + float64(x*slopeLow) + offsetLow)
}

// unitgenToScale returns (y - offset) / slope. A result that is a round number but for
// the rounding of y is returned as that.
func unitgenToScale(y, slope, slopeLow, offset, offsetLow float64) float64 {
	difference := y - offset
	x := difference / slope
	if math.IsInf(x, 0) {
		return x
	}
	part := difference - y
	lost := (y - (difference - part)) - (offset + part) - offsetLow
	x += (math.FMA(-x, slope, difference) + lost - float64(x*slopeLow)) / slope
	margin := unitgenTolerance * math.Max(math.Abs(y), math.Abs(offset)) / math.Abs(slope)
	if whole := math.RoundToEven(x); math.Abs(x-whole) <= margin {
		return whole + 0
	}
	// An offset uses up digits, which would leave 98.6 at 98.59999999999997.
	grid := 1e6
	if unitgenTolerance > 0x1p-30 {
		grid = 1e2
	}
	if short := math.RoundToEven(x*grid) / grid; offset != 0 && math.Abs(x-short) <= margin {
		return short
	}
	return x
}

// unitgenQuarters returns an angle as 0 to 3 quarter turns, or -1 if it is not a whole number of them.
func unitgenQuarters(radians float64) int {
	quarters := radians / (math.Pi / 2)
	whole := math.Round(quarters)
	if miss := math.Abs(quarters - whole); miss <= math.Abs(whole)*unitgenTolerance && math.Abs(whole)*unitgenTolerance < 0x1p-10 {
		return int(int64(whole) & 3)
	}
	return -1
}

// unitgenSin is the sine, exact at the quarter turns.
func unitgenSin(radians float64) float64 {
	if quarters := unitgenQuarters(radians); quarters >= 0 {
		return [...]float64{0, 1, 0, -1}[quarters]
	}
	return math.Sin(radians)
}

// unitgenCos is the cosine, exact at the quarter turns.
func unitgenCos(radians float64) float64 {
	if quarters := unitgenQuarters(radians); quarters >= 0 {
		return [...]float64{1, 0, -1, 0}[quarters]
	}
	return math.Cos(radians)
}

// unitgenTan is the tangent, exact at the quarter turns.
func unitgenTan(radians float64) float64 {
	if quarters := unitgenQuarters(radians); quarters >= 0 {
		return [...]float64{0, math.Inf(1), 0, math.Inf(-1)}[quarters]
	}
	return math.Tan(radians)
}

// unitgenWrap takes whole turns off an angle. The result is in [0, 2π), or if signed in (-π, π].
func unitgenWrap(radians float64, signed bool) float {
	const turn = 2 * math.Pi
	wrapped := math.Mod(radians, turn)
	if quarters := unitgenQuarters(radians); quarters >= 0 {
		wrapped = float64(quarters) * (turn / 4)
	}
	switch {
	case signed && wrapped > math.Pi:
		wrapped -= turn
	case signed && wrapped <= -math.Pi, !signed && wrapped < 0:
		wrapped += turn
	}
	if float(wrapped) == turn {
		return 0
	}
	return float(wrapped)
}
