package rules

import (
	"fmt"
	"go/ast"

	"golang.org/x/tools/go/analysis"
)

// degrees reports so many steps of a scale that are used as a reading on it: t > Temperature(125 * DegC).
func degrees(p *pass) {
	for _, use := range p.Points {
		m := use.X.Multiple
		if m == nil {
			continue
		}
		scale := p.stepScale(use.As, m.Unit)
		if scale == "" {
			continue
		}
		qualifier, step := splitQualifier(m.Unit.Text)
		var fixes []analysis.SuggestedFix
		call, isCall := use.X.Node.(*ast.CallExpr)
		if literal, ok := m.Of.Node.(*ast.BasicLit); ok && isCall && p.IsConversion(call) && !p.hasComment(call) && use.As.Origin != nil {
			// The number must be all of the factor, with no sign or name between.
			if product, ok := ast.Unparen(call.Args[0]).(*ast.BinaryExpr); ok && (product.X == literal || product.Y == literal) {
				fixes = replace("Use "+scale, call, qualifier+scale+"("+literal.Value+")")
			}
		}
		p.report(use.X, "point", fmt.Sprintf("%s is so many steps above absolute zero, and not a reading in %s; use %s", p.source(use.X.Node), step, scale), fixes...)
	}
}
