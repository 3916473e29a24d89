package vet

import (
	"go/ast"
	"go/types"
	"strings"

	"golang.org/x/tools/go/types/typeutil"
)

func (c *checker) isConversion(call *ast.CallExpr) bool {
	return c.info.Types[call.Fun].IsType() && len(call.Args) == 1
}

func (c *checker) call(call *ast.CallExpr, result *quantityType, where place) value {
	if c.isConversion(call) {
		return c.conversion(call, result, where)
	}
	callee := typeutil.Callee(c.info, call)
	if _, ok := callee.(*types.Builtin); ok && (callee.Name() == "min" || callee.Name() == "max") {
		return c.extreme(call)
	}
	fn, _ := callee.(*types.Func)
	if fn != nil && fn.Pkg() != nil && fn.Pkg().Path() == "math" && fn.Signature().Params().Len() == len(call.Args) {
		return c.mathCall(call, fn.Name())
	}
	if v, ok := c.method(call, fn, result); ok {
		return v
	}
	if c.scaleCall(call, fn, result) {
		return valueOf(result)
	}
	signature, ok := underlying(c.info.TypeOf(call.Fun)).(*types.Signature)
	declared := signature
	if fn != nil {
		declared = fn.Origin().Signature()
	}
	args := make([]operand, len(call.Args))
	for i, arg := range call.Args {
		// A generic function takes a product as it is, whatever its static type.
		if args[i] = c.eval(arg, alone); ok && (!isTypeParam(paramType(declared, i, call)) || declared.Recv() != nil) {
			c.landValue(args[i], paramType(signature, i, call))
		}
	}
	c.printCall(call, fn, args)
	if v := c.textCall(call, fn, args); v.known {
		return v
	}
	if v := c.durationCount(fn); v.known {
		return v
	}
	if fact := c.functionFact(fn); fact != nil && len(args) == declared.Params().Len() {
		if v := c.follow(call, fact, args); v.known {
			return v
		}
	}
	if fact := c.functionFact(fn); fact != nil && fact.Reshapes {
		return value{}
	}
	v := valueOf(result)
	if v.point != nil && fn != nil && fn.Name() == "Sub" {
		v.point.difference = true
	}
	return v
}

func calledFunction(info *types.Info, call *ast.CallExpr) *types.Func {
	fn, _ := typeutil.Callee(info, call).(*types.Func)
	return fn
}

// durationCount returns what a method of time.Duration such as Milliseconds gives.
func (c *checker) durationCount(fn *types.Func) value {
	if fn == nil || c.seconds == nil || fn.Signature().Recv() == nil || !isDuration(fn.Signature().Recv().Type()) {
		return value{}
	}
	sizes := map[string]float64{"Hours": 3600, "Minutes": 60, "Seconds": 1, "Milliseconds": 1e-3, "Microseconds": 1e-6, "Nanoseconds": 1e-9}
	if sizes[fn.Name()] == 0 {
		return value{}
	}
	return takenOut(c.seconds, sizes[fn.Name()], strings.ToLower(fn.Name()))
}

func isTypeParam(t types.Type) bool {
	_, ok := t.(*types.TypeParam)
	return ok
}

func paramType(signature *types.Signature, i int, call *ast.CallExpr) types.Type {
	params := signature.Params()
	if params.Len() == 0 {
		return nil
	}
	t := params.At(min(i, params.Len()-1)).Type()
	if slice, ok := t.(*types.Slice); ok && signature.Variadic() && i >= params.Len()-1 && !call.Ellipsis.IsValid() {
		return slice.Elem()
	}
	return t
}

// method checks what is called, and the whole call if it is one of the generated
// methods that work on any dimension.
func (c *checker) method(call *ast.CallExpr, fn *types.Func, result *quantityType) (v value, done bool) {
	selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	if !ok || fn == nil || c.info.Selections[selector] == nil || c.info.Selections[selector].Kind() != types.MethodVal ||
		c.types.of(c.info.TypeOf(selector.X)) == nil || c.types.of(c.info.TypeOf(selector.X)).origin == nil {
		c.eval(call.Fun, alone)
		return value{}, false
	}
	switch {
	case fn.Name() == "Abs" && len(call.Args) == 0:
		return c.eval(selector.X, term).varying(), true
	case fn.Name() == "Round" && len(call.Args) == 1:
		x := c.eval(selector.X, term)
		if c.alike(call, "rounds", x, c.eval(call.Args[0], term)).known {
			return x.varying(), true
		}
		return valueOf(result), true
	case fn.Name() == "In" && len(call.Args) == 1:
		x, in := c.eval(selector.X, term), c.eval(call.Args[0], term)
		if in.bare() && in.factor == 1 || !c.alike(call, "counts", x, in).known {
			return value{}, true
		}
		n := x.varying().times(in.value, -1)
		n.loose = n.count == nil // the unit is not known, and may be a primitive one
		return n, true
	}
	c.land(selector.X, c.info.TypeOf(selector.X))
	if q := c.types.of(c.info.TypeOf(selector.X)); q.scales[fn.Name()] != "" {
		return value{reading: &reading{q, fn.Name()}}, true
	}
	return value{}, false
}
