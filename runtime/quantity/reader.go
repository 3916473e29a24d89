package quantity

import (
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// ErrAmbiguous is what errors.Is finds in an error about text that has several meanings, such as
// "5 MG" or "1,500 m". The error is also one of its package's four, as any other is.
const ErrAmbiguous errorKind = fault.Ambiguous

type errorKind = fault.Kind

// Choices returns what the text of an [ErrAmbiguous] could be, such as "5 mg" and "5 Mg". Each is a
// whole text that reads in its place. For any other error it returns nil.
func Choices(err error) []string {
	for err != nil {
		switch e := err.(type) { //nolint:errorlint // Package errors would bring in reflection.
		case *fault.Error:
			if e.Choices == nil {
				return nil
			}
			return e.Choices()
		case interface{ Unwrap() error }:
			err = e.Unwrap()
		case interface{ Unwrap() []error }:
			for _, joined := range e.Unwrap() {
				if choices := Choices(joined); choices != nil {
					return choices
				}
			}
			return nil
		default:
			return nil
		}
	}
	return nil
}

// A Reader reads quantities of the type T with the help of what its caller knows. The zero Reader
// reads as T's Parse function does.
//
//	drink := quantity.Reader[units.Volume]{Min: units.Milliliter, Max: 10 * units.Liter, Unit: "mL"}
//	drink.Parse("60 ML") // 60 mL, since 60 megaliters are out of range
//	drink.Parse("330")   // 330 mL
//	drink.Parse("20 L")  // ErrRange
type Reader[T Value] struct {
	// Min and Max are the least and the greatest value. There is a range only if Max > Min.
	Min, Max T
	// Unit is that of a number that has none. If it is "", such a number is an error.
	Unit string
	// Style gives the marks in numbers, and how the range is written in a message.
	Style Style
}

// Parse reads a quantity. Of the readings of the text, it takes the best that is in range.
func (r Reader[T]) Parse(quantity string) (T, error) {
	request := reader.Request{Type: typeOf[T](), Marks: r.Style.marks(), Min: float64(r.Min), Max: float64(r.Max)}
	if request.Type.Table.NamesOnly {
		return 0, fault.New(fault.Syntax, table.NeedsFullTable)
	}
	if request.HasDefault = r.Unit != ""; request.HasDefault {
		if err := reader.Unit(&request.Default, request.Type, r.Unit); err != nil {
			return 0, fault.Later(err.Kind, func() string { return "the Reader's Unit is wrong: " + err.Error() })
		}
	}
	x, err := request.Quantity(quantity)
	switch {
	case r.Max <= r.Min || err != nil && err.Kind != fault.Range:
	case err != nil:
		problem := err.Problem
		err.Describe = func() string {
			return problem + "; the range is " + Format(r.Min, r.Style) + " to " + Format(r.Max, r.Style)
		}
	default:
		return min(max(T(x.Float64()), r.Min), r.Max), nil // an end may have been rounded otherwise
	}
	return T(x.Float64()), err.OrNil()
}
