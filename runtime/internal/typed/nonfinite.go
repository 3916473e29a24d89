package typed

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// ParseNonFinite reads an infinity or NaN as a count: bare, as an encoder writes it, or with a
// unit, as String does. It reports false for any other text.
func ParseNonFinite(t *table.Table, count *table.Count, text string) (n float64, ok bool) {
	n, unit, ok := cutNonFinite(chars.TrimBlanks(text))
	if !ok || unit == "" {
		return n, ok
	}
	u, err := ReadUnit(t.Type(int(count.Type)), unit)
	if err != nil || u.inverted {
		return 0, false
	}
	slope := u.size.Hi
	if u.function.Exists() {
		scale := u.function.Straight()
		if scale == nil {
			return 0, false // a curve need not go on to infinity
		}
		slope = scale.SlopeHi
	}
	return n * slope / t.UnitAt(count.Step).Size().Hi, true
}

// cutNonFinite reads the likes of +Inf and nan from the start of text, and YAML's -.inf.
func cutNonFinite(text string) (n float64, rest string, ok bool) {
	negative, text := chars.CutSign(text)
	if chars.HasPrefix(text, ".") {
		text = text[1:]
	}
	var buffer [len("infinity") + 1]byte
	word := buffer[:0]
	for i := 0; i < len(text) && i < len(buffer) && 'a' <= text[i]|0x20 && text[i]|0x20 <= 'z'; i++ {
		word = append(word, text[i]|0x20)
	}
	switch string(word) {
	case "inf", "infinity":
		n = math.Inf(1)
	case "nan":
		n = math.NaN()
	default:
		return 0, "", false
	}
	if negative {
		n = -n
	}
	return n, text[len(word):], true
}
