package rules

import (
	"fmt"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// tolerances reports a tolerance that is no amount of what is compared: Within(d, e, 0.01).
func tolerances(p *pass) {
	for _, call := range p.Calls {
		if !call.Is(infer.QuantityPath) || call.Func.Name() != "Within" || len(call.Operands) != 3 {
			continue
		}
		x, tolerance := call.Operands[0], call.Operands[2]
		if x.Pkg == nil {
			x = call.Operands[1]
		}
		if y := call.Operands[1]; x.Static == nil && !x.IsStored() || y.Pkg != nil && !y.Dim.Conforms(x.Dim) {
			continue
		}
		if problem := toleranceProblem(p, x, tolerance); problem != "" {
			p.report(tolerance, "dimension", fmt.Sprintf("%s is %s, used as the tolerance of %s", p.source(tolerance.Node), problem, p.describe(x)))
		}
	}
}

// toleranceProblem says what a tolerance is, if that is wrong for x.
func toleranceProblem(p *pass, x, tolerance infer.Operand) string {
	own := tolerance.Static
	switch {
	case tolerance.Zero || len(x.Dim) == 0 || tolerance.Foreign(x.Pkg) || tolerance.IsTurn(x.Dim):
	case p.offsetCall(tolerance) != "":
		return "a point on a scale"
	case tolerance.Pkg == nil && own != nil && !own.Dim.Equal(x.Dim) && own != x.Static:
		return own.Noun()
	case x.Static != nil && (tolerance.Bare() || tolerance.Pkg == nil && own == nil && !tolerance.Constant):
		return "a bare number"
	case tolerance.Pkg != nil && !tolerance.Loose && !tolerance.Dim.Conforms(x.Dim) && !tolerance.Counted().Conforms(x.Dim):
		return p.describe(tolerance)
	case x.Static != nil && tolerance.IsUntouchedCount() && !infer.Near(tolerance.Count.Out.Size, 1):
		return p.describe(tolerance)
	}
	return ""
}
