package model

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// The directives for text that people write and files do not.

// anyType stands in a directive for no type in particular.
const anyType = "*"

// AllSpellings returns all the text that the type has for units.
func (t *Type) AllSpellings() []Spelling {
	all := slices.Concat(t.Display, t.Spellings, t.Parts)
	for _, system := range t.Systems {
		all = append(all, system.Units...)
	}
	return all
}

// put adds s to a list, in place of an earlier one with its text.
func (b *builder) put(list *[]Spelling, s Spelling) {
	if i := slices.IndexFunc(*list, func(other Spelling) bool { return other.Text == s.Text }); i < 0 {
		*list = append(*list, s)
	} else {
		(*list)[i] = s
	}
}

func (b *builder) spellingDirective(name, pairs read.Text) {
	if t := b.typeNamed(name); t != nil {
		b.addPairs(&t.Spellings, t, pairs)
	}
}

func (b *builder) withinDirective(name, pairs read.Text) {
	if name.Value == anyType {
		b.addPairs(&b.Parts, nil, pairs)
	} else if t := b.typeNamed(name); t != nil {
		b.addPairs(&t.Parts, nil, pairs)
	}
}

func (b *builder) addPairs(list *[]Spelling, t *Type, pairs read.Text) {
	for _, pair := range pairs.Split(';') {
		text, unit, _ := pair.Cut('=')
		if unit.Empty() {
			b.refuse(pair, "expected TEXT=EXPRESSION")
		} else if spelling, ok := b.spelling(t, text, unit); ok {
			b.put(list, spelling)
		}
	}
}

// spelling checks that text can follow a number and stand for unit, in the type t unless that is nil.
func (b *builder) spelling(t *Type, text, unit read.Text) (Spelling, bool) {
	value, uses, ok := b.evaluate(unit)
	s := Spelling{Text: text.String(), Value: value, Unit: b.DB.Lookup(unit.Value), Uses: uses}
	if s.Unit != nil {
		s.Text, s.Prefixed = strings.CutPrefix(s.Text, "-")
	}
	switch {
	case !ok || t != nil && !b.isOfType(value, t, unit):
	case t != nil && value.Number.Sign() <= 0:
		b.refuse(unit, diag.Quote(unit.String())+" is no unit of "+t.Name+", since it is not above zero")
	case !followsNumber(s.Text):
		b.refuse(text, diag.Quote(text.String())+" would not read back after a number")
	default:
		b.notePrefixed(uses)
		return s, true
	}
	return Spelling{}, false
}

// aliasDirective declares names for run-time text. One without =EXPRESSION means what it would in a file.
func (b *builder) aliasDirective(_, _ read.Text) {
	for _, pair := range b.directive.Args.Split(';') {
		names, unit, explicit := pair.Cut('=')
		for _, name := range names.Words() {
			if !explicit {
				unit = name
			}
			if alias, ok := b.spelling(nil, name, unit); ok && b.isFreeName(name, alias.Text) {
				b.put(&b.Aliases, alias)
			}
		}
	}
}

// isFreeName reports whether the table can have an entry for text, and if not says why.
func (b *builder) isFreeName(at read.Text, text string) bool {
	problem := expr.NameProblem(text)
	if b.DB.Lookup(text) != nil {
		problem = "a file defines it"
	}
	if problem != "" {
		b.refuse(at, diag.Quote(text)+" cannot be a name for people's text: "+problem)
	}
	return problem == ""
}

func (b *builder) ambiguousDirective(typeName, rest read.Text) {
	names, reason, _ := rest.Cut(';')
	if reason.Empty() {
		b.refuse(rest, "expected TEXT...; REASON")
		return
	}
	list := &b.Aliases
	if typeName.Value != anyType {
		t := b.typeNamed(typeName)
		if t == nil {
			return
		}
		list = &t.Spellings
	}
	for _, name := range names.Words() {
		if b.fitsTable(name) && b.fitsTable(reason) && (list != &b.Aliases || b.isFreeName(name, name.Value)) {
			b.put(list, Spelling{Text: name.Value, Reason: reason.String()})
		}
	}
}

func (b *builder) fitsTable(text read.Text) bool {
	if len(text.Value) > expr.MaxName {
		b.refuse(text, "this text is limited to 255 bytes")
	}
	return len(text.Value) <= expr.MaxName
}

func (b *builder) synonymDirective(_, _ read.Text) {
	for _, pair := range b.directive.Args.Words() {
		if word, meaning, _ := pair.Cut('='); word.Empty() || meaning.Empty() {
			b.refuse(pair, "expected WORD=WORD")
		} else if b.fitsTable(pair) {
			b.Synonyms = append(b.Synonyms, Synonym{word.Value, meaning.Value})
		}
	}
}
