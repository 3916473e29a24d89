package display

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Count writes n of a count's unit. digits is n in full, for a count of just the unit that is shown.
// A finite count that would overflow in that unit is written bare, so that it does not read back as an infinity.
func Count(t *table.Table, count *table.Count, n float64, digits []byte) string {
	step, shown := t.UnitAt(count.Step).Size(), table.Ref{Table: t, Entry: count.Shown}
	style := numeral.Significant(exact2.Digits)
	switch {
	case count.Shown == 0:
		x := exact2.Of(n).Mul(step).Add(t.UnitAt(count.Offset).Size()).Hi
		if !exact2.IsFinite(x) {
			if x = n * step.Hi; exact2.IsFinite(n) {
				return string(digits)
			}
		}
		return string(AppendReadable(nil, t.Type(int(count.Type)), x, style, ""))
	case step != shown.Size():
		x := step.Div(shown.Size()).Times(n)
		if math.IsInf(x, 0) && !math.IsInf(n, 0) {
			return string(digits)
		}
		digits = numeral.Append(nil, x, style)
	}
	return string(numeral.AppendUnit(digits, shown.Name()))
}
