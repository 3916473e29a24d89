package reader

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/table"
)

// compass returns the unit that latitudes and longitudes are counted in. Its Entry is 0 if they are not wanted.
func (r *reader) compass() table.Ref {
	if r.Type.Exists() {
		return r.Type.Table.UnitAt(r.Type.Compass)
	}
	for layer := r.Table; layer != nil; layer = layer.Base() {
		for i := range layer.Types {
			if degree := layer.Types[i].Compass; degree != 0 {
				return layer.UnitAt(degree)
			}
		}
	}
	return table.Ref{}
}

// couldBeBearing reports whether the letter of a form could be a hemisphere. After a lone number it is
// likelier a unit: 5 N is a force, and 1.5 W is a longitude only where an angle is wanted.
func (r *reader) couldBeBearing(f *form) bool {
	p := &f.parts[0]
	isLone := len(f.parts) == 1 && p.unit.isEmpty() && p.colons == 0
	// Parts with no units are degrees, minutes and seconds, and not 40-45 N or 40, 30 W.
	for i := 1; i < len(f.parts); i++ {
		before, next := &f.parts[i-1], &f.parts[i]
		isDecimal := !f.tokens[next.number.start].isWhole
		hasBlank := next.number.start == before.number.end
		if i > 2 || before.unit.isEmpty() && !hasBlank && (next.joint != hyphen || len(f.parts) < 3 && !isDecimal) {
			return false
		}
	}
	return (!isLone || r.Type.Exists() && !f.in(p.number)[0].isWhole) && r.compass().Entry != 0
}

// orient makes x a latitude or a longitude. South and west are negative.
func (r *reader) orient(x *reading, f *form) {
	degree := r.compass()
	limit, why := 360.0, "out of range: a longitude is at most 360 degrees"
	if f.hemisphere == 'N' || f.hemisphere == 'S' {
		limit, why = 90, "out of range: a latitude is at most 90 degrees"
	}
	switch {
	case x.Dim != degree.Dimension():
		x.fits, x.rank = noDimension, onlyAHint
	case f.parts[0].number.start > 0:
		x.problem.setIfNone(syntax("it has both a sign and a hemisphere"))
	case math.Abs(x.Number.Div(degree.Size()).Hi) > limit:
		x.problem.setIfNone(outOfRange(why))
	}
	if f.hemisphere == 'S' || f.hemisphere == 'W' {
		x.Number = x.Number.Neg()
	}
}
