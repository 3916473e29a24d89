// Package chars has the small operations on strings that the runtime needs. It stands
// in for package strings, which imports unicode, and so does work at start-up in
// every program that links it.
package chars

import (
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/expr"
)

// IsDigit reports whether c is from 0 to 9.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool { return c|0x20-'a' < 26 }

// IsASCII reports whether s has only ASCII characters.
func IsASCII(s string) bool { return utf8.RuneCountInString(s) == len(s) }

// IndexByte returns the position of the first c in s, or -1.
func IndexByte(s string, c byte) int {
	for i := range len(s) {
		if s[i] == c {
			return i
		}
	}
	return -1
}

// HasByte reports whether c is in s.
func HasByte(s string, c byte) bool { return IndexByte(s, c) >= 0 }

// Cut parts s at the first separator.
func Cut(s string, separator byte) (before, after string, found bool) {
	if i := IndexByte(s, separator); i >= 0 {
		return s[:i], s[i+1:], true
	}
	return s, "", false
}

// HasPrefix reports whether s starts with prefix.
func HasPrefix(s, prefix string) bool { return len(s) >= len(prefix) && s[:len(prefix)] == prefix }

// HasSuffix reports whether s ends with suffix.
func HasSuffix(s, suffix string) bool {
	return len(s) >= len(suffix) && s[len(s)-len(suffix):] == suffix
}

// CutPrefix returns s without prefix, if it starts with it.
func CutPrefix(s, prefix string) (rest string, found bool) {
	if HasPrefix(s, prefix) {
		return s[len(prefix):], true
	}
	return s, false
}

// TrimSuffix returns s without suffix, if it ends with it.
func TrimSuffix(s, suffix string) string {
	if HasSuffix(s, suffix) {
		return s[:len(s)-len(suffix)]
	}
	return s
}

// MaxText is the length in bytes of the longest quantity or unit that is read.
const MaxText = 4096

// SkipDigits returns what follows the digits that s starts with.
func SkipDigits(s string) string {
	for s != "" && IsDigit(s[0]) {
		s = s[1:]
	}
	return s
}

// SkipBlanks returns what follows the blanks, of any kind, that s starts with.
func SkipBlanks(s string) string {
	for s != "" && (s[0] <= ' ' || s[0] > '~') {
		r, size := expr.Peek(s)
		if r != ' ' {
			break
		}
		s = s[size:]
	}
	return s
}

// TrimBlanks returns s without blanks, of any kind, at its ends.
func TrimBlanks(s string) string {
	s = SkipBlanks(s)
	for s != "" && (s[len(s)-1] <= ' ' || s[len(s)-1] > '~') {
		r, size := utf8.DecodeLastRuneInString(s)
		if expr.Plain(r) != ' ' {
			break
		}
		s = s[:len(s)-size]
	}
	return s
}

// CutSign takes a plus or a minus sign, and the blanks after it, off the front of s.
func CutSign(s string) (negative bool, rest string) {
	if r, size := expr.Peek(s); r == '-' || r == '+' {
		return r == '-', SkipBlanks(s[size:])
	}
	return false, s
}

// HasRune reports whether r is in s.
func HasRune(s string, r rune) bool {
	for _, c := range s {
		if c == r {
			return true
		}
	}
	return false
}

// Around returns what comes before and after the last piece in s. If there is none, that is all of s and "".
func Around(s, piece string) (before, after string) {
	for end := len(s); end >= len(piece); end-- {
		if HasSuffix(s[:end], piece) {
			return s[:end-len(piece)], s[end:]
		}
	}
	return s, ""
}
