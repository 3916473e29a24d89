package typed

import (
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// New returns count of a unit as a value of a type.
func New(typ table.TypeRef, count float64, text string) (float64, *fault.Error) {
	u, err := ReadUnit(typ, text)
	if err != nil {
		return 0, err
	}
	x, err := u.Of(count)
	if err == nil {
		err = convert.CheckValue(typ, x)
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
	return u.FiniteCount(x, text)
}

// FiniteCount is Count, but refuses a count that is not finite. text is the unit's, for the message.
func (u *Unit) FiniteCount(x float64, text string) (float64, *fault.Error) {
	count, err := u.Count(x)
	if err == nil && !exact2.IsFinite(count) {
		err = fault.OutOfRange()
	}
	if err != nil {
		return 0, err.In(text)
	}
	return count, nil
}
