// Package fault is the errors of the runtime.
package fault

import "strconv"

// A Kind is what errors.Is finds in an [Error].
type Kind string

// Error returns the name of the kind.
func (k Kind) Error() string { return string(k) }

// The kinds, which package measure exports. An error is of just one.
const (
	UnknownUnit Kind = "unknown unit"
	Dimension   Kind = "wrong dimension"
	Syntax      Kind = "invalid syntax"
	Range       Kind = "out of range"
)

// Ambiguous is what errors.Is finds, beside its kind, in an error about text that has several meanings.
const Ambiguous Kind = "ambiguous"

// An Error says what is wrong with some text, and where.
type Error struct {
	Kind        Kind
	IsAmbiguous bool
	Problem     string
	Piece       string // the part at fault
	Input       string

	// What follows is slow to work out, and waits until it is asked for.

	Describe func() string   // takes the place of Problem
	Suggest  func() string   // what may have been meant by Piece, or ""
	Choices  func() []string // what an ambiguous Input could be
}

// New returns an error.
func New(kind Kind, problem string) *Error { return &Error{Kind: kind, Problem: problem} }

// Later returns an error whose problem is put into words only if its message is wanted.
func Later(kind Kind, describe func() string) *Error { return &Error{Kind: kind, Describe: describe} }

// Ambiguity returns an error about text that has several meanings.
func Ambiguity(kind Kind, problem string) *Error {
	return &Error{Kind: kind, IsAmbiguous: true, Problem: problem}
}

// The problems of arithmetic.
const (
	NoFloat64 = "the value is out of range for a float64"
	ByZero    = "division by zero"
)

// OutOfRange is the error for a value that no float64 holds.
func OutOfRange() *Error { return New(Range, NoFloat64) }

// DivisionByZero is the error for just that.
func DivisionByZero() *Error { return New(Range, ByZero) }

// At names the piece at fault, unless a smaller one is already named.
func (e *Error) At(piece string) *Error {
	if e.Piece == "" {
		e.Piece = piece
	}
	return e
}

// In names the whole input, unless it is already named.
func (e *Error) In(input string) *Error {
	if e.Input == "" {
		e.Input = input
	}
	return e
}

// OrNil returns e as an error, which is nil if e is.
func (e *Error) OrNil() error {
	if e == nil {
		return nil
	}
	return e
}

// Unwrap returns the kind.
func (e *Error) Unwrap() error { return e.Kind }

// Is reports whether target is [Ambiguous], and e is too.
func (e *Error) Is(target error) bool {
	kind, _ := target.(Kind)
	return e.IsAmbiguous && kind == Ambiguous
}

// Suggestion returns the piece at fault, and what may have been meant by it, or "". unitvet offers that as a fix.
func (e *Error) Suggestion() (piece, meant string) {
	if e.Suggest != nil {
		meant = e.Suggest()
	}
	return e.Piece, meant
}

// Error returns the message.
func (e *Error) Error() string {
	message := e.Problem
	if e.Describe != nil {
		message = e.Describe()
	}
	if e.IsAmbiguous && e.Kind == UnknownUnit {
		message = "ambiguous: " + message
	}
	if _, meant := e.Suggestion(); meant != "" {
		message += "; did you mean " + Quote(meant) + "?"
	}
	switch {
	case e.Piece != "" && e.Input != "" && e.Piece != e.Input:
		return Quote(e.Piece) + " in " + Quote(e.Input) + ": " + message
	case e.Piece != "":
		return Quote(e.Piece) + ": " + message
	case e.Input != "":
		return Quote(e.Input) + ": " + message
	}
	return message
}

// Quote quotes text, shortened if it is long.
func Quote(text string) string {
	const longest = 80
	for i := range text {
		if i >= longest {
			return strconv.Quote(text[:i]) + "..."
		}
	}
	return strconv.Quote(text)
}
