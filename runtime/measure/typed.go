package measure

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/display"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/shortcut"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

// Parse reads a quantity as a person writes it, and returns it as a value of a
// row of Types. It refuses what is ambiguous or of another type.
func (t *Table) Parse(typ int, quantity string) (float64, error) {
	if x, ok := shortcut.Parse(t.inner(), typ, quantity); ok {
		return x, nil
	}
	request := reader.Request{Type: t.inner().Type(typ)}
	x, err := request.Quantity(quantity)
	return x.Float64(), err.OrNil()
}

// ParseJSON reads a JSON string or number as [Table.Parse] does. For null it returns old.
func (t *Table) ParseJSON(typ int, data []byte, old float64) (float64, error) {
	return parseJSON(t.inner(), typ, data, old, t.Parse)
}

func parseJSON(t *table.Table, typ int, data []byte, old float64, parse func(typ int, quantity string) (float64, error)) (float64, error) {
	value := chars.TrimBlanks(string(data))
	if value == "null" {
		return old, nil
	}
	quantity, ok := fromJSON(value)
	if !ok {
		return 0, fault.New(fault.Syntax, t.Type(typ).String()+" in JSON is a string with a number and a unit").In(value)
	}
	return parse(typ, quantity)
}

// New returns x of a unit as a value of a row of Types. The unit is read as
// [Table.Parse] reads it.
func (t *Table) New(typ int, x float64, unit string) (float64, error) {
	value, err := typed.New(t.inner().Type(typ), x, unit)
	return value, err.OrNil()
}

// In returns x, a value of a row of Types, counted in a unit that is read as
// [Table.Parse] reads it. A count within the rounding of x of a whole number is
// that number.
func (t *Table) In(typ int, x float64, unit string) (float64, error) {
	if table.AsksForTable(unit) {
		return float64(typ), t.inner().Reply()
	}
	count, err := typed.In(t.inner().Type(typ), x, unit)
	return count, err.OrNil()
}

// Format writes x, a value of a row of Types, in a readable unit.
func (t *Table) Format(typ int, x float64) string {
	var buffer [48]byte
	return string(display.AppendReadable(buffer[:0], t.inner().Type(typ), x, display.StyleOf(t.inner(), -1), ""))
}

// FormatIn returns what [Table.Append] appends.
func (t *Table) FormatIn(typ int, x float64, unit string, decimals int) (string, error) {
	var buffer [48]byte
	quantity, err := t.Append(buffer[:0], typ, x, unit, decimals)
	return string(quantity), err
}

// Append appends x, a value of a row of Types, in a unit or a unit list, or if
// unit is "" in a readable one. It writes so many decimals, or if decimals is
// negative all the digits that the type is good to.
func (t *Table) Append(dst []byte, typ int, x float64, unit string, decimals int) ([]byte, error) {
	dst, err := display.Append(dst, t.inner().Type(typ), x, unit, decimals)
	return dst, err.OrNil()
}

// Marshal writes x, a value of a row of Types, as text from which [Table.Parse]
// gets every bit back. It refuses what Parse would: NaN, an infinity, and a point
// below absolute zero.
func (t *Table) Marshal(typ int, x float64) ([]byte, error) { return t.AppendMarshalled(nil, typ, x) }

// AppendMarshalled appends what [Table.Marshal] writes.
func (t *Table) AppendMarshalled(dst []byte, typ int, x float64) ([]byte, error) {
	d := Display(display.Of(t.inner().Type(typ)))
	return d.AppendMarshalled(dst, x)
}
