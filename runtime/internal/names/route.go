package names

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Route is a conversion between two names. The zero value gives NaN.
type Route struct {
	line convert.Line

	isInverted bool // in place of the line, y = 1/(x*from*to)
	from, to   exact2.Number
}

// Read reads the two units of a conversion.
func (r *Route) Read(t *table.Table, from, to string) *fault.Error {
	var a, b unit
	if err := a.read(t, from); err != nil {
		return err
	}
	if err := b.read(t, to); err != nil {
		return err
	}
	isInverted, why := b.bridge(t, &a), ""
	switch {
	case !expr.Conforms(t.OwnTerms(a.dim), t.OwnTerms(b.dim)):
		why = "their dimensions differ"
	case a.isReading && b.isStep, b.isReading && a.isStep:
		why = "one is a reading on a scale, and the other a difference"
	case t.Conventions.Declared && (a.isShare && b.dim != 0 || b.isShare && a.dim != 0):
		why = "a part of a whole is no angle"
	default:
		return r.join(t, &a, &b, isInverted)
	}
	return fault.Later(fault.Dimension, func() string { return "cannot convert " + fault.Quote(from) + " to " + fault.Quote(to) + ": " + why })
}

// read sets u to a name, where no type is given.
func (u *unit) read(t *table.Table, text string) *fault.Error {
	word, err := lookUp(t, chars.TrimBlanks(text))
	if err == nil {
		err = u.set(word, word.Is(table.EntryReading) && !word.HasPrefix())
	}
	if err != nil {
		return err.In(text)
	}
	if !t.Conventions.Declared {
		u.kind = 0 // the full table reads an expression, which has none
	}
	return nil
}

// join makes r the conversion between two units that conform.
func (r *Route) join(t *table.Table, from, to *unit, isInverted bool) *fault.Error {
	r.isInverted, r.from, r.to = isInverted, from.size, to.size
	isInRange := true
	switch {
	case to.function == nil && to.size.Hi == 0:
		return fault.DivisionByZero()
	case to.function != nil && !(table.FunctionRef{Function: to.function}).HasInverse():
		return fault.New(fault.Dimension, "nothing converts to a scale that is defined with no inverse")
	case from.function != nil || to.function != nil:
		a, b := from.scale(t), to.scale(t)
		isInRange = r.line.SetScales(&a, &b)
	case !isInverted:
		isInRange = r.line.SetSizes(from.size, to.size)
	}
	if !isInRange {
		return fault.OutOfRange()
	}
	return nil
}

// scale returns u as a slope and an offset.
func (u *unit) scale(t *table.Table) table.Scale {
	if u.function == nil {
		return convert.LinearScale(u.size)
	}
	return t.Scales[u.function.Scale.Start]
}

// at converts x, and reports whether it is in range.
func (r *Route) at(x float64) (y float64, ok bool) {
	if !r.isInverted {
		return r.line.At(x)
	}
	if inverse := exact2.Of(1).Div(r.from.Mul(exact2.Of(x)).Mul(r.to)); inverse.IsFinite() {
		return inverse.Float64(), true
	}
	return math.NaN(), false
}

// Convert converts x, and says why if it cannot.
func (r *Route) Convert(x float64) (float64, *fault.Error) {
	y, ok := r.at(x)
	if !ok {
		return 0, fault.New(fault.Range, "the number is out of range for this conversion")
	}
	return y, nil
}

// ConvertOrNaN converts x as a converter does.
func (r *Route) ConvertOrNaN(x float64) float64 {
	y, _ := r.at(x)
	return y
}

// ConvertSlice sets dst[i] to the conversion of src[i]. The two are equally long, and may overlap.
func (r *Route) ConvertSlice(dst, src []float64) {
	if src = convert.SafeSource(dst, src); !r.isInverted {
		r.line.AtEach(dst, src)
		return
	}
	for i, x := range src {
		dst[i] = r.ConvertOrNaN(x)
	}
}
