package reader

import "github.com/unitgen/unitgen/runtime/internal/table"

// LookUp lists the meanings of all the words of a unit together, each as a name and the class of its rank.
func LookUp(t *table.Table, text string) (meanings []string) {
	r := reader{Table: t, task: converting}
	tokens, _ := r.scan(nil, text)
	words, _ := parsePhrase(nil, tokens)
	for _, e := range r.lookUp(nil, tokens, words, place{}) {
		class := "1"
		switch {
		case e.rank >= onlyAHint || e.needsRange:
			class = "?"
		case e.rank >= recasedPrefix || e.isSwapped:
			class = "3"
		case e.rank >= secondMeaning:
			class = "2"
		}
		if name := nameOf(e.word); e.from == 0 && e.to == len(words) && e.second.Found() {
			meanings = append(meanings, name+"·"+nameOf(e.second)+":"+class)
		} else if e.from == 0 && e.to == len(words) {
			meanings = append(meanings, name+":"+class)
		}
	}
	return meanings
}
