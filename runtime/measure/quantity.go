package measure

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/untyped"
)

// A Quantity is a number with a dimension that is known only at run time. The zero
// Quantity belongs to no database, and converts to nothing; but a sum can start from it.
type Quantity untyped.Quantity

func (q *Quantity) inner() *untyped.Quantity { return (*untyped.Quantity)(q) }

// Eval evaluates an expression. Text that is none is read as a person writes it, if that has one meaning.
func (t *Table) Eval(expression string) (Quantity, error) {
	var q Quantity
	if err := q.inner().Eval(t.inner(), expression); err != nil {
		return Quantity{}, err
	}
	return q, nil
}

// In returns q counted in a unit, given as to [Table.Convert].
func (q Quantity) In(unit string) (float64, error) {
	count, err := q.inner().In(unit)
	return count, err.OrNil()
}

// FormatList writes q as a sum of the units of a list, such as "ft;in", or of a
// list that the database names: "5 ft 3 in". The last number is rounded to so
// many decimals, or to 15 significant digits of the whole if decimals is negative.
func (q Quantity) FormatList(list string, decimals int) (string, error) {
	sum, err := q.inner().FormatList(list, decimals)
	return sum, err.OrNil()
}

// String writes q as an expression that Eval reads back with the same meaning. It is in
// primitive units, unless those would lose the meaning, as they would of 20 °C or 50 Hz.
func (q Quantity) String() string { return q.inner().String() }

// Reduced writes q in primitive units, whatever it was made from: 20 °C is "293.15 K".
// The number is written as by [FormatNumber].
func (q Quantity) Reduced(digits int) string { return q.inner().Reduced(numeral.Significant(digits)) }

// FormatNumber writes x as the number of a quantity is written: to so many significant
// digits, or for 0 with all that tell float64s apart.
func FormatNumber(x float64, digits int) string {
	return string(numeral.Append(nil, x, numeral.Significant(digits)))
}

// MarshalText writes what String does.
func (q Quantity) MarshalText() ([]byte, error) { return []byte(q.String()), nil }

// UnmarshalText evaluates an expression. Since the zero Quantity knows no units, q must
// have come from Eval.
func (q *Quantity) UnmarshalText(expression []byte) error {
	return q.inner().Set(string(expression)).OrNil()
}

// UnmarshalJSON is UnmarshalText for a JSON string or number. It leaves q as it is for
// null and for {}, which is what the first release marshalled.
func (q *Quantity) UnmarshalJSON(data []byte) error {
	value := chars.TrimBlanks(string(data))
	if value == "null" || value == "{}" || value == `"0"` && *q == (Quantity{}) {
		return nil
	}
	expression, ok := fromJSON(value)
	if !ok {
		return fault.New(fault.Syntax, "a quantity in JSON is a string").In(value)
	}
	return q.inner().Set(expression).OrNil()
}

// UnmarshalTOML is UnmarshalText for a TOML string or number.
func (q *Quantity) UnmarshalTOML(value any) error {
	return SetDecoded(func(expression string) error { return q.inner().Set(expression).OrNil() }, value)
}

// Add returns q + other, which must have one dimension. A reading such as 20 °C plus a
// difference is a reading.
func (q Quantity) Add(other Quantity) (Quantity, error) { return q.operate(expr.Add, other) }

// Sub returns q - other, which must have one dimension. Two readings differ by a difference.
func (q Quantity) Sub(other Quantity) (Quantity, error) { return q.operate(expr.Subtract, other) }

// Mul returns q * other. Neither may be a reading such as 20 °C.
func (q Quantity) Mul(other Quantity) (Quantity, error) { return q.operate(expr.Multiply, other) }

// Div returns q / other. Neither may be a reading such as 20 °C.
func (q Quantity) Div(other Quantity) (Quantity, error) { return q.operate(expr.Divide, other) }

func (q Quantity) operate(code expr.Code, other Quantity) (Quantity, error) {
	if err := q.inner().Operate(code, untyped.Quantity(other)); err != nil {
		return Quantity{}, err
	}
	return q, nil
}

// Compare returns -1, 0 or 1 as q is less than other, equal to it, or greater. They must
// have one dimension. No rounding to float64 comes between, so 3 ft equals 1 yard.
func (q Quantity) Compare(other Quantity) (int, error) {
	order, err := q.inner().Compare(untyped.Quantity(other))
	return order, err.OrNil()
}
