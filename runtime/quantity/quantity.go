// Package quantity is for programs that show quantities to people, or let them choose a
// unit. Its functions are generic over the types of any package that unitgen generated
// with a table; Hypot, Lerp and Within need none.
// Those that read text need the full one, and refuse that of -table=names.
//
//	quantity.Format(d, quantity.Style{Digits: 3, System: "us"}) // "26.2 mi"
//	u, err := quantity.UnitOf[units.Temperature]("°F")
//	fmt.Println(u.In(t), u)                                     // 72 °F
package quantity

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/untyped"
	"github.com/unitgen/unitgen/runtime/measure"
)

// Value is any quantity type of a generated package that has a table. Use it as the
// constraint of a generic function:
//
//	func Mean[T quantity.Value](xs []T) T
type Value interface {
	~float32 | ~float64
	InUnit(unit string) (float64, error)
	FormatIn(unit string, decimals int) (string, error)
	String() string
}

// withHandle is a type that hands over its table. Those of released packages do not, so [Value] cannot require it.
type withHandle interface{ Unitgen_Table() measure.Handle }

// typeOf returns T's row in its table.
func typeOf[T Value]() table.TypeRef {
	if x, ok := any(T(0)).(withHandle); ok {
		return table.HandedType(x.Unitgen_Table())
	}
	typ := table.AskInUnit(T(0).InUnit)
	if !typ.Exists() {
		panic("quantity: the type's InUnit method is not one that unitgen generated")
	}
	return typ
}

// As returns what Eval gave as a T. It refuses another dimension, a reading such as
// 20 °C as a difference, and a difference such as 20 degC as a reading.
func As[T Value](q measure.Quantity) (T, error) {
	x, err := (*untyped.Quantity)(&q).As(typeOf[T]())
	return T(x), err.OrNil()
}

// Near reports whether a and b are equal but for rounding, as 3 ft and a yard are. They
// may differ by what a few operations lose: 2 parts in 1e15, or for float32 in 1e6.
func Near[T Value](a, b T) bool {
	const roundings = 4 // beyond those of one quotient
	x, y := float64(a), float64(b)
	tolerance := roundings * typeOf[T]().Table.Precision().Tolerance
	return x == y || math.Abs(x-y) <= tolerance*min(math.Abs(x), math.Abs(y))
}
