package rules

import (
	"fmt"
	"go/ast"
	"math"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// radians reports an angle that goes into or comes out of package math in another unit:
// math.Sin(a.In(Degree)), and Angle(math.Atan2(y, x)) * Degree.
func radians(p *pass) {
	for _, call := range p.Calls {
		name := call.Func.Name()
		if !call.Is("math") || !slices.Contains([]string{"Sin", "Cos", "Tan", "Sincos"}, name) {
			continue
		}
		if x := call.Operands[0]; x.IsUntouchedCount() && !x.Loose && x.Count.Out.Dim.IsAngle() && !infer.Near(x.Count.Out.Size, 1) {
			p.report(call, "unit", fmt.Sprintf("%s takes a count of %s for radians", p.source(call.CallExpr), x.Count.Out.Text), toRadians(p, call)...)
		}
	}
	for _, h := range p.Handovers {
		if !h.X.Radians || !h.Unit.Dim.IsAngle() {
			continue
		}
		switch factor := math.Abs(h.X.Factor); {
		case isSmallMultiple(factor) && h.Unit.Size < 1 && !infer.Near(h.Unit.Size, 1):
			var fixes []analysis.SuggestedFix
			if h.Spelled != nil {
				if unit := p.constantFor(p.Info.TypeOf(h.Spelled), 1, h); unit != "" {
					fixes = replace("Use "+unit, h.Spelled, unit)
				}
			}
			p.report(h, "unit", fmt.Sprintf("%s takes radians for a count of %s", p.source(h.Node), h.Unit.Text), fixes...)
		case isSmallMultiple(factor*math.Pi/180) && infer.Near(h.Unit.Size, 1):
			p.report(h, "unit", fmt.Sprintf("%s takes degrees for radians", p.source(h.Node)))
		}
	}
}

// isSmallMultiple reports whether a factor is part of a formula, as in 2 * math.Asin(x), and converts nothing.
func isSmallMultiple(factor float64) bool {
	return slices.ContainsFunc([]float64{0.25, 0.5, 1, 2, 3, 4}, func(f float64) bool { return infer.Near(factor, f) })
}

// toRadians turns math.Sin(a.In(Degree)) into math.Sin(float64(a)), which keeps the import in use.
func toRadians(p *pass, call infer.Call) []analysis.SuggestedFix {
	in, _ := call.Args[0].(*ast.CallExpr)
	if in == nil || p.hasComment(in) {
		return nil
	}
	if selector, ok := in.Fun.(*ast.SelectorExpr); ok && selector.Sel.Name == "In" {
		return replace("Give "+call.Func.Name()+" radians", in, "float64("+p.format(selector.X)+")")
	}
	return nil
}
