package chars

import "unicode/utf8"

// foldRune gives the lower case of Latin-1, Greek and Cyrillic letters and of the ohm,
// kelvin and angstrom signs, and the plain form of a lowered digit.
func foldRune(r rune) rune {
	switch {
	case 'A' <= r && r <= 'Z', 'À' <= r && r <= 'Þ' && r != '×', 'Α' <= r && r <= 'Ω', 'А' <= r && r <= 'Я':
		return r + 0x20
	case '₀' <= r && r <= '₉':
		return r - '₀' + '0'
	case r == '\u2126':
		return 'ω'
	case r == '\u212A':
		return 'k'
	case r == '\u212B':
		return 'å'
	}
	return r
}

// Lower returns s in lower case.
func Lower(s string) string {
	var out []byte
	for _, r := range s {
		out = utf8.AppendRune(out, foldRune(r))
	}
	return string(out)
}

// HasLower reports whether s has a lower-case letter.
func HasLower(s string) bool {
	for _, r := range s {
		if r == 'µ' || foldRune(r-0x20) == r {
			return true
		}
	}
	return false
}

// StartsUpper reports whether s starts with a capital.
func StartsUpper(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return foldRune(first) != first
}

// CutFold returns s without prefix, which may be in another letter case.
func CutFold(s, prefix string) (rest string, found bool) {
	for _, want := range prefix {
		r, size := utf8.DecodeRuneInString(s)
		if size == 0 || foldRune(r) != foldRune(want) {
			return "", false
		}
		s = s[size:]
	}
	return s, true
}

// EqualFold reports whether a and b are equal but for letter case.
func EqualFold(a, b string) bool {
	rest, found := CutFold(a, b)
	return found && rest == ""
}
