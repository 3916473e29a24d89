package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// longestRunTogether is the length in bytes of the longest symbol that is looked for in a run of letters.
const longestRunTogether = 3

// splits appends the ways in which word i could be several symbols run together:
// sqm, kmph, Pas, and the ms of ms-1.
func (r *reader) splits(options []respelling, p *phrase, i int) []respelling {
	text, end := p.word(i), int(p.words[i].end)
	word := r.table.Resolve(text)
	isPlural := word.Unit.Entry != 0 && (word.Unit.Is(table.EntryDerived) || !chars.HasSuffix(text, word.Unit.Name())) && chars.HasSuffix(text, "s")
	if word.Unit.Entry == 0 || !word.TakesPrefix() || isPlural {
		options = r.abbreviations(options, respelling{text: text, end: end})
		if lower := chars.Lower(text); lower != text {
			options = r.abbreviations(options, respelling{text: lower, end: end, recased: true, distance: 1})
		}
	}
	// A prefix that the unit does not take is refused, and not read as one more symbol.
	divides := p.words[i].power < 0
	if word.Unit.Entry != 0 && (!word.TakesPrefix() || !isPlural && !divides) {
		return options
	}
	for at := 1; at < len(text) && at <= longestRunTogether && len(text) <= 2*longestRunTogether; at++ {
		if second := text[at:]; r.isMetric(text[:at]) && (r.isMetric(second) || divides && r.isBaseQuantity(second)) {
			options = append(options, respelling{text: text[:at] + "·" + second, end: end, distance: 1})
		}
	}
	return options
}

// abbreviations appends the readings of a word that has sq, cu, or a p for "per" in it.
func (r *reader) abbreviations(options []respelling, word respelling) []respelling {
	text := word.text
	if len(text) > 2 && powerBefore(text[:2]) != 0 && r.isBaseQuantity(text[2:]) {
		word.text = text[:2] + " " + text[2:]
		options = append(options, word)
	}
	for at := 1; at < len(text)-1 && at <= longestRunTogether && len(text) <= 2*longestRunTogether+1; at++ {
		above, below := text[:at], text[at+1:]
		if text[at] == 'p' && r.isBaseQuantity(above) && r.isBaseQuantity(below) &&
			r.table.Resolve(above).Unit.Dimension() != r.table.Resolve(below).Unit.Dimension() {
			word.text = "(" + above + "/" + below + ")"
			options = append(options, word)
		}
	}
	return options
}

// linearUnit returns the unit that name is, without its prefix, if it is a linear one with a dimension.
func (r *reader) linearUnit(name string) (unit table.Ref, dim expr.Dimension, ok bool) {
	word := r.table.Resolve(name)
	if word.Unit.Entry == 0 || word.Is(table.EntryFunction) || r.table.Check(word, name) != nil {
		return unit, dim, false
	}
	dim = word.Unit.Dimension()
	return word.Unit, dim, !expr.Conforms(dim.Terms(), nil)
}

// isBaseQuantity reports whether name is a unit of one primitive, such as a length or a
// volume. That keeps the speed of light out of cpm.
func (r *reader) isBaseQuantity(name string) bool {
	_, dim, ok := r.linearUnit(name)
	return ok && len(dim.Terms()) == 1
}

// isMetric reports whether name is a unit that takes several groups of prefixes, as metric symbols do.
func (r *reader) isMetric(name string) bool {
	unit, _, ok := r.linearUnit(name)
	if !ok {
		return false
	}
	groups := unit.Unit().Traits & table.TraitGroups
	return groups&(groups-1) != 0 || unit.Is(table.EntryPrefixed)
}
