package text

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Parse reads a quantity of a row of Types. Most text is a short decimal and one name, or a
// duration such as 1h30m, and takes a short cut that a test holds to the reader's bits.
func Parse(t *table.Table, row int, text string) (float64, error) {
	if count, length := exact2.ShortDecimal(text); length > 0 && length < len(text) && !t.Float32 && !t.Types[row].Overrides {
		name := text[length:]
		if name[0] == ' ' {
			name = name[1:]
		}
		var x float64
		if unit := shortUnit(t, row, name, t.FindOwn(name)); unit != nil {
			x = count.Mul(table.SizeOf(unit)).OrdinaryFloat64()
		} else {
			x = parseSpelled(t, row, text, count, name)
		}
		if exact2.IsOrdinary(x) {
			return x, nil
		}
	}
	x, err := ParseMarked(t.Type(row), text, numeral.Marks{})
	return x.Float64(), err.OrNil()
}

// shortUnit returns the linear unit of a type that has the entry, or nil. A name that starts with e could be an exponent.
func shortUnit(t *table.Table, row int, name string, entry table.Entry) *table.Unit {
	unit := &t.Units[0]
	if entry&(notLinear&^table.EntryReading) == 0 {
		unit = &t.Units[entry&table.EntryRow]
	}
	if int(unit.Type) != row || name[0]|0x20 == 'e' || name[0] > '~' {
		return nil
	}
	return unit
}

// shortSpelling returns the linear unit that the letters of name spell in a type, or nil.
func shortSpelling(t *table.Table, row int, name string) *table.Unit {
	typ := &t.Types[row]
	spelled := t.Spelled(typ.Spellings, name)
	if spelled.Entry == 0 || spelled.Is(notLinear) || typ.Point || typ.Compass != 0 || !chars.IsLetter(name[0]) || !chars.IsLetter(name[len(name)-1]) {
		return nil
	}
	return spelled.Unit()
}

// parseSpelled returns count of a spelling, or else text as terms of time with no blanks between them, or else 0.
func parseSpelled(t *table.Table, row int, text string, count exact2.Number, name string) float64 {
	if unit := shortSpelling(t, row, name); unit != nil {
		return count.Mul(table.SizeOf(unit)).Float64()
	}
	if second := t.Conventions.Second; second == 0 || t.Units[second].Dim != t.Types[row].Dim || t.Extends != nil {
		return 0
	}
	var total exact2.Number
	for text != "" {
		count, start := exact2.ShortDecimal(text)
		end := start
		for end < len(text) && chars.IsLetter(text[end]) {
			end++
		}
		name = text[start:end]
		unit := shortUnit(t, row, name, t.FindOwn(name))
		if unit == nil {
			unit = shortSpelling(t, row, name)
		}
		if start == 0 || unit == nil {
			return 0
		}
		total, text = total.Add(count.Mul(table.SizeOf(unit))), text[end:]
	}
	return total.Float64()
}
