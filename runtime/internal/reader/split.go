package reader

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// longestHalf is the length in bytes of the longest symbol that is looked for in a run of letters.
const longestHalf = 3

// splits appends the ways in which one word could be symbols run together: sqm, kmps, kNm, and the ms of ms-1.
func (r *reader) splits(edges []edge, s *search, hasMeaning bool) []edge {
	text, e := s.pieces[0].text, s.edge
	isPlural := s.asWritten.Found() && s.hasPluralEnding() && !s.asWritten.Is(table.EntryDerived)
	divides := e.powers[0] < 0 || e.below && r.Type.Exists()
	if s.asWritten.Found() && !s.asWritten.HasPrefix() && !isPlural {
		return edges
	}
	e.isSplit, e.rank = true, e.rank+reworded+perFactor
	if !hasMeaning || isPlural {
		edges = r.abbreviations(edges, text, e)
	}
	// A prefix that the unit does not take is refused, and not read as one more symbol.
	isWord := s.asWritten.Found() || hasMeaning && (len(text) > longestHalf || !s.hasLower)
	if len(text) > 2*longestHalf || isWord && !isPlural && !divides || !s.asWritten.Found() && r.Table.Resolve(text).Unit.Entry != 0 {
		return edges
	}
	for cut := max(1, len(text)-longestHalf); cut < len(text) && cut <= longestHalf; cut++ {
		if e.word = r.Table.Resolve(text[:cut]); isMetric(e.word) && text[:cut] != text[cut:] {
			if e.second = r.Table.Resolve(text[cut:]); isMetric(e.second) || divides && isBaseQuantity(e.second) {
				e.powers = [2]int{1, s.edge.powers[0]}
				edges = append(edges, e)
			}
		}
	}
	return edges
}

// abbreviations appends the meanings of a word that has sq, cu, or a p for "per" in it.
func (r *reader) abbreviations(edges []edge, text string, common edge) []edge {
	if len(text) > len("sq")+2*longestHalf {
		return edges
	}
	if lead := keywordOf(text[:min(len(text), len("sq"))]); len(text) > len("sq") && (lead == square || lead == cubic) {
		e := common
		if e.word, e.powers[0] = r.baseQuantity(&e, text[len("sq"):]), e.powers[0]*leadPower(lead); e.word.Found() {
			edges = append(edges, e)
		}
	}
	for cut := max(1, len(text)-1-longestHalf); cut < len(text)-1 && cut <= longestHalf; cut++ {
		if e := common; text[cut]|0x20 == 'p' {
			e.word, e.second, e.powers[1] = r.baseQuantity(&e, text[:cut]), r.baseQuantity(&e, text[cut+1:]), -e.powers[0]
			if e.word.Found() && e.second.Found() && e.word.Unit.Dimension() != e.second.Unit.Dimension() {
				edges = append(edges, e)
			}
		}
	}
	return edges
}

// baseQuantity returns the one best meaning of text that passes isBaseQuantity, and adds its rank to e's.
func (r *reader) baseQuantity(e *edge, text string) (best table.Word) {
	s := search{isCareless: true}
	s.add(&token{text: text}, false)
	var buffer [4]edge
	least := onlyAHint
	for _, half := range r.meanings(buffer[:0], &s) {
		if isBaseQuantity(half.word) && !half.scope.Exists() && half.rank <= least {
			if best = half.word; half.rank == least || half.needsRange {
				best = table.Word{}
			}
			least = half.rank
		}
	}
	e.rank += least
	return best
}

// isBaseQuantity reports whether a word is a unit of one primitive, such as a length or a
// volume. That keeps the speed of light out of cpm.
func isBaseQuantity(word table.Word) bool {
	if !word.IsUnit() || word.Is(notLinear) {
		return false
	}
	dim := word.Unit.Dimension()
	return len(dim.Terms()) == 1 && !expr.Conforms(dim.Terms(), nil)
}

// isMetric reports whether a word is a unit that takes several groups of prefixes, as metric symbols do, and is no angle.
func isMetric(word table.Word) bool {
	if !word.IsUnit() || word.Is(notLinear) {
		return false
	}
	groups, dim := word.Unit.Unit().Traits&table.TraitGroups, word.Unit.Dimension()
	return (groups&(groups-1) != 0 || word.HasPrefix()) && !expr.Conforms(dim.Terms(), nil)
}
