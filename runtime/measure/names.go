package measure

import (
	"github.com/unitgen/unitgen/runtime/internal/names"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A NameTable reads a [Table] whose NamesOnly is set, as -table=names writes it. Its methods take
// one name where a Table's take an expression or people's text. They give the same bits, or an error.
type NameTable table.Table

// ByName returns t as a NameTable.
func (t *Table) ByName() *NameTable { return (*NameTable)(t) }

func (t *NameTable) inner() *table.Table { return (*table.Table)(t) }

// Convert is [Table.Convert] for two names.
func (t *NameTable) Convert(x float64, from, to string) (float64, error) {
	var route names.Route
	if err := route.Read(t.inner(), from, to); err != nil {
		return 0, err
	}
	y, err := route.Convert(x)
	if err != nil {
		return 0, err.In(from)
	}
	return y, nil
}

// A NameConverter is a [Converter] from a [NameTable].
type NameConverter struct{ route names.Route }

// NewConverter is [Table.NewConverter] for two names.
func (t *NameTable) NewConverter(from, to string) (NameConverter, error) {
	var route names.Route
	if err := route.Read(t.inner(), from, to); err != nil {
		return NameConverter{}, err
	}
	return NameConverter{route}, nil
}

// Convert is as [Converter.Convert].
func (c NameConverter) Convert(x float64) float64 { return c.route.ConvertOrNaN(x) }

// ConvertSlice is as [Converter.ConvertSlice].
func (c NameConverter) ConvertSlice(dst, src []float64) {
	c.route.ConvertSlice(destination(dst, src), src)
}

// Parse is [Table.Parse] for a decimal number and one name.
func (t *NameTable) Parse(typ int, quantity string) (float64, error) {
	x, err := names.Parse(t.inner(), typ, quantity)
	return x.Float64(), err.OrNil()
}

// ParseJSON is [Table.ParseJSON] for a decimal number and one name.
func (t *NameTable) ParseJSON(typ int, data []byte, old float64) (float64, error) {
	return parseJSON(t.inner(), typ, data, old, t.Parse)
}

// New is [Table.New] for one name.
func (t *NameTable) New(typ int, x float64, unit string) (float64, error) {
	value, err := names.New(t.inner(), typ, x, unit)
	return value, err.OrNil()
}

// In is [Table.In] for one name.
func (t *NameTable) In(typ int, x float64, unit string) (float64, error) {
	if table.AsksForTable(unit) {
		return float64(typ), t.inner().Reply()
	}
	count, err := names.In(t.inner(), typ, x, unit)
	return count, err.OrNil()
}

// FormatIn is [Table.FormatIn] for one name, or "".
func (t *NameTable) FormatIn(typ int, x float64, unit string, decimals int) (string, error) {
	var buffer [48]byte
	quantity, err := t.Append(buffer[:0], typ, x, unit, decimals)
	return string(quantity), err
}

// Append is [Table.Append] for one name, or "".
func (t *NameTable) Append(dst []byte, typ int, x float64, unit string, decimals int) ([]byte, error) {
	dst, err := names.Append(dst, t.inner(), typ, x, unit, decimals)
	return dst, err.OrNil()
}

// SetCountByName is [SetCount] for a table of names.
func SetCountByName[T number](t *Table, count int, x *T, quantity string) error {
	return setCount(t, count, x, quantity, names.ParseCount)
}

// SetCountJSONByName is [SetCountJSON] for a table of names.
func SetCountJSONByName[T number](t *Table, count int, x *T, data []byte) error {
	return setCountJSON(t, count, x, data, names.ParseCount)
}

// ScanCountByName is [ScanCount] for a table of names.
func ScanCountByName[T number](t *Table, count int, x *T, source any) error {
	return scanCount(t, count, x, source, names.ParseCount)
}
