package infer

import (
	"go/ast"
	"go/token"
	"go/types"
	"math"
)

// land reads an expression that goes into something of the type t.
func (w *walker) land(e ast.Expr, t types.Type) Operand {
	x := w.eval(e, Alone)
	w.landValue(x, t)
	return x
}

func (w *walker) landValue(x Operand, t types.Type) Value {
	q := w.Types.Of(t)
	if q == nil {
		return x.Value
	}
	w.usePoint(x, q)
	v := w.use(x, q)
	if v.Known && !v.Zero && q.Role == RolePoint {
		v.Point, v.Multiple = &Point{Weight: 1}, nil
	}
	return v
}

// use returns what a value is once it has been used as a q.
func (w *walker) use(x Operand, q *Type) Value {
	note(w, &w.Uses, Use{x, q})
	if x.Zero || !x.Known && x.cast != nil || x.Known && x.Pkg == q.Family && len(x.Dim) > 0 && x.Dim.Equal(q.Dim) {
		return x.Value
	}
	return valueOf(q)
}

func (w *walker) usePoint(x Operand, q *Type) {
	if q != nil && q.Role == RolePoint {
		note(w, &w.Points, Use{x, q})
	}
}

// alike returns what both operands of a sum or a comparison are.
func (w *walker) alike(whole ast.Node, verb string, x, y Operand) Value {
	v, ok := common(x, y)
	note(w, &w.Pairs, Pair{whole, verb, x, y, !ok})
	v.Names, v.Multiple = nil, nil
	return v
}

// common returns what both x and y are. It is not ok if they are known to be unlike.
func common(x, y Operand) (v Value, ok bool) {
	if x.Zero || x.Known && x.Pkg == nil && y.Pkg != nil {
		x, y = y, x
	}
	bothCounts := x.Count != nil && y.Count != nil && len(x.Dim) == 0 && len(y.Dim) == 0
	switch {
	case y.Zero:
		return x.Value, true
	case !x.Known || !y.Known || x.Foreign(y.Pkg):
		return Value{}, true
	case y.Pkg == nil:
		x.Radians = x.Radians && (y.Radians || y.Constant)
		return x.varying(), true
	case (x.Loose || y.Loose) && (x.Static == nil || bothCounts):
		return Value{}, true
	case !bothCounts && x.Dim.Conforms(y.Dim):
		return x.join(y.Value), true
	case !x.Counted().Conforms(y.Counted()):
		return Value{}, false
	case !bothCounts:
		return Value{}, x.Count.mayBePrimitive() && y.Count.mayBePrimitive()
	case x.Count.Altered || y.Count.Altered:
		return Value{}, true
	case Near(x.Count.Out.Size, y.Count.Out.Size):
		return x.varying(), true
	}
	return Value{}, false
}

// sum returns x + y, or x - y.
func (w *walker) sum(whole ast.Node, op token.Token, x, y Operand) Value {
	verb, sign := "adds", 1.0
	if op == token.SUB {
		verb, sign = "subtracts", -1
	}
	result := w.alike(whole, verb, x, y)
	switch {
	case x.Bare() && y.Bare():
		result = number(x.Factor + sign*y.Factor)
		result.Loose = x.Loose || y.Loose
	case x.Zero || y.Zero || !result.Known:
	case x.Point != nil && y.Point != nil:
		weight := x.Point.Weight + sign*y.Point.Weight
		result.Point = &Point{
			Weight:     weight,
			Summed:     weight > 1+negligible && math.Abs(weight-math.Round(weight)) < negligible && (sign > 0 || x.Point.Summed),
			Difference: x.Point.Difference || y.Point.Difference || sign < 0 && x.Point.Weight == 1 && y.Point.Weight == 1,
		}
	default:
		// A plain number moves a point to another scale, as in float64(t) - 273.15.
		result.Loose = result.Loose || x.Static == nil && (x.IsPoint() && y.Pkg == nil || y.IsPoint() && x.Pkg == nil)
		result.Point = nil
	}
	return result
}

// compare returns what both x and y are, where a point can only be matched by a point.
func (w *walker) compare(whole ast.Node, verb string, x, y Operand) Value {
	result := w.alike(whole, verb, x, y)
	w.settle(x, y)
	w.settle(y, x)
	differ := x.Point != nil && y.Point != nil && x.Point.Weight != y.Point.Weight
	if differ || y.IsPoint() && x.Multiple != nil {
		w.usePoint(x, x.Static)
	}
	if differ || x.IsPoint() && y.Multiple != nil {
		w.usePoint(y, x.Static)
	}
	if x.Zero || y.Zero {
		return result.varying()
	}
	return result
}

// settle takes a cast to a point type for a point, if what it is compared with is one.
func (w *walker) settle(cast, other Operand) {
	if h, ok := w.undecided[cast.Node]; ok && other.IsPoint() {
		note(w, &w.Handovers, h)
	}
	delete(w.undecided, cast.Node)
}
