package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// The short cuts here answer the commonest text several times faster than the reader.
// They decline all else, and so never have to say what is wrong. Tests hold them to
// the reader's bits.

// notLinear are the flags of a name that is more than a linear unit, or less.
const notLinear = table.EntryFunction | table.EntryReading | table.EntryOmitted | table.EntryAmbiguous

// Convert converts x from one unit to another.
func Convert(t *table.Table, x float64, from, to string) (float64, error) {
	var ratio exact2.Number
	have, want := t.FindOwn(from), table.Entry(0)
	if have != 0 {
		want = t.FindOwn(to)
	}
	if want == 0 {
		ratio = productRatio(t, from, to)
	} else if (have|want)&notLinear == 0 {
		if a, b := &t.Units[have&table.EntryRow], &t.Units[want&table.EntryRow]; a.Dim == b.Dim {
			ratio = table.SizeOf(a).Quotient(table.SizeOf(b))
		}
	}
	switch y := ratio.Factor().TimesOrdinary(x); {
	case !exact2.IsOrdinary(ratio.Hi):
	case exact2.IsOrdinary(y):
		return y, nil
	case x == 0:
		return x * ratio.Hi, nil
	}
	if from == table.Probe {
		return 0, t.Reply()
	}
	y, err := convertInFull(t, x, from, to)
	return y, err.OrNil()
}

func convertInFull(t *table.Table, x float64, from, to string) (float64, *fault.Error) {
	var route convert.Route
	if err := ReadRoute(t, &route, from, to); err != nil {
		return 0, err
	}
	y, err := route.Convert(x)
	if err != nil {
		return 0, err.In(from)
	}
	return y, nil
}

// A product is names of linear units with blanks, * or / between them, each with at most a one-digit power.
type product struct {
	above, below exact2.Number
	powers       [16]int32 // of the first primitives
	angles       int32     // the sum of the powers of the dimensionless ones
}

// productRatio returns the size of from in units of to, or 0 unless both are products and conform.
func productRatio(t *table.Table, from, to string) exact2.Number {
	p := product{above: exact2.Of(1), below: exact2.Of(1)}
	if t.Extends != nil || !p.include(t, from, 1) || !p.include(t, to, -1) || p.powers != [len(p.powers)]int32{} ||
		p.angles != 0 && t.Conventions.Turn != 0 {
		return exact2.Number{}
	}
	return p.above.Quotient(p.below)
}

// include multiplies p by text, or for a sign of -1 divides.
func (p *product) include(t *table.Table, text string, sign int32) bool {
	const longest = 100
	if len(text) > longest {
		return false
	}
	for direction, previous := sign, ""; ; {
		end := 0
		for end < len(text) && (chars.IsLetter(text[end]) || text[end] == '_') {
			end++
		}
		name, power := text[:end], direction
		if previous != "" && t.Conventions.Declared && couldJoin(t, previous, name) {
			return false
		}
		if text = text[end:]; len(text) > 1 && text[0] == '^' {
			digits, negative := chars.CutPrefix(text[1:], "-")
			if digits == "" || !chars.IsDigit(digits[0]) {
				return false
			}
			if power, text = power*int32(digits[0]-'0'), digits[1:]; negative {
				power = -power
			}
		}
		if !p.multiply(t, name, power) {
			return false
		}
		if text == "" {
			return true
		}
		operator, length := text[0], 1
		if len(text) > 2 && operator == ' ' && text[2] == ' ' && (text[1] == '/' || text[1] == '*') {
			operator, length = text[1], 3
		}
		switch previous, text = "", text[length:]; {
		case operator == '/':
			direction = -sign
		case operator == '*' && !t.Dialect.OldStar:
			direction = sign
		case operator == ' ':
			previous = name
		case operator != '*':
			return false
		}
	}
}

// couldJoin reports whether two names with a blank between them could be, or start, one name.
func couldJoin(t *table.Table, first, second string) bool {
	return !isSymbol(first) || !isSymbol(second) || t.FindOwn(first+"_"+second) != 0
}

func (p *product) multiply(t *table.Table, name string, power int32) bool {
	word := table.Word{Unit: table.Ref{Table: t, Entry: t.FindOwn(name)}}
	if word.Unit.Entry == 0 {
		word = t.ResolveDerived(name)
	}
	if word.Unit.Entry == 0 || word.Is(notLinear|table.EntryDivides) {
		return false
	}
	unit := word.Unit.Unit()
	size := table.SizeOf(unit)
	if word.Prefix.Entry != 0 {
		if size = word.Prefix.Size().Mul(size); word.Prefix.Unit().Dim != 0 || !exact2.IsOrdinary(size.Hi) || !word.TakesPrefix() {
			return false
		}
	}
	for _, term := range t.OwnTerms(unit.Dim) {
		switch {
		case int(term.Primitive) < len(p.powers):
			p.powers[term.Primitive] += int32(term.Power) * power
		case term.Primitive >= expr.FirstDimensionless:
			p.angles += int32(term.Power) * power
		default:
			return false
		}
	}
	half := &p.above
	if power < 0 {
		half, power = &p.below, -power
	}
	if power > 0 && half.IsOne() {
		*half, power = size, power-1
	}
	for ; power > 0 && !size.IsOne() && exact2.IsOrdinary(half.Hi); power-- {
		*half = half.Mul(size)
	}
	return unit.Scale == 0 && exact2.IsOrdinary(half.Hi)
}

// parseShort reads a short decimal and one name, or a duration such as 1h30m.
func parseShort(t *table.Table, row int, text string) (float64, bool) {
	count, length := exact2.ShortDecimal(text)
	if length == 0 || length == len(text) || t.Float32 {
		return 0, false
	}
	name := text[length:]
	if name[0] == ' ' {
		name = name[1:]
	}
	var x float64
	if unit := shortUnit(t, row, name); unit != nil {
		x = count.Mul(table.SizeOf(unit)).Float64()
	} else if second := t.Conventions.Second; second != 0 && t.Units[second].Dim == t.Types[row].Dim && t.Extends == nil {
		x = shortDuration(t, row, text)
	}
	return x, exact2.IsOrdinary(x)
}

// shortUnit returns the linear unit of a type that is spelt just name, or nil.
func shortUnit(t *table.Table, row int, name string) *table.Unit {
	typ := &t.Types[row]
	// An e could be an exponent, and a sign such as ½ part of the number.
	if name == "" || name[0]|0x20 == 'e' || !chars.IsLetter(name[0]) || typ.Overrides {
		return nil
	}
	entry := t.FindOwn(name)
	if entry&(notLinear&^table.EntryReading) == 0 && int(t.Units[entry&table.EntryRow].Type) == row {
		return &t.Units[entry&table.EntryRow]
	}
	if spelled := t.Spelled(typ.Spellings, name); spelled.Entry != 0 && !spelled.Is(notLinear) && !typ.Point && typ.Compass == 0 &&
		chars.IsLetter(name[len(name)-1]) {
		return spelled.Unit()
	}
	return nil
}

// shortDuration returns the sum of terms that have no blanks between them, or 0.
func shortDuration(t *table.Table, row int, text string) float64 {
	var total exact2.Number
	for text != "" {
		count, start := exact2.ShortDecimal(text)
		end := start
		for end < len(text) && chars.IsLetter(text[end]) {
			end++
		}
		unit := shortUnit(t, row, text[start:end])
		if start == 0 || unit == nil {
			return 0
		}
		total, text = total.Add(count.Mul(table.SizeOf(unit))), text[end:]
	}
	return total.Float64()
}
