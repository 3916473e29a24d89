package shortcut

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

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
		p.angles != 0 && (t.Conventions.Declared || t.Conventions.Turn != 0) {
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
		case operator == '*' && direction != sign && t.Conventions.Declared:
			return false // people divide by all that follows a /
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
	const longestSymbol = 2
	return max(len(first), len(second)) > longestSymbol || t.FindOwn(first+"_"+second) != 0
}

// isWord reports whether a name is all in small letters. After a capital, a last s may be a second: mAs.
func isWord(name string) bool {
	for i := range len(name) {
		if name[i] < 'a' {
			return false
		}
	}
	return true
}

func (p *product) multiply(t *table.Table, name string, power int32) bool {
	word := table.Word{Unit: table.Ref{Table: t, Entry: t.FindOwn(name)}}
	if word.Unit.Entry == 0 {
		word = t.ResolveDerived(name)
	}
	if word.Unit.Entry == 0 || word.Is(notLinear|table.EntryDivides) || !chars.HasSuffix(name, word.Unit.Name()) && !isWord(name) {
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
