package convert

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Reading in the format's own language, which is all that a database without conventions does.

// ReadStrictly sets u to the name of a nonlinear unit or of a scale, or else to an expression.
func (u *Unit) ReadStrictly(t *table.Table, text string, join eval.Joiner) *fault.Error {
	if found := t.FindComposed(chars.TrimBlanks(text)); found.Is(table.EntryFunction) {
		return u.SetFunction(found.Function())
	}
	*u = Unit{}
	if err := eval.Expression(t, &u.Value, text, join); err != nil || u.Role != eval.Degree {
		return err
	}
	return u.SetScale(u.Scale)
}

// ReadStrictly reads the two units of a conversion, and checks it.
func (r *Route) ReadStrictly(t *table.Table, from, to string) *fault.Error {
	r.Table = t
	if err := t.CheckBases(); err != nil {
		return err
	}
	if err := r.From.ReadStrictly(t, from, nil); err != nil {
		toErr := r.To.ReadStrictly(t, to, nil)
		return suggestName(t, err, r.To, toErr == nil)
	}
	if err := r.ReadTargetStrictly(to); err != nil && t.IsList(to) {
		return ErrList(to)
	} else if err != nil {
		return err
	}
	return r.Check(from, to)
}

// ReadTargetStrictly reads the unit that r.From is to be counted in.
func (r *Route) ReadTargetStrictly(text string) *fault.Error {
	if err := r.To.ReadStrictly(r.Table, text, nil); err != nil {
		return suggestName(r.Table, err, r.From, true)
	}
	r.To.Bridge(r.Table, &r.From)
	return nil
}

// suggestName lets an error about an unknown name offer one that reads, and fits the other side if that is known.
func suggestName(t *table.Table, err *fault.Error, other Unit, isKnown bool) *fault.Error {
	if err.Kind == fault.UnknownUnit && !err.IsAmbiguous {
		err.Suggest = func() string {
			before, after := chars.Around(err.Input, err.Piece)
			return t.Closest(err.Piece, func(name string) bool {
				var u Unit
				return u.ReadStrictly(t, before+name+after, nil) == nil && (!isKnown || u.ConvertsTo(t, &other))
			})
		}
	}
	return err
}

// ErrList is the error for a unit list where one unit is wanted.
func ErrList(list string) *fault.Error {
	return fault.New(fault.Syntax, "a unit list gives several numbers; use ConvertList").In(list)
}
