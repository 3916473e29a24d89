// Package model decides what a generated package declares: its types, the Go
// name of each unit, and how each type is printed. It carries out the
// #unitgen: directives.
package model

import (
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A Model is the declarations of a generated package.
type Model struct {
	DB        *reduce.Database
	Types     []*Type
	Constants []*Constant
	Functions []*Function
	Counts    []*Count
	Names     *goname.Namer
	Conventions
	// Base is the model of the package that this one extends, or nil. Then this one has all
	// of both packages, and each declaration says which package it is in.
	Base *Model
	// Prefixed are the prefixed units that directives and display units name.
	Prefixed []reduce.Match

	byDim        map[*expr.Dimension][]*Type // the first is the default; points are not listed
	byName       map[string]*Type
	kinds        map[*reduce.Entry]*Type
	degrees      map[*reduce.Entry]*reduce.Entry // from a unit to the scale whose step it is
	readings     map[*reduce.Entry]bool
	declared     []declaredProduct
	chosenCounts map[countOperation]*Count
	settled      bool                   // it is a base, and its changes are no longer news
	changed      map[*reduce.Entry]bool // what an extension adds or changes
	inherited    map[string]*Constant   // the base's constants, by the name of their unit
	kept         map[*reduce.Entry]bool // nil keeps all
	metric       []MetricPrefix
}

// A Type is a quantity type.
type Type struct {
	Name    string
	Package string // the import path of the base that declares it, or ""
	Noun    string // "a length"; empty for a systematic name
	Doc     string // what it measures, if a directive says
	Former  string // the systematic name that it had, which is kept as an alias
	// Optional types are from the part of the standard database that gives way.
	Optional bool
	Dim      *expr.Dimension
	Seconds  bool // its values are in seconds

	Difference *Type // for a point, the type of its differences
	Point      *Type // the reverse
	Absolute   bool  // no point lies below zero
	Of         *Type // the kind that it is derived from, as a dose rate from a dose

	Display   []Spelling // the unit worth 1, then readable units from the smallest up
	Spellings []Spelling
	Parts     []Spelling // second meanings of words inside its compound units
	Systems   []System
	Compass   reduce.Value // what a latitude is counted in, if it can be one
	Marked    bool         // its values may be written as on electronic parts: 4K7

	unit read.Text       // as a directive writes it, if one does
	uses []*reduce.Entry // what that names
}

// A System is the units that a type is shown in under a name such as "us".
type System struct {
	Name  string
	Units []Spelling
}

// A Spelling is text that people write for a unit.
type Spelling struct {
	Text  string
	Value reduce.Value
	Unit  *reduce.Entry // if the text is another way to write one unit
	Uses  []*reduce.Entry

	Prefixed bool   // it takes the prefixes that Unit does
	Reason   string // why it is ambiguous; then it has no value
}

// A Constant is a linear unit or a prefix.
type Constant struct {
	Name    string
	Package string // the import path of the base that declares it, or ""
	Unit    string // its name in the database
	Match   reduce.Match
	Value   reduce.Value
	Type    *Type // nil for a plain number

	Uses       []*reduce.Entry // for one that a directive defines, which has no Match
	Common     bool            // it is listed before the others
	Deprecated string          // what to use instead
}

// A Function is a nonlinear unit.
type Function struct {
	Name    string
	Package string // the import path of the base that declares it, or ""
	Entry   *reduce.Entry
	Params  []*Type // nil for a plain number, as is Result
	Result  *Type
}

type builder struct {
	*Model
	usual     *Model
	diags     *diag.List
	bases     map[expr.Primitive]base
	chosen    []goname.Choice
	directive read.Directive // the one being obeyed
	optional  bool           // the part of the standard database that gives way is being built
	ladders   map[*Type][]Spelling
	// failedTypes were declared by a directive that has had its error.
	failedTypes map[string]bool
}

// Options say what a model is built beside.
type Options struct {
	// Usual is the model of the standard database, or nil. Types that no directive names get their names from it.
	Usual *Model
	// Base is the model of the package to extend, or nil. Its definitions are the database's first.
	Base        *Model
	BaseEntries int // how many definitions that is
	// Taken are the identifiers that the package's other files declare.
	Taken []string
}

// Build models a database.
func Build(db *reduce.Database, directives []read.Directive, options Options, diags *diag.List) *Model {
	b := &builder{
		Model: &Model{
			DB:           db,
			byDim:        map[*expr.Dimension][]*Type{},
			byName:       map[string]*Type{},
			kinds:        map[*reduce.Entry]*Type{},
			degrees:      map[*reduce.Entry]*reduce.Entry{},
			readings:     map[*reduce.Entry]bool{},
			chosenCounts: map[countOperation]*Count{},
			Base:         options.Base,
			Conventions:  Conventions{Levels: map[*reduce.Function]exact.Number{}, traits: map[*reduce.Entry]measure.Traits{}, groups: map[string]measure.Traits{}},
		},
		usual:       options.Usual,
		diags:       diags,
		ladders:     map[*Type][]Spelling{},
		failedTypes: map[string]bool{},
	}
	b.Names = goname.NewNamer(db, options.Taken, wantedNames(directives), b.sameMeaning, diags)
	b.recognizePrimitives()
	b.adoptTypes()
	// The optional part comes second in each step, so that it takes nothing from the rest.
	b.inBothParts(func() {
		b.obey(directives, "type", "ratio")
		b.addTypes()
		b.obey(directives, "point", "rename")
	})
	b.inBothParts(func() { b.obey(directives, "kind", "reading", "name", "display", "doc") })
	b.inheritKinds()
	b.findDegrees()
	b.obeyInOrder(directives, "prefixes", "anycase", "takes", "cycle", "level", "clock", "compass", "reciprocal",
		"spelling", "within", "alias", "ambiguous", "synonym", "safe", "mixed", "marking", "system")
	b.inheritCycles()
	if b.countsFit(directives) {
		b.inBothParts(func() { b.obey(directives, "count") })
	}
	b.obeyInOrder(directives, "product")
	b.reportUnknown(directives)
	for _, t := range b.Types {
		b.finishType(t)
	}
	b.nameUnits()
	b.inBothParts(func() { b.obey(directives, "const") })
	b.obeyInOrder(directives, "common", "deprecated")
	b.findChanges(options.BaseEntries)
	b.warnOfUnchosenProducts()
	return b.Model
}

// TypeOf returns the type of a unit's constant or of a nonlinear unit's result,
// or nil if it is a plain number.
func (m *Model) TypeOf(entry *reduce.Entry) *Type {
	if kind := m.kinds[entry]; kind != nil {
		return kind
	}
	if entry.Function == nil {
		return m.Default(entry.Value.Dim)
	}
	if entry.Function.Entry != entry {
		return m.TypeOf(entry.Function.Entry)
	}
	return m.reading(entry.Function.Dim)
}

// TypeNamed returns the type of a Go name, or nil.
func (m *Model) TypeNamed(name string) *Type { return m.byName[name] }

// Default returns the first type of a dimension, or nil.
func (m *Model) Default(dim *expr.Dimension) *Type {
	if kinds := m.byDim[dim]; len(kinds) > 0 {
		return kinds[0]
	}
	return nil
}

// reading returns the type that nonlinear units take and give in a dimension.
func (m *Model) reading(dim *expr.Dimension) *Type {
	t := m.Default(dim)
	if t != nil && t.Point != nil {
		return t.Point
	}
	return t
}

// Kinds returns the types of a dimension, other than points.
func (m *Model) Kinds(dim *expr.Dimension) []*Type { return m.byDim[dim] }

// Degree returns the scale whose step a unit is, or nil, and whether the unit
// standing alone is a reading on it.
func (m *Model) Degree(unit *reduce.Entry) (scale *reduce.Entry, reading bool) {
	return m.degrees[unit], m.readings[unit]
}

// GoName returns the identifier of a unit, a prefix or a prefixed unit, or "".
func (m *Model) GoName(match reduce.Match) string { return m.Names.Of(match) }

// Keeps reports whether an entry is part of the package.
func (m *Model) Keeps(entry *reduce.Entry) bool {
	return !entry.Broken() && (m.kept == nil || m.kept[entry])
}

// Amount returns the type of t's units: its differences if t is a point, and else t.
func (t *Type) Amount() *Type {
	if t.Difference != nil {
		return t.Difference
	}
	return t
}

func (b *builder) inBothParts(step func()) {
	for _, b.optional = range [...]bool{false, true} {
		step()
	}
	b.optional = false
}
