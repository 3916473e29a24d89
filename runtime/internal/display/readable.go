package display

import (
	"math"
	"strconv"

	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

// Nothing in this file reads a table, so that a program that only prints links none.

// AppendShown appends x in the largest of the display's units that it fills once it is rounded.
// A system of units has no others to fall back on, however far x is from them.
func AppendShown(dst []byte, d *table.Display, x float64, style numeral.Style, isSystem bool) []byte {
	size, units := math.Abs(x), d.Units
	if isHuge(d, x) {
		return appendExact(dst, d, x, style.Marks)
	}
	for len(units) > 1 && size >= units[1].Hi {
		units = units[1:]
	}
	// Far outside them all, the unit worth 1 and an exponent read better.
	if len(units) == 0 || !isSystem && !(size < 1e15*units[0].Hi && (size >= units[0].Hi || size/units[0].Hi >= 1e-3)) {
		return numeral.AppendUnit(numeral.Append(dst, x, style), d.Coherent)
	}
	unit := &units[0]
	// A number under a third of the next unit cannot round up to it.
	if len(units) > 1 && 3*size > units[1].Hi && roundsUpTo(size, unit.Hi, units[1].Hi, style) {
		unit, x = &units[1], math.Copysign(units[1].Hi, x)
	}
	if worth := (exact2.Number{Hi: unit.Hi, Lo: unit.Lo}); !worth.IsOne() && x != 0 && exact2.IsFinite(x) {
		x = exact2.Of(x).Div(worth).Hi
	}
	return numeral.AppendUnit(numeral.Append(dst, x, style), unit.Name)
}

// isHuge reports whether rounding x up could overflow.
func isHuge(d *table.Display, x float64) bool {
	return math.Abs(x) > 1e300 || d.Float32 && math.Abs(x) > 1e38
}

// roundsUpTo reports whether size, which is under the next unit, fills it once it is rounded.
func roundsUpTo(size, unit, next float64, style numeral.Style) bool {
	// Rounding moves a number by at most a half, or by 5 in its last digit.
	count, full := size/unit, next/unit
	reach := 0.5
	if style.Decimals < 0 {
		reach = full * 6 * math.Pow10(-style.Digits)
	}
	if count+reach < full {
		return false
	}
	rounded := numeral.RoundOrdinary(count, style)
	return rounded >= full || exact2.Near(rounded, full) || style.Decimals < 0 && numeral.RoundOrdinary(size/next, style) >= 1
}

// AppendReading appends x as a reading on the display's scale, or outside that in the unit worth 1.
func AppendReading(dst []byte, d *table.Display, x float64, style numeral.Style) []byte {
	if isHuge(d, x) {
		return appendExact(dst, d, x, style.Marks)
	}
	stored := convert.LinearScale(exact2.Of(1))
	count := convert.Between(&stored, d.Scale, x)
	if count = typed.SnapReading(count, x, d.Scale, exact2.PrecisionOf(d.Float32)); !exact2.IsFinite(count) {
		return numeral.AppendUnit(numeral.Append(dst, x, style), d.Coherent)
	}
	style = ReadingBack(count, style, func(rounded float64) bool {
		return exact2.IsFinite(convert.Between(d.Scale, &stored, rounded))
	})
	return numeral.AppendUnit(numeral.Append(dst, count, style), d.Units[0].Name)
}

// ReadingBack adds digits to a style until count, rounded to it, is still in its unit's domain.
// Rounded to -459.7 °F, absolute zero would not read back.
func ReadingBack(count float64, style numeral.Style, isInDomain func(rounded float64) bool) numeral.Style {
	const mostAdded = 17
	for added := 0; added < mostAdded && !isInDomain(numeral.Round(count, style)); added++ {
		if style.Digits++; style.Decimals >= 0 {
			style.Decimals++
		}
	}
	return style
}

// appendExact writes x in the unit worth 1, with the digits that read back as x.
func appendExact(dst []byte, d *table.Display, x float64, marks numeral.Marks) []byte {
	if d.Float32 && exact2.IsFinite(float64(float32(x))) {
		// Parse rounds to a float64 first, which a few short forms do not survive.
		var buffer [24]byte
		text := strconv.AppendFloat(buffer[:0], math.Abs(x), 'e', -1, 32)
		if short := math.Copysign(exact2.Written(string(text)), x); float32(short) == float32(x) {
			x = short
		}
	}
	style := numeral.Shortest()
	style.Marks = marks
	return numeral.AppendUnit(numeral.Append(dst, x, style), d.Coherent)
}

// AppendMarshalled appends text from which Parse gets every bit of x back. It refuses what Parse would.
func AppendMarshalled(dst []byte, d *table.Display, x float64) ([]byte, *fault.Error) {
	err := convert.CheckStored(x, d.Float32, d.Absolute)
	if math.IsNaN(x) {
		err = fault.New(fault.Range, "not a number")
	}
	if err != nil {
		return dst, err.In(string(appendExact(nil, d, x, numeral.Marks{})))
	}
	return appendExact(dst, d, x, numeral.Marks{}), nil
}
