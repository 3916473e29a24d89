package infer

import (
	"go/ast"
	"go/types"
	"strings"
	"time"

	"golang.org/x/tools/go/types/typeutil"
)

// call reads a call whose Go type is result, if that is a quantity's.
func (w *walker) call(e *ast.CallExpr, result *Type, where Place) Value {
	if w.IsConversion(e) {
		return w.conversion(e, result, where)
	}
	callee := typeutil.Callee(w.Info, e)
	if _, ok := callee.(*types.Builtin); ok && (callee.Name() == "min" || callee.Name() == "max") {
		return w.extreme(e, w.operands(e, Term))
	}
	fn, _ := callee.(*types.Func)
	if fn == nil || fn.Pkg() == nil {
		w.eval(e.Fun, Alone)
		w.arguments(e, nil)
		return valueOf(result)
	}
	call := Call{CallExpr: e, Func: fn}
	v, ok := w.arithmetic(&call, result, where)
	if !ok {
		v = w.ordinaryCall(&call, result)
	}
	note(w, &w.Calls, call)
	return v
}

func (w *walker) operands(call *ast.CallExpr, where Place) []Operand {
	args := make([]Operand, len(call.Args))
	for i, arg := range call.Args {
		args[i] = w.eval(arg, where)
	}
	return args
}

// arguments reads those of a call of fn, which is nil for a function that is not declared.
func (w *walker) arguments(call *ast.CallExpr, fn *types.Func) []Operand {
	args := w.operands(call, Alone)
	signature, ok := underlying(w.Info.TypeOf(call.Fun)).(*types.Signature)
	if !ok || signature.Params().Len() == 0 {
		return args
	}
	declared := signature
	if fn != nil {
		declared = fn.Origin().Signature()
	}
	for i, x := range args {
		t := paramType(signature, i, call)
		// A generic function takes a product as it is, whatever its static type.
		if !isTypeParam(paramType(declared, i, call)) || declared.Recv() != nil {
			w.landValue(x, t)
		}
		// What a function does with a parameter says more than its name.
		if params := declared.Params(); !w.functionFact(fn).expects(i) {
			w.bind(x, t, params.At(min(i, params.Len()-1)).Name())
		}
	}
	return args
}

// receiver returns the x of x.Method(), if it has a generated type.
func (w *walker) receiver(call *ast.CallExpr) ast.Expr {
	selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	if !ok || w.Info.Selections[selector] == nil || w.Info.Selections[selector].Kind() != types.MethodVal {
		return nil
	}
	if q := w.Types.Of(w.Info.TypeOf(selector.X)); q == nil || q.Origin == nil {
		return nil
	}
	return selector.X
}

// ordinaryCall reads a call whose receiver and arguments must be what their types say.
func (w *walker) ordinaryCall(call *Call, result *Type) Value {
	fn := call.Func
	if receiver := w.receiver(call.CallExpr); receiver != nil {
		call.Receiver = w.land(receiver, w.Info.TypeOf(receiver))
	} else {
		w.eval(call.Fun, Alone)
	}
	if selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok {
		call.Evaluation = w.evaluated[w.variable(selector.X)]
	}
	call.Operands = w.arguments(call.CallExpr, fn)
	w.printCall(*call)
	if q := call.Receiver.Static; q != nil && q.Scales[fn.Name()] != "" {
		return Value{Reading: &Reading{q, q.Scales[fn.Name()], fn.Name()}}
	}
	if scale := ScaleOf(fn, result); scale != "" && len(call.Args) == 1 {
		note(w, &w.Handovers, Handover{Node: call.CallExpr, X: call.Operands[0], Unit: Unit{Dim: result.Dim, Text: fn.Name()}, Scale: scale, Type: result, Spelled: call.Fun})
		return valueOf(result)
	}
	if v := w.textCall(*call); v.Known || v.Reading != nil {
		return v
	}
	if v := w.durationCount(fn); v.Known {
		return v
	}
	if fact := w.functionFact(fn); fact != nil && len(call.Args) == fn.Signature().Params().Len() {
		if v := w.follow(call.CallExpr, fact, call.Operands); v.Known || fact.Reshapes {
			return v
		}
	}
	v := valueOf(result)
	if v.Point != nil && fn.Name() == "Sub" {
		v.Point.Difference = true
	}
	return v
}

// ScaleOf returns the scale on which a function such as TempC makes a q, or "". Either may be nil.
func ScaleOf(fn *types.Func, q *Type) string {
	if fn == nil || q == nil || q.Origin == nil || fn.Pkg() != q.Origin.Pkg() || fn.Signature().Recv() != nil {
		return ""
	}
	return q.Scales[fn.Name()]
}

// durationMethods are those of time.Duration that count it in a unit.
var durationMethods = map[string]time.Duration{
	"Hours": time.Hour, "Minutes": time.Minute, "Seconds": time.Second,
	"Milliseconds": time.Millisecond, "Microseconds": time.Microsecond, "Nanoseconds": time.Nanosecond,
}

// durationCount returns what a method of time.Duration such as Milliseconds gives.
func (w *walker) durationCount(fn *types.Func) Value {
	size, receiver := durationMethods[fn.Name()], fn.Signature().Recv()
	if size == 0 || w.seconds == nil || receiver == nil || !IsDuration(receiver.Type()) {
		return Value{}
	}
	return takenOut(w.seconds, size.Seconds(), strings.ToLower(fn.Name()))
}

func isTypeParam(t types.Type) bool {
	_, ok := t.(*types.TypeParam)
	return ok
}

func paramType(signature *types.Signature, i int, call *ast.CallExpr) types.Type {
	params := signature.Params()
	t := params.At(min(i, params.Len()-1)).Type()
	if slice, ok := t.(*types.Slice); ok && signature.Variadic() && i >= params.Len()-1 && !call.Ellipsis.IsValid() {
		return slice.Elem()
	}
	return t
}
