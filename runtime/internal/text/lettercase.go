package text

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// otherCases appends the names, with their prefixes and endings, that word is but for letter case.
func (r *reader) otherCases(options []respelling, word string, end int) []respelling {
	prefixes := []table.Ref{{Table: r.table}} // the first is no prefix
	for layer := r.table; layer != nil; layer = layer.Base() {
		for _, entry := range layer.Prefixes {
			if rest, ok := chars.CutFold(word, layer.Name(entry)); ok && rest != "" {
				prefixes = append(prefixes, table.Ref{Table: layer, Entry: entry})
			}
		}
	}
	for _, prefix := range prefixes {
		rest, _ := chars.CutFold(word, prefix.Name())
		r.table.EachName(func(unit table.Ref) {
			if !startAlike(rest, unit.Name()) || unit.Is(table.EntryDerived) {
				return
			}
			ending, ok := chars.CutFold(rest, unit.Name())
			if ok && (ending == "" || chars.EqualFold(ending, "s") || chars.EqualFold(ending, "es")) {
				option := r.recased(word, table.Word{Prefix: prefix, Unit: unit}, rest)
				// Letters that are a name of their own are not also a prefix and a unit.
				own := r.table.Find(option.text)
				isName := prefix.Entry != 0 && own.Entry != 0 && !own.Is(table.EntryDerived)
				if option.text, option.end = option.text+chars.Lower(ending), end; option.text != word && !isName {
					options = append(options, option)
				}
			}
		})
	}
	return options
}

// startAlike is a quick test that a and b might start with one letter.
func startAlike(a, b string) bool { return a[0]|0x20 == b[0]|0x20 || a[0]|b[0] >= utf8.RuneSelf }

// recased says how far the name found is from word, of which writtenUnit is the part after the prefix.
func (r *reader) recased(word string, found table.Word, writtenUnit string) respelling {
	name := found.Unit.Name()
	option := respelling{text: found.Prefix.Name() + name, recased: true, distance: 1}
	if !r.table.Conventions.Declared || found.Prefix.Entry == 0 {
		return option
	}
	// The unit in its own letters is a sign that only the prefix is in the wrong case, as in
	// KB and mbps. But one small letter is no such sign: gb may be bytes, and tl is no teraliter.
	unitAsWritten := chars.HasPrefix(writtenUnit, name)
	allSmall := len(name) == 1 && chars.Lower(word) == word
	if unitAsWritten && !allSmall {
		option.distance = 0
	}
	option.invented = unitAsWritten && allSmall || found.Prefix.Unit().Traits&table.TraitAnyCase == 0 && found.Prefix.Unit().Traits&table.TraitGroups != 0
	return option
}
