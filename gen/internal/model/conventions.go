package model

import (
	"maps"
	"math/bits"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

// Conventions are what directives say about reading people's text, for all types alike.
type Conventions struct {
	HasPrefixRules      bool       // the database says which prefixes its units take
	Aliases             []Spelling // further names of units
	Within              []Spelling // second meanings of words inside compound units, as C has in W/m C
	Safe                []Spelling // the units that Convert may reach by a word's second meaning, as it reaches knot by kt
	Mixed               []Spelling // in pairs: a unit, and that of a bare number after it, as in 6 ft 3
	Synonyms            []Synonym
	Reciprocals         []Reciprocal
	Levels              map[*reduce.Function]exact.Number // the size of one step of each logarithmic scale
	Second, Turn, Hertz *reduce.Entry                     // from #unitgen:clock and #unitgen:cycle, or nil

	traits map[*reduce.Entry]measure.Traits
	groups map[string]measure.Traits // of prefixes, by name
}

// A Synonym is a word that stands for another in a name of several words.
type Synonym struct{ Word, For string }

// A Reciprocal is two types that people treat as one quantity, such as a speed and a pace.
type Reciprocal struct {
	Type, Inverse *Type
	Above         *expr.Dimension // that of the numerator of Inverse's unit: a volume, for L/km
}

// TakesPrefix reports whether run-time text may have the match's prefix on its unit.
func (c *Conventions) TakesPrefix(match reduce.Match) bool {
	groups, unit := c.traits[match.Prefix]&measure.TraitGroups, c.traits[match.Unit]
	return unit&measure.TraitRestricted == 0 || groups == 0 || groups&unit != 0
}

func (b *builder) markPrefixes(names read.Text, traits measure.Traits) {
	for _, name := range names.Words() {
		if prefix := b.DB.LookupPrefix(name.Value); prefix != nil {
			b.traits[prefix] |= traits
		} else if !b.DB.Incomplete {
			b.refuse(name, "no prefix is defined as "+diag.Quote(name.Value+"-"))
		}
	}
}

func (b *builder) prefixesDirective(group, prefixes read.Text) {
	most := bits.OnesCount16(uint16(measure.TraitGroups))
	if b.groups[group.Value] == 0 {
		if len(b.groups) == most {
			b.refuse(group, "a database is limited to 12 groups of prefixes")
			return
		}
		b.groups[group.Value] = 1 << len(b.groups)
	}
	b.HasPrefixRules = true
	b.markPrefixes(prefixes, b.groups[group.Value])
}

func (b *builder) anycaseDirective(_, _ read.Text) {
	b.markPrefixes(b.directive.Args, measure.TraitAnyCase)
}

func (b *builder) takesDirective(groups, units read.Text) {
	traits := measure.TraitRestricted
	for _, group := range groups.Split(',') {
		if traits |= b.groups[group.Value]; b.groups[group.Value] == 0 && group.Value != "none" {
			b.refuse(group, "no #unitgen:prefixes above declares "+diag.Quote(group.Value)+diag.Hint(expr.Closest(group.Value, maps.Keys(b.groups))))
		}
	}
	restrict := func(unit *reduce.Entry) {
		if unit != nil && unit.Linear() && b.mayDescribe(unit) {
			b.traits[unit] = b.traits[unit]&^measure.TraitGroups | traits
		}
	}
	b.HasPrefixRules = true
	for _, name := range units.Words() {
		if name.Value != "*" {
			restrict(b.unitNamed(name))
			continue
		}
		for _, entry := range b.DB.Entries {
			if entry.Order < b.directive.After {
				restrict(entry)
			}
		}
	}
}

func (b *builder) clockDirective(_, _ read.Text) { b.Second = b.linearNamed(b.directive.Args) }

func (b *builder) compassDirective(name, unit read.Text) {
	if t, degree := b.typeNamed(name), b.linearNamed(unit); t != nil && degree != nil && b.isOfType(degree.Value, t, unit) {
		t.Compass = degree
	}
}

func (b *builder) cycleDirective(turnName, rest read.Text) {
	hertzName, others := rest.Word()
	turn, hertz := b.linearNamed(turnName), b.linearNamed(hertzName)
	if turn == nil || hertz == nil {
		return
	}
	if turn.Value.Dim == b.DB.Plain || !expr.Conforms(turn.Value.Dim.Terms(), nil) {
		b.refuse(turnName, turn.Label()+" is not made of a dimensionless primitive unit, as an angle is")
		return
	}
	b.Turn, b.Hertz = turn, hertz
	b.traits[turn] |= measure.TraitCycles
	b.traits[hertz] |= measure.TraitCycles
	for _, name := range others.Words() {
		if unit := b.linearNamed(name); unit != nil {
			b.traits[unit] |= measure.TraitCycles
		}
	}
}

// inheritCycles marks more units as counting turns: the other names of those that
// #unitgen:cycle marks, and the rates that are defined from them, such as rpm.
func (d *draft) inheritCycles() {
	if d.Turn == nil {
		return
	}
	countsTurns := func(unit *reduce.Entry) bool { return d.traits[unit]&measure.TraitCycles != 0 }
	for _, entry := range d.DB.Ordered() {
		if entry.Linear() && !entry.Broken() &&
			(countsTurns(entry.Alias) || expr.Conforms(entry.Value.Dim.Terms(), d.Hertz.Value.Dim.Terms()) && slices.ContainsFunc(entry.Uses, countsTurns)) {
			d.traits[entry] |= measure.TraitCycles
		}
	}
}

func (b *builder) levelDirective(_, _ read.Text) {
	for _, pair := range b.directive.Args.Split(';') {
		name, size, _ := pair.Cut('=')
		scale := b.unitNamed(name)
		switch value, _, ok := b.evaluate(size); {
		case scale == nil || !ok:
		case scale.Function == nil || scale.Function.Dim != b.DB.Plain || !scale.Function.Invertible():
			b.refuse(name, scale.Label()+" is not a scale of plain numbers with an inverse")
		case value.Dim != b.DB.Plain || value.Number.Sign() <= 0:
			b.refuse(size, "the size of a level is a plain number above zero")
		default:
			b.Levels[scale.Function] = value.Number
		}
	}
}

func (b *builder) reciprocalDirective(name, inverseName read.Text) {
	t, inverse := b.typeNamed(name), b.typeNamed(inverseName)
	if t == nil || inverse == nil {
		return
	}
	product := *t.Dim
	above, _, isQuotient := inverse.unit.Cut('/')
	switch {
	case product.Multiply(inverse.Dim.Terms(), 1) != nil || len(product.Terms()) > 0:
		b.refuse(inverseName, inverse.Name+" does not have the reciprocal dimension of "+t.Name)
	case !isQuotient:
		b.refuse(inverseName, inverse.Name+" must be declared as a quotient, such as L/km")
	default:
		if value, _, ok := b.evaluate(above); ok {
			b.Reciprocals = append(b.Reciprocals, Reciprocal{t, inverse, value.Dim})
		}
	}
}
