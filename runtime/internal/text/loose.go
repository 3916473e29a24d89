package text

import (
	"slices"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// looseJoins appends the names that the words from i on spell if letter case, underscores
// and plurals are ignored and synonyms allowed: "Imp. Gal", "US survey feet", "m.p.h.".
// A qualifier may come last, as in "gal (U.S.)".
func (r *reader) looseJoins(options []respelling, p *phrase, i int) []respelling {
	var words [][]string // the forms of each
	hasWord, hasPer, open := false, false, 0
	for j := i; j < min(p.count, i+maxJoined); j++ {
		if j > i {
			between := p.text[p.words[j-1].end:p.words[j].start]
			if chars.TrimBlanks(between) == "per" || between == "_per_" || between == "-per-" {
				words, hasPer = append(words, []string{"per"}), true
			} else if !onlySeparates(between) {
				break
			}
			if chars.HasByte(between, '(') {
				open++
			}
		}
		words = append(words, r.looseForms(p.word(j)))
		hasWord = hasWord || !isSymbol(p.word(j)) || len(words[len(words)-1]) > 1
		end := closeParentheses(p.text, int(p.words[j].end), open)
		// Symbols side by side are a product, unless a full stop follows each.
		isInitials := j > i && end > int(p.words[j].end) && p.text[p.words[i].end] == '.' && int(p.words[j].end-p.words[i].start) == 2*(j-i)+1
		isLongWord := len(p.word(i)) > 5
		if end < 0 || j == i && !isLongWord || !hasWord && !isInitials {
			continue
		}
		for first := range words {
			// "10 feet square" is not 10 square feet.
			if first > 0 && (!hasWord || hasPer || powerBefore(chars.Lower(p.word(i+first))) != 0) {
				continue
			}
			rotated := slices.Concat(words[first:], words[:first])
			r.table.EachName(func(name table.Ref) {
				if spellsLoosely(name.Name(), rotated) && !name.Is(table.EntryDerived) && !isStepOnly(name) {
					options = append(options, respelling{text: name.Name(), end: end, distance: 1 + min(first, 1)})
				}
			})
		}
	}
	return options
}

// isStepOnly reports whether a name is one such as degC, which words with a blank between them never mean.
func isStepOnly(name table.Ref) bool {
	return !name.Is(table.EntryFunction|table.EntryAmbiguous|table.EntryReading) && name.Scale().Exists() && !chars.HasByte(name.Name(), '_')
}

func onlySeparates(between string) bool {
	for between = chars.SkipBlanks(between); between != ""; between = chars.SkipBlanks(between[1:]) {
		if !chars.HasByte("._-,(", between[0]) {
			return false
		}
	}
	return true
}

// closeParentheses returns where a name that ends at end is over, with its full stop and so
// many closing parentheses, or -1 if they do not follow.
func closeParentheses(text string, end, open int) int {
	if end < len(text) && text[end] == '.' && (end+1 == len(text) || !chars.IsLetter(text[end+1])) {
		end++
	}
	for ; open > 0; open-- {
		rest, closed := chars.CutPrefix(chars.SkipBlanks(text[end:]), ")")
		if !closed {
			return -1
		}
		end = len(text) - len(rest)
	}
	return end
}

// looseForms lists a word, its singulars, and their synonyms.
func (r *reader) looseForms(word string) []string {
	forms := []string{word}
	lower := chars.Lower(word)
	for _, ending := range [...]string{"s", "es"} {
		if len(lower) >= 2+len(ending) && chars.HasSuffix(lower, ending) {
			forms = append(forms, lower[:len(lower)-len(ending)])
		}
	}
	for _, form := range forms {
		for layer := r.table; layer != nil; layer = layer.Base() {
			for _, synonym := range layer.Conventions.Synonyms {
				if chars.EqualFold(form, layer.String(synonym.Word)) {
					forms = append(forms, layer.String(synonym.For))
				}
			}
		}
	}
	return forms
}

// spellsLoosely reports whether some form of each word, in order, makes up name.
func spellsLoosely(name string, words [][]string) bool {
	if len(words) == 0 || name == "" {
		return len(words) == 0 && name == ""
	}
	for _, form := range words[0] {
		if !startAlike(name, form) {
			continue
		}
		rest, ok := name, true
		for _, letter := range form {
			if rest, ok = chars.CutFold(rest, string(letter)); !ok {
				break
			}
			rest, _ = chars.CutPrefix(rest, "_")
		}
		if ok && spellsLoosely(rest, words[1:]) {
			return true
		}
	}
	return false
}
