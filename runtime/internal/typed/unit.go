// Package typed is the units of a quantity type, and counting its values in them.
package typed

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Unit is a unit of a type. Units that were read from equal texts are equal.
type Unit struct {
	typ      table.TypeRef
	size     exact2.Number
	function table.FunctionRef
	inverted bool

	// For a linear unit, counting is a multiplication by this, and then snapping.
	reciprocal exact2.Factor
	tolerance  float64
}

// ReadUnit reads a unit of a type.
func ReadUnit(typ table.TypeRef, text string) (Unit, *fault.Error) {
	if typ.Table.NamesOnly {
		return Unit{}, fault.New(fault.UnknownUnit, table.NeedsFullTable)
	}
	var u convert.Unit
	if text = chars.TrimBlanks(text); text == "" && typ.Dim == 0 {
		u.Number = exact2.Of(1) // a ratio needs no unit
	} else if err := reader.Unit(&u, typ, text); err != nil {
		return Unit{}, err
	}
	read := Unit{typ: typ, size: u.Number, function: u.Function, inverted: u.Inverted}
	if reciprocal := exact2.Of(1).Quotient(u.Number); u.IsLinear() && exact2.IsOrdinary(reciprocal.Hi) {
		read.reciprocal, read.tolerance = reciprocal.Factor(), typ.Table.Precision().Tolerance
	}
	return read, nil
}

// ends sets up the two ends of a conversion between u and the unit that its type is held in.
func (u *Unit) ends(own, stored *convert.Unit) {
	stored.SetStored(u.typ)
	own.Number, own.Dim, own.Function, own.Inverted = u.size, stored.Dim, u.function, u.inverted
}

// Size returns that of a linear unit.
func (u *Unit) Size() exact2.Number { return u.size }

// Function returns the nonlinear unit that u is, if it is one.
func (u *Unit) Function() table.FunctionRef { return u.function }

// IsInverted reports whether u is of the reciprocal of its type, as min/km is of a speed.
func (u *Unit) IsInverted() bool { return u.inverted }

// IsLinear reports whether a count of u is just so many times its size.
func (u *Unit) IsLinear() bool { return !u.function.Exists() && !u.inverted }

// OfOrNaN is Of, with NaN for an error. The zero Unit is worth 1.
func (u *Unit) OfOrNaN(count float64) float64 {
	switch {
	case !u.typ.Exists():
		return count
	case u.IsLinear():
		return u.size.Times(count)
	}
	x, err := u.Of(count)
	if err != nil {
		return math.NaN()
	}
	return x
}

// CountOrNaN is Count, with NaN for an error. The zero Unit is worth 1.
func (u *Unit) CountOrNaN(x float64) float64 {
	if count := u.reciprocal.TimesOrdinary(x); exact2.IsOrdinary(count) {
		return exact2.SnapWhole(count, u.tolerance)
	}
	if !u.typ.Exists() {
		return x
	}
	count, err := u.Count(x)
	if err != nil {
		return math.NaN()
	}
	return count
}

// Of returns the value of count of the unit, whether or not its type can hold that.
func (u *Unit) Of(count float64) (float64, *fault.Error) {
	route := convert.Route{Table: u.typ.Table}
	u.ends(&route.From, &route.To)
	x, err := route.Convert(count)
	if err != nil && u.typ.Absolute && route.From.IsBelowZero(count) {
		return 0, fault.New(fault.Range, convert.BelowZero)
	}
	return x, err
}

// Count returns how many of the unit x is, snapped to a round number.
func (u *Unit) Count(x float64) (float64, *fault.Error) {
	route := convert.Route{Table: u.typ.Table}
	u.ends(&route.To, &route.From)
	count, err := route.Convert(x)
	if err != nil {
		return 0, err
	}
	scale, isStraight := route.To.Straight()
	if u.function.Exists() && !isStraight {
		return count, nil
	}
	return SnapReading(count, x, &scale, u.typ.Table.Precision()), nil
}

// SnapReading rounds count, which is x read on a scale, if that only undoes the rounding of x.
func SnapReading(count, x float64, scale *table.Scale, precision exact2.Precision) float64 {
	if scale.OffsetHi == 0 {
		return exact2.SnapWhole(count, precision.Tolerance)
	}
	margin := precision.Tolerance * max(math.Abs(x), math.Abs(scale.OffsetHi)) / math.Abs(scale.SlopeHi)
	if whole := exact2.Snap(count, 1, margin); whole != count {
		return whole
	}
	return exact2.Snap(count, precision.Grid, margin)
}
