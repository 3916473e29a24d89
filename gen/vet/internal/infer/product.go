package infer

import (
	"go/ast"
	"go/token"
)

// product returns x * y, or x / y.
func (w *walker) product(whole ast.Node, op token.Token, x, y Operand, where Place) Value {
	power := 1.0
	if op == token.QUO {
		power = -1
	}
	v := w.asFactor(x, y, op).times(w.asFactor(y, x, op), power)
	v.Multiple = multiple(x, y, power)
	result := Operand{whole, v, x.Static}
	note(w, &w.Products, Product{result, op, x, y, where})
	if op == token.MUL {
		w.durationProduct(whole, x, y)
		w.durationProduct(whole, y, x)
	}
	if where == Factor {
		return v
	}
	if m := v.Multiple; m != nil && m.Of.Pkg == nil && m.Of.Reading == nil {
		note(w, &w.Handovers, Handover{Node: whole, X: m.Of, Unit: m.Unit, Type: x.Static, Spelled: m.spelled})
	}
	if v.IsPutBack() {
		v.Count, v.Loose = nil, false
	}
	return v
}

// asFactor takes the integer in Power(n) * Power(current) for a plain number, unless
// its name says that it counts a unit. A float there may be a quantity in primitive units.
func (w *walker) asFactor(x, other Operand, op token.Token) Value {
	if op != token.MUL || !x.whole || x.cast == nil || len(other.Dim) == 0 || other.Loose || other.Count != nil {
		return x.Value
	}
	if !other.Dim.Equal(x.cast.Dim) && len(w.UnitsNamed(x.Names, x.cast.Family, x.cast.Dim.times(other.Dim, -1))) > 0 {
		return x.Value
	}
	return pure
}

// multiple returns the product of x and y, if that is one plain number of a unit.
func multiple(x, y Operand, power float64) *Multiple {
	if y.Unit == nil && power > 0 {
		x, y = y, x
	}
	switch {
	case y.Unit == nil || x.Unit != nil:
	case x.Multiple != nil:
		return &Multiple{Of: x.Multiple.Of, Unit: *x.Multiple.Unit.times(y.Unit, power)}
	case len(x.Dim) == 0 && power > 0:
		spelled, _ := y.Node.(ast.Expr)
		return &Multiple{x, *y.Unit, spelled}
	}
	return nil
}
