package typed

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// ParseNonFinite reads an infinity or NaN as a count: bare, as an encoder writes it, or in the
// unit that String writes it in. It reports false for any other text.
func ParseNonFinite(t *table.Table, count *table.Count, text string) (n float64, ok bool) {
	n, name, ok := cutNonFinite(chars.TrimBlanks(text))
	if !ok || name == "" {
		return n, ok
	}
	unit := table.Ref{Table: t, Entry: count.Shown}
	if count.Shown == 0 {
		unit = t.Type(int(count.Type)).Coherent()
	}
	// Only the signs matter: a count's step may be negative.
	return n * unit.Size().Hi / t.UnitAt(count.Step).Size().Hi, chars.TrimBlanks(name) == unit.Name()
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
