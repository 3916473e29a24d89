package rules

import (
	"errors"
	"fmt"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/measure"
)

// foreignCasts reports a cast between unrelated generated packages that changes the
// dimension or the size of a value: units.Length(centi.Meter).
func foreignCasts(p *pass) {
	for _, c := range p.Conversions {
		x, q := c.X, c.To
		if q == nil || c.Place == infer.Factor || !x.Foreign(q.Family) || !x.IsStored() || x.Dim.Equal(q.Dim) {
			continue
		}
		if problem := foreignProblem(p, x, q); problem != "" {
			p.report(c, "cast", fmt.Sprintf("%s %s, used as %s", p.source(x.Node), problem, q.Noun()))
		}
	}
}

// foreignProblem says why x is no q. Primitives of one name are taken to be one unit. Others are
// compared by whichever package knows both, or else by the standard one.
func foreignProblem(p *pass, x infer.Operand, q *infer.Type) (problem string) {
	if p.Types.HasPrimitives(q.Family, x.Dim) || p.Types.HasPrimitives(x.Pkg, q.Dim) {
		problem = "is " + p.describe(x)
	}
	evaluators := []func(string) (measure.Quantity, error){units.Eval}
	for _, table := range [...]*infer.Table{p.TableOf(x.Pkg), p.TableOf(q.Family)} {
		if table != nil && table.Full != nil {
			evaluators = append(evaluators, table.Full.Eval)
		}
	}
	for _, evaluate := range evaluators {
		ratio, err := evaluate("(" + x.Dim.Expression() + ") / (" + q.Dim.Expression() + ")")
		if err != nil {
			continue
		}
		switch size, err := ratio.In("1"); {
		case errors.Is(err, measure.ErrDimension):
			problem = "is " + p.describe(x)
		case err == nil && !infer.Near(size, 1):
			problem = fmt.Sprintf("is held in %s, each %.6g of the %s of the other package", x.Dim, size, q.Dim)
		default:
			problem = ""
		}
	}
	return problem
}
