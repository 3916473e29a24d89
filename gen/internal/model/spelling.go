package model

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// The directives for text that is read at run time. They do not change how units files are read.

// anyType is written in a directive, in place of a type's name, to mean every type.
const anyType = "*"

// AllSpellings returns all the text that the type has for units.
func (t *Type) AllSpellings() []Spelling {
	return t.withSystems(slices.Concat(t.Display, t.Spellings, t.Within))
}

// ShownUnits returns the units that t is printed in, under any system or none.
func (t *Type) ShownUnits() []Spelling { return t.withSystems(slices.Clone(t.Display)) }

func (t *Type) withSystems(units []Spelling) []Spelling {
	for _, system := range t.Systems {
		units = append(units, system.Units...)
	}
	return units
}

// A scope is where text has a meaning: in one type or in all, and as a whole unit or within a compound one.
// The directives alias, spelling, within and ambiguous differ mainly in their scope.
type scope struct {
	t        *Type // nil for all
	isWithin bool
}

// scopeNamed returns the scope of a type's name, or of *.
func (b *builder) scopeNamed(name read.Text, isWithin bool) (s scope, ok bool) {
	if name.Value != anyType {
		s.t = b.typeNamed(name)
	}
	s.isWithin = isWithin
	return s, s.t != nil || name.Value == anyType
}

// addMeaning gives text a meaning in a scope, in place of any that it had there.
func (b *builder) addMeaning(where scope, at read.Text, meaning Spelling) {
	var list *[]Spelling
	switch {
	case where.t != nil && where.isWithin:
		list = &where.t.Within
	case where.t != nil:
		list = &where.t.Spellings
	case where.isWithin:
		list = &b.Within
	case b.isFreeName(at, meaning.Text):
		list = &b.Aliases
	default:
		return
	}
	if i := slices.IndexFunc(*list, func(other Spelling) bool { return other.Text == meaning.Text }); i < 0 {
		*list = append(*list, meaning)
	} else {
		(*list)[i] = meaning
	}
}

func (b *builder) spellingDirective(name, pairs read.Text) {
	if t := b.typeNamed(name); t != nil {
		b.addPairs(scope{t: t}, t, pairs)
	}
}

func (b *builder) withinDirective(name, pairs read.Text) {
	if where, ok := b.scopeNamed(name, true); ok {
		b.addPairs(where, nil, pairs)
	}
}

// addPairs adds each TEXT=EXPRESSION, which must be a unit of the type t unless that is nil.
func (b *builder) addPairs(where scope, t *Type, pairs read.Text) {
	for _, pair := range pairs.Split(';') {
		text, unit, _ := pair.Cut('=')
		if unit.Empty() {
			b.refuse(pair, "expected TEXT=EXPRESSION")
		} else if spelling, ok := b.spelling(t, text, unit); ok {
			b.addMeaning(where, text, spelling)
		}
	}
}

// spelling returns text as a way to write unit, which must be a unit of t unless t is nil.
// A - before the text lets it take the unit's prefixes.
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
	case !canFollowNumber(s.Text):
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
			if alias, ok := b.spelling(nil, name, unit); ok {
				b.addMeaning(scope{}, name, alias)
			}
		}
	}
}

// isFreeName reports whether text is a legal name that no file defines, and if not says why.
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
	where, ok := b.scopeNamed(typeName, false)
	for _, name := range names.Words() {
		if ok && b.fitsTable(name) && b.fitsTable(reason) {
			b.addMeaning(where, name, Spelling{Text: name.Value, Reason: reason.String()})
		}
	}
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

// linearUnits evaluates units with ; between them. It returns nil if any is wrong.
func (b *builder) linearUnits(text read.Text) (units []Spelling) {
	for _, unit := range text.Split(';') {
		value, uses, ok := b.evaluate(unit)
		if ok && value.Number.Sign() <= 0 {
			b.refuse(unit, diag.Quote(unit.String())+" is no unit, since it is not above zero")
		}
		if !ok || value.Number.Sign() <= 0 {
			return nil
		}
		units = append(units, Spelling{Text: unit.String(), Value: value, Uses: uses})
	}
	return units
}

func (b *builder) safeDirective(_, _ read.Text) {
	b.Safe = append(b.Safe, b.linearUnits(b.directive.Args)...)
}

func (b *builder) mixedDirective(_, _ read.Text) {
	units := b.linearUnits(b.directive.Args)
	if len(units) == 1 {
		b.refuse(b.directive.Args, "expected two units or more, with ; between them")
	}
	for i := 1; i < len(units); i++ {
		if larger, smaller := units[i-1], units[i]; larger.Value.Dim != smaller.Value.Dim || larger.Value.Number.Cmp(smaller.Value.Number) <= 0 {
			b.refuse(b.directive.Args, diag.Quote(smaller.Text)+" is not a smaller unit of the kind of "+diag.Quote(larger.Text))
		} else {
			b.Mixed = append(b.Mixed, larger, smaller)
		}
	}
}

func (b *builder) markingDirective(_, _ read.Text) {
	for _, name := range b.directive.Args.Words() {
		if t := b.typeNamed(name); t != nil {
			t.ReadsMarkings = true
		}
	}
}
