package quantity

import (
	"iter"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/menu"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

// A Unit is a unit of the type T that was chosen at run time, and looked up once. Units that
// were read from the same text are equal. The zero Unit is the one that T is held in.
//
// A pointer to a Unit is a flag.Value, and a Unit marshals as its text.
type Unit[T Value] struct {
	name string
	unit typed.Unit
}

// UnitOf looks up a unit, written as for T's Parse function.
func UnitOf[T Value](unit string) (Unit[T], error) {
	u, err := typed.ReadUnit(typeOf[T](), unit)
	if err != nil {
		return Unit[T]{}, err
	}
	return Unit[T]{chars.TrimBlanks(unit), u}, nil
}

// Units yields each unit of T once, under one name, for a menu. Those that it is shown in come first.
// It panics if T's package was generated with -table=names.
func Units[T Value]() iter.Seq[Unit[T]] {
	if typeOf[T]().Table.NamesOnly {
		panic("quantity: Units: " + table.NeedsFullTable)
	}
	return func(yield func(Unit[T]) bool) {
		for _, choice := range menu.Of(typeOf[T]()) {
			if !yield(Unit[T]{choice.Name, choice.Unit}) {
				return
			}
		}
	}
}

// Of returns count of the unit. Outside the domain of a scale it returns NaN.
func (u Unit[T]) Of(count float64) T { return T(u.unit.OfOrNaN(count)) }

// In returns x counted in the unit, as its InUnit method does. Outside the range of a scale it returns NaN.
func (u Unit[T]) In(x T) float64 { return u.unit.CountOrNaN(float64(x)) }

// String returns the text that the unit was read from.
func (u Unit[T]) String() string {
	if u.name == "" {
		return typeOf[T]().Coherent().Name()
	}
	return u.name
}

// Set is [UnitOf] for package flag. After an error u is as it was.
func (u *Unit[T]) Set(unit string) error {
	read, err := UnitOf[T](unit)
	if err == nil {
		*u = read
	}
	return err
}

// Type names the type for package pflag.
func (Unit[T]) Type() string { return "unit" }

// MarshalText writes what String does.
func (u Unit[T]) MarshalText() ([]byte, error) { return []byte(u.String()), nil }

// UnmarshalText is [UnitOf] for decoders.
func (u *Unit[T]) UnmarshalText(unit []byte) error { return u.Set(string(unit)) }
