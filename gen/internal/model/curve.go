package model

import (
	"fmt"

	"github.com/unitgen/unitgen/gen/internal/curve"
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// countOnCurve sets the size and the type of a count of steps along a nonlinear unit.
func (b *builder) countOnCurve(c *Count, steps exact.Number, name read.Text, entry *reduce.Entry) bool {
	fn := entry.Function
	unit := b.DB.UnitOf(fn.Params[0])
	if c.Type = b.TypeOf(entry); c.Type == nil && fn.Dim != nil {
		c.Type = b.typeOfUnit(name, reduce.Value{Dim: fn.Dim}, nil)
	}
	switch {
	case len(fn.Params) > 1 || unit.Dim != b.DB.Plain:
		b.refuse(name, "a count can lie only on a function of one plain number, and "+entry.Label()+" is not one")
	case c.Type == nil:
		b.refuse(name, "no type holds what "+entry.Label()+" gives; declare one with #unitgen:type or #unitgen:ratio")
	case c.Number.IsFloat || c.Number.Bits > curve.MaxBits:
		b.refuse(name, fmt.Sprintf("%s is a curve, so a count on it must be an integer of at most %d bits, and not %s; use int8, uint8, int16 or uint16",
			entry.Label(), curve.MaxBits, c.Number.Name))
	case steps.Sign() > 0 && !curve.HasValue(b.DB, fn, c.Number, steps.Mul(unit.Number)):
		b.refuse(name, "the count "+c.Name+" has no value at which "+entry.Label()+" is defined")
	default:
		c.Curve, c.Step, c.Shown, c.Uses = entry, steps.Mul(unit.Number), Spelling{Text: name.Value}, []*reduce.Entry{entry}
		return true
	}
	return false
}

// Pos returns where the count is declared.
func (c *Count) Pos() diag.Pos { return c.declared.Pos() }

// sameCurve reports whether c and the base's count lie on the same, unchanged curve, or both on none.
func (d *draft) sameCurve(c, theirs *Count) bool {
	if c.Curve == nil || theirs.Curve == nil {
		return c.Curve == theirs.Curve
	}
	return c.Curve.Label() == theirs.Curve.Label() && !d.changed[c.Curve]
}

// keepCurves keeps the nonlinear units that the kept counts lie on. Those may keep more types, and so more counts.
func (s *selection) keepCurves() {
	for known := -1; known < len(s.types); {
		known = len(s.types)
		for _, c := range s.Counts {
			if c.Curve != nil && s.types[c.Type] {
				s.keep(false, c.Curve)
			}
		}
	}
}
