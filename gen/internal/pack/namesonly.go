package pack

import (
	"math"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/measure"
)

// Names packs a model for -table=names. Beside the names, it has an entry for each compound unit
// that the package writes. It has no index, nothing resolved in advance, and no function but the scales.
func Names(m *model.Model) (*Packed, error) {
	full, err := Pack(m)
	if err != nil {
		return nil, err
	}
	p := newPacker(m.DB)
	p.Table.NamesOnly = true
	if _, err := p.pack(m); err != nil {
		return nil, err
	}
	p.findRotation()
	p.withdrawMisread(&full.Table)
	return p.Packed, nil
}

// needs reports whether the table is to compute a nonlinear unit.
func (p *packer) needs(fn *reduce.Function) bool { return !p.Table.NamesOnly || fn.Scale != nil }

// addWritten enters the units that values are written in, and that are no name: km/h, kg/m^3.
func (p *packer) addWritten() {
	add := func(s model.Spelling, t *model.Type) {
		if _, isName := p.db.Resolve(s.Text); s.Text == "" || isName || p.reserved[s.Text] || p.derived[s.Text] {
			return
		}
		p.derived[s.Text] = true
		p.addName(s.Text, p.meaning(p.writtenMeaning(s, t))|measure.EntryDerived)
	}
	for _, t := range p.model.Types {
		for _, s := range t.ShownUnits() {
			add(s, t.Amount())
		}
	}
	for _, c := range p.model.Counts {
		add(c.Shown, c.Type.Amount())
	}
}

// writtenMeaning is that of a compound unit, which counts cycles if a name in it does.
func (p *packer) writtenMeaning(s model.Spelling, t *model.Type) model.Meaning {
	meaning := model.Meaning{Value: s.Value, Type: t}
	for _, entry := range s.Uses {
		meaning.Traits |= p.model.MeaningOf(entry).Traits & measure.TraitCycles
	}
	return meaning
}

// findRotation notes the dimension of a turn a second, if any unit has it.
func (p *packer) findRotation() {
	if p.model.Turn == nil {
		return
	}
	rotation := *p.model.Hertz.Value.Dim
	_ = rotation.Multiply(p.model.Turn.Value.Dim.Terms(), 1) // the model has done the same
	p.Table.Conventions.Rotation = uint16(max(0, slices.IndexFunc(p.Table.Dimensions, func(rows measure.Rows) bool {
		return slices.Equal(p.Table.Terms[rows.Start:rows.End], rotation.Terms())
	})))
}

// withdrawMisread refuses each compound unit that the full table converts otherwise. Such text
// has one entry here, but there it is read word by word, and a database can give words any meaning.
func (p *packer) withdrawMisread(full *measure.Table) {
	t := &p.Table
	agrees := func(from, to string) bool {
		const sample = 1.5
		got, refusal := t.ByName().Convert(sample, from, to)
		if refusal != nil {
			return true
		}
		want, err := full.Convert(sample, from, to)
		return err == nil && math.Float64bits(got) == math.Float64bits(want)
	}
	partners := map[uint16][]string{}
	for _, typ := range t.Types[1:] {
		partners[typ.Dim] = append(partners[typ.Dim], NameOf(t.Text, t.Spellings[typ.Display.Start]))
	}
	for i, entry := range t.Entries {
		if entry&measure.EntryDerived == 0 {
			continue
		}
		text := NameOf(t.Text, entry)
		if slices.ContainsFunc(partners[t.Units[entry&measure.EntryRow].Dim], func(other string) bool {
			return !agrees(text, other) || !agrees(other, text)
		}) {
			t.Entries[i] |= measure.EntryOmitted
		}
	}
}
