package text

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// readStrictly reads the name of a nonlinear unit or of a scale, or else an expression.
func readStrictly(t *table.Table, u *convert.Unit, text string) *fault.Error {
	if err := t.CheckBases(); err != nil {
		return err
	}
	if found := t.FindComposed(chars.TrimBlanks(text)); found.Is(table.EntryFunction) {
		return u.SetFunction(found.Function())
	}
	*u = convert.Unit{}
	if err := eval.Expression(t, &u.Value, text); err != nil || u.Role != eval.Degree {
		return err
	}
	return u.SetScale(u.Scale)
}

// readFormally is readStrictly, but where the database says how people write, it does not
// take their text for an expression that has the right dimension and another value.
func readFormally(t *table.Table, u *convert.Unit, text string) *fault.Error {
	if err := readStrictly(t, u, joinNames(t, text)); err != nil {
		if err.Input != "" {
			err.Input = text
		}
		return err
	}
	if !t.Conventions.Declared || len(text) > maxText {
		return nil
	}
	// Angles are dropped in converting, so 5' 3" would pass as a product, and 1/2 deg as 1/(2 deg).
	terms := u.Dim.Terms()
	hasOddAngle := len(terms) > 0 && terms[len(terms)-1].Primitive >= expr.FirstDimensionless && terms[len(terms)-1].Power != 1
	// In print, all after the / of J/kg·K divides.
	hasRaisedDot := hasDotAfterSlash(text) && !hasName(t, &u.Dim)
	if !hasOddAngle && !hasRaisedDot && !hasGroupingSpace(text) {
		return nil
	}
	r := reader{table: t, asWritten: true}
	var typed unit
	if r.unitOrQuantity(&typed, text) == nil && (expr.Conforms(typed.Dim.Terms(), terms) || hasRaisedDot && hasName(t, &typed.Dim)) {
		*u = typed.Unit
	}
	return nil
}

// hasName reports whether the database has a name for quantities of the dimension.
func hasName(t *table.Table, dim *expr.Dimension) bool {
	typ := t.TypeOf(dim)
	return typ.Exists() && typ.Noun != 0
}

func hasDotAfterSlash(text string) bool {
	_, below, _ := chars.Cut(text, '/')
	for _, r := range below {
		if r == '·' || r == '⋅' || r == '∙' || r == '•' {
			return true
		}
	}
	return false
}

func hasGroupingSpace(text string) bool {
	for i, r := range text {
		if isGroupingSpace(r) && i > 0 && chars.IsDigit(text[i-1]) && leadingDigits(text[i+utf8.RuneLen(r):]) == 3 {
			return true
		}
	}
	return false
}

// joinNames rewrites the words of an expression that are one name, and would otherwise be
// multiplied with no error: "degrees celsius" is no angle, and a "light year" is a Julian one.
func joinNames(t *table.Table, text string) string {
	for at := 0; at < len(text) && len(text) <= maxText && t.Conventions.Declared; {
		var run [maxJoined]string
		var ends [maxJoined]int
		n := 0
		for rest := text[at:]; n < len(run) && expr.NumberLength(rest) == 0; n++ {
			if run[n] = rest[:expr.WordLength(rest)]; run[n] == "" || run[n] == "per" {
				break
			}
			ends[n] = len(text) - len(rest) + len(run[n])
			rest = chars.SkipBlanks(rest[len(run[n]):])
		}
		if word, used := join(t, run[:n]); used > 0 && replacesProduct(t, word, text[at:ends[used-1]], text[ends[used-1]:]) {
			text, run[0] = text[:at]+word.Unit.Name()+text[ends[used-1]:], word.Unit.Name()
		}
		_, size := expr.Peek(text[at:])
		at += max(len(run[0]), expr.NumberLength(text[at:]), size)
	}
	return text
}

// replacesProduct reports whether the name that some words spell is meant, and not their product.
func replacesProduct(t *table.Table, name table.Word, words, after string) bool {
	switch {
	case name.HasPrefix() || name.Is(table.EntryFunction):
		return false
	case name.Is(table.EntryAmbiguous|table.EntryOmitted) && (name.Is(table.EntryAmbiguous) || name.Unit.Row() == 0), name.Unit.Scale().Exists():
		return true
	}
	if _, size := readPower(chars.SkipBlanks(after), false); size > 0 {
		return false
	}
	var product eval.Value
	dim := name.Unit.Dimension()
	return eval.Expression(t, &product, words) != nil || expr.Conforms(product.Dim.Terms(), dim.Terms())
}
