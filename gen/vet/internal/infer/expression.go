package infer

import (
	"go/ast"
	"go/token"
	"go/types"
	"math"
)

// A Place is what an expression is part of.
type Place uint8

// The places of an expression.
const (
	Alone  Place = iota
	Term         // of a sum or a comparison
	Factor       // of a product, where a conversion only satisfies the compiler
	Stored       // the value of a new variable, whose uses will tell
)

// eval reads an expression and returns what is known of it.
func (w *walker) eval(e ast.Expr, where Place) Operand {
	x := Operand{Node: ast.Unparen(e), Static: w.Types.Of(w.Info.TypeOf(e))}
	outer := w.scaled
	w.scaled = where == Factor || where != Alone && outer
	switch e := ast.Unparen(e).(type) {
	case *ast.BasicLit:
		x.Value = w.literal(e, x.Static != nil)
	case *ast.Ident:
		x.Value = w.name(e, w.Info.Uses[e])
	case *ast.SelectorExpr:
		if w.Info.Selections[e] == nil {
			x.Value = w.name(e, w.Info.Uses[e.Sel])
		} else {
			w.eval(e.X, Alone)
			x.Value = stateOf(x.Static)
		}
	case *ast.UnaryExpr:
		if x.Value = w.eval(e.X, where).Value; e.Op != token.SUB && e.Op != token.ADD {
			x.Value = stateOf(x.Static)
		} else if e.Op == token.SUB {
			x.Factor, x.Unit, x.Point, x.Names = -x.Factor, nil, scaledPoint(x.Value, number(-1), 1), nil
		}
	case *ast.BinaryExpr:
		x.Value = w.binary(e, e.Op, e.X, e.Y, where)
	case *ast.CallExpr:
		x.Value = w.call(e, x.Static, where)
	default:
		w.parts(e)
		x.Value = stateOf(x.Static)
	}
	w.scaled = outer
	if t := w.Info.TypeOf(e); x.Pkg == nil && x.Reading == nil && !x.Zero && w.isPlain(t) {
		x.Names = append(w.namesOf(e), x.Names...)
		x.whole = x.whole || !x.Known && IsInteger(t)
	}
	return x
}

// stateOf is the value of a variable or a field, which is taken to be what its type says.
func stateOf(q *Type) Value {
	v := valueOf(q)
	if q != nil && q.Role == RoleDifference {
		v.Point.Difference = true
	}
	return v
}

// literal takes the small numbers of formulas as plain, and beside a quantity all
// whole ones. Any other may be a quantity written without its unit.
func (w *walker) literal(e *ast.BasicLit, typed bool) Value {
	x, ok := w.ConstantValue(e)
	if !ok {
		return Value{}
	}
	v := number(x)
	v.Loose = (x > 4 || 4*x != math.Trunc(4*x)) && (!typed || x != math.Trunc(x))
	return v
}

func (w *walker) name(e ast.Expr, object types.Object) Value {
	if v, ok := w.variables[object]; ok {
		return v
	}
	if object == nil {
		return Value{}
	}
	q := w.Types.Of(object.Type())
	_, isConstant := object.(*types.Const)
	if initial := w.inferred[object]; initial != nil && q != nil {
		delete(w.inferred, object) // against a cycle
		v := w.evalSilently(initial, Stored).Value
		if w.inferred[object] = initial; isConstant {
			return v
		}
		if !v.Known || !v.Fits(q) {
			return v.varying()
		}
	}
	if isConstant {
		return w.namedConstant(e, object, q)
	}
	if w.uses.untracked[object] && w.uses.inferred[object] {
		return Value{}
	}
	return stateOf(q)
}

func (w *walker) namedConstant(e ast.Expr, object types.Object, q *Type) Value {
	x, ok := w.ConstantValue(e)
	if !ok || IsDuration(object.Type()) {
		return Value{}
	}
	generated := w.generated[w.Pass.Fset.File(object.Pos())] ||
		object.Pkg() != w.Pass.Pkg && w.isUnitsPackage(object.Pkg())
	v := number(x)
	if q != nil && x != 0 {
		v = valueOf(q)
		v.Constant = true
	}
	if generated {
		v.Unit = &Unit{v.Dim, x, types.ExprString(e)}
	}
	v.Loose = q == nil && !generated && x != math.Pi
	return v
}

func (w *walker) isUnitsPackage(pkg *types.Package) bool { return w.generatedPackage(pkg) != nil }

// binary reads x op y, which is all of whole: an expression, or an assignment such as x += y.
func (w *walker) binary(whole ast.Node, op token.Token, x, y ast.Expr, where Place) Value {
	switch op {
	case token.MUL, token.QUO:
		left := w.eval(x, Factor)
		return w.product(whole, op, left, w.eval(y, Factor), where)
	case token.ADD, token.SUB:
		left := w.eval(x, Term)
		sum := Operand{whole, w.sum(whole, op, left, w.eval(y, Term)), left.Static}
		if where == Alone && sum.Static != nil && sum.Point != nil && sum.Point.Summed {
			w.usePoint(sum, sum.Static)
			sum.Point = nil
		}
		return sum.Value
	case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
		w.compare(whole, "compares", w.eval(x, Term), w.eval(y, Term))
	default:
		w.eval(x, Alone)
		w.eval(y, Alone)
	}
	return Value{}
}

// parts reads the expressions inside one whose own value is only what its type says.
func (w *walker) parts(e ast.Expr) {
	switch e := e.(type) {
	case *ast.FuncLit:
		if signature, ok := w.Info.TypeOf(e).(*types.Signature); ok {
			w.function(signature, e.Body)
		}
	case *ast.CompositeLit:
		w.composite(e)
	case *ast.IndexExpr:
		w.eval(e.X, Alone)
		if m, ok := underlying(w.Info.TypeOf(e.X)).(*types.Map); ok {
			w.land(e.Index, m.Key())
		} else {
			w.eval(e.Index, Alone)
		}
	case *ast.StarExpr:
		w.eval(e.X, Alone)
	case *ast.TypeAssertExpr:
		w.eval(e.X, Alone)
	case *ast.SliceExpr:
		for _, part := range [...]ast.Expr{e.X, e.Low, e.High, e.Max} {
			if part != nil {
				w.eval(part, Alone)
			}
		}
	}
}

func (w *walker) composite(literal *ast.CompositeLit) {
	for i, element := range literal.Elts {
		var key ast.Expr
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			key, element = pair.Key, pair.Value
		}
		var target types.Type
		switch t := underlying(w.Info.TypeOf(literal)).(type) {
		case *types.Struct:
			field := t.Field(i)
			if name, ok := key.(*ast.Ident); ok {
				field, _ = w.Info.Uses[name].(*types.Var)
			}
			w.bind(w.land(element, field.Type()), field.Type(), w.fieldNames(t, field)...)
			continue
		case *types.Map:
			w.land(key, t.Key())
			target = t.Elem()
		case *types.Slice:
			target = t.Elem()
		case *types.Array:
			target = t.Elem()
		}
		w.land(element, target)
	}
}

// evalSilently is eval for code that is read only for its value, and is read again elsewhere.
func (w *walker) evalSilently(e ast.Expr, where Place) Operand {
	w.silent++
	defer func() { w.silent-- }()
	return w.eval(e, where)
}
