package model

import (
	"fmt"
	"hash/crc32"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A Fact is an identifier made of a declaration's name and a checksum of its meaning, such as
// Unit_inch_1x7k2pq. A package lists its facts, and an extension names those that it was made from.
//
// What goes into a fact must not change between releases, or extensions would stop compiling.
type Fact string

func newFact(kind, name string, meaning ...string) Fact {
	letters := strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
			return r
		}
		return -1
	}, name)
	sum := crc32.ChecksumIEEE([]byte(name + "\n" + strings.Join(meaning, "\n")))
	return Fact(kind + "_" + letters + "_" + strconv.FormatUint(uint64(sum), 36))
}

func numberText(n exact.Number) string {
	if !n.Fits() {
		return n.Brief()
	}
	return strconv.FormatFloat(n.Float64(), 'x', -1, 64)
}

func (m *Model) valueText(v reduce.Value) string {
	if v.Dim == nil {
		return ""
	}
	return numberText(v.Number) + " " + m.DB.Format(v.Dim)
}

// EntryFact returns the fact of a unit, a prefix or a nonlinear unit.
func (m *Model) EntryFact(entry *reduce.Entry) Fact {
	switch {
	case entry.Function != nil:
		return newFact("Function", entry.Label(), m.functionText(entry.Function))
	case entry.Kind == read.Prefix:
		return newFact("Prefix", entry.Label(), m.valueText(entry.Value), strconv.FormatBool(entry.Divides))
	}
	zero := ""
	if m.readings[entry] {
		zero = numberText(m.degrees[entry].Function.Scale.Offset)
	}
	return newFact("Unit", entry.Label(), m.valueText(entry.Value), zero)
}

// FurtherFacts returns what else can change about an entry: whether a primitive
// unit is dimensionless, and which type a unit has if its dimension has several.
func (m *Model) FurtherFacts(entry *reduce.Entry) (facts []Fact) {
	if entry.IsPrimitive() {
		facts = append(facts, newFact("Primitive", entry.Label(), strconv.FormatBool(entry.Kind == read.Dimensionless)))
	}
	if entry.Kind != read.Prefix && m.TypeOf(entry) != nil && len(m.byDim[DimensionOf(entry)]) > 1 {
		facts = append(facts, newFact("Kind", entry.Label(), m.TypeOf(entry).Name))
	}
	return facts
}

// ExtendsFact stands for the import path of a package's base. If C extends B, which extends A,
// C checks inch against A. This fact stops C from compiling when B moves to another base, or to none.
func ExtendsFact(path string) Fact { return newFact("Extends", "", path) }

func (m *Model) functionText(fn *reduce.Function) string {
	var text strings.Builder
	for _, p := range append([]reduce.Param{fn.Result}, fn.Params...) {
		text.WriteString(m.valueText(p.Unit))
		for _, bound := range [...]read.Bound{p.Bounds.Min, p.Bounds.Max} {
			fmt.Fprintln(&text, bound.Set, bound.Open, numberText(bound.Value))
		}
	}
	for _, point := range fn.Points {
		fmt.Fprintln(&text, numberText(point.X), numberText(point.Y))
	}
	for _, steps := range [...][]reduce.Step{fn.Forward, fn.Inverse} {
		for _, step := range steps {
			if fmt.Fprintln(&text, int(step.Code), step.Arg, m.valueText(step.Value)); step.Callee != nil {
				text.WriteString(string(m.EntryFact(step.Callee.Entry)))
			}
		}
		text.WriteString(";")
	}
	return text.String() + numberText(m.Levels[fn])
}

// TypeFact returns the fact of a type.
func (m *Model) TypeFact(t *Type) Fact {
	return newFact("Type", t.Name, m.DB.Format(t.Dim), strconv.FormatBool(t.Difference != nil))
}

// CountFact returns the fact of a count.
func (m *Model) CountFact(c *Count) Fact {
	curve := ""
	if c.Curve != nil {
		curve = m.functionText(c.Curve.Function)
	}
	return newFact("Count", c.Name, c.Number.Name, m.DB.Format(c.Type.Dim), numberText(c.Step), numberText(c.Offset), curve)
}

// GroupFacts returns a fact for the first group of prefixes, one for the first two, and
// so on, since a table knows a group by its position. The last says that there are no more.
func (m *Model) GroupFacts() (facts []Fact) {
	names := make([]string, len(m.groups))
	for name, bit := range m.groups {
		names[bits.TrailingZeros16(uint16(bit))] = name
	}
	for i, name := range names {
		facts = append(facts, newFact("PrefixGroups", "UpTo"+name, names[:i]...))
	}
	return append(facts, newFact("PrefixGroups", "All", names...))
}

// UsesGroups reports whether one of the extension's own units or prefixes refers to a group of prefixes.
func (m *Model) UsesGroups() bool {
	return slices.ContainsFunc(m.DB.Entries, func(entry *reduce.Entry) bool { return m.changed[entry] && m.traits[entry]&measure.TraitGroups != 0 })
}

// RedefinitionsFact stands for all that an extension changes of its bases. If C extends B, which extends A,
// C checks inch against A. This fact stops C from compiling when B starts to redefine inch.
func (m *Model) RedefinitionsFact() Fact {
	var facts []string
	for _, entry := range m.DB.Entries {
		if m.redefines(entry) && !entry.Broken() {
			facts = append(facts, string(m.EntryFact(entry)))
		}
	}
	slices.Sort(facts)
	return newFact("Redefinitions", "", facts...)
}

// Facts returns a fact for each thing that the package declares or changes.
func (m *Model) Facts() []Fact {
	facts := m.GroupFacts()
	for _, entry := range m.DB.Entries {
		if m.Adds(entry) && !entry.Broken() && entry.Kind != read.List {
			facts = append(append(facts, m.EntryFact(entry)), m.FurtherFacts(entry)...)
		}
	}
	for _, t := range m.Types {
		if t.Package == "" {
			facts = append(facts, m.TypeFact(t))
		}
	}
	for _, c := range m.Counts {
		if c.Package == "" {
			facts = append(facts, m.CountFact(c))
		}
	}
	return facts
}
