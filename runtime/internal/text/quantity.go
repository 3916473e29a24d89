package text

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
)

// A term is a number and its unit, of which a quantity may have several.
type term struct {
	count exact2.Number
	unit  unit
	name  string // the unit's text
	rest  string // all after it
	plus  bool   // a + comes next
}

// quantity sets q to a quantity as a person writes it. Its word is that of the unit, if there is just one term.
func (r *reader) quantity(q *unit, text string) *fault.Error {
	if len(text) > maxText {
		return tooLong()
	}
	if text = chars.TrimBlanks(text); text == "" && r.typ.Exists() {
		return fault.New(fault.Syntax, "empty text is not "+r.typ.String())
	}
	if r.isPeriod(text) {
		return r.period(q, text)
	}
	if done, err := r.bearing(q, text); done {
		return err
	}
	return r.sum(q, text)
}

// sum reads one term or several. A sign holds for all the terms up to the next +.
func (r *reader) sum(q *unit, text string) *fault.Error {
	negative, rest := chars.CutSign(text)
	var t term
	if err := r.term(&t, rest, true); err != nil {
		return err
	}
	if negative {
		t.count = t.count.Neg()
	}
	*q = t.unit
	if t.rest == "" {
		return r.measure(q, t.count)
	}
	q.word.Unit.Entry = 0
	total, later := t.count.Mul(q.Number), *r
	if !r.hasGoal || r.typ.IsPoint() {
		later.wantLike(&q.Unit)
	}
	isReading := q.Function.Exists() || r.typ.IsPoint()
	if isReading {
		if err := r.measure(q, t.count); err != nil {
			return err
		}
		total = q.Number
	}
	// Go writes durations in any order, with no blanks.
	anyOrder := r.isTime(&q.Dim) && !chars.HasByte(text, ' ')
	for t.rest != "" {
		previous, plus := math.Abs(t.unit.Number.Hi), t.plus
		if rest = t.rest; plus {
			negative, rest = chars.CutSign(rest)
		}
		if err := later.term(&t, rest, false); err != nil {
			return err
		}
		switch {
		case t.unit.Function.Exists() || isReading && (!plus || !q.NamesScale && !r.typ.IsPoint()):
			return fault.New(fault.Syntax, "a reading on a scale cannot be added to another").At(t.name)
		case t.unit.Inverted != q.Inverted || t.unit.Dim != q.Dim:
			return fault.New(fault.Dimension, "the terms of a sum are of different kinds").At(t.name)
		case !plus && !anyOrder && math.Abs(t.unit.Number.Hi) >= previous:
			return fault.New(fault.Syntax, "the units of a sum go from larger to smaller, or have + between them").At(t.name)
		case negative:
			t.count = t.count.Neg()
		}
		total = total.Add(t.count.Mul(t.unit.Number))
	}
	if isReading {
		return q.SetNumber(total, true)
	}
	q.Number = exact2.Of(1)
	return r.measure(q, total)
}

// measure turns the unit q into count of it.
func (r *reader) measure(q *unit, count exact2.Number) *fault.Error {
	if q.IsLinear() && (q.Number.IsOne() || count.Hi == 0) {
		// A marshalled value must come back to the bit, even within rounding of a tie, and a zero keeps its sign.
		if count.Float64() != count.Hi {
			count.Lo = 0
		}
		return q.SetNumber(count, true)
	}
	var v eval.Value
	err := q.Measure(&v, count)
	if err == nil && q.IsLinear() && v.Number.Hi == 0 {
		err = fault.OutOfRange()
	}
	if err != nil {
		return explainRange(err, r.typ, &q.Unit, count.Hi)
	}
	if q.Function.Exists() && v.Role != eval.Level {
		v.Role = eval.Point
	}
	q.Value, q.Function.Function, q.Inverted = v, nil, false
	return nil
}

// term reads a number and its unit from the start of text.
func (r *reader) term(t *term, text string, isFirst bool) *fault.Error {
	count, after, colons, err := r.cutClock(text)
	if colons == 0 && err == nil {
		count, after, err = r.cutAmount(text)
	}
	if err != nil {
		return err
	}
	t.count = count
	t.name, t.rest, t.plus = r.cutUnit(after)
	number := text[:len(text)-len(after)]
	switch {
	case colons > 0:
		return r.clockUnit(t, number, colons)
	case t.name != "":
		return r.unit(&t.unit, t.name)
	case t.rest != "":
		return twoNumbers()
	case !isFirst:
		return fault.New(fault.Syntax, "no unit").At(number)
	case r.goal.IsPlain(), count.Hi == 0 && r.typ.Exists() && !r.typ.Point: // on scales, even zero depends on the unit
		t.unit = unit{}
		t.unit.Number, t.unit.Dim = exact2.Of(1), r.goal.Dim
		return nil
	case !r.typ.Exists():
		return fault.New(fault.Syntax, "no unit")
	}
	return fault.New(fault.Syntax, "no unit; "+r.typ.String()+" needs one, such as "+r.typ.Coherent().Name())
}

// cutUnit parts the unit that s starts with from the number of the next term,
// and reports whether a + stands between them.
func (r *reader) cutUnit(s string) (unit, rest string, plus bool) {
	if sign, size := expr.Peek(s); sign == '-' && !startsAmount(s[size:]) {
		s = s[size:] // a 5-mile walk
	}
	s = chars.SkipBlanks(s)
	if len(s) > 2 && s[:2] == "1/" && !chars.IsDigit(s[2]) {
		return s, "", false
	}
	last, beforeBlank := rune(0), rune(0)
	for i := 0; i < len(s); {
		c, size := expr.Peek(s[i:])
		if c == '+' && i > 0 && beforeBlank != '^' && beforeBlank != '(' {
			if _, next := chars.CutSign(chars.SkipBlanks(s[i+size:])); startsAmount(next) {
				return chars.TrimBlanks(s[:i]), chars.SkipBlanks(s[i+size:]), true
			}
		}
		if (last < '0' || last > '9') && last != '.' && startsAmount(s[i:]) {
			unit = trimSeparator(s[:i])
			switch {
			case i == 0:
				return "", s, false
			case beforeBlank == '^' || beforeBlank == '/' || beforeBlank == '*' || beforeBlank == '(' || chars.HasSuffix(unit, " per"):
			case last == ' ' && beforeBlank != '-', r.endsTerm(unit, s, i):
				return unit, s[i:], false
			}
		}
		if last = c; c != ' ' {
			beforeBlank = c
		}
		i += size
	}
	return s, "", false
}

// trimSeparator takes what may stand between terms off the end of a unit.
func trimSeparator(s string) string {
	s = chars.TrimBlanks(s)
	if hyphenless := chars.TrimSuffix(s, "-"); hyphenless != s && chars.TrimBlanks(hyphenless) == hyphenless {
		return hyphenless
	}
	return chars.TrimSuffix(chars.TrimBlanks(chars.TrimSuffix(s, " and")), ",")
}

// endsTerm reports whether the digits at s[i], close behind name, start a term, as in
// 2h30min and 5'-3", and are no exponent or part of a name, as in m2, s-1 and inH2O.
func (r *reader) endsTerm(name, s string, i int) bool {
	if name == "" || chars.IsLetter(name[len(name)-1]) && i == len(s)-1 {
		return false
	}
	if r.table.Resolve(s[:i+expr.WordLength(s[i:])]).Found() {
		return false
	}
	// With nothing to settle it, m-2 s-1 and m2 s are exponents.
	if !r.hasGoal && chars.IsLetter(name[len(name)-1]) && !chars.IsDigit(s[min(i+1, len(s)-1)]) {
		return false
	}
	var first unit
	if r.unitAsWritten(&first, name) == nil {
		return true
	}
	return len(name) <= 3 && r.unitAsWritten(&first, chars.Lower(name)) == nil // 5FT3IN
}
