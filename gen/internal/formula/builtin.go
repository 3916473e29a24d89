package formula

import (
	"strings"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/runtime/expr"
)

// mostMultiplied is the greatest power that is written as a product.
const mostMultiplied = 8

func (w *writer) math(function string, args ...string) string {
	return w.inFloat64(w.Math(function), args...)
}

// inFloat64 writes a call of a function that takes only float64s.
func (w *writer) inFloat64(function string, args ...string) string {
	w.callsMath = true
	return function + "(" + strings.Join(args, ", ") + ")"
}

func oneOver(n int64) exact.Number { return exact.Int(1).Quo(exact.Int(n)) }

func (w *writer) power(base, exponent value) value {
	n := exponent.constant
	switch whole := int(max(-mostMultiplied-1, min(n.Float64(), mostMultiplied+1))); {
	case base.isConstant() && exponent.isConstant():
		result, err := base.constant.Pow(n)
		w.failed = w.failed || err != nil
		return value{constant: result}
	case base.isConstant() && base.constant.Cmp(exact.Int(10)) == 0:
		return valueOf(factor{code: w.math("Pow", "10", w.code(exponent)), isPositive: true, tenTo: &exponent})
	case base.isConstant() && base.constant.Sign() > 0 && !base.constant.IsOne():
		return valueOf(factor{code: w.math("Pow", w.literal(base.constant), w.code(exponent)), isPositive: true})
	case !exponent.isConstant():
		return valueOf(factor{code: w.inFloat64("unitgenPow", w.code(base), w.code(exponent))})
	case n.Cmp(exact.Int(int64(whole))) == 0 && whole != 0 && max(whole, -whole) <= mostMultiplied:
		if _, f, ok := base.scaled(); (!ok || !f.isVariable) && whole*whole > 1 {
			base = w.variable(base)
		}
		return w.raised(w.asTerm(base), whole).value()
	case n.Cmp(oneOver(2)) == 0:
		return valueOf(factor{code: w.math("Sqrt", w.code(base))})
	case n.Cmp(oneOver(4)) == 0:
		return valueOf(factor{code: w.math("Sqrt", w.math("Sqrt", w.code(base)))})
	case n.Cmp(oneOver(3)) == 0:
		return valueOf(factor{code: w.math("Cbrt", w.code(w.check(base, exact.Number{}, true, false)))})
	}
	return valueOf(factor{code: w.inFloat64("unitgenPow", w.code(base), w.literal(n))})
}

// inMath are the built-in functions that package math has as they are.
var inMath = map[expr.Builtin]string{
	expr.Asin: "Asin", expr.Acos: "Acos", expr.Atan: "Atan", expr.Sinh: "Sinh", expr.Cosh: "Cosh", expr.Tanh: "Tanh",
	expr.Asinh: "Asinh", expr.Acosh: "Acosh", expr.Atanh: "Atanh", expr.Exp: "Exp", expr.Gamma: "Gamma", expr.Erf: "Erf", expr.Erfc: "Erfc",
}

func (w *writer) builtin(fn expr.Builtin, operands []value) value {
	x, code := operands[0], ""
	if radian := w.db.Radian; expr.Sin <= fn && fn <= expr.Atan && radian != nil && (radian.Broken() || !radian.Value.Number.IsOne()) {
		w.failed = true // whether to divide by it depends on dimensions, which are not followed here
	}
	switch fn {
	case expr.Sqrt:
		return w.power(x, value{constant: oneOver(2)})
	case expr.Cuberoot:
		return w.power(x, value{constant: oneOver(3)})
	case expr.Sin:
		code = w.circular("unitgenSine", x)
	case expr.Cos:
		code = w.circular("unitgenCosine", x)
	case expr.Tan:
		code = w.circular("unitgenTangent", x)
	case expr.Ln:
		code = w.inFloat64("unitgenLog", w.code(x))
	case expr.Log:
		code = w.logarithm(x, exact.Int(10))
	case expr.LogBase:
		code = w.logarithm(x, operands[1].constant)
	case expr.Abs:
		x = w.variable(x)
		code = "max(" + w.code(x) + ", " + w.code(x.negated()) + ")"
	case expr.Floor:
		code = w.math("Floor", "unitgenSnapStored("+w.code(x)+")")
	case expr.Ceil:
		code = w.math("Ceil", "unitgenSnapStored("+w.code(x)+")")
	case expr.Round:
		code = w.math("Round", "unitgenSnapStored("+w.code(w.product(x, value{constant: exact.Int(2)}, 1))+")/2")
	case expr.Factorial:
		code = w.inFloat64("unitgenFactorial", w.code(x))
	case expr.LnGamma:
		code = w.inFloat64("unitgenLnGamma", w.code(x))
	default:
		code = w.math(inMath[fn], finite(w.code(x)))
	}
	return valueOf(factor{code: code})
}

// circular passes an angle as a number and its unit, so that the sine of 30 degrees is a half.
func (w *writer) circular(helper string, angle value) string {
	t := w.asTerm(angle)
	if len(t.factors) == 0 {
		return w.inFloat64(helper, "1", w.literal(t.coefficient), w.format(w.remainder(t.coefficient)))
	}
	return w.inFloat64(helper, w.code(term{exact.Int(1), t.factors}.value()), w.literal(t.coefficient), w.format(w.remainder(t.coefficient)))
}

// logarithm gives whole answers whole: log(1000) is 3.
func (w *writer) logarithm(x value, base exact.Number) string {
	natural, err := exact.Apply(expr.Ln, base)
	if err != nil || natural.Sign() == 0 {
		w.failed = true
		return ""
	}
	return "unitgenSnap(" + w.inFloat64("unitgenLog", w.code(x)) + " * " + w.literal(exact.Int(1).Quo(natural)) + ")"
}
