package text

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
)

// cutDecimal reads a decimal number from the start of s. What its marks mean must be beyond doubt.
func cutDecimal(s string, marks numeral.Marks) (n exact2.Number, rest string, err *fault.Error) {
	length := expr.NumberLength(s)
	if length == 0 {
		return n, "", noNumber(s)
	}
	number, rest := s[:length], s[length:]
	if written := s[:markedLength(s, marks)]; len(written) > length || marks != (numeral.Marks{}) && written != "" && chars.IsDigit(s[0]) {
		plain, err := unmark(written, marks)
		if err != nil {
			return n, "", err.At(written)
		}
		plain += s[len(written):] // for its exponent
		number, rest = plain[:expr.NumberLength(plain)], s[len(s)-len(plain)+expr.NumberLength(plain):]
	}
	if mark, size := utf8.DecodeRuneInString(rest); (mark == '\'' || mark == '’') && leadingDigits(rest[size:]) == 3 {
		return n, "", fault.Final(fault.Syntax, "the ' could group the digits, or stand for feet or minutes; leave it out, or put a blank after it").
			At(s[:len(s)-len(rest)+size+3])
	}
	if len(rest) > 1 && chars.HasByte(".,_:", rest[0]) && chars.IsDigit(rest[1]) {
		return n, "", malformed().At(s[:len(s)-len(chars.SkipDigits(rest[1:]))])
	}
	n, ok := exact2.Decimal(number)
	if !ok {
		return n, "", fault.OutOfRange().At(number)
	}
	return n, rest, nil
}

func malformed() *fault.Error { return fault.New(fault.Syntax, "malformed number") }

func leadingDigits(s string) int { return len(s) - len(chars.SkipDigits(s)) }

// isGroupingSpace reports whether r is a thin, narrow, figure or no-break space.
func isGroupingSpace(r rune) bool { return r == 0x2009 || r == 0x202F || r == 0x2007 || r == 0xA0 }

// markedLength measures digits with the marks between them, at the start of s.
func markedLength(s string, marks numeral.Marks) int {
	length := leadingDigits(s)
	for length > 0 {
		mark, size := utf8.DecodeRuneInString(s[length:])
		digits := leadingDigits(s[length+size:])
		isMark := mark == '.' || mark == ',' || mark == '_' || mark == marks.Decimal
		if digits == 0 || !isMark && (digits != 3 || mark != marks.Group && !isGroupingSpace(mark)) {
			break
		}
		length += size + digits
	}
	return length
}

// unmark returns a number without its grouping, and with a decimal point.
func unmark(written string, marks numeral.Marks) (string, *fault.Error) {
	decimalAt, err := findDecimal(written, marks)
	if err != nil {
		return "", err
	}
	var plain []byte
	group := rune(0)
	for i, r := range written {
		switch {
		case '0' <= r && r <= '9':
			plain = append(plain, byte(r))
		case i == decimalAt:
			plain = append(plain, '.')
		case r == '_' || i > decimalAt && isGroupingSpace(r):
		case i > decimalAt || group != 0 && r != group || !groupsAt(written, i) || group == 0 && (i > 3 || written[0] == '0'):
			if r == '.' && marks.Group != '.' {
				return "", malformed()
			}
			return "", fault.New(fault.Syntax, "the marks do not group the digits in threes")
		default:
			group = r
		}
	}
	return string(plain), nil
}

// groupsAt reports whether three digits follow the mark at written[i].
func groupsAt(written string, i int) bool {
	_, size := utf8.DecodeRuneInString(written[i:])
	return leadingDigits(written[i+size:]) == 3
}

// findDecimal returns where the decimal mark is, or the length of written if it has none.
func findDecimal(written string, marks numeral.Marks) (int, *fault.Error) {
	at, last, repeated := len(written), rune(0), false
	for i, r := range written {
		if r == '.' || r == ',' || r == marks.Decimal {
			at, last, repeated = i, r, r == last
		}
	}
	switch {
	case last == 0 || last == marks.Decimal:
		return at, nil
	case last == marks.Group || repeated:
		return len(written), nil
	case last == '.' && marks.Decimal == 0, at != leadingDigits(written) || at > 3 || written[0] == '0' || !groupsAt(written, at):
		return at, nil
	}
	whole, decimals, name, point := written[:at], written[at+1:], "comma", "."
	if last == '.' {
		name, point = "point", string(marks.Decimal)
	}
	return 0, fault.Final(fault.Syntax, "the "+name+" could be decimal or grouping; write "+whole+point+decimals+" or "+whole+decimals)
}
