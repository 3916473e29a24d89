// Package plural is the rule for the plural of a unit's name.
package plural

import "unicode/utf8"

// Endings pairs each ending of a plural with that of its singular, in the order in which they are tried.
var Endings = [...]struct{ Plural, Singular string }{{"s", ""}, {"es", ""}, {"ies", "y"}}

// Stem returns word without an ending of a plural, which may be in capitals. At least
// two letters must remain, so ms is not the plural of m.
func Stem(word, ending string) (stem string, ok bool) {
	cut := len(word) - len(ending)
	if cut < 2 {
		return "", false
	}
	for i := range len(ending) {
		if word[cut+i]|0x20 != ending[i] {
			return "", false
		}
	}
	_, first := utf8.DecodeRuneInString(word)
	return word[:cut], first < cut
}
