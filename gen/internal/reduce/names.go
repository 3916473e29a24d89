package reduce

import (
	"fmt"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A Match is how a name was read. Either entry may be nil.
type Match struct{ Prefix, Unit *Entry }

// Entries returns those of the match that are not nil.
func (m Match) Entries() []*Entry {
	switch {
	case m.Prefix == nil:
		return []*Entry{m.Unit}
	case m.Unit == nil:
		return []*Entry{m.Prefix}
	}
	return []*Entry{m.Prefix, m.Unit}
}

// Broken reports whether either entry is.
func (m Match) Broken() bool {
	return m.Prefix != nil && m.Prefix.Broken() || m.Unit != nil && m.Unit.Broken()
}

// Lookup returns the unit or nonlinear unit defined under exactly this name, or nil.
func (db *Database) Lookup(name string) *Entry { return db.units[name] }

// LookupList returns the unit list of this name, or nil.
func (db *Database) LookupList(name string) *Entry { return db.lists[name] }

// LookupPrefix returns the prefix of this name, or nil.
func (db *Database) LookupPrefix(name string) *Entry { return db.prefixes[name] }

// Resolve reads a name as a unit, a nonlinear unit, a plural or a prefixed unit.
func (db *Database) Resolve(name string) (Match, bool) { return db.ResolveAmong(name, nil) }

// ResolveAmong is Resolve as if there were only the units that keep accepts.
func (db *Database) ResolveAmong(name string, keep func(*Entry) bool) (Match, bool) {
	if entry := db.units[name]; entry != nil && (keep == nil || keep(entry)) {
		return Match{Unit: entry}, true
	}
	found, ok := expr.Resolve(&names{db, keep}, name)
	var match Match
	if ok && found.Prefix != expr.None {
		match.Prefix = db.Entries[found.Prefix]
	}
	if ok && found.Unit != expr.None {
		match.Unit = db.Entries[found.Unit]
	}
	return match, ok
}

// ValueOf returns the value of a match that is linear and not broken.
func (db *Database) ValueOf(m Match) (Value, error) {
	switch {
	case m.Prefix == nil:
		return m.Unit.Value, nil
	case m.Unit == nil:
		return m.Prefix.Value, nil
	}
	code := expr.Multiply
	if m.Prefix.Divides {
		code = expr.Divide
	}
	product, err := db.multiply(code, operand{Value: m.Prefix.Value}, operand{Value: m.Unit.Value})
	return product.Value, err
}

// names shows a database to package expr.
type names struct {
	db   *Database
	keep func(*Entry) bool
}

func (n *names) Unit(stem, ending string) int {
	if entry := n.db.units[stem+ending]; entry != nil && !entry.Kind.Nonlinear() && (n.keep == nil || n.keep(entry)) {
		return entry.index
	}
	return expr.None
}

func (n *names) Prefix(stem, ending string) (prefix, length int) {
	name := stem + ending
	if name == "" {
		return expr.None, 0
	}
	for length = min(len(name), int(n.db.longestPrefix[name[0]])); length > 0; length-- {
		if entry := n.db.prefixes[name[:length]]; entry != nil {
			return entry.index, length
		}
	}
	return expr.None, 0
}

// A scope is the names of a database, behind the parameters of one function.
type scope struct {
	db     *Database
	params []string
}

func (s *scope) Class(name string) expr.Class {
	for _, param := range s.params {
		if param == name {
			return expr.Linear
		}
	}
	switch entry := s.db.units[name]; {
	case entry == nil:
		return expr.Undefined
	case entry.Kind.Nonlinear():
		return expr.Nonlinear
	}
	return expr.Linear
}

// Suggest returns the name most like an unknown one, or "".
func (db *Database) Suggest(unknown string) string { return db.suggest(unknown, nil) }

func (db *Database) suggest(unknown string, except *Entry) string {
	closest := func(typed string) string {
		return expr.Closest(typed, func(yield func(string) bool) {
			for _, entry := range db.Entries {
				if entry != except && entry.Kind != read.List && !entry.Malformed && !yield(entry.Name.Value) {
					return
				}
			}
		})
	}
	best := closest(unknown)
	if singular, ok := strings.CutSuffix(unknown, "s"); ok && best == "" {
		best = closest(singular)
	}
	if _, length := (&names{db: db}).Prefix(unknown, ""); best == "" && length > 2 {
		if unit := closest(unknown[length:]); unit != "" {
			best = unknown[:length] + unit
		}
	}
	return best
}

// unknownNames gathers the uses of each undefined name, which are one mistake.
type unknownNames struct {
	order []string
	uses  map[string][]unknownUse
}

type unknownUse struct {
	at read.Text
	in *Entry
}

func (u *unknownNames) add(name read.Text, in *Entry) {
	if u.uses == nil {
		u.uses = map[string][]unknownUse{}
	}
	if u.uses[name.Value] == nil {
		u.order = append(u.order, name.Value)
	}
	u.uses[name.Value] = append(u.uses[name.Value], unknownUse{name, in})
}

func (u *unknownNames) report(db *Database) {
	const comparisons, mostPlaces = 3_000_000, 5
	if db.diags.Count(diag.Fatal) > 0 {
		return
	}
	for i, name := range u.order {
		uses := u.uses[name]
		message := "unknown unit " + diag.Quote(name)
		if name == `\` {
			message = `a \ continues a line only as its last character`
		}
		var others []string
		for _, use := range uses[1:min(len(uses), 1+mostPlaces)] {
			others = append(others, use.at.Pos().String())
		}
		if more := len(uses) - 1 - mostPlaces; more > 0 {
			others = append(others, fmt.Sprintf("and %d more", more))
		}
		if len(others) > 0 {
			message += " (also at " + strings.Join(others, ", ") + ")"
		}
		// Each suggestion reads every name, so only so many are made.
		if i*len(db.Entries) < comparisons {
			message += diag.Hint(db.suggest(name, uses[0].in))
		}
		db.diags.Error(uses[0].at.Pos(), "unknown-unit", message)
	}
}

// Match returns the entry as its own name is read.
func (e *Entry) Match() Match {
	if e.Kind == read.Prefix {
		return Match{Prefix: e}
	}
	return Match{Unit: e}
}

// Same returns the entry that has the name of another database's, or nil.
func (db *Database) Same(other *Entry) *Entry { return db.namespace(other.Kind)[other.Name.Value] }
