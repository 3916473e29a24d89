package reader

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
)

// A token is a word, a number, or a sign.
type token struct {
	text       string // as written, but for a piece of a character such as ㎡
	start, end int    // in the source
	kind       byte   // an ASCII sign, or one of the kinds below
	spaced     bool   // a blank comes before it
	keyword    keyword
	number
}

// The kinds of token that are no sign.
const (
	wordToken     = 'w'
	numberToken   = 'n'
	fractionToken = 'f' // ½
	raisedToken   = 'r' // ⁻²
)

// A keyword is a word that the grammar knows, in any letter case. Where it has no place it is a word like any other.
type keyword uint8

const (
	noKeyword keyword = iota
	per
	plus
	and
	times
	square
	cubic
	inverse
	delta
	squared
	cubed
)

func keywordOf(word string) keyword {
	var buffer [len("reciprocal")]byte
	if len(word) > len(buffer) {
		return noKeyword
	}
	for i := range len(word) {
		if buffer[i] = word[i]; chars.IsLetter(word[i]) {
			buffer[i] |= 0x20
		}
	}
	switch string(buffer[:len(word)]) {
	case "per":
		return per
	case "plus":
		return plus
	case "and":
		return and
	case "x":
		return times
	case "square", "sq":
		return square
	case "cubic", "cu":
		return cubic
	case "inverse", "reciprocal":
		return inverse
	case "delta", "Δ", "∆":
		return delta
	case "squared":
		return squared
	case "cubed":
		return cubed
	}
	return noKeyword
}

// scan appends the tokens of text. It never fails: a bad number is a token with a flaw.
func scan(tokens []token, text string, marks numeral.Marks) []token {
	spaced := false
	for at := 0; at < len(text); {
		rest := text[at:]
		r, size := peek(rest)
		t := token{kind: kindOf(r), spaced: spaced}
		switch t.kind {
		case ' ':
			at, spaced = at+size, true
			continue
		case '.':
			// In 1h..30m neither point starts a number.
			if next, _ := peek(rest[size:]); !isDigit(next) || at > 0 && text[at-1] == '.' {
				break
			}
			fallthrough
		case numberToken:
			t.kind = numberToken
			t.number, size = scanNumber(rest, marks)
		case fractionToken:
			t.value = vulgarFraction(r)
		case raisedToken:
			power, length := expr.Superscript(rest)
			if t.value, size = exact2.Of(float64(power)), max(size, length); length == 0 {
				t.kind = '?'
			}
		case '*':
			if chars.HasPrefix(rest, "**") {
				t.kind, size = '^', len("**")
			}
		case wordToken:
			size = wordLength(rest)
			t.keyword = keywordOf(rest[:size])
		}
		t.text, t.start, t.end = rest[:size], at, at+size
		if plain := plainLetters(r); plain == "" {
			tokens = append(tokens, t)
		} else {
			first := len(tokens)
			tokens = scan(tokens, plain, marks)
			for i := first; i < len(tokens); i++ {
				tokens[i].start, tokens[i].end, tokens[i].spaced = t.start, t.end, spaced && i == first
			}
		}
		at, spaced = at+size, false
	}
	return tokens
}

// peek returns the first character of s in its usual form, and its length. Both are 0 if s is empty.
func peek(s string) (r rune, size int) {
	if s != "" && ' ' <= s[0] && s[0] <= '~' {
		return rune(s[0]), 1
	}
	r, size = expr.Peek(s)
	return chars.Usual(r), size
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// kindOf returns the kind of token that starts with r.
func kindOf(r rune) byte {
	switch r {
	case ' ', '+', '-', '*', '/', '|', '^', '(', ')', ',', '.', ':', '_', ';', '~', '#':
		return byte(r)
	case '¹', '²', '³', '⁰', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁺', '⁻':
		return raisedToken
	}
	switch {
	case isDigit(r):
		return numberToken
	case '¼' <= r && r <= '¾', '⅐' <= r && r <= '⅞':
		return fractionToken
	}
	return wordToken
}

// isMark reports whether r is a word by itself, as ° is in 40°N and kg°C.
func isMark(r rune) bool {
	switch r {
	case '\'', '"', '°', 'º', '˚', '′', '″', '’', '”', 'Δ', '∆':
		return true
	}
	return plainLetters(r) != ""
}

func wordLength(s string) (length int) {
	for length < len(s) {
		if chars.IsLetter(s[length]) {
			length++
			continue
		}
		r, size := peek(s[length:])
		isLoweredDigit := chars.HasPrefix(s[length:], "₀"[:2]) && isDigit(r)
		if isMark(r) || kindOf(r) != wordToken && !isLoweredDigit {
			if length == 0 {
				return size
			}
			break
		}
		length += size
	}
	return length
}

// endsInMark reports whether t is such as ' or °, after which digits are never an exponent.
func (t *token) endsInMark() bool {
	last, _ := utf8.DecodeLastRuneInString(t.text)
	return t.kind == wordToken && isMark(chars.Usual(last))
}

// squares spells out the characters from ㍱ to ㏟, after the Unicode Character Database. A ? is one that is no unit.
const squares = "hPa da AU bar ? pc dm dm2 dm3 IU ? ? ? ? ? pA nA μA mA kA KB MB GB cal kcal pF nF μF μg mg kg Hz kHz MHz GHz THz " +
	"μl ml dl kl fm nm μm mm cm km mm2 cm2 m2 km2 mm3 cm3 m3 km3 m/s m/s2 Pa kPa MPa GPa rad rad/s rad/s2 ps ns μs ms " +
	"pV nV μV mV kV MV pW nW μW mW kW MW kΩ MΩ ? Bq cc cd C/kg ? dB Gy ha HP in ? KM kt lm ? ? lx mb mil mol PH ? PPM ? sr Sv Wb V/m A/m"

// plainLetters returns the letters that a character such as ㎏ or ℃ is made of, or "".
func plainLetters(r rune) (plain string) {
	switch {
	case r == '℃':
		return "°C"
	case r == '℉':
		return "°F"
	case r == '㏿':
		return "gal"
	case r < '㍱' || r > '㏟':
		return ""
	}
	for rest := squares; r >= '㍱'; r-- {
		plain, rest, _ = chars.Cut(rest, ' ')
	}
	return plain
}

// at returns a token, or an empty one past the end.
func at(tokens []token, i int) *token {
	if i < len(tokens) {
		return &tokens[i]
	}
	return &endOfText
}

var endOfText = token{spaced: true}

// touching reports whether t is of the kind, with no blank before it.
func (t *token) touching(kind byte) bool { return t.kind == kind && !t.spaced }
