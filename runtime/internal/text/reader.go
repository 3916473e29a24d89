// Package text reads units and quantities as people write them, and writes them back.
//
// There is one reader. A type's Parse function gives it the type to look for, and
// Convert gives it the other side, once that text has failed as an expression.
package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// maxText is the length in bytes of the longest quantity or unit that is read.
const maxText = 4096

func tooLong() *fault.Error { return fault.New(fault.Syntax, "a quantity is limited to 4096 bytes") }

// A reader reads people's text.
type reader struct {
	table *table.Table

	hasGoal bool
	goal    convert.Unit  // what the text must convert to
	typ     table.TypeRef // the type that it must be of, if there is one

	marks     numeral.Marks
	asWritten bool // no other spelling is tried
}

// A unit is what the reader makes of a unit's text.
type unit struct {
	convert.Unit
	word    table.Word // its only name, if it has just one
	leftOut bool       // it has a name that only the whole database may answer for
}

// wantType makes r read values of a type.
func (r *reader) wantType(typ table.TypeRef) {
	r.table, r.typ, r.hasGoal = typ.Table, typ, true
	r.goal.SetStored(typ)
}

// wantLike makes r read what converts to other.
func (r *reader) wantLike(other *convert.Unit) {
	r.typ, r.hasGoal, r.goal = table.TypeRef{}, true, *other
}

// eachType visits the types whose conventions apply, until visit returns false.
func (r *reader) eachType(visit func(table.TypeRef) bool) {
	if r.typ.Exists() {
		visit(r.typ)
	} else if r.hasGoal {
		r.table.EachType(&r.goal.Dim, visit)
	}
}

// unit reads a unit.
func (r *reader) unit(u *unit, text string) *fault.Error {
	if len(text) > maxText {
		return tooLong()
	}
	err := r.unitAsWritten(u, text)
	if err != nil && !err.Final && !r.asWritten && (err.Kind == fault.UnknownUnit || err.Kind == fault.Dimension) {
		err = r.unitRespelled(u, text, err)
	}
	if err == nil && u.leftOut {
		err = table.LeftOut()
	}
	if err != nil {
		return err.At(text)
	}
	return r.table.CheckBases()
}

// unitAsWritten reads a unit in the letters that it has.
func (r *reader) unitAsWritten(u *unit, text string) *fault.Error {
	*u = unit{}
	if spelled := r.spelling(text); spelled.Is(table.EntryAmbiguous) {
		return spelled.Ambiguity()
	} else if spelled.Entry != 0 {
		return r.setAlone(u, table.Word{Unit: spelled}, false)
	}
	var p phrase
	if err := p.read(r.table, text); err != nil {
		return err
	}
	first := r.evaluate(u, &p, manner{join: true})
	if first == nil || first.Final {
		return first
	}
	word := u.word
	for _, how := range [...]manner{
		{},
		{join: true, starMultiplies: true},
		{join: true, secondMeanings: true},
		{join: true, secondMeanings: true, starMultiplies: true},
	} {
		if p.count == 1 && (!how.secondMeanings || how.starMultiplies) {
			continue
		}
		if err := r.evaluate(u, &p, how); err == nil || err.Final {
			return err
		}
	}
	u.word = word
	return first
}

// spelling finds text among what stands for a unit only where its type is wanted.
func (r *reader) spelling(text string) (found table.Ref) {
	r.eachType(func(typ table.TypeRef) bool {
		found = spellingOf(typ, text)
		if typ.Point && found.Entry != 0 && !found.Is(table.EntryAmbiguous) && found.Scale().Exists() {
			found.Entry |= table.EntryReading
		}
		return found.Entry == 0
	})
	return found
}

func spellingOf(typ table.TypeRef, text string) table.Ref {
	t := typ.Table
	found := t.Spelled(typ.Display, text)
	if found.Entry == 0 {
		found = t.Spelled(typ.Spellings, text)
	}
	for i := 0; found.Entry == 0 && i < len(t.Systems); i++ {
		if &t.Types[t.Systems[i].Type] == typ.Type {
			found = t.Spelled(t.Systems[i].Display, text)
		}
	}
	return found
}

// setAlone sets u to a name that stands alone. After a Δ it is a step, whatever its name.
func (r *reader) setAlone(u *unit, word table.Word, isStep bool) (err *fault.Error) {
	u.word = word
	var kind table.TypeRef
	switch {
	case isStep && (r.typ.IsPoint() || word.Is(table.EntryFunction)):
		return fault.Final(fault.Dimension, "a difference is not a reading on a scale")
	case word.Is(table.EntryFunction):
		fn := word.Unit.Function()
		kind, err = fn.Table.Type(int(fn.Type)), u.SetFunction(fn)
	case r.typ.IsPoint() && word.Unit.Scale().Exists() && word.HasPrefix():
		return fault.New(fault.Dimension, "a reading on a scale takes no prefix")
	case r.typ.IsPoint() && word.Unit.Scale().Exists(),
		!r.typ.Exists() && !isStep && word.Is(table.EntryReading) && !word.HasPrefix():
		scale := word.Unit.Scale()
		kind, err = scale.Table.Type(int(scale.Type)), u.SetScale(scale)
	default:
		kind, err = word.Unit.Type(), u.SetWord(word)
		u.Form, u.HasStep = kind, u.HasStep || isStep
	}
	if err != nil {
		return err
	}
	return r.fit(u, kind)
}

// fit says why u, which has a unit of the given kind in it, is not what is wanted.
func (r *reader) fit(u *unit, kind table.TypeRef) *fault.Error {
	if !r.hasGoal {
		return nil
	}
	if u.Bridge(r.table, &r.goal) {
		kind = u.Form
	}
	switch {
	case !r.typ.Exists() && expr.Conforms(u.Dim.Terms(), r.goal.Dim.Terms()):
		return nil
	case !r.typ.Exists():
		return fault.New(fault.Dimension, r.table.Describe(&u.Dim)+", not "+r.table.Describe(&r.goal.Dim))
	case u.Dim != r.goal.Dim || kind.IsOtherKind(r.typ) || u.Function.Exists() && !kind.Is(r.typ):
		return r.otherType(&u.Dim, kind)
	case !u.Function.Exists() && u.Number.Hi == 0:
		return fault.New(fault.Range, "the unit is zero")
	}
	return nil
}

func (r *reader) otherType(dim *expr.Dimension, kind table.TypeRef) *fault.Error {
	if !kind.Exists() || kind.Dimension() != *dim {
		kind = r.table.TypeOf(dim)
	}
	if !kind.Exists() || kind.Is(r.typ) {
		return fault.New(fault.Dimension, r.table.Describe(dim)+", not "+r.typ.String())
	}
	return fault.New(fault.Dimension, kind.String()+", not "+r.typ.String())
}
