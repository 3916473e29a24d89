package vet

import (
	"fmt"
	"go/ast"
	"go/format"
	"go/token"
	"math"
	"strings"

	"golang.org/x/tools/go/analysis"
)

// An operand is an expression and its value.
type operand struct {
	ast.Node
	value
	static *quantityType
}

// source returns the text of a node, on one line and shortened for a message.
func (c *checker) source(n ast.Node) string {
	const longest = 80
	text := strings.Join(strings.Fields(c.format(n)), " ")
	if len(text) > longest {
		return strings.ToValidUTF8(text[:longest], "") + "..."
	}
	return text
}

func (c *checker) format(n ast.Node) string {
	var text strings.Builder
	_ = format.Node(&text, c.pass.Fset, n) // it was parsed, and a Builder takes all
	return text.String()
}

func (c *checker) describe(x operand) string {
	if x.count != nil && len(x.dim) == 0 && !x.count.altered {
		return "a count of " + x.count.out.text
	}
	return c.types.describe(x.pkg, x.counted(), x.static)
}

// fits reports whether a value may be used as a q.
func (v value) fits(q *quantityType) bool {
	return !v.known || v.zero || v.foreign(q.family) || v.pkg == nil && !v.bare() || v.pkg != nil && v.dim.conforms(q.dim)
}

// use checks a value that is used as a q, and returns what it is from then on.
func (c *checker) use(x operand, q *quantityType) value {
	switch {
	case x.isTurn(q.dim), len(q.dim) == 0 && len(x.dim) == 0 && x.count == nil: // a ratio is a bare number
	case x.bare():
		c.report(x, "bare-number", fmt.Sprintf("%s is a bare number, used as %s; multiply it by a unit", c.source(x.Node), q.noun()))
	case x.count != nil && !x.foreign(q.family) && (len(x.dim) == 0 || !x.fits(q)):
		c.useCount(x, q)
	case !x.fits(q):
		c.reportMisuse(x, q)
	case !x.known && x.cast != nil, x.zero, x.known && x.pkg == q.family && x.dim.equal(q.dim):
		return x.value
	}
	return valueOf(q)
}

func (c *checker) reportMisuse(x operand, q *quantityType) {
	c.report(x, "dimension", fmt.Sprintf("%s is %s, used as %s", c.source(x.Node), c.describe(x), q.noun()))
}

func (c *checker) reportSwap(at ast.Node, out, back string) {
	c.report(at, "unit", fmt.Sprintf("%s takes a number out in %s and puts it back as %s", c.source(at), out, back))
}

// useCount checks a count that is used as a quantity, and so as a count of primitive units.
func (c *checker) useCount(x operand, q *quantityType) {
	out := x.count.out
	switch {
	case x.loose || len(out.dim) == 0 && x.fits(q):
	case !x.counted().conforms(q.dim) && !x.fits(q):
		c.reportMisuse(x, q)
	case !x.count.altered && !near(out.size, 1) && x.counted().conforms(q.dim):
		var fixes []analysis.SuggestedFix
		if call, ok := x.Node.(*ast.CallExpr); ok && x.static == q && c.isConversion(call) && !strings.Contains(out.text, " ") && out.dim.equal(q.dim) && c.inScope(out.text, call) {
			fixes = c.multiplied(call, out.text)
		}
		c.report(x, "unit", fmt.Sprintf("%s is a count of %s, used as %s without multiplying by it", c.source(x.Node), out.text, q.noun()), fixes...)
	}
}

// putBack checks a product in which a count meets a unit again.
func (c *checker) putBack(x operand) value {
	if x.count == nil || x.count.back == nil || len(x.count.back.dim) == 0 {
		return x.value
	}
	out, back := x.count.out, x.count.back
	switch {
	case out.dim.conforms(back.dim) && near(out.size, back.size), len(out.dim) == 0:
	case x.count.altered:
		return x.value
	default:
		c.reportSwap(x.Node, out.text, back.text)
	}
	x.count, x.loose = nil, false
	return x.value
}

// usePoint checks a value that is used as the point type q.
func (c *checker) usePoint(x operand, q *quantityType) {
	switch p := x.point; {
	case p == nil || q.role != rolePoint:
	case p.summed:
		c.report(x, "point", fmt.Sprintf("%s adds two %s points; add a difference to a point", c.source(x.Node), q.Name()))
	case p.difference && p.weight == 0:
		c.report(x, "point", fmt.Sprintf("%s is a difference, used as %s, which is a point", c.source(x.Node), q.noun()))
	}
}

// alike checks the operands of a sum or a comparison, and returns what both are.
func (c *checker) alike(whole ast.Node, verb string, x, y operand) value {
	if x.zero || x.known && x.pkg == nil && y.pkg != nil {
		x, y = y, x
	}
	switch {
	case y.zero:
		return x.value
	case !x.known || !y.known || x.foreign(y.pkg):
		return value{}
	case y.isTurn(x.dim):
		return x.varying()
	case y.bare() && x.static != nil && x.count == nil && !x.dim.conforms(nil), y.bare() && x.static != nil && len(x.dim) > 0 && x.dim.equal(x.static.dim):
		c.report(y, "bare-number", fmt.Sprintf("%s is a bare number, used as %s; multiply it by a unit", c.source(y.Node), c.describe(x)))
		return x.varying()
	case y.pkg == nil:
		return x.varying()
	}
	hidden := x.static == nil
	bothCounts := x.count != nil && y.count != nil && len(x.dim) == 0 && len(y.dim) == 0
	switch {
	case (x.loose || y.loose) && (hidden || bothCounts):
		return value{}
	case bothCounts && (x.count.altered || y.count.altered) && x.counted().conforms(y.counted()):
		return value{}
	case bothCounts && x.counted().conforms(y.counted()) && near(x.count.out.size, y.count.out.size):
		return x.varying()
	case !bothCounts && x.dim.conforms(y.dim):
		return x.join(y.value)
	case !bothCounts && x.counted().conforms(y.counted()) && primitiveCount(x.count) && primitiveCount(y.count):
		return value{}
	}
	if x.Pos() > y.Pos() {
		x, y = y, x
	}
	c.report(whole, "dimension", fmt.Sprintf("%s %s unlike quantities: %s is %s, and %s is %s",
		c.source(whole), verb, c.source(x.Node), c.describe(x), c.source(y.Node), c.describe(y)))
	return value{}
}

// primitiveCount reports whether a count may be of primitive units, as a plain float64 is.
func primitiveCount(n *count) bool { return n == nil || n.altered || near(n.out.size, 1) }

// sum returns x + y, or x - y.
func (c *checker) sum(whole ast.Node, op token.Token, x, y operand) value {
	verb, sign := "adds", 1.0
	if op == token.SUB {
		verb, sign = "subtracts", -1
	}
	result := c.alike(whole, verb, x, y)
	switch {
	case x.bare() && y.bare():
		result = number(x.factor + sign*y.factor)
		result.loose = x.loose || y.loose
	case x.zero || y.zero || !result.known:
	case x.point != nil && y.point != nil:
		weight := x.point.weight + sign*y.point.weight
		result.point = &point{
			weight:     weight,
			summed:     weight > 1+negligible && math.Abs(weight-math.Round(weight)) < negligible && (sign > 0 || x.point.summed),
			difference: x.point.difference || y.point.difference || sign < 0 && x.point.weight == 1 && y.point.weight == 1,
		}
	default:
		result.point = nil
	}
	return result
}

func (c *checker) compare(whole ast.Node, x, y operand) value {
	result := c.alike(whole, "compares", x, y)
	if x.point != nil && y.point != nil && x.static != nil && x.point.weight != y.point.weight {
		c.usePoint(x, x.static)
		c.usePoint(y, x.static)
	}
	if x.zero || y.zero {
		return result.varying()
	}
	return result
}
