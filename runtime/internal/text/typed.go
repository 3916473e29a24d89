package text

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Parse reads a quantity of a row of Types.
func Parse(t *table.Table, row int, text string) (float64, error) {
	if x, ok := parseShort(t, row, text); ok {
		return x, nil
	}
	x, err := ParseMarked(t.Type(row), text, numeral.Marks{})
	return x.Float64(), err.OrNil()
}

// ParseMarked reads a quantity of a type, whose numbers have the given marks.
func ParseMarked(typ table.TypeRef, text string, marks numeral.Marks) (exact2.Number, *fault.Error) {
	r := reader{marks: marks}
	r.wantType(typ)
	var q unit
	err := r.quantity(&q, text)
	if err == nil {
		err = checkValue(typ, q.Number.Float64())
	}
	if err != nil {
		return exact2.Number{}, err.In(text)
	}
	return q.Number, nil
}

// A Unit is a unit of a type. Units that were read from equal texts are equal.
type Unit struct {
	typ      table.TypeRef
	size     exact2.Number
	function table.FunctionRef
	inverted bool
}

// ReadUnit reads a unit of a type.
func ReadUnit(typ table.TypeRef, text string) (Unit, *fault.Error) {
	var r reader
	r.wantType(typ)
	var u unit
	if err := r.unit(&u, chars.TrimBlanks(text)); err != nil {
		return Unit{}, err.In(text)
	}
	return Unit{typ, u.Number, u.Function, u.Inverted}, nil
}

// ends sets up the two ends of a conversion between u and the unit that its type is held in.
func (u *Unit) ends(own, stored *convert.Unit) {
	stored.SetStored(u.typ)
	own.Number, own.Dim, own.Function, own.Inverted = u.size, stored.Dim, u.function, u.inverted
}

// Size returns the size of a linear unit, or else 0.
func (u *Unit) Size() exact2.Number {
	if u.function.Exists() || u.inverted {
		return exact2.Number{}
	}
	return u.size
}

// Of returns the value of count of the unit, whether or not its type can hold that.
func (u *Unit) Of(count float64) (float64, *fault.Error) {
	route := convert.Route{Table: u.typ.Table}
	u.ends(&route.From, &route.To)
	x, err := route.Convert(count)
	if err != nil {
		return 0, explainRange(err, u.typ, &route.From, count)
	}
	return x, nil
}

// Count returns how many of the unit x is, snapped to a round number.
func (u *Unit) Count(x float64) (float64, *fault.Error) {
	route := convert.Route{Table: u.typ.Table}
	u.ends(&route.To, &route.From)
	count, err := route.Convert(x)
	if err != nil {
		return 0, err
	}
	precision := u.typ.Table.Precision()
	scale, isStraight := route.To.Straight()
	switch {
	case u.function.Exists() && !isStraight:
		return count, nil
	case scale.OffsetHi == 0:
		return SnapCount(count, precision.Tolerance), nil
	}
	margin := precision.Tolerance * max(math.Abs(x), math.Abs(scale.OffsetHi)) / math.Abs(scale.SlopeHi)
	if whole := exact2.Snap(count, 1, margin); whole != count {
		return whole, nil
	}
	return exact2.Snap(count, precision.Grid, margin), nil
}

// SnapCount snaps the count of a unit that has no offset.
func SnapCount(count, tolerance float64) float64 {
	return exact2.Snap(count, 1, math.Abs(count)*tolerance)
}

// New returns count of a unit as a value of a type.
func New(typ table.TypeRef, count float64, text string) (float64, *fault.Error) {
	u, err := ReadUnit(typ, text)
	if err != nil {
		return 0, err
	}
	x, err := u.Of(count)
	if err == nil {
		err = checkValue(typ, x)
	}
	if err != nil {
		return 0, err.In(numeral.String(count) + " " + text)
	}
	return x, nil
}

// In returns a value of a type counted in a unit.
func In(typ table.TypeRef, x float64, text string) (float64, *fault.Error) {
	u, err := ReadUnit(typ, text)
	if err != nil {
		return 0, err
	}
	return u.finiteCount(x, text)
}

func (u *Unit) finiteCount(x float64, text string) (float64, *fault.Error) {
	count, err := u.Count(x)
	if err == nil && !exact2.Of(count).IsFinite() {
		err = fault.OutOfRange()
	}
	if err != nil {
		return 0, err.In(text)
	}
	return count, nil
}

// checkValue says why x is no value of the type.
func checkValue(typ table.TypeRef, x float64) *fault.Error {
	switch {
	case !exact2.Of(x).IsFinite():
		return fault.OutOfRange()
	case typ.Table.Float32 && (math.Abs(float64(float32(x))) > math.MaxFloat32 || x != 0 && float32(x) == 0):
		return fault.New(fault.Range, "the value is out of range for a float32")
	case typ.Absolute && x < 0:
		return belowZero()
	}
	return nil
}

func belowZero() *fault.Error { return fault.New(fault.Range, "out of range: below absolute zero") }

// explainRange replaces err with the plainer reason, if count of the unit is below absolute zero.
func explainRange(err *fault.Error, typ table.TypeRef, u *convert.Unit, count float64) *fault.Error {
	if scale, ok := u.Straight(); ok && typ.Exists() && typ.Absolute && float64(count*scale.SlopeHi)+scale.OffsetHi < 0 {
		return belowZero()
	}
	return err
}
