package table

import "github.com/unitgen/unitgen/runtime/internal/fault"

// HasBase reports whether t extends another table.
func (t *Table) HasBase() bool { return t.BaseTable != nil || t.Extends != nil }

// Base returns the table that t extends, or nil.
func (t *Table) Base() *Table {
	if t.BaseTable == nil && t.Extends == nil { // HasBase, written out so that Base is inlined
		return nil
	}
	return t.findBase()
}

// findBase stands apart so that Base is inlined.
func (t *Table) findBase() *Table {
	if t.BaseTable != nil {
		return t.BaseTable().table
	}
	return askConvert(t.Extends)
}

// layer returns the table so many bases down.
func (t *Table) layer(depth int) *Table {
	for ; depth > 0; depth-- {
		t = t.Base()
	}
	return t
}

// CheckBases refuses to go on if a base has changed under a table that redefines its
// units. Only a base from before revision 2 can do so without a compile error.
func (t *Table) CheckBases() *fault.Error {
	for layer := t; layer.HasBase(); layer = layer.Base() {
		if layer.Base() == nil { // a base made with -table=names does not expose its table
			return fault.New(fault.UnknownUnit, "this package extends one that has since been generated with -table=names")
		}
		if layer.BaseNames != 0 && layer.Base().definedNames() != layer.BaseNames {
			return fault.New(fault.UnknownUnit, "this package redefines units of a base that has changed since; run go generate")
		}
	}
	return nil
}

// NeedsFullTable is the problem with asking a table of names for more than it has.
const NeedsFullTable = "the type's package was generated with -table=names, and this needs the full table"

func (t *Table) definedNames() (count uint32) {
	for _, entry := range t.Entries {
		if entry != 0 && entry&(EntryDerived|EntryAlias) == 0 {
			count++
		}
	}
	return count
}

// NamedList returns the units of the list called name, or "".
func (t *Table) NamedList(name string) string {
	for layer := t; layer != nil; layer = layer.Base() {
		for _, list := range layer.Lists {
			if layer.String(list.Name) == name {
				return layer.Text[list.Units.Start:list.Units.End]
			}
		}
	}
	return ""
}
