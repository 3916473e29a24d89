package vet

import (
	"go/types"
	"math"
)

// A value is what is known of a number. The zero value knows nothing.
type value struct {
	known bool
	dim   dimension
	pkg   *types.Package // of its primitives; nil if no quantity went into it
	cast  *quantityType  // if not known, the type that it was converted to

	constant bool
	zero     bool    // the constant 0, which is of every dimension
	factor   float64 // the product of the bare numbers in it
	loose    bool    // one of them may stand for a quantity, as 9.81 does
	unit     *unit   // it is just a unit, or a product of units

	count   *count   // it was made a plain number by dividing by a unit
	point   *point   // it is a sum of points and differences
	reading *reading // it is not known, but for having been read on a scale
}

// A unit is a generated constant, or a product of them.
type unit struct {
	dim  dimension
	size float64
	text string
}

// A count follows a number that was taken out in a unit.
type count struct {
	out     unit
	back    *unit // what it has been multiplied by since
	altered bool  // something else has, such as a conversion factor
}

// A point says how many points a sum adds up to: 1 for a point, 0 for a difference.
type point struct {
	weight     float64
	summed     bool // it adds two points
	difference bool // it is surely a difference, and no absolute amount
}

func number(x float64) value {
	return value{known: true, constant: true, zero: x == 0, factor: x}
}

// pure is a plain number that is no constant, such as a sine.
var pure = value{known: true, factor: 1}

// valueOf returns an arbitrary value of a type, which may be nil.
func valueOf(q *quantityType) value {
	if q == nil {
		return value{}
	}
	v := value{known: true, dim: q.dim, pkg: q.family, factor: 1}
	switch q.role {
	case rolePoint:
		v.point = &point{weight: 1}
	case roleDifference:
		v.point = &point{}
	}
	return v
}

// takenOut returns a plain number that counts a unit of the type q, of the given size and name.
func takenOut(q *quantityType, size float64, name string) value {
	return value{known: true, pkg: q.family, factor: 1, count: &count{out: unit{q.dim, size, name}}}
}

// isUntouchedCount reports whether v was taken out in a unit, and has not been multiplied by anything since.
func (v value) isUntouchedCount() bool {
	return v.count != nil && len(v.dim) == 0 && !v.count.altered && v.count.back == nil
}

// bare reports whether v is a constant other than 0 with no unit. A bound such as
// math.MaxFloat64 is as good as infinity, which has every dimension.
func (v value) bare() bool {
	return v.known && v.constant && v.pkg == nil && !v.zero && math.Abs(v.factor) < 1e38 && math.Abs(v.factor) > 1e-44
}

// isTurn reports whether v is a constant such as math.Pi/2 and dim is that of an angle.
func (v value) isTurn(dim dimension) bool {
	degrees := v.factor / math.Pi * 180
	return v.bare() && dim.conforms(nil) && math.Abs(degrees-math.Round(degrees)) < math.Abs(degrees)*negligible
}

// counted returns the dimension of v if its count is read as a quantity, as a
// count of meters is a length.
func (v value) counted() dimension {
	if v.count == nil {
		return v.dim
	}
	return v.dim.times(v.count.out.dim, 1)
}

// foreign reports whether v and w come from different packages, whose primitives are unrelated.
func (v value) foreign(pkg *types.Package) bool { return v.pkg != nil && pkg != nil && v.pkg != pkg }

// times returns v multiplied by w, or for a power of -1 divided by it.
func (v value) times(w value, power float64) value {
	switch {
	case v.zero || w.zero && power > 0:
		return number(0)
	case !v.known || !w.known:
		return timesUnknown(v, w, power)
	case v.foreign(w.pkg) || w.zero:
		return value{}
	}
	product := value{
		known: true, dim: v.dim.times(w.dim, power), pkg: v.pkg,
		constant: v.constant && w.constant, factor: v.factor * math.Pow(w.factor, power),
		// A number before a unit is a count of it.
		loose: v.loose && (v.pkg != nil || !w.hasUnit()) || w.loose && (w.pkg != nil || !v.hasUnit()),
		point: scaledPoint(v, w, power),
	}
	if v.pkg == nil {
		product.pkg = w.pkg
	}
	switch {
	case v.unit != nil && w.unit != nil:
		product.unit = v.unit.times(w.unit, power)
	case power < 0 && w.hasUnit() && !v.constant && v.count == nil && v.dim.equal(w.dim):
		product.count = &count{out: *w.unit, altered: v.factor != 1 && v.loose}
	case v.count != nil && w.count != nil:
		product.count = &count{
			out:     *v.count.out.times(&w.count.out, power),
			altered: v.count.altered || w.count.altered || v.count.back != nil || w.count.back != nil,
		}
	case v.count != nil:
		product.count = v.count.times(w, power)
	case w.count != nil:
		product.count = w.count.raise(power).times(v, 1)
	}
	return product
}

func (v value) hasUnit() bool { return v.unit != nil && len(v.dim) > 0 }

// timesUnknown knows one idiom: in Length(n) * Foot, n is a plain number.
func timesUnknown(v, w value, power float64) value {
	unknown, other := v, w
	if v.known {
		unknown, other = w, v
	}
	switch {
	case unknown.cast == nil || !other.constant || v.known && power < 0:
		return value{}
	case other.pkg == nil:
		return unknown
	case power > 0 && other.dim.equal(unknown.cast.dim):
		return value{known: true, dim: other.dim, pkg: other.pkg, factor: 1}
	}
	return value{}
}

// scaledPoint follows the weight of a sum of points through a product with a constant.
func scaledPoint(v, w value, power float64) *point {
	if v.point == nil && power > 0 {
		v, w = w, v
	}
	if v.point == nil || len(w.dim) > 0 || !w.constant && v.point.weight != 0 {
		return nil
	}
	return &point{weight: v.point.weight * math.Pow(w.factor, power), difference: v.point.difference}
}

func (u *unit) times(w *unit, power float64) *unit {
	operator := " * "
	if power < 0 {
		operator = " / "
	}
	return &unit{u.dim.times(w.dim, power), u.size * math.Pow(w.size, power), u.text + operator + w.text}
}

func (c *count) times(w value, power float64) *count {
	product := *c
	switch {
	case w.unit == nil:
		product.altered = true
	case c.back != nil:
		product.back = c.back.times(w.unit, power)
	case power > 0:
		product.back = w.unit
	default:
		product.back = (&unit{size: 1, text: "1"}).times(w.unit, power)
	}
	return &product
}

func (c *count) raise(power float64) *count {
	if power == 1 {
		return c
	}
	out := unit{dimension{}.times(c.out.dim, power), math.Pow(c.out.size, power), "a power of " + c.out.text}
	return &count{out: out, altered: c.altered || c.back != nil}
}

// raise returns v to a constant power.
func (v value) raise(power float64) value {
	if !v.known || v.zero {
		return value{}
	}
	result := value{known: true, dim: dimension{}.times(v.dim, power), pkg: v.pkg, factor: 1, loose: v.loose || v.bare() && v.factor != 2}
	if v.count != nil {
		result.count = v.count.raise(power)
	}
	return result
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*math.Abs(b) }

// join returns what is known of a value that is either v or w.
func (v value) join(w value) value {
	switch {
	case v.zero:
		return w.varying()
	case w.zero:
		return v.varying()
	case !v.known || !w.known || v.foreign(w.pkg) || !v.dim.equal(w.dim) || !sameCount(v.count, w.count):
		return value{}
	}
	joined := v.varying()
	joined.loose = v.loose || w.loose
	if v.point == nil || w.point == nil || *v.point != *w.point {
		joined.point = nil
	}
	return joined
}

// varying forgets that v is a constant.
func (v value) varying() value {
	if v.zero {
		return v
	}
	v.loose = v.loose || v.bare()
	v.constant, v.unit = false, nil
	return v
}

func sameCount(a, b *count) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.altered == b.altered && a.back == b.back && a.out.dim.equal(b.out.dim) && near(a.out.size, b.out.size)
}
