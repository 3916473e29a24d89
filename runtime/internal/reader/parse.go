package reader

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
)

// A fork is a place where the grammar allows two ways to take the same tokens. Each way is parsed,
// and gives readings of its own. A set of forks says at which of them the second way is taken.
type fork uint8

const (
	digitsStartPart fork = 1 << iota // the 3 of 5ft3in is no exponent
	markGroups                       // 1,500 is 1500
	clockMinutes                     // 1:30 is minutes and seconds
	isBearing                        // the W of 5° W is west
)

// A form is a quantity that has been parsed: one part or several, as in 5 ft 3 in.
type form struct {
	tokens     []token
	parts      []part
	per        span // a denominator that all the parts share, as in 5'30"/km
	hemisphere byte // N, S, E or W
	isRange    bool // it starts like 3-5 m, and the 3 is left out of parts
	taken, met fork
}

// A span is some tokens of a form.
type span struct{ start, end int }

func (s span) isEmpty() bool { return s.start == s.end }

func (f *form) in(s span) []token { return f.tokens[s.start:s.end] }

// A part is an amount and its unit, which may be empty.
type part struct {
	count        exact2.Number
	number, unit span
	joint        joint
	negative     bool
	colons       int
	isFraction   bool // it is two whole numbers and a slash, with no whole number before them
}

// A joint is what stands between a part and the one before.
type joint uint8

const (
	noJoint joint = iota
	touches
	blank // or a comma, or "and"
	hyphen
	spacedHyphen
	dash
	plusSign
)

// parse takes tokens apart, the second way at the given forks. It appends to parts.
func parse(parts []part, tokens []token, taken fork) (form, problem) {
	f := form{tokens: tokens, taken: taken}
	if letter, rest := cutHemisphere(tokens); letter != 0 {
		if f.met = isBearing; taken&isBearing != 0 {
			f.hemisphere, f.tokens = letter, rest
		}
	}
	for i, next, negative := 0, noJoint, false; len(parts) == 0 || i < len(f.tokens); {
		// A sign holds for all the parts up to the next +.
		if sign := at(f.tokens, i).kind; next == noJoint || next == plusSign {
			if negative = sign == '-'; negative || sign == '+' {
				i++
			}
		}
		p := part{joint: next, negative: negative}
		if trouble := f.amount(&p, i); trouble.exists() {
			return f, trouble
		}
		next, i = f.unit(&p)
		switch isLast := next == noJoint; {
		case !p.unit.isEmpty() || isLast || f.hemisphere != 0:
			parts = append(parts, p)
		case len(parts) == 0 && (next == hyphen || next == dash) && !f.isRange:
			f.isRange = true
		default:
			return f, twoNumbers()
		}
	}
	if f.isRange && parts[len(parts)-1].unit.isEmpty() {
		return f, twoNumbers()
	}
	f.parts, f.per = parts, cutDenominator(f.tokens, parts)
	return f, problem{}
}

func twoNumbers() problem { return syntax("two numbers in a row") }

func startsAmount(t *token) bool { return t.kind == numberToken || t.kind == fractionToken }

// startsReciprocal reports whether tokens start as the unit 1/s does.
func startsReciprocal(tokens []token) bool {
	return at(tokens, 0).text == "1" && at(tokens, 1).touching('/') && len(tokens) > 2 && !startsAmount(&tokens[2])
}

// cutHemisphere takes N, S, E or W off either end of a quantity, or its word off the last.
func cutHemisphere(tokens []token) (letter byte, rest []token) {
	for _, name := range [...]string{"North", "South", "East", "West"} {
		switch last := len(tokens) - 1; {
		case last < 1:
		case tokens[last].text == name[:1] || len(tokens[last].text) == len(name) && chars.EqualFold(tokens[last].text, name):
			return name[0], tokens[:last]
		case tokens[0].text == name[:1] && startsAmount(&tokens[1]):
			return name[0], tokens[1:]
		}
	}
	return 0, tokens
}

// amount reads a number from token i on: 12.5, 1.5×10³, 1/2, ½, 1 1/2, 1-1/2 or 1:30:00.
func (f *form) amount(p *part, i int) problem {
	first, rest := at(f.tokens, i), f.tokens[min(i+1, len(f.tokens)):]
	if !startsAmount(first) {
		return noNumber(first.text)
	}
	p.count, p.number = first.value, span{i, i + 1}
	if first.couldGroup {
		if f.met |= markGroups; f.taken&markGroups != 0 {
			p.count = p.count.Mul(exact2.Of(1000))
		}
	}
	beforeFraction := 0
	if at(rest, 0).touching('-') && !at(rest, 1).spaced {
		beforeFraction = 1
	}
	alone, aloneSize := fraction(f.tokens[i:])
	mixed, mixedSize := fraction(rest[beforeFraction:])
	switch op := at(rest, 0); {
	case aloneSize > 1:
		p.count, p.number.end, p.isFraction = alone, i+aloneSize, op.kind == '/'
		if rest[1].value.Hi == 0 && rest[1].flaw == 0 {
			return outOfRange(fault.ByZero)
		}
	case first.isWhole && mixedSize > 0 && mixed.Hi < 1 && at(rest, beforeFraction+1).text != "|": // 1 1|2 would multiply
		p.count, p.number.end = p.count.Add(mixed), i+1+beforeFraction+mixedSize
	case first.isWhole && op.touching(':'):
		return f.clock(p)
	case (op.kind == '*' || op.keyword == times) && at(rest, 1).text == "10":
		if power, size := exponent(rest[2:], false); size > 0 {
			if p.count, p.number.end = p.count.TimesTenTo(power), i+3+size; p.count.Hi == 0 && first.value.Hi != 0 {
				return outOfRange(fault.NoFloat64)
			}
		}
	}
	for j := i; j < p.number.end; j++ {
		if f.tokens[j].flaw != 0 {
			return f.tokens[j].problem()
		}
	}
	return problem{}
}

func noNumber(word string) problem {
	switch {
	case chars.EqualFold(word, "nan"):
		return syntax("not a number").at(word)
	case chars.EqualFold(word, "inf"), chars.EqualFold(word, "infinity"), word == "∞":
		return outOfRange(fault.NoFloat64).at(word)
	}
	return syntax("no number before the unit")
}

// fraction reads ½ or 1/2, and returns how many tokens it is.
func fraction(tokens []token) (value exact2.Number, size int) {
	above, bar, below := at(tokens, 0), at(tokens, 1), at(tokens, 2)
	switch {
	case above.kind == fractionToken:
		return above.value, 1
	case above.isWhole && (bar.touching('/') || bar.touching('|')) && below.isWhole && !below.spaced:
		return above.value.Div(below.value), 3
	}
	return value, 0
}

// clock reads the rest of 1:30 or 1:30:00.5, as a number of its first unit.
func (f *form) clock(p *part) problem {
	for size := 60.0; at(f.tokens, p.number.end).touching(':'); size *= 60 {
		field, isLast := at(f.tokens, p.number.end+1), at(f.tokens, p.number.end+2).kind != ':'
		p.colons, p.number.end = p.colons+1, p.number.end+2
		if p.colons > 2 || field.spaced || field.digits != 2 || field.value.Hi >= 60 || field.hasExponent || field.flaw != 0 || !field.isWhole && !isLast {
			return syntax("malformed time; after each colon come two digits, under 60")
		}
		p.count = p.count.Add(field.value.Div(exact2.Of(size)))
	}
	if p.colons == 1 && p.number.end == len(f.tokens) && f.hemisphere == 0 {
		f.met |= clockMinutes
	}
	return problem{}
}

// unit finds the unit after p's number. It returns how the next part is joined, and where that starts.
func (f *form) unit(p *part) (next joint, start int) {
	i := p.number.end
	if at(f.tokens, i).touching('-') && at(f.tokens, i+1).touching(wordToken) {
		i++ // a 5-mile walk
	}
	p.unit.start = i
	if startsReciprocal(f.tokens[i:]) {
		i += 2
	}
	for ; i < len(f.tokens); i++ {
		if next, start = f.joint(p, i); next != noJoint {
			break
		}
	}
	p.unit.end = i
	return next, max(start, i)
}

// joint says whether p ends before token i, and if so where the next part starts.
func (f *form) joint(p *part, i int) (next joint, start int) {
	t, before, start := &f.tokens[i], &f.tokens[i-1], i
	switch {
	case before.kind == '^' || before.kind == '/' || before.kind == '*' || before.kind == '(' || before.kind == '-' || before.keyword == per:
		return noJoint, 0
	case t.kind == '+' || t.keyword == plus:
		if start++; at(f.tokens, start).kind == '-' && startsAmount(at(f.tokens, start+1)) {
			return plusSign, start
		}
		next = plusSign
	case t.kind == ',' && at(f.tokens, i+1).keyword == and:
		next, start = blank, i+2
	case t.kind == ',' || t.keyword == and:
		next, start = blank, i+1
	case t.kind == '-':
		next, start = hyphen, i+1
		if t.spaced || at(f.tokens, start).spaced {
			next = spacedHyphen
		}
		if t.text == "–" || t.text == "—" {
			next = dash
		}
	case t.spaced || before.kind == '.':
		next = blank
	default:
		next = touches
	}
	if !startsAmount(at(f.tokens, start)) {
		return noJoint, 0
	}
	// Digits that touch a word may be its exponent, and must be unless it is the whole unit so far.
	if (next == touches || next == hyphen || next == dash && !t.spaced) && i > p.unit.start && !before.endsInMark() && before.kind != raisedToken {
		if _, size := exponent(f.tokens[i:], true); size > 0 {
			if f.met |= digitsStartPart; f.taken&digitsStartPart == 0 || next == touches && i > p.unit.start+1 {
				return noJoint, 0
			}
		}
	}
	return next, start
}

// cutDenominator takes /km off the last part, if it is meant for a clock or for all the parts.
func cutDenominator(tokens []token, parts []part) span {
	last := &parts[len(parts)-1]
	for i := parts[0].unit.start; i < last.unit.end && (len(parts) > 1 || last.colons > 0); i++ {
		isFraction := tokens[i-1].isWhole && at(tokens, i+1).isWhole && i < last.unit.start
		if t := &tokens[i]; t.keyword == per || t.kind == '/' && !isFraction {
			if i < last.unit.start {
				break
			}
			denominator := span{i, last.unit.end}
			last.unit.end = i
			return denominator
		}
	}
	return span{}
}

// expandMarking rewrites 4K7 as 4.7 K, and R47 as 0.47 R. It returns other tokens as they are.
func expandMarking(dst, written []token) []token {
	whole, tokens := token{kind: numberToken}, written
	if sign := at(tokens, 0).kind; sign == '-' || sign == '+' {
		dst, tokens = append(dst, tokens[0]), tokens[1:]
	}
	leastDecimals := 2 // m2 is a square, and V5 a name
	if at(tokens, 0).isWhole && at(tokens, 1).touching(wordToken) {
		whole, tokens, leastDecimals = tokens[0], tokens[1:], 1
	}
	letter, decimals := at(tokens, 0), at(tokens, 1)
	if letter.kind != wordToken || utf8.RuneCountInString(letter.text) > 1 || !decimals.isWhole || decimals.spaced ||
		decimals.digits < leastDecimals || !areWords(tokens[2:]) {
		return written
	}
	whole.value = whole.value.Add(decimals.value.TimesTenTo(-decimals.digits))
	return append(append(dst, whole, *letter), tokens[2:]...)
}
