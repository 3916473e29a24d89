// Package untyped is quantities whose dimension is known only at run time, and their arithmetic.
package untyped

import (
	"cmp"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/unitlist"
)

// A Quantity is a value whose dimension is known only at run time. The zero value has no table.
type Quantity struct {
	table *table.Table
	value convert.Unit // linear
}

// Eval sets q to an expression, or failing that to people's text that needs nothing to settle it.
func (q *Quantity) Eval(t *table.Table, text string) *fault.Error {
	q.table = t
	err := reader.Expression(t, &q.value, text)
	if q.value.Role == eval.Degree {
		q.value.Role = eval.Amount // with no number, °C is one step
	}
	return err
}

func noTable(text string) *fault.Error {
	return fault.New(fault.UnknownUnit, "the zero Quantity knows no units; get one from Eval").At(text)
}

// Set reads text with the table that q already has.
func (q *Quantity) Set(text string) *fault.Error {
	if q.table == nil {
		return noTable(text)
	}
	var read Quantity
	err := read.Eval(q.table, text)
	if err == nil {
		*q = read
	}
	return err
}

// In returns q counted in a unit.
func (q *Quantity) In(text string) (float64, *fault.Error) {
	if q.table == nil {
		return 0, noTable(text)
	}
	route := convert.Route{Table: q.table, From: q.value}
	if err := reader.Target(&route, text); err != nil {
		return 0, err
	}
	if route.Check("", "") != nil {
		return 0, route.Check(q.String(), text) // only a failure is worth the text of q
	}
	count, err := route.Convert(1)
	if err != nil {
		return 0, err.In(text)
	}
	return count, nil
}

// FormatList writes q as a sum of the units of a list.
func (q *Quantity) FormatList(list string, decimals int) (string, *fault.Error) {
	if q.table == nil {
		return "", noTable(list)
	}
	return unitlist.Format(q.table, &q.value, q.String(), list, numeral.Style{Decimals: decimals, Digits: exact2.Digits})
}

// Operate sets q to the result of an operator on q and other.
func (q *Quantity) Operate(code expr.Code, other Quantity) *fault.Error {
	isSum := code == expr.Add || code == expr.Subtract
	if (q.table == nil || other.table == nil) && !isSum {
		return noTable("")
	}
	if err := q.meet(&other); err != nil || other.table == nil {
		return err
	}
	// Twice a pace is still a pace.
	if code == expr.Multiply && q.value.IsPlain() {
		q.value.Form = other.value.Form
	} else if !isSum && !other.value.IsPlain() {
		q.value.Form = table.TypeRef{}
	}
	for _, v := range [...]*eval.Value{&q.value.Value, &other.value.Value} {
		if v.Role == eval.Numeral {
			v.Role = eval.Amount
		}
	}
	return eval.Binary(q.table, code, &q.value.Value, &other.value.Value)
}

// meet gives q and other one table. The zero Quantity is the zero of every dimension.
func (q *Quantity) meet(other *Quantity) *fault.Error {
	switch {
	case other.table == nil:
	case q.table == nil:
		q.table, q.value.Dim = other.table, other.value.Dim
	case !other.moveTo(q.table) && !q.moveTo(other.table):
		return fault.New(fault.Dimension, "the quantities are from packages with different primitive units")
	}
	return nil
}

// moveTo gives q another table, if that has its primitive units.
func (q *Quantity) moveTo(t *table.Table) bool {
	dim, ok := t.Adopt(&q.value.Dim, q.table)
	if ok {
		q.table, q.value.Dim = t, dim
	}
	return ok
}

// Compare returns -1, 0 or 1 as q is less than other, equal to it, or greater.
func (q *Quantity) Compare(other Quantity) (int, *fault.Error) {
	first := *q
	if err := first.meet(&other); err != nil {
		return 0, err
	}
	if other.table != nil && first.value.Dim != other.value.Dim {
		return 0, eval.ErrUnlike(first.table, "compare", &first.value.Value, &other.value.Value)
	}
	a, b := first.value.Number, other.value.Number
	if difference := a.Sub(b); difference.IsFinite() {
		return cmp.Compare(difference.Hi, 0), nil
	}
	return cmp.Compare(a.Hi, b.Hi), nil
}

// As returns q as a value of a type, which may be another package's.
func (q *Quantity) As(typ table.TypeRef) (float64, *fault.Error) {
	if q.table == nil {
		return 0, noTable("")
	}
	moved := *q
	if !moved.moveTo(typ.Table) {
		return 0, fault.New(fault.Dimension, q.table.Describe(&q.value.Dim)+", not "+typ.String()).In(q.String())
	}
	var stored convert.Unit
	var kind table.TypeRef
	u := moved.value
	if stored.SetStored(typ); u.Bridge(typ.Table, &stored) {
		kind = u.Form
	}
	switch {
	case u.Dim != stored.Dim || kind.IsOtherKind(typ):
		return 0, convert.NotOfType(typ, &u.Dim, kind).In(q.String())
	case typ.Point && u.HasStep:
		return 0, fault.New(fault.Dimension, "a difference, not "+typ.String()).In(q.String())
	case !typ.Point && u.Role == eval.Point && u.Scale.Exists() && u.Scale.Table.Type(int(u.Scale.Type)).IsPoint():
		return 0, fault.New(fault.Dimension, "a reading on a scale, not "+typ.String()).In(q.String())
	}
	err := u.Measure(&u.Value, exact2.Of(1))
	if err == nil {
		err = convert.CheckValue(typ, u.Number.Float64())
	}
	if err != nil {
		return 0, err.In(q.String())
	}
	return u.Number.Float64(), nil
}
