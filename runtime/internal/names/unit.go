// Package names reads units that are one name, for a package that was generated with -table=names.
// It gives what package reader would, or an error, and links neither that nor the evaluator.
//
// It can, because the reader ranks a name as written above all else, and in a type that type's own
// spellings above that. Where the best meaning does not fit, the reader goes on, and this refuses.
// A test in package gen holds the two together.
//
// A table of names has no base, and no name makes a new dimension, so here a dimension is just a row.
package names

import (
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A unit is one end of a conversion.
type unit struct {
	size     exact2.Number   // of a linear unit
	function *table.Function // an offset scale, or nil
	dim      uint16          // in Dimensions
	kind     uint16          // in Types

	isReading bool // a name such as °C stood for its scale
	isStep    bool // a name such as degC stood for one step of it
	isShare   bool // it is a part of a whole, as % is
	cycles    bool // it counts turns or cycles
}

// lookUp reads a name, with its prefix or plural.
func lookUp(t *table.Table, name string) (table.Word, *fault.Error) {
	word := t.ResolveOwn(name)
	if word.IsUnit() && (endsInSecond(word.Unit, name) || hasLigature(name)) {
		return word, notOneName()
	}
	return word, check(word)
}

// check says why a word is no unit.
func check(word table.Word) *fault.Error {
	switch {
	case word.IsUnit():
		return nil
	case word.Is(table.EntryAmbiguous) && !word.HasPrefix():
		return fault.Ambiguity(fault.UnknownUnit, word.Unit.Reason())
	}
	return notOneName()
}

func notOneName() *fault.Error {
	return fault.New(fault.UnknownUnit, "unknown unit; this package reads only one name, as it is defined")
}

// endsInSecond reports whether name is a symbol followed by an s that people mean as a second, as in mAs.
func endsInSecond(unit table.Ref, name string) bool {
	const longestSymbol = 2
	symbol := unit.Name()
	return unit.Table.Conventions.Second != 0 && len(symbol) <= longestSymbol && symbol[0]|0x20 != symbol[0] &&
		name[len(name)-1] == 's' && symbol[len(symbol)-1] != 's' && !unit.Is(table.EntryFunction) && unit.Size().IsOne()
}

// hasLigature reports whether name has a character such as ㎧, which the reader spells out whatever it is defined as.
func hasLigature(name string) bool {
	for _, r := range name {
		if '㍱' <= r && r <= '㏿' {
			return true
		}
	}
	return false
}

// set sets u to a word. If isReading, the name of a scale's step stands for the scale.
func (u *unit) set(word table.Word, isReading bool) *fault.Error {
	if word.Is(table.EntryFunction) {
		return u.setScale(word.Unit.Function())
	}
	if u.isReading = isReading; isReading {
		return u.setScale(word.Unit.Scale())
	}
	row := word.Unit.Unit()
	u.size, u.dim, u.kind = table.SizeOf(row), row.Dim, row.Type
	u.isStep, u.cycles = row.Scale != 0, row.Traits&table.TraitCycles != 0
	u.isShare = row.Dim == 0 && -1 < row.Hi && row.Hi < 1
	if word.Prefix.Entry == 0 {
		return nil
	}
	if word.Prefix.Unit().Dim != 0 || word.Is(table.EntryDivides) {
		return notOneName() // such a prefix makes a product
	}
	if u.size = word.Prefix.Size().Mul(u.size); !exact2.IsOrdinary(u.size.Hi) {
		return fault.OutOfRange()
	}
	return nil
}

func (u *unit) setScale(fn table.FunctionRef) *fault.Error {
	if !fn.Exists() || !fn.Fixed || fn.Level != 0 || fn.Straight() == nil {
		return fault.New(fault.UnknownUnit, "a nonlinear unit, of which this package reads only offset scales")
	}
	u.function, u.dim, u.kind = fn.Function, fn.Dim, fn.Type
	return nil
}

// bridge gives u the dimension of other, as convert.Unit.Bridge does. It reports whether the two are reciprocals.
func (u *unit) bridge(t *table.Table, other *unit) (isInverted bool) {
	c := &t.Conventions
	if u.function != nil || other.function != nil || u.dim == other.dim {
		return false
	}
	if hertz := &t.Units[c.Hertz]; c.Rotation != 0 && (u.cycles || other.cycles) {
		switch turn := table.SizeOf(&t.Units[c.Turn]); {
		case u.dim == c.Rotation && other.dim == hertz.Dim:
			u.size, u.dim, u.kind = u.size.Div(turn), other.dim, hertz.Type
			return false
		case u.dim == hertz.Dim && other.dim == c.Rotation:
			u.size, u.dim, u.kind = u.size.Mul(turn), other.dim, 0
			return false
		}
	}
	for _, pair := range c.Reciprocals {
		if dim := t.Types[pair.Type].Dim; u.kind == pair.Inverse && other.dim == dim || other.kind == pair.Inverse && u.dim == dim {
			u.dim, u.kind = other.dim, other.kind
			return true
		}
	}
	return false
}
