package display

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Count writes n of a count's unit. digits is n in full, for a count of just the unit that is shown.
func Count(t *table.Table, count *table.Count, n float64, digits []byte) string {
	step, shown := t.UnitAt(count.Step).Size(), table.Ref{Table: t, Entry: count.Shown}
	style := numeral.Style{Decimals: -1, Digits: exact2.PrecisionOf(false).Digits}
	switch {
	case count.Shown == 0:
		x := exact2.Of(n).Mul(step).Add(t.UnitAt(count.Offset).Size()).Hi
		if math.IsNaN(x) {
			x = n
		}
		return string(AppendReadable(nil, t.Type(int(count.Type)), x, style, ""))
	case step != shown.Size():
		digits = numeral.Append(nil, step.Div(shown.Size()).Times(n), style)
	}
	return string(numeral.AppendUnit(digits, shown.Name()))
}
