package reader

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/plural"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A search is a run of words that is being looked up in the index. The functions of this
// file go through the names that it could be: with a prefix, as a plural, with synonyms, in another order.
type search struct {
	pieces [8]piece
	count  int
	casing
	place
	edge      edge       // what its meanings have in common
	asWritten table.Word // its meaning by the format's rule, if it is one word

	isAlone      bool // it is the whole unit
	isLiteral    bool // it is one piece, with its signs and blanks as they stand
	isInitials   bool // m.p.h.
	isCareless   bool
	hasFirstWord bool // its first word, or its first few, have a meaning
	hasDigits    bool
	hasKeyword   bool // a piece is one
	hasGrammar   bool // and is used as one

	// The name that is being tried.
	prefix        table.Ref
	prefixRecased bool
	isSwapped     bool // the letters as written are another prefix, as M is for m
	isApart       bool // the prefix is a word by itself
	isLoose       bool // synonyms count
	isReordered   bool
	plurals       int
	knownWords    int // pieces that have synonyms, and so are words however short they are

	// What has been noticed.
	isSecondAsWritten bool
	endOfDegree       int // the words up to this one name a degree

	buffer [12]table.Meaning
}

// A piece is a word of a search, or what stands for it.
type piece struct {
	whole        string // as written, with any prefix
	text, ending string
	key          table.Key
	afterBreak   bool // a separator comes before it
}

func (s *search) add(t *token, afterBreak bool) {
	s.pieces[s.count] = piece{whole: t.text, text: t.text, key: table.KeyOf(t.text), afterBreak: afterBreak}
	s.count++
	s.casing.add(t.text)
	s.hasKeyword, s.hasDigits = s.hasKeyword || t.keyword != noKeyword, s.hasDigits || t.kind == numberToken
}

// A casing is the letter case of some text.
type casing struct {
	hasLetter, hasLower, hasUpper bool
	startsUpper, hasLaterUpper    bool
}

func (c *casing) add(text string) {
	for _, r := range text {
		if 'a' <= r && r <= 'z' {
			c.hasLetter, c.hasLower = true, true
			continue
		}
		r = chars.Usual(r)
		isUpper := chars.Lower(r) != r
		c.startsUpper, c.hasLaterUpper = c.startsUpper || isUpper && !c.hasLetter, c.hasLaterUpper || isUpper && c.hasLetter
		c.hasLetter, c.hasUpper, c.hasLower = true, c.hasUpper || isUpper, c.hasLower || !isUpper && chars.Lower(r-0x20) == r
	}
}

// tryForms tries each form of piece i and of those after it: as written, and as the singular of a plural.
// In a loose search it also tries the words that those stand for. key is that of the pieces before.
func (r *reader) tryForms(edges []edge, s *search, i int, key table.Key) []edge {
	if i == s.count {
		return r.probe(edges, s, key)
	}
	p, written, plurals, known := &s.pieces[i], s.pieces[i], s.plurals, s.knownWords
	for form, found := 0, 0; ; form++ {
		if s.isLoose {
			singular := *p
			var buffer [2]string
			for _, synonym := range r.synonyms(buffer[:0], s, p) {
				p.text, p.ending, s.knownWords = synonym, "", known+1
				edges = r.tryForms(edges, s, i+1, key.Then(table.KeyOf(synonym)))
			}
			*p = singular
		}
		if edges = r.tryForms(edges, s, i+1, key.Then(p.key)); form == 0 {
			found = len(edges)
		}
		// The first ending that gives a name is the one: miles are not mils.
		if len(edges) > found || form == len(plural.Endings) || !p.cutEnding(&written, form) {
			break
		}
		s.plurals = plurals + 1
	}
	*p, s.plurals, s.knownWords = written, plurals, known
	return edges
}

// cutEnding sets p to the singular of a piece, if that has the given one of the endings of a plural.
func (p *piece) cutEnding(written *piece, form int) bool {
	endings, prefixLength := &plural.Endings[form], len(written.whole)-len(written.text)
	stem, ok := plural.Stem(written.whole, endings.Plural)
	if ok = ok && len(stem) > prefixLength; ok {
		p.text, p.ending, p.key = stem[prefixLength:], endings.Singular, table.KeyOf(stem[prefixLength:]).Then(table.KeyOf(endings.Singular))
	}
	return ok
}

// synonyms appends the words that a piece stands for.
func (r *reader) synonyms(words []string, s *search, p *piece) []string {
	meanings := r.Table.Meanings(s.buffer[:0], p.key)
	for i := range meanings {
		if m := &meanings[i]; m.Use == table.AsSynonym && chars.EqualFold(p.text+p.ending, m.Name()) {
			words = append(words, m.Synonym())
		}
	}
	return words
}

// tryPrefixes tries each prefix that the first piece starts with, in any letter case.
func (r *reader) tryPrefixes(edges []edge, s *search) []edge {
	written := s.pieces[0]
	first, _ := chars.Next(written.text)
	initials := [...]byte{byte(first) | 0x20, byte(first) &^ 0x20}
	if first >= utf8.RuneSelf || !chars.IsLetter(byte(first)) {
		initials = [...]byte{written.text[0], "μ"[0]}
	}
	for layer := r.Table; layer != nil; layer = layer.Base() {
		for i, initial := range initials {
			for _, entry := range layer.PrefixesFrom(initial) {
				s.prefix = table.Ref{Table: layer, Entry: entry}
				name := s.prefix.Name()
				if len(name) > 1 && len(written.text) > 1 && name[1]|written.text[1] < utf8.RuneSelf && name[1]|0x20 != written.text[1]|0x20 {
					continue // most fail here, which is quicker
				}
				rest, recased, found := chars.CutFold(written.text, name)
				if !found || i > 0 && initial == initials[0] || layer != r.Table && r.Table.PrefixOf(name) != s.prefix {
					continue
				}
				letters := written.text[:len(written.text)-len(rest)]
				// A prefix may stand apart, as in "kilo ohms", unless it is a unit too: "m s" is no millisecond.
				if s.isApart = rest == ""; s.isApart && (s.count == 1 || r.Table.Find(letters).Entry != 0) {
					continue
				}
				s.prefixRecased, s.isSwapped = recased, recased && r.Table.PrefixOf(letters).Name() == letters
				s.pieces[0].text, s.pieces[0].key = rest, table.KeyOf(rest)
				edges = r.tryForms(edges, s, 0, table.Key{})
			}
		}
	}
	s.pieces[0], s.prefix, s.prefixRecased, s.isSwapped, s.isApart = written, table.Ref{}, false, false, false
	return edges
}

// trySynonymsAndOrders tries synonyms, and lets the last words go first, as in "gal (U.S.)". But 10 feet square are not 10 square feet.
func (r *reader) trySynonymsAndOrders(edges []edge, s *search) []edge {
	written := s.pieces
	s.isLoose, s.pieces[0].afterBreak = true, true
	for range s.count {
		if s.pieces[0].afterBreak {
			edges = r.tryForms(edges, s, 0, table.Key{})
		}
		if s.isReordered = true; s.hasKeyword {
			break
		}
		first := s.pieces[0]
		copy(s.pieces[:], s.pieces[1:s.count])
		s.pieces[s.count-1] = first
	}
	s.pieces, s.isLoose, s.isReordered = written, false, false
	return edges
}

// probe appends the meanings of the name that is being tried.
func (r *reader) probe(edges []edge, s *search, key table.Key) []edge {
	meanings := r.Table.Meanings(s.buffer[:0], key)
	for i := range meanings {
		m := &meanings[i]
		if !r.applies(s, m) {
			continue
		}
		if like := s.compare(m.Name()); like.is(isAlike) {
			if edges = append(edges, s.edge); !r.grade(&edges[len(edges)-1], s, m, like) || isRedundant(edges) {
				edges = edges[:len(edges)-1]
			}
		}
	}
	return edges
}

// isRedundant reports whether the last edge only repeats an earlier one, as btu does Btu.
func isRedundant(edges []edge) bool {
	e := &edges[len(edges)-1]
	for i := len(edges) - 2; i >= 0 && edges[i].from == e.from && edges[i].to == e.to; i-- {
		const meaning = 1<<32 - 1 // all of an entry but its name
		if known := &edges[i]; known.word.Prefix == e.word.Prefix && known.word.Unit.Table == e.word.Unit.Table && known.scope == e.scope &&
			(known.word.Unit.Entry^e.word.Unit.Entry)&meaning == 0 && known.rank <= e.rank && known.needsRange == e.needsRange {
			return true
		}
	}
	return false
}

// A likeness is how a name differs from the pieces of a search.
type likeness uint8

const (
	isAlike          likeness = 1 << iota // it differs in nothing but what follows
	otherCase                             // of some letter
	gainsCapital                          // it has a capital where they have a small letter
	extraSeparator                        // it has no separator where they have one
	missingSeparator                      // it has a separator where they have none
)

func (l likeness) is(flags likeness) bool { return l&flags != 0 }

func (s *search) compare(name string) likeness {
	if s.isLiteral {
		// Each side of a / has a letter case of its own, which is found word by word.
		switch rest, recased, found := chars.CutFold(s.pieces[0].text, name); {
		case !found || rest != "" || recased && chars.IndexByte(name, '/') > 0:
			return 0
		case recased:
			return isAlike | otherCase
		}
		return isAlike
	}
	like, letters, longest := isAlike, 0, 0
	for i := range s.count {
		p, before := &s.pieces[i], letters
		hasBreak := p.afterBreak
		for text, next := p.text, p.ending; text != ""; text, next = next, "" {
			for _, have := range text {
				if have = chars.Usual(have); table.IsSeparator(have) {
					hasBreak = true
					continue
				}
				want, rest := chars.Next(name)
				wantsBreak := table.IsSeparator(want)
				for table.IsSeparator(want) {
					want, rest = chars.Next(rest)
				}
				switch {
				case want == have && name != "":
				case chars.Lower(want) == have:
					like |= otherCase | gainsCapital
				case chars.Lower(have) == want:
					like |= otherCase
				default:
					return 0
				}
				if hasBreak && !wantsBreak && letters > 0 {
					like |= extraSeparator
				} else if wantsBreak && !hasBreak {
					like |= missingSeparator
				}
				name, hasBreak, letters = rest, false, letters+1
			}
		}
		longest = max(longest, letters-before)
	}
	// Symbols side by side are a product: "m s" is not ms. Nor is KJ the constant K_J.
	isSpelledOut := longest > longestSymbol || s.isInitials || s.knownWords > 0
	if name != "" || !isSpelledOut && (like.is(extraSeparator) || s.isLoose) || like.is(missingSeparator) && letters <= 2*longestSymbol+1 && (s.count == 1 || !isSpelledOut) {
		return 0
	}
	return like
}

const longestSymbol = 2

// hasPluralEnding reports whether the one word of a search is the plural of its own meaning.
func (s *search) hasPluralEnding() bool {
	return !chars.HasSuffix(s.pieces[0].text, s.asWritten.Unit.Name())
}

// sMeansSeconds reports whether an s after a unit is a second, and no plural. It is after a symbol such as W or Pa.
func (r *reader) sMeansSeconds(unit table.Ref) bool {
	name := unit.Name()
	return r.Table.Conventions.Second != 0 && len(name) <= longestSymbol && name[0]|0x20 != name[0] && !unit.Is(notLinear) && unit.Size().IsOne()
}

const notLinear = table.EntryFunction | table.EntryAmbiguous
