package table

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/fault"
)

// FindOwn returns the entry spelt exactly name, or 0. It does not look in a base.
func (t *Table) FindOwn(name string) Entry {
	hash := Hash(name, t.Seed)
	displacement := t.Displacements[Place(hash, 0, len(t.Displacements))]
	if entry := t.Entries[Place(hash, displacement, len(t.Entries))]; t.Name(entry) == name {
		return entry
	}
	return 0
}

// Find returns what is spelt exactly name. Its Entry is 0 if nothing is.
func (t *Table) Find(name string) Ref {
	if entry := t.FindOwn(name); entry != 0 {
		return Ref{t, entry}
	}
	for base := t.Base(); base != nil; base = base.Base() {
		// What a base resolved in advance, it resolved without the names that extend it.
		if entry := base.FindOwn(name); entry != 0 && entry&EntryDerived == 0 {
			return Ref{base, entry}
		}
	}
	return Ref{Table: t}
}

// FindComposed is Find for a name whose accents may be characters of their own.
func (t *Table) FindComposed(name string) Ref {
	if found := t.Find(name); found.Entry != 0 || chars.IsASCII(name) {
		return found
	}
	return t.Find(expr.Compose(name))
}

// A Word is a name as it was read: a unit, a prefix, or both.
type Word struct{ Prefix, Unit Ref }

// Found reports whether the name was read as anything.
func (w Word) Found() bool { return w.Prefix.Entry|w.Unit.Entry != 0 }

// Is reports whether either part has one of the flags.
func (w Word) Is(flags Entry) bool { return (w.Prefix.Entry|w.Unit.Entry)&flags != 0 }

// HasPrefix reports whether the name has a prefix.
func (w Word) HasPrefix() bool { return w.Prefix.Entry != 0 || w.Unit.Is(EntryPrefixed) }

// Resolve reads a name by the format's rule, whatever the database says of prefixes.
func (t *Table) Resolve(name string) Word {
	if found := t.Find(name); found.Entry != 0 {
		return Word{Unit: found}
	}
	return t.ResolveDerived(name)
}

// ResolveDerived is Resolve for a name that has no entry of its own.
func (t *Table) ResolveDerived(name string) Word {
	match, ok := expr.Resolve(Names{t}, name)
	if !ok {
		return Word{Unit: t.FindComposed(name)}
	}
	var word Word
	if match.Prefix != expr.None {
		layer := t.layer(match.Prefix >> slotBits)
		word.Prefix = Ref{layer, layer.Prefixes[match.Prefix&slotMask]}
	}
	if match.Unit != expr.None {
		layer := t.layer(match.Unit >> slotBits)
		word.Unit = Ref{layer, layer.Entries[match.Unit&slotMask]}
	}
	return word
}

// TakesPrefix reports whether the database lets the word's unit have its prefix.
func (w Word) TakesPrefix() bool {
	if w.Prefix.Entry == 0 || w.Unit.Entry == 0 {
		return true
	}
	groups, unit := w.Prefix.Unit().Traits&TraitGroups, w.Unit.Unit().Traits
	return unit&TraitRestricted == 0 || groups == 0 || groups&unit != 0
}

// IsBareSymbol reports whether the word is just the symbol of a prefix. A lone M is
// likelier a meter in the wrong case than a million.
func (w Word) IsBareSymbol() bool {
	return w.Unit.Entry == 0 && w.Prefix.Entry != 0 && len(w.Prefix.Name()) <= len("Mi")
}

// IsUnit reports whether run-time text may use the word as a unit.
func (w Word) IsUnit() bool {
	return w.Unit.Entry != 0 && !w.Is(EntryAmbiguous|EntryOmitted) && w.TakesPrefix()
}

// Check says why a word that was read from name has no value in an expression.
func (t *Table) Check(word Word, name string) *fault.Error {
	switch {
	case !word.Found(), word.Prefix.Entry != 0 && word.Is(EntryAmbiguous), t.Conventions.Declared && word.IsBareSymbol():
		return fault.New(fault.UnknownUnit, "unknown unit").At(name)
	case word.Is(EntryAmbiguous):
		return fault.Ambiguity(fault.UnknownUnit, word.Unit.Reason()).At(name)
	case word.Is(EntryOmitted):
		return fault.New(fault.UnknownUnit, LeftOut).At(name)
	case !word.TakesPrefix():
		return fault.New(fault.UnknownUnit, "unknown unit: the letters spell the prefix "+word.Prefix.Name()+" on "+word.Unit.Name()+
			", which does not take it").At(name)
	}
	return nil
}

// LeftOut is the problem with a name that only the whole database has.
const LeftOut = "the unit was left out when this package was generated"

// Closest returns the name most like an unknown one, among those that fit.
func (t *Table) Closest(unknown string, fits func(name string) bool) string {
	if t.Resolve(unknown).Is(EntryOmitted) {
		return "" // it is no slip
	}
	return expr.Closest(unknown, func(yield func(string) bool) {
		t.EachName(func(name Ref) {
			// Few names are close, and asking whether one fits is slow.
			isClose := expr.Closest(unknown, func(yield func(string) bool) { yield(name.Name()) }) != ""
			if isClose && fits(name.Name()) {
				yield(name.Name())
			}
		})
	})
}

// EachName visits the entries of the table and its bases.
func (t *Table) EachName(visit func(Ref)) {
	for layer := t; layer != nil; layer = layer.Base() {
		for _, entry := range layer.Entries {
			if entry != 0 {
				visit(Ref{layer, entry})
			}
		}
	}
}

// Names shows a table to package expr. It numbers a unit or a prefix by how many bases
// down it is, and its row there.
type Names struct{ Table *Table }

const (
	slotBits = 24
	slotMask = 1<<slotBits - 1
)

// Class says what a name is defined as.
func (n Names) Class(name string) expr.Class {
	switch found := n.Table.FindComposed(name); {
	case found.Entry == 0 || found.Is(EntryDerived):
		return expr.Undefined
	case found.Is(EntryFunction):
		return expr.Nonlinear
	}
	return expr.Linear
}

// Unit finds the linear unit named stem+ending.
func (n Names) Unit(stem, ending string) int {
	if ending != "" {
		return n.unit(stem + ending)
	}
	return n.unit(stem)
}

func (n Names) unit(name string) int {
	for layer, depth := n.Table, 0; layer != nil; layer, depth = layer.Base(), depth+1 {
		switch row, isDefined := (ownNames{&layer.Index}).unit(name); {
		case !isDefined:
		case row == expr.None:
			return expr.None
		default:
			return depth<<slotBits | row
		}
	}
	return expr.None
}

// Prefix finds the longest prefix that stem+ending starts with.
func (n Names) Prefix(stem, ending string) (prefix, length int) {
	if ending != "" {
		return n.prefix(stem + ending)
	}
	return n.prefix(stem)
}

func (n Names) prefix(name string) (prefix, length int) {
	prefix = expr.None
	for layer, depth := n.Table, 0; layer != nil; layer, depth = layer.Base(), depth+1 {
		if row, size := (ownNames{&layer.Index}).prefix(name); size > length {
			prefix, length = depth<<slotBits|row, size
		}
	}
	return prefix, length
}

// PrefixOf returns the longest prefix that name starts with. Its Entry is 0 if there is none.
func (t *Table) PrefixOf(name string) Ref {
	prefix, _ := Names{t}.prefix(name)
	if prefix == expr.None {
		return Ref{Table: t}
	}
	layer := t.layer(prefix >> slotBits)
	return Ref{layer, layer.Prefixes[prefix&slotMask]}
}

// PrefixesFrom returns the table's own prefixes that start with the byte first.
func (t *Table) PrefixesFrom(first byte) []Entry {
	if first == 0 {
		return nil
	}
	own := ownNames{&t.Index}
	return t.Prefixes[own.prefixesUpTo(first-1):own.prefixesUpTo(first)]
}
