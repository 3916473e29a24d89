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

// unlikeReadings reports a comparison of readings on two scales: a.TempF() > b.TempC().
func unlikeReadings(p *pass) {
	for _, pair := range p.Pairs {
		x, y := pair.X.Reading, pair.Y.Reading
		if pair.Verb == "compares" && x != nil && y != nil && x.Of == y.Of && !p.SameScale(x.Of, x.Scale, y.Scale) {
			p.report(pair, "unit", fmt.Sprintf("%s compares a reading in %s with one in %s", p.source(pair.Node), x.Text, y.Text))
		}
	}
}
