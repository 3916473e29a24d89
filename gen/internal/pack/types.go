package pack

import (
	"math"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/measure"
)

// typeRow returns a type's row, which is 0 for one that -only leaves out. An extension
// gets a row for a type of its base when it first needs one.
func (p *packer) typeRow(t *model.Type) uint16 {
	if _, known := p.TypeRows[t]; !known && t != nil && p.model.Base != nil {
		p.reserveType(t)
	}
	return p.TypeRows[t]
}

func (p *packer) reserveType(t *model.Type) {
	p.Types = append(p.Types, t)
	p.TypeRows[t] = uint16(p.fit("types", len(p.Types), math.MaxUint16))
}

// addTypes fills in the rows that are reserved, and those that they reserve in turn.
func (p *packer) addTypes() {
	for len(p.Table.Types) <= len(p.Types) {
		p.addType(p.Types[len(p.Table.Types)-1])
	}
}

func (p *packer) addType(t *model.Type) {
	noun := t.Noun
	if t.Former != "" {
		noun = "" // in a message, its dimension says more than its rare name
	}
	row := measure.Type{
		Noun:      p.span(noun),
		Dim:       p.dimension(t.Dim),
		Of:        p.typeRow(t.MadeFrom),
		Point:     t.Difference != nil,
		Absolute:  t.Absolute,
		Display:   p.spellings(t, t.Display),
		Spellings: p.spellings(t, t.Spellings),
		Parts:     p.parts(t.Within),
		Compass:   p.unitOf(t.Compass),
		Marked:    t.ReadsMarkings,
		Overrides: slices.ContainsFunc(t.Spellings, func(s model.Spelling) bool { return p.overrides(t, s) }),
	}
	p.Table.Types = append(p.Table.Types, row)
	for _, system := range t.Systems {
		if t.Package == "" || p.model.Base == nil {
			p.Table.Systems = append(p.Table.Systems, measure.System{Name: p.span(system.Name), Type: p.TypeRows[t], Display: p.spellings(t, system.Units)})
		}
	}
}

// parts adds second meanings of words inside a compound unit, which a table of names never reads.
func (p *packer) parts(parts []model.Spelling) measure.Rows {
	if p.Table.NamesOnly {
		return measure.Rows{}
	}
	return p.spellings(nil, parts)
}

// overrides reports whether a spelling of t is also the name of another unit of t.
func (p *packer) overrides(t *model.Type, s model.Spelling) bool {
	match, ok := p.db.Resolve(s.Text)
	if !ok || match.Broken() || match.Unit == nil || match.Unit.Function != nil || !p.model.TakesPrefix(match) {
		return p.reserved[s.Text]
	}
	value, err := p.db.ValueOf(match)
	return p.reserved[s.Text] || err == nil && value.Dim == t.Dim && (s.Reason != "" || !value.Equal(s.Value))
}

// spellings adds text for units of the type t, or of any if that is nil.
func (p *packer) spellings(t *model.Type, spellings []model.Spelling) measure.Rows {
	entries := make([]measure.Entry, len(spellings))
	for i, s := range spellings {
		meaning := p.model.SpelledMeaning(s)
		if p.Uses = append(p.Uses, s.Uses...); t != nil {
			meaning.Type = t.Amount()
		}
		// The type says whether it is a reading.
		meaning.Reading = false
		switch {
		case s.Reason != "":
			entries[i] = p.entry(s.Text, p.ambiguous(s.Reason))
		case t == nil:
			entries[i] = p.entry(s.Text, p.spelled(s)&^measure.EntryReading)
		default:
			entries[i] = p.entry(s.Text, p.meaning(meaning))
		}
	}
	return rows(&p.Table.Spellings, entries...)
}

func (p *packer) addCounts() {
	for _, c := range p.model.Counts {
		if c.Package != "" || c.Curve != nil {
			continue
		}
		row := measure.Count{Name: p.span(c.Name), Type: p.typeRow(c.Type), Step: p.unit(reduce.Value{Number: c.Step, Dim: c.Type.Dim})}
		if c.Offset.Sign() != 0 {
			row.Offset = p.unit(reduce.Value{Number: c.Offset, Dim: c.Type.Dim})
		}
		if c.Shown.Text != "" {
			row.Shown = p.entry(c.Shown.Text, measure.Entry(p.unit(c.Shown.Value)))
		}
		p.CountRows[c] = len(p.Table.Counts)
		p.Table.Counts = append(p.Table.Counts, row)
	}
}

// addConventions adds what is not about one name or one type. An extension's runtime finds the lists of its base too.
func (p *packer) addConventions() {
	m, c := p.model, &p.Table.Conventions
	c.Declared = m.HasPrefixRules
	c.Parts = p.parts(m.Added(func(m *model.Model) []model.Spelling { return m.Within }))
	c.Second, c.Turn = p.unitOf(m.Second), p.unitOf(m.Turn)
	if m.Turn != nil {
		c.Hertz = p.unitWith(m.Hertz.Value, measure.Unit{Type: p.TypeRows[m.TypeOf(m.Hertz)]})
		p.Uses = append(p.Uses, m.Hertz)
	}
	var inBase model.Conventions
	if m.Base != nil {
		inBase = m.Base.Conventions
	}
	if !p.Table.NamesOnly {
		for _, synonym := range m.Synonyms[min(len(inBase.Synonyms), len(m.Synonyms)):] {
			c.Synonyms = append(c.Synonyms, measure.Synonym{Word: p.span(synonym.Word), For: p.span(synonym.For)})
		}
		c.Safe = p.unitRows(m.Safe[min(len(inBase.Safe), len(m.Safe)):])
		c.Mixed = p.unitRows(m.Mixed[min(len(inBase.Mixed), len(m.Mixed)):])
	}
	for _, pair := range m.Reciprocals[min(len(inBase.Reciprocals), len(m.Reciprocals)):] {
		if row := (measure.Reciprocal{Type: p.typeRow(pair.Type), Inverse: p.typeRow(pair.Inverse), Above: p.dimension(pair.Above)}); row.Type != 0 && row.Inverse != 0 {
			c.Reciprocals = append(c.Reciprocals, row)
		}
	}
}

func (p *packer) unitRows(units []model.Spelling) (rows []uint32) {
	for _, unit := range units {
		rows, p.Uses = append(rows, p.unit(unit.Value)), append(p.Uses, unit.Uses...)
	}
	return rows
}

// unitOf returns the row for a linear unit's value, or 0 for nil.
func (p *packer) unitOf(entry *reduce.Entry) uint32 {
	if entry == nil {
		return 0
	}
	p.Uses = append(p.Uses, entry)
	return p.unit(entry.Value)
}
