package text

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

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
