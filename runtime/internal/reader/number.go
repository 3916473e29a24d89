package reader

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
)

// A number is what the scanner makes of digits and the marks between them.
type number struct {
	value  exact2.Number
	digits int // before the first mark
	flaw   flaw

	isWhole     bool // it is digits alone, with perhaps a last point
	hasExponent bool
	hasSpace    bool // a thin space groups its digits
	couldGroup  bool // its decimal mark could be a grouping one, which would make it 1000 times as large
}

type flaw uint8

const (
	malformed flaw = iota + 1
	notInThrees
	apostrophe
	tooLarge
)

func (t *token) problem() problem {
	switch t.flaw {
	case malformed:
		return syntax("malformed number").at(t.text)
	case notInThrees:
		return syntax("the marks do not group the digits in threes").at(t.text)
	case apostrophe:
		return ambiguous("the ' could group the digits, or stand for feet or minutes").at(t.text)
	case tooLarge:
		return outOfRange(fault.NoFloat64).at(t.text)
	}
	return problem{}
}

// A group is digits, and the mark before them.
type group struct {
	mark   rune
	digits string
	count  int
}

// scanNumber reads the unsigned number that s starts with, and returns its length.
func scanNumber(s string, marks numeral.Marks) (n number, length int) {
	var buffer [8]group
	groups := append(buffer[:0], digitsAt(s))
	for length = len(groups[0].digits); ; {
		mark, size := utf8.DecodeRuneInString(s[length:])
		g := digitsAt(s[length+size:])
		g.mark = chars.Usual(mark)
		isGrouping := g.count == 3 && (g.mark == marks.Group || isGroupingSpace(mark) || g.mark == '\'' || mark == '’')
		if g.count == 0 || !isGrouping && g.mark != '.' && g.mark != ',' && g.mark != '_' && g.mark != marks.Decimal {
			break
		}
		n.hasSpace = n.hasSpace || isGroupingSpace(mark)
		groups, length = append(groups, g), length+size+len(g.digits)
	}
	n.digits, n.isWhole = groups[0].count, len(groups) == 1
	if n.isWhole && chars.HasPrefix(s[length:], ".") && !chars.HasPrefix(s[length:], "..") {
		length++
	}
	decimal := decimalGroup(groups, marks)
	n.flaw = checkGroups(groups, decimal, marks)
	if first := groups[0]; decimal == 1 && len(groups) == 2 && groups[1].count == 3 && 0 < first.count && first.count <= 3 && !startsWithZero(s) {
		n.couldGroup = groups[1].mark != marks.Decimal && (groups[1].mark == ',' || marks.Decimal != 0)
	}
	var plainBuffer [32]byte // the most that a conversion to string keeps off the heap
	plain := plainBuffer[:0]
	for i, g := range groups {
		if i == decimal {
			plain = append(plain, '.')
		}
		plain = appendUsual(plain, g.digits)
	}
	if size := exponentLength(s[length:]); size > 0 {
		plain, length = appendUsual(plain, s[length:length+size]), length+size
		n.isWhole, n.hasExponent = false, true
	}
	var ok bool
	if n.value, ok = exact2.Decimal(string(plain)); !ok && n.flaw == 0 {
		n.flaw = tooLarge
	}
	return n, length
}

func digitsAt(s string) (g group) {
	length := 0
	for r, size := peek(s); isDigit(r); r, size = peek(s[length:]) {
		length, g.count = length+size, g.count+1
	}
	g.digits = s[:length]
	return g
}

func startsWithZero(s string) bool {
	first, _ := peek(s)
	return first == '0'
}

func appendUsual(plain []byte, s string) []byte {
	for _, r := range s {
		plain = append(plain, byte(chars.Usual(expr.Plain(r))))
	}
	return plain
}

func exponentLength(s string) int {
	e, length := peek(s)
	if e|0x20 != 'e' {
		return 0
	}
	if sign, size := peek(s[length:]); sign == '+' || sign == '-' {
		length += size
	}
	if g := digitsAt(s[length:]); g.count > 0 {
		return length + len(g.digits)
	}
	return 0
}

// isGroupingSpace reports whether r is a thin, narrow, figure or no-break space.
func isGroupingSpace(r rune) bool { return r == 0x2009 || r == 0x202F || r == 0x2007 || r == 0xA0 }

// decimalGroup returns the group that follows the decimal mark, or one past the last.
// That mark is the last point or comma, unless it is known to group, or is repeated.
func decimalGroup(groups []group, marks numeral.Marks) int {
	last, mark, repeated := len(groups), rune(0), false
	for i, g := range groups[1:] {
		if g.mark == '.' || g.mark == ',' || g.mark == marks.Decimal {
			last, mark, repeated = i+1, g.mark, g.mark == mark
		}
	}
	if mark != marks.Decimal && (mark == marks.Group || repeated) {
		return len(groups)
	}
	return last
}

// checkGroups requires that one mark parts the whole digits in threes. An underscore may stand anywhere.
func checkGroups(groups []group, decimal int, marks numeral.Marks) flaw {
	grouping, first := rune(0), groups[0]
	for i, g := range groups {
		switch {
		case i == 0 || i == decimal || g.mark == '_' || i > decimal && isGroupingSpace(g.mark):
		case (g.mark == '\'' || g.mark == '’') && g.mark != marks.Group:
			return apostrophe
		case i > decimal || g.count != 3 || grouping != 0 && g.mark != grouping || first.count == 0 || first.count > 3 || startsWithZero(first.digits):
			if g.mark == '.' && marks.Group != '.' {
				return malformed
			}
			return notInThrees
		default:
			grouping = g.mark
		}
	}
	return 0
}

// vulgarFraction returns the value of a character such as ½.
func vulgarFraction(r rune) exact2.Number {
	fractions := [...][2]uint8{
		{1, 4}, {1, 2}, {3, 4}, // from ¼
		{1, 7}, {1, 9}, {1, 10}, {1, 3}, {2, 3}, {1, 5}, {2, 5}, {3, 5}, {4, 5}, {1, 6}, {5, 6}, {1, 8}, {3, 8}, {5, 8}, {7, 8}, // from ⅐
	}
	i := r - '¼'
	if r >= '⅐' {
		i = 3 + r - '⅐'
	}
	return exact2.Of(float64(fractions[i][0])).Div(exact2.Of(float64(fractions[i][1])))
}

// hasGroupedNumber reports whether tokens have what looks like 1 000, which as an expression would be 1 times 0.
func hasGroupedNumber(tokens []token) bool {
	for i := range tokens {
		t, next := &tokens[i], at(tokens, i+1)
		isExponent := i > 0 && (tokens[i-1].kind == '^' || tokens[i-1].kind == '|' || t.touching(numberToken) && tokens[i-1].kind == wordToken)
		if t.hasSpace || t.isWhole && !isExponent && (next.digits == 3 || next.digits > 1 && startsWithZero(next.text)) {
			return true
		}
	}
	return false
}
