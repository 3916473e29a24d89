package rules

import (
	"fmt"
	"go/token"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// ratiosOfReadings reports a quotient of readings on a scale whose zero is arbitrary: a.TempF() / b.TempF().
func ratiosOfReadings(p *pass) {
	for _, product := range p.Products {
		x, y := product.X, product.Y
		// Beside a plain number, a reading may be part of an empirical formula.
		if product.Op != token.QUO || y.Reading == nil || x.Reading == nil && !x.IsStored() {
			continue
		}
		for _, r := range [...]*infer.Reading{y.Reading, x.Reading} {
			if r != nil && p.HasOffset(r.Of, r.Scale) {
				p.report(product.Result, "point", fmt.Sprintf("%s makes a ratio of a reading in %s, whose zero is arbitrary; divide the %s itself",
					p.source(product.Result.Node), r.Text, r.Of.Name()))
				break
			}
		}
	}
}
