package table

import "github.com/unitgen/unitgen/runtime/expr"

// ResolveOwn is [Table.Resolve] for a table with no base, and a name whose accents are composed. It links much less.
func (t *Table) ResolveOwn(name string) Word {
	word := Word{Unit: Ref{t, t.FindOwn(name)}}
	if word.Found() {
		return word
	}
	match, ok := expr.ResolveAsWritten(ownNames{&t.Index}, name)
	if ok && match.Prefix != expr.None {
		word.Prefix = Ref{t, t.Prefixes[match.Prefix]}
	}
	if ok && match.Unit != expr.None {
		word.Unit.Entry = t.Entries[match.Unit]
	}
	return word
}

// ownNames shows package expr the names of one table, without those of its bases. It numbers them by their rows.
type ownNames struct{ *Index }

// Unit finds the linear unit named stem+ending.
func (n ownNames) Unit(stem, ending string) int {
	row, _ := n.unit(stem + ending)
	return row
}

// Prefix finds the longest prefix that stem+ending starts with.
func (n ownNames) Prefix(stem, ending string) (prefix, length int) { return n.prefix(stem + ending) }

func (n ownNames) name(e Entry) string { return n.Text[e>>40 : e>>40+e>>32&0xFF] }

// unit returns the row of Entries of a linear unit, or expr.None. It reports whether name is defined, if only as a nonlinear one.
func (n ownNames) unit(name string) (row int, isDefined bool) {
	hash := Hash(name, n.Seed)
	row = Place(hash, n.Displacements[Place(hash, 0, len(n.Displacements))], len(n.Entries))
	switch entry := n.Entries[row]; {
	case n.name(entry) != name || name == "" || entry&EntryDerived != 0:
		return expr.None, false
	case entry&EntryFunction != 0:
		return expr.None, true
	}
	return row, true
}

// prefix returns the row of the longest prefix that name starts with, or expr.None.
func (n ownNames) prefix(name string) (row, length int) {
	if name == "" {
		return expr.None, 0
	}
	// Of the prefixes that name starts with, the longest sorts last.
	for row := n.prefixesUpTo(name[0]) - 1; row >= 0; row-- {
		text := n.name(n.Prefixes[row])
		if text[0] != name[0] {
			break
		}
		if size := len(text); size <= len(name) && text[size-1] == name[size-1] && text == name[:size] {
			return row, size
		}
	}
	return expr.None, 0
}

// prefixesUpTo counts the prefixes that start with the byte first or an earlier one.
func (n ownNames) prefixesUpTo(first byte) int {
	if i := int(first - 'A'); i < len(n.PrefixEnds) {
		return int(n.PrefixEnds[i])
	}
	low, high := 0, len(n.Prefixes)
	for low < high {
		if middle := (low + high) / 2; n.name(n.Prefixes[middle])[0] <= first {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}
