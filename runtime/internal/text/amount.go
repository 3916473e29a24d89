package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
)

// cutAmount reads a number as a person writes it from the start of s: 12.5,
// 1,234.5, 1.5×10³, 1/2, ½, 1 1/2 or 1-1/2.
func (r *reader) cutAmount(s string) (n exact2.Number, rest string, err *fault.Error) {
	if n, rest, err = cutFraction(s); err != nil || len(rest) < len(s) {
		return n, rest, err
	}
	if n, rest, err = cutDecimal(s, r.marks); err != nil {
		return n, "", err
	}
	if number := s[:len(s)-len(rest)]; chars.SkipDigits(number) == "" {
		after := chars.SkipBlanks(rest)
		if sign, size := expr.Peek(rest); sign == '-' {
			after = rest[size:]
		}
		// Only a proper fraction follows a whole number, and 1|2 would multiply.
		fraction, beyond, err := cutFraction(after)
		if err == nil && len(beyond) < len(after) && fraction.Hi < 1 && !chars.HasByte(after[:len(after)-len(beyond)], '|') {
			return n.Add(fraction), beyond, nil
		}
	}
	if times, size := expr.Peek(chars.SkipBlanks(rest)); times == '*' || times == 'x' {
		if after, ok := chars.CutPrefix(chars.SkipBlanks(chars.SkipBlanks(rest)[size:]), "10"); ok {
			if power, length := readPower(after, false); length > 0 {
				scaled := n.TimesTenTo(power)
				if !scaled.IsFinite() || scaled.Hi == 0 && n.Hi != 0 {
					return n, "", fault.OutOfRange()
				}
				return scaled, after[length:], nil
			}
		}
	}
	return n, rest, nil
}

// cutFraction reads 1/2 or ½ from the start of s. If there is none, rest is s.
func cutFraction(s string) (n exact2.Number, rest string, err *fault.Error) {
	r, size := expr.Peek(s)
	if above, below := vulgarFraction(r); below != 0 {
		return exact2.Of(above).Div(exact2.Of(below)), s[size:], nil
	}
	afterAbove := chars.SkipDigits(s)
	r, size = expr.Peek(afterAbove)
	rest = chars.SkipDigits(afterAbove[size:])
	if len(afterAbove) == len(s) || r != '/' && r != '|' || len(rest) == len(afterAbove)-size {
		return n, s, nil
	}
	above, aboveOK := exact2.Decimal(s[:len(s)-len(afterAbove)])
	below, belowOK := exact2.Decimal(afterAbove[size : len(afterAbove)-len(rest)])
	switch {
	case !aboveOK || !belowOK:
		return n, "", fault.OutOfRange()
	case below.Hi == 0:
		return n, "", fault.DivisionByZero().At(s[:len(s)-len(rest)])
	}
	return above.Div(below), rest, nil
}

// vulgarFraction returns the value of a character such as ½, or 0/0.
func vulgarFraction(r rune) (above, below float64) {
	fractions := [...][2]uint8{
		{1, 4}, {1, 2}, {3, 4}, // from ¼
		{1, 7}, {1, 9}, {1, 10}, {1, 3}, {2, 3}, {1, 5}, {2, 5}, {3, 5}, {4, 5}, {1, 6}, {5, 6}, {1, 8}, {3, 8}, {5, 8}, {7, 8}, // from ⅐
	}
	i := r - '¼'
	if '⅐' <= r && r <= '⅞' {
		i = 3 + r - '⅐'
	} else if i < 0 || i > 2 {
		return 0, 0
	}
	return float64(fractions[i][0]), float64(fractions[i][1])
}

func startsAmount(s string) bool {
	if s == "" || s[0] <= '~' {
		return expr.NumberLength(s) > 0
	}
	r, _ := expr.Peek(s)
	_, below := vulgarFraction(r)
	return below != 0
}

func noNumber(s string) *fault.Error {
	switch word := s[:expr.WordLength(s)]; chars.Lower(word) {
	case "nan":
		return fault.New(fault.Syntax, "not a number").At(word)
	case "inf", "infinity", "∞":
		return fault.OutOfRange().At(word)
	}
	return fault.New(fault.Syntax, "no number before the unit")
}

func twoNumbers() *fault.Error { return fault.New(fault.Syntax, "two numbers in a row") }
