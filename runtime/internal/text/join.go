package text

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// maxJoined is the most words that one name is written in.
const maxJoined = 5

// join finds the longest name that the first words spell, with _ or nothing between
// them: "fl oz", "nautical miles", "kiloelectron volts". It returns how many it took.
func join(t *table.Table, words []string) (table.Word, int) {
	if len(words) < 2 {
		return table.Word{}, 0
	}
	var afterPrefix [maxJoined]string
	copy(afterPrefix[:], words)
	prefix := t.PrefixOf(words[0])
	afterPrefix[0] = words[0][len(prefix.Name()):]
	// The symbol of a prefix counts only on its own, and if it is no unit: "M W", but not "m s".
	if prefix.Entry != 0 && isSymbol(prefix.Name()) && (afterPrefix[0] != "" || t.Find(words[0]).Entry != 0) {
		prefix.Entry = 0
	}
	for n := len(words); n > 1; n-- {
		if unit := findJoined(t, words[:n]); unit.Entry != 0 {
			return table.Word{Unit: unit}, n
		}
		rest := afterPrefix[:n]
		if rest[0] == "" {
			rest = rest[1:]
		}
		if prefix.Entry != 0 {
			if unit := findJoined(t, rest); unit.Entry != 0 && !unit.Is(table.EntryFunction) {
				return table.Word{Prefix: prefix, Unit: unit}, n
			}
		}
	}
	return table.Word{}, 0
}

func isSymbol(word string) bool { return len(word) <= 2 }

// findJoined finds the name that all the words spell. The first or the last may be a plural.
func findJoined(t *table.Table, words []string) table.Ref {
	// Symbols side by side are a product: "m s" is no millisecond.
	first := words[0]
	spelledOut := len(words) == 1 || !isSymbol(first) || len(first) == 2 && (!isSymbol(words[1]) || !chars.IsASCII(first))
	for _, ending := range [...]string{"", "s", "es"} {
		if ending != "" && (len(first) < 3+len(ending) || !chars.HasSuffix(first, ending)) {
			break
		}
		singular := first[:len(first)-len(ending)]
		found := findSeparated(t, singular, words[1:], "_")
		if found.Entry == 0 && spelledOut {
			// In "deg C" the degree is spelled out, which makes it a reading although degC is not.
			found = findSeparated(t, singular, words[1:], "")
			if found.Entry != 0 && len(words) > 1 && !found.Is(table.EntryFunction|table.EntryAmbiguous) && found.Scale().Exists() {
				found.Entry |= table.EntryReading
			}
		}
		if found.Entry != 0 {
			return found
		}
	}
	return table.Ref{}
}

func findSeparated(t *table.Table, first string, others []string, separator string) table.Ref {
	var buffer [32]byte // the most that a conversion to string keeps off the heap
	name, last := append(buffer[:0], first...), first
	for _, last = range others {
		name = append(append(name, separator...), last...)
	}
	for _, ending := range [...]string{"", "s", "es"} {
		// The s of "pascal s" is a second.
		if ending == "" || len(last) > len(ending)+1 && chars.HasSuffix(last, ending) {
			if found := t.Find(string(name[:len(name)-len(ending)])); found.Entry != 0 && !found.Is(table.EntryDerived) {
				return found
			}
		}
	}
	return table.Ref{}
}
