package convert

import (
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Line is a conversion between linear or offset units, as a [Route] would make it. It is for
// callers that must not link the evaluator. The zero value gives NaN.
type Line struct{ formula formula }

// SetSizes makes l the conversion between two linear units, and reports whether their ratio is in range.
func (l *Line) SetSizes(from, to exact2.Number) bool {
	l.formula = linearFormula(from.Quotient(to))
	return exact2.IsOrdinary(l.formula.slope.Hi) || from.Hi == 0
}

// SetScales makes l the conversion between two scales, and reports whether its terms are in range.
func (l *Line) SetScales(from, to *table.Scale) bool { return l.formula.setBetween(from, to) }

// At converts x, and reports whether it is in range.
func (l *Line) At(x float64) (y float64, ok bool) {
	y = l.formula.at(x)
	return y, l.formula.isAnswer(x, y)
}

// AtEach sets dst[i] to the conversion of src[i], which [SafeSource] gave.
func (l *Line) AtEach(dst, src []float64) { l.formula.atEach(dst, src) }
