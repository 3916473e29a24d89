package rules

import (
	"fmt"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// bits reports a size that is cast to an integer, which Go programs take for bytes: int64(size).
func bits(p *pass) {
	for _, c := range p.Conversions {
		x, target := c.X, p.Info.TypeOf(c.CallExpr)
		if c.Place == infer.Factor || !infer.IsInteger(target) || p.Types.CountOf(target) != nil || x.Static == nil || x.Count != nil {
			continue
		}
		if (x.Factor == 1 || x.Constant && x.Factor >= 1) && x.Dim.String() == "bit" {
			p.report(c, "cast", fmt.Sprintf("%s is a number of bits, and not of bytes; divide by the unit that is meant", p.source(c.CallExpr)))
		}
	}
}
