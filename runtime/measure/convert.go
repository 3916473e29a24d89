package measure

import (
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/text"
)

// Convert converts x from one unit to another. Each is an expression, the name of a
// nonlinear unit, or a unit as a person writes it. Between linear and offset units
// the result is the float64 nearest the exact answer, and at a tie the even one.
func (t *Table) Convert(x float64, from, to string) (float64, error) {
	return text.Convert(t.inner(), x, from, to, text.Freely)
}

// ConvertStrictly is [Table.Convert] for a database that does not say which prefixes its units
// take, and so reads only expressions. A program that calls just this is much smaller.
func (t *Table) ConvertStrictly(x float64, from, to string) (float64, error) {
	return text.Convert(t.inner(), x, from, to, text.Strictly)
}

// ConvertList converts x to a sum of the units of a list, such as "ft;in", or of a
// list that the database names. It returns one number for each unit, all whole
// but the last, and all with the sign of the quantity.
func (t *Table) ConvertList(x float64, from, list string) ([]float64, error) {
	counts, err := text.ConvertList(t.inner(), x, from, list)
	return counts, err.OrNil()
}

// FormatList writes a quantity, given as to [Table.Convert], as a sum of the units of a
// list. The whole is rounded to so many significant digits.
func (t *Table) FormatList(quantity, list string, digits int) (string, error) {
	sum, err := text.FormatList(t.inner(), quantity, list, numeral.Style{Decimals: -1, Digits: digits})
	return sum, err.OrNil()
}

// Apply returns the value of a row of Functions for arguments in primitive
// units. Outside the function's domain it returns NaN.
func (t *Table) Apply(function int, args ...float64) float64 {
	return eval.Apply(t.inner().Function(function), args)
}

// Invert returns the argument at which a row of Functions has the value y, both
// in primitive units. Outside the function's range it returns NaN.
func (t *Table) Invert(function int, y float64) float64 {
	return eval.Invert(t.inner().Function(function), y)
}

// A Converter converts numbers between two units that were looked up once. It
// gives the same bits as Convert, and is safe for concurrent use.
type Converter struct{ converter convert.Converter }

// NewConverter returns a converter between two units, given as to [Table.Convert].
func (t *Table) NewConverter(from, to string) (Converter, error) {
	var route convert.Route
	if err := text.ReadRoute(t.inner(), &route, from, to); err != nil {
		return Converter{}, err
	}
	converter, err := route.Converter()
	if err != nil {
		return Converter{}, err.In(from)
	}
	return Converter{converter}, nil
}

// Convert converts x. Outside the domain or range of a nonlinear unit it returns
// NaN, as the zero Converter always does.
func (c Converter) Convert(x float64) float64 { return c.converter.Convert(x) }

// ConvertSlice sets dst[i] to the conversion of src[i]. The two may overlap, as for
// copy. It panics, before it writes anything, if dst is shorter than src.
func (c Converter) ConvertSlice(dst, src []float64) {
	if len(dst) < len(src) {
		panic("measure: ConvertSlice: dst is shorter than src")
	}
	c.converter.ConvertSlice(dst[:len(src)], src)
}
