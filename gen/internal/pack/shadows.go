package pack

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// shadows finds the names that a subset must mark as left out. Without its mark, min
// would be read as a milli-inch, NM as a nanometer, and "pound force" as a product.
//
// People's text is read in any letter case and with its words joined or taken apart. So a
// name is marked if, in lower case and perhaps with a prefix, it can be put together from
// what the subset has.
type shadows struct {
	pieces   map[string]bool // false for what only starts a piece; nil if there are too many to list
	prefixes []string
	isExact  bool // text is one name as it is written, as for a table of names
}

// grammarWords are those that the runtime reads beside a database's own.
var grammarWords = []string{"per", "p", "square", "sq", "squared", "cubic", "cu", "cubed", "inverse", "reciprocal", "delta", "δ", "tothe", "fourth"}

func newShadows(m *model.Model, isExact bool) *shadows {
	if !m.IsSubset() {
		return nil
	}
	s := &shadows{prefixes: []string{""}, isExact: isExact}
	var kept []string
	for _, entry := range m.DB.Entries {
		if entry.Kind == read.Prefix {
			s.prefixes = append(s.prefixes, s.key(entry.Name.Value))
		} else if m.Keeps(entry) {
			kept = append(kept, entry.Name.Value)
		}
	}
	spellings := slices.Concat(m.Aliases, m.Within)
	spellings = slices.DeleteFunc(spellings, func(s model.Spelling) bool { return len(s.Uses) == 0 || !m.Keeps(s.Uses[len(s.Uses)-1]) })
	for _, t := range m.Types {
		spellings = append(spellings, t.AllSpellings()...)
	}
	for _, spelling := range spellings {
		kept = append(kept, spelling.Text)
	}
	// Words may come in another order, so beside celsius_degree, degree_celsius needs its mark.
	for _, name := range slices.Clone(kept) {
		if !isExact && strings.Contains(name, "_") {
			kept = append(kept, strings.FieldsFunc(name, func(r rune) bool { return r == '_' })...)
		}
	}
	const mostWork = 2_000_000
	if len(s.prefixes)*len(m.DB.Entries) > mostWork {
		return s
	}
	s.pieces = map[string]bool{}
	for _, name := range kept {
		for _, form := range append(expr.Plurals(s.key(name)), s.key(name)) {
			for _, prefix := range s.prefixes {
				s.add(prefix + form)
			}
		}
	}
	for _, word := range slices.Concat(grammarWords, s.prefixes) {
		// The symbol of a prefix is not read on its own.
		if len(word) > 2 || slices.Contains(grammarWords, word) {
			s.add(word)
		}
	}
	for _, synonym := range m.Synonyms {
		if s.composes(s.key(synonym.Word)) {
			s.add(s.key(synonym.For))
		}
	}
	return s
}

// add notes a piece and its beginnings, so that a search can stop at text which starts none.
func (s *shadows) add(piece string) {
	s.pieces[piece] = true
	for end := len(piece) - 1; end > 0; end-- {
		if _, noted := s.pieces[piece[:end]]; noted {
			break
		}
		s.pieces[piece[:end]] = false
	}
}

var looseReplacer = strings.NewReplacer("_", "", "\u2126", "ω")

// key returns name without what a reader overlooks.
func (s *shadows) key(name string) string {
	if s.isExact {
		return name
	}
	return looseReplacer.Replace(strings.ToLower(name))
}

func (s *shadows) couldBeMisread(name string) bool {
	if s == nil {
		return false
	}
	name = s.key(name)
	return s.pieces == nil || slices.ContainsFunc(s.prefixes, func(prefix string) bool {
		text := prefix + name
		return s.composes(text) || slices.ContainsFunc(expr.Plurals(text), s.composes)
	})
}

// composes reports whether text is a run of pieces, each perhaps with an exponent.
func (s *shadows) composes(text string) bool {
	if s.isExact {
		return s.pieces[text]
	}
	reached := make([]bool, len(text)+1)
	reached[0] = true
	for start := range text {
		for end := start + 1; reached[start] && end <= len(text); end++ {
			isPiece, startsOne := s.pieces[text[start:end]]
			if !startsOne {
				break
			}
			for last := end; isPiece; last++ {
				reached[last] = true
				isPiece = last < len(text) && '0' <= text[last] && text[last] <= '9'
			}
		}
	}
	return reached[len(text)]
}
