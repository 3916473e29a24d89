// Package diag collects the errors and warnings that the stages find.
package diag

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// A Pos is a place in a file. Line and Column count from 1, Column in characters.
type Pos struct {
	File         string
	Line, Column int
	Source       string // the text of the line
	Optional     bool   // the line is in the optional layer of the standard database
	NotUTF8      bool   // so it was read as Windows-1252, which is a guess
}

// String returns file:line:column.
func (p Pos) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// A Severity says what a diagnostic means for the output.
type Severity uint8

// The severities, from least to most.
const (
	Pedantic Severity = iota // a warning that is given only on request
	Warning
	Error // some definitions are unusable
	Fatal // none can be trusted
)

// A Diagnostic is one finding.
type Diagnostic struct {
	Pos      Pos
	Severity Severity
	Code     string // a stable name for the kind of finding
	Message  string
}

// maxDiagnostics keeps a file that is no units file from filling memory.
const maxDiagnostics = 10_000

// A List gathers diagnostics.
type List struct {
	// Known are the diagnostics that were reported when a base was generated, and are not recorded again.
	Known map[Diagnostic]bool

	items  []Diagnostic
	counts [Fatal + 1]int
}

// Add records a diagnostic.
func (l *List) Add(severity Severity, pos Pos, code, message string) {
	if pos.NotUTF8 && severity >= Error {
		message += NotUTF8Note("this line")
	}
	d := Diagnostic{pos, severity, code, Printable(message)}
	if l.Known[d] {
		return
	}
	l.counts[severity]++
	switch n := l.counts[severity]; {
	case n <= maxDiagnostics:
		l.items = append(l.items, d)
	case n == maxDiagnostics+1:
		l.items = append(l.items, Diagnostic{pos, severity, "limit", "more than 10000 findings; the rest are not shown"})
	}
}

// NotUTF8Note returns what a message says of text that was not UTF-8.
func NotUTF8Note(what string) string {
	return " (" + what + " is not UTF-8, so it was read as Windows-1252; save the file as UTF-8)"
}

// Error records an error.
func (l *List) Error(pos Pos, code, message string) { l.Add(Error, pos, code, message) }

// Warn records a warning.
func (l *List) Warn(pos Pos, code, message string) { l.Add(Warning, pos, code, message) }

// DeleteFunc removes the diagnostics for which del returns true.
func (l *List) DeleteFunc(del func(Diagnostic) bool) {
	for _, d := range l.items {
		if del(d) {
			l.counts[d.Severity]--
		}
	}
	l.items = slices.DeleteFunc(l.items, del)
}

// Count returns how many diagnostics of a severity there are.
func (l *List) Count(severity Severity) int { return l.counts[severity] }

// Sorted returns the diagnostics in the order of their positions, without repeats.
func (l *List) Sorted() []Diagnostic {
	sorted := slices.Clone(l.items)
	slices.SortStableFunc(sorted, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), cmp.Compare(a.Pos.Line, b.Pos.Line), cmp.Compare(a.Pos.Column, b.Pos.Column))
	})
	return WithoutRepeats(sorted, func(d Diagnostic) Diagnostic { return d })
}

// WithoutRepeats returns the first item that has each key, in order. A file that is included twice makes such repeats.
func WithoutRepeats[T any, Key comparable](items []T, keyOf func(T) Key) (firsts []T) {
	seen := map[Key]bool{}
	for _, item := range items {
		if key := keyOf(item); !seen[key] {
			seen[key] = true
			firsts = append(firsts, item)
		}
	}
	return firsts
}

// Printable replaces the characters of s that could steer a terminal, end a
// line or reorder text. Tabs stay.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' || unicode.IsPrint(r) {
			return r
		}
		return unicode.ReplacementChar
	}, s)
}

// Quote puts text from a file in quotes, shortened if it is long.
func Quote(s string) string {
	const longest = 120
	if len(s) > longest {
		s = strings.ToValidUTF8(s[:longest], "") + "..."
	}
	return `"` + s + `"`
}

// Hint returns a "did you mean" clause, or "" if there is no suggestion.
func Hint(suggestion string) string {
	if suggestion == "" {
		return ""
	}
	return "; did you mean " + Quote(suggestion) + "?"
}
