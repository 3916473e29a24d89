package vet

import (
	"go/ast"
	"go/types"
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

func (c *checker) functionFact(fn *types.Func) *functionFact {
	if fn == nil {
		return nil
	}
	fact, seen := c.functions[fn.Origin()]
	if !seen && fn.Pkg() != c.pass.Pkg {
		if fact = new(functionFact); fn.Pkg() == nil || !c.pass.ImportObjectFact(fn.Origin(), fact) {
			fact = nil
		}
		c.functions[fn.Origin()] = fact
	}
	return fact
}

// follow checks a call by its function's fact, and returns what its first result is.
func (c *checker) follow(call *ast.CallExpr, fact *functionFact, args []operand) (result value) {
	for _, e := range fact.Expects {
		if want := c.valueOfFormula(call, e.Unit, args); want.unit != nil && !args[e.Param].foreign(want.pkg) {
			c.expect(call, args[e.Param], *want.unit)
		}
	}
	for i, f := range fact.Returns {
		if v := c.valueOfFormula(call, f, args); i == 0 {
			result = v.varying()
		} else {
			result = result.join(v)
		}
	}
	if result.pkg == nil {
		return value{} // a plain number from a function may well be a quantity in primitive units
	}
	result.point = nil
	return result
}

func (c *checker) valueOfFormula(call *ast.CallExpr, f formula, args []operand) value {
	operands := make([]value, len(f.Args))
	for i, arg := range f.Args {
		operands[i] = c.valueOfFormula(call, arg, args)
	}
	switch f.Op {
	case paramOp:
		if v := args[int(f.Number)].value; v.pkg != nil || v.zero {
			return v
		}
	case numberOp:
		v := number(f.Number)
		v.loose = f.Loose
		return v
	case quantityOp:
		return valueOf(c.types.fromMarker(nil, f.Marker))
	case unitOp:
		v := valueOf(c.types.fromMarker(nil, f.Marker))
		v.constant, v.unit = true, &unit{v.dim, f.Number, f.Text}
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
		if f.Args[0].Op == paramOp && f.Args[1].Op == paramOp && operands[0].pkg != nil && operands[1].pkg != nil {
			return c.alike(call, "adds", args[int(f.Args[0].Number)], args[int(f.Args[1].Number)])
		}
		return operands[0].join(operands[1])
	}
	return value{}
}
