package table

import "github.com/unitgen/unitgen/runtime/internal/fault"

// This file is the way in to the tables of released packages, which have no [Handle] to give
// and cannot be changed. Their functions pass text on to the runtime, so the runtime can
// ask them: given the probe for a unit, Convert and InUnit return an error that is the table.
//
// New packages answer too, since a released extension may have one as its base.

// probe is the text that asks for a table. No unit can have this name.
const probe = "\x00"

// AsksForTable reports whether a unit is the probe, which [Table.Reply] answers.
func AsksForTable(unit string) bool { return unit == probe }

// A reply is the answer to the probe.
type reply Table

func (*reply) Error() string { return `"\x00": unknown unit` }

func (*reply) Unwrap() error { return fault.UnknownUnit }

// Reply returns the answer to the probe.
func (t *Table) Reply() error { return (*reply)(t) }

// fromReply returns the table in an answer to the probe, or nil if err is not one.
func fromReply(err error) *Table {
	t, _ := err.(*reply) //nolint:errorlint // It is never wrapped, and package errors would bring in reflection.
	return (*Table)(t)
}

// askConvert returns the table behind a package's Convert function, or nil.
func askConvert(convert func(x float64, from, to string) (float64, error)) *Table {
	_, err := convert(0, probe, probe)
	return fromReply(err)
}

// AskInUnit returns the type that an InUnit method belongs to, or none if unitgen did not generate it.
func AskInUnit(inUnit func(unit string) (float64, error)) TypeRef {
	row, err := inUnit(probe)
	if t := fromReply(err); t != nil {
		return t.Type(int(row))
	}
	return TypeRef{}
}
