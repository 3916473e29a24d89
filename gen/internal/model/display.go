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
		b.chosenDisplay[t] = b.displayUnits(t, units)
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

func (b *builder) displayUnits(t *Type, units read.Text) (shown []Spelling) {
	for _, unit := range units.Split(';') {
		if spelling, ok := b.spelling(t, unit, unit); ok {
			shown = append(shown, spelling)
		}
	}
	return shown
}

// chooseDisplay sets the units that a type is printed in: those of #unitgen:display, or else the
// standard type's, or else the unit that declares it. A lone primitive unit also gets prefixes.
func (d *draft) chooseDisplay(t *Type) {
	shown, chosen := d.chosenDisplay[t]
	if !chosen && t.Difference != nil {
		// A point inherits its difference's display units, except degrees such as degF.
		shown, chosen = d.chosenDisplay[t.Difference]
		shown = slices.DeleteFunc(slices.Clone(shown), d.spellsDegree)
	}
	if !chosen {
		shown = d.usualDisplay(t)
	}
	if !chosen && len(shown) == 0 && canFollowNumber(t.unit.String()) {
		shown = d.appendUnit(nil, t, t.unit.String())
	}
	if !chosen && len(shown) < 2 && isPrimitive(t.Dim) && t.Difference == nil {
		shown = d.withPrefixes(t, shown)
	}
	shown = d.ascending(t, shown)
	worthOne := Spelling{Text: d.DB.Format(t.Dim), Value: reduce.Value{Number: exact.Int(1), Dim: t.Dim}}
	if i := slices.IndexFunc(shown, func(s Spelling) bool { return s.Value.Number.IsOne() && (t.Difference == nil || !d.spellsDegree(s)) }); i >= 0 {
		worthOne = shown[i]
	} else if t.Dim == d.DB.Plain {
		worthOne.Text = ""
	}
	t.Display = append([]Spelling{worthOne}, shown...)
	for i := range t.Systems {
		t.Systems[i].Units = d.ascending(t, t.Systems[i].Units)
	}
}

func (d *draft) spellsDegree(s Spelling) bool { return d.degrees[s.Unit] != nil }

// ascending sorts display units by size. A point that is shown on a scale, such as °C, uses that unit alone.
func (d *draft) ascending(t *Type, shown []Spelling) []Spelling {
	if i := slices.IndexFunc(shown, d.spellsDegree); i >= 0 && t.Difference != nil {
		return shown[i : i+1]
	}
	return slices.SortedStableFunc(slices.Values(shown), func(x, y Spelling) int { return x.Value.Number.Cmp(y.Value.Number) })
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

// usualDisplay returns those units of the standard type of this name that this database has too.
func (d *draft) usualDisplay(t *Type) (shown []Spelling) {
	if usual := d.usualType(t); usual != nil {
		for _, unit := range usual.Display[1:] {
			shown = d.appendUnit(shown, t, unit.Text)
		}
	}
	return shown
}

// appendUnit appends the unit that text stands for, if the database has it and it is a unit of t.
func (d *draft) appendUnit(shown []Spelling, t *Type, text string) []Spelling {
	value, uses, fault := d.DB.Evaluate(read.Literal(text))
	if fault != nil || value.Dim != t.Dim || value.Number.Sign() <= 0 {
		return shown
	}
	d.notePrefixed(uses)
	return append(shown, Spelling{Text: text, Value: value, Unit: d.DB.Lookup(text), Uses: uses})
}

// withPrefixes puts the database's prefixes for powers of 1000 on a type's one
// unit: symbols on a symbol, and words on a word.
func (d *draft) withPrefixes(t *Type, shown []Spelling) []Spelling {
	if len(shown) == 0 {
		shown = d.appendUnit(nil, t, d.DB.Format(t.Dim))
	}
	if len(shown) == 0 || shown[0].Unit == nil {
		return shown
	}
	unit := shown[0].Unit
	taken := map[int]bool{}
	for _, prefix := range d.MetricPrefixes() {
		text := prefix.Name.Value + unit.Name.Value
		match, _ := d.DB.Resolve(text)
		if prefix.Exponent%3 == 0 && !taken[prefix.Exponent] && prefix.Suits(unit) && match == (reduce.Match{Prefix: prefix.Entry, Unit: unit}) {
			shown, taken[prefix.Exponent] = d.appendUnit(shown, t, text), true
		}
	}
	return shown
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

// PrefixedIn returns the prefixed linear units in uses, with each prefix and unit replaced by its [Root].
func PrefixedIn(uses []*reduce.Entry) (matches []reduce.Match) {
	for i := 1; i < len(uses); i++ {
		if uses[i-1].Kind == read.Prefix && uses[i].Linear() {
			matches = append(matches, reduce.Match{Prefix: Root(uses[i-1]), Unit: Root(uses[i])})
		}
	}
	return matches
}

// canFollowNumber reports whether text reads back as one unit when it is written after a
// number. It does not if a part looks like another term, as in "2 m" or "ft + in".
func canFollowNumber(text string) bool {
	for i, word := range strings.Fields(text) {
		if expr.NumberLength(word) > 0 && (i > 0 || !strings.HasPrefix(word, "1/")) {
			return false
		}
	}
	return text != "" && len(text) <= expr.MaxName && !strings.ContainsAny(text, "+;") && text[0] != '-'
}
