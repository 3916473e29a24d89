package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Quantity is a value whose dimension is known only at run time. The zero value has no table.
type Quantity struct {
	table *table.Table
	value convert.Unit // linear
}

// Eval sets q to an expression, or failing that to people's text that needs nothing to settle it.
func (q *Quantity) Eval(t *table.Table, text string) *fault.Error {
	q.table = t
	err := readFormally(t, &q.value, text)
	if err == nil && q.value.Function.Exists() {
		// With no number, °C is one step, and a nonlinear unit is a mistake.
		q.value = convert.Unit{}
		err = eval.Expression(t, &q.value.Value, joinNames(t, text))
		q.value.Role = eval.Amount
	}
	if isHopeless(err) || !t.Conventions.Declared {
		return err
	}
	r := reader{table: t}
	var u unit
	if err != nil || !hasName(t, &q.value.Dim) {
		if named, ok := r.withOneName(text, err == nil); ok && r.unitOrQuantity(&u, named) == nil && !u.Function.Exists() {
			q.value = u.Unit
			return nil
		}
	}
	if err == nil && !q.mayBeReciprocal() {
		return nil
	}
	typed := r.unitOrQuantity(&u, text)
	switch {
	case typed == nil && err == nil:
		q.value.Form = u.Form
	case typed == nil && !u.Function.Exists():
		q.value, err = u.Unit, nil
	case err != nil && isHopeless(typed):
		err = typed.In(text)
	}
	return err
}

// withOneName rewrites a number and the words of one name, since with no type to look for,
// "2 fl oz" would be a femtolitre times an ounce. A product of whole names stays one.
func (r *reader) withOneName(text string, isProduct bool) (string, bool) {
	_, unsigned := chars.CutSign(chars.TrimBlanks(text))
	words := chars.SkipBlanks(unsigned[expr.NumberLength(unsigned):])
	var p phrase
	if len(text) > maxText || p.read(r.table, words) != nil || p.count < 2 {
		return "", false
	}
	if first := r.table.Find(p.word(0)); isProduct && (!isSymbol(p.word(0)) || first.Entry != 0 && !first.Is(table.EntryDerived)) {
		return "", false
	}
	for _, option := range r.looseJoins(nil, &p, 0) {
		if option.end == len(words) {
			trimmed := chars.TrimBlanks(text)
			return trimmed[:len(trimmed)-len(words)] + " " + option.text, true
		}
	}
	return "", false
}

// mayBeReciprocal reports whether it matters how q is written, as it does for L/100 km.
func (q *Quantity) mayBeReciprocal() bool {
	for layer := q.table; layer != nil; layer = layer.Base() {
		for _, pair := range layer.Conventions.Reciprocals {
			if layer.HasDimension(&q.value.Dim, layer.Types[pair.Inverse].Dim) {
				return true
			}
		}
	}
	return false
}

func noTable(text string) *fault.Error {
	return fault.New(fault.UnknownUnit, "the zero Quantity knows no units; get one from Eval").At(text)
}

// Set reads text with the table that q already has.
func (q *Quantity) Set(text string) *fault.Error {
	if q.table == nil {
		return noTable(text)
	}
	var read Quantity
	err := read.Eval(q.table, text)
	if err == nil {
		*q = read
	}
	return err
}

// String writes q in primitive units, as an expression.
func (q *Quantity) String() string {
	number := numeral.String(q.value.Number.Float64())
	if q.value.IsPlain() {
		return number
	}
	return number + " " + q.table.FormatDimension(&q.value.Dim)
}

// In returns q counted in a unit.
func (q *Quantity) In(text string) (float64, *fault.Error) {
	if q.table == nil {
		return 0, noTable(text)
	}
	route := convert.Route{Table: q.table, From: q.value}
	if err := readTarget(&route, text); err != nil {
		return 0, err
	}
	if route.Check("", "") != nil {
		return 0, route.Check(q.String(), text) // only a failure is worth the text of q
	}
	count, err := route.Convert(1)
	if err != nil {
		return 0, err.In(text)
	}
	return count, nil
}

// FormatList writes q as a sum of the units of a list.
func (q *Quantity) FormatList(list string, decimals int) (string, *fault.Error) {
	if q.table == nil {
		return "", noTable(list)
	}
	l := listing{route: convert.Route{Table: q.table, From: q.value}, from: q.String()}
	text, err := l.append(nil, list, numeral.Style{Decimals: decimals, Digits: exact2.PrecisionOf(false).Digits})
	return string(text), err
}

// Operate sets q to the result of an operator on q and other.
func (q *Quantity) Operate(code expr.Code, other Quantity) *fault.Error {
	isSum := code == expr.Add || code == expr.Subtract
	switch {
	case other.table == nil && isSum:
		return nil // the zero Quantity is the zero of every dimension
	case q.table == nil && isSum:
		q.table, q.value.Dim = other.table, other.value.Dim
	case q.table == nil || other.table == nil:
		return noTable("")
	}
	if !other.moveTo(q.table) && !q.moveTo(other.table) {
		return fault.New(fault.Dimension, "the quantities are from packages with different primitive units")
	}
	if !isSum {
		q.value.Form = table.TypeRef{}
	}
	for _, v := range [...]*eval.Value{&q.value.Value, &other.value.Value} {
		if v.Role == eval.Numeral {
			v.Role = eval.Amount
		}
	}
	return eval.Binary(q.table, code, &q.value.Value, &other.value.Value)
}

// moveTo gives q another table, if that has its primitive units.
func (q *Quantity) moveTo(t *table.Table) bool {
	dim, ok := t.Adopt(&q.value.Dim, q.table)
	if ok {
		q.table, q.value.Dim = t, dim
	}
	return ok
}

// Compare returns -1, 0 or 1 as q is less than other, equal to it, or greater.
func (q *Quantity) Compare(other Quantity) (int, *fault.Error) {
	difference := *q
	difference.value.Role, other.value.Role = eval.Amount, eval.Amount
	if err := difference.Operate(expr.Subtract, other); err != nil {
		if rest, ok := chars.CutPrefix(err.Problem, "cannot add"); ok {
			err.Problem = "cannot compare" + rest
		}
		return 0, err
	}
	switch sign := difference.value.Number.Hi; {
	case sign < 0:
		return -1, nil
	case sign > 0:
		return 1, nil
	}
	return 0, nil
}

// As returns q as a value of a type, which may be another package's.
func (q *Quantity) As(typ table.TypeRef) (float64, *fault.Error) {
	if q.table == nil {
		return 0, noTable("")
	}
	var r reader
	r.wantType(typ)
	moved := *q
	if !moved.moveTo(typ.Table) {
		return 0, fault.New(fault.Dimension, q.table.Describe(&q.value.Dim)+", not "+typ.String()).In(q.String())
	}
	u := unit{Unit: moved.value}
	err := r.fit(&u, table.TypeRef{})
	switch {
	case err != nil && err.Kind == fault.Dimension:
		return 0, err.In(q.String())
	case typ.Point && u.HasStep:
		return 0, fault.New(fault.Dimension, "a difference, not "+typ.String()).In(q.String())
	case !typ.Point && u.Role == eval.Point && u.Scale.Exists() && u.Scale.Table.Type(int(u.Scale.Type)).IsPoint():
		return 0, fault.New(fault.Dimension, "a reading on a scale, not "+typ.String()).In(q.String())
	}
	if err = u.Measure(&u.Value, exact2.Of(1)); err == nil {
		err = checkValue(typ, u.Number.Float64())
	}
	if err != nil {
		return 0, err.In(q.String())
	}
	return u.Number.Float64(), nil
}
