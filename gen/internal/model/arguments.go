package model

import (
	"errors"
	"maps"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// Reading the arguments of directives. Each function here reports what is wrong with its text.

func (d *draft) refuse(at read.Text, message string) { d.diags.Error(at.Pos(), "directive", message) }

// evaluate returns the value of an expression, and the definitions that it uses.
func (d *draft) evaluate(text read.Text) (reduce.Value, []*reduce.Entry, bool) {
	value, uses, fault := d.DB.Evaluate(text)
	if fault != nil && !errors.Is(fault.Err, reduce.ErrBroken) && (fault.Code != "unknown-unit" || !d.DB.Incomplete) {
		d.diags.Error(fault.At.Pos(), fault.Code, fault.Err.Error())
	}
	d.refuseLeftOut(text, uses...)
	return value, uses, fault == nil
}

// unitNamed returns the unit that is defined under a name, or nil if there is none or it has an error.
func (d *draft) unitNamed(name read.Text) *reduce.Entry {
	entry := d.DB.Lookup(name.Value)
	if entry == nil && !d.DB.Incomplete {
		d.refuse(name, "no unit is defined as "+diag.Quote(name.Value)+diag.Hint(d.DB.Suggest(name.Value)))
	}
	if entry == nil || !d.isUsable(name, entry) {
		return nil
	}
	return entry
}

// isUsable reports whether the units that a directive names are free of errors.
func (d *draft) isUsable(at read.Text, entries ...*reduce.Entry) bool {
	d.refuseLeftOut(at, entries...)
	return !slices.ContainsFunc(entries, (*reduce.Entry).Broken)
}

// linearNamed is unitNamed for a unit that must be linear and above zero.
func (d *draft) linearNamed(name read.Text) *reduce.Entry {
	entry := d.unitNamed(name)
	if entry != nil && (!entry.Linear() || entry.Value.Number.Sign() <= 0) {
		d.refuse(name, entry.Label()+" is not a linear unit above zero")
		return nil
	}
	return entry
}

func (b *builder) typeNamed(name read.Text) *Type {
	t := b.byName[name.Value]
	if b.isTypeLeftOut(name.Value) {
		return nil
	}
	if t == nil && !b.failedTypes[name.Value] {
		b.refuse(name, "unknown type "+diag.Quote(name.Value)+diag.Hint(expr.Closest(name.Value, maps.Keys(b.byName))))
	}
	return t
}

func (d *draft) isOfType(value reduce.Value, t *Type, text read.Text) bool {
	if value.Dim != t.Dim {
		d.refuse(text, diag.Quote(text.String())+" is no unit of "+t.Name+", which is in "+d.DB.Format(t.Dim))
	}
	return value.Dim == t.Dim
}

// fitsTable reports whether text is short enough for the generated table.
func (d *draft) fitsTable(text read.Text) bool {
	if len(text.Value) > expr.MaxName {
		d.refuse(text, "this text is limited to 255 bytes")
	}
	return len(text.Value) <= expr.MaxName
}
