package quantity

import "math"

// Hypot returns the length of the vector (x, y). Like [Lerp] and [Within], it takes
// the quantity types of any generated package, with or without a table.
func Hypot[T ~float32 | ~float64](x, y T) T { return T(math.Hypot(float64(x), float64(y))) }

// Lerp returns the value that lies a part of the way from a to b: exactly a at 0, and
// exactly b at 1. It takes points too, such as temperatures.
func Lerp[T ~float32 | ~float64](a, b T, part float64) T {
	from, rest := a, T(part)
	if part >= 0.5 {
		from, rest = b, rest-1
	}
	return from + T((b-a)*rest) //nolint:unconvert // It rounds the product, so that all processors agree.
}

// Within reports whether a and b differ by no more than tolerance. It allows for their
// rounding, so 12 mm is within 2 mm of 10 mm. Compare points as numbers on a scale:
//
//	Within(a.TempF(), b.TempF(), 2)
func Within[T ~float32 | ~float64](a, b, tolerance T) bool {
	// Adding the excess to the larger number loses it, if it is only rounding.
	larger, excess := max(a, -a, b, -b), max(a-b, b-a)-tolerance
	return excess <= 0 || excess < tolerance && larger+excess/4 == larger
}
