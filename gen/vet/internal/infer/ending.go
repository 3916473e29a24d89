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
func (p *Package) unitsEnding(name string, pkg *types.Package, dim Dimension) (all []NamedUnit) {
	words := splitWords(name)
	for start := range words {
		found := p.meanings(words[start:], pkg, dim)
		if len(found) == 0 {
			continue
		}
		if p.qualifies(words[:start], pkg, dim) || IsEnglish(strings.ToLower(strings.Join(words[start:], " "))) {
			break
		}
		for _, u := range found {
			u.Name, u.Likely = name, !isBeaten(u, found) && !isSymbol(words, start) && p.isLikely(u, words[start:], start == 0)
			all = append(all, u)
		}
		// A first letter may be a prefix or a name of its own: hPa, but aRad.
		if start > 0 || len(words[0]) > 1 || slices.ContainsFunc(found, func(u NamedUnit) bool { return u.isDisplayed && u.Text == name }) {
			break
		}
	}
	return all
}

// qualifies reports whether the words before a unit make it something other than the
// number's own, as they do in costPerKm and secondsInDay.
func (p *Package) qualifies(words []string, pkg *types.Package, dim Dimension) bool {
	return slices.ContainsFunc(words, func(word string) bool {
		word = strings.ToLower(word)
		return slices.Contains(linkWords, word) ||
			len(word) > 1 && !IsEnglish(word) && slices.ContainsFunc(p.meanings([]string{word}, pkg, dim), func(u NamedUnit) bool { return u.isDisplayed })
	})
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
			if i := slices.IndexFunc(shown, func(name string) bool { return p.SameScale(q, name, text) }); i >= 0 {
				if u.isDisplayed = true; strings.EqualFold(strings.TrimPrefix(shown[i], "°"), text) {
					u.Text = shown[i]
				}
			}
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

// spellings returns the texts that words may stand for, the likeliest first.
func spellings(words []string) (texts []string) {
	for _, text := range slices.Compact([]string{strings.Join(words, ""), strings.Join(words, " ")}) {
		first, size := utf8.DecodeRuneInString(text)
		rests := []string{text[size:], strings.ToLower(text[size:]), strings.ToUpper(text[size:])}
		if rests[0] == rests[2] {
			rests = rests[1:]
		}
		for _, rest := range rests {
			for _, spelling := range [...]string{string(unicode.ToLower(first)) + rest, string(unicode.ToUpper(first)) + rest} {
				if !slices.Contains(texts, spelling) {
					texts = append(texts, spelling)
				}
			}
		}
	}
	return texts
}

// isSymbol reports whether the ending at start is a letter that stands for a quantity: any
// after delta, and T, which is a time or a temperature far more often than tonnes or teslas.
func isSymbol(words []string, start int) bool {
	last := len(words) - 1
	return start == last && words[last] == "T" || last > 0 && len(words[last]) == 1 && strings.EqualFold(words[last-1], "delta")
}

// isLikely reports whether an ending that can be read as u was written to mean it.
func (p *Package) isLikely(u NamedUnit, words []string, isWholeName bool) bool {
	text := strings.ToLower(strings.Join(words, ""))
	switch letters := utf8.RuneCountInString(text); {
	case letters == 1:
		return u.isDisplayed && !isWholeName
	case letters == 2 && isWholeName:
		return u.isDisplayed
	case len(u.Of.Dim) == 0:
		return u.Size < 1 // a part, as a percent is, and no number such as a dozen
	case u.Size == 0 || len(words) > 2:
		return true
	case isWholeName && len(words) == 1 && strings.ContainsAny(text, "aeiou"):
		return u.isDisplayed // links and chains are things, far more often than units
	}
	constants := p.Types.Constants(u.Of.Origin.Pkg(), u.Of.Dim)
	own := slices.IndexFunc(constants, func(c Constant) bool { return Near(c.Size, u.Size) })
	if own < 0 {
		return u.isDisplayed // nobody counts teraseconds in startTs
	}
	// A number is named in the plural or by a symbol. A short singular, as in leftFoot or
	// pistonRod, is an ordinary word, unless the unit is technical enough to take a prefix.
	row, _ := p.RowOfType(u.Of)
	switch {
	case len(words) > 1 || strings.HasSuffix(text, "s") || !strings.ContainsAny(text, "aeiou"),
		slices.ContainsFunc(constants, func(c Constant) bool { return isPrefixed(c, text, u.Size) }):
		return true
	case strings.EqualFold(constants[own].Name(), text):
		return u.isDisplayed && (len(text) > 5 || slices.Contains(row.Displayed(), u.Text))
	}
	return u.isDisplayed || len(text) <= 3 || len(text) == 4 && row.CheckUnit(text[1:]) == nil // as mbar is
}

// isPrefixed reports whether a constant is a multiple of a unit, and named for it, as Millibar is.
func isPrefixed(c Constant, unit string, size float64) bool {
	return strings.HasSuffix(c.Name(), unit) && !Near(c.Size, size)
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
