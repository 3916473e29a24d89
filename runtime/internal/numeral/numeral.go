// Package numeral writes numbers. It is the runtime's only formatter.
package numeral

import (
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

// Marks are the characters inside a number. The zero value is a point and no grouping.
type Marks struct{ Decimal, Group rune }

// A Style says how to round a number and write it.
type Style struct {
	Decimals int // after the point; if negative, Digits decides
	Digits   int // the most significant digits, without trailing zeros; 0 is all that tell float64s apart
	Marks
}

// Shortest is the style with the fewest digits that read back as the same float64.
func Shortest() Style { return Style{Decimals: -1} }

// Significant is the style with at most so many significant digits, or if that is not positive the shortest.
func Significant(digits int) Style { return Style{Decimals: -1, Digits: max(digits, 0)} }

// String writes x in the shortest style.
func String(x float64) string { return string(Append(nil, x, Shortest())) }

const (
	mostDecimals = 1074 // enough to write any float64 in full
	mostDigits   = 17
	// Numbers from 1e-4 up to 1e15 are written without an exponent.
	leastPlain, mostPlain = -4, 14
)

// Append appends x. A negative number that rounds to zero has no sign.
func Append(dst []byte, x float64, style Style) []byte {
	if style.Decimals < 0 && style.Marks == (Marks{}) {
		if whole, decimals, ok := roundEveryday(math.Abs(x), style.Digits); ok {
			return appendDecimal(dst, x < 0, whole, decimals)
		}
	}
	return appendAny(dst, x, style)
}

func appendAny(dst []byte, x float64, style Style) []byte {
	if !exact2.IsFinite(x) {
		return strconv.AppendFloat(dst, x, 'g', -1, 64)
	}
	var buffer [40]byte
	text := appendRounded(buffer[:0], math.Abs(x), style)
	if math.Signbit(x) && (style.Decimals < 0 || !isZero(text)) {
		dst = append(dst, '-')
	}
	if style.Decimals < 0 {
		var plain [40]byte
		text = layOut(plain[:0], text)
	}
	if style.Marks == (Marks{}) {
		return append(dst, text...)
	}
	return appendMarked(dst, text, style.Marks)
}

// Round returns the number that Append writes for x.
func Round(x float64, style Style) float64 {
	var buffer [32]byte
	rounded, _ := strconv.ParseFloat(string(appendRounded(buffer[:0], x, style)), 64) // it was just written
	return rounded
}

// RoundOrdinary is [Round] for a positive number far from the ends of float64. It links much less.
func RoundOrdinary(x float64, style Style) float64 {
	var buffer [32]byte
	return exact2.Written(string(appendRounded(buffer[:0], x, style)))
}

// appendRounded writes x with so many decimals, or else with an exponent.
func appendRounded(dst []byte, x float64, style Style) []byte {
	if style.Decimals >= 0 {
		return strconv.AppendFloat(dst, x, 'f', min(style.Decimals, mostDecimals), 64)
	}
	digits := min(style.Digits, mostDigits)
	// A subnormal number has fewer digits of its own, and more than 15 show the binary rounding.
	if digits > 15 || math.Abs(x) < 0x1p-1022 {
		shortest := strconv.AppendFloat(dst, math.Abs(x), 'e', -1, 64)
		if exponentAt(shortest)-len(".") <= digits {
			digits = 0
		}
	}
	return strconv.AppendFloat(dst, x, 'e', digits-1, 64)
}

func exponentAt(scientific []byte) int {
	at := len(scientific) - len("e+00")
	if scientific[at] != 'e' {
		at--
	}
	return at
}

// layOut rewrites the likes of 1.2500e+02 without trailing zeros, and as 125 if it is of an everyday size.
func layOut(dst, scientific []byte) []byte {
	at := exponentAt(scientific)
	exponent := 0
	for _, digit := range scientific[at+len("e+"):] {
		exponent = exponent*10 + int(digit-'0')
	}
	if scientific[at+1] == '-' {
		exponent = -exponent
	}
	end := at
	for end > 1 && (scientific[end-1] == '0' || scientific[end-1] == '.') {
		end--
	}
	if exponent < leastPlain || exponent > mostPlain {
		return append(append(dst, scientific[:end]...), scientific[at:]...)
	}
	const zeros = "00000000000000"
	first, rest := scientific[0], scientific[min(end, len("1.")):end]
	switch {
	case exponent < 0:
		dst = append(append(dst, "0."...), zeros[:-exponent-1]...)
		return append(append(dst, first), rest...)
	case len(rest) <= exponent:
		return append(append(append(dst, first), rest...), zeros[:exponent-len(rest)]...)
	}
	dst = append(append(dst, first), rest[:exponent]...)
	return append(append(dst, '.'), rest[exponent:]...)
}

func appendMarked(dst, text []byte, marks Marks) []byte {
	whole := 0
	for whole < len(text) && text[whole] != '.' && text[whole] != 'e' {
		whole++
	}
	for i, c := range text {
		if marks.Group != 0 && 0 < i && i < whole && (whole-i)%3 == 0 {
			dst = utf8.AppendRune(dst, marks.Group)
		}
		if c == '.' && marks.Decimal != 0 {
			dst = utf8.AppendRune(dst, marks.Decimal)
		} else {
			dst = append(dst, c)
		}
	}
	return dst
}

func isZero(decimal []byte) bool {
	for _, c := range decimal {
		if c != '0' && c != '.' {
			return false
		}
	}
	return true
}

// AppendUnit writes a unit after its number. Marks such as ° and ' stand close, and a ratio has none.
func AppendUnit(dst []byte, name string) []byte {
	switch name {
	case "", "°", "'", `"`, "′", "″", "%":
		return append(dst, name...)
	}
	return append(append(dst, ' '), name...)
}
