package quantity

import (
	"github.com/unitgen/unitgen/runtime/internal/display"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
)

// A Style says how quantities are written. The zero Style is that of a type's String method.
type Style struct {
	// Digits is the most significant digits. Trailing zeros are left out. 0 is as String: 15, or 6 for float32.
	Digits int
	// System names a set of display units that the database declares. The standard one has
	// "metric", "us" and "iec". A type that the set lacks is shown as usual.
	System string
	// Decimal is the decimal mark; 0 is a point, or a comma if Group is a point. Group, if not 0,
	// goes between each three digits before it. A digit, a letter or a sign cannot be a mark, and is ignored.
	Decimal, Group rune
}

func (s Style) marks() numeral.Marks {
	marks := numeral.Marks{Decimal: s.Decimal, Group: s.Group}
	if !canMark(marks.Decimal) || marks.Decimal == ' ' {
		marks.Decimal = 0
	}
	if !canMark(marks.Group) || marks.Group == marks.Decimal {
		marks.Group = 0
	}
	switch {
	case marks.Decimal == 0 && marks.Group == '.':
		marks.Decimal = ','
	case marks.Decimal == 0 && marks.Group != 0:
		marks.Decimal = '.'
	}
	return marks
}

func canMark(r rune) bool {
	switch r {
	case '.', ',', ' ', '\'', '_':
		return true
	}
	return r >= 0xA0 && r < 0xD800 && (r < '¼' || r > '¾') && (r < '⅐' || r > '⅞')
}

// Format writes x in the largest unit that it fills once it is rounded, so 999.96 m to three digits is "1 km".
func Format[T Value](x T, style Style) string {
	var buffer [48]byte
	return string(Append(buffer[:0], x, style))
}

// Append appends what [Format] writes, and does not allocate.
func Append[T Value](dst []byte, x T, style Style) []byte {
	typ := typeOf[T]()
	digits := typ.Table.Precision().Digits
	if style.Digits > 0 {
		digits = min(style.Digits, digits)
	}
	return display.AppendReadable(dst, typ, float64(x), numeral.Style{Decimals: -1, Digits: digits, Marks: style.marks()}, style.System)
}

// Parse is a type's Parse function for text whose numbers have the style's marks. It
// reads whatever [Format] writes of a finite value, and any other unit too.
func Parse[T Value](quantity string, style Style) (T, error) {
	return Reader[T]{Style: style}.Parse(quantity)
}
