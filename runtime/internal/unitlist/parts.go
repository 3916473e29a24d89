package unitlist

import (
	"math"
	"strconv"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// appendParts writes the parts that are not zero, as Parse reads them. If one of
// them is an expression, it writes an expression.
func appendParts(dst []byte, parts []part, t *table.Table, whole *eval.Value, decimals int) []byte {
	negative, isTime := whole.Number.Hi < 0, t.IsTime(&whole.Dim)
	asExpression := false
	for i := range parts {
		asExpression = asExpression || parts[i].isExpression
	}
	start, previous, total := len(dst), 0.0, 0.0
	for len(parts) > 0 {
		first := &parts[0]
		numerator, denominator, size, used := first.count, 1.0, math.Inf(1), 1
		if !asExpression {
			numerator, denominator, size, used = gather(parts)
		}
		if parts = parts[used:]; numerator == 0 && (len(parts) > 0 || len(dst) > start) {
			continue
		}
		// A sign holds up to the next +.
		needsSign, amount := len(dst) == start, numerator/denominator*size
		switch {
		case len(dst) > start && (size >= previous || reader.IsRepeat(total, previous, amount, size, isTime)):
			dst, needsSign = append(dst, " + "...), true
		case len(dst) > start:
			dst = append(dst, ' ')
		}
		if previous, total = size, total+amount; negative && needsSign && numerator != 0 {
			dst = append(dst, '-')
		}
		if len(parts) == 0 && decimals > 0 && denominator == 1 {
			dst = numeral.Append(dst, numerator, numeral.Style{Decimals: decimals})
		} else {
			dst = appendFraction(dst, numerator, denominator, reader.IsDecimal(t, first.name, exact2.Of(size), &whole.Dim))
		}
		switch {
		case !asExpression || !first.isExpression && first.name == first.text:
			dst = numeral.AppendUnit(dst, first.name)
		case expr.NumberLength(first.text) == len(first.text):
			dst = append(append(dst, " * "...), first.text...)
		default:
			dst = append(append(append(dst, " * ("...), first.text...), ')')
		}
	}
	return dst
}

// gather adds up the first parts that are multiples of one unit, to be written together:
// "3 3/8 in". It also returns the size of that unit, and how many parts it took.
func gather(parts []part) (numerator, denominator, size float64, used int) {
	denominator = 1
	for ; used < len(parts) && parts[used].name == parts[0].name && (used == 0 || !parts[used].isRemainder); used++ {
		if p := &parts[used]; p.count != 0 {
			numerator = float64(numerator*p.denominator) + float64(p.count*p.numerator*denominator)
			denominator *= p.denominator
		}
	}
	return numerator, denominator, parts[0].size.Div(exact2.Of(parts[0].numerator)).Mul(exact2.Of(parts[0].denominator)).Hi, used
}

// appendFraction writes a mixed number in lowest terms if that reads back, and else a decimal.
func appendFraction(dst []byte, numerator, denominator float64, isDecimal bool) []byte {
	decimal := numeral.Significant(exact2.Digits)
	if numerator != math.Trunc(numerator) || denominator != math.Trunc(denominator) || max(numerator, denominator) > 1e15 {
		return numeral.Append(dst, numerator/denominator, decimal)
	}
	whole, above, below := int64(numerator)/int64(denominator), int64(numerator)%int64(denominator), int64(denominator)
	divisor := below
	for rest := above; rest != 0; {
		divisor, rest = rest, divisor%rest
	}
	switch above, below = above/divisor, below/divisor; {
	case above == 0:
		return strconv.AppendInt(dst, whole, 10)
	case whole > 0:
		dst = append(strconv.AppendInt(dst, whole, 10), ' ')
	case !reader.IsFraction(float64(above), float64(below), isDecimal):
		return numeral.Append(dst, numerator/denominator, decimal)
	}
	return strconv.AppendInt(append(strconv.AppendInt(dst, above, 10), '/'), below, 10)
}
