package table

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/internal/chars"
)

// The index, Table.Folded, finds all that some letters can mean. It is a hash table with open
// addressing, in which one key may have several slots. An empty slot is 0. Any other has the
// low bits of its key's hash, the slice that the meaning is in, and its row there.
const (
	slotRow     = 1<<24 - 1
	inEntries   = 1 << 24
	inSpellings = 2 << 24
	inSynonyms  = 3 << 24
	slotSlice   = 3 << 24
	hashShift   = 26
)

// A Key stands for some text, whatever its letter case and separators. It is part of the format and never changes.
type Key struct {
	hash, scale uint32 // a polynomial in the letters, and the next power of its base
	first       rune
}

// IsSeparator reports whether a key leaves r out.
func IsSeparator(r rune) bool { return r == '_' || r == ' ' || r == '-' || r == '.' || r == '·' }

// KeyOf returns the key of text.
func KeyOf(text string) Key {
	const base = 0x01000193
	k := Key{scale: 1}
	for _, r := range text {
		if r < utf8.RuneSelf && chars.IsLetter(byte(r)) {
			r |= 0x20
		} else if r = chars.Lower(chars.Usual(r)); IsSeparator(r) {
			continue
		}
		if k.hash, k.scale = k.hash*base+uint32(r), k.scale*base; k.first == 0 {
			k.first = r
		}
	}
	return k
}

// Then returns the key of k's text followed by next's.
func (k Key) Then(next Key) Key {
	if k.first == 0 {
		return next
	}
	return Key{k.hash*next.scale + next.hash, k.scale * next.scale, k.first}
}

// A Use says where text has a meaning.
type Use uint8

// The uses. Those between Anywhere and AsSynonym are second meanings.
const (
	Anywhere  Use = iota // a name that a file defines, or an alias
	Shown                // a unit that its type is shown in
	Alone                // as the whole unit of its type
	Within               // in a compound unit of its type, or if it has none of any
	AsSynonym            // for another word, in a name of several words
)

// A Meaning is one thing that some text can mean. It is what all of the directives
// alias, spelling, within, ambiguous and synonym come to.
type Meaning struct {
	Ref
	Use  Use
	Type TypeRef
}

// Synonym returns the word that a meaning of the use AsSynonym stands for.
func (m *Meaning) Synonym() string { return m.Table.String(m.Table.Conventions.Synonyms[m.Row()].For) }

// Meanings appends the meanings that have the key. Those whose keys collide are among them, so compare the names.
func (t *Table) Meanings(dst []Meaning, key Key) []Meaning {
	if !t.HasBase() && len(t.Folded) != 0 {
		return t.search(dst, key)
	}
	start := len(dst)
	for layer := t; layer != nil; layer = layer.Base() {
		nearer := len(dst)
		if len(layer.Folded) == 0 {
			dst = layer.searchUnindexed(dst, key)
		} else {
			dst = layer.search(dst, key)
		}
		// An extension's meaning hides that of the same text in its base.
		for _, own := range dst[start:nearer] {
			for i := len(dst) - 1; i >= nearer; i-- {
				if m := &dst[i]; m.Use == own.Use && m.Use != AsSynonym && m.Name() == own.Name() && m.Type.Is(own.Type) {
					dst = append(dst[:i], dst[i+1:]...)
				}
			}
		}
	}
	return dst
}

func (t *Table) search(dst []Meaning, key Key) []Meaning {
	for i := t.home(key); t.Folded[i] != 0; i = t.after(i) {
		if slot := t.Folded[i]; slot>>hashShift == key.hash<<hashShift>>hashShift {
			dst = t.appendMeaning(dst, slot)
		}
	}
	return dst
}

func (t *Table) home(key Key) int { return Place(uint64(key.hash), 0, len(t.Folded)) }

func (t *Table) after(i int) int {
	if i+1 == len(t.Folded) {
		return 0
	}
	return i + 1
}

// entry returns the entry that a slot stands for. A synonym's has its row of Synonyms.
func (t *Table) entry(slot uint32) Entry {
	switch row := slot & slotRow; slot & slotSlice {
	case inEntries:
		return t.Entries[row]
	case inSpellings:
		return t.Spellings[row]
	default:
		return Entry(t.Conventions.Synonyms[row].Word)<<32 | Entry(row)
	}
}

func (t *Table) appendMeaning(dst []Meaning, slot uint32) []Meaning {
	dst = append(dst, Meaning{})
	m := &dst[len(dst)-1] // filling it in place is much faster than copying it
	m.Table, m.Entry = t, t.entry(slot)
	switch slot & slotSlice {
	case inSpellings:
		m.Use, m.Type = t.useOfSpelling(slot & slotRow)
	case inSynonyms:
		m.Use = AsSynonym
	}
	return dst
}

func has(r Rows, row uint32) bool { return r.Start <= row && row < r.End }

// useOfSpelling finds the type of a row of Spellings. Each type's rows are together, in the order of the types.
func (t *Table) useOfSpelling(row uint32) (Use, TypeRef) {
	if has(t.Conventions.Parts, row) {
		return Within, TypeRef{}
	}
	low, high := 1, len(t.Types)
	for high-low > 1 {
		if middle := (low + high) / 2; t.Types[middle].Display.Start <= row {
			low = middle
		} else {
			high = middle
		}
	}
	switch typ := t.Type(low); {
	case has(typ.Spellings, row):
		return Alone, typ
	case has(typ.Parts, row):
		return Within, typ
	default:
		return Shown, typ
	}
}

// eachSlot visits every name, spelling and synonym.
func (t *Table) eachSlot(visit func(slot uint32, name string)) {
	for row, entry := range t.Entries {
		if entry != 0 && entry&EntryDerived == 0 {
			visit(inEntries|uint32(row), t.Name(entry))
		}
	}
	for row, entry := range t.Spellings {
		visit(inSpellings|uint32(row), t.Name(entry))
	}
	for row, synonym := range t.Conventions.Synonyms {
		visit(inSynonyms|uint32(row), t.String(synonym.Word))
	}
}

// AddIndex fills in t.Folded. The generator calls it, once the rest of the table is complete.
func AddIndex(t *Table) {
	var slots []uint32
	seen := map[Meaning]bool{}
	t.eachSlot(func(slot uint32, name string) {
		m := t.appendMeaning(nil, slot)[0]
		if m.Use == Shown {
			// A display unit is mostly found as a name, or as a product of primitive units. One letter must be known to be shown.
			word := t.Resolve(name)
			isName := word.IsUnit() && !word.Is(EntryFunction) && word.Unit.Type().Is(m.Type)
			if isName && len(name) > 1 || m.Type.Noun == 0 && slot&slotRow == m.Type.Display.Start {
				return
			}
		}
		if !seen[m] {
			slots = append(slots, slot)
		}
		if m.Use == Shown {
			seen[m] = true
		}
	})
	t.Folded = make([]uint32, len(slots)+len(slots)/2+1)
	for _, slot := range slots {
		key := KeyOf(t.Name(t.entry(slot)))
		i := t.home(key)
		for t.Folded[i] != 0 {
			i = t.after(i)
		}
		t.Folded[i] = key.hash<<hashShift | slot
	}
}
