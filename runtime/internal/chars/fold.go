package chars

import "unicode/utf8"

// Usual returns the usual form of a character that has several: the ASCII one for a wide
// character or a lowered digit, and the letter for the micro, ohm, kelvin or angstrom sign.
func Usual(r rune) rune {
	switch {
	case r < 'µ':
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case '₀' <= r && r <= '₉':
		return r - '₀' + '0'
	case r == 'µ':
		return 'μ'
	case r == '\u2126':
		return 'Ω'
	case r == '\u212A':
		return 'K'
	case r == '\u212B':
		return 'Å'
	}
	return r
}

// Lower returns the small form of a [Usual] Latin-1, Greek or Cyrillic capital, and otherwise r.
func Lower(r rune) rune {
	if 'A' <= r && r <= 'Z' || r >= 'À' && (r <= 'Þ' && r != '×' || 'Α' <= r && r <= 'Ω' || 'А' <= r && r <= 'Я') {
		return r + 0x20
	}
	return r
}

// Next returns the [Usual] form of the first character of s, and what follows it.
func Next(s string) (r rune, rest string) {
	if s != "" && s[0] < utf8.RuneSelf {
		return rune(s[0]), s[1:]
	}
	r, size := utf8.DecodeRuneInString(s)
	return Usual(r), s[size:]
}

// CutFold returns s without prefix, which may be in another letter case, and reports whether it is.
func CutFold(s, prefix string) (rest string, recased, found bool) {
	for _, want := range prefix {
		var r rune
		if r, rest = Next(s); s == "" || Lower(r) != Lower(Usual(want)) {
			return "", false, false
		}
		s, recased = rest, recased || r != Usual(want)
	}
	return s, recased, true
}

// EqualFold reports whether a and b are equal but for letter case.
func EqualFold(a, b string) bool {
	rest, _, found := CutFold(a, b)
	return found && rest == ""
}
