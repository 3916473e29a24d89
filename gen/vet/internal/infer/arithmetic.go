package infer

import (
	"go/ast"
	"go/token"
	"go/types"
)

// arithmetic reads a call that works on any dimension, whatever its Go types say. It is not ok for another.
func (w *walker) arithmetic(call *Call, result *Type, where Place) (v Value, ok bool) {
	name, signature := call.Func.Name(), call.Func.Signature()
	if signature.Params().Len() != len(call.Args) {
		return Value{}, false
	}
	if receiver := w.receiver(call.CallExpr); receiver != nil {
		return w.arithmeticMethod(call, receiver, result, where)
	}
	switch {
	case call.Is("math"):
		call.Operands = w.operands(call.CallExpr, Term)
		return w.mathCall(call.CallExpr, name, call.Operands), true
	case call.Is(QuantityPath) && (name == "Hypot" || name == "Lerp" || name == "Within"):
		call.Operands = w.operands(call.CallExpr, Term)
		if name == "Hypot" {
			return w.mathCall(call.CallExpr, name, call.Operands), true
		}
		if name == "Lerp" {
			return w.compare(call.CallExpr, "combines", call.Operands[0], call.Operands[1]).varying(), true
		}
		w.compare(call.CallExpr, "compares", call.Operands[0], call.Operands[1])
		return Value{}, true
	case name == "Atan2" && signature.TypeParams().Len() == 1 && len(call.Args) == 2 && w.isUnitsPackage(call.Func.Pkg()):
		call.Operands = w.operands(call.CallExpr, Term)
		w.mathCall(call.CallExpr, name, call.Operands)
		return valueOf(result), true
	}
	return Value{}, false
}

func (w *walker) arithmeticMethod(call *Call, receiver ast.Expr, result *Type, where Place) (v Value, ok bool) {
	name := call.Func.Name()
	if w.isScale(call.Func) {
		call.Receiver, call.Operands = w.eval(receiver, Factor), w.operands(call.CallExpr, Factor)
		return w.product(call.CallExpr, token.MUL, call.Receiver, plainFactor(call.Operands[0]), where), true
	}
	if (name != "Abs" || len(call.Args) != 0) && (name != "Round" && name != "In" || len(call.Args) != 1) {
		return Value{}, false
	}
	call.Receiver, call.Operands = w.eval(receiver, Term), w.operands(call.CallExpr, Term)
	x := call.Receiver
	switch name {
	case "Round":
		if !w.alike(call.CallExpr, "rounds", x, call.Operands[0]).Known {
			return valueOf(result), true
		}
	case "In":
		in := call.Operands[0]
		if in.Bare() && in.Factor == 1 || !w.alike(call.CallExpr, "counts", x, in).Known {
			return Value{}, true
		}
		n := x.varying().times(in.Value, -1)
		n.Loose = n.Count == nil // the unit is not known, and may be a primitive one
		return n, true
	}
	return x.varying(), true
}

// isScale reports whether fn, which may be nil, is a quantity's method Scale.
func (p *Package) isScale(fn *types.Func) bool {
	if fn == nil || fn.Name() != "Scale" {
		return false
	}
	s := fn.Signature()
	return s.Recv() != nil && p.Types.Of(s.Recv().Type()) != nil && s.Params().Len() == 1 && isPlainNumber(s.Params().At(0).Type()) &&
		s.Results().Len() == 1 && s.Results().At(0).Type() == s.Recv().Type()
}

// plainFactor takes the argument of Scale for the plain number that it is declared to be.
func plainFactor(x Operand) Operand {
	if names := x.Names; !x.Known || len(x.Dim) > 0 {
		x.Value = pure
		x.Names = names
	}
	x.Loose = false
	return x
}
