package curve

import (
	"slices"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/ratio"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// MaxBits is the width of the widest count whose every value is tried.
const MaxBits = 16

// A Count is one side of a conversion.
type Count struct {
	// First and Last are the ends of the Integers that stand for a quantity.
	First, Last Integer
	// Invertible means that each quantity has one place among them.
	Invertible bool

	number       ratio.Type
	step, offset exact.Number

	// The rest is for a count on a curve.
	db              *reduce.Database
	fn              *reduce.Function
	values          []value      // from First to Last
	lowest, highest exact.Number // of the quantities that convert to it
	falls           bool
}

type value struct {
	exact.Number
	defined bool
}

// Straight returns the integer count of which n is n*step + offset.
func Straight(number ratio.Type, step, offset exact.Number) *Count {
	least, greatest := Limits(number)
	return &Count{First: least, Last: greatest, Invertible: true, number: number, step: step, offset: offset}
}

// HasValue reports whether fn(n*step) is defined for any n of an integer type of at most [MaxBits].
func HasValue(db *reduce.Database, fn *reduce.Function, number ratio.Type, step exact.Number) bool {
	least, greatest := Limits(number)
	for n := greatest; n >= least; n-- { // most domains have the positive numbers
		if _, defined := db.Apply(fn, n.number(number).Mul(step)); defined {
			return true
		}
	}
	return false
}

// On returns the count of which n is fn(n*step). [HasValue] must hold for it.
func On(db *reduce.Database, fn *reduce.Function, number ratio.Type, step exact.Number) *Count {
	c := &Count{number: number, step: step, db: db, fn: fn}
	least, greatest := Limits(number)
	for n := least; n <= greatest; n++ {
		y, defined := db.Apply(fn, n.number(number).Mul(step))
		if c.values = append(c.values, value{y, defined}); defined {
			c.Last = n
		}
	}
	first := slices.IndexFunc(c.values, func(v value) bool { return v.defined })
	c.First, c.values = least+Integer(first), c.values[first:c.Last-least+1]
	atFirst, atLast := c.values[0].Number, c.values[len(c.values)-1].Number
	c.falls = atLast.Cmp(atFirst) < 0
	if c.Invertible = fn.Invertible() && c.isMonotonic(); c.Invertible {
		domain := fn.Params[0].Bounds
		ends := []exact.Number{atFirst, atLast, c.edge(c.First, -1, domain.Min), c.edge(c.Last, 1, domain.Max)}
		c.lowest, c.highest = slices.MinFunc(ends, exact.Number.Cmp), slices.MaxFunc(ends, exact.Number.Cmp)
		c.lowest, c.highest = nudge(c.lowest, -1), nudge(c.highest, 1)
	}
	return c
}

// An End is where an invertible curve stops.
type End struct {
	Quantity exact.Number // the furthest that converts
	Integer  Integer
}

// Ends returns the ends of an invertible count on a curve, by their quantities.
func (c *Count) Ends() (low, high End) {
	if c.falls {
		return End{c.lowest, c.Last}, End{c.highest, c.First}
	}
	return End{c.lowest, c.First}, End{c.highest, c.Last}
}

// nudge moves an end to one side by more than it can have been rounded, so that the end itself stays inside.
func nudge(end exact.Number, side int) exact.Number {
	if end.Exact() {
		return end
	}
	large := exact.Int(1 << 62)
	return end.Add(end.Mul(exact.Int(int64(side * end.Sign()))).Quo(large).Quo(large).Quo(large))
}

// isMonotonic reports whether the values have no hole, and never turn back.
func (c *Count) isMonotonic() bool {
	for i, v := range c.values[1:] {
		if order := v.Cmp(c.values[i].Number); !v.defined || order != 0 && (order < 0) != c.falls {
			return false
		}
	}
	return true
}

// edge returns the furthest quantity that rounds to an end: half a count beyond it, unless the domain stops sooner.
func (c *Count) edge(end Integer, side int64, bound read.Bound) exact.Number {
	halfBeyond := exact.Int(2*int64(end) + side).Quo(exact.Int(2))
	if y, ok := c.db.Apply(c.fn, halfBeyond.Mul(c.step)); ok {
		return y
	}
	if y, ok := c.db.Apply(c.fn, bound.Value.Mul(c.db.UnitOf(c.fn.Params[0]).Number)); ok && bound.Set {
		return y
	}
	return c.values[end-c.First].Number
}

// quantity returns what an Integer stands for, in primitive units.
func (c *Count) quantity(n Integer) (exact.Number, bool) {
	switch {
	case c.fn == nil:
		return n.number(c.number).Mul(c.step).Add(c.offset), true
	case n < c.First || n > c.Last:
		return exact.Number{}, false
	}
	v := c.values[n-c.First]
	return v.Number, v.defined
}

// straightCount returns how many of a count that is on no curve make a quantity.
func (c *Count) straightCount(quantity exact.Number) exact.Number {
	return quantity.Sub(c.offset).Quo(c.step)
}
