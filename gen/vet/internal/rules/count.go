package rules

import (
	"fmt"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// countCasts reports a cast that skips the conversion of a count: Millivolts(adc), Millivolts(v), Voltage(adc).
func countCasts(p *pass) {
	for _, c := range p.Conversions {
		to, from := p.Types.CountOf(p.Info.TypeOf(c.CallExpr)), p.Types.CountOf(p.Info.TypeOf(c.Args[0]))
		switch x, q := c.X, c.To; {
		case c.Place == infer.Factor:
		case to != nil && from != nil && (from.Step != to.Step || from.Offset != to.Offset || !from.Of.Dim.Equal(to.Of.Dim)):
			advice := ""
			if from.Of == to.Of {
				advice = "; use its method To" + to.Name()
			}
			p.report(c, "cast", fmt.Sprintf("%s takes a count of %s for one of %s%s", p.source(c.CallExpr), from.Name(), to.Name(), advice))
		case to != nil && x.Static != nil && x.IsStored() && !holdsAsStored(to, x.Dim):
			p.report(c, "cast", fmt.Sprintf("%s skips the conversion of %s to a count; use %sOf", p.source(c.CallExpr), p.describe(x), to.Name()))
		case from != nil && q != nil && !holdsAsStored(from, q.Dim):
			var fixes []analysis.SuggestedFix
			if from.Of == q {
				fixes = p.toMethod(c.CallExpr, q.Name(), "")
			}
			p.report(c, "cast", fmt.Sprintf("%s skips the conversion of a count of %s; use its method %s", p.source(c.CallExpr), from.Name(), from.Of.Name()), fixes...)
		}
	}
}

// holdsAsStored reports whether a count holds the number that a quantity of a dimension does.
func holdsAsStored(n *infer.CountType, dim infer.Dimension) bool {
	return n.Step == 1 && n.Offset == 0 && n.Of.Dim.Equal(dim)
}
