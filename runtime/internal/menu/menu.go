// Package menu lists the units of a quantity type, for people to choose from.
package menu

import (
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

// A Choice is a unit of a type, and its text.
type Choice struct {
	Name string
	Unit typed.Unit
}

// Of lists each unit of a type once. Its display units and those of its systems come
// first, then the others in the order of their definitions.
func Of(typ table.TypeRef) (menu []Choice) {
	t := typ.Table
	add := func(name string) {
		u, err := typed.ReadUnit(typ, name)
		if err != nil || u.Size().Hi < 0 || u.Function().Exists() && !u.Function().HasInverse() {
			return
		}
		for i := range menu {
			if areOne(&menu[i].Unit, &u) {
				return
			}
		}
		menu = append(menu, Choice{name, u})
	}
	addAll := func(rows table.Rows) {
		for _, entry := range t.Spellings[rows.Start:rows.End] {
			add(t.Name(entry))
		}
	}
	addAll(table.Rows{Start: typ.Display.Start + 1, End: typ.Display.End})
	if name := typ.Coherent().Name(); name != "" {
		add(name)
	}
	for _, system := range t.Systems {
		if &t.Types[system.Type] == typ.Type {
			addAll(system.Display)
		}
	}
	for _, name := range namesOf(typ) {
		add(name.Name())
	}
	return menu
}

// namesOf lists the defined names that have a type's dimension, linear units before nonlinear ones.
func namesOf(typ table.TypeRef) (names []table.Ref) {
	dim := typ.Dimension()
	if len(dim.Terms()) == 0 {
		return nil // pi and the dozen are no units of a ratio
	}
	// Names are stored in the order of their definitions. For a scale, °C is a better one than degC.
	rank := func(name table.Ref) table.Entry {
		rank := name.Entry>>32 | name.Entry&table.EntryFunction<<16
		if !name.Is(table.EntryReading) {
			rank |= 1 << 32
		}
		return rank
	}
	typ.Table.EachName(func(name table.Ref) {
		if name.Is(table.EntryOmitted|table.EntryDerived|table.EntryAlias|table.EntryAmbiguous) || name.Dimension() != dim {
			return
		}
		names = append(names, name)
		for i := len(names) - 1; i > 0 && rank(names[i]) < rank(names[i-1]); i-- {
			names[i], names[i-1] = names[i-1], names[i]
		}
	})
	return names
}

// areOne reports whether u and other are one unit.
func areOne(u, other *typed.Unit) bool {
	for _, count := range [...]float64{1, 2} {
		x, err := u.Of(count)
		y, otherErr := other.Of(count)
		if err != nil || otherErr != nil || !exact2.Near(x, y) {
			return u.Function().Exists() && u.Function().String() == other.Function().String()
		}
	}
	return true
}
