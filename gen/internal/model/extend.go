package model

import (
	"cmp"
	"maps"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// Publish makes a model the base of others: what it declares itself is in the package at path.
func (m *Model) Publish(path string) {
	for _, t := range m.Types {
		t.Package = cmp.Or(t.Package, path)
	}
	for _, c := range m.Counts {
		c.Package = cmp.Or(c.Package, path)
	}
	for _, f := range m.Functions {
		f.Package = cmp.Or(f.Package, path)
	}
	inherited := map[string]*Constant{}
	maps.Copy(inherited, m.inherited)
	for _, c := range m.Constants {
		if c.Package == "" {
			c.Package, inherited[c.Unit] = path, c
		}
	}
	m.inherited, m.settled = inherited, true
}

// adoptTypes starts with the base's types, so that they keep their names and their order.
func (b *builder) adoptTypes() {
	if b.Base == nil {
		return
	}
	for _, primitive := range slices.Concat(b.Base.DB.Primitives, b.Base.DB.Dimensionless) {
		if own := b.DB.Lookup(primitive.Name.Value); own != nil && own.Kind != primitive.Kind {
			b.diags.Add(diag.Fatal, own.Name.Pos(), "extend", diag.Quote(own.Label())+
				" is a primitive unit of the base, whose types are held in it; to redefine it, generate from all the files without -extend")
			return
		}
	}
	for _, theirs := range b.Base.Types {
		var dim expr.Dimension
		for _, term := range theirs.Dim.Terms() {
			own := b.DB.Lookup(b.Base.DB.Primitive(term.Primitive).Name.Value)
			_ = dim.Multiply(own.Value.Dim.Terms(), int(term.Power)) // it is as large as theirs
		}
		t := &Type{Name: theirs.Name, Package: theirs.Package, Noun: theirs.Noun, Former: theirs.Former, Optional: theirs.Optional, Dim: b.DB.Intern(dim)}
		b.Types, b.byName[t.Name] = append(b.Types, t), t
		if b.Names.ReserveType(t.Name); t.Former != "" {
			b.byName[t.Former] = t
		}
		if theirs.Difference == nil && t.Dim != b.DB.Plain {
			b.byDim[t.Dim] = append(b.byDim[t.Dim], t)
		}
	}
	for _, theirs := range b.Base.Types {
		if theirs.Difference != nil {
			point, difference := b.byName[theirs.Name], b.byName[theirs.Difference.Name]
			point.Difference, difference.Point = difference, point
		}
	}
}

// findChanges finds what an extension adds or changes. The first so many definitions are the base's.
func (b *builder) findChanges(baseEntries int) {
	base := b.Base
	if base == nil {
		return
	}
	b.changed, b.inherited = map[*reduce.Entry]bool{}, base.inherited
	// A scale comes after its degree or before it, so the second pass settles both.
	for range 2 {
		for _, entry := range b.DB.Ordered() {
			b.changed[entry] = entry.Order >= baseEntries || b.differs(entry, base.DB.Same(entry))
		}
	}
	constants := map[string]*Constant{}
	for _, c := range base.Constants {
		constants[c.Name] = c
	}
	for _, c := range b.Constants {
		isOwn := slices.ContainsFunc(c.Entries(), func(e *reduce.Entry) bool { return e.Order >= baseEntries })
		if theirs := cmp.Or(constants[c.Name], base.inherited[c.Unit]); theirs != nil && !isOwn &&
			b.describe(Meaning{Value: c.Value, Type: c.Type}) == base.describe(Meaning{Value: theirs.Value, Type: theirs.Type}) {
			// An optional name may have given way in the base, and is not for the extension to declare.
			if constants[c.Name] != nil || !slices.ContainsFunc(b.chosen, func(choice goname.Choice) bool { return choice.Identifier.Value == c.Name }) {
				c.Package = theirs.Package
			}
		}
	}
	for _, f := range b.Functions {
		if i := slices.IndexFunc(base.Functions, func(theirs *Function) bool { return theirs.Entry.Label() == f.Entry.Label() }); i >= 0 && !b.changed[f.Entry] {
			f.Package = base.Functions[i].Package
		}
	}
	for _, c := range b.Counts {
		for _, theirs := range base.Counts {
			if theirs.Name == c.Name && theirs.Step.Cmp(c.Step) == 0 && theirs.Offset.Cmp(c.Offset) == 0 && theirs.Number == c.Number && b.sameCurve(c, theirs) {
				c.Package = theirs.Package
			}
		}
	}
}

// differs reports whether one of the base's definitions has come to mean something else.
func (b *builder) differs(entry, theirs *reduce.Entry) bool {
	switch {
	case theirs == nil || entry.Broken() != theirs.Broken():
		return true
	case entry.Broken():
		return false
	case entry.Linear() || entry.Kind == read.Prefix:
		return b.describe(b.MeaningOf(entry)) != b.Base.describe(b.Base.MeaningOf(theirs))
	}
	return !slices.EqualFunc(entry.Uses, theirs.Uses, func(own, other *reduce.Entry) bool { return !b.changed[own] && own.Label() == other.Label() }) ||
		entry.Function != nil && b.Levels[entry.Function].Cmp(b.Base.Levels[theirs.Function]) != 0
}

// Adds reports whether the package's own table must have an entry.
func (m *Model) Adds(entry *reduce.Entry) bool { return m.Base == nil || m.changed[entry] }

// Added returns those of a list of spellings that the base's same list lacks, or has otherwise.
func (m *Model) Added(list func(*Model) []Spelling) []Spelling {
	if m.Base == nil {
		return list(m)
	}
	theirs := map[string]bool{}
	for _, s := range list(m.Base) {
		theirs[m.Base.describeSpellings(s)] = true
	}
	return slices.DeleteFunc(slices.Clone(list(m)), func(s Spelling) bool { return theirs[m.describeSpellings(s)] })
}

// Touches reports whether the package declares t, or reads text of it otherwise than its base does.
func (m *Model) Touches(t *Type) bool {
	if t.Package == "" || t.Marked != m.Base.byName[t.Name].Marked || m.describeSpellings(t.AllSpellings()...) != m.Base.describeSpellings(m.Base.byName[t.Name].AllSpellings()...) {
		return true
	}
	for entry, changed := range m.changed {
		if changed && !entry.Broken() && entry.Kind != read.List && entry.Kind != read.Prefix {
			if own := m.TypeOf(entry); own == t || own == t.Amount() || own == nil && t.Dim == m.DB.Plain && entry.Linear() {
				return true
			}
		}
	}
	return false
}

// Redefines reports whether the extension gives a unit of its base another value. Units
// that the base gains later could depend on that one.
func (m *Model) Redefines() bool {
	for entry, changed := range m.changed {
		theirs := m.Base.DB.Same(entry)
		if changed && theirs != nil && !theirs.Broken() && entry.Kind != read.List && (entry.Function != nil || theirs.Function != nil || entry.Broken() ||
			m.describe(Meaning{Value: entry.Value}) != m.Base.describe(Meaning{Value: theirs.Value})) {
			return true
		}
	}
	return false
}

// InheritedConstant returns the constant that a base has for an entry, or nil.
func (m *Model) InheritedConstant(entry *reduce.Entry) *Constant { return m.inherited[entry.Label()] }

// Assumed returns the bases' definitions whose values have gone into the extension's own, or into those in also.
func (m *Model) Assumed(also []*reduce.Entry) (assumed []*reduce.Entry) {
	queue, seen := slices.Clone(also), map[*reduce.Entry]bool{}
	for _, entry := range m.DB.Entries {
		if m.changed[entry] {
			queue = append(queue, entry)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		entry := queue[0]
		if seen[entry] || entry.Broken() {
			continue
		}
		seen[entry] = true
		if !m.changed[entry] && entry.Kind != read.List {
			assumed = append(assumed, entry)
		} else {
			queue = append(queue, entry.Uses...)
		}
		if dim := DimensionOf(entry); dim != nil {
			for _, term := range dim.Terms() {
				queue = append(queue, m.DB.Primitive(term.Primitive))
			}
		}
	}
	return assumed
}
