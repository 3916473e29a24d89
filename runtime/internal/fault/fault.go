// Package fault is the errors of the runtime.
package fault

import "strconv"

// A Kind is what errors.Is finds in an [Error].
type Kind string

// Error returns the name of the kind.
func (k Kind) Error() string { return string(k) }

// The kinds, which package measure exports.
const (
	UnknownUnit Kind = "unknown unit"
	Dimension   Kind = "wrong dimension"
	Syntax      Kind = "invalid syntax"
	Range       Kind = "out of range"
)

// An Error says what is wrong with some text, and where.
type Error struct {
	Kind    Kind
	Problem string
	Piece   string // the part at fault
	Input   string

	// Final means that the text was understood and refused, so no other reading is to be tried.
	Final bool
	// Suggest finds what may have been meant. That is slow, and waits until the message is wanted.
	Suggest func() string
}

// New returns an error.
func New(kind Kind, problem string) *Error { return &Error{Kind: kind, Problem: problem} }

// Final returns an error after which no other reading of the text is to be tried.
func Final(kind Kind, problem string) *Error {
	return &Error{Kind: kind, Problem: problem, Final: true}
}

// OutOfRange is the error for a value that no float64 holds.
func OutOfRange() *Error { return New(Range, "the value is out of range for a float64") }

// DivisionByZero is the error for just that.
func DivisionByZero() *Error { return New(Range, "division by zero") }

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

// Error returns the message.
func (e *Error) Error() string {
	message := e.Problem
	if e.Suggest != nil {
		if name := e.Suggest(); name != "" {
			message += "; did you mean " + Quote(name) + "?"
		}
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
