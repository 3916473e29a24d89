package pack

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

func (p *packer) addNames() {
	var prefixes []*reduce.Entry
	shadows := newShadows(p.model, p.Table.NamesOnly)
	for _, entry := range p.db.Entries {
		name := entry.Name.Value
		switch {
		case len(name) > expr.MaxName || !p.model.Adds(entry) || p.db.Same(entry) != entry:
		case entry.Kind == read.Prefix:
			prefixes = append(prefixes, entry)
		case entry.Kind == read.List:
			if p.model.Keeps(entry) {
				p.addList(entry)
			}
		case entry.Broken():
			p.addName(name, measure.EntryOmitted)
		case !p.model.Keeps(entry):
			if shadows.couldBeMisread(name) {
				p.addName(name, p.omitted(p.model.MeaningOf(entry)))
			}
		case entry.Function != nil && !p.needs(entry.Function):
			p.addName(name, measure.EntryFunction)
		case entry.Function != nil:
			p.addName(name, measure.EntryFunction|measure.Entry(p.functionRow(entry.Function)))
		default:
			p.addUnit(name, entry.Match(), p.meaning(p.model.MeaningOf(entry)))
		}
	}
	for _, alias := range p.model.Added(func(m *model.Model) []model.Spelling { return m.Aliases }) {
		if p.keepsAll(alias.Uses) && (alias.Reason == "" || !p.model.IsSubset()) || shadows.couldBeMisread(alias.Text) {
			p.addName(alias.Text, p.spelled(alias)|measure.EntryAlias)
		}
	}
	p.addPrefixes(prefixes)
	if p.Table.NamesOnly {
		p.addWritten()
		return
	}
	p.addPrefixed()
	p.addQuotients()
}

func (p *packer) addName(name string, meaning measure.Entry) {
	p.entries = append(p.entries, p.entry(name, meaning))
}

func (p *packer) keepsAll(entries []*reduce.Entry) bool {
	return !slices.ContainsFunc(entries, func(e *reduce.Entry) bool { return e.Kind != read.Prefix && !p.model.Keeps(e) })
}

// meaning returns an entry without its name.
func (p *packer) meaning(m model.Meaning) measure.Entry {
	unit := measure.Unit{Type: p.typeRow(m.Type), Traits: m.Traits}
	if m.Scale != nil {
		unit.Scale = uint16(p.functionRow(m.Scale.Function))
	}
	entry := measure.Entry(p.unitWith(m.Value, unit))
	if m.Reading {
		entry |= measure.EntryReading
	}
	return entry
}

// omitted returns the meaning of a name that -only leaves out. With its value, the
// runtime can tell whether the whole package would have read the name at all.
func (p *packer) omitted(m model.Meaning) measure.Entry {
	if m.Scale != nil || p.Table.NamesOnly {
		return measure.EntryOmitted
	}
	return p.meaning(m) | measure.EntryOmitted
}

// spelled returns the meaning of text that people write, where it is for no one type.
func (p *packer) spelled(s model.Spelling) measure.Entry {
	p.Uses = append(p.Uses, s.Uses...)
	switch {
	case s.Reason != "":
		return p.ambiguous(s.Reason)
	case !p.keepsAll(s.Uses):
		return p.omitted(p.model.SpelledMeaning(s))
	}
	return p.meaning(p.model.SpelledMeaning(s))
}

func (p *packer) ambiguous(reason string) measure.Entry {
	reasons := &p.Table.Conventions.Reasons
	row := slices.Index(*reasons, p.span(reason))
	if row < 0 {
		row, *reasons = len(*reasons), append(*reasons, p.span(reason))
	}
	return measure.EntryAmbiguous | measure.Entry(row)
}

// addPrefixes keeps every prefix, as leaving one out would let a shorter one match.
func (p *packer) addPrefixes(prefixes []*reduce.Entry) {
	slices.SortFunc(prefixes, func(a, b *reduce.Entry) int { return strings.Compare(a.Name.Value, b.Name.Value) })
	for _, prefix := range prefixes {
		meaning := measure.EntryOmitted
		if !prefix.Broken() {
			meaning = p.meaning(p.model.MeaningOf(prefix))
		}
		if prefix.Divides {
			meaning |= measure.EntryDivides
		}
		p.Table.Prefixes = append(p.Table.Prefixes, p.entry(prefix.Name.Value, meaning))
	}
	const fewPrefixes = 8 // these are searched as fast without an index
	if len(prefixes) <= fewPrefixes || len(prefixes) > 1<<16-1 {
		return
	}
	for letter, end := byte('A'), 0; letter <= 'z'; letter++ {
		for end < len(prefixes) && prefixes[end].Name.Value[0] <= letter {
			end++
		}
		p.Table.PrefixEnds = append(p.Table.PrefixEnds, uint16(end))
	}
}
