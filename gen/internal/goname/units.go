package goname

import (
	"slices"
	"unicode/utf8"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// A Choice is an identifier that #unitgen:name asks for.
type Choice struct {
	Identifier read.Text
	Unit       string
	Match      reduce.Match
}

// A Declaration is an identifier to declare, and the unit that it is for.
type Declaration struct {
	Identifier, Unit string
	Match            reduce.Match
}

// Claim returns the identifier that an entry would like, or "". A prefix's symbol
// makes no claim, or k- would cost the kelvin its K.
func Claim(entry *reduce.Entry) string {
	if entry.Kind == read.List || entry.Kind == read.Prefix && utf8.RuneCountInString(entry.Name.Value) <= 2 {
		return ""
	}
	return plain(entry.Name.Value)
}

// NameUnits gives each of entries an identifier. Two rules outrank the plain name:
// an identifier never reads as another unit, and a new definition never changes
// what an identifier means. So a name that two units want goes to neither.
func (n *Namer) NameUnits(entries []*reduce.Entry, choices []Choice) []Declaration {
	granted := n.grant(choices)
	declarations := n.nameEntries(entries)
	for _, choice := range granted {
		if choice.Match.Prefix != nil && choice.Match.Unit != nil {
			declarations = append(declarations, Declaration{choice.Identifier.Value, choice.Unit, choice.Match})
		}
	}
	return declarations
}

func (n *Namer) nameEntries(entries []*reduce.Entry) (declarations []Declaration) {
	claims := make([]string, len(entries))
	firstClaim, disputed := make(map[string]reduce.Match, len(entries)), map[string]bool{}
	for i, entry := range entries {
		claims[i] = Claim(entry)
		if first, claimed := firstClaim[claims[i]]; !claimed {
			firstClaim[claims[i]] = entry.Match()
		} else if claims[i] != "" && !n.same(first, entry.Match()) {
			disputed[claims[i]] = true
		}
	}
	for i, entry := range entries {
		if entry.Broken() || entry.Kind == read.List || entry.Function != nil && entry.Function.Dim == nil {
			continue
		}
		name, match := claims[i], entry.Match()
		switch owner, owned := n.owners[name]; {
		case n.names[match] != "":
			name = n.names[match]
		case owned && n.same(owner, match):
			n.names[match] = name
			continue
		case owned || name == "" || disputed[name] || n.obstacle(name, match) != "":
			name = n.escaped(entry)
		default:
			n.owners[name] = match
		}
		n.names[match] = name
		declarations = append(declarations, Declaration{name, entry.Label(), match})
	}
	return declarations
}

// grant gives out the names of directives, and returns those that it could.
func (n *Namer) grant(choices []Choice) (granted []Choice) {
	for _, choice := range choices {
		name := choice.Identifier.Value
		owner, owned := n.owners[name]
		if owned && owner == choice.Match {
			continue
		}
		problem := n.obstacle(name, choice.Match)
		if owned {
			problem = "another unit has that name"
		} else if n.names[choice.Match] != "" {
			problem = "the unit is named " + n.names[choice.Match] + " already"
		}
		if problem != "" {
			n.diags.Warn(choice.Identifier.Pos(), "directive", diag.Quote(name)+" cannot name "+diag.Quote(choice.Unit)+": "+problem)
			continue
		}
		n.owners[name], n.names[choice.Match] = choice.Match, name
		granted = append(granted, choice)
	}
	return granted
}

// obstacle says why a unit cannot have an identifier, whoever else wants it.
func (n *Namer) obstacle(name string, match reduce.Match) string {
	if n.withholds(name) || match.Unit != nil && match.Unit.Function != nil && slices.Contains(methods, name) {
		return "the generated package uses that name already"
	}
	if other, ok := n.db.ResolveAmong(name, n.sees); ok && !n.same(other, match) {
		return "it reads as another unit"
	}
	return ""
}

func (n *Namer) escaped(entry *reduce.Entry) string {
	class := "U"
	if entry.Kind == read.Prefix {
		class = "P"
	}
	name := escape(class, entry.Name.Value)
	if n.obstacle(name, entry.Match()) != "" {
		name += "_" // no unit's name ends so
	}
	return name
}

// ReserveConstant gives a name to a constant that a directive defines, or says why it cannot.
func (n *Namer) ReserveConstant(name string, value reduce.Value) (problem string) {
	if _, owned := n.owners[name]; owned || n.withholds(name) {
		return "the generated package uses that name already"
	}
	if other, ok := n.db.Resolve(name); ok {
		if other.Broken() || other.Unit != nil && other.Unit.Function != nil {
			return "it reads as another unit"
		}
		if otherValue, err := n.db.ValueOf(other); err != nil || !otherValue.Equal(value) {
			return "it reads as another unit"
		}
	}
	if problem = Problem(name); problem == "" {
		n.owners[name] = reduce.Match{}
	}
	return problem
}
