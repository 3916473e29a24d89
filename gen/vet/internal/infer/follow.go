package infer

import (
	"go/ast"
	"go/types"
	"slices"
)

// A functionFact says what a function does with plain numbers, so that its callers can follow a dimension through it.
type functionFact struct {
	Returns []formula // of its first result, one for each return statement
	Expects []expectation

	// Reshapes says that it is generic, and that its result may have another dimension than its type.
	Reshapes bool
}

func (*functionFact) AFact() {}

// An expectation is that a parameter counts a unit, as m does in Length(m) * Meter.
type expectation struct {
	Param int
	Unit  formula
}

// A formula is an expression in a function's parameters.
type formula struct {
	Op     formulaOp
	Args   []formula
	Number float64 // a constant, the size of a unit, an exponent, or the position of a parameter
	Loose  bool    // the constant may stand for a quantity
	Marker marker  // the type of a unit or a quantity
	Text   string  // the name of a unit
}

type formulaOp uint8

const (
	unknownOp formulaOp = iota
	paramOp
	numberOp
	unitOp
	quantityOp
	timesOp
	overOp
	sumOp
	powerOp
)

func (w *walker) functionFact(fn *types.Func) *functionFact {
	if fn == nil {
		return nil
	}
	fact, seen := w.functions[fn.Origin()]
	if !seen && fn.Pkg() != w.Pass.Pkg {
		if fact = new(functionFact); fn.Pkg() == nil || !w.Pass.ImportObjectFact(fn.Origin(), fact) {
			fact = nil
		}
		w.functions[fn.Origin()] = fact
	}
	return fact
}

// expects reports whether the function, whose fact may be nil, takes a parameter for a count of some unit.
func (f *functionFact) expects(param int) bool {
	return f != nil && slices.ContainsFunc(f.Expects, func(e expectation) bool { return e.Param == param })
}

// follow reads a call by its function's fact, and returns what its first result is.
func (w *walker) follow(call *ast.CallExpr, fact *functionFact, args []Operand) (result Value) {
	for _, e := range fact.Expects {
		if want := w.valueOfFormula(call, e.Unit, args); want.Unit != nil && !args[e.Param].Foreign(want.Pkg) {
			note(w, &w.Handovers, Handover{Node: call, X: args[e.Param], Unit: *want.Unit, Type: w.Types.fromMarker(nil, e.Unit.Marker)})
		}
	}
	for i, f := range fact.Returns {
		if v := w.valueOfFormula(call, f, args); i == 0 {
			result = v.varying()
		} else {
			result = result.join(v)
		}
	}
	if result.Pkg == nil {
		return Value{} // a plain number from a function may well be a quantity in primitive units
	}
	result.Point = nil
	return result
}

func (w *walker) valueOfFormula(call *ast.CallExpr, f formula, args []Operand) Value {
	operands := make([]Value, len(f.Args))
	for i, arg := range f.Args {
		operands[i] = w.valueOfFormula(call, arg, args)
	}
	switch f.Op {
	case paramOp:
		if v := args[int(f.Number)].Value; v.Pkg != nil || v.Zero {
			return v
		}
	case numberOp:
		v := number(f.Number)
		v.Loose = f.Loose
		return v
	case quantityOp:
		return valueOf(w.Types.fromMarker(nil, f.Marker))
	case unitOp:
		v := valueOf(w.Types.fromMarker(nil, f.Marker))
		v.Constant, v.Unit = true, &Unit{v.Dim, f.Number, f.Text}
		return v
	case timesOp:
		return operands[0].times(operands[1], 1)
	case overOp:
		return operands[0].times(operands[1], -1)
	case powerOp:
		if f.Number == 1 {
			return operands[0]
		}
		return operands[0].raise(f.Number)
	case sumOp:
		if f.Args[0].Op == paramOp && f.Args[1].Op == paramOp && operands[0].Pkg != nil && operands[1].Pkg != nil {
			return w.alike(call, "adds", args[int(f.Args[0].Number)], args[int(f.Args[1].Number)])
		}
		return operands[0].join(operands[1])
	}
	return Value{}
}
