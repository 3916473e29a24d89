package infer

import (
	"go/ast"
	"go/token"
	"go/types"
)

// Sites are the places where a value can be wrong.
type Sites struct {
	Uses        []Use // a value is used as a quantity type
	Points      []Use // a value is used as a point on a scale
	Pairs       []Pair
	Products    []Product
	Conversions []Conversion
	Calls       []Call
	Handovers   []Handover
	Bindings    []Binding
	Prints      []Print
}

// An Operand is an expression and its value.
type Operand struct {
	ast.Node
	Value
	Static *Type // its Go type, if that is a quantity's
}

// A Use is a value that is taken for one of a type.
type Use struct {
	X  Operand
	As *Type
}

// A Pair is two values that must be of one kind, as those of a sum or a comparison.
type Pair struct {
	ast.Node
	Verb   string // what the node does with them: "adds"
	X, Y   Operand
	Unlike bool // both are known, and they are not
}

// A Product is X * Y or X / Y.
type Product struct {
	Result Operand
	Op     token.Token
	X, Y   Operand
	Place  Place
}

// A Conversion is T(X).
type Conversion struct {
	*ast.CallExpr
	X     Operand
	To    *Type // T, if that is a quantity type
	Place Place

	Nanoseconds bool // X is a time.Duration, or one converted to a number
}

// A Call is a call of a declared function or method.
type Call struct {
	*ast.CallExpr
	Func       *types.Func
	Receiver   Operand     // of a quantity's method
	Operands   []Operand   // the arguments
	Evaluation *Evaluation // where the receiver came from, if that was Eval
}

// A Handover is a plain number that is taken to count a unit or to be read on a
// scale, as x is in Length(x) * Foot, NewLength(x, "ft"), TempC(x) and Length(x).
type Handover struct {
	ast.Node
	X     Operand
	Unit  Unit   // with no size for a scale
	Scale string // the unit as the table of Type reads it, if that is known
	Type  *Type  // of the quantity that is made, if that is known

	Spelled ast.Expr // what names the unit, if one expression does
	Implied bool     // nothing names it: a conversion takes X for primitive units
}

// A Binding is a value that is put under a name: that of a variable, a field or a parameter.
type Binding struct {
	X     Operand
	Names []string
}

// note adds a site to a list, unless the code is being read only for its values.
func note[Site Use | Pair | Product | Conversion | Call | Handover | Binding | Print](w *walker, list *[]Site, site Site) {
	if w.silent == 0 {
		*list = append(*list, site)
	}
}
