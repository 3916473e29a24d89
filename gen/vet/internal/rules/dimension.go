package rules

import (
	"fmt"
	"go/ast"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// dimensions reports a value that is used as another dimension: Mass(d).
func dimensions(p *pass) {
	report := func(x infer.Operand, q *infer.Type) {
		p.report(x, "dimension", fmt.Sprintf("%s is %s, used as %s", p.source(x.Node), p.describe(x), q.Noun()))
	}
	for _, use := range p.Uses {
		x, q := use.X, use.As
		if !x.Fits(q) && !x.Bare() && (x.Count == nil || !x.Loose && !x.Counted().Conforms(q.Dim)) {
			report(x, q)
		}
	}
	// Products may gain or lose a radian, but one type's value is not another's.
	for _, c := range p.Conversions {
		x, q := c.X, c.To
		_, isProduct := x.Node.(*ast.BinaryExpr)
		if q == nil || x.Static == nil || x.Pkg != q.Family || x.Count != nil || isProduct || c.Place == infer.Factor || c.Place == infer.Stored && len(x.Dim) == 0 {
			continue
		}
		if x.Static.Dim.Equal(x.Dim) && x.Dim.Conforms(q.Dim) && !x.Dim.Equal(q.Dim) {
			report(x, q)
		}
	}
}
