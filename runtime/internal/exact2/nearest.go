package exact2

import "math"

// An exact answer can lie halfway between two float64s, as 0.15 * 3.6 does, and then
// rounding error would decide between them. So each result here is rounded twice: once
// from just above its size and once from just below. If the two differ it is a tie,
// and the even one is taken, however the Number was arrived at.

// A Factor is a Number that is ready to multiply float64s by.
type Factor struct {
	Hi                  float64
	LoLarger, LoSmaller float64 // the low half, moved by the rounding error each way
}

// Factor returns a as a Factor.
func (a Number) Factor() Factor {
	doubt := float64(a.Hi * roundingError)
	return Factor{a.Hi, a.Lo + doubt, a.Lo - doubt}
}

// Even takes two float64s that are equal or adjacent, and returns the one whose last bit is 0 if they differ.
func Even(larger, smaller float64) float64 {
	bits := math.Float64bits(larger)
	return math.Float64frombits(bits &^ ((bits ^ math.Float64bits(smaller)) & 1))
}

// Float64 returns the float64 nearest a.
func (a Number) Float64() float64 {
	if a.Lo == 0 || !IsOrdinary(a.Hi) {
		return a.Hi
	}
	return a.OrdinaryFloat64()
}

// Float32 returns the float32 nearest a. Hi alone can lie halfway between two when a does not.
func (a Number) Float32() float32 {
	// A float64 whose last bit is 1 is never halfway, so it can stand for all that Lo adds.
	if math.Abs(a.Lo) > math.Abs(a.Hi)*roundingError && math.Float64bits(a.Hi)&1 == 0 {
		return float32(math.Nextafter(a.Hi, math.Copysign(math.MaxFloat64, a.Lo)))
	}
	return float32(a.Hi)
}

// OrdinaryFloat64 is Float64, if the result passes [IsOrdinary].
func (a Number) OrdinaryFloat64() float64 {
	doubt := float64(a.Hi * roundingError)
	return Even(a.Hi+(a.Lo+doubt), a.Hi+(a.Lo-doubt))
}

// TimesOrdinary returns the float64 nearest f*x, if that passes [IsOrdinary].
func (f Factor) TimesOrdinary(x float64) float64 {
	return Even(math.FMA(x, f.Hi, float64(x*f.LoLarger)), math.FMA(x, f.Hi, float64(x*f.LoSmaller)))
}

// LeastOrdinary is far enough above zero that the low half of a Number of its size has all its bits.
const LeastOrdinary = 0x1p-900

// IsOrdinary reports whether y is finite, and at least [LeastOrdinary] in size.
func IsOrdinary(y float64) bool {
	const smallest, infinity = (1023 - 900) << 53, 2047 << 53
	return math.Float64bits(y)<<1-smallest < infinity-smallest
}

// Times returns the float64 nearest a*x, for every x.
func (a Number) Times(x float64) float64 {
	y := a.Factor().TimesOrdinary(x)
	switch {
	case IsOrdinary(y):
		return y
	case x == 0 || !(math.Abs(y) < 1):
		return x * a.Hi
	}
	const up = 0x1p200
	const halfSubnormal = up * math.SmallestNonzeroFloat64 / 2
	product := a.Mul(Of(x * up))
	nearest := product.Float64()
	y = float64(nearest / up)
	// Scaling down to a subnormal rounds a second time, and may meet a tie that is not one.
	if miss := nearest - float64(y*up); math.Abs(miss) == halfSubnormal {
		if beyond := product.Sub(Of(nearest)).Hi; beyond != 0 && (miss > 0) == (beyond > 0) {
			y += math.Copysign(math.SmallestNonzeroFloat64, miss)
		}
	}
	return y
}
