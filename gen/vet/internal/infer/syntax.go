package infer

import (
	"go/ast"
	"go/constant"
	"go/types"

	"golang.org/x/tools/go/types/typeutil"
)

// QuantityPath is the import path of the runtime's generic functions.
const QuantityPath = "github.com/unitgen/unitgen/runtime/quantity"

// ConstantValue returns the value of e, if it is a constant number.
func (p *Package) ConstantValue(e ast.Expr) (float64, bool) {
	v := p.Info.Types[e].Value
	if v == nil || v.Kind() != constant.Int && v.Kind() != constant.Float {
		return 0, false
	}
	x, _ := constant.Float64Val(v)
	return x, true
}

// ConstantText returns argument i of a call, if it is a constant string.
func (p *Package) ConstantText(call *ast.CallExpr, i int) (string, bool) {
	if 0 <= i && i < len(call.Args) {
		if v := p.Info.Types[call.Args[i]].Value; v != nil && v.Kind() == constant.String {
			return constant.StringVal(v), true
		}
	}
	return "", false
}

// IsConversion reports whether a call is T(x).
func (p *Package) IsConversion(call *ast.CallExpr) bool {
	return len(call.Args) == 1 && p.Info.Types[call.Fun].IsType()
}

// Is reports whether the call is of a function of the package with an import path.
func (c Call) Is(path string) bool {
	return c.Func.Pkg().Path() == path && c.Func.Signature().Recv() == nil
}

func calledFunction(info *types.Info, call *ast.CallExpr) *types.Func {
	fn, _ := typeutil.Callee(info, call).(*types.Func)
	return fn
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
