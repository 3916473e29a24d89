package table

import "github.com/unitgen/unitgen/runtime/internal/chars"

// Tables from before revision 3 have no index, and their databases had no way to say
// some things. This file is all that is done for them alone.

// searchUnindexed is search by going through the whole table.
func (t *Table) searchUnindexed(dst []Meaning, key Key) []Meaning {
	t.eachSlot(func(slot uint32, name string) {
		if first, _ := chars.Next(name); (chars.Lower(first) == key.first || IsSeparator(first)) && KeyOf(name) == key {
			dst = t.appendMeaning(dst, slot)
		}
	})
	return dst
}

// IsPresumedSafe stands in for #unitgen:safe. Every second meaning is, but for that of a
// primitive unit on its own, such as m for a minute.
func (m *Meaning) IsPresumedSafe() bool {
	for layer := m.Table; layer != nil; layer = layer.Base() {
		if len(layer.Folded) == 0 {
			_, isPrimitive := m.Table.primitiveNamed(m.Name(), 0)
			return m.Use == Within || !isPrimitive
		}
	}
	return false
}

// IsPresumedUndivided stands in for aliases such as mbps. A unit that takes binary prefixes
// counts things that have no thousandths, so a small m on it is a large one.
func (r Ref) IsPresumedUndivided() bool {
	return len(r.Table.Folded) == 0 && r.Table.Conventions.Declared && Word{r.Table.PrefixOf("Ki"), r}.TakesPrefix()
}
