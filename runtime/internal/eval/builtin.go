package eval

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// largestAngle is where the digits of pi that a Number holds run out, in radians.
const largestAngle = 1e15

// builtin applies a built-in function to the top of the stack.
func builtin(t *table.Table, stack []Value, fn expr.Builtin) ([]Value, *fault.Error) {
	base := 10.0
	if fn == expr.LogBase {
		base, stack = stack[len(stack)-1].Number.Hi, stack[:len(stack)-1]
	}
	v := &stack[len(stack)-1]
	if v.Role != Numeral {
		v.Role = Amount
	}
	var radian Value
	radian.SetUnit(t.UnitAt(t.Radian))
	switch fn {
	case expr.Sqrt:
		return stack, v.Raise(exact2.Of(0.5))
	case expr.Cuberoot:
		return stack, v.Raise(exact2.Of(1).Div(exact2.Of(3)))
	case expr.Sin, expr.Cos, expr.Tan:
		if !v.IsPlain() && v.Dim == radian.Dim {
			*v = Value{Number: v.Number.Div(radian.Number)}
		}
		if v.IsPlain() && math.Abs(v.Number.Hi) > largestAngle {
			return nil, fault.New(fault.Range, "out of range: an angle given to "+fn.String()+" is limited to 1e15 radians")
		}
	}
	if !v.IsPlain() {
		return nil, fault.New(fault.Dimension, fn.String()+" takes a plain number, not "+t.Describe(&v.Dim))
	}
	x := v.Number
	if v.Number = applyBuiltin(fn, x, base); !v.Number.IsFinite() {
		return nil, fault.New(fault.Range, numeral.String(x.Hi)+" is out of range for "+fn.String())
	}
	if t.Radian != 0 && (fn == expr.Asin || fn == expr.Acos || fn == expr.Atan) {
		v.Role = Amount
		return stack, v.Multiply(&radian)
	}
	return stack, nil
}

// onStep moves x onto a multiple of 1/grid that is within a float64's rounding of it. The
// float64 0.3 is a little under three tenths, and a hundred of it must still round down to 30.
func onStep(x exact2.Number, grid float64) exact2.Number {
	const largest = 0x1p40 // past this, the rounding is a good part of a step
	if step := math.Round(x.Hi*grid) / grid; math.Abs(step) < largest && math.Abs(x.Hi-step) <= math.Abs(step)*0x1p-52 {
		return exact2.Of(step)
	}
	return x
}

// applyBuiltin returns fn(x), which is not finite if x is outside fn's domain.
func applyBuiltin(fn expr.Builtin, x exact2.Number, base float64) exact2.Number {
	switch fn {
	case expr.Sin:
		return sine(x, 0)
	case expr.Cos:
		return sine(x, 1)
	case expr.Tan:
		return sine(x, 0).Div(sine(x, 1))
	case expr.Exp:
		y := math.Exp(x.Hi)
		return exact2.OrderedSum(y, float64(y*x.Lo))
	case expr.Ln:
		return exact2.Sum(logarithm(x.Hi), x.Lo/x.Hi)
	case expr.Log, expr.LogBase:
		return exact2.Of(logarithmTo(base, x))
	case expr.Abs:
		return x.Abs()
	case expr.Round:
		return onStep(x, 2).Round()
	case expr.Floor:
		return onStep(x, 1).Floor()
	case expr.Ceil:
		return exact2.Number{}.Sub(onStep(x, 1).Neg().Floor())
	case expr.Factorial:
		return factorial(x.Hi)
	case expr.Gamma:
		if x.Hi == math.Trunc(x.Hi) {
			return factorial(x.Hi - 1)
		}
	case expr.LnGamma:
		return exact2.Of(lnGamma(x))
	}
	return exact2.Of(applyToFloat(fn, x.Hi))
}

// applyToFloat computes the functions that have no use for the low half.
func applyToFloat(fn expr.Builtin, x float64) float64 {
	switch fn {
	case expr.Asin:
		return math.Asin(x)
	case expr.Acos:
		return math.Acos(x)
	case expr.Atan:
		return math.Atan(x)
	case expr.Sinh:
		return math.Sinh(x)
	case expr.Cosh:
		return math.Cosh(x)
	case expr.Tanh:
		return math.Tanh(x)
	case expr.Asinh:
		return math.Asinh(x)
	case expr.Acosh:
		return math.Acosh(x)
	case expr.Atanh:
		return math.Atanh(x)
	case expr.Gamma:
		return math.Gamma(x)
	case expr.Erf:
		return math.Erf(x)
	}
	return math.Erfc(x)
}
