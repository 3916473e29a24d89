package names

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/display"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

// A typedUnit is a unit of a type.
type typedUnit struct {
	unit
	typ        table.TypeRef
	stored     unit // what the type's values are held in
	isInverted bool
}

// read sets u to a unit of a row of Types.
func (u *typedUnit) read(t *table.Table, row int, name string) *fault.Error {
	typ := t.Type(row)
	// A frequency counts cycles, though nothing in its dimension says so.
	u.typ, u.stored = typ, unit{size: exact2.Of(1), dim: typ.Dim, kind: uint16(row), cycles: typ.Dim == t.Units[t.Conventions.Hertz].Dim}
	if name == "" && typ.Dim == 0 {
		u.size = u.stored.size // a ratio needs no unit
		return nil
	}
	word, err := lookUpIn(typ, name)
	if err != nil {
		return err.At(name)
	}
	isReading := typ.Point && !word.Is(table.EntryFunction) && word.Unit.Scale().Exists()
	if isReading && word.HasPrefix() {
		return fault.New(fault.Dimension, "a reading on a scale takes no prefix").At(name)
	}
	if err := u.set(word, isReading); err != nil {
		return err.At(name)
	}
	u.isInverted = u.bridge(t, &u.stored)
	switch kind := t.Type(int(u.kind)); {
	case u.dim != typ.Dim || kind.IsOtherKind(typ) || u.function != nil && !kind.Is(typ):
		dim := t.Dimension(u.dim)
		return convert.NotOfType(typ, &dim, kind).At(name)
	case u.function == nil && u.size.Hi == 0:
		return fault.New(fault.Range, "the unit is zero").At(name)
	}
	return nil
}

// lookUpIn is lookUp in a type, whose own spellings come before any name.
func lookUpIn(typ table.TypeRef, name string) (table.Word, *fault.Error) {
	t := typ.Table
	if name == "" {
		return table.Word{}, fault.New(fault.Syntax, "no unit; "+typ.String()+" needs one, such as "+typ.Coherent().Name())
	}
	spelled := t.Spelled(typ.Display, name)
	if spelled.Entry == 0 {
		spelled = t.Spelled(typ.Spellings, name)
	}
	for i := 0; i < len(t.Systems) && spelled.Entry == 0; i++ {
		if system := &t.Systems[i]; &t.Types[system.Type] == typ.Type {
			spelled = t.Spelled(system.Display, name)
		}
	}
	if word := (table.Word{Unit: spelled}); word.Found() {
		return word, check(word)
	}
	if isFraction(name) {
		return table.Word{}, notOneName()
	}
	return lookUp(t, name)
}

// isFraction reports whether a name starts as ½ does. After a number, people mean a part of that.
func isFraction(name string) bool {
	for _, r := range name {
		return '¼' <= r && r <= '¾' || '⅐' <= r && r <= '⅞'
	}
	return false
}

// convert converts x one way or the other between u and its stored unit.
func (u *typedUnit) convert(x float64, from, to *unit) (float64, *fault.Error) {
	var route Route
	if err := route.join(u.typ.Table, from, to, u.isInverted); err != nil {
		return 0, err
	}
	return route.Convert(x)
}

// of returns the value of count of the unit, whether or not its type can hold that.
func (u *typedUnit) of(count float64) (float64, *fault.Error) {
	return u.convert(count, &u.unit, &u.stored)
}

// count reads a unit, and returns how many of it x is, snapped to a round number.
func (u *typedUnit) count(t *table.Table, row int, x float64, name string) (float64, *fault.Error) {
	if err := u.read(t, row, name); err != nil {
		return 0, err
	}
	count, err := u.convert(x, &u.stored, &u.unit)
	scale := u.scale(t)
	if count = typed.SnapReading(count, x, &scale, t.Precision()); err == nil && !exact2.IsFinite(count) {
		err = fault.OutOfRange()
	}
	if err != nil {
		return 0, err.In(name)
	}
	return count, nil
}

// New returns count of a unit as a value of a row of Types.
func New(t *table.Table, row int, count float64, name string) (float64, *fault.Error) {
	var u typedUnit
	if err := u.read(t, row, chars.TrimBlanks(name)); err != nil {
		return 0, err
	}
	x, err := u.of(count)
	if err == nil {
		err = convert.CheckValue(u.typ, x)
	}
	if err != nil {
		return 0, err.In(numeral.String(count) + " " + name)
	}
	return x, nil
}

// In returns a value of a row of Types counted in a unit.
func In(t *table.Table, row int, x float64, name string) (float64, *fault.Error) {
	var u typedUnit
	return u.count(t, row, x, chars.TrimBlanks(name))
}

// Append appends a value of a row of Types in a unit, or if name is "" in a readable one.
func Append(dst []byte, t *table.Table, row int, x float64, name string, decimals int) ([]byte, *fault.Error) {
	style := display.StyleOf(t, decimals)
	switch name = chars.TrimBlanks(name); {
	case name == "":
		return display.AppendReadable(dst, t.Type(row), x, style, ""), nil
	case t.IsList(name):
		return dst, fault.New(fault.Syntax, "a unit list, and this package reads only one name").At(name)
	}
	var u typedUnit
	count, err := u.count(t, row, x, name)
	if err != nil {
		return dst, err
	}
	if u.function != nil || u.isInverted {
		style = display.ReadingBack(count, style, func(rounded float64) bool {
			_, err := u.of(rounded)
			return err == nil
		})
	}
	return numeral.AppendUnit(numeral.Append(dst, count, style), name), nil
}
