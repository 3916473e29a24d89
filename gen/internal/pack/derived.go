package pack

import (
	"regexp"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

// The likeliest plural and prefixed names get entries of their own, so that they take one
// look-up like the rest. That changes speed, and never a meaning. They are:
//
//   - the plural of every plain word;
//   - the prefixed units that the database itself uses, in a definition or a directive,
//     under each of their spellings: km and kilometer;
//   - the quotients that types are shown in, such as km/h, if the database has conventions.

// addUnit enters a linear unit, and its plural.
func (p *packer) addUnit(name string, match reduce.Match, meaning measure.Entry) {
	if plural := likeliestPlural(name); !p.Table.NamesOnly && isPlainWord(name) && p.canDerive(plural, match) {
		p.addName(plural, meaning|measure.EntryDerived)
		if _, stored := p.spans[name]; !stored {
			p.spans[name] = p.spans[plural] - measure.Span(len(plural)-len(name)) // the same bytes, fewer of them
		}
	}
	p.addName(name, meaning)
}

// likeliestPlural picks one of the plurals that read. Which it picks changes only speed.
func likeliestPlural(name string) string {
	plurals := expr.Plurals(name)
	if strings.HasSuffix(name, "ch") || strings.HasSuffix(name, "sh") || strings.HasSuffix(name, "ss") {
		return plurals[1]
	}
	return plurals[0]
}

// isPlainWord reports whether a name is in lower case, and neither a symbol nor several words run together.
func isPlainWord(name string) bool {
	return len(name) >= len("foot") && len(name) <= len("centimeter") && !strings.ContainsFunc(name, func(r rune) bool { return r < 'a' || r > 'z' })
}

// canDerive reports, once, whether run-time text would read name as match.
func (p *packer) canDerive(name string, match reduce.Match) bool {
	found, _ := p.db.Resolve(name)
	if found != match || p.derived[name] || p.reserved[name] || p.model.Base != nil {
		return false
	}
	p.derived[name] = true
	return true
}

func (p *packer) addPrefixed() {
	used := map[reduce.Match]bool{}
	spellings := map[*reduce.Entry][]*reduce.Entry{}
	var order []reduce.Match
	note := func(matches []reduce.Match) {
		for _, match := range matches {
			if !used[match] {
				used[match], order = true, append(order, match)
			}
		}
	}
	note(p.model.Prefixed)
	for _, entry := range p.db.Entries {
		note(model.PrefixedIn(entry.Uses))
		isKept := entry.Kind == read.Prefix && !entry.Broken() || entry.Linear() && p.model.Keeps(entry)
		if name := entry.Name.Value; isKept && (isSymbol(entry) || isPlainWord(name)) && len(spellings[model.Root(entry)]) < mostSpellings {
			spellings[model.Root(entry)] = append(spellings[model.Root(entry)], entry)
		}
	}
	for _, root := range order {
		for _, prefix := range spellings[root.Prefix] {
			for _, unit := range spellings[root.Unit] {
				if isSymbol(prefix) == isSymbol(unit) {
					p.addOnePrefixed(reduce.Match{Prefix: prefix, Unit: unit})
				}
			}
		}
	}
}

// mostSpellings of one prefix or unit are combined: enough for micro, u and the two mu signs.
const mostSpellings = 5

func isSymbol(entry *reduce.Entry) bool { return len(entry.Name.Value) <= len("mol") }

func (p *packer) addOnePrefixed(match reduce.Match) {
	name, meaning := match.Prefix.Name.Value+match.Unit.Name.Value, p.model.MeaningOf(match.Unit)
	value, err := p.db.ValueOf(match)
	if err == nil && value.Number.Fits() && meaning.Scale == nil && p.model.TakesPrefix(match) && p.canDerive(name, match) {
		// Nothing takes a second prefix, so those traits are left out, and all spellings share a row.
		meaning.Value, meaning.Traits = value, meaning.Traits&measure.TraitCycles
		p.addUnit(name, match, p.meaning(meaning)|measure.EntryDerived|measure.EntryPrefixed)
	}
}

// simpleQuotient matches one name over another, which means the same to people and in an expression.
var simpleQuotient = regexp.MustCompile(`^\pL+(\^[23])?/\pL+(\^[23])?$`)

func (p *packer) addQuotients() {
	if !p.model.HasPrefixRules || p.model.Base != nil {
		return
	}
	for _, t := range p.model.Types {
		for _, s := range t.ShownUnits() {
			if t.Noun != "" && t.Difference == nil && simpleQuotient.MatchString(s.Text) && !p.derived[s.Text] {
				p.derived[s.Text] = true
				p.addName(s.Text, p.meaning(model.Meaning{Value: s.Value, Type: t})|measure.EntryDerived)
			}
		}
	}
}
