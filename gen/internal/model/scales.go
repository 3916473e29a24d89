package model

import (
	"strings"

	"github.com/unitgen/unitgen/gen/internal/formula"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

func (b *builder) readingDirective(name, units read.Text) {
	scale := b.unitNamed(name)
	for _, unit := range units.Words() {
		switch entry := b.unitNamed(unit); {
		case scale == nil || entry == nil || !b.mayDescribe(entry):
		case !isDegree(entry, scale):
			b.refuse(unit, entry.Label()+" is not one step of a scale named "+scale.Label())
		default:
			b.degrees[entry], b.readings[entry] = scale, true
		}
	}
}

// isDegree reports whether a linear unit is one step of a scale.
func isDegree(unit, scale *reduce.Entry) bool {
	fn := scale.Function
	return unit.Linear() && fn != nil && fn.Scale != nil && unit.Value.Equal(reduce.Value{Number: fn.Scale.Slope, Dim: fn.Dim})
}

// findDegrees pairs degX and °X with the scale tempX, as GNU units names them,
// and passes each pairing on to a unit's other names. Without it, "37 degC" would
// parse as the temperature 37 K.
func (d *draft) findDegrees() {
	for _, entry := range d.DB.Ordered() {
		if entry.Broken() || !entry.Linear() || d.degrees[entry] != nil {
			continue
		}
		switch scale := d.scaleNamedAfter(entry); {
		case scale != nil && isDegree(entry, scale) && isOffset(scale.Function):
			d.degrees[entry] = scale
		case scale != nil && scale.Linear():
			// degR may be defined as degF, but must not get its scale: tempR has no offset.
		case d.degrees[entry.Alias] != nil:
			d.degrees[entry] = d.degrees[entry.Alias]
		}
	}
}

// scaleNamedAfter returns tempX for a unit named degX or °X, or nil if that is missing or has an error.
func (d *draft) scaleNamedAfter(unit *reduce.Entry) *reduce.Entry {
	for _, prefix := range [...]string{"deg", "°"} {
		if rest, ok := strings.CutPrefix(unit.Name.Value, prefix); ok {
			if scale := d.DB.Lookup("temp" + rest); scale != nil && !scale.Broken() {
				return scale
			}
		}
	}
	return nil
}

// startsAtZero reports whether a scale of the point type has zero as its least result.
func (d *draft) startsAtZero(point *Type) bool {
	for _, entry := range d.DB.Entries {
		if fn := entry.Function; fn != nil && !entry.Broken() && fn.Dim == point.Dim && isOffset(fn) {
			if least := fn.Result.Bounds.Min; least.Set && least.Value.Sign() == 0 {
				return true
			}
		}
	}
	return false
}

// IsScale reports whether a function is a straight line from plain numbers, as tempC is. Such a
// function is written with helpers that round exactly.
func (m *Model) IsScale(f *Function) bool {
	fn := f.Entry.Function
	unit := m.DB.UnitOf(fn.Params[0])
	return fn.Scale != nil && unit.Dim == m.DB.Plain && unit.Number.IsOne() && len(m.Types) > 0
}

// NeedsTable reports whether a function is computed by the runtime's evaluator, as it cannot be written as Go.
func (m *Model) NeedsTable(f *Function) bool {
	return !m.IsScale(f) && !formula.CanWrite(m.DB, f.Entry.Function)
}
