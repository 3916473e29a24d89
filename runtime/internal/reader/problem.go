package reader

import "github.com/unitgen/unitgen/runtime/internal/fault"

// A problem is why some text, or one reading of it, is refused. It is a value, so that
// text that reads in the end allocates nothing for the readings that were dropped.
type problem struct {
	kind        fault.Kind
	text, piece string
	isAmbiguous bool
}

func syntax(text string) problem { return problem{kind: fault.Syntax, text: text} }
func ambiguous(text string) problem {
	return problem{kind: fault.Syntax, text: text, isAmbiguous: true}
}
func outOfRange(text string) problem { return problem{kind: fault.Range, text: text} }
func misfit(text string) problem     { return problem{kind: fault.Dimension, text: text} }

// unknown has no text yet, since only the table can say what is wrong with the name.
func unknown(name string) problem { return problem{kind: fault.UnknownUnit, piece: name} }

func problemOf(err *fault.Error) problem {
	return problem{kind: err.Kind, text: err.Problem}
}

func (p problem) exists() bool { return p.kind != "" }

func (p problem) at(piece string) problem {
	p.piece = piece
	return p
}

// setIfNone sets p to other, unless it is a problem already.
func (p *problem) setIfNone(other problem) {
	if !p.exists() {
		*p = other
	}
}

func (p problem) asError() *fault.Error {
	return &fault.Error{Kind: p.kind, Problem: p.text, Piece: p.piece, IsAmbiguous: p.isAmbiguous}
}
