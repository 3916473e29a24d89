package convert

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Bridge gives u the dimension of other, if the database says that people treat the
// two as one quantity. It reports whether it did.
func (u *Unit) Bridge(t *table.Table, other *Unit) bool {
	if !u.IsLinear() || u.Dim == other.Dim {
		return false
	}
	return u.bridgeTurns(t, other) || u.bridgeReciprocal(t, other)
}

// ConvertsTo reports whether the dimensions, or a bridge between them, allow a conversion.
func (u *Unit) ConvertsTo(t *table.Table, other *Unit) bool {
	return u.conformsTo(other) || other.IsLinear() && other.isReciprocalOf(t, u)
}

// bridgeTurns makes a turn a second one hertz. Between rad/s and 1/s, where neither
// side speaks of turns or cycles, the radian is just dropped.
func (u *Unit) bridgeTurns(t *table.Table, other *Unit) bool {
	if t.Conventions.Turn == 0 || !u.Cycles && !other.Cycles {
		return false
	}
	turn, hertz := t.UnitAt(t.Conventions.Turn), t.UnitAt(t.Conventions.Hertz)
	angle, frequency := turn.Dimension(), hertz.Dimension()
	rotation := frequency
	_ = rotation.Multiply(angle.Terms(), 1) // the generator has done the same
	switch {
	case u.Dim == rotation && other.Dim == frequency:
		u.Number, u.Form = u.Number.Div(turn.Size()), hertz.Type()
	case u.Dim == frequency && other.Dim == rotation:
		u.Number, u.Form = u.Number.Mul(turn.Size()), table.TypeRef{}
	default:
		return false
	}
	u.Dim = other.Dim
	return true
}

func (u *Unit) bridgeReciprocal(t *table.Table, other *Unit) bool {
	if !u.isReciprocalOf(t, other) {
		return false
	}
	u.Inverted, u.Dim, u.Form = true, other.Dim, other.Form
	return true
}

func (u *Unit) isReciprocalOf(t *table.Table, other *Unit) bool {
	for layer := t; layer != nil && (u.Form.Exists() || other.Form.Exists()); layer = layer.Base() {
		for _, pair := range layer.Conventions.Reciprocals {
			inverse, dim := layer.Type(int(pair.Inverse)), layer.Types[pair.Type].Dim
			if u.Form.Is(inverse) && layer.HasDimension(&other.Dim, dim) || other.Form.Is(inverse) && layer.HasDimension(&u.Dim, dim) {
				return true
			}
		}
	}
	return false
}

// NoteForm sets the Form of a compound unit, of which above is the dimension of the part before the /.
func (u *Unit) NoteForm(t *table.Table, above *expr.Dimension) {
	for layer := t; layer != nil; layer = layer.Base() {
		for _, pair := range layer.Conventions.Reciprocals {
			if layer.HasDimension(&u.Dim, layer.Types[pair.Inverse].Dim) && layer.HasDimension(above, pair.Above) {
				u.Form = layer.Type(int(pair.Inverse))
			}
		}
	}
}

func isLevel(fn table.FunctionRef) bool { return fn.Exists() && fn.Level != 0 }

// levelRatio returns how many of one level make another. A neper is of an amplitude
// and a decibel of a power, so going through the plain ratio would be off by half.
func levelRatio(from, to table.FunctionRef) exact2.Number {
	return from.Table.UnitAt(from.Level).Size().Div(to.Table.UnitAt(to.Level).Size())
}
