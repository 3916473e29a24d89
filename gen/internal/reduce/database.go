// Package reduce evaluates every definition exactly, down to primitive units,
// and compiles the nonlinear ones.
//
// A definition that is wrong gets one diagnostic and is marked broken. Those that
// depend on it are marked broken too, without a diagnostic of their own.
package reduce

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A Database is the reduced definitions.
type Database struct {
	Dialect expr.Dialect
	// Entries are the definitions in force, in the order in which their names first appeared.
	Entries []*Entry
	// Primitives and Dimensionless are sorted by name, and so numbered.
	Primitives, Dimensionless []*Entry
	// Plain is the dimension of a plain number.
	Plain *expr.Dimension
	// Radian is the unit that the trigonometric functions work in, or nil.
	Radian *Entry

	units, prefixes, lists map[string]*Entry
	longestPrefix          [256]uint8 // by first byte
	dimensions             map[expr.Dimension]*expr.Dimension
	numbers                map[string]exact.Number
	order                  []*Entry // each after what it uses
	diags                  *diag.List
	unknown                unknownNames
	work, budget           int64
	ops                    int
	// Incomplete means that an include is missing, so an unknown name is no mistake of its own.
	Incomplete bool
}

// An Entry is a definition and what it reduces to.
type Entry struct {
	*read.Definition
	Value    Value     // of a unit or a prefix
	Divides  bool      // the prefix has a bare /, so it divides by its unit
	Function *Function // of a nonlinear unit; a synonym shares its target's
	Uses     []*Entry
	Alias    *Entry     // the unit or prefix that is the whole definition
	Minus    *read.Text // its first binary -
	Cause    *Entry     // nil, or the wrong definition that breaks this one; perhaps itself

	index            int
	forward, inverse node
}

// Broken reports whether the entry is unusable.
func (e *Entry) Broken() bool { return e.Cause != nil }

// Linear reports whether the entry is a unit with a value.
func (e *Entry) Linear() bool { return e.Kind == read.Unit || e.IsPrimitive() }

// IsPrimitive reports whether the entry is defined by ! or !dimensionless.
func (e *Entry) IsPrimitive() bool { return e.Kind == read.Primitive || e.Kind == read.Dimensionless }

// Label is the entry's name, with the - of a prefix.
func (e *Entry) Label() string {
	if e.Kind == read.Prefix {
		return e.Name.Value + "-"
	}
	return e.Name.Value
}

// A Value is a number times a product of primitive units. Within a database,
// equal dimensions are the same pointer.
type Value struct {
	Number exact.Number
	Dim    *expr.Dimension
}

// Equal reports whether v and w are the same quantity.
func (v Value) Equal(w Value) bool { return v.Dim == w.Dim && v.Number.Cmp(w.Number) == 0 }

// Reduce reduces the definitions of src.
func Reduce(src *read.Source, dialect expr.Dialect, diags *diag.List) *Database {
	db := &Database{
		Dialect:    dialect,
		units:      make(map[string]*Entry, len(src.Definitions)),
		prefixes:   map[string]*Entry{},
		lists:      map[string]*Entry{},
		dimensions: map[expr.Dimension]*expr.Dimension{},
		numbers:    map[string]exact.Number{},
		diags:      diags,
		budget:     baseBudget,
		Incomplete: src.Incomplete,
	}
	db.Plain = db.Intern(expr.Dimension{})
	for _, definition := range src.Definitions {
		db.declare(definition)
	}
	db.dropRefusedPowers()
	db.numberPrimitives()
	db.findRadian()
	db.reduceAll()
	if !db.Incomplete {
		db.unknown.report(db)
	}
	db.spreadBreakage()
	return db
}

func (db *Database) namespace(kind read.Kind) map[string]*Entry {
	switch kind {
	case read.Prefix:
		return db.prefixes
	case read.List:
		return db.lists
	}
	return db.units
}

func (db *Database) declare(definition *read.Definition) {
	name := definition.Name.Value
	entry := db.namespace(definition.Kind)[name]
	if entry == nil {
		entry = &Entry{index: len(db.Entries)}
		db.namespace(definition.Kind)[name] = entry
		db.Entries = append(db.Entries, entry)
	}
	entry.Definition = definition
	if definition.Kind == read.Prefix {
		db.longestPrefix[name[0]] = max(db.longestPrefix[name[0]], uint8(min(len(name), expr.MaxName)))
	}
}

// dropRefusedPowers forgets a name such as m2, whose definition was refused, so that it reads as a square.
func (db *Database) dropRefusedPowers() {
	for _, entry := range db.Entries {
		name := entry.Name.Value
		if !entry.Malformed || db.units[name] != entry || expr.NameProblem(name) == "" || !strings.ContainsAny(name[len(name)-1:], "23456789") {
			continue
		}
		if _, isUnit := db.Resolve(name[:len(name)-1]); isUnit {
			delete(db.units, name)
		}
	}
}

func (db *Database) numberPrimitives() {
	for _, entry := range db.Entries {
		switch entry.Kind {
		case read.Primitive:
			db.Primitives = append(db.Primitives, entry)
		case read.Dimensionless:
			db.Dimensionless = append(db.Dimensionless, entry)
		}
	}
	for group, entries := range [...][]*Entry{db.Primitives, db.Dimensionless} {
		slices.SortFunc(entries, func(a, b *Entry) int { return strings.Compare(a.Name.Value, b.Name.Value) })
		for i, entry := range entries {
			if i == int(expr.FirstDimensionless) {
				db.diags.Add(diag.Fatal, entry.Name.Pos(), "limit", "a database is limited to 32768 primitive units")
			}
			var dim expr.Dimension
			number := expr.Primitive(group)*expr.FirstDimensionless + expr.Primitive(i)%expr.FirstDimensionless
			_ = dim.Multiply([]expr.Term{{Primitive: number, Power: 1}}, 1) // one term is within the limits
			entry.Value = Value{exact.Int(1), db.Intern(dim)}
		}
	}
}

// findRadian takes the unit named radian, as GNU units does, or else a dimensionless rad.
func (db *Database) findRadian() {
	if radian := db.units["radian"]; radian != nil && radian.Linear() {
		db.Radian = radian
	} else if rad := db.units["rad"]; rad != nil && rad.Kind == read.Dimensionless {
		db.Radian = rad
	}
}

// Intern returns the database's pointer to dim.
func (db *Database) Intern(dim expr.Dimension) *expr.Dimension {
	known := db.dimensions[dim]
	if known == nil {
		known = new(dim)
		db.dimensions[dim] = known
	}
	return known
}

// Known returns the database's pointer to dim, or nil if nothing has that dimension.
func (db *Database) Known(dim *expr.Dimension) *expr.Dimension { return db.dimensions[*dim] }

// Primitive returns the entry of a primitive unit.
func (db *Database) Primitive(p expr.Primitive) *Entry {
	if p >= expr.FirstDimensionless {
		return db.Dimensionless[p-expr.FirstDimensionless]
	}
	return db.Primitives[p]
}

// Format writes a dimension in primitive units.
func (db *Database) Format(dim *expr.Dimension) string {
	return expr.FormatTerms(dim.Terms(), func(p expr.Primitive) string { return db.Primitive(p).Name.Value })
}

// Ordered returns the entries, each after those that it uses.
func (db *Database) Ordered() []*Entry { return db.order }

// Reject marks entries as broken, and all that depends on them.
func (db *Database) Reject(entries []*Entry) {
	for _, entry := range entries {
		entry.Cause = entry
	}
	db.spreadBreakage()
}

func (db *Database) spreadBreakage() {
	var queue []*Entry
	for _, entry := range db.Entries {
		if entry.Broken() {
			queue = append(queue, entry)
		}
	}
	if len(queue) == 0 {
		return
	}
	users := make([][]*Entry, len(db.Entries))
	for _, entry := range db.Entries {
		for _, used := range entry.Uses {
			users[used.index] = append(users[used.index], entry)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, user := range users[queue[0].index] {
			if !user.Broken() {
				user.Cause = queue[0].Cause
				queue = append(queue, user)
			}
		}
	}
}
