package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// The short cuts here answer the commonest text several times faster than the reader.
// They decline all else, and so never have to say what is wrong. Tests hold them to
// the reader's bits.

// notLinear are the flags of a name that is more than a linear unit, or less.
const notLinear = table.EntryFunction | table.EntryReading | table.EntryOmitted | table.EntryAmbiguous

// Convert converts x from one unit to another, by a short cut or else in the general way.
func Convert(t *table.Table, x float64, from, to string, general Way) (float64, error) {
	var ratio exact2.Number
	have, want := t.FindOwn(from), t.FindOwn(to)
	if have == 0 || want == 0 {
		ratio = derivedRatio(t, from, to, have, want)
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
	return general(t, x, from, to)
}

// derivedRatio returns the size of from in units of to, or 0. One of them has no entry.
func derivedRatio(t *table.Table, from, to string, have, want table.Entry) exact2.Number {
	if t.Extends != nil || from == table.Probe {
		return exact2.Number{}
	}
	if a, aDim, ok := prefixedSize(t, from, have); ok {
		if b, bDim, ok := prefixedSize(t, to, want); ok && aDim == bDim {
			return a.Quotient(b)
		}
	}
	return productRatio(t, from, to)
}

// prefixedSize reads a name that has the given entry, or else is a prefix on a unit, perhaps in the plural.
func prefixedSize(t *table.Table, name string, entry table.Entry) (size exact2.Number, dim uint16, ok bool) {
	if entry != 0 && entry&notLinear == 0 {
		return table.SizeOf(&t.Units[entry&table.EntryRow]), t.Units[entry&table.EntryRow].Dim, true
	}
	// A shorter name could be that of a built-in function, and most expressions show themselves at once.
	if entry != 0 || len(name) <= len("floor") || !chars.IsLetter(name[1]) || !chars.IsLetter(name[2]) {
		return size, 0, false
	}
	// The rule reads the singular first. If that is a name, or could be a plural itself, it has more to try.
	if stem := chars.TrimSuffix(name, "s"); stem != name {
		if name = stem; stem[len(stem)-1] == 's' || t.FindOwn(stem) != 0 {
			return size, 0, false
		}
	}
	word := table.Word{Prefix: t.PrefixOf(name), Unit: table.Ref{Table: t}}
	if word.Prefix.Entry == 0 {
		return size, 0, false
	}
	word.Unit.Entry = t.FindOwn(name[len(word.Prefix.Name()):])
	if word.Unit.Entry == 0 || word.Is(notLinear|table.EntryDerived|table.EntryDivides) || word.Prefix.Unit().Dim != 0 || !word.TakesPrefix() {
		return size, 0, false
	}
	size = word.Prefix.Size().Mul(word.Unit.Size())
	return size, word.Unit.Unit().Dim, exact2.IsOrdinary(size.Hi)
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
	if !p.include(t, from, 1) || !p.include(t, to, -1) || p.powers != [len(p.powers)]int32{} ||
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
