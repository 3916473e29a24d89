// Package eval is the runtime's evaluator, for expressions and for compiled nonlinear units.
package eval

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Value is a number times a product of primitive units.
type Value struct {
	Number exact2.Number
	Dim    expr.Dimension

	Role    Role
	HasStep bool              // a name such as degC stood for one step of its scale
	Cycles  bool              // a name such as rpm or Hz counted turns or cycles
	Scale   table.FunctionRef // what the role refers to
}

// IsPlain reports whether v is a plain number.
func (v *Value) IsPlain() bool { return len(v.Dim.Terms()) == 0 }

// SetUnit sets v to a linear unit or a prefix.
func (v *Value) SetUnit(unit table.Ref) {
	row := unit.Unit()
	*v = Value{}
	v.Number, v.HasStep, v.Cycles = table.SizeOf(row), row.Scale != 0, row.Traits&table.TraitCycles != 0
	_ = unit.Table.MultiplyDimension(&v.Dim, row.Dim, 1) // a stored dimension is within the limits
}

// SetWord sets v to a linear unit with its prefix.
func (v *Value) SetWord(word table.Word) *fault.Error {
	if word.Prefix.Entry == 0 {
		v.SetUnit(word.Unit)
		return nil
	}
	if word.Unit.Entry != 0 && word.Prefix.Unit().Dim == 0 && !word.Prefix.Is(table.EntryDivides) {
		v.SetUnit(word.Unit)
		return v.SetNumber(word.Prefix.Size().Mul(v.Number), v.Number.Hi == 0 || word.Prefix.Unit().Hi == 0)
	}
	if v.SetUnit(word.Prefix); word.Unit.Entry == 0 {
		return nil
	}
	var unit Value
	if unit.SetUnit(word.Unit); word.Prefix.Is(table.EntryDivides) {
		return v.Divide(&unit)
	}
	return v.Multiply(&unit)
}

// SetNumber sets v's number, unless it overflowed, or underflowed to a zero that it cannot be.
func (v *Value) SetNumber(n exact2.Number, mayBeZero bool) *fault.Error {
	if v.Number = n; !n.IsFinite() || n.Hi == 0 && !mayBeZero {
		return fault.OutOfRange()
	}
	return nil
}

// Multiply multiplies v by w.
func (v *Value) Multiply(w *Value) *fault.Error {
	if err := v.combine(w, 1); err != nil {
		return err
	}
	return v.SetNumber(v.Number.Mul(w.Number), v.Number.Hi == 0 || w.Number.Hi == 0)
}

// Divide divides v by w.
func (v *Value) Divide(w *Value) *fault.Error {
	if err := v.combine(w, -1); err != nil {
		return err
	}
	if w.Number.Hi == 0 {
		return fault.DivisionByZero()
	}
	return v.SetNumber(v.Number.Div(w.Number), v.Number.Hi == 0)
}

// combine does all of a product but its number.
func (v *Value) combine(w *Value, power int) *fault.Error {
	v.HasStep, v.Cycles = v.HasStep || w.HasStep, v.Cycles || w.Cycles
	if err := v.Dim.Multiply(w.Dim.Terms(), power); err != nil {
		return badDimension(err)
	}
	return nil
}

// Raise raises v to a power.
func (v *Value) Raise(exponent exact2.Number) *fault.Error {
	const mostMultiplied = 1 << 20 // larger whole powers go through math.Pow
	if exponent.IsOne() {
		return nil
	}
	if err := v.Dim.Raise(exponent.Hi); err != nil {
		return badDimension(err)
	}
	base, isWhole := v.Number, exponent.Hi == math.Trunc(exponent.Hi)
	switch {
	case base.Hi == 0 && exponent.Hi < 0:
		return fault.DivisionByZero()
	case base.Hi < 0 && !isWhole:
		return fault.New(fault.Range, "a negative number has no fractional power")
	case isWhole && math.Abs(exponent.Hi) <= mostMultiplied:
		if exponent.Hi < 0 {
			base = exact2.Of(1).Div(base)
		}
		return v.SetNumber(base.Pow(int(math.Abs(exponent.Hi))), base.Hi == 0)
	case base.Hi == 0:
		return nil
	}
	estimate := realPower(base.Hi, exponent.Hi)
	if !exact2.IsOrdinary(base.Hi) {
		return v.SetNumber(exact2.Of(estimate), false)
	}
	if degree := exact2.Of(1).Div(exponent).Hi; degree == math.Trunc(degree) && 2 <= degree && degree < 100 {
		return v.SetNumber(base.Root(int(degree), estimate), false)
	}
	// The low halves move the result by this much, to first order.
	correction := float64(base.Lo/base.Hi*exponent.Hi) + float64(exponent.Lo*math.Log(math.Abs(base.Hi)))
	return v.SetNumber(exact2.OrderedSum(estimate, float64(estimate*correction)), false)
}

func badDimension(err error) *fault.Error {
	if reason, _ := err.(expr.DimensionError); reason == expr.ErrTooComplex { //nolint:errorlint // Package errors would bring in reflection.
		return fault.New(fault.Range, err.Error())
	}
	return fault.New(fault.Dimension, err.Error())
}
