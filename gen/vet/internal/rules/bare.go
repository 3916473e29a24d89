package rules

import (
	"fmt"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// bareNumbers reports a number other than 0 that stands for a quantity: d + 1.
func bareNumbers(p *pass) {
	report := func(x infer.Operand, noun string) {
		p.report(x, "bare-number", fmt.Sprintf("%s is a bare number, used as %s; multiply it by a unit", p.source(x.Node), noun))
	}
	for _, use := range p.Uses {
		// A ratio is a bare number.
		if x, q := use.X, use.As; x.Bare() && !x.IsTurn(q.Dim) && len(q.Dim) > 0 {
			report(x, q.Noun())
		}
	}
	for _, pair := range p.Pairs {
		x, y := pair.X, pair.Y
		if x.Bare() {
			x, y = y, x
		}
		if !y.Bare() || y.IsTurn(x.Dim) || x.Static == nil || len(x.Dim) == 0 {
			continue
		}
		if x.Count == nil && !x.Dim.IsAngle() || x.Dim.Equal(x.Static.Dim) {
			report(y, p.describe(x))
		}
	}
}
