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
	edge edge       // what its meanings have in common
	own  table.Word // what it is as written, if it is one word

	isAlone    bool // it is the whole unit
	isLiteral  bool // it is one piece, with its signs and blanks as they stand
	isInitials bool // m.p.h.
	isCareless bool
	hasKeyword bool // a piece is one
	hasGrammar bool // and is used as one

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
	s.hasKeyword = s.hasKeyword || t.keyword != noKeyword
}

// A casing is the letter case of some text.
type casing struct {
	hasLetter, hasLower, hasUpper bool
	startsUpper, hasLaterUpper    bool
}

func (c *casing) add(text string) {
	for _, r := range text {
		r = chars.Usual(r)
		isUpper := chars.Lower(r) != r
		c.startsUpper, c.hasLaterUpper = c.startsUpper || isUpper && !c.hasLetter, c.hasLaterUpper || isUpper && c.hasLetter
		c.hasLetter, c.hasUpper, c.hasLower = true, c.hasUpper || isUpper, c.hasLower || !isUpper && chars.Lower(r-0x20) == r
	}
}

// spell tries each form of piece i and those after it. key is that of the pieces before.
func (r *reader) spell(edges []edge, s *search, i int, key table.Key) []edge {
	if i == s.count {
		return r.probe(edges, s, key)
	}
	written := s.pieces[i]
	edges = r.spellSynonyms(edges, s, i, key)
	singulars := len(edges)
	for _, endings := range &plural.Endings {
		stem, ok := plural.Stem(written.whole, endings.Plural)
		prefixLength := len(written.whole) - len(written.text)
		if !ok || len(stem) <= prefixLength || len(edges) > singulars { // miles are not mils
			break
		}
		stem = stem[prefixLength:]
		s.pieces[i].text, s.pieces[i].ending, s.pieces[i].key = stem, endings.Singular, table.KeyOf(stem).Then(table.KeyOf(endings.Singular))
		s.plurals++
		edges = r.spellSynonyms(edges, s, i, key)
		s.plurals--
	}
	s.pieces[i] = written
	return edges
}

// spellSynonyms tries piece i as it stands, and in a loose search each word that it stands for.
func (r *reader) spellSynonyms(edges []edge, s *search, i int, key table.Key) []edge {
	written, known := s.pieces[i], s.knownWords
	if s.isLoose {
		var buffer [8]table.Meaning
		for _, m := range r.Table.Meanings(buffer[:0], written.key) {
			if m.Use == table.AsSynonym && chars.EqualFold(written.text+written.ending, m.Name()) {
				s.pieces[i].text, s.pieces[i].ending, s.knownWords = m.Synonym(), "", known+1
				edges = r.spell(edges, s, i+1, key.Then(table.KeyOf(m.Synonym())))
			}
		}
		s.pieces[i] = written
	}
	edges = r.spell(edges, s, i+1, key.Then(written.key))
	s.knownWords = known
	return edges
}

// spellPrefixed tries each prefix that the first piece starts with, in any letter case.
func (r *reader) spellPrefixed(edges []edge, s *search) []edge {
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
				edges = r.spell(edges, s, 0, table.Key{})
			}
		}
	}
	s.pieces[0], s.prefix, s.prefixRecased, s.isSwapped, s.isApart = written, table.Ref{}, false, false, false
	return edges
}

// spellLoosely tries synonyms, and lets the last words go first, as in "gal (U.S.)". But 10 feet square are not 10 square feet.
func (r *reader) spellLoosely(edges []edge, s *search) []edge {
	written := s.pieces
	s.isLoose, s.pieces[0].afterBreak = true, true
	for range s.count {
		if s.pieces[0].afterBreak {
			edges = r.spell(edges, s, 0, table.Key{})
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
	var buffer [8]table.Meaning
	meanings := r.Table.Meanings(buffer[:0], key)
	for i := range meanings {
		if like := s.compare(meanings[i].Name()); like.ok && meanings[i].Use != table.AsSynonym {
			if e := s.edge; r.grade(&e, s, &meanings[i], like) {
				edges = append(edges, e)
			}
		}
	}
	return edges
}

// A likeness is how a name differs from the pieces of a search.
type likeness struct {
	ok       bool
	recased  bool
	isRaised bool // it has a capital where they have a small letter
	isFused  bool // it has no separator where they have one
}

func (s *search) compare(name string) (like likeness) {
	if s.isLiteral {
		// Each side of a / has a letter case of its own, which is found word by word.
		rest, recased, found := chars.CutFold(s.pieces[0].text, name)
		return likeness{ok: found && rest == "" && !(recased && chars.IndexByte(name, '/') > 0), recased: recased}
	}
	letters, longest, isSqueezed := 0, 0, false
	for i := range s.count {
		p, before := &s.pieces[i], letters
		hasBreak := p.afterBreak
		for _, text := range [...]string{p.text, p.ending} {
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
				if name == "" || chars.Lower(want) != chars.Lower(have) {
					return likeness{}
				}
				like.recased, like.isRaised = like.recased || want != have, like.isRaised || chars.Lower(want) == have && want != have
				like.isFused, isSqueezed = like.isFused || letters > 0 && hasBreak && !wantsBreak, isSqueezed || wantsBreak && !hasBreak
				name, hasBreak, letters = rest, false, letters+1
			}
		}
		longest = max(longest, letters-before)
	}
	// Symbols side by side are a product: "m s" is not ms. Nor is KJ the constant K_J.
	isSpelledOut := longest > longestSymbol || s.isInitials || s.knownWords > 0
	like.ok = name == "" && (isSpelledOut || !like.isFused && !s.isLoose) && (!isSqueezed || letters > 2*longestSymbol+1 || s.count > 1 && isSpelledOut)
	return like
}

const longestSymbol = 2

// hasPluralEnding reports whether the one word of a search is the plural of its own meaning.
func (s *search) hasPluralEnding() bool { return !chars.HasSuffix(s.pieces[0].text, s.own.Unit.Name()) }

// takesSecond reports whether an s after a unit is a second, and no plural. It is if the
// unit is a symbol such as W or Pa, and the two make a quantity that has a name.
func (r *reader) takesSecond(unit table.Ref) bool {
	name := unit.Name()
	if r.Table.Conventions.Second == 0 || len(name) > longestSymbol || name[0]|0x20 == name[0] || unit.Is(notLinear) || !unit.Size().IsOne() {
		return false
	}
	dim, second := unit.Dimension(), r.second().Dimension()
	return dim.Multiply(second.Terms(), 1) == nil && len(dim.Terms()) > 0 && r.Table.HasNameFor(&dim)
}

const notLinear = table.EntryFunction | table.EntryAmbiguous
