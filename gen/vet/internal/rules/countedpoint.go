package rules

import (
	"fmt"
	"go/ast"
	"go/token"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// countedPoints reports a point that is divided by a degree to get a reading: t.In(Temperature(DegC)).
func countedPoints(p *pass) {
	check := func(at ast.Node, x, unit infer.Operand, fix func(scale string) []analysis.SuggestedFix) {
		if !x.IsPoint() {
			return
		}
		kinds := p.Types.In(x.Pkg)
		i := slices.IndexFunc(kinds, func(q *infer.Type) bool { return q.Role == infer.RolePoint && q.Dim.Equal(x.Dim) })
		if i < 0 {
			return
		}
		if scale := degreeOf(p, kinds[i], unit); scale != "" {
			p.report(at, "point", fmt.Sprintf("%s counts from absolute zero, and is not a reading; use the method %s", p.source(at), scale), fix(scale)...)
		}
	}
	for _, call := range p.Calls {
		selector, _ := call.Fun.(*ast.SelectorExpr)
		if call.Func.Name() != "In" || len(call.Operands) != 1 || selector == nil {
			continue
		}
		check(call.CallExpr, call.Receiver, call.Operands[0], func(scale string) []analysis.SuggestedFix {
			if p.hasComment(call) {
				return nil
			}
			return replace("Use "+scale, call, p.format(selector.X)+"."+scale+"()")
		})
	}
	for _, product := range p.Products {
		if product.Op == token.QUO {
			check(product.Result.Node, product.X, product.Y, func(string) []analysis.SuggestedFix { return nil })
		}
	}
}

// degreeOf returns the Go name of the scale with an offset that x is meant as one degree of, or "".
func degreeOf(p *pass, q *infer.Type, x infer.Operand) string {
	switch {
	case x.Unit != nil:
		return p.stepScale(q, *x.Unit)
	case x.Multiple != nil:
		return p.stepScale(q, x.Multiple.Unit)
	}
	// Any other point makes a sound ratio, as in t.In(TempC(15)).
	if call, ok := x.Node.(*ast.CallExpr); ok && len(call.Args) == 1 {
		if n, _ := p.ConstantValue(call.Args[0]); n == 1 {
			return p.offsetCall(x)
		}
	}
	return ""
}
