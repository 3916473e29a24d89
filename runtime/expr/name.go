package expr

import "github.com/unitgen/unitgen/runtime/internal/plural"

// MaxName is the length in bytes of the longest name.
const MaxName = 255

// NameProblem says why name cannot be defined, or returns "" if it can.
func NameProblem(name string) string {
	if name == "" {
		return "it is empty"
	}
	first, last := name[0], name[len(name)-1]
	_, raised := Superscript(name)
	switch n := WordLength(name); {
	case len(name) > MaxName:
		return "a name is limited to 255 bytes"
	case n < len(name):
		_, size := Peek(name[n:])
		return "it contains the operator " + name[n:n+size]
	case name == "per":
		return "per is an operator"
	case isDigit(first) || raised > 0:
		return "it begins with a digit"
	case first == '_' || first == ',' || first == '.':
		return "it begins with " + name[:1]
	case last == '_' || last == ',' || last == '.':
		return "it ends with " + name[len(name)-1:]
	case endsInExponent(name):
		return "its last digit would read as an exponent; put _ before the number"
	}
	return ""
}

// endsInExponent reports whether word ends in a digit from 2 to 9 that is no
// part of a subscript such as _3.14.
func endsInExponent(word string) bool {
	i := len(word) - 1
	if word[i] < '2' || word[i] > '9' {
		return false
	}
	for i > 0 && (isDigit(word[i]) || word[i] == '.' || word[i] == ',') {
		i--
	}
	return word[i] != '_'
}

// Names is a set of units and prefixes, each known by a number. Its methods
// take a name in two parts, so that "henr" and "y" need not be joined on the heap.
type Names interface {
	// Unit finds the unit named stem+ending, or returns None.
	Unit(stem, ending string) int
	// Prefix finds the longest prefix that stem+ending starts with, or returns None.
	Prefix(stem, ending string) (prefix, length int)
}

// None stands for no unit or no prefix.
const None = -1

// A Match is how a name was read: as a unit, a prefix, or both.
type Match struct{ Prefix, Unit int }

// Resolve reads name as GNU units does: as itself, then as a plural, then as
// the longest prefix, alone or before a unit. The singular of a plural is
// itself read in all three ways.
func Resolve(names Names, name string) (Match, bool) {
	match, ok := ResolveAsWritten(names, name)
	if !ok && len(name) <= MaxName {
		if composed := Compose(name); composed != name {
			return ResolveAsWritten(names, composed)
		}
	}
	return match, ok
}

// ResolveAsWritten is [Resolve] without [Compose], whose tables it does not link.
func ResolveAsWritten(names Names, name string) (Match, bool) {
	if unit := names.Unit(name, ""); unit != None {
		return Match{None, unit}, true
	}
	if len(name) > MaxName || name == "per" {
		return Match{}, false
	}
	match, ok := resolveDerived(names, name, "", true)
	if !ok {
		return Match{}, false
	}
	// A function's name without its argument is a slip, not atto-barns.
	_, builtin := findBuiltin(name)
	return match, !builtin
}

func resolve(names Names, stem, ending string, prefixed bool) (Match, bool) {
	if unit := names.Unit(stem, ending); unit != None {
		return Match{None, unit}, true
	}
	return resolveDerived(names, stem, ending, prefixed)
}

func resolveDerived(names Names, stem, ending string, prefixed bool) (Match, bool) {
	for _, endings := range &plural.Endings {
		singular, ok := plural.Stem(stem, endings.Plural)
		if !ok || ending != "" || stem[len(singular):] != endings.Plural {
			break
		}
		if match, ok := resolve(names, singular, endings.Singular, prefixed); ok {
			return match, true
		}
	}
	if !prefixed {
		return Match{}, false
	}
	prefix, length := names.Prefix(stem, ending)
	switch {
	case prefix == None:
		return Match{}, false
	case length == len(stem)+len(ending):
		return Match{prefix, None}, true
	}
	match, ok := resolve(names, stem[length:], ending, false)
	return Match{prefix, match.Unit}, ok
}

// Plurals returns every word that [Resolve] can take for the plural of name.
func Plurals(name string) (words []string) {
	for _, endings := range &plural.Endings {
		if cut := len(name) - len(endings.Singular); cut > 0 && name[cut:] == endings.Singular {
			words = append(words, name[:cut]+endings.Plural)
		}
	}
	return words
}
