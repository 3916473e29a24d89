package curve

import (
	"math/big"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/exact"
)

// A sample is the exact result for one input.
type sample struct {
	x               Integer
	floor           Integer // the exact result is floor+fraction; if refused, floor is what is returned
	fraction        float64 // only for the report of the worst error
	least, greatest Integer // the results allowed: the counts on either side of the exact one
	refused         bool
}

// hasOutcomeOf reports whether s is converted as other is, or refused with the same result.
func (s sample) hasOutcomeOf(other sample) bool {
	return s.refused == other.refused && (!s.refused || s.floor == other.floor)
}

type conversion struct{ from, to *Count }

// sampleAll returns, in order, samples that settle the result for every input.
func sampleAll(from, to *Count) (samples []sample) {
	c := conversion{from, to}
	least, greatest := Limits(from.number)
	if from.number.Bits <= MaxBits {
		for x := least; x <= greatest; x++ {
			samples = append(samples, c.sample(x))
		}
		return samples
	}
	// There are too many inputs to try, but few results, and they never turn back. So it
	// is enough to try the inputs on both sides of each place where the result passes a count.
	inputs := []Integer{greatest}
	for _, v := range to.values {
		floor, _ := split(from.straightCount(v.Number), from.number)
		x, _ := clamp(floor, least+1, greatest-1)
		inputs = append(inputs, x, x+1)
	}
	slices.Sort(inputs)
	samples = append(samples, c.sample(least))
	for _, x := range slices.Compact(inputs) {
		samples = c.bridge(samples, c.sample(x))
	}
	return samples
}

// bridge appends next, after enough samples that the inputs between two neighbours are all
// refused alike, or all lie between the same two counts. A straight line then cannot stray.
func (c conversion) bridge(samples []sample, next sample) []sample {
	last := samples[len(samples)-1]
	gap := distance(last.x, next.x)
	if gap == 1 || last.hasOutcomeOf(next) && max(last.greatest, next.greatest)-min(last.least, next.least) <= 1 {
		return append(samples, next)
	}
	return c.bridge(c.bridge(samples, c.sample(last.x+Integer(gap/2))), next)
}

func (c conversion) sample(x Integer) sample {
	s := sample{floor: zeroOf(c.to.number), refused: true}
	if quantity, ok := c.from.quantity(x); ok {
		s = c.to.place(quantity)
	}
	s.x = x
	return s
}

// place returns where a quantity lies among the counts.
func (c *Count) place(quantity exact.Number) sample {
	if c.fn == nil {
		return c.nearest(c.straightCount(quantity))
	}
	switch low, high := c.Ends(); {
	case quantity.Cmp(low.Quantity) < 0:
		return sample{floor: low.Integer, refused: true}
	case quantity.Cmp(high.Quantity) > 0:
		return sample{floor: high.Integer, refused: true}
	}
	argument, ok := c.db.Invert(c.fn, quantity)
	if !ok {
		return sample{refused: true}
	}
	return c.nearest(argument.Quo(c.step))
}

// nearest returns the sample whose exact result is n counts. It is refused if the nearest count does not fit.
func (c *Count) nearest(n exact.Number) sample {
	floor, fraction := split(n, c.number)
	nearest, ceiling := floor, floor
	if fraction > 0 {
		ceiling = new(big.Int).Add(floor, big.NewInt(1))
	}
	if fraction > 0.5 || fraction == 0.5 && n.Sign() > 0 {
		nearest = ceiling
	}
	if value, fits := clamp(nearest, c.First, c.Last); !fits {
		return sample{floor: value, refused: true}
	}
	least, floorFits := clamp(floor, c.First, c.Last)
	greatest, _ := clamp(ceiling, c.First, c.Last)
	if !floorFits {
		fraction--
	}
	return sample{floor: least, fraction: fraction, least: least, greatest: greatest}
}
