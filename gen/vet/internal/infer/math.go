package infer

import (
	"go/ast"
	"go/token"
)

// extreme returns the least or the greatest of some values.
func (w *walker) extreme(call *ast.CallExpr, args []Operand) Value {
	best := args[0]
	for _, next := range args[1:] {
		v := w.compare(call, "compares", best, next)
		if best.Pkg == nil {
			best = next
		}
		best.Value = v
	}
	return best.Value
}

// mathCall returns what a function of package math gives.
func (w *walker) mathCall(call *ast.CallExpr, name string, args []Operand) Value {
	switch name {
	case "Max", "Min":
		return w.extreme(call, args)
	case "Abs", "Floor", "Ceil", "Round", "RoundToEven", "Trunc", "Copysign", "Nextafter":
		return args[0].varying()
	case "Sqrt":
		return args[0].raise(1.0 / 2)
	case "Cbrt":
		return args[0].raise(1.0 / 3)
	case "Pow":
		if power, ok := w.ConstantValue(call.Args[1]); ok && (args[0].Count == nil || power*6 == float64(int(power*6))) {
			return args[0].raise(power)
		}
	case "Hypot", "Dim", "Mod", "Remainder":
		v := w.alike(call, "combines", args[0], args[1]).varying()
		v.Point = nil
		return v
	case "FMA":
		return w.sum(call, token.ADD, Operand{args[0].Node, args[0].times(args[1].Value, 1), nil}, args[2])
	case "Atan2":
		w.alike(call, "combines", args[0], args[1])
		return radians
	case "Asin", "Acos", "Atan":
		return radians
	case "Sin", "Cos", "Tan", "Tanh": // not Exp and Log: an empirical formula makes quantities of them
		return pure
	}
	return Value{}
}

// radians is what an inverse trigonometric function gives.
var radians = Value{Known: true, Factor: 1, Radians: true}
