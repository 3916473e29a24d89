// Package model decides what a generated package declares: its types, the Go
// name of each unit, and how each type is printed. It carries out the
// #unitgen: directives. [Build] has the steps in order.
//
// Some words have a meaning of their own here:
//
//   - A kind is one of several types that share a dimension, as Energy and Torque do. The first is the default.
//   - A point is a type such as Temperature, whose differences have another type.
//   - A scale is a nonlinear unit that is a straight line, such as tempC. Its degree is the unit of one step, degC.
//   - A reading is a degree that stands for a point on its scale, as in 20 °C.
//   - A usual name is the one that the standard database gives to a dimension's type, such as Speed.
//   - A systematic name is made from the primitive units of a dimension that has no other, such as LengthTemperature.
//     The manual calls it a made-up name.
//   - A count is a type that holds a number of one unit, as Millivolts does. A curve is a nonlinear unit that one counts along.
//   - A second meaning is what a word means only in some place, as m means minutes in a Time.
//   - A layer is the core and the user's files together, or else definitions/optional. See layer.go.
//   - A base is the generated package that an extension adds to.
//   - A fact is a name by which an extension checks that one thing in its base has not changed. See facts.go.
package model

import (
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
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
	// Base is the model of the package that this one extends, or nil. An extension's model has the
	// declarations of both packages, and each declaration says which package it is in.
	Base *Model
	// Prefixed are the prefixed units that directives and display units name.
	Prefixed []reduce.Match

	byDim            map[*expr.Dimension][]*Type // the kinds of each dimension; points are not listed
	byName           map[string]*Type
	kinds            map[*reduce.Entry]*Type
	degrees          map[*reduce.Entry]*reduce.Entry // from a degree to its scale
	readings         map[*reduce.Entry]bool
	declaredProducts []declaredProduct
	chosenCounts     map[countOperation]*Count
	isBase           bool                   // it is the base of another model
	changed          map[*reduce.Entry]bool // what an extension adds or changes
	inherited        map[string]*Constant   // the base's constants, by the name of their unit
	kept             map[*reduce.Entry]bool // by Only; nil keeps all
	metric           []MetricPrefix
	optionalNames    map[string]bool // the identifiers that the optional layer asked for
	displaced        []string        // the late types of a base that are left out
	paramKinds       map[parameter]*Type
}

// A Type is a quantity type.
type Type struct {
	Name    string
	Package string // the import path of the base that declares it, or ""
	Noun    string // "a length"; empty for a systematic name
	Doc     string // what it measures, if a directive says
	Former  string // its systematic name before #unitgen:rename, which is kept as an alias
	// Optional types are declared by the optional layer.
	Optional bool
	Dim      *expr.Dimension
	Seconds  bool // its values are in seconds

	Difference *Type // for a point, the type of its differences
	Point      *Type // for a type of differences, its point
	Absolute   bool  // no point lies below zero
	MadeFrom   *Type // the kind that its unit is made from, as a dose rate's is from one kind of dose

	Display       []Spelling // the unit worth 1, then those that it is printed in, from the smallest up
	Spellings     []Spelling // text that has a meaning of its own in this type, as m has in Time
	Within        []Spelling // the same for a word inside a compound unit, as lb is a force in lb/in^2
	Systems       []System
	Compass       *reduce.Entry // the degree of arc, if its values may be written as latitudes and longitudes
	ReadsMarkings bool          // its values may be written as on electronic parts: 4K7

	unit read.Text       // the expression that #unitgen:type declares it by, if any
	uses []*reduce.Entry // the definitions in that expression
	late bool            // it gives way to an extension's own type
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
	Unit  *reduce.Entry   // if the text is another way to write one unit
	Uses  []*reduce.Entry // the definitions that its value is made from

	Prefixed bool   // it takes the prefixes that Unit does
	Reason   string // if not empty, the text is refused as ambiguous for this reason, and has no value
}

// A Constant is a linear unit or a prefix.
type Constant struct {
	Name    string
	Package string // the import path of the base that declares it, or ""
	Unit    string // its name in the database
	Match   reduce.Match
	Value   reduce.Value
	Type    *Type // nil for a plain number

	Uses       []*reduce.Entry // what #unitgen:const defines it from; such a constant has no Match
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
	return m.pointOrDefault(entry.Function.Dim)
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

// pointOrDefault returns the type that nonlinear units take and give in a dimension:
// its point if it has one, and else its default type.
func (m *Model) pointOrDefault(dim *expr.Dimension) *Type {
	t := m.Default(dim)
	if t != nil && t.Point != nil {
		return t.Point
	}
	return t
}

// Kinds returns the types of a dimension, other than points.
func (m *Model) Kinds(dim *expr.Dimension) []*Type { return m.byDim[dim] }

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

// DimensionOf returns the dimension of a unit or of a nonlinear unit's result, or nil if it has none.
func DimensionOf(entry *reduce.Entry) *expr.Dimension {
	if entry.Function != nil {
		return entry.Function.Dim
	}
	return entry.Value.Dim
}
