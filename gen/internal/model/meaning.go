package model

import (
	"fmt"

	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A Meaning is all that the table says of a linear unit.
type Meaning struct {
	Value   reduce.Value
	Type    *Type
	Scale   *reduce.Entry // the scale that it is the degree of, or nil
	Reading bool
	Traits  measure.Traits
}

// MeaningOf returns the meaning of a linear unit or a prefix.
func (m *Model) MeaningOf(entry *reduce.Entry) Meaning {
	if entry.Kind == read.Prefix {
		return Meaning{Value: entry.Value, Traits: m.traits[entry]}
	}
	return Meaning{entry.Value, m.TypeOf(entry), m.degrees[entry], m.readings[entry], m.traits[entry]}
}

// SpelledMeaning returns the meaning of text that people write.
func (m *Model) SpelledMeaning(s Spelling) Meaning {
	meaning := Meaning{Value: s.Value, Type: m.Default(s.Value.Dim)}
	if s.Unit != nil {
		meaning = m.MeaningOf(s.Unit)
	} else if len(s.Uses) == 2 && s.Uses[0].Kind == read.Prefix && s.Uses[1].Value.Dim == s.Value.Dim {
		meaning.Type, meaning.Traits = m.TypeOf(s.Uses[1]), m.traits[s.Uses[1]]
	}
	// A spelling takes no prefix unless its directive asks for that.
	switch {
	case !s.Prefixed:
		meaning.Traits = meaning.Traits&measure.TraitCycles | measure.TraitRestricted
	case meaning.Traits&measure.TraitRestricted == 0:
		meaning.Traits |= measure.TraitGroups
	}
	return meaning
}

// describe returns a meaning as text, by which it can be compared with one from another model.
func (m *Model) describe(meaning Meaning) string {
	if meaning.Value.Dim == nil {
		return ""
	}
	typeName, scale := "", ""
	if meaning.Type != nil {
		typeName = meaning.Type.Name
	}
	if meaning.Scale != nil {
		// A scale that an extension has changed must not compare equal to the base's.
		scale = fmt.Sprint(meaning.Scale.Label(), m.changed[meaning.Scale] && m.Base != nil && !m.isBase)
	}
	hi, lo := meaning.Value.Number.Split()
	return fmt.Sprint(hi, lo, m.DB.Format(meaning.Value.Dim), typeName, scale, meaning.Reading, meaning.Traits)
}

func (m *Model) describeSpellings(spellings ...Spelling) (text string) {
	for _, s := range spellings {
		text += fmt.Sprintln(s.Text, s.Reason, m.describe(m.SpelledMeaning(s)))
	}
	return text
}
