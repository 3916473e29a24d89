package model

import (
	"cmp"
	"maps"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// MarkAsBase makes a model the base of others. It sets Package to path on every declaration that lacks one.
func (m *Model) MarkAsBase(path string) {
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
	m.inherited, m.isBase = inherited, true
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
	b.displaced = slices.Clone(b.Base.displaced)
	for _, theirs := range b.Base.Types {
		var dim expr.Dimension
		for _, term := range theirs.Dim.Terms() {
			own := b.DB.Lookup(b.Base.DB.Primitive(term.Primitive).Name.Value)
			_ = dim.Multiply(own.Value.Dim.Terms(), int(term.Power)) // within the limits, since theirs is
		}
		if theirs.late && b.displaces(theirs, b.DB.Intern(dim)) {
			b.displaced = append(b.displaced, theirs.Name)
			continue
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

// findChanges finds what an extension adds or changes. The first baseEntries definitions are the base's.
func (d *draft) findChanges(baseEntries int) {
	base := d.Base
	if base == nil {
		return
	}
	d.changed, d.inherited = map[*reduce.Entry]bool{}, base.inherited
	// A degree changes with its scale, which may come after it, so this takes two passes.
	for range 2 {
		for _, entry := range d.DB.Ordered() {
			d.changed[entry] = entry.Order >= baseEntries || d.differs(entry, base.DB.Same(entry))
		}
	}
	constants := map[string]*Constant{}
	for _, c := range base.Constants {
		constants[c.Name] = c
	}
	for _, c := range d.Constants {
		isOwn := slices.ContainsFunc(c.Entries(), func(e *reduce.Entry) bool { return e.Order >= baseEntries })
		if theirs := cmp.Or(constants[c.Name], base.inherited[c.Unit]); theirs != nil && !isOwn &&
			d.describe(Meaning{Value: c.Value, Type: c.Type}) == base.describe(Meaning{Value: theirs.Value, Type: theirs.Type}) {
			// The base has this unit, perhaps under another name. Only #unitgen:name makes the extension declare it again.
			if constants[c.Name] != nil || !d.chosenNames[c.Name] {
				c.Package = theirs.Package
			}
		}
	}
	for _, f := range d.Functions {
		if i := slices.IndexFunc(base.Functions, func(theirs *Function) bool { return theirs.Entry.Label() == f.Entry.Label() }); i >= 0 && !d.changed[f.Entry] {
			f.Package = base.Functions[i].Package
		}
	}
	for _, c := range d.Counts {
		for _, theirs := range base.Counts {
			if theirs.Name == c.Name && theirs.Step.Cmp(c.Step) == 0 && theirs.Offset.Cmp(c.Offset) == 0 && theirs.Number == c.Number && d.sameCurve(c, theirs) {
				c.Package = theirs.Package
			}
		}
	}
}

// differs reports whether one of the base's definitions has come to mean something else.
func (d *draft) differs(entry, theirs *reduce.Entry) bool {
	switch {
	case theirs == nil || entry.Broken() != theirs.Broken():
		return true
	case entry.Broken():
		return false
	case entry.Linear() || entry.Kind == read.Prefix:
		return d.describe(d.MeaningOf(entry)) != d.Base.describe(d.Base.MeaningOf(theirs))
	}
	return !slices.EqualFunc(entry.Uses, theirs.Uses, func(own, other *reduce.Entry) bool { return !d.changed[own] && own.Label() == other.Label() }) ||
		entry.Function != nil && d.Levels[entry.Function].Cmp(d.Base.Levels[theirs.Function]) != 0
}

// Adds reports whether the package's own table must have a row for entry, as its base's does not say the same.
func (m *Model) Adds(entry *reduce.Entry) bool { return m.Base == nil || m.changed[entry] }

// Added returns the spellings in one of m's lists that are new, or mean something else in the base.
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

// DeclaresOrChanges reports whether the package declares t, or changes how its base reads or prints t.
func (m *Model) DeclaresOrChanges(t *Type) bool {
	if t.Package == "" || t.ReadsMarkings != m.Base.byName[t.Name].ReadsMarkings || m.describeSpellings(t.AllSpellings()...) != m.Base.describeSpellings(m.Base.byName[t.Name].AllSpellings()...) {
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
func (m *Model) Redefines() bool { return slices.ContainsFunc(m.DB.Entries, m.redefines) }

func (m *Model) redefines(entry *reduce.Entry) bool {
	if !m.changed[entry] || entry.Kind == read.List {
		return false
	}
	theirs := m.Base.DB.Same(entry)
	return theirs != nil && !theirs.Broken() && (entry.Function != nil || theirs.Function != nil || entry.Broken() ||
		m.describe(Meaning{Value: entry.Value}) != m.Base.describe(Meaning{Value: theirs.Value}))
}

// InheritedConstant returns the constant that a base has for an entry, or nil.
func (m *Model) InheritedConstant(entry *reduce.Entry) *Constant { return m.inherited[entry.Label()] }

// Assumed returns the bases' definitions that the extension's own, or those in extra, are computed from.
func (m *Model) Assumed(extra []*reduce.Entry) (assumed []*reduce.Entry) {
	queue, seen := slices.Clone(extra), map[*reduce.Entry]bool{}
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
		}
		// Follow an unchanged function too. A base of the first release has no facts, so only the constants that the function uses can guard it.
		if m.changed[entry] || !entry.Linear() && entry.Kind != read.Prefix {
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
