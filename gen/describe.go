package gen

import (
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
	"github.com/unitgen/unitgen/runtime/quantity"
)

// A Kind is what a definition defines.
type Kind string

// The kinds of definition.
const (
	Unit      Kind = "unit"
	Prefix    Kind = "prefix"
	Nonlinear Kind = "nonlinear unit"
	UnitList  Kind = "unit list"
)

// A Definition is a name that is in force.
type Definition struct {
	Name     string // a prefix's ends in -
	Kind     Kind
	Text     string // what the file says of it
	Position Position
	BrokenBy string // if it is unusable, the name whose definition is wrong; perhaps its own
}

func definition(entry *reduce.Entry) Definition {
	d := Definition{Name: diag.Printable(entry.Label()), Kind: Unit, Text: entry.Body.String(), Position: position(entry.Name.Pos())}
	switch {
	case entry.Kind == read.Prefix:
		d.Kind = Prefix
	case entry.Kind == read.List:
		d.Kind = UnitList
	case entry.Kind.Nonlinear():
		d.Kind = Nonlinear
	}
	if entry.Kind == read.Table && !entry.Malformed {
		d.Text = fmt.Sprintf("a table of %d points in %s", len(entry.Detail.Points), d.Text)
	} else if entry.Kind == read.Function && !entry.Malformed && !entry.Detail.Inverse.Empty() {
		d.Text += " ; " + entry.Detail.Inverse.String()
	}
	if d.Text = diag.Printable(d.Text); entry.Broken() {
		d.BrokenBy = diag.Printable(entry.Cause.Label())
	}
	return d
}

// Definitions yields the definitions in force, in the order in which their names first appear.
func (db *Database) Definitions() iter.Seq[Definition] {
	return func(yield func(Definition) bool) {
		for _, entry := range db.units.Entries {
			if !yield(definition(entry)) {
				return
			}
		}
	}
}

// Like returns the units, linear or not, that an expression converts to, or that are of the type of that name.
func (db *Database) Like(expression string) ([]Definition, error) {
	if t := db.model().TypeNamed(expression); t != nil {
		return db.unitsOf(t), nil
	}
	var dim *expr.Dimension
	if entry := db.units.Lookup(expression); entry != nil && !entry.Broken() {
		dim = model.DimensionOf(entry)
	}
	if dim == nil {
		value, _, fault := db.units.Evaluate(read.Literal(expression))
		if fault != nil {
			return nil, fmt.Errorf("%s: %w", diag.Quote(diag.Printable(expression)), fault.Err)
		}
		dim = value.Dim
	}
	var like []Definition
	for _, entry := range db.units.Entries {
		if other := model.DimensionOf(entry); !entry.Broken() && entry.Kind != read.Prefix && other != nil && expr.Conforms(dim.Terms(), other.Terms()) {
			like = append(like, definition(entry))
		}
	}
	return like, nil
}

func (db *Database) unitsOf(t *model.Type) (units []Definition) {
	for _, entry := range db.units.Entries {
		if entry.Broken() || entry.Kind == read.Prefix || model.DimensionOf(entry) != t.Dim {
			continue
		}
		if own := db.model().TypeOf(entry); own == nil || own == t || own == t.Amount() {
			units = append(units, definition(entry))
		}
	}
	return units
}

// A Reading is what a unit's text comes to when a person types it.
type Reading struct {
	Type  string // the type whose Parse function reads it so, or "" where nothing settles it
	Value string // one of the unit; "" if it is refused
	Err   error  // why it is refused
}

// Readings says how run-time text is read, which is not always as a file's is. It gives the
// reading with no type, and then that of each type that takes the text or finds it ambiguous.
// It gives none for a name that everywhere means just what it does in a file.
func (db *Database) Readings(text string) ([]Reading, error) {
	packed, err := db.packWhole()
	if err != nil {
		return nil, err
	}
	table := &packed.Table
	q, alone := table.Eval(text)
	readings := []Reading{{Err: alone}}
	if alone == nil {
		readings[0].Value = q.String()
	}
	dim, asInFile := db.readsAsInFile(table, text)
	for _, t := range packed.Types {
		row := int(packed.TypeRows[t])
		x, err := table.New(row, 1, text)
		if err != nil && strings.ContainsAny(text, "0123456789") && !errors.Is(err, quantity.ErrAmbiguous) {
			x, err = table.Parse(row, text)
		}
		if err == nil {
			asInFile = asInFile && t.Dim == dim
			readings = append(readings, Reading{Type: t.Name, Value: table.Format(row, x)})
		} else if errors.Is(err, quantity.ErrAmbiguous) && (!errors.Is(alone, quantity.ErrAmbiguous) || len(quantity.Choices(err)) > 0) {
			readings, asInFile = append(readings, Reading{Type: t.Name, Err: err}), false
		}
	}
	if asInFile {
		return nil, nil
	}
	return readings, nil
}

// readsAsInFile reports whether a name that files can use has that value in run-time text, and returns its dimension.
func (db *Database) readsAsInFile(table *measure.Table, name string) (*expr.Dimension, bool) {
	match, ok := db.find(expr.Compose(name))
	switch {
	case !ok:
		return nil, false
	case match.Broken() || match.Unit == nil || !match.Unit.Linear():
		return model.DimensionOf(match.Entries()[0]), true
	}
	value, err := db.units.ValueOf(match)
	if err != nil {
		return nil, false
	}
	x, err := table.Convert(1, name, db.units.Format(value.Dim))
	return value.Dim, err == nil && x == value.Number.Float64()
}

// An Explanation says what a name means.
type Explanation struct {
	Prefix, Unit string // how the name was read; either may be ""
	Plural       bool
	Steps        []Step // each definition that it rests on, once, down to primitive units

	Value string // in primitive units; "" unless it is a sound unit or prefix
	Exact bool   // nothing was rounded on the way to Value

	// GoName is its identifier, or for a prefixed unit without one a product of
	// two. GoType is its type, or "" for a plain number.
	GoName, GoType string
}

// A Step is a definition that another rests on.
type Step struct {
	Definition
	Depth int // 0 for the name's own
}

// Explain says how a name is read and what it comes to.
func (db *Database) Explain(name string) (Explanation, error) {
	match, ok := db.find(expr.Compose(name))
	if !ok {
		return Explanation{}, errors.New("unknown unit " + diag.Quote(diag.Printable(name)) + diag.Hint(db.units.Suggest(name)))
	}
	e := Explanation{Steps: steps(match.Entries())}
	if match.Prefix != nil {
		e.Prefix = match.Prefix.Name.Value
	}
	if match.Unit != nil {
		e.Unit = match.Unit.Name.Value
	}
	e.Plural = strings.TrimSuffix(expr.Compose(name), "-") != e.Prefix+e.Unit
	if match.Broken() || match.Unit != nil && match.Unit.Kind == read.List {
		return e, nil
	}
	m := db.model()
	if e.GoName = m.GoName(match); e.GoName == "" && e.Prefix != "" && e.Unit != "" {
		if e.GoName = m.PrefixedName(match); e.GoName == "" && !match.Prefix.Divides && match.Prefix.Value.Dim == db.units.Plain {
			e.GoName = m.GoName(reduce.Match{Prefix: model.Root(match.Prefix)}) + " * " + m.GoName(reduce.Match{Unit: match.Unit})
		}
	}
	if entries := match.Entries(); m.TypeOf(entries[len(entries)-1]) != nil {
		e.GoType = m.TypeOf(entries[len(entries)-1]).Name
	}
	if match.Unit != nil && match.Unit.Function != nil {
		return e, nil
	}
	value, err := db.units.ValueOf(match)
	if err != nil {
		return Explanation{}, err
	}
	if e.Value, e.Exact = value.Number.String(), value.Number.Exact(); value.Dim != db.units.Plain {
		e.Value += " " + db.units.Format(value.Dim)
	}
	return e, nil
}

func (db *Database) find(name string) (reduce.Match, bool) {
	if bare, ok := strings.CutSuffix(name, "-"); ok {
		prefix := db.units.LookupPrefix(bare)
		return reduce.Match{Prefix: prefix}, prefix != nil
	}
	if list := db.units.LookupList(name); list != nil && db.units.Lookup(name) == nil {
		return reduce.Match{Unit: list}, true
	}
	return db.units.Resolve(name)
}

// steps walks down from entries, depth first.
func steps(entries []*reduce.Entry) []Step {
	type visit struct {
		entry *reduce.Entry
		depth int
	}
	var all []Step
	var stack []visit
	push := func(entries []*reduce.Entry, depth int) {
		for i := len(entries) - 1; i >= 0; i-- {
			stack = append(stack, visit{entries[i], depth})
		}
	}
	seen := map[*reduce.Entry]bool{}
	for push(entries, 0); len(stack) > 0; {
		v := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; !seen[v.entry] {
			seen[v.entry] = true
			all = append(all, Step{definition(v.entry), v.depth})
			push(v.entry.Uses, v.depth+1)
		}
	}
	return all
}
