package reader

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
)

// A word is a name or a number in a unit, with what the grammar says of it.
type word struct {
	token     int
	lead      int  // the power of the words before it, such as "square"; it is for all of a name of several words
	power     int  // as written after it or its parentheses
	below     bool // it divides
	afterStar bool // it divides only if a * is read as a blank: the K of W/m*K
	isStep    bool // it has a Δ
	mustJoin  bool // what comes before it does not multiply: gallon, imperial; °C
}

// A level is the state of a unit within one pair of parentheses.
type level struct {
	first     int // the first word
	inverted  bool
	below     bool
	afterStar bool
}

// parsePhrase appends the words of a unit: "nautical miles per hour", "W/m²·K", "kg.m-2". It is a
// product, where all that follows a / divides. It has no sums, and no numbers but as in "L/100 km".
func parsePhrase(words []word, tokens []token) ([]word, problem) {
	var levels [5]level
	depth, i := 0, 0
	raised := -1      // the first word that an exponent here would raise
	complete := false // the unit could end here
	next := word{lead: 1, power: 1}
	if startsReciprocal(tokens) {
		i++
	}
	for ; i < len(tokens); i++ {
		t, l := &tokens[i], &levels[depth]
		follows := complete || i > 0 && tokens[i-1].kind == wordToken
		power, size := exponent(tokens[i:], complete && !t.spaced)
		switch {
		case size > 0 && raised >= 0:
			for j := raised; j < len(words); j++ {
				words[j].power = limitPower(words[j].power * power)
			}
			i, raised = i+size-1, -1
		case (t.kind == '/' || t.keyword == per) && (complete || !l.below && len(words) == l.first):
			l.below, l.afterStar, raised, complete = true, false, -1, false
		case t.kind == '*' && complete:
			l.afterStar, raised, complete = l.below, -1, false
		case t.touching('.') && follows && tokens[i-1].kind != '.':
			// It ends an abbreviation, or multiplies.
			l.afterStar = l.afterStar || l.below && complete && at(tokens, i+1).touching(wordToken)
		case (t.touching('-') || t.touching('_')) && follows && at(tokens, i+1).touching(wordToken):
		case t.kind == ',' && complete:
			next.mustJoin, raised, complete = true, -1, false
		case t.kind == '(' && depth+1 < len(levels) && next.lead == 1:
			depth++
			levels[depth] = level{first: len(words), inverted: l.inverted != l.below, afterStar: l.afterStar}
			raised, complete = -1, false
		case t.kind == ')' && depth > 0 && complete:
			depth, raised = depth-1, l.first
		case leadOf(tokens[i:]) != 0:
			next.lead, next.isStep = limitPower(next.lead*leadOf(tokens[i:])), next.isStep || t.keyword == delta
			raised, complete = -1, false
		case t.kind != wordToken && t.kind != numberToken || t.keyword == per || len(words) == expr.MaxTerms:
			return nil, syntax("not part of a unit").at(t.text)
		case t.kind == numberToken && (complete || l.inverted == l.below || tokens[i-1].kind == numberToken):
			return nil, twoNumbers().at(t.text)
		case t.flaw != 0 || t.couldGroup:
			return nil, syntax("malformed number").at(t.text)
		default:
			next.mustJoin = next.mustJoin || complete && !t.spaced && tokens[i-1].endsInMark()
			next.token, next.below, next.afterStar = i, l.inverted != l.below, l.afterStar
			raised, complete = len(words), t.kind == wordToken
			words, next = append(words, next), word{lead: 1, power: 1}
		}
	}
	switch {
	case len(tokens) == 0:
		return nil, syntax("no unit")
	case !complete || depth > 0:
		return nil, syntax("the unit ends too soon")
	}
	return words, problem{}
}

// limitPower keeps a power from overflowing. One past the limit is refused when it is evaluated.
func limitPower(power int) int { return max(-expr.MaxPower-1, min(power, expr.MaxPower+1)) }

// leadOf returns the power that the first token puts on the name after it, or 0.
func leadOf(tokens []token) int {
	name := at(tokens, 1)
	if name.touching('.') || name.touching('-') || name.touching('_') {
		name = at(tokens, 2)
	}
	if name.kind != wordToken || name.keyword == per {
		return 0
	}
	return leadPower(tokens[0].keyword)
}

func leadPower(k keyword) int {
	switch k {
	case square:
		return 2
	case cubic:
		return 3
	case inverse:
		return -1
	case delta:
		return 1
	}
	return 0
}

// exponent reads ^2, ^(-2), ⁻², "squared" or "to the fourth", and 2 or -2 if they touch a word.
// It returns how many tokens that is.
func exponent(tokens []token, touchesWord bool) (power, size int) {
	first := at(tokens, 0)
	switch {
	case first.kind == raisedToken:
		return int(first.value.Hi), 1
	case first.kind == wordToken:
		return spelledExponent(tokens)
	case first.kind != '^' && !touchesWord:
		return 0, 0
	case first.kind == '^':
		size++
	}
	isParenthesized := size > 0 && at(tokens, size).kind == '('
	if isParenthesized {
		size++
	}
	sign := at(tokens, size).kind
	if sign == '-' || sign == '+' && size > 0 {
		size++
	}
	n := at(tokens, size)
	isBare := !n.spaced && !startsWithZero(n.text) && n.digits == 1 && (sign == '-' || n.value.Hi >= 2)
	if !n.isWhole || n.digits > 4 || first.kind != '^' && !isBare || isParenthesized && at(tokens, size+1).kind != ')' {
		return 0, 0
	}
	if power, size = int(n.value.Hi), size+1; isParenthesized {
		size++
	}
	if sign == '-' {
		return -power, size
	}
	return power, size
}

func spelledExponent(tokens []token) (power, size int) {
	switch {
	case tokens[0].keyword == squared:
		return 2, 1
	case tokens[0].keyword == cubed:
		return 3, 1
	case len(tokens) >= 3 && chars.EqualFold(tokens[0].text, "to") && chars.EqualFold(tokens[1].text, "the"):
		size = 3
		if chars.EqualFold(at(tokens, size).text, "power") {
			size++
		}
		for i, ordinal := range [...]string{"second", "third", "fourth", "fifth", "sixth"} {
			if chars.EqualFold(tokens[2].text, ordinal) {
				return i + 2, size
			}
		}
	}
	return 0, 0
}
