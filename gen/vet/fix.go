package vet

import (
	"go/ast"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
)

func replace(message string, n ast.Node, text string) []analysis.SuggestedFix {
	return []analysis.SuggestedFix{{Message: message, TextEdits: []analysis.TextEdit{{Pos: n.Pos(), End: n.End(), NewText: []byte(text)}}}}
}

// The fixes that follow only add to the code and take the conversion's name away, so comments inside stay.

// multiplied puts a unit after a call, in parentheses if a selector follows.
func (c *checker) multiplied(call ast.Expr, unit string) []analysis.SuggestedFix {
	edits := []analysis.TextEdit{{Pos: call.End(), End: call.End(), NewText: []byte(" * " + unit)}}
	if c.uses.selected[call] {
		edits[0].NewText = append(edits[0].NewText, ')')
		edits = append(edits, analysis.TextEdit{Pos: call.Pos(), End: call.Pos(), NewText: []byte("(")})
	}
	return []analysis.SuggestedFix{{Message: "Multiply by " + unit, TextEdits: edits}}
}

// toMethod turns the conversion T(x) into x.method().
func (c *checker) toMethod(call *ast.CallExpr, method string) []analysis.SuggestedFix {
	start, end := call.Lparen, call.End()
	if arg := call.Args[0]; isPrimary(arg) && !c.hasComment(call) {
		start, end = arg.Pos(), arg.End()
	}
	return []analysis.SuggestedFix{{Message: "Use the " + method + " method", TextEdits: []analysis.TextEdit{
		{Pos: call.Pos(), End: start},
		{Pos: end, End: call.End(), NewText: []byte("." + method + "()")},
	}}}
}

func (c *checker) hasComment(n ast.Node) bool {
	return slices.ContainsFunc(c.file.Comments, func(group *ast.CommentGroup) bool { return n.Pos() < group.Pos() && group.Pos() < n.End() })
}

// inScope reports whether a name, perhaps qualified, is declared where n is.
func (c *checker) inScope(name string, n ast.Node) bool {
	first, _, _ := strings.Cut(name, ".")
	scope := c.pass.Pkg.Scope().Innermost(n.Pos())
	if scope == nil {
		return false
	}
	_, found := scope.LookupParent(first, n.Pos())
	return found != nil
}
