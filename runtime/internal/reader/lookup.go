package reader

import (
	"slices"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// An edge is one meaning of some words of a unit. A reading of the unit is a path of edges from its first word to its last.
type edge struct {
	standing
	from, to   int        // the words
	start, end int        // their place in the source
	word       table.Word // not found for a number
	second     table.Word // if the word is two symbols run together, as kNm is
	powers     [2]int     // of those two

	scope                    table.TypeRef // the type that alone has this meaning
	needsType                bool          // the words mean something else as written
	below, afterStar, isStep bool
	isSplit                  bool
}

// A place is where a unit stands in a quantity.
type place struct {
	inSum   bool // it has neighbours, which can settle what it means
	isLater bool // it is not the first part
	hasPer  bool // a denominator follows, or it is that
}

// joinNameTokens makes one token of those that as written are one name, such as inH2O, fl_oz and °C.
func (r *reader) joinNameTokens(tokens []token) []token {
	const mostTokens = 16
	kept := 0
	for i := 0; i < len(tokens); i, kept = i+1, kept+1 {
		t, last := &tokens[i], i
		for t.kind == wordToken && last-i < mostTokens && !at(tokens, last+1).spaced && chars.HasByte("wnr_.,:", tokens[last+1].kind) {
			last++
		}
		// The name may have an exponent or a full stop after it.
		for end := last; end > i && (end == last || end == last-1 && tokens[last].kind != wordToken); end-- {
			if name := r.source[t.start:tokens[end].end]; isWritten(r.Table.Resolve(name)) {
				*t, i = token{text: name, start: t.start, end: tokens[end].end, kind: wordToken, spaced: t.spaced}, end
			}
		}
		if t != &tokens[kept] {
			tokens[kept] = *t
		}
	}
	return tokens[:kept]
}

// isWritten reports whether a word is a unit as it stands, even one that is refused.
func isWritten(word table.Word) bool {
	return word.Unit.Entry != 0 && (word.Prefix.Entry == 0 || !word.Is(table.EntryAmbiguous) && word.TakesPrefix())
}

// lookUp appends the edges of a unit, in the order of their first words.
func (r *reader) lookUp(edges []edge, tokens []token, words []word, where place) []edge {
	s := search{place: where, isCareless: len(words) > 1 && !r.Type.Exists() && r.isCareless(tokens, words)}
	isReached := [expr.MaxTerms + 1]bool{true}
	for i := range words {
		t, first := &tokens[words[i].token], len(edges)
		switch {
		case !isReached[i]:
		case t.kind == numberToken:
			edges = append(edges, edgeOf(tokens, words, i, i+1))
		case !words[i].mustJoin:
			s.endOfDegree, s.hasFirstWord = 0, false
			if edges = r.lookUpRuns(edges, &s, tokens, words, i, words[i].token); i == 0 && t != &tokens[0] && tokens[0].kind == wordToken {
				edges = r.lookUpRuns(edges, &s, tokens, words, 0, 0)
			}
			// Taken apart, "degrees celsius" would be an angle times a step, and would convert as a step.
			if s.endOfDegree > 0 {
				edges = edges[:first+len(slices.DeleteFunc(edges[first:], func(e edge) bool { return e.to < s.endOfDegree }))]
			}
		}
		for j := first; j < len(edges); j++ {
			isReached[edges[j].to] = true
		}
	}
	return edges
}

// isCareless reports whether the letter case of a compound unit is not to be trusted, as in L/H and Km/H.
func (r *reader) isCareless(tokens []token, words []word) bool {
	// It matters only to a symbol that starts with a capital.
	if !slices.ContainsFunc(words, func(w word) bool { return len(tokens[w.token].text) <= longestHalf && tokens[w.token].text[0] < 'a' }) {
		return false
	}
	var all casing
	for _, w := range words {
		all.add(tokens[w.token].text)
	}
	return all.hasUpper && (!all.hasLower || slices.ContainsFunc(words, func(w word) bool {
		return tokens[w.token].kind == wordToken && !isWritten(r.Table.Resolve(tokens[w.token].text))
	}))
}

func edgeOf(tokens []token, words []word, from, to int) edge {
	first, last := &words[from], &words[to-1]
	return edge{
		standing: standing{rank: perFactor}, from: from, to: to, start: tokens[first.token].start, end: tokens[last.token].end,
		powers: [2]int{limitPower(first.lead * last.power)}, below: first.below, afterStar: first.afterStar, isStep: first.isStep,
	}
}

// lookUpRuns appends the meanings of each run of words that starts at a token, of which word from is the first.
// A run with a keyword in it, such as "parts per million", has to start the unit.
func (r *reader) lookUpRuns(edges []edge, s *search, tokens []token, words []word, from, start int) []edge {
	s.count, s.casing, s.hasKeyword, s.hasDigits = 0, casing{}, false, false
	hasGrammar, inParentheses, isInitials := false, false, true
	for i, to := start, from; i < len(tokens) && s.count < len(s.pieces) && to < len(words); i++ {
		t, next := &tokens[i], at(tokens, i+1)
		switch {
		case t.kind == '(' && !inParentheses:
			inParentheses = true
			continue
		case t.kind == '.' || t.kind == '-' || t.kind == '_' || t.kind == ',':
			continue
		case t.kind != wordToken && (!t.isWhole || t.spaced || tokens[i-1].kind != wordToken):
			return edges
		}
		s.add(t, i > start && (t.spaced || tokens[i-1].kind != wordToken && tokens[i-1].kind != numberToken))
		isInitials = isInitials && len(t.text) == 1 && next.touching('.')
		if i != words[to].token {
			if hasGrammar = hasGrammar || t.kind == wordToken; hasGrammar && start > 0 {
				return edges
			}
			continue
		}
		to++
		s.edge, s.isInitials = edgeOf(tokens, words, from, to), isInitials
		after := i + 1
		if next.touching('.') {
			after++
		}
		switch next = at(tokens, after); {
		case inParentheses && next.kind != ')', hasGrammar && after < len(tokens) && next.kind != '/' && next.keyword != per:
			continue
		case inParentheses:
			s.edge.end = next.end
		case hasGrammar:
			s.edge.start, s.edge.powers[0], s.edge.below, s.edge.isStep = tokens[0].start, 1, false, false
		}
		s.hasGrammar, s.isAlone = hasGrammar, s.edge.isAlone(len(words)) && !s.hasPer
		first := len(edges)
		if edges = r.meanings(edges, s); s.count == 1 && r.Table.Conventions.Declared {
			edges = r.splits(edges, s, len(edges) > first)
		}
		s.hasFirstWord = s.hasFirstWord || len(edges) > first
	}
	return edges
}

func (e *edge) isAlone(words int) bool {
	return e.from == 0 && e.to == words && e.powers[0] == 1 && !e.below && !e.second.Found()
}

// meanings appends all that the words of a search can mean.
func (r *reader) meanings(edges []edge, s *search) []edge {
	first := len(edges)
	s.asWritten, s.isSecondAsWritten = table.Word{}, false
	if s.count == 1 {
		if word := r.Table.Resolve(s.pieces[0].text); isWritten(word) {
			s.asWritten = word
		}
		if s.asWritten.Found() && (!s.hasPluralEnding() || !r.sMeansSeconds(s.asWritten.Unit)) {
			edges = append(edges, s.edge)
			edges[first].word = s.asWritten
		}
	}
	edges = r.tryForms(edges, s, 0, table.Key{})
	// A name is not also a prefix and a unit, unless it is as short as a symbol: DECADES are no decadays.
	isName := len(edges) > first && len(s.pieces[0].text) > 2*longestSymbol && !edges[first].scope.Exists() || s.asWritten.Found()
	// Words with a keyword among them are read one by one, if they can be.
	isPhrase := s.hasGrammar && s.hasFirstWord
	if !isPhrase && (!isName || s.asWritten.HasPrefix()) {
		edges = r.tryPrefixes(edges, s)
	}
	if !isPhrase && s.count > 1 && len(edges) == first && !s.hasDigits {
		edges = r.trySynonymsAndOrders(edges, s)
	}
	// Who writes uM minds the case, and means micromolar.
	for i := first; i < len(edges) && s.isSecondAsWritten && s.hasUpper && !s.startsUpper; i++ {
		if edges[i].rank >= recasedPrefix {
			edges[i].rank |= onlyAHint
		}
	}
	return edges
}

// lookUpWhole appends the meanings of a unit's whole text, which a database may list whatever is in it: lb/in^2, /km.
func (r *reader) lookUpWhole(edges []edge, tokens []token, where place) []edge {
	whole := token{text: r.textOf(tokens)}
	s := search{place: where, isAlone: !where.hasPer, isLiteral: true}
	s.edge = edge{standing: standing{rank: perFactor}, start: tokens[0].start, end: tokens[len(tokens)-1].end, powers: [2]int{1}}
	s.add(&whole, false)
	return r.probe(edges, &s, s.pieces[0].key)
}

func (r *reader) textOf(tokens []token) string {
	if len(tokens) == 0 {
		return ""
	}
	return r.source[tokens[0].start:tokens[len(tokens)-1].end]
}
