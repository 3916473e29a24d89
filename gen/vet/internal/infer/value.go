package infer

import (
	"go/ast"
	"go/types"
	"math"
)

// A Value is what is known of a number. The zero value knows nothing.
type Value struct {
	Known bool
	Dim   Dimension
	Pkg   *types.Package // of its primitives; nil if no quantity went into it
	cast  *Type          // if not known, the type that it was converted to

	Constant bool
	Zero     bool    // the constant 0, which is of every dimension
	Factor   float64 // the product of the bare numbers in it
	Loose    bool    // one of them may stand for a quantity, as 9.81 does
	Unit     *Unit   // it is just a unit, or a product of units

	Count   *Count   // it was made a plain number by dividing by a unit
	Point   *Point   // it is a sum of points and differences
	Reading *Reading // it is not known, but for having been read on a scale

	Multiple *Multiple // it is one plain number times a unit
	Names    []string  // it is a plain number, untouched since it stood under these names
	Radians  bool      // it is Factor times what an inverse trigonometric function gave
	wrapped  *Operand  // it is this number, converted to a time.Duration
	whole    bool      // it is not known, but for having been an integer
}

// A Unit is a generated constant, or a product of them.
type Unit struct {
	Dim  Dimension
	Size float64
	Text string
}

// A Count follows a number that was taken out in a unit.
type Count struct {
	Out      Unit
	Back     *Unit // what it has been multiplied by since
	Altered  bool  // something else has, such as a conversion factor
	Rescaled bool  // and that was a number, where a quantity alone would convert nothing
}

// A Multiple is so many of a unit, as Length(n) * Foot is.
type Multiple struct {
	Of      Operand
	Unit    Unit
	spelled ast.Expr // the unit, if it is one expression
}

// A Reading is a number that was taken out on a nonlinear unit's scale, as by t.TempC().
type Reading struct {
	Of    *Type
	Scale string // as the table reads it
	Text  string // as the code names it
}

// StoredScale is the scale on which a value reads as the number that it stores.
const StoredScale = "1"

// A Point says how many points a sum adds up to: 1 for a point, 0 for a difference.
type Point struct {
	Weight     float64
	Summed     bool // it adds two points
	Difference bool // it is surely a difference, and no absolute amount
}

func number(x float64) Value {
	return Value{Known: true, Constant: true, Zero: x == 0, Factor: x}
}

// pure is a plain number that is no constant, such as a sine.
var pure = Value{Known: true, Factor: 1}

// valueOf returns an arbitrary value of a type, which may be nil.
func valueOf(q *Type) Value {
	if q == nil {
		return Value{}
	}
	v := Value{Known: true, Dim: q.Dim, Pkg: q.Family, Factor: 1}
	switch q.Role {
	case RolePoint:
		v.Point = &Point{Weight: 1}
	case RoleDifference:
		v.Point = &Point{}
	}
	return v
}

// takenOut returns a plain number that counts a unit of the type q, of the given size and name.
func takenOut(q *Type, size float64, name string) Value {
	return Value{Known: true, Pkg: q.Family, Factor: 1, Count: &Count{Out: Unit{q.Dim, size, name}}}
}

// IsUntouchedCount reports whether v was taken out in a unit, and has not been multiplied by anything since.
func (v Value) IsUntouchedCount() bool {
	return v.Count != nil && len(v.Dim) == 0 && !v.Count.Altered && v.Count.Back == nil
}

// IsPutBack reports whether v was taken out in a unit, and has met a unit again that settles what it is.
func (v Value) IsPutBack() bool {
	n := v.Count
	if n == nil || n.Back == nil || len(n.Back.Dim) == 0 {
		return false
	}
	return !n.Altered || len(n.Out.Dim) == 0 || n.Out.Dim.Conforms(n.Back.Dim) && Near(n.Out.Size, n.Back.Size)
}

// IsPoint reports whether v is one point on a scale.
func (v Value) IsPoint() bool { return v.Point != nil && v.Point.Weight == 1 }

// IsStored reports whether v is a quantity as it is stored, in primitive units.
func (v Value) IsStored() bool {
	return v.Known && !v.Loose && v.Count == nil && len(v.Dim) > 0 && (v.Factor == 1 || v.Constant)
}

// Fits reports whether v may be used as a q.
func (v Value) Fits(q *Type) bool {
	return !v.Known || v.Zero || v.Foreign(q.Family) || v.Pkg == nil && !v.Bare() || v.Pkg != nil && v.Dim.Conforms(q.Dim)
}

// Bare reports whether v is a constant other than 0 with no unit. A bound such as
// math.MaxFloat64 is as good as infinity, which has every dimension.
func (v Value) Bare() bool {
	return v.Known && v.Constant && v.Pkg == nil && !v.Zero && math.Abs(v.Factor) < 1e38 && math.Abs(v.Factor) > 1e-44
}

// IsTurn reports whether v is a constant such as math.Pi/2 and dim is that of an angle.
func (v Value) IsTurn(dim Dimension) bool {
	degrees := v.Factor / math.Pi * 180
	return v.Bare() && dim.Conforms(nil) && math.Abs(degrees-math.Round(degrees)) < math.Abs(degrees)*negligible
}

// Counted returns the dimension of v if its count is read as a quantity, as a
// count of meters is a length.
func (v Value) Counted() Dimension {
	if v.Count == nil {
		return v.Dim
	}
	return v.Dim.times(v.Count.Out.Dim, 1)
}

// Foreign reports whether v comes from another package than pkg, whose primitives are unrelated.
func (v Value) Foreign(pkg *types.Package) bool { return v.Pkg != nil && pkg != nil && v.Pkg != pkg }

// times returns v multiplied by w, or for a power of -1 divided by it.
func (v Value) times(w Value, power float64) Value {
	switch {
	case v.Zero || w.Zero && power > 0:
		return number(0)
	case !v.Known || !w.Known:
		return timesUnknown(v, w, power)
	case v.Foreign(w.Pkg) || w.Zero:
		return Value{}
	}
	product := Value{
		Known: true, Dim: v.Dim.times(w.Dim, power), Pkg: v.Pkg,
		Constant: v.Constant && w.Constant, Factor: v.Factor * math.Pow(w.Factor, power),
		// A number before a unit is a count of it.
		Loose:   v.Loose && (v.Pkg != nil || !w.hasUnit()) || w.Loose && (w.Pkg != nil || !v.hasUnit()),
		Point:   scaledPoint(v, w, power),
		Radians: v.Radians && w.Bare() || w.Radians && v.Bare() && power > 0,
	}
	if v.Pkg == nil {
		product.Pkg = w.Pkg
	}
	switch {
	case v.Unit != nil && w.Unit != nil:
		product.Unit = v.Unit.times(w.Unit, power)
	case power < 0 && w.hasUnit() && !v.Constant && v.Count == nil && v.Dim.Equal(w.Dim):
		altered := v.Factor != 1 && v.Loose
		product.Count = &Count{Out: *w.Unit, Altered: altered, Rescaled: altered}
	case v.Count != nil && w.Count != nil:
		altered := v.Count.Altered || w.Count.Altered || v.Count.Back != nil || w.Count.Back != nil
		product.Count = &Count{Out: *v.Count.Out.times(&w.Count.Out, power), Altered: altered, Rescaled: altered}
	case v.Count != nil:
		product.Count = v.Count.times(w, power)
	case w.Count != nil:
		product.Count = w.Count.raise(power).times(v, 1)
	}
	return product
}

func (v Value) hasUnit() bool { return v.Unit != nil && len(v.Dim) > 0 }

// timesUnknown knows one idiom: in Length(n) * Foot, n is a plain number.
func timesUnknown(v, w Value, power float64) Value {
	unknown, other := v, w
	if v.Known {
		unknown, other = w, v
	}
	switch {
	case unknown.cast == nil || !other.Constant || v.Known && power < 0:
		return Value{}
	case other.Pkg == nil:
		return Value{cast: unknown.cast, whole: unknown.whole && !other.Loose}
	case power > 0 && other.Dim.Equal(unknown.cast.Dim):
		return Value{Known: true, Dim: other.Dim, Pkg: other.Pkg, Factor: 1}
	}
	return Value{}
}

// scaledPoint follows the weight of a sum of points through a product with a constant.
func scaledPoint(v, w Value, power float64) *Point {
	if v.Point == nil && power > 0 {
		v, w = w, v
	}
	if v.Point == nil || len(w.Dim) > 0 || !w.Constant && v.Point.Weight != 0 {
		return nil
	}
	return &Point{Weight: v.Point.Weight * math.Pow(w.Factor, power), Difference: v.Point.Difference}
}

func (u *Unit) times(w *Unit, power float64) *Unit {
	operator := " * "
	if power < 0 {
		operator = " / "
	}
	return &Unit{u.Dim.times(w.Dim, power), u.Size * math.Pow(w.Size, power), u.Text + operator + w.Text}
}

func (c *Count) times(w Value, power float64) *Count {
	product := *c
	switch {
	case w.Unit == nil:
		product.Altered = true
		product.Rescaled = c.Rescaled || !w.IsStored() || w.Constant
	case c.Back != nil:
		product.Back = c.Back.times(w.Unit, power)
	case power > 0:
		product.Back = w.Unit
	default:
		product.Back = (&Unit{Size: 1, Text: "1"}).times(w.Unit, power)
	}
	return &product
}

func (c *Count) raise(power float64) *Count {
	if power == 1 {
		return c
	}
	out := Unit{Dimension{}.times(c.Out.Dim, power), math.Pow(c.Out.Size, power), "a power of " + c.Out.Text}
	altered := c.Altered || c.Back != nil
	return &Count{Out: out, Altered: altered, Rescaled: altered}
}

// raise returns v to a constant power.
func (v Value) raise(power float64) Value {
	if !v.Known || v.Zero {
		return Value{}
	}
	result := Value{Known: true, Dim: Dimension{}.times(v.Dim, power), Pkg: v.Pkg, Factor: 1, Loose: v.Loose || v.Bare() && v.Factor != 2}
	if v.Count != nil {
		result.Count = v.Count.raise(power)
	}
	return result
}

// Near reports whether two sizes are those of one unit.
func Near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*math.Abs(b) }

// join returns what is known of a value that is either v or w.
func (v Value) join(w Value) Value {
	switch {
	case v.Zero:
		return w.varying()
	case w.Zero:
		return v.varying()
	case !v.Known || !w.Known || v.Foreign(w.Pkg) || !v.Dim.Equal(w.Dim) || !sameCount(v.Count, w.Count):
		return Value{}
	}
	joined := v.varying()
	joined.Loose = v.Loose || w.Loose
	joined.Radians = v.Radians && w.Radians && v.Factor == w.Factor
	if v.Point == nil || w.Point == nil || *v.Point != *w.Point {
		joined.Point = nil
	}
	return joined
}

// varying forgets that v is a constant, and how it was written.
func (v Value) varying() Value {
	v.Names, v.Multiple = nil, nil
	if v.Zero {
		return v
	}
	v.Loose = v.Loose || v.Bare()
	v.Constant, v.Unit = false, nil
	return v
}

func sameCount(a, b *Count) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Altered == b.Altered && a.Back == b.Back && a.Out.Dim.Equal(b.Out.Dim) && Near(a.Out.Size, b.Out.Size)
}

// mayBePrimitive reports whether a count may be of primitive units, as a plain float64 is.
func (c *Count) mayBePrimitive() bool { return c == nil || c.Altered || Near(c.Out.Size, 1) }
