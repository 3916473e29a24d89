// Package measure is the runtime of the packages that unitgen generates. It
// looks names up in a static [Table], converts between units, and reads and
// writes quantities as text.
//
// Programs reach it through a generated package, and need only [Converter],
// [Quantity] and the errors from here. The other names are the format that
// generated code is written in, and what that code calls.
//
// Nothing runs at start-up, a table is never written to, and everything is safe
// for concurrent use.
package measure

import "github.com/unitgen/unitgen/runtime/internal/table"

// Generated code names the constant of its format, so that code newer than its
// runtime does not compile, and the compiler's message says what to do. A revision
// only adds fields to its format.
const (
	UpgradeUnitgenToReadFormat1          = true
	UpgradeUnitgenToReadFormat1Revision2 = true
	UpgradeUnitgenToReadFormat1Revision3 = true
)

// A Table is a reduced units database.
type Table table.Table

func (t *Table) inner() *table.Table { return (*table.Table)(t) }

// A Handle is how generated code hands a table, and one of its types, to the runtime.
type Handle = table.Handle

// Handle returns a handle on t and a row of its Types, which may be 0 for none.
func (t *Table) Handle(typ int) Handle { return table.NewHandle(t.inner(), typ) }

// The parts of a [Table].
type (
	// An Index finds the names of a table.
	Index = table.Index
	// A Span is a name in the index's text.
	Span = table.Span
	// Rows is a range of rows of a slice.
	Rows = table.Rows
	// An Entry gives a name a meaning.
	Entry = table.Entry
	// A Unit is a linear unit.
	Unit = table.Unit
	// Traits are what a database says of a unit or a prefix.
	Traits = table.Traits
	// A Function is a nonlinear unit.
	Function = table.Function
	// A Param is what a function requires of an argument.
	Param = table.Param
	// An Interval is a range of numbers.
	Interval = table.Interval
	// A Step is one operation of a compiled function.
	Step = table.Step
	// A Scale is a function that is only a slope and an offset.
	Scale = table.Scale
	// A List is a named unit list.
	List = table.List
	// A Type is a generated quantity type.
	Type = table.Type
	// Conventions are what a database says of how people write.
	Conventions = table.Conventions
	// A Reciprocal is two types that people treat as one quantity.
	Reciprocal = table.Reciprocal
	// A Synonym is a word that stands for another in a name of several words.
	Synonym = table.Synonym
	// A System is the units that a type is shown in under a name such as "us".
	System = table.System
	// A Count is a generated type that holds a number of one unit.
	Count = table.Count
)

// The parts of an [Entry].
const (
	EntryRow       Entry = table.EntryRow
	EntryFunction  Entry = table.EntryFunction
	EntryReading   Entry = table.EntryReading
	EntryOmitted   Entry = table.EntryOmitted
	EntryDerived   Entry = table.EntryDerived
	EntryPrefixed  Entry = table.EntryPrefixed
	EntryDivides   Entry = table.EntryDivides
	EntryAlias     Entry = table.EntryAlias
	EntryAmbiguous Entry = table.EntryAmbiguous
)

// The parts of [Traits].
const (
	TraitGroups     Traits = table.TraitGroups
	TraitRestricted Traits = table.TraitRestricted
	TraitAnyCase    Traits = table.TraitAnyCase
	TraitCycles     Traits = table.TraitCycles
)

// Hash hashes a name for the entries of an [Index]. It is part of the format and never changes.
func Hash(name string, seed uint64) uint64 { return table.Hash(name, seed) }

// Place maps a hash and a displacement to one of n rows.
func Place(hash uint64, displacement uint16, n int) int { return table.Place(hash, displacement, n) }

// AddIndex gives a table that is otherwise complete its index of people's text. The generator calls it.
func AddIndex(t *Table) { table.AddIndex(t.inner()) }
