// Package display writes values of a quantity type as text.
package display

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/chars"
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
	if !u.IsLinear() {
		style = ReadingBack(count, style, func(rounded float64) bool {
			_, err := u.Of(rounded)
			return err == nil
		})
	}
	return numeral.AppendUnit(numeral.Append(dst, count, style), name), nil
}

// AppendReadable is [AppendShown] or [AppendReading] for a type of a table. Its units are the named system's, if that has the type.
func AppendReadable(dst []byte, typ table.TypeRef, x float64, style numeral.Style, system string) []byte {
	t, d := typ.Table, Of(typ)
	entries, isSystem := displayUnits(typ, system)
	if len(entries) > 0 && typ.Point {
		if scale := (table.Ref{Table: t, Entry: entries[0]}).Scale(); scale.Exists() {
			d.Scale = scale.Straight()
		}
	}
	// Only the unit that x fills and the next can be chosen, and two fit on the stack.
	for d.Scale == nil && len(entries) > 1 && math.Abs(x) >= t.Units[entries[1]&table.EntryRow].Hi {
		entries = entries[1:]
	}
	var units [2]table.DisplayUnit
	d.Units = units[:min(len(entries), len(units))]
	for i := range d.Units {
		unit := &t.Units[entries[i]&table.EntryRow]
		units[i] = table.DisplayUnit{Name: t.Name(entries[i]), Hi: unit.Hi, Lo: unit.Lo}
	}
	if d.Scale != nil {
		return AppendReading(dst, &d, x, style)
	}
	return AppendShown(dst, &d, x, style, isSystem)
}

// Of returns the display of a type of a table, without its readable units.
func Of(typ table.TypeRef) table.Display {
	return table.Display{Coherent: typ.Coherent().Name(), Absolute: typ.Absolute, Float32: typ.Table.Float32}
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
