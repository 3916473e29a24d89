package vet

import (
	"fmt"
	"go/ast"
	"go/token"
	"math"
	"slices"

	"golang.org/x/tools/go/analysis"
)

func (c *checker) extreme(call *ast.CallExpr) value {
	best := c.eval(call.Args[0], term)
	for _, arg := range call.Args[1:] {
		next := c.eval(arg, term)
		v := c.compare(call, best, next)
		if best.pkg == nil {
			best = next
		}
		best.value = v
	}
	return best.value
}

func (c *checker) mathCall(call *ast.CallExpr, name string) value {
	if name == "Max" || name == "Min" {
		return c.extreme(call)
	}
	args := make([]operand, len(call.Args))
	for i, arg := range call.Args {
		args[i] = c.eval(arg, term)
	}
	if len(args) == 1 {
		c.checkPlain(call, name, args[0])
	}
	switch name {
	case "Abs", "Floor", "Ceil", "Round", "RoundToEven", "Trunc", "Copysign", "Nextafter":
		return args[0].varying()
	case "Sqrt":
		return args[0].raise(1.0 / 2)
	case "Cbrt":
		return args[0].raise(1.0 / 3)
	case "Pow":
		if power, ok := c.constantValue(call.Args[1]); ok && (args[0].count == nil || power*6 == float64(int(power*6))) {
			return args[0].raise(power)
		}
	case "Hypot", "Dim", "Mod", "Remainder":
		v := c.alike(call, "combines", args[0], args[1]).varying()
		v.point = nil
		return v
	case "FMA":
		args[0].value = args[0].times(args[1].value, 1)
		return c.sum(call, token.ADD, args[0], args[2])
	case "Atan2":
		c.alike(call, "combines", args[0], args[1])
		return pure
	}
	// Exp and Log are left out: an empirical formula makes quantities of them.
	if slices.Contains([]string{"Sin", "Cos", "Tan", "Asin", "Acos", "Atan", "Tanh"}, name) {
		return pure
	}
	return value{}
}

// checkPlain checks the argument of a function of package math that takes radians or a plain number.
func (c *checker) checkPlain(call *ast.CallExpr, name string, x operand) {
	takesAngle := slices.Contains([]string{"Sin", "Cos", "Tan", "Sincos"}, name)
	switch {
	case !x.known || x.loose || x.pkg == nil:
	case takesAngle && x.isUntouchedCount():
		if out := x.count.out; len(out.dim) > 0 && out.dim.conforms(nil) && !near(out.size, 1) {
			c.report(call, "unit", fmt.Sprintf("%s takes a count of %s for radians", c.source(call), out.text), c.toRadians(call, name)...)
		}
	case (takesAngle || slices.Contains([]string{"Exp", "Exp2", "Expm1"}, name)) && x.count == nil && math.Abs(x.factor) == 1 && !x.dim.conforms(nil):
		c.report(call, "dimension", fmt.Sprintf("%s is %s, but math.%s takes a plain number", c.source(x.Node), c.describe(x), name))
	}
}

// toRadians turns math.Sin(a.In(Degree)) into math.Sin(float64(a)), which keeps the import in use.
func (c *checker) toRadians(call *ast.CallExpr, name string) []analysis.SuggestedFix {
	in, _ := call.Args[0].(*ast.CallExpr)
	if in == nil || c.hasComment(in) {
		return nil
	}
	if selector, ok := in.Fun.(*ast.SelectorExpr); ok && selector.Sel.Name == "In" {
		return replace("Give "+name+" radians", in, "float64("+c.format(selector.X)+")")
	}
	return nil
}
