package text

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// cutHemisphere takes N, S, E or W, or its word, off either end of text.
func cutHemisphere(text string) (letter byte, rest string) {
	first, last := 0, len(text)
	for first < len(text) && chars.IsLetter(text[first]) {
		first++
	}
	for last > 0 && chars.IsLetter(text[last-1]) {
		last--
	}
	for _, name := range [...]string{"North", "South", "East", "West"} {
		switch {
		case text[last:] == name[:1] || chars.EqualFold(text[last:], name):
			return name[0], chars.TrimBlanks(text[:last])
		case text[:first] == name[:1]:
			return name[0], chars.SkipBlanks(text[first:])
		}
	}
	return 0, text
}

// bearing reads a latitude or a longitude, and reports whether text is one. South and west are negative.
func (r *reader) bearing(q *unit, text string) (done bool, err *fault.Error) {
	var degree table.Ref
	r.eachType(func(typ table.TypeRef) bool {
		degree = typ.Table.UnitAt(typ.Compass)
		return degree.Entry == 0
	})
	if degree.Entry == 0 {
		return false, nil
	}
	letter, rest := cutHemisphere(text)
	_, unsigned := chars.CutSign(rest)
	switch {
	case letter == 0 || !startsAmount(unsigned) || chars.SkipDigits(unsigned) == "": // "5 N" is a force
		return false, nil
	case unsigned != rest:
		return true, fault.Final(fault.Syntax, "it has both a sign and a hemisphere")
	case expr.NumberLength(rest) == len(rest):
		count, _ := exact2.Decimal(rest) // out of range is infinite, which is refused
		*q = unit{}
		q.SetUnit(degree)
		err = r.measure(q, count)
	default:
		err = r.sum(q, rest)
	}
	limit, problem := 360.0, "a longitude is at most 360 degrees"
	if letter == 'N' || letter == 'S' {
		limit, problem = 90, "a latitude is at most 90 degrees"
	}
	if err == nil && math.Abs(q.Number.Div(degree.Size()).Hi) > limit {
		err = fault.Final(fault.Range, "out of range: "+problem)
	}
	if letter == 'S' || letter == 'W' {
		q.Number = q.Number.Neg()
	}
	return true, err
}
