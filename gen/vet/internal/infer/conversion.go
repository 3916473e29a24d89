package infer

import (
	"go/ast"
	"go/token"
	"go/types"
)

// conversion reads T(x), where q is T if that is a quantity type.
func (w *walker) conversion(call *ast.CallExpr, q *Type, where Place) Value {
	target, arg := w.Info.TypeOf(call), call.Args[0]
	to, from := w.Types.CountOf(target), w.Types.CountOf(w.Info.TypeOf(arg))
	inner := Term
	if where == Factor && to == nil {
		inner = Factor
	}
	x := w.eval(arg, inner)
	if from != nil {
		x.Value = w.countValue(from)
	}
	nanoseconds := w.holdsNanoseconds(arg)
	note(w, &w.Conversions, Conversion{call, x, q, where, nanoseconds})
	switch {
	case to != nil:
		if where != Factor && from == nil && !nanoseconds && (x.Static == nil || !x.IsStored()) {
			w.handOverToCount(call, x, to, where)
		}
		return Value{}
	case IsDuration(target):
		return Value{wrapped: &x}
	case !isNumeric(target) && !isTypeParam(target):
		return Value{}
	case q == nil:
		x.cast = nil
		return x.Value
	case nanoseconds && q.Role == RoleSeconds:
		return w.fromDuration(call, q, where)
	case from != nil && where != Factor:
		return valueOf(q)
	}
	return w.toQuantity(call, x, q, where)
}

func (w *walker) handOverToCount(call *ast.CallExpr, x Operand, n *CountType, where Place) {
	if n.Offset == 0 {
		note(w, &w.Handovers, Handover{Node: call, X: x, Unit: Unit{n.Of.Dim, n.Step, n.Name()}, Type: n.Of})
	} else if scale := w.scaleOfCount(n); scale != "" && where != Term { // a sum may move it to this scale
		note(w, &w.Handovers, Handover{Node: call, X: x, Unit: Unit{Dim: n.Of.Dim, Text: n.Name()}, Scale: scale, Type: n.Of})
	}
}

// countValue returns what a count is once it is a plain number: a reading, if it is on a scale.
func (w *walker) countValue(n *CountType) Value {
	if scale := w.scaleOfCount(n); scale != "" {
		return Value{Reading: &Reading{n.Of, scale, n.Name()}}
	}
	return n.Value()
}

func (w *walker) toQuantity(call *ast.CallExpr, x Operand, q *Type, where Place) Value {
	isWhole := where == Alone || where == Stored
	// Arithmetic needs a difference to be cast to the point's type, so there a name says nothing.
	mayBeDifference := q.Role == RolePoint && !isWhole
	if x.Pkg == nil && !x.Bare() && (x.Reading != nil && isWhole || x.Reading == nil && !w.scaled) {
		h := Handover{Node: call, X: x, Unit: Unit{q.Dim, 1, "primitive units"}, Scale: StoredScale, Type: q, Implied: true}
		if mayBeDifference {
			w.undecided[call] = h
		} else {
			note(w, &w.Handovers, h)
		}
		x.Names, x.Radians = nil, false
	}
	if mayBeDifference {
		x.Names = nil
	}
	if isWhole && x.Multiple != nil && q.Role == RolePoint {
		// What is wrong with so many steps is told of the conversion, which a fix can replace.
		w.usePoint(Operand{call, Value{Multiple: x.Multiple}, q}, q)
		x.Multiple = nil
	}
	switch {
	case !x.Known || x.Foreign(q.Family), x.Loose && x.Pkg != nil && !x.Fits(q), x.Loose && x.Pkg == nil && !x.Constant:
		return Value{cast: q, Names: x.Names, Radians: x.Radians, Factor: x.Factor, Multiple: x.Multiple, whole: x.whole}
	case where == Factor, where == Stored && len(x.Dim) == 0, where == Term && x.Bare():
		return x.Value
	}
	if x.Bare() || x.Count != nil {
		x.Node, x.Static = call, q
	}
	v := w.use(x, q)
	if v.Loose = false; isWhole && q.Role == RolePoint && v.Point != nil {
		w.usePoint(x, q)
		v.Point = &Point{Weight: 1}
	}
	if q.Role == RoleDifference && v.Point != nil && v.Point.Weight != 0 {
		v.Point = &Point{} // a point's distance from zero
	}
	return v
}

func (w *walker) fromDuration(call *ast.CallExpr, q *Type, where Place) Value {
	if x, isConstant := w.ConstantValue(call); isConstant && (x == 0 || where == Factor) {
		return Value{}
	}
	if where == Factor {
		return takenOut(q, 1e-9, "nanoseconds")
	}
	return valueOf(q)
}

// durationProduct notes time.Duration(n) * time.Second, where n has to count that unit.
func (w *walker) durationProduct(whole ast.Node, n, unit Operand) {
	named, ok := unit.Node.(*ast.SelectorExpr)
	if !ok || n.wrapped == nil || w.seconds == nil || !n.wrapped.Counted().Equal(w.seconds.Dim) {
		return
	}
	if nanoseconds, ok := w.ConstantValue(named); ok && w.Info.Uses[named.Sel].Pkg().Path() == "time" {
		note(w, &w.Handovers, Handover{Node: whole, X: *n.wrapped, Unit: Unit{w.seconds.Dim, nanoseconds * 1e-9, types.ExprString(named)}, Type: w.seconds})
	}
}

// holdsNanoseconds reports whether e is a time.Duration, or one converted to a
// number. A quotient may be a count of something else.
func (w *walker) holdsNanoseconds(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.CallExpr:
		if w.IsConversion(e) && !IsDuration(w.Info.TypeOf(e)) {
			return w.holdsNanoseconds(e.Args[0])
		}
	case *ast.BinaryExpr:
		if e.Op == token.QUO && (w.Info.Types[e.Y].Value == nil || !isSmallLiteral(e.Y)) {
			return false
		}
	case *ast.Ident:
		if w.uses.quotient[w.Info.Uses[e]] {
			return false
		}
	}
	return IsDuration(w.Info.TypeOf(e))
}

func isSmallLiteral(e ast.Expr) bool {
	literal, ok := ast.Unparen(e).(*ast.BasicLit)
	return ok && len(literal.Value) <= 2
}
