// Package read turns units files into a list of definitions and directives. It
// decodes the files, follows includes and conditions, and takes each line apart,
// but leaves expressions as text.
package read

import "github.com/unitgen/unitgen/gen/internal/exact"

// A Source is all that a set of files says, in the order read.
type Source struct {
	Files       []File
	Definitions []*Definition
	Directives  []Directive
	Messages    []string // from !message

	// Lines are the definitions and directives as written, to be read again without the files.
	Lines []Text
	// Vars are the variables that have a value.
	Vars map[string]string
	// Incomplete means that an include is missing, so an unknown name is no mistake of its own.
	Incomplete bool
}

// StandardDir is the folder that positions in the standard database name.
const StandardDir = "<std>/"

// An Origin says whose a file is. The files that it includes have the same one.
type Origin uint8

// The origins.
const (
	User     Origin = iota
	Core            // the standard database, but for its optional layer
	Optional        // the standard database's optional layer, which package model merges into the rest
)

// A File is a file that was read.
type File struct {
	Name     string
	Origin   Origin
	Embedded bool // it is part of the standard database, or of a base
}

// A Kind is the form of a definition.
type Kind uint8

// The kinds of definition.
const (
	Unit Kind = iota
	Primitive
	Dimensionless
	Prefix
	Function
	Synonym
	Table
	List
)

// Nonlinear reports whether definitions of the kind are called like functions.
func (k Kind) Nonlinear() bool { return k == Function || k == Synonym || k == Table }

// A Definition is one line that gives a name a meaning.
type Definition struct {
	Kind      Kind
	Intended  bool // a + says that it is meant to replace an earlier one
	Malformed bool // an error about it has been reported
	Name      Text // without the - of a prefix
	Body      Text // the expression; for a table, its unit
	Detail    *Detail
	Order     int // how many definitions come before it
}

// Detail is the rest of the definition of a function or a table.
type Detail struct {
	Params  []Param
	Result  Param // has no name
	Inverse Text
	Points  []Point
	NoError bool
}

// A Param is a function's parameter, or its result.
type Param struct {
	Name   string
	Unit   Text // empty if not declared
	Bounds Interval
}

// An Interval is a domain or a range.
type Interval struct{ Min, Max Bound }

// A Bound is one end of an interval.
type Bound struct {
	Set, Open bool
	Value     exact.Number
}

// A Point is one pair of a table.
type Point struct {
	X, Y exact.Number
	At   Text
}

// A Directive is a #unitgen: comment.
type Directive struct {
	Name, Args Text
	After      int // how many definitions come before it
}
