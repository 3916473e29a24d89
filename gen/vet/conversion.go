package vet

import (
	"fmt"
	"go/ast"
	"go/token"
	"math"
	"strings"

	"golang.org/x/tools/go/analysis"
)

// conversion checks T(x), where q is T if that is a quantity type.
func (c *checker) conversion(call *ast.CallExpr, q *quantityType, where place) value {
	target, arg := c.info.TypeOf(call), call.Args[0]
	if q != nil && q.role == roleSeconds && c.holdsNanoseconds(arg) {
		c.eval(arg, alone)
		return c.fromDuration(call, q, where)
	}
	if n := c.types.countOf(target); n != nil {
		return c.countCast(call, n, where)
	}
	inner := term
	if where == factor {
		inner = factor
	}
	x := c.eval(arg, inner)
	if n := c.types.countOf(c.info.TypeOf(arg)); n != nil {
		if x.value = n.value(); q != nil && c.fromCount(call, n, q, where) {
			return valueOf(q)
		}
	}
	c.checkBits(call, x, where)
	if q != nil && q.role == rolePoint && where != term && where != factor {
		c.checkDegrees(call, q)
	}
	if q != nil && x.known && x.foreign(q.family) && where != factor {
		c.checkForeign(call, x, q)
	}
	switch {
	case isDuration(target):
		if where != factor {
			c.toDuration(call, x)
		}
		return value{}
	case !isNumeric(target) && !isTypeParam(target):
		return value{}
	case q == nil:
		x.cast = nil
		return x.value
	case !x.known || x.foreign(q.family):
		if where == alone || where == stored {
			c.putOnScale(call, x.reading, q, storedScale, "primitive units")
		}
		return value{cast: q}
	case x.loose && x.pkg != nil && !x.fits(q), x.loose && x.pkg == nil && !x.constant:
		return value{cast: q}
	case where == factor, where == stored && len(x.dim) == 0, where == term && x.bare():
		return x.value
	}
	if x.bare() || x.count != nil {
		x.Node, x.static = call, q
	}
	// Products may gain or lose a radian, but one type's value is not another's.
	if x.static != nil && x.static.dim.equal(x.dim) && x.dim.conforms(q.dim) && !x.dim.equal(q.dim) && isSimple(arg) {
		c.reportMisuse(x, q)
	}
	v := c.use(x, q)
	if v.loose = false; where != term && q.role == rolePoint && v.point != nil {
		c.usePoint(x, q)
		v.point = &point{weight: 1}
	}
	if q.role == roleDifference && v.point != nil && v.point.weight != 0 {
		v.point = &point{} // a point's distance from zero
	}
	return v
}

// isSimple reports whether e is not the result of arithmetic.
func isSimple(e ast.Expr) bool {
	_, isBinary := ast.Unparen(e).(*ast.BinaryExpr)
	return !isBinary
}

// holdsNanoseconds reports whether e is a time.Duration, or one converted to a
// number. A quotient may be a count of something else.
func (c *checker) holdsNanoseconds(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.CallExpr:
		if c.isConversion(e) && !isDuration(c.info.TypeOf(e)) {
			return c.holdsNanoseconds(e.Args[0])
		}
	case *ast.BinaryExpr:
		if e.Op == token.QUO && (c.info.Types[e.Y].Value == nil || !isSmallLiteral(e.Y)) {
			return false
		}
	case *ast.Ident:
		if c.uses.quotient[c.info.Uses[e]] {
			return false
		}
	}
	return isDuration(c.info.TypeOf(e))
}

func isSmallLiteral(e ast.Expr) bool {
	literal, ok := ast.Unparen(e).(*ast.BasicLit)
	return ok && len(literal.Value) <= 2
}

func (c *checker) fromDuration(call *ast.CallExpr, q *quantityType, where place) value {
	if x, isConstant := c.constantValue(call); isConstant && (x == 0 || where == factor) {
		return value{}
	}
	if where == factor {
		return takenOut(q, 1e-9, "nanoseconds")
	}
	bridge := q.Name() + "FromDuration"
	var fixes []analysis.SuggestedFix
	// The bridge is beside the type, which the user may have given another name.
	if name := c.format(call.Fun); isDuration(c.info.TypeOf(call.Args[0])) && c.info.Types[call].Value == nil &&
		!q.noTime && c.info.TypeOf(call.Fun) == q.origin.Type() && strings.HasSuffix(name, q.Name()) {
		fixes = replace("Use "+bridge, call.Fun, name+"FromDuration")
	}
	c.report(call, "duration", fmt.Sprintf("%s takes the nanoseconds of a time.Duration for the seconds of %s; use %s",
		c.source(call), q.noun(), bridge), fixes...)
	return valueOf(q)
}

func (c *checker) toDuration(call *ast.CallExpr, x operand) {
	if !x.known || x.pkg == nil || x.loose && x.static == nil || math.Abs(x.factor) >= 1e6 {
		return
	}
	for _, q := range c.types.in(x.pkg) {
		switch {
		case q.role != roleSeconds || !x.counted().equal(q.dim):
			continue
		case x.count == nil:
			var fixes []analysis.SuggestedFix
			// A method call is no constant, and the file may need its import of time for nothing else.
			if x.static == q && !q.noTime && c.info.Types[call].Value == nil && c.uses.timeNames[c.pass.Fset.File(call.Pos())] > 1 {
				fixes = c.toMethod(call, "Duration")
			}
			c.report(call, "duration", fmt.Sprintf("%s takes the seconds of %s for the nanoseconds of a time.Duration; use its Duration method",
				c.source(call), q.noun()), fixes...)
		case !x.count.altered && !near(x.count.out.size, 1e-9):
			c.report(call, "duration", fmt.Sprintf("%s takes a count of %s for the nanoseconds of a time.Duration", c.source(call), x.count.out.text))
		}
		return
	}
}

// checkDurationProduct checks time.Duration(n) * time.Second, where n is a count of some unit of time.
func (c *checker) checkDurationProduct(e *ast.BinaryExpr) {
	if e.Op != token.MUL || c.seconds == nil || !isDuration(c.info.TypeOf(e)) {
		return
	}
	for _, sides := range [...][2]ast.Expr{{e.X, e.Y}, {e.Y, e.X}} {
		cast, isCall := sides[0].(*ast.CallExpr)
		named, isNamed := sides[1].(*ast.SelectorExpr)
		nanoseconds, isConstant := c.constantValue(sides[1])
		if !isCall || !isNamed || !isConstant || !c.isConversion(cast) || c.info.Uses[named.Sel].Pkg().Path() != "time" {
			continue
		}
		if x := c.evalSilently(cast.Args[0], term); x.counted().equal(c.seconds.dim) {
			c.expect(e, x, unit{c.seconds.dim, nanoseconds * 1e-9, c.source(named)})
		}
	}
}

// isPrimary reports whether a selector can follow n without parentheses.
func isPrimary(n ast.Node) bool {
	switch n.(type) {
	case *ast.BinaryExpr, *ast.UnaryExpr, *ast.StarExpr:
		return false
	}
	return true
}
