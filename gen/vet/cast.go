package vet

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/measure"
)

// The conversions that Go allows, and that change what a number means.

// expect checks a number that is taken to be a count of want.
func (c *checker) expect(at ast.Node, x operand, want unit) {
	switch {
	case !x.known || x.loose || x.pkg == nil:
	case x.isUntouchedCount():
		if out := x.count.out; len(out.dim) > 0 && (!out.dim.conforms(want.dim) || !near(out.size, want.size)) {
			c.reportSwap(at, out.text, want.text)
		}
	case x.count == nil && len(x.dim) > 0 && (x.factor == 1 || x.constant) && (!x.dim.conforms(want.dim) || !near(1, want.size)):
		c.reportSwap(at, x.dim.String(), want.text)
	}
}

// countCast checks a conversion to the count n.
func (c *checker) countCast(call *ast.CallExpr, n *countType, where place) value {
	arg := call.Args[0]
	x := c.eval(arg, term)
	from := c.types.countOf(c.info.TypeOf(arg))
	switch {
	case where == factor:
	case n.of.role == roleSeconds && !near(n.step, 1e-9) && c.info.Types[call].Value == nil && c.holdsNanoseconds(arg):
		c.report(call, "duration", fmt.Sprintf("%s takes the nanoseconds of a time.Duration for a count of %s", c.source(call), n.Name()))
	case from != nil && from.TypeName != n.TypeName && (from.step != n.step || from.offset != n.offset || !from.of.dim.equal(n.of.dim)):
		advice := ""
		if from.of == n.of {
			advice = "; use its method To" + n.Name()
		}
		c.report(call, "cast", fmt.Sprintf("%s takes a count of %s for one of %s%s", c.source(call), from.Name(), n.Name(), advice))
	case x.static != nil && x.count == nil && x.known && !x.loose && (x.factor == 1 || x.constant) && len(x.dim) > 0 && (n.step != 1 || n.offset != 0 || !x.dim.equal(n.of.dim)):
		c.report(call, "cast", fmt.Sprintf("%s skips the conversion of %s to a count; use %sOf", c.source(call), c.describe(x), n.Name()))
	case n.offset == 0:
		c.expect(call, x, unit{n.of.dim, n.step, n.Name()})
	}
	return value{}
}

// fromCount checks a conversion of the count n to the quantity q, and reports whether it was wrong.
func (c *checker) fromCount(call *ast.CallExpr, n *countType, q *quantityType, where place) bool {
	if where == factor || n.step == 1 && n.offset == 0 && n.of.dim.equal(q.dim) {
		return false
	}
	var fixes []analysis.SuggestedFix
	if n.of == q {
		fixes = c.toMethod(call, q.Name())
	}
	c.report(call, "cast", fmt.Sprintf("%s skips the conversion of a count of %s; use its method %s", c.source(call), n.Name(), n.of.Name()), fixes...)
	return true
}

// checkBits checks a conversion to an integer, which of a size is likely to be meant as bytes.
func (c *checker) checkBits(call *ast.CallExpr, x operand, where place) {
	basic, _ := c.info.TypeOf(call).Underlying().(*types.Basic)
	if basic != nil && basic.Info()&types.IsInteger != 0 && where != factor && x.static != nil && x.known && x.count == nil &&
		x.dim.equal(dimension{{name: "bit"}: 1}) && (x.factor == 1 || x.constant && x.factor >= 1) {
		c.report(call, "cast", fmt.Sprintf("%s is a number of bits, and not of bytes; divide by the unit that is meant", c.source(call)))
	}
}

// checkDegrees checks a conversion to the point q of so many steps of a scale that does not start at zero.
func (c *checker) checkDegrees(call *ast.CallExpr, q *quantityType) {
	product, _ := ast.Unparen(call.Args[0]).(*ast.BinaryExpr)
	if product == nil || product.Op != token.MUL {
		return
	}
	for _, sides := range [...][2]ast.Expr{{product.X, product.Y}, {product.Y, product.X}} {
		qualifier, name := splitQualifier(c.format(sides[1]))
		scale := offsetScale(q, name)
		if scale == "" || c.info.Types[sides[1]].Value == nil {
			continue
		}
		var fixes []analysis.SuggestedFix
		if _, isLiteral := sides[0].(*ast.BasicLit); isLiteral && !c.hasComment(call) {
			fixes = replace("Use "+scale, call, qualifier+scale+"("+c.format(sides[0])+")")
		}
		c.report(call, "point", fmt.Sprintf("%s is so many steps above absolute zero, and not a reading in %s; use %s", c.source(call), name, scale), fixes...)
	}
}

func splitQualifier(name string) (qualifier, bare string) {
	dot := strings.LastIndexByte(name, '.') + 1
	return name[:dot], name[dot:]
}

// offsetScale returns the Go name of the scale whose step a constant is named for, such as TempF for Fahrenheit.
func offsetScale(q *quantityType, constant string) string {
	step := strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(constant), "degree"), "deg")
	if slices.Contains([]string{"", "k", "kelvin", "r", "rankine"}, step) {
		return "" // these start at zero
	}
	scale, shortest := "", ""
	for name, own := range q.scales {
		if strings.EqualFold(name, "Temp"+strings.Replace(step, "centigrade", "c", 1)) {
			scale = own
		}
	}
	for _, name := range slices.Sorted(maps.Keys(q.scales)) {
		if q.scales[name] == scale && (shortest == "" || len(name) < len(shortest)) {
			shortest = name
		}
	}
	return shortest
}

// checkForeign checks a conversion to q of a value from an unrelated generated package.
func (c *checker) checkForeign(call *ast.CallExpr, x operand, q *quantityType) {
	if x.count != nil || x.loose || x.factor != 1 && !x.constant || len(x.dim) == 0 || x.dim.equal(q.dim) {
		return
	}
	have, want := x.dim.expression(), q.dim.expression()
	problem := ""
	// Primitives of one name are taken to be one unit. Others are compared by whichever package
	// knows both, or else by the standard one.
	if c.types.hasPrimitives(q.family, x.dim) || c.types.hasPrimitives(x.pkg, q.dim) {
		problem = "is " + c.describe(x)
	}
	evaluators := []func(string) (measure.Quantity, error){units.Eval}
	for _, table := range [...]*table{c.tableOf(x.pkg), c.tableOf(q.family)} {
		if table != nil && table.full != nil {
			evaluators = append(evaluators, table.full.Eval)
		}
	}
	for _, evaluate := range evaluators {
		ratio, err := evaluate("(" + have + ") / (" + want + ")")
		if err != nil {
			continue
		}
		switch size, err := ratio.In("1"); {
		case errors.Is(err, measure.ErrDimension):
			problem = "is " + c.describe(x)
		case err == nil && !near(size, 1):
			problem = "is held in " + x.dim.String() + ", each " + strconv.FormatFloat(size, 'g', 6, 64) + " of the " + q.dim.String() + " of the other package"
		default:
			problem = ""
		}
	}
	if problem != "" {
		c.report(call, "cast", fmt.Sprintf("%s %s, used as %s", c.source(x.Node), problem, q.noun()))
	}
}
