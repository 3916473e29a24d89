package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// The notations for time that have no unit's name in them: 1:30:00, and ISO 8601's PT1H30M.

// What those notations count, in seconds.
const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour
	week   = 7 * day
)

func (r *reader) second() table.Ref { return r.table.UnitAt(r.table.Conventions.Second) }

// isTime reports whether the database has a clock, and dim is its dimension.
func (r *reader) isTime(dim *expr.Dimension) bool {
	return r.second().Entry != 0 && r.table.HasDimension(dim, r.second().Unit().Dim)
}

func (r *reader) setSeconds(u *unit, seconds exact2.Number) *fault.Error {
	*u = unit{}
	u.SetUnit(r.second())
	if err := u.SetNumber(u.Number.Mul(seconds), true); err != nil || seconds.Hi == 0 {
		return err
	}
	return r.fit(u, table.TypeRef{})
}

// cutClock reads 1:30 or 1:30:00.5 from the start of s, as a number of its first unit.
func (r *reader) cutClock(s string) (count exact2.Number, rest string, colons int, err *fault.Error) {
	rest = chars.SkipDigits(s)
	if len(rest) == len(s) || !chars.HasPrefix(rest, ":") || r.second().Entry == 0 {
		return count, s, 0, nil
	}
	count, _ = exact2.Decimal(s[:len(s)-len(rest)]) // out of range is infinite, which is refused
	for size := 60.0; chars.HasPrefix(rest, ":"); size *= 60 {
		field := rest[1 : 1+expr.NumberLength(rest[1:])]
		rest = rest[1+len(field):]
		if colons++; colons > 2 || leadingDigits(field) != 2 || field[0] > '5' || len(field) > 2 && (field[2] != '.' || chars.HasPrefix(rest, ":")) {
			return count, "", 0, fault.New(fault.Syntax, "malformed time; after each colon come two digits, under 60").At(s[:len(s)-len(rest)])
		}
		part, _ := exact2.Decimal(field)
		count = count.Add(part.Div(exact2.Of(size)))
	}
	return count, rest, colons, nil
}

// clockUnit reads the unit after a number with colons, which is of the number's first field.
func (r *reader) clockUnit(t *term, number string, colons int) *fault.Error {
	switch {
	case t.name == "" && colons == 2:
		return r.setSeconds(&t.unit, exact2.Of(hour))
	case t.name == "":
		return fault.Final(fault.Syntax, "it could be hours and minutes, or minutes and seconds; add a unit, or write all three").At(number)
	}
	if err := r.unit(&t.unit, t.name); err != nil {
		return err
	}
	// In a pace, the time is the part before the /.
	first := t.unit
	if !r.isTime(&first.Dim) {
		clock := reader{table: r.table}
		clock.hasGoal, clock.goal.Dim = true, r.second().Dimension()
		if name := t.name[:expr.WordLength(t.name)]; name == "" && r.spelling(t.name).Entry != 0 && colons == 1 {
			return nil
		} else if clock.unit(&first, name) != nil {
			first.Number = exact2.Number{}
		}
	}
	if seconds := first.Number.Div(r.second().Size()).Hi; seconds != hour && (seconds != minute || colons > 1) {
		return fault.New(fault.Syntax, "malformed number; a colon follows hours or minutes").At(number)
	}
	return nil
}

// isPeriod reports whether text starts as a duration of ISO 8601 does.
func (r *reader) isPeriod(text string) bool {
	_, text = chars.CutSign(text)
	rest, ok := chars.CutPrefix(text, "P")
	rest, _ = chars.CutPrefix(rest, "T")
	return ok && leadingDigits(rest) > 0 && r.second().Entry != 0
}

// period reads a duration of ISO 8601.
func (r *reader) period(q *unit, text string) *fault.Error {
	fields := [...]struct {
		letter  byte
		seconds float64
		afterT  bool
	}{{'Y', 0, false}, {'M', 0, false}, {'W', week, false}, {'D', day, false}, {'H', hour, true}, {'M', minute, true}, {'S', 1, true}}
	negative, rest := chars.CutSign(text)
	rest = rest[len("P"):]
	var total exact2.Number
	afterT := false
	for _, field := range fields {
		if field.afterT && !afterT && len(rest) > 1 {
			rest, afterT = chars.CutPrefix(rest, "T")
		}
		digits := rest[:len(rest)-len(chars.SkipDigits(rest))]
		length := len(digits)
		if length > 0 && length < len(rest) && (rest[length] == '.' || rest[length] == ',') {
			decimals := rest[length+1:][:leadingDigits(rest[length+1:])]
			digits, length = digits+"."+decimals, length+1+len(decimals)
		}
		if length == 0 || length == len(rest) || rest[length] != field.letter || field.afterT != afterT {
			continue
		}
		count, _ := exact2.Decimal(digits) // out of range is infinite, which is refused
		if field.seconds == 0 && count.Hi != 0 {
			return fault.Final(fault.Syntax, "a calendar year or month has no fixed length").At(rest[:length+1])
		}
		total, rest = total.Add(count.Mul(exact2.Of(field.seconds))), rest[length+1:]
	}
	if rest != "" {
		return fault.New(fault.Syntax, "not part of an ISO 8601 duration").At(rest)
	}
	if negative {
		total = total.Neg()
	}
	if err := r.setSeconds(q, exact2.Of(1)); err != nil {
		return err
	}
	return r.measure(q, total)
}
