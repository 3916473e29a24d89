package table

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

// What a database says of how people write, across a table and its bases.

// IsList reports whether text is a unit list, or the name of one.
func (t *Table) IsList(text string) bool {
	return chars.HasByte(text, ';') || t.NamedList(chars.TrimBlanks(text)) != ""
}

// HasNameFor reports whether the database has a name for quantities of the dimension.
func (t *Table) HasNameFor(dim *expr.Dimension) bool {
	typ := t.TypeOf(dim)
	return typ.Exists() && typ.Noun != 0
}

// IsTime reports whether the database has a clock, and dim is its dimension.
func (t *Table) IsTime(dim *expr.Dimension) bool {
	return t.Conventions.Second != 0 && t.HasDimension(dim, t.Units[t.Conventions.Second].Dim)
}

// IsReciprocal reports whether the dimension is that of a type such as a pace, which stands for its reciprocal too.
func (t *Table) IsReciprocal(dim *expr.Dimension) bool {
	for layer := t; layer != nil; layer = layer.Base() {
		for _, pair := range layer.Conventions.Reciprocals {
			if layer.HasDimension(dim, layer.Types[pair.Inverse].Dim) {
				return true
			}
		}
	}
	return false
}

// IsSafe reports whether a second meaning may come to this unit where no type is given.
func (t *Table) IsSafe(size exact2.Number, dim *expr.Dimension) bool {
	for layer := t; layer != nil; layer = layer.Base() {
		for _, row := range layer.Conventions.Safe {
			if layer.isUnit(row, size, dim) {
				return true
			}
		}
	}
	return false
}

// UnitAfter returns the size of the unit of a bare number that follows the given one, or 0.
func (t *Table) UnitAfter(size exact2.Number, dim *expr.Dimension) exact2.Number {
	for layer := t; layer != nil; layer = layer.Base() {
		for rows := layer.Conventions.Mixed; len(rows) > 0; rows = rows[2:] {
			if layer.isUnit(rows[0], size, dim) {
				return layer.UnitAt(rows[1]).Size()
			}
		}
	}
	return exact2.Number{}
}

func (t *Table) isUnit(row uint32, size exact2.Number, dim *expr.Dimension) bool {
	return exact2.Near(size.Hi, t.Units[row].Hi) && t.HasDimension(dim, t.Units[row].Dim)
}
