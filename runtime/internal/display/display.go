// Package display writes values of a quantity type as text.
package display

import (
	"math"
	"strconv"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
	"github.com/unitgen/unitgen/runtime/internal/unitlist"
)

// StyleOf returns the style with so many decimals, or if that is negative with all the digits that are good.
func StyleOf(t *table.Table, decimals int) numeral.Style {
	return numeral.Style{Decimals: decimals, Digits: t.Precision().Digits}
}

// Append appends a value of a type in a unit or a unit list, or if text is "" in a readable unit.
func Append(dst []byte, typ table.TypeRef, x float64, text string, decimals int) ([]byte, *fault.Error) {
	style := StyleOf(typ.Table, decimals)
	switch text = chars.TrimBlanks(text); {
	case text == "":
		return AppendReadable(dst, typ, x, style, ""), nil
	case unitlist.Is(typ.Table, text):
		return unitlist.Append(dst, typ, x, text, style)
	}
	u, err := typed.ReadUnit(typ, text)
	if err != nil {
		return dst, err
	}
	return appendIn(dst, &u, x, text, style)
}

func appendIn(dst []byte, u *typed.Unit, x float64, name string, style numeral.Style) ([]byte, *fault.Error) {
	count, err := u.FiniteCount(x, name)
	if err != nil {
		return dst, err
	}
	// Rounded to -459.7 °F, absolute zero would not read back, so it gets more digits.
	const mostAdded = 17
	for added := 0; added < mostAdded && !u.IsLinear(); added++ {
		if _, err := u.Of(numeral.Round(count, style)); err == nil {
			break
		}
		if style.Digits++; style.Decimals >= 0 {
			style.Decimals++
		}
	}
	return numeral.AppendUnit(numeral.Append(dst, count, style), name), nil
}

// AppendReadable appends a value of a type in the largest of its display units that the
// value fills once it is rounded. Those are the named system's, if it has the type.
func AppendReadable(dst []byte, typ table.TypeRef, x float64, style numeral.Style, system string) []byte {
	t := typ.Table
	size := math.Abs(x)
	if size > 1e300 || t.Float32 && size > 1e38 {
		return appendExact(dst, typ, x, style.Marks) // rounding up could overflow
	}
	units, isSystem := displayUnits(typ, system)
	if len(units) > 0 && typ.Point {
		if unit := (table.Ref{Table: t, Entry: units[0]}); unit.Scale().Exists() {
			scale := typed.OnScale(typ, unit.Scale())
			if text, err := appendIn(dst, &scale, x, unit.Name(), style); err == nil {
				return text
			}
			units = nil
		}
	}
	chosen := -1
	for chosen+1 < len(units) && (size >= t.Units[units[chosen+1]&table.EntryRow].Hi ||
		chosen < 0 && (isSystem || size/t.Units[units[0]&table.EntryRow].Hi >= 1e-3)) {
		chosen++
	}
	// Far outside them all, the unit worth 1 and an exponent read better.
	unit := typ.Coherent()
	if chosen >= 0 && (isSystem || size < 1e15*t.Units[units[chosen]&table.EntryRow].Hi) {
		unit.Entry = units[chosen]
		if chosen+1 < len(units) {
			// A number under a third of the next unit cannot round up to it.
			if next := (table.Ref{Table: t, Entry: units[chosen+1]}); 3*size > next.Unit().Hi && roundsUpTo(size, unit, next, style) {
				unit, x = next, math.Copysign(next.Unit().Hi, x)
			}
		}
	}
	if !unit.Size().IsOne() && x != 0 && exact2.Of(x).IsFinite() {
		x = exact2.Of(x).Div(unit.Size()).Hi
	}
	return numeral.AppendUnit(numeral.Append(dst, x, style), unit.Name())
}

func displayUnits(typ table.TypeRef, system string) (units []table.Entry, isSystem bool) {
	t := typ.Table
	for i := 0; system != "" && i < len(t.Systems); i++ {
		if s := &t.Systems[i]; &t.Types[s.Type] == typ.Type && t.String(s.Name) == system {
			return t.Spellings[s.Display.Start:s.Display.End], true
		}
	}
	return t.Spellings[typ.Display.Start+1 : typ.Display.End], false
}

// roundsUpTo reports whether size, which is under the next unit, fills it once it is rounded.
func roundsUpTo(size float64, unit, next table.Ref, style numeral.Style) bool {
	// Rounding moves a number by at most a half, or by 5 in its last digit.
	count, full := size/unit.Unit().Hi, next.Unit().Hi/unit.Unit().Hi
	reach := 0.5
	if style.Decimals < 0 {
		reach = full * 6 * math.Pow10(-style.Digits)
	}
	if count+reach < full {
		return false
	}
	rounded := numeral.Round(count, style)
	return rounded >= full || exact2.Near(rounded, full) || style.Decimals < 0 && numeral.Round(size/next.Unit().Hi, style) >= 1
}

// appendExact writes x in the unit worth 1, with the digits that read back as x.
func appendExact(dst []byte, typ table.TypeRef, x float64, marks numeral.Marks) []byte {
	if typ.Table.Float32 {
		// Parse rounds to a float64 first, which a few short forms do not survive.
		var buffer [24]byte
		if short, _ := strconv.ParseFloat(string(strconv.AppendFloat(buffer[:0], x, 'e', -1, 32)), 64); float32(short) == float32(x) {
			x = short
		}
	}
	style := numeral.Shortest()
	style.Marks = marks
	return numeral.AppendUnit(numeral.Append(dst, x, style), typ.Coherent().Name())
}

// AppendMarshalled appends text from which Parse gets every bit of x back. It refuses what Parse would.
func AppendMarshalled(dst []byte, typ table.TypeRef, x float64) ([]byte, *fault.Error) {
	err := convert.CheckValue(typ, x)
	if math.IsNaN(x) {
		err = fault.New(fault.Range, "not a number")
	}
	if err != nil {
		return dst, err.In(string(appendExact(nil, typ, x, numeral.Marks{})))
	}
	return appendExact(dst, typ, x, numeral.Marks{}), nil
}
