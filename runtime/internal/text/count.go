package text

import (
	"math"
	"strconv"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// ParseCount reads a number of a count's unit: a bare number, or a quantity in any unit.
func ParseCount(t *table.Table, count *table.Count, text string) (n exact2.Number, isBare bool, err *fault.Error) {
	if n, isBare, err = bareNumber(chars.TrimBlanks(text)); isBare {
		return n, true, err
	}
	// The count may hold what a float32 cannot.
	wide := *t
	wide.Float32 = false
	if n, err = ParseMarked(wide.Type(int(count.Type)), text, numeral.Marks{}); err != nil {
		return n, false, err
	}
	return n.Sub(t.UnitAt(count.Offset).Size()).Div(t.UnitAt(count.Step).Size()), false, nil
}

// bareNumber reads a number as JSON, YAML, TOML or a flag writes it.
func bareNumber(text string) (n exact2.Number, isBare bool, err *fault.Error) {
	negative, digits := chars.CutSign(text)
	if len(digits) > 2 && digits[0] == '0' && chars.HasByte("xXoOb", digits[1]) {
		whole, problem := strconv.ParseUint(digits, 0, 64)
		n, isBare = exact2.OfUint(whole), problem == nil
	} else if digits != "" && len(digits) <= maxText && (chars.IsDigit(digits[0]) || expr.NumberLength(digits) > 0) {
		var plain []byte
		for i := range len(digits) {
			if digits[i] != '_' {
				plain = append(plain, digits[i])
			}
		}
		if isBare = expr.NumberLength(string(plain)) == len(plain); isBare {
			var ok bool
			if n, ok = exact2.Decimal(string(plain)); !ok {
				err = fault.OutOfRange()
			}
		}
	}
	if negative {
		n = n.Neg()
	}
	return n, isBare, err
}

// FormatCount writes n of a count's unit. digits is n in full, for a count of just the unit that is shown.
func FormatCount(t *table.Table, count *table.Count, n float64, digits []byte) string {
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
	return string(appendUnit(digits, shown.Name()))
}
