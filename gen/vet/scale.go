package vet

import (
	"go/ast"
	"go/types"
)

// A reading is a number that was taken out on a nonlinear unit's scale, as by t.TempC().
type reading struct {
	of   *quantityType
	name string
}

// storedScale is the scale on which a value reads as the number that it stores.
const storedScale = "1"

// scaleCall checks a call such as TempC(x), and reports whether it is one.
func (c *checker) scaleCall(call *ast.CallExpr, fn *types.Func, result *quantityType) bool {
	if fn == nil || result == nil || result.origin == nil || fn.Pkg() != result.origin.Pkg() || fn.Signature().Recv() != nil || result.scales[fn.Name()] == "" || len(call.Args) != 1 {
		return false
	}
	c.putOnScale(call, c.eval(call.Args[0], alone).reading, result, result.scales[fn.Name()], fn.Name())
	return true
}

// putOnScale checks a reading, which may be nil, that call makes a q of again.
func (c *checker) putOnScale(call *ast.CallExpr, r *reading, q *quantityType, scale, name string) {
	if r != nil && r.of == q && q.scales[r.name] != scale {
		c.reportSwap(call, r.name, name)
	}
}
