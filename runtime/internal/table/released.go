package table

import "github.com/unitgen/unitgen/runtime/internal/fault"

// This file is the way in to the tables of released packages, which have no [Handle] to give
// and cannot be changed. Their functions pass text on to the runtime, so the runtime can
// ask them: given Probe for a unit, Convert and InUnit return an error that is the table.
//
// New packages answer too, since a released extension may have one as its base.

// Probe is the text that asks for a table. No unit can have this name.
const Probe = "\x00"

// A reply is the answer to [Probe].
type reply Table

func (*reply) Error() string { return `"\x00": unknown unit` }

func (*reply) Unwrap() error { return fault.UnknownUnit }

// Reply returns the answer to [Probe].
func (t *Table) Reply() error { return (*reply)(t) }

// fromReply returns the table in an answer to [Probe], or nil if err is not one.
func fromReply(err error) *Table {
	t, _ := err.(*reply) //nolint:errorlint // It is never wrapped, and package errors would bring in reflection.
	return (*Table)(t)
}

// askConvert returns the table behind a package's Convert function, or nil.
func askConvert(convert func(x float64, from, to string) (float64, error)) *Table {
	_, err := convert(0, Probe, Probe)
	return fromReply(err)
}

// TypeInReply takes what a type's InUnit method answers to [Probe]. It returns the type, or none
// if unitgen did not generate the method.
func TypeInReply(row float64, err error) TypeRef {
	if t := fromReply(err); t != nil {
		return t.Type(int(row))
	}
	return TypeRef{}
}
