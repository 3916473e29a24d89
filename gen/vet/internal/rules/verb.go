package rules

import (
	"fmt"
	"go/types"
	"strings"
	"unicode"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// verbs reports a verb that mangles the text of a quantity or a count: %.3v cuts it short, and %x gives its bytes.
func verbs(p *pass) {
	for _, out := range p.Prints {
		x, t := out.X, p.typeOf(out.X)
		switch {
		case out.WritesUnit() && strings.Contains(out.Verb, "."):
			p.report(x, "print", fmt.Sprintf("%s cuts the text of %s short, unit and all; round it with FormatIn or quantity.Format", out.Verb, p.source(x.Node)))
		case unicode.ToLower(out.Letter()) == 'x' && printsText(p, t):
			var fixes []analysis.SuggestedFix
			if number, ok := t.Underlying().(*types.Basic); ok && !p.hasComment(x) {
				fixes = replace("Convert to "+number.Name(), x, number.Name()+"("+p.format(x.Node)+")")
			}
			p.report(x, "print", fmt.Sprintf("%s prints the hex of the text of %s, and not of its number", out.Verb, p.source(x.Node)), fixes...)
		}
	}
}

// printsText reports whether package fmt calls the String method of a quantity or a count for a value of the type t.
func printsText(p *pass, t types.Type) bool {
	if element := elementOf(t); element != nil && !infer.HasMethod(t, "String") {
		// A list of bytes is printed as bytes.
		t = element
		if t.Underlying() == types.Typ[types.Uint8] {
			return false
		}
	}
	return (p.Types.CountOf(t) != nil || p.Types.Of(t) != nil) && infer.HasMethod(t, "String") && !infer.HasMethod(t, "Format")
}

// elementOf returns the type of the elements of a slice, an array or a map, or nil.
func elementOf(t types.Type) types.Type {
	switch t := t.Underlying().(type) {
	case *types.Slice:
		return t.Elem()
	case *types.Array:
		return t.Elem()
	case *types.Map:
		return t.Elem()
	}
	return nil
}
