package model

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

func (b *builder) displayDirective(name, units read.Text) {
	if t := b.typeNamed(name); t != nil {
		b.ladders[t] = b.displayUnits(t, units)
	}
}

func (b *builder) systemDirective(name, rest read.Text) {
	typeName, units := rest.Word()
	if t := b.typeNamed(typeName); t != nil {
		t.Systems = slices.DeleteFunc(t.Systems, func(s System) bool { return s.Name == name.Value })
		if system := (System{name.Value, b.displayUnits(t, units)}); len(system.Units) > 0 && b.fitsTable(name) {
			t.Systems = append(t.Systems, system)
		}
	}
}

func (b *builder) displayUnits(t *Type, units read.Text) (ladder []Spelling) {
	for _, unit := range units.Split(';') {
		if spelling, ok := b.spelling(t, unit, unit); ok {
			ladder = append(ladder, spelling)
		}
	}
	return ladder
}

// chooseDisplay settles the units that a type is printed in.
func (d *draft) chooseDisplay(t *Type) {
	ladder, chosen := d.ladders[t]
	if !chosen && t.Difference != nil {
		// A difference's degree is not a request to print points on its scale.
		ladder, chosen = d.ladders[t.Difference]
		ladder = slices.DeleteFunc(slices.Clone(ladder), d.isDegree)
	}
	if !chosen {
		ladder = d.usualLadder(t)
	}
	if !chosen && len(ladder) == 0 && followsNumber(t.unit.String()) {
		ladder = d.appendUnit(nil, t, t.unit.String())
	}
	if !chosen && len(ladder) < 2 && isPrimitive(t.Dim) && t.Difference == nil {
		ladder = d.prefixLadder(t, ladder)
	}
	ladder = d.ascending(t, ladder)
	coherent := Spelling{Text: d.DB.Format(t.Dim), Value: reduce.Value{Number: exact.Int(1), Dim: t.Dim}}
	if i := slices.IndexFunc(ladder, func(s Spelling) bool { return s.Value.Number.IsOne() && (t.Difference == nil || !d.isDegree(s)) }); i >= 0 {
		coherent = ladder[i]
	} else if t.Dim == d.DB.Plain {
		coherent.Text = ""
	}
	t.Display = append([]Spelling{coherent}, ladder...)
	for i := range t.Systems {
		t.Systems[i].Units = d.ascending(t, t.Systems[i].Units)
	}
}

func (d *draft) isDegree(s Spelling) bool { return d.degrees[s.Unit] != nil }

// ascending sorts display units by size. A point is shown on one scale, whatever its size.
func (d *draft) ascending(t *Type, ladder []Spelling) []Spelling {
	if i := slices.IndexFunc(ladder, d.isDegree); i >= 0 && t.Difference != nil {
		return ladder[i : i+1]
	}
	return slices.SortedStableFunc(slices.Values(ladder), func(x, y Spelling) int { return x.Value.Number.Cmp(y.Value.Number) })
}

// usualType returns the standard type of t's name and dimension, or nil.
func (d *draft) usualType(t *Type) *Type {
	for _, usual := range d.usualKinds(t.Dim) {
		if usual.Name == t.Name {
			return usual
		}
		if usual.Point != nil && usual.Point.Name == t.Name {
			return usual.Point
		}
	}
	return nil
}

// usualLadder returns those units of the standard type of this name that this database has too.
func (d *draft) usualLadder(t *Type) (ladder []Spelling) {
	if usual := d.usualType(t); usual != nil {
		for _, unit := range usual.Display[1:] {
			ladder = d.appendUnit(ladder, t, unit.Text)
		}
	}
	return ladder
}

func (d *draft) appendUnit(ladder []Spelling, t *Type, text string) []Spelling {
	value, uses, fault := d.DB.Evaluate(read.Literal(text))
	if fault != nil || value.Dim != t.Dim || value.Number.Sign() <= 0 {
		return ladder
	}
	d.notePrefixed(uses)
	return append(ladder, Spelling{Text: text, Value: value, Unit: d.DB.Lookup(text), Uses: uses})
}

// prefixLadder puts the database's prefixes for powers of 1000 on a type's one
// unit: symbols on a symbol, and words on a word.
func (d *draft) prefixLadder(t *Type, ladder []Spelling) []Spelling {
	if len(ladder) == 0 {
		ladder = d.appendUnit(nil, t, d.DB.Format(t.Dim))
	}
	if len(ladder) == 0 || ladder[0].Unit == nil {
		return ladder
	}
	unit := ladder[0].Unit
	taken := map[int]bool{}
	for _, prefix := range d.MetricPrefixes() {
		text := prefix.Name.Value + unit.Name.Value
		match, _ := d.DB.Resolve(text)
		if prefix.Exponent%3 == 0 && !taken[prefix.Exponent] && prefix.Suits(unit) && match == (reduce.Match{Prefix: prefix.Entry, Unit: unit}) {
			ladder, taken[prefix.Exponent] = d.appendUnit(ladder, t, text), true
		}
	}
	return ladder
}

// A MetricPrefix is a prefix worth 10^Exponent.
type MetricPrefix struct {
	*reduce.Entry
	Exponent int
}

// Suits reports whether the prefix and a unit are both symbols, or both words.
func (p MetricPrefix) Suits(unit *reduce.Entry) bool {
	return len(p.Name.Value) <= 2 == (len(unit.Name.Value) <= 3)
}

// MetricPrefixes returns the everyday prefixes: those from 10^-12 to 10^12 in
// steps of 1000, and 10^-2.
func (m *Model) MetricPrefixes() []MetricPrefix {
	if m.metric != nil {
		return m.metric
	}
	m.metric = []MetricPrefix{}
	exponents := map[float64]int{1e-12: -12, 1e-9: -9, 1e-6: -6, 1e-3: -3, 1e-2: -2, 1e3: 3, 1e6: 6, 1e9: 9, 1e12: 12}
	spellings := map[int]int{}
	for _, entry := range m.DB.Entries {
		if entry.Kind != read.Prefix || entry.Broken() || entry.Divides || entry.Value.Dim != m.DB.Plain {
			continue
		}
		const mostSpellings = 4 // micro, u, and the two mu signs
		if exponent := exponents[entry.Value.Number.Float64()]; exponent != 0 && spellings[exponent] < mostSpellings {
			m.metric = append(m.metric, MetricPrefix{entry, exponent})
			spellings[exponent]++
		}
	}
	return m.metric
}

func (d *draft) notePrefixed(uses []*reduce.Entry) {
	d.Prefixed = append(d.Prefixed, PrefixedIn(uses)...)
}

// PrefixedIn returns the linear units that follow a prefix in uses, each by its first name.
func PrefixedIn(uses []*reduce.Entry) (matches []reduce.Match) {
	for i := 1; i < len(uses); i++ {
		if uses[i-1].Kind == read.Prefix && uses[i].Linear() {
			matches = append(matches, reduce.Match{Prefix: Root(uses[i-1]), Unit: Root(uses[i])})
		}
	}
	return matches
}

// followsNumber reports whether a quantity's unit can be written as text: no part
// of it may look like the start of another term.
func followsNumber(text string) bool {
	for i, word := range strings.Fields(text) {
		if expr.NumberLength(word) > 0 && (i > 0 || !strings.HasPrefix(word, "1/")) {
			return false
		}
	}
	return text != "" && len(text) <= expr.MaxName && !strings.ContainsAny(text, "+;") && text[0] != '-'
}
