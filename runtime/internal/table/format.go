// Package table is the format that generated code stores a database in, and the
// look-up of names in it.
//
// Package measure exports the types of this file as aliases, so they have no methods,
// and their fields and constants are only ever added to.
package table

import "github.com/unitgen/unitgen/runtime/expr"

// A Table is a reduced units database. Its slices hold no pointers, and refer to
// each other by index. Row 0 of Units, Types and Functions stands for none, and
// row 0 of Dimensions is that of a plain number.
type Table struct {
	Dialect expr.Dialect
	Float32 bool // the generated types are float32

	Index

	Units         []Unit
	Dimensions    []Rows // of Terms
	Terms         []expr.Term
	Primitives    []Span
	Dimensionless []Span // from expr.FirstDimensionless
	Radian        uint32 // the unit of the trigonometric functions, in Units

	Functions []Function
	Params    []Param
	Steps     []Step
	Points    []float64 // x, y, x, y, …
	Scales    []Scale
	Lists     []List

	Types     []Type
	Spellings []Entry

	// The rest came with revision 2.

	Conventions Conventions
	Systems     []System
	Counts      []Count

	// Extends stands in for BaseTable where the base has no [Handle] to give. It is the base's Convert; see released.go.
	Extends func(x float64, from, to string) (float64, error)
	// BaseNames, if not 0, is how many units the base's table must define.
	BaseNames uint32

	// Folded came with revision 3. It is the index that finds a name in any letter case, and with any
	// separators between its words. See index.go.
	Folded []uint32
	// NamesOnly came with revision 3. The table has just what package names reads, and is not for the reader or the evaluator.
	NamesOnly bool
	// BaseTable came with revision 3. It gives the table of the package that this one extends, or is nil.
	// The tables share nothing but names, so either can be generated again without the other.
	BaseTable func() Handle
}

// Conventions are what a database says of how people write.
type Conventions struct {
	// Declared means that the database says which prefixes its units take. Only then is
	// the text of an expression read otherwise than GNU units would.
	Declared bool

	Parts       Rows   // of Spellings: second meanings of words, inside any compound unit
	Second      uint32 // in Units: what 1:30:00 and PT1H30M count
	Turn, Hertz uint32 // in Units: one turn a second is one hertz
	Reciprocals []Reciprocal
	Synonyms    []Synonym
	Reasons     []Span // why a name is ambiguous

	// The rest came with revision 3.

	Safe  []uint32 // in Units: what a second meaning may come to where no type is given
	Mixed []uint32 // in Units, in pairs: a unit, and that of a bare number after it, as in 6'3

	Rotation uint16 // in Dimensions: that of a turn a second. Only a table of names has it.
}

// An Index finds the names of a [Table].
type Index struct {
	Text string // every name, end to end

	// A name's entry is at Place(h, d, len(Entries)), where h is its Hash under
	// Seed and d is Displacements[Place(h, 0, len(Displacements))].
	Seed          uint64
	Displacements []uint16
	Entries       []Entry
	Prefixes      []Entry // sorted by name
	// PrefixEnds, if not empty, has for each ASCII byte from 'A' on the number of
	// prefixes that start with it or an earlier one.
	PrefixEnds []uint16
}

// A Span is a name in [Index.Text]: its offset << 8 | its length.
type Span uint32

// Rows is the rows of a slice from Start up to End.
type Rows struct{ Start, End uint32 }

// An Entry gives a name a meaning: its [Span] << 32 | flags | a row of Units.
type Entry uint64

// The parts of an [Entry].
const (
	EntryRow       Entry = 1<<24 - 1 // selects the row
	EntryFunction  Entry = 1 << 24   // the row is of Functions
	EntryReading   Entry = 1 << 25   // standing alone, the name is a reading on its unit's Scale
	EntryOmitted   Entry = 1 << 26   // the name is defined but left out, and must not be read as another
	EntryDerived   Entry = 1 << 27   // a plural or prefixed name, resolved in advance
	EntryPrefixed  Entry = 1 << 28   // a derived name that has a prefix
	EntryDivides   Entry = 1 << 29   // a prefix with a bare /, which divides by its unit
	EntryAlias     Entry = 1 << 30   // people write the name, but no file defines it
	EntryAmbiguous Entry = 1 << 31   // the name is refused; the row is of Conventions.Reasons
)

// A Unit is a linear unit: Hi+Lo times a product of primitive units.
type Unit struct {
	Hi, Lo float64
	Dim    uint16 // in Dimensions
	Type   uint16 // in Types
	Scale  uint16 // in Functions: the scale whose degree this is
	Traits Traits
}

// Traits are what a database says of a unit or a prefix.
type Traits uint16

// The parts of [Traits].
const (
	TraitGroups     Traits = 1<<12 - 1 // the groups that a prefix is in, or whose prefixes a unit takes
	TraitRestricted Traits = 1 << 12   // of the prefixes that are in a group, the unit takes only those
	TraitAnyCase    Traits = 1 << 13   // the prefix may be found by changing the letter case
	TraitCycles     Traits = 1 << 14   // the unit counts turns or cycles
)

// A Function is a nonlinear unit.
type Function struct {
	Name             Span
	Params           Rows
	Result           Param // the argument of the inverse
	Forward, Inverse Rows  // of Steps
	Points           Rows  // in place of steps, for a piecewise-linear table
	Scale            Rows  // one row, if the function is only a scale and an offset
	Type             uint16
	Dim              uint16 // of the result, if Fixed
	Fixed            bool   // arguments in the parameters' units give a result of dimension Dim
	Level            uint32 // in Units: for a decibel or a neper, its size beside the others
}

// A Param is what a function requires of an argument.
type Param struct {
	Unit   uint32 // in Units; the argument may be anything if there is none
	Bounds Interval
}

// An Interval is a range of numbers. An end that has no bound is ±math.MaxFloat64.
type Interval struct {
	Min, Max         float64
	OpenMin, OpenMax bool
}

// A Step is one operation of a compiled function: its argument << 8 | its
// [expr.Code]. The argument is a row of Units or Functions, the position of a
// parameter, or an [expr.Builtin].
type Step uint32

// A Scale is a function whose value at x is Slope*x + Offset in primitive units.
type Scale struct {
	SlopeHi, SlopeLo   float64
	OffsetHi, OffsetLo float64
	Domain, Range      Interval // of x going in, and of x coming out of the inverse
}

// A List is a named unit list.
type List struct {
	Name  Span
	Units Rows // of the bytes of Text
}

// A Type is a generated quantity type.
type Type struct {
	Noun      Span // for messages: "a length"
	Dim       uint16
	Of        uint16 // in Types: the kind that this one is derived from, as a dose rate from a dose
	Point     bool   // values are positions on a scale, and not amounts
	Absolute  bool   // no point lies below zero
	Display   Rows   // of Spellings: the unit worth 1, then the readable units from the smallest up
	Spellings Rows   // further text that means a unit of this type

	Parts     Rows   // of Spellings: second meanings of words, inside a compound unit of this type
	Compass   uint32 // in Units: what a latitude or a longitude is counted in
	Overrides bool   // a spelling is also the name of another unit of this type

	Marked bool // its values may be written as on electronic parts: 4K7
}

// A Reciprocal is two types that people treat as one quantity, such as a speed and a pace.
type Reciprocal struct {
	Type, Inverse uint16 // in Types
	// Above is the dimension before the / of a unit of Inverse. It tells L/km from an area.
	Above uint16
}

// A Synonym is a word that stands for another in a name of several words, as imp does for imperial.
type Synonym struct{ Word, For Span }

// A System is the units that a type is shown in under a name such as "us".
type System struct {
	Name    Span
	Type    uint16
	Display Rows // of Spellings, from the smallest up
}

// A Count is a generated type that holds a number of one unit.
type Count struct {
	Name   Span
	Type   uint16
	Step   uint32 // in Units: the size of one count
	Offset uint32 // in Units: the quantity at a count of zero, unless that is 0
	Shown  Entry  // the unit that a count is written in, or 0 for a readable one
}

// A Display is all that writing the values of one type needs. It stands outside the table,
// so that a program that only prints links none. It came with revision 3.
type Display struct {
	Coherent string        // the unit worth 1
	Units    []DisplayUnit // the readable units, from the smallest up
	Scale    *Scale        // if not nil, values are readings on it, under the name of the first of Units
	Absolute bool          // no value lies below zero
	Float32  bool
}

// A DisplayUnit is a unit that is Hi+Lo of the unit worth 1.
type DisplayUnit struct {
	Name   string
	Hi, Lo float64
}
