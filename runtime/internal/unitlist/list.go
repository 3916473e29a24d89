// Package unitlist shares a quantity out among several units, as in 5 ft 3 in.
package unitlist

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

// listBuffer is how many units a list may have and not allocate.
const listBuffer = 12

// A part is one unit of a list, and how many of it a quantity takes.
type part struct {
	size  exact2.Number
	count float64

	// The unit as written, such as 1|8 in, and taken apart.
	text                   string
	numerator, denominator float64
	name                   string

	isExpression bool // a number before its text would not multiply all of it: 2 ft + 1 in
	isRemainder  bool // it repeats the unit before, to hold the fraction
}

// Is reports whether text is a unit list, the name of one, or a multiple such as 1|8 in, which is a list of one.
func Is(t *table.Table, text string) bool { return t.IsList(text) || readMultiple(text).name != text }

func listItems(t *table.Table, list string) string {
	if items := t.NamedList(chars.TrimBlanks(list)); items != "" {
		return items
	}
	return list
}

// A listing is a quantity that is being shared out among the units of a list.
type listing struct {
	route convert.Route // From is the quantity
	from  string        // its text, for messages
	typ   table.TypeRef // its type, if it has one
}

// share appends the units of a list, each with its count.
func (l *listing) share(parts []part, list string, style numeral.Style) ([]part, *fault.Error) {
	if len(list) > expr.MaxLength {
		return nil, fault.New(fault.Syntax, "a unit list is limited to 65536 bytes")
	}
	inverted := false
	for items, more := listItems(l.route.Table, list), true; more; {
		var item string
		item, items, more = chars.Cut(items, ';')
		if item = chars.TrimBlanks(item); item == "" && !more && len(parts) > 0 {
			parts = append(parts, parts[len(parts)-1])
			parts[len(parts)-1].isRemainder = true
			break
		}
		p, err := l.readPart(item)
		switch to := &l.route.To; {
		case err != nil:
			return nil, err.In(list)
		case to.Function.Exists() || len(parts) > 0 && to.Inverted != inverted:
			return nil, fault.New(fault.Dimension, "a unit list takes linear units only").At(item).In(list)
		case !(p.size.Hi > 0):
			return nil, fault.New(fault.Range, "the units of a list must be above zero").At(item).In(list)
		}
		parts, inverted = append(parts, p), l.route.To.Inverted
	}
	total := l.route.From.Number.Abs()
	if inverted {
		total = exact2.Of(1).Div(total)
	}
	if err := split(parts, total, style); err != nil {
		return nil, err.In(list)
	}
	return parts, nil
}

// readPart reads one unit of a list, and leaves it in route.To.
func (l *listing) readPart(item string) (part, *fault.Error) {
	p := readMultiple(item)
	if l.typ.Exists() {
		u, err := typed.ReadUnit(l.typ, p.name)
		if err != nil {
			err.Input = ""
		}
		l.route.To.Function, l.route.To.Inverted, p.size = u.Function(), u.IsInverted(), p.size.Mul(u.Size())
		return p, err
	}
	if !isProduct(l.route.Table, p.name) {
		p = part{size: exact2.Of(1), text: item, name: item, numerator: 1, denominator: 1, isExpression: true}
	}
	err := reader.Target(&l.route, p.name)
	if err == nil {
		err = l.route.Check(l.from, item)
	}
	p.size = p.size.Mul(l.route.To.Number)
	return p, err
}

// isProduct reports whether a number can be written before text.
func isProduct(t *table.Table, text string) bool {
	var sum eval.Value
	if !reader.IsPhrase(t, text) {
		return false
	}
	for i := 1; i < len(text); i++ {
		if r, _ := expr.Peek(text[i:]); r == '-' && text[i-1] != '^' {
			return eval.Expression(t, &sum, text, nil) != nil
		}
	}
	return true
}

// readMultiple takes a number or a fraction such as 1|8 off the front of a unit.
func readMultiple(item string) part {
	factors, rest := [...]exact2.Number{exact2.Of(1), exact2.Of(1)}, item
	for i := range factors {
		length := expr.NumberLength(rest)
		if length == 0 {
			break
		}
		factors[i], _ = exact2.Decimal(rest[:length]) // out of range is refused later
		rest = chars.SkipBlanks(rest[length:])
		r, size := expr.Peek(rest)
		if r != '|' {
			break
		}
		rest = chars.SkipBlanks(rest[size:])
	}
	if expr.WordLength(rest) == 0 {
		return part{size: exact2.Of(1), text: item, numerator: 1, denominator: 1, name: item}
	}
	return part{size: factors[0].Div(factors[1]), text: item, numerator: factors[0].Hi, denominator: factors[1].Hi, name: rest}
}

// split shares total out among parts. It rounds the last count and carries, so that no sum ends in "12 in".
func split(parts []part, total exact2.Number, style numeral.Style) *fault.Error {
	last := &parts[len(parts)-1]
	inLast := total.Hi / last.size.Hi
	if !(inLast < 1e300) {
		return fault.OutOfRange()
	}
	decimals := style.Decimals
	if significant := style.Digits - 1 - int(math.Floor(math.Log10(max(inLast, 1e-280)))); decimals < 0 || decimals > significant {
		decimals = significant
	}
	// What is whole but for the error of the arithmetic must not be rounded down.
	slack := exact2.Of(total.Hi * 0x1p-80)
	for range 2 {
		rest := total
		for i := range parts[:len(parts)-1] {
			count := rest.Add(slack).Div(parts[i].size).Floor()
			if !count.IsFinite() {
				return fault.OutOfRange()
			}
			parts[i].count = max(count.Hi, 0)
			rest = rest.Sub(count.Mul(parts[i].size))
		}
		count := rest.Div(last.size).TimesTenTo(decimals).Round().TimesTenTo(-decimals)
		last.count = max(count.Hi, 0)
		// The second pass shares out the rounded total, and so carries.
		total = total.Add(count.Mul(last.size).Sub(rest))
	}
	return nil
}

// listOf reads x of a unit, which the first unit of a list helps to settle.
func listOf(t *table.Table, x float64, from, list string) (listing, *fault.Error) {
	l := listing{route: convert.Route{Table: t}, from: from}
	first, _, _ := chars.Cut(listItems(t, list), ';')
	// If that fails for a unit of the list, reading the list says so.
	if reader.Route(t, &l.route, from, first) != nil {
		if err := reader.Source(t, &l.route, from); err != nil {
			return l, err
		}
	}
	var v eval.Value
	quantity := &l.route.From
	if err := quantity.Measure(&v, exact2.Of(x)); err != nil {
		return l, err.In(from)
	}
	quantity.Value, quantity.Function, quantity.Inverted = v, table.FunctionRef{}, false
	return l, nil
}

// Convert converts x to a number of each unit of a list, all with the sign of the quantity.
func Convert(t *table.Table, x float64, from, list string) ([]float64, *fault.Error) {
	l, err := listOf(t, x, from, list)
	if err != nil {
		return nil, err
	}
	parts, err := l.share(nil, list, numeral.Significant(exact2.Digits))
	if err != nil {
		return nil, err
	}
	counts := make([]float64, len(parts))
	for i, p := range parts {
		if p.count != 0 {
			counts[i] = math.Copysign(p.count, l.route.From.Number.Hi)
		}
	}
	return counts, nil
}

// FormatText writes a quantity's text as a sum of the units of a list.
func FormatText(t *table.Table, quantity, list string, style numeral.Style) (string, *fault.Error) {
	l, err := listOf(t, 1, quantity, list)
	if err != nil {
		return "", err
	}
	text, err := l.append(nil, list, style)
	return string(text), err
}

// Format writes a linear quantity as a sum of the units of a list. name is the quantity's, for messages.
func Format(t *table.Table, quantity *convert.Unit, name, list string, style numeral.Style) (string, *fault.Error) {
	l := listing{route: convert.Route{Table: t, From: *quantity}, from: name}
	text, err := l.append(nil, list, style)
	return string(text), err
}

// Append appends a value of a type as a sum of the units of a list.
func Append(dst []byte, typ table.TypeRef, x float64, list string, style numeral.Style) ([]byte, *fault.Error) {
	l := listing{route: convert.Route{Table: typ.Table}, typ: typ}
	l.route.From.Number, l.route.From.Dim = exact2.Of(x), typ.Dimension()
	return l.append(dst, list, style)
}

func (l *listing) append(dst []byte, list string, style numeral.Style) ([]byte, *fault.Error) {
	var buffer [listBuffer]part
	parts, err := l.share(buffer[:0], list, style)
	if err != nil {
		return dst, err
	}
	return appendParts(dst, parts, l.route.Table, &l.route.From.Value, style.Decimals), nil
}
