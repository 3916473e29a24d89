package reader

import (
	"math"
	"slices"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Route reads the two units of a conversion, each of which settles the other. People's readings
// come first. Only if none of them converts are the texts taken for expressions.
func Route(t *table.Table, route *convert.Route, from, to string) *fault.Error {
	if !t.Conventions.Declared {
		return route.ReadStrictly(t, from, to)
	}
	r := reader{Table: t, task: converting, texts: [2]string{from, to}}
	if err := r.read(route); err != nil {
		return err
	}
	return route.Check(from, to)
}

// Target reads the unit that a known quantity, route.From, is to be counted in. It leaves the route to be checked.
func Target(route *convert.Route, text string) *fault.Error {
	if !route.Table.Conventions.Declared {
		return route.ReadTargetStrictly(text)
	}
	r := reader{Request: Request{Default: route.From}, Table: route.Table, task: targeting, texts: [2]string{1: text}}
	return r.read(route)
}

// Source reads the first unit of a conversion, with no other to settle it.
func Source(t *table.Table, route *convert.Route, text string) *fault.Error {
	if !t.Conventions.Declared {
		return route.From.ReadStrictly(t, text, nil)
	}
	var buffer [6]reading
	r := reader{Table: t, task: converting}
	readings, o := r.side(buffer[:0], text)
	if x := likeliest(readings); x != nil && x.standsAlone() {
		o.mayBeExpression = false
	}
	readings, err := r.addExpression(readings, text, o)
	if err != nil {
		return err
	}
	x := likeliest(readings)
	if route.From = x.Unit; x.problem.exists() {
		return x.problem.asError().In(text)
	}
	return nil
}

// An outcome is how one side fared as people's text.
type outcome struct {
	trouble         problem
	mayBeExpression bool
	hasParenthesis  bool // a name before it could be a function's
}

// side appends people's readings of text that may be a unit or a quantity.
func (r *reader) side(dst []reading, text string) (_ []reading, o outcome) {
	var buffer [16]token
	tokens, trouble := r.scan(buffer[:0], text)
	first, isSimple := at(tokens, 0), true
	if first.kind == '-' || first.kind == '+' {
		first = at(tokens, 1)
	}
	_, afterHemisphere := cutHemisphere(tokens)
	switch {
	case trouble.exists():
	case isPeriod(tokens) || startsAmount(first) && !startsReciprocal(tokens):
		dst, trouble = r.quantities(dst, tokens)
		isSimple = !slices.ContainsFunc(tokens[1:], func(t token) bool { return startsAmount(&t) || t.kind == '+' })
	case startsAmount(at(afterHemisphere, 0)) && !startsReciprocal(tokens):
		dst, _ = r.quantities(dst, tokens)
		fallthrough
	default:
		dst, trouble = r.units(dst, tokens, place{})
		isSimple = !slices.ContainsFunc(dst, func(x reading) bool { return x.fits == noDimension })
	}
	// One unit that reads as written is nothing else as an expression, or else is misread there, as mAs is.
	best := likeliest(dst)
	isSettled := isSimple && best != nil && (best.rank < secondMeaning || best.isSplit && best.rank < recased)
	o.trouble, o.mayBeExpression = trouble, !isSettled && !hasGroupedNumber(tokens)
	o.hasParenthesis = slices.ContainsFunc(tokens, func(t token) bool { return t.kind == '(' })
	return dst, o
}

func (r *reader) readRoute(route *convert.Route) *fault.Error {
	var fromBuffer [12]reading // a sum needs room for its readings before and after each part
	var toBuffer [8]reading
	var pairBuffer [8]pair
	var outcomes [2]outcome
	from := append(fromBuffer[:0], reading{Unit: r.Default})
	if r.task == converting {
		from, outcomes[0] = r.side(from[:0], r.texts[0])
	}
	to := toBuffer[:0]
	to, outcomes[1] = r.side(to, r.texts[1])
	best := choose(conforming(pairBuffer[:0], r.Table, from, to), from, to, false)
	if !isDecisive(best, false) {
		var fromErr, toErr *fault.Error
		from, fromErr = r.addExpression(from, r.texts[0], outcomes[0])
		to, toErr = r.addExpression(to, r.texts[1], outcomes[1])
		if best = choose(conforming(pairBuffer[:0], r.Table, from, to), from, to, false); !isDecisive(best, false) {
			r.noteRespellings(best, from, to)
			return r.mismatch(route, from, to, fromErr, toErr)
		}
	}
	r.noteRespellings(best, from, to)
	a, b := &from[best[0].from], &to[best[0].to]
	if a.isShare() && b.isAngle() || b.isShare() && a.isAngle() {
		return fault.New(fault.Dimension, "a part of a whole is no angle; for a slope, take its arctangent").In(r.texts[0])
	}
	route.From, route.To = a.Unit, b.Unit
	route.To.Bridge(r.Table, &route.From)
	return r.refusal(best, from, to)
}

// isShare reports whether x is of a unit such as % or ppm. Those such as pi do count radians.
func (x *reading) isShare() bool {
	return x.word.Found() && !x.word.Is(notLinear) && x.IsPlain() && math.Abs(x.word.Unit.Size().Hi) < 1
}

func (x *reading) isAngle() bool { return !x.IsPlain() && expr.Conforms(x.Dim.Terms(), nil) }

// addExpression appends what text is as an expression. If it then has no reading that stands alone, it says why.
func (r *reader) addExpression(dst []reading, text string, o outcome) ([]reading, *fault.Error) {
	var err *fault.Error
	if o.mayBeExpression {
		var x reading
		if err = x.ReadStrictly(r.Table, text, joinName); err == nil {
			return append(dst, x), nil
		}
	}
	x := likeliest(dst)
	switch {
	case x != nil && x.standsAlone() && (err == nil || x.rank < lastResort && !o.hasParenthesis):
		return dst, nil
	case x != nil && x.problem.exists() && !o.hasParenthesis:
		return dst, x.problem.asError().At(x.piece).In(text)
	case err == nil || o.trouble.kind == fault.UnknownUnit && !o.hasParenthesis || o.trouble.isAmbiguous:
		return dst, r.unreadable(dst, o.trouble).In(text)
	}
	return dst, err
}

// mismatch is the error for two texts of which no readings convert. For a target it is nil, and the route is left to fail its check.
func (r *reader) mismatch(route *convert.Route, from, to []reading, fromErr, toErr *fault.Error) *fault.Error {
	switch {
	case fromErr != nil:
		return fromErr
	case toErr != nil && r.task == converting && r.Table.IsList(r.texts[1]):
		return convert.ErrList(r.texts[1])
	case toErr != nil:
		return toErr
	}
	a, b := likeliest(from), likeliest(to)
	if route.From, route.To = a.Unit, b.Unit; r.task == targeting && !route.Conforms() {
		return nil
	}
	return route.Mismatch(r.texts[0], r.texts[1])
}
