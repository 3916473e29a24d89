package convert

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// BelowZero is the problem with a point of a type that has none under zero.
const BelowZero = "out of range: below absolute zero"

// IsBelowZero reports whether count of a linear or offset unit is under the zero of primitive units, by more than rounding.
func (u *Unit) IsBelowZero(count float64) bool {
	scale, ok := u.Straight()
	product := float64(count * scale.SlopeHi)
	return ok && product+scale.OffsetHi < 0 && !exact2.Near(-product, scale.OffsetHi)
}

// CheckValue says why x is no value of the type.
func CheckValue(typ table.TypeRef, x float64) *fault.Error {
	return CheckStored(x, typ.Table.Float32, typ.Absolute)
}

// CheckStored is [CheckValue] with no table.
func CheckStored(x float64, isFloat32, isAbsolute bool) *fault.Error {
	switch {
	case !exact2.IsFinite(x):
		return fault.OutOfRange()
	case isFloat32 && (math.Abs(float64(float32(x))) > math.MaxFloat32 || x != 0 && float32(x) == 0):
		return fault.New(fault.Range, "the value is out of range for a float32")
	case isAbsolute && x < 0:
		return fault.New(fault.Range, BelowZero)
	}
	return nil
}

// NotOfType is the error for a quantity of another dimension than a type's, or with a unit of another kind in it.
func NotOfType(typ table.TypeRef, dimension *expr.Dimension, kind table.TypeRef) *fault.Error {
	dim := *dimension
	return fault.Later(fault.Dimension, func() string {
		shown := kind
		if !kind.Exists() || kind.Dimension() != dim {
			if kind.Exists() && dim == typ.Dimension() {
				return "made from " + kind.String() + ", not " + typ.Parent().String()
			}
			shown = typ.Table.TypeOf(&dim)
		}
		if !shown.Exists() || shown.Is(typ) {
			return typ.Table.Describe(&dim) + ", not " + typ.String()
		}
		return shown.String() + ", not " + typ.String()
	})
}
