package rules

import (
	"fmt"
)

// points reports a sum of points, and a difference that is used as a point: (a + b).TempC().
func points(p *pass) {
	for _, use := range p.Points {
		switch x, q := use.X, use.As; {
		case x.Point == nil:
		case x.Point.Summed:
			p.report(x, "point", fmt.Sprintf("%s adds two %s points; add a difference to a point", p.source(x.Node), q.Name()))
		case x.Point.Difference && x.Point.Weight == 0:
			p.report(x, "point", fmt.Sprintf("%s is a difference, used as %s, which is a point", p.source(x.Node), q.Noun()))
		}
	}
}
