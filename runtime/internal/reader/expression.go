package reader

import (
	"slices"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Expression sets u to an expression, or failing that to people's text that needs nothing to settle it.
func Expression(t *table.Table, u *convert.Unit, text string) *fault.Error {
	r := reader{Table: t, task: evaluating, texts: [2]string{text}}
	var route convert.Route
	err := r.read(&route)
	*u = route.From
	return err
}

func (r *reader) readExpression(u *convert.Unit) *fault.Error {
	text := r.texts[0]
	if !r.Table.Conventions.Declared {
		return eval.Expression(r.Table, &u.Value, text, nil)
	}
	err := eval.Expression(r.Table, &u.Value, text, joinName)
	// Angles are dropped in converting, so 5' 3" would pass as a product, and 1/2 deg as 1/(2 deg).
	terms := u.Dim.Terms()
	hasOddAngle := len(terms) > 0 && terms[len(terms)-1].Primitive >= expr.FirstDimensionless && terms[len(terms)-1].Power != 1
	isTypeset := slices.ContainsFunc([]rune("·⋅∙•\u2009\u202F\u2007\u00A0"), func(c rune) bool { return chars.HasRune(text, c) })
	if err == nil && !hasOddAngle && !isTypeset && !r.Table.IsReciprocal(&u.Dim) {
		return nil
	}
	var buffer [6]reading
	var pairBuffer [6]pair
	var none [1]reading
	readings, _ := r.side(buffer[:0], text)
	pairs := pairBuffer[:0]
	for i := range readings {
		if x := &readings[i]; x.standsAlone() && !x.Function.Exists() && (err != nil || x.rank < secondMeaning && !x.problem.exists()) {
			pairs = append(pairs, pair{from: i, standing: x.standing})
		}
	}
	best := choose(pairs, readings, none[:], false)
	if r.noteRespellings(best, readings, none[:]); !isDecisive(best, false) {
		return err
	}
	switch x := &readings[best[0].from]; {
	case err != nil:
		*u = x.Unit
		return r.refusal(best, readings, none[:])
	case len(best) > 1:
	case (hasOddAngle || isTypeset) && expr.Conforms(x.Dim.Terms(), terms), isTypeset && r.Table.HasNameFor(&x.Dim) && !r.Table.HasNameFor(&u.Dim):
		*u = x.Unit
	case x.Dim == u.Dim:
		u.Form = x.Form // L/100 km is a fuel consumption, and no area
	}
	return nil
}

// joinName finds a name of several words at the start of an expression, and returns its length. Multiplied,
// "degrees celsius" would be an angle and "light year" a tropical one. But "foot pound" stays a product.
func joinName(t *table.Table, src string) (name table.Word, length int) {
	r := reader{Table: t, task: evaluating, source: src}
	const mostWords = 4
	var s search
	product, isProduct := eval.Value{Number: exact2.Of(1)}, true
	for rest := src; s.count < mostWords; rest = chars.SkipBlanks(rest) {
		word := token{text: rest[:expr.WordLength(rest)]}
		if word.text == "" || word.text == "per" || expr.NumberLength(rest) > 0 {
			break
		}
		word.keyword = keywordOf(word.text)
		s.add(&word, s.count > 0)
		rest = rest[len(word.text):]
		factor, v := t.Resolve(word.text), eval.Value{}
		isProduct = isProduct && factor.IsUnit() && !factor.Is(notLinear) && !factor.HasPrefix() && v.SetWord(factor) == nil && product.Multiply(&v) == nil
		if next, _ := expr.Peek(chars.SkipBlanks(rest)); s.count == 1 || next == '^' || next == '(' || chars.HasPrefix(chars.SkipBlanks(rest), "**") {
			continue
		}
		var buffer [4]edge
		s.edge.to = s.count
		for _, e := range r.meanings(buffer[:0], &s) {
			dim := expr.Dimension{}
			if !e.word.Is(notLinear) {
				dim = e.word.Unit.Dimension()
			}
			isMeant := !isProduct || s.endOfDegree == s.count || e.rank < secondMeaning && (e.word.Is(table.EntryAmbiguous) || expr.Conforms(dim.Terms(), product.Dim.Terms()))
			if isMeant && e.rank < onlyAHint && !e.needsRange && !e.word.Is(table.EntryFunction) && (!e.word.HasPrefix() || s.endOfDegree == s.count) {
				name, length = e.word, len(src)-len(rest)
				break
			}
		}
	}
	return name, length
}
