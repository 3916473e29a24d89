// Package goname chooses every identifier of a generated package.
package goname

import (
	"cmp"
	"fmt"
	"go/token"
	"go/types"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// isPlain reports whether r may be in a plain name. Other scripts are kept out,
// since the capital of µ looks like an M.
func isPlain(r rune) bool {
	return '0' <= r && r <= '9' || unicode.IsLetter(r) && unicode.Is(unicode.Latin, r)
}

// Problem says why a directive cannot choose name, or returns "".
func Problem(name string) string {
	for i, r := range name {
		switch {
		case i == 0 && !unicode.IsUpper(r):
			return "it must start with a capital letter"
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			return "it must be letters and digits only"
		}
	}
	if name == "" {
		return "it is empty"
	}
	return ""
}

// plain returns a name in Go's case, or "" if it has no such form.
func plain(name string) string {
	var word strings.Builder
	startsWord := true
	for _, r := range name {
		switch {
		case r == '_':
			startsWord = true
			continue
		case !isPlain(r):
			return ""
		case startsWord:
			r = unicode.ToUpper(r)
		}
		startsWord = false
		word.WriteRune(r)
	}
	if Problem(word.String()) != "" {
		return ""
	}
	return word.String()
}

// escape returns an identifier that no other name has, plain or escaped: the
// class, _, and the name with _ doubled and each other sign as _hex_.
func escape(class, name string) string {
	escaped := []byte(class + "_")
	for _, r := range name {
		switch {
		case r == '_':
			escaped = append(escaped, "__"...)
		case unicode.IsLetter(r) || '0' <= r && r <= '9':
			escaped = append(escaped, string(r)...)
		default:
			escaped = fmt.Appendf(escaped, "_%X_", r)
		}
	}
	return string(escaped)
}

// IsEscaped reports whether an identifier is one that a unit gets for want of a plain one.
func IsEscaped(identifier string) bool { return len(identifier) > 1 && identifier[1] == '_' }

// Params returns the file's names for a function's parameters where Go allows them all.
func Params(written []string, isTaken func(string) bool) []string {
	names, numbered := make([]string, len(written)), make([]string, len(written))
	usable := true
	for i, name := range written {
		name = strings.ToLower(name)
		usable = usable && token.IsIdentifier(name) && types.Universe.Lookup(name) == nil && !isTaken(name) && !slices.Contains(names, name)
		names[i], numbered[i] = name, "x"+strconv.Itoa(i+1)
	}
	if usable {
		return names
	}
	return numbered
}

// A Factor is one primitive of a dimension, for [Systematic].
type Factor struct {
	Unit  string
	Type  string // the usual name of the primitive's type, or ""
	Power int
}

// Systematic names a dimension after its primitives: PixelQuantity, PixelPerLength, LengthPerTime4.
func Systematic(factors []Factor) string {
	var above, below []string
	for _, factor := range factors {
		word := cmp.Or(factor.Type, plain(factor.Unit), escape("U", factor.Unit))
		if power := max(factor.Power, -factor.Power); power > 1 {
			word += strconv.Itoa(power)
		}
		if factor.Power > 0 {
			above = append(above, word)
		} else {
			below = append(below, word)
		}
	}
	slices.Sort(above)
	slices.Sort(below)
	switch name := strings.Join(above, ""); {
	case len(factors) == 1 && factors[0].Power == 1:
		return name + "Quantity"
	case len(below) == 0:
		return name
	default:
		return name + "Per" + strings.Join(below, "")
	}
}

// Distinct returns a systematic name that no other dimension has.
func Distinct(name, dimension string) string {
	return fmt.Sprintf("%s_%08x", name, crc32.ChecksumIEEE([]byte(dimension)))
}
