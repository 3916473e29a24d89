package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A phrase is a unit as a person writes it: "nautical miles per hour", "W/m²·K", "kg.m-2".
// It is a product of words, where all that follows a / divides. Unlike an
// expression it has no sums, no calls, and no numbers but as in "L/100 km".
type phrase struct {
	text  string
	words [expr.MaxTerms]word
	count int
}

type word struct {
	start, end int16 // in the phrase's text
	power      int16 // as written on the word or its parentheses
	below      bool  // it divides
	afterStar  bool  // it divides only if a * is read as a space: the K of W/m*K
	joins      bool  // it could be one name with the word before
}

func (p *phrase) word(i int) string { return p.text[p.words[i].start:p.words[i].end] }

// A group is the state of a phrase within one pair of parentheses.
type group struct {
	first     int // the first word
	inverted  bool
	below     bool
	afterStar bool
}

func (p *phrase) read(t *table.Table, text string) *fault.Error {
	p.text = text
	var groups [5]group
	depth := 0
	raised := -1                    // the first word that an exponent here would raise
	complete, joins := false, false // the phrase could end here; the next word could continue a name
	for at := 0; at < len(text); {
		rest, g := text[at:], &groups[depth]
		r, size := expr.Peek(rest)
		name := rest[:wordLength(t, rest)]
		touches := at > 0 && text[at-1] != ' '
		power, powerSize := readPower(rest, touches && complete)
		switch {
		case r == ' ':
		case powerSize > 0 && raised >= 0:
			p.raise(raised, power)
			size, raised, joins = powerSize, -1, false
		case at == 0 && chars.HasPrefix(rest, "1/"):
		case (r == '/' || name == "per") && (complete || !g.below && p.count == g.first):
			g.below, g.afterStar = true, false
			size, raised, complete, joins = max(size, len(name)), -1, false, false
		case (r == '-' || r == '_') && touches && (isPer(t, rest[size:]) || chars.HasSuffix(text[:at], "per") && !complete):
			// kilometer-per-hour
		case r == '*' && complete:
			g.afterStar = g.below
			raised, complete, joins = -1, false, false
		case r == '.' && complete && touches && !startsAmount(rest):
			// It ends an abbreviation, or multiplies.
			if at+1 < len(text) && chars.IsLetter(text[at+1]) {
				g.afterStar = g.below
			}
		case (r == '-' || r == '_') && complete && touches && expr.WordLength(rest[size:]) > 0 && !startsAmount(rest[size:]):
			raised, complete = -1, false
		case r == ',' && joins:
			raised, complete, joins = -1, false, false
		case r == '(' && depth+1 < len(groups):
			depth++
			groups[depth] = group{first: p.count, inverted: g.inverted != g.below}
			raised, complete, joins = -1, false, false
		case r == ')' && depth > 0 && complete:
			depth--
			raised, joins = g.first, false
		case name == "" || name == "per" || p.count == len(p.words):
			return fault.New(fault.Syntax, "not part of a unit").At(rest[:max(size, len(name))])
		case chars.IsDigit(name[0]) && (complete || !g.below || p.count > 0 && chars.IsDigit(p.word(p.count - 1)[0])):
			return twoNumbers().At(name)
		default:
			p.words[p.count] = word{int16(at), int16(at + len(name)), 1, g.inverted != g.below, g.afterStar, joins}
			isName := !chars.IsDigit(name[0])
			size, raised, complete, joins = len(name), p.count, isName, isName
			p.count++
		}
		at += size
	}
	switch {
	case text == "":
		return fault.New(fault.Syntax, "no unit")
	case !complete || depth > 0:
		return fault.New(fault.Syntax, "the unit ends too soon")
	}
	return nil
}

func isPer(t *table.Table, s string) bool { return s[:wordLength(t, s)] == "per" }

// raise puts an exponent on the words from first on. One past the limit is refused later.
func (p *phrase) raise(first, power int) {
	for i := first; i < p.count; i++ {
		p.words[i].power = int16(max(-expr.MaxPower-1, min(int(p.words[i].power)*power, expr.MaxPower+1)))
	}
}

// wordLength measures a number, or a name without its exponent, at the start of s.
// Letters that are no name end at the first sign that could part two: N.m, m2K, fl_oz.
func wordLength(t *table.Table, s string) int {
	if s != "" && chars.IsDigit(s[0]) {
		return expr.NumberLength(s)
	}
	length, firstPart := expr.WordLength(s), 0
	for i := 0; i < length; i++ {
		if _, size := expr.Superscript(s[i:]); size > 0 {
			length = i
		} else if c := s[i]; firstPart == 0 && (c == '.' || c == '_' || c == ',' || chars.IsDigit(c) || isDelta(s[:i]) || chars.HasPrefix(s[i:], "°")) {
			firstPart = i
		}
	}
	if firstPart == 0 || t.Resolve(s[:length]).Found() {
		return length
	}
	// A name such as inH2O may have an exponent or a full stop of its own.
	if last := s[length-1]; firstPart < length-1 && (last == '.' || chars.IsDigit(last)) && t.Resolve(s[:length-1]).Found() {
		return length - 1
	}
	return firstPart
}

// readPower reads ^2, **2, ^(-2) or ⁻² from the start of s, and 2 or -2 if s touches a word.
func readPower(s string, touches bool) (power, size int) {
	if raised, size := expr.Superscript(s); size > 0 {
		return int(raised), size
	}
	rest, marked := chars.CutPrefix(s, "^")
	if !marked {
		rest, marked = chars.CutPrefix(s, "**")
	}
	parenthesized := false
	if marked {
		rest, parenthesized = chars.CutPrefix(chars.SkipBlanks(rest), "(")
	}
	negative, unsigned := chars.CutSign(rest)
	digits := len(unsigned) - len(chars.SkipDigits(unsigned))
	after := unsigned[digits:]
	isFraction := expr.NumberLength(unsigned) > digits+len(".")
	closed := false
	if parenthesized {
		after, closed = chars.CutPrefix(after, ")")
	}
	isBare := !negative && len(unsigned) == len(rest) && digits == 1 && unsigned[0] >= '2'
	if digits == 0 || digits > 4 || isFraction || closed != parenthesized || !marked && (!touches || !negative && !isBare || unsigned[0] == '0') {
		return 0, 0
	}
	for _, digit := range unsigned[:digits] {
		power = power*10 + int(digit-'0')
	}
	if negative {
		power = -power
	}
	return power, len(s) - len(after)
}
