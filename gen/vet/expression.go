package vet

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math"
)

// A place is what an expression is part of.
type place uint8

const (
	alone  place = iota
	term         // of a sum or a comparison
	factor       // of a product, where a conversion only satisfies the compiler
	stored       // the value of a new variable, whose uses will tell
)

// eval checks an expression and returns what is known of it.
func (c *checker) eval(e ast.Expr, where place) operand {
	x := operand{Node: ast.Unparen(e), static: c.types.of(c.info.TypeOf(e))}
	switch e := ast.Unparen(e).(type) {
	case *ast.BasicLit:
		x.value = c.literal(e, x.static != nil)
	case *ast.Ident:
		x.value = c.name(e, c.info.Uses[e])
	case *ast.SelectorExpr:
		if c.info.Selections[e] == nil {
			x.value = c.name(e, c.info.Uses[e.Sel])
		} else {
			c.eval(e.X, alone)
			x.value = stateOf(x.static)
		}
	case *ast.UnaryExpr:
		if x.value = c.eval(e.X, where).value; e.Op != token.SUB && e.Op != token.ADD {
			x.value = stateOf(x.static)
		} else if e.Op == token.SUB {
			x.factor, x.unit, x.point = -x.factor, nil, scaledPoint(x.value, number(-1), 1)
		}
	case *ast.BinaryExpr:
		c.checkDurationProduct(e)
		x.value = c.binary(e, e.Op, e.X, e.Y, where)
	case *ast.CallExpr:
		x.value = c.call(e, x.static, where)
	default:
		c.parts(e)
		x.value = stateOf(x.static)
	}
	return x
}

// stateOf is the value of a variable or a field, which is taken to be what its type says.
func stateOf(q *quantityType) value {
	v := valueOf(q)
	if q != nil && q.role == roleDifference {
		v.point.difference = true
	}
	return v
}

func (c *checker) constantValue(e ast.Expr) (float64, bool) {
	v := c.info.Types[e].Value
	if v == nil || v.Kind() != constant.Int && v.Kind() != constant.Float {
		return 0, false
	}
	x, _ := constant.Float64Val(v)
	return x, true
}

// literal takes the small numbers of formulas as plain, and beside a quantity all
// whole ones. Any other may be a quantity written without its unit.
func (c *checker) literal(e *ast.BasicLit, typed bool) value {
	x, ok := c.constantValue(e)
	if !ok {
		return value{}
	}
	v := number(x)
	v.loose = (x > 4 || 4*x != math.Trunc(4*x)) && (!typed || x != math.Trunc(x))
	return v
}

func (c *checker) name(e ast.Expr, object types.Object) value {
	if v, ok := c.variables[object]; ok {
		return v
	}
	if object == nil {
		return value{}
	}
	q := c.types.of(object.Type())
	_, isConstant := object.(*types.Const)
	if initial := c.inferred[object]; initial != nil && q != nil {
		delete(c.inferred, object) // against a cycle
		v := c.evalSilently(initial, stored).value
		if c.inferred[object] = initial; isConstant {
			return v
		}
		if !v.known || !v.fits(q) {
			return v.varying()
		}
	}
	if isConstant {
		return c.namedConstant(e, object, q)
	}
	if c.uses.untracked[object] && c.uses.inferred[object] {
		return value{}
	}
	return stateOf(q)
}

func (c *checker) namedConstant(e ast.Expr, object types.Object, q *quantityType) value {
	x, ok := c.constantValue(e)
	if !ok || isDuration(object.Type()) {
		return value{}
	}
	generated := c.generated[c.pass.Fset.File(object.Pos())] ||
		object.Pkg() != c.pass.Pkg && c.isUnitsPackage(object.Pkg())
	v := number(x)
	if q != nil && x != 0 {
		v = valueOf(q)
		v.constant = true
	}
	if generated {
		v.unit = &unit{v.dim, x, c.source(e)}
	}
	v.loose = q == nil && !generated && x != math.Pi
	return v
}

func (c *checker) isUnitsPackage(pkg *types.Package) bool { return c.generatedPackage(pkg) != nil }

// binary checks x op y, which is all of whole: an expression, or an assignment such as x += y.
func (c *checker) binary(whole ast.Node, op token.Token, x, y ast.Expr, where place) value {
	switch op {
	case token.MUL, token.QUO:
		power := 1.0
		if op == token.QUO {
			power = -1
		}
		left := c.eval(x, factor)
		product := operand{whole, left.times(c.eval(y, factor).value, power), left.static}
		if where == factor {
			return product.value
		}
		return c.putBack(product)
	case token.ADD, token.SUB:
		left := c.eval(x, term)
		sum := operand{whole, c.sum(whole, op, left, c.eval(y, term)), left.static}
		if where == alone && sum.static != nil && sum.point != nil && sum.point.summed {
			c.usePoint(sum, sum.static)
			sum.point = nil
		}
		return sum.value
	case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
		c.compare(whole, c.eval(x, term), c.eval(y, term))
	default:
		c.eval(x, alone)
		c.eval(y, alone)
	}
	return value{}
}

// land checks an expression that goes into something of the type t.
func (c *checker) land(e ast.Expr, t types.Type) { c.landValue(c.eval(e, alone), t) }

func (c *checker) landValue(x operand, t types.Type) value {
	q := c.types.of(t)
	if q == nil {
		return x.value
	}
	c.usePoint(x, q)
	v := c.use(x, q)
	if v.known && !v.zero && q.role == rolePoint {
		v.point = &point{weight: 1}
	}
	return v
}

// parts checks the expressions inside one whose own value is only what its type says.
func (c *checker) parts(e ast.Expr) {
	switch e := e.(type) {
	case *ast.FuncLit:
		if signature, ok := c.info.TypeOf(e).(*types.Signature); ok {
			c.function(signature, e.Body)
		}
	case *ast.CompositeLit:
		c.composite(e)
	case *ast.IndexExpr:
		c.eval(e.X, alone)
		if m, ok := underlying(c.info.TypeOf(e.X)).(*types.Map); ok {
			c.land(e.Index, m.Key())
		} else {
			c.eval(e.Index, alone)
		}
	case *ast.StarExpr:
		c.eval(e.X, alone)
	case *ast.TypeAssertExpr:
		c.eval(e.X, alone)
	case *ast.SliceExpr:
		for _, part := range [...]ast.Expr{e.X, e.Low, e.High, e.Max} {
			if part != nil {
				c.eval(part, alone)
			}
		}
	}
}

func underlying(t types.Type) types.Type {
	if t == nil {
		return nil
	}
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		return pointer.Elem().Underlying()
	}
	return t.Underlying()
}

func (c *checker) composite(literal *ast.CompositeLit) {
	for i, element := range literal.Elts {
		var key ast.Expr
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			key, element = pair.Key, pair.Value
		}
		var target types.Type
		switch t := underlying(c.info.TypeOf(literal)).(type) {
		case *types.Struct:
			if target = t.Field(i).Type(); key != nil {
				target = c.info.TypeOf(key)
			}
		case *types.Map:
			c.land(key, t.Key())
			target = t.Elem()
		case *types.Slice:
			target = t.Elem()
		case *types.Array:
			target = t.Elem()
		}
		c.land(element, target)
	}
}

// evalSilently is eval for code that is read only for its value, and is checked elsewhere.
func (c *checker) evalSilently(e ast.Expr, where place) operand {
	c.silent++
	defer func() { c.silent-- }()
	return c.eval(e, where)
}
