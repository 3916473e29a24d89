package reader

import (
	"fmt"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/runtime/internal/numeral"
)

func tokensOf(text string) []token { return scan(nil, text, numeral.Marks{}) }

// show writes tokens with a blank where one came before, and otherwise a |. A number is written as its value.
func show(tokens []token) string {
	var out strings.Builder
	for i, t := range tokens {
		if t.spaced {
			out.WriteString(" ")
		} else if i > 0 {
			out.WriteString("|")
		}
		switch t.kind {
		case wordToken:
			out.WriteString(t.text)
		case numberToken, fractionToken, raisedToken:
			fmt.Fprint(&out, t.value.Hi)
		default:
			out.WriteByte(t.kind)
		}
	}
	return out.String()
}

func TestScan(t *testing.T) {
	for text, want := range map[string]string{
		"12.5km":         "12.5|km",
		`5'-3 1/2"`:      `5|'|-|3 1|/|2|"`,
		"−4\u00a0m·s⁻¹":  "-|4 m|*|s|-1",
		"40°26′N":        "40|°|26|′|N",
		"m**2":           "m|^|2",
		"２０．５℃":          "20.5|°|C",
		"3 ㎨":            "3 m|/|s|2",
		"inH₂O":          "inH₂O",
		"1½ ft.":         "1|0.5 ft|.",
		"1h..30m":        "1|h|.|.|30|m",
		"1h.5m":          "1|h|0.5|m",
		"2e3 2em 2E−1":   "2000 2|em 0.2",
		"1\u202f000 000": "1000 0",
	} {
		if got := show(tokensOf(text)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestTokensKnowTheirPlace(t *testing.T) {
	const text = " 5 ㎡/h"
	var pieces []string
	for _, token := range tokensOf(text) {
		pieces = append(pieces, text[token.start:token.end])
	}
	if got := strings.Join(pieces, " "); got != "5 ㎡ ㎡ / h" {
		t.Error(got)
	}
}

func TestScanNumber(t *testing.T) {
	german, swiss := numeral.Marks{Decimal: ',', Group: '.'}, numeral.Marks{Decimal: '.', Group: '\''}
	for _, c := range []struct {
		text       string
		marks      numeral.Marks
		value      float64
		couldGroup bool
		flaw       flaw
	}{
		{text: "1,234.5", value: 1234.5},
		{text: "1.234,5", value: 1234.5},
		{text: "1.234.567", value: 1234567},
		{text: "0,250", value: 0.25},
		{text: "1234,567", value: 1234.567},
		{text: "1.500", value: 1.5},
		{text: "1_0_0", value: 100},
		{text: "1,500", value: 1.5, couldGroup: true},
		{text: "1.500", marks: numeral.Marks{Decimal: ','}, value: 1.5, couldGroup: true},
		{text: "1.500", marks: german, value: 1500},
		{text: "1,500", marks: german, value: 1.5},
		{text: "1'500.5", marks: swiss, value: 1500.5},
		{text: "1'500.5", flaw: apostrophe},
		{text: "1,23,456", flaw: notInThrees},
		{text: "1.2.3", flaw: malformed},
		{text: "1e999", flaw: tooLarge},
	} {
		n, length := scanNumber(c.text, c.marks)
		if length != len(c.text) || n.flaw != c.flaw || n.couldGroup != c.couldGroup || c.flaw == 0 && n.value.Hi != c.value {
			t.Errorf("%s with %q: got %+v, of %d bytes", c.text, c.marks, n, length)
		}
	}
}
