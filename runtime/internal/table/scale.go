package table

import "github.com/unitgen/unitgen/runtime/internal/exact2"

// Slope returns the size of one step of a scale.
func Slope(s *Scale) exact2.Number { return exact2.Number{Hi: s.SlopeHi, Lo: s.SlopeLo} }

// Offset returns the value of a scale at zero.
func Offset(s *Scale) exact2.Number { return exact2.Number{Hi: s.OffsetHi, Lo: s.OffsetLo} }

// ValueAt returns the value of a scale at x, and reports whether x is in its domain.
func ValueAt(s *Scale, x exact2.Number) (value exact2.Number, isInDomain bool) {
	return x.Mul(Slope(s)).Add(Offset(s)), Contains(&s.Domain, x.Hi)
}

// Contains reports whether x is in an interval.
func Contains(i *Interval, x float64) bool {
	return (x > i.Min || x == i.Min && !i.OpenMin) && (x < i.Max || x == i.Max && !i.OpenMax)
}
