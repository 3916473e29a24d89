package shortcut

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Parse reads a quantity of a row of Types, if it is a short decimal and one name, or a duration such as 1h30m.
func Parse(t *table.Table, row int, text string) (x float64, ok bool) {
	count, length := exact2.ShortDecimal(text)
	if length == 0 || length == len(text) || t.Float32 {
		return 0, false
	}
	name := text[length:]
	if name[0] == ' ' {
		name = name[1:]
	}
	entry, typ := t.FindOwn(name), &t.Types[row]
	switch unit := shortUnit(t, row, name, entry); {
	case typ.Overrides && t.Spelled(typ.Spellings, name).Entry != 0:
	case unit != nil:
		x = count.Mul(table.SizeOf(unit)).OrdinaryFloat64()
	case typ.Point:
		x = parsePoint(t, row, count, entry)
	default:
		x = parseSpelled(t, row, text, count, name)
	}
	return x, exact2.IsOrdinary(x)
}

// parsePoint returns count on a scale of a type of points, or else 0.
func parsePoint(t *table.Table, row int, count exact2.Number, entry table.Entry) float64 {
	name := table.Ref{Table: t, Entry: entry}
	if !name.Is(table.EntryReading) || name.Is(table.EntryOmitted) || int(name.Scale().Type) != row {
		return 0
	}
	if x, isInDomain := table.ValueAt(name.Scale().Straight(), count); isInDomain {
		return max(x.Float64(), 0)
	}
	return 0
}

// shortUnit returns the linear unit of a type that has the entry, or nil. A name that starts with e could be an exponent,
// and one that starts with ½ a fraction.
func shortUnit(t *table.Table, row int, name string, entry table.Entry) *table.Unit {
	unit := &t.Units[0]
	if entry&(notLinear&^table.EntryReading) == 0 {
		unit = &t.Units[entry&table.EntryRow]
	}
	if int(unit.Type) != row || name[0]|0x20 == 'e' || name[0] > '~' && !chars.HasPrefix(name, "°") && !chars.HasPrefix(name, "µ") {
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
	if second := t.Conventions.Second; second == 0 || t.Units[second].Dim != t.Types[row].Dim || t.HasBase() || t.Types[row].Overrides {
		return 0
	}
	const secondsInAnHour = 3600 // Go's durations have no larger unit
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
		if start == 0 || unit == nil || unit.Hi > secondsInAnHour*t.Units[t.Conventions.Second].Hi {
			return 0
		}
		total, text = total.Add(count.Mul(table.SizeOf(unit))), text[end:]
	}
	return total.Float64()
}
