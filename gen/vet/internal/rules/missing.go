package rules

import (
	"fmt"
	"go/ast"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// missingUnits reports a number that was taken out in a unit, and is put back with none: Length(d.In(Foot)).
func missingUnits(p *pass) {
	for _, use := range p.Uses {
		x, q, n := use.X, use.As, use.X.Count
		if n == nil || x.Loose || x.Foreign(q.Family) || infer.Near(n.Out.Size, 1) || !x.Counted().Conforms(q.Dim) {
			continue
		}
		if x.Fits(q) && (len(x.Dim) > 0 || len(n.Out.Dim) == 0) || n.Rescaled || n.Altered && n.Back != nil {
			continue
		}
		var fixes []analysis.SuggestedFix
		call, isCall := x.Node.(*ast.CallExpr)
		first, _, _ := strings.Cut(n.Out.Text, ".")
		if isCall && x.Static == q && p.IsConversion(call) && !strings.Contains(n.Out.Text, " ") && n.Out.Dim.Equal(q.Dim) && p.lookUp(first, call) != nil {
			fixes = p.multiplied(call, n.Out.Text)
		}
		p.report(x, "unit", fmt.Sprintf("%s is a count of %s, used as %s without multiplying by it", p.source(x.Node), n.Out.Text, q.Noun()), fixes...)
	}
}
