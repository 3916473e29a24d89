package infer

import (
	"go/types"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A NamedUnit is a unit that a name ends in.
type NamedUnit struct {
	Name string // all of it: AltitudeFt
	Text string // the ending, as the table reads it: ft
	Of   *Type
	Size float64 // 0 for a scale

	Likely      bool // it is no mere possibility, as megaseconds are for timeoutMs
	isDisplayed bool
}

// IsEnglish reports whether a word is far more often plain English than a unit, whatever a table says.
func IsEnglish(word string) bool {
	return slices.Contains([]string{"a", "are", "as", "at", "in", "min", "point", "points", "second", "section"}, word)
}

// linkWords make what follows them something other than the unit of the number: stepsPerMeter, timeOfDay.
var linkWords = []string{"per", "to", "of", "by", "each", "from"}

// UnitsNamed returns the units of a dimension that some names may end in, by the table of
// a package. A name gives several where its letter case cannot tell: mW and MW for powerMW.
func (p *Package) UnitsNamed(names []string, pkg *types.Package, dim Dimension) (all []NamedUnit) {
	for _, name := range names {
		key := ending{name, pkg, dim.String()}
		found, seen := p.endings[key]
		if !seen {
			found = p.unitsEnding(name, pkg, dim)
			p.endings[key] = found
		}
		all = append(all, found...)
	}
	return all
}

// An ending is a question that UnitsNamed has answered.
type ending struct {
	name string
	pkg  *types.Package
	dim  string
}

// unitsEnding takes the longest run of words at the end of a name that is a unit.
func (p *Package) unitsEnding(name string, pkg *types.Package, dim Dimension) []NamedUnit {
	words := splitWords(name)
	for start := range words {
		found := p.meanings(words[start:], pkg, dim)
		if len(found) == 0 {
			continue
		}
		// The first unit in secondsInDay is the number's, and is not at the end.
		isQualified := slices.ContainsFunc(words[:start], func(word string) bool {
			word = strings.ToLower(word)
			return slices.Contains(linkWords, word) || len(word) > 1 && !IsEnglish(word) && slices.ContainsFunc(p.meanings([]string{word}, pkg, dim), func(u NamedUnit) bool { return u.isDisplayed })
		})
		if isQualified || IsEnglish(strings.ToLower(strings.Join(words[start:], " "))) {
			return nil
		}
		for i, u := range found {
			found[i].Name, found[i].Likely = name, !isBeaten(u, found) && p.isLikely(u, words[start:], start == 0)
		}
		return found
	}
	return nil
}

// meanings reads words as a unit, in each letter case that a Go name may have hidden.
func (p *Package) meanings(words []string, pkg *types.Package, dim Dimension) (found []NamedUnit) {
	for q, row := range p.RowsOf(pkg, dim) {
		var shown []string
		for _, text := range spellings(words) {
			if row.CheckUnit(text) != nil {
				continue
			}
			u := NamedUnit{Text: text, Of: q}
			if size, isLinear := row.Size(text); isLinear {
				u.Size = size
			}
			if shown == nil {
				shown = row.Displayed()
			}
			u.isDisplayed = slices.ContainsFunc(shown, func(name string) bool { return p.SameScale(q, name, text) })
			found = append(found, u)
		}
	}
	return found
}

// isBeaten reports whether u differs only by a prefix from a meaning that its type is shown in, as Ms does from ms.
func isBeaten(u NamedUnit, all []NamedUnit) bool {
	return !u.isDisplayed && slices.ContainsFunc(all, func(other NamedUnit) bool {
		return other.isDisplayed && Near(math.Pow(10, math.Round(math.Log10(u.Size/other.Size))), u.Size/other.Size)
	})
}

func spellings(words []string) (texts []string) {
	for _, text := range slices.Compact([]string{strings.Join(words, ""), strings.Join(words, " ")}) {
		first, size := utf8.DecodeRuneInString(text)
		for _, rest := range [...]string{strings.ToLower(text[size:]), text[size:], strings.ToUpper(text[size:])} {
			for _, spelling := range [...]string{string(unicode.ToLower(first)) + rest, string(unicode.ToUpper(first)) + rest} {
				if !slices.Contains(texts, spelling) {
					texts = append(texts, spelling)
				}
			}
		}
	}
	return texts
}

// isLikely reports whether an ending that can be read as u was written to mean it.
func (p *Package) isLikely(u NamedUnit, words []string, isWholeName bool) bool {
	text := strings.Join(words, "")
	switch letters := utf8.RuneCountInString(text); {
	case letters == 1:
		return u.isDisplayed && !isWholeName
	case letters == 2 && isWholeName:
		return u.isDisplayed
	case u.Size == 0 || len(words) > 1 || len(u.Of.Dim) == 0 && u.Size < 1:
		return true
	}
	row, _ := p.RowOfType(u.Of)
	if slices.ContainsFunc(row.Displayed(), func(name string) bool { return strings.EqualFold(name, text) }) {
		return true
	}
	constants := p.Types.Constants(u.Of.Origin.Pkg(), u.Of.Dim)
	first := slices.IndexFunc(constants, func(c Constant) bool { return Near(c.Size, u.Size) })
	if first < 0 {
		return u.isDisplayed // nobody counts teraseconds in startTs
	}
	// A number is named in the plural or by a symbol. A short singular, as in leftFoot or
	// pistonRod, is an ordinary word, unless the unit is technical enough to take a prefix.
	lower := strings.ToLower(text)
	isSingular := strings.EqualFold(constants[first].Name(), text) || !u.isDisplayed && len(text) > 3 &&
		slices.ContainsFunc(constants, func(c Constant) bool { return strings.EqualFold(c.Name(), text) })
	return !isSingular || strings.HasSuffix(lower, "s") || u.isDisplayed && len(text) > 5 || !strings.ContainsAny(lower, "aeiou") ||
		slices.ContainsFunc(constants, func(c Constant) bool { return strings.HasSuffix(c.Name(), lower) })
}

// splitWords takes a name apart at underscores, hyphens and capitals: energyKWh is energy, K and Wh.
func splitWords(name string) (words []string) {
	for part := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == '_' || r == '-' }) {
		letters, start := []rune(part), 0
		for i := 1; i < len(letters); i++ {
			if unicode.IsUpper(letters[i]) && (!unicode.IsUpper(letters[i-1]) || i+1 < len(letters) && unicode.IsLower(letters[i+1])) {
				words, start = append(words, string(letters[start:i])), i
			}
		}
		words = append(words, string(letters[start:]))
	}
	return words
}
