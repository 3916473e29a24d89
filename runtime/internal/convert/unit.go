// Package convert converts numbers between units that have been read.
package convert

import (
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Unit is one end of a conversion: a linear quantity, or a nonlinear unit.
type Unit struct {
	eval.Value                   // for a nonlinear unit, only the dimension, if it is fixed
	Function   table.FunctionRef // none if linear

	NamesScale bool          // a name such as °C stood for its scale
	Inverted   bool          // x of the unit is 1/(x*Number), as a pace is of a speed
	Form       table.TypeRef // the type that it is written as, which decides what it is the reciprocal of
}

// SetFunction sets u to a nonlinear unit.
func (u *Unit) SetFunction(fn table.FunctionRef) *fault.Error {
	if len(fn.Parameters()) != 1 {
		return eval.WrongArity(fn)
	}
	*u = Unit{Function: fn, Value: eval.Value{Dim: fn.Dimension()}}
	return nil
}

// SetScale sets u to the scale that a name such as °C stands for.
func (u *Unit) SetScale(fn table.FunctionRef) *fault.Error {
	err := u.SetFunction(fn)
	u.NamesScale = true
	return err
}

// SetStored sets u to the unit that values of a type are held in.
func (u *Unit) SetStored(typ table.TypeRef) {
	*u = Unit{Value: eval.Value{Number: exact2.Of(1), Dim: typ.Dimension()}, Form: typ}
	// A frequency counts cycles, though nothing in its dimension says so.
	if hertz := typ.Table.UnitAt(typ.Table.Conventions.Hertz); hertz.Entry != 0 {
		u.Cycles = hertz.Unit().Dim == typ.Dim
	}
}

// IsLinear reports whether x of the unit is just x times its Number.
func (u *Unit) IsLinear() bool { return !u.Function.Exists() && !u.Inverted }

// IsReading reports whether u is a scale under a name such as °C, or a reading on one.
func (u *Unit) IsReading() bool { return u.NamesScale || u.Role == eval.Point }

// Measure sets result to x of the unit.
func (u *Unit) Measure(result *eval.Value, x exact2.Number) *fault.Error {
	if u.Function.Exists() {
		return eval.FromScale(result, u.Function, x)
	}
	size := u.Number
	*result = u.Value
	switch {
	case x.IsOne():
	case u.Role == eval.Point:
		return eval.ErrMultiplied()
	default:
		result.Role, size = eval.Amount, size.Mul(x)
	}
	if u.Inverted && size.Hi == 0 {
		return fault.DivisionByZero()
	}
	if u.Inverted {
		size = exact2.Of(1).Div(size)
	}
	return result.SetNumber(size, true)
}

// Count returns how many of the unit v is. They must conform.
func (u *Unit) Count(v *eval.Value) (n exact2.Number, err *fault.Error) {
	switch {
	case v.Role == eval.Level && isLevel(u.Function):
		n, err = eval.ToScale(v.Scale, v)
		return n.Mul(levelRatio(v.Scale, u.Function)), err
	case u.Function.Exists():
		return eval.ToScale(u.Function, v)
	case u.Inverted && v.Number.Hi == 0:
		return n, fault.DivisionByZero()
	case u.Inverted:
		n = exact2.Of(1).Div(v.Number.Mul(u.Number))
	default:
		n = v.Number.Div(u.Number)
	}
	if !n.IsFinite() {
		return exact2.Number{}, fault.OutOfRange()
	}
	return n, nil
}
