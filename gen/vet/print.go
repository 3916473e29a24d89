package vet

import (
	"errors"
	"fmt"
	"go/ast"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/runtime/measure"
)

var (
	verbPattern = regexp.MustCompile(`%[-+# 0]*(?:\[\d+\])?(\*|\d+)?(\.(?:\*|\d*))?(\[\d+\])?[a-zA-Z%]`)
	// A label is up to four words after a number, before any punctuation.
	labelPattern = regexp.MustCompile(`^[ \x{A0}\x{202F}]?((?:[^\s,;:!?()\[\]{}<>="|%.]+|%%)(?: [^\s,;:!?()\[\]{}<>="|%.]+){0,3})`)
)

// proseWords are units that are far more often plain English, or that several units go by.
var proseWords = strings.Fields("a are as at c d degree degrees deg e in k min point points second section ° x")

// printCall checks the quantities that a function such as Printf is given.
func (c *checker) printCall(call *ast.CallExpr, fn *types.Func, args []operand) {
	if fn != nil && fn.Pkg() != nil && (fn.Pkg().Path() == "fmt" || fn.Pkg().Path() == "log") && strings.HasSuffix(fn.Name(), "rintln") {
		for i := range args {
			if label, ok := c.constantText(call, i+1); ok && (i+2 == len(args) || !slices.Contains(proseWords, label)) && !strings.ContainsAny(label, ":=%") {
				c.checkVerb(args[i], "%v", false, label)
			}
		}
		return
	}
	if fn == nil || !fn.Signature().Variadic() || !strings.HasSuffix(fn.Name(), "f") || strings.HasSuffix(fn.Name(), "canf") || call.Ellipsis.IsValid() {
		return
	}
	next := fn.Signature().Params().Len() - 1
	format, ok := "", next > 0
	if ok {
		format, ok = c.constantText(call, next-1)
	}
	for _, at := range verbPattern.FindAllStringSubmatchIndex(format, -1) {
		verb := format[at[0]:at[1]]
		if !ok || strings.Contains(verb, "[") {
			return
		}
		if next += strings.Count(verb, "*"); strings.HasSuffix(verb, "%") || next >= len(args) {
			continue
		}
		c.checkVerb(args[next], verb, at[4] >= 0, format[at[1]:])
		next++
	}
}

func (c *checker) checkVerb(x operand, verb string, hasPrecision bool, after string) {
	q, letter := x.static, verb[len(verb)-1]
	writesUnit := q != nil && q.hasText && (letter == 's' || letter == 'v' && !strings.Contains(verb, "#"))
	if writesUnit && hasPrecision {
		c.report(x, "print", fmt.Sprintf("%s cuts the text of %s short, unit and all; round it with FormatIn or quantity.Format", verb, c.source(x.Node)))
		return
	}
	match := labelPattern.FindStringSubmatch(after)
	if match == nil || !strings.ContainsRune("vsdeEfFgG", rune(letter)) {
		return
	}
	if e, ok := x.Node.(ast.Expr); ok && strings.ContainsRune("deEfFgG", rune(letter)) {
		if n := c.types.countOf(c.info.TypeOf(e)); n != nil {
			x.value = n.value()
		}
	}
	number, ok := c.printedNumber(x)
	if !ok {
		return
	}
	words := strings.Fields(strings.ReplaceAll(match[1], "%%", "%"))
	isProse := slices.Contains(proseWords, words[0]) && (len(words) > 1 || strings.HasPrefix(after[len(match[0]):], " "))
	label, isRight, otherDimension := number.judge(words)
	// The rest of a label such as km/day may be what the number was worked out for.
	if above, _, isQuotient := strings.Cut(words[0], "/"); isQuotient && otherDimension {
		_, isRight, _ = number.judge([]string{above})
	}
	switch {
	case isProse || label == "":
	case writesUnit && !otherDimension:
		c.report(x, "print", fmt.Sprintf("%s writes %s with a unit of its own, before the label %q; use FormatIn", verb, c.source(x.Node), label))
	case writesUnit || isRight:
	default:
		c.report(x, "print", fmt.Sprintf("%s prints %s in %s, but is labelled %q", verb, c.source(x.Node), number.text, label))
	}
}

// A printed is what a number that is printed counts.
type printed struct {
	rows  []typeRow // the kinds of its dimension
	size  float64
	scale string // in place of a size
	text  string
}

func (c *checker) printedNumber(x operand) (p printed, ok bool) {
	dim, pkg := x.counted(), x.pkg
	switch {
	case x.reading != nil:
		typ, ok := c.rowOfType(x.reading.of)
		return printed{rows: []typeRow{typ}, scale: x.reading.of.scales[x.reading.name], text: x.reading.name}, ok
	case !x.known || pkg == nil || x.loose || len(dim) == 0 && (x.static == nil || len(x.static.dim) > 0):
		return p, false
	case x.isUntouchedCount():
		p.size, p.text = x.count.out.size, x.count.out.text
	case x.count == nil && (x.factor == 1 || x.constant):
		p.size, p.text = 1, dim.String()
	default:
		return p, false
	}
	isPoint := x.count == nil && x.point != nil && x.point.weight == 1
	for _, q := range append(c.types.in(pkg), x.static) {
		if typ, ok := c.rowOfType(q); ok && q.dim.equal(dim) && (q.role == rolePoint) == isPoint {
			p.rows = append(p.rows, typ)
		}
	}
	return p, len(p.rows) > 0
}

// judge finds the label that words start with, which is "" if they are no unit.
func (p printed) judge(words []string) (label string, isRight, otherDimension bool) {
	for n := len(words); n > 0; n-- {
		text := strings.Join(words[:n], " ")
		for _, typ := range p.rows {
			if typ.checkUnit(text) != nil {
				continue
			}
			// An imperial gallon may be labelled gal, and a nautical mile miles.
			stem := strings.ToLower(strings.TrimSuffix(text, "s"))
			size, isLinear := typ.size(text)
			isVariant := len(stem) > 2 && strings.Contains(strings.ToLower(p.text), stem) && 0.5 < size/p.size && size/p.size < 2
			if p.scale != "" && typ.isScale(text, p.scale) || p.scale == "" && isLinear && (near(size, p.size) || isVariant) {
				return text, true, false
			}
			if label == "" {
				label = text
			}
		}
	}
	// A unit of another dimension counts only if nothing follows that could make it prose.
	if err := p.rows[0].checkUnit(words[0]); label == "" && len(words) == 1 && errors.Is(err, measure.ErrDimension) &&
		!slices.Contains(proseWords, words[0]) && words[0] != "%" && !isWeight(words[0], p.text) {
		return words[0], false, true
	}
	return label, false, false
}

// isWeight reports whether a label is the mass that a force or a fluid measure is named for, as oz is for FluidOunce.
func isWeight(label, unitName string) bool {
	word := map[string]string{"oz": "Ounce", "lb": "Pound", "lbs": "Pound", "kg": "Kilogram"}[label]
	return word != "" && (strings.Contains(unitName, word) || strings.Contains(strings.ToLower(unitName), strings.TrimSuffix(label, "s")+"f") || strings.HasSuffix(strings.ToLower(unitName), "floz"))
}
