package rules

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A label is up to four words after a number, before any punctuation.
var labelPattern = regexp.MustCompile(`^[ \x{A0}\x{202F}]?((?:[^\s,;:!?()\[\]{}<>="|%.]+|%%)(?: [^\s,;:!?()\[\]{}<>="|%.]+){0,3})`)

// labels reports a number that is printed before a unit that it is not in: Printf("%.1f °C", t).
func labels(p *pass) {
	for _, out := range p.Prints {
		x, writesUnit := out.X, out.WritesUnit()
		match := labelPattern.FindStringSubmatch(out.After)
		if match == nil || !strings.ContainsRune("vsdeEfFgG", out.Letter()) || writesUnit && strings.Contains(out.Verb, ".") {
			continue
		}
		if n := p.Types.CountOf(p.typeOf(x)); n != nil && !strings.ContainsRune("vs", out.Letter()) {
			x.Value = n.Value()
		}
		number, ok := printedNumber(p, x)
		if !ok {
			continue
		}
		words := strings.Fields(strings.ReplaceAll(match[1], "%%", "%"))
		label, isRight, otherDimension := number.judge(words)
		// The rest of a label such as km/day may be what the number was worked out for.
		if above, _, isQuotient := strings.Cut(words[0], "/"); isQuotient && otherDimension {
			_, isRight, _ = number.judge([]string{above})
		}
		goesOn := len(words) > 1 || strings.HasPrefix(out.After[len(match[0]):], " ")
		switch {
		case label == "" || goesOn && number.isProse(words[0]):
		case writesUnit && !otherDimension:
			p.report(x, "print", fmt.Sprintf("%s writes %s with a unit of its own, before the label %q; use FormatIn", out.Verb, p.source(x.Node), label))
		case !writesUnit && !isRight:
			p.report(x, "print", fmt.Sprintf("%s prints %s in %s, but is labelled %q", out.Verb, p.source(x.Node), number.text, label))
		}
	}
}

// A printed is what a number that is printed counts.
type printed struct {
	*pass
	kinds []*infer.Type // of its dimension, and in a table
	size  float64
	scale string // in place of a size
	text  string
}

func printedNumber(p *pass, x infer.Operand) (n printed, ok bool) {
	n, dim := printed{pass: p}, x.Counted()
	switch {
	case x.Reading != nil:
		_, ok := p.RowOfType(x.Reading.Of)
		return printed{pass: p, kinds: []*infer.Type{x.Reading.Of}, scale: x.Reading.Scale, text: x.Reading.Text}, ok
	case !x.Known || x.Pkg == nil || x.Loose || len(dim) == 0 && (x.Static == nil || len(x.Static.Dim) > 0):
		return n, false
	case x.IsUntouchedCount():
		n.size, n.text = x.Count.Out.Size, x.Count.Out.Text
	case x.Count == nil && (x.Factor == 1 || x.Constant):
		n.size, n.text = 1, dim.String()
	default:
		return n, false
	}
	isPoint := x.Count == nil && x.IsPoint()
	for _, q := range append(p.Types.In(x.Pkg), x.Static) {
		if q == nil || !q.Dim.Equal(dim) || (q.Role == infer.RolePoint) != isPoint {
			continue
		}
		if _, ok := p.RowOfType(q); ok {
			n.kinds = append(n.kinds, q)
		}
	}
	return n, len(n.kinds) > 0
}

// judge finds the label that words start with, which is "" if they are no unit.
func (n printed) judge(words []string) (label string, isRight, otherDimension bool) {
	for end := len(words); end > 0; end-- {
		text := strings.Join(words[:end], " ")
		for _, q := range n.kinds {
			row, _ := n.RowOfType(q)
			if row.CheckUnit(text) != nil {
				continue
			}
			// An imperial gallon may be labelled gal, and a nautical mile miles.
			stem := strings.ToLower(strings.TrimSuffix(text, "s"))
			size, isLinear := row.Size(text)
			isVariant := len(stem) > 2 && strings.Contains(strings.ToLower(n.text), stem) && 0.5 < size/n.size && size/n.size < 2
			if n.scale != "" && n.SameScale(q, text, n.scale) || n.scale == "" && isLinear && (infer.Near(size, n.size) || isVariant) {
				return text, true, false
			}
			label = cmp.Or(label, text)
		}
	}
	// A unit of another dimension counts only if nothing follows that could make it prose.
	row, _ := n.RowOfType(n.kinds[0])
	if word := words[0]; label == "" && len(words) == 1 && word != "%" && errors.Is(row.CheckUnit(word), measure.ErrDimension) && !n.isProse(word) && !n.isShortFor(word) {
		return word, false, true
	}
	return label, false, false
}

// isProse reports whether a word is English, or a small letter that no type is shown in.
func (n printed) isProse(word string) bool {
	if len(word) > 1 || !unicode.IsLower(rune(word[0])) {
		return infer.IsEnglish(word)
	}
	return !slices.ContainsFunc(n.Types.In(n.kinds[0].Family), func(q *infer.Type) bool {
		row, ok := n.RowOfType(q)
		return ok && slices.Contains(row.Displayed(), word)
	})
}

// isShortFor reports whether a unit of another dimension is how people shorten the number's own:
// degrees for degrees Celsius, or the mass that a force or a fluid measure is named for.
func (n printed) isShortFor(word string) bool {
	own, _ := n.RowOfType(n.kinds[0])
	if slices.ContainsFunc(own.Displayed(), func(name string) bool { return own.CheckUnit(word+" "+name) == nil }) {
		return true
	}
	pkg := n.kinds[0].Family
	row, ok := n.RowOf(pkg, "Mass")
	if !ok {
		return false
	}
	size, ok := row.Size(word)
	_, name := splitQualifier(strings.ToLower(n.text))
	return ok && n.text != n.kinds[0].Dim.String() && slices.ContainsFunc(n.Types.Constants(pkg, n.Types.Of(pkg.Scope().Lookup("Mass").Type()).Dim), func(c infer.Constant) bool {
		return infer.Near(c.Size, size) && len(c.Name()) > 1 && strings.Contains(name, strings.ToLower(c.Name()))
	})
}
