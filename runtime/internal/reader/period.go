package reader

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

// What a clock and ISO 8601 count, in seconds.
const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour
	week   = 7 * day
)

// isPeriod reports whether tokens start as a duration of ISO 8601 does: P1D, -PT30M.
func isPeriod(tokens []token) bool {
	if sign := at(tokens, 0).kind; sign == '-' || sign == '+' {
		tokens = tokens[1:]
	}
	return (at(tokens, 0).text == "P" || at(tokens, 0).text == "PT") && at(tokens, 1).touching(numberToken)
}

// parsePeriod returns the seconds of a duration of ISO 8601.
func parsePeriod(tokens []token) (seconds exact2.Number, _ problem) {
	const letters, timeStarts = "YMWDHMS", len("YMWD")
	sizes := [len(letters)]float64{0, 0, week, day, hour, minute, 1}
	negative := tokens[0].kind == '-'
	if tokens[0].kind != wordToken {
		tokens = tokens[1:]
	}
	first, end := 0, timeStarts // the letters that may come next
	for marker := tokens[0].text[1:]; len(tokens) > 1; tokens = tokens[2:] {
		if marker == "T" && end == timeStarts {
			first, end, marker = timeStarts, len(letters), ""
		}
		count, unit := &tokens[1], at(tokens, 2)
		if marker != "" || !count.touching(numberToken) || count.flaw != 0 || count.hasExponent || !unit.touching(wordToken) {
			return seconds, notPeriod(count.text)
		}
		found := chars.IndexByte(letters[first:end], unit.text[0])
		if marker = unit.text[1:]; found < 0 || marker != "" && len(tokens) == 3 {
			return seconds, notPeriod(unit.text)
		}
		if sizes[first+found] == 0 && count.value.Hi != 0 {
			return seconds, syntax("a calendar year or month has no fixed length").at(count.text + unit.text[:1])
		}
		seconds, first = seconds.Add(count.value.Mul(exact2.Of(sizes[first+found]))), first+found+1
	}
	if negative {
		seconds = seconds.Neg()
	}
	return seconds, problem{}
}

func notPeriod(piece string) problem { return syntax("not part of an ISO 8601 duration").at(piece) }
