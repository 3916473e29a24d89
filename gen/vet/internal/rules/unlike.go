package rules

import (
	"fmt"
)

// unlikePairs reports a sum or a comparison of unlike quantities: float64(d) + float64(t).
func unlikePairs(p *pass) {
	for _, pair := range p.Pairs {
		if x, y := pair.X, pair.Y; pair.Unlike {
			p.report(pair, "dimension", fmt.Sprintf("%s %s unlike quantities: %s is %s, and %s is %s",
				p.source(pair.Node), pair.Verb, p.source(x.Node), p.describe(x), p.source(y.Node), p.describe(y)))
		}
	}
}
