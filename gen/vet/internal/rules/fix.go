package rules

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/astutil"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

func replace(message string, n ast.Node, text string) []analysis.SuggestedFix {
	return []analysis.SuggestedFix{{Message: message, TextEdits: []analysis.TextEdit{{Pos: n.Pos(), End: n.End(), NewText: []byte(text)}}}}
}

// multiplied puts a unit after a call, in parentheses if a selector follows.
func (p *pass) multiplied(call ast.Node, unit string) []analysis.SuggestedFix {
	edits := []analysis.TextEdit{{Pos: call.End(), End: call.End(), NewText: []byte(" * " + unit)}}
	path, _ := astutil.PathEnclosingInterval(p.file(call), call.Pos(), call.End())
	if _, isSelected := path[1].(*ast.SelectorExpr); isSelected {
		edits[0].NewText = append(edits[0].NewText, ')')
		edits = append(edits, analysis.TextEdit{Pos: call.Pos(), End: call.Pos(), NewText: []byte("(")})
	}
	return []analysis.SuggestedFix{{Message: "Multiply by " + unit, TextEdits: edits}}
}

// toMethod turns the conversion T(x) into x.method(args), and keeps the comments inside it.
func (p *pass) toMethod(call *ast.CallExpr, method, args string) []analysis.SuggestedFix {
	start, end := call.Lparen, call.End()
	if arg := call.Args[0]; isPrimary(arg) && !p.hasComment(call) {
		start, end = arg.Pos(), arg.End()
	}
	return []analysis.SuggestedFix{{Message: "Use the " + method + " method", TextEdits: []analysis.TextEdit{
		{Pos: call.Pos(), End: start},
		{Pos: end, End: call.End(), NewText: []byte("." + method + "(" + args + ")")},
	}}}
}

// recounted makes x, a number that is taken out of a quantity, count a unit of another size.
// It looks through conversions and rounding for the d.In(unit) or float64(d) that takes it out.
func (p *pass) recounted(x infer.Operand, size float64) []analysis.SuggestedFix {
	for call, _ := x.Node.(*ast.CallExpr); call != nil && len(call.Args) == 1; call, _ = ast.Unparen(call.Args[0]).(*ast.CallExpr) {
		t := p.Info.TypeOf(call.Args[0])
		selector, _ := call.Fun.(*ast.SelectorExpr)
		switch unit := p.constantFor(t, size, call); {
		case unit == "" || !p.Types.Of(t).Dim.Equal(x.Counted()):
		case selector != nil && selector.Sel.Name == "In" && !p.hasComment(call.Args[0]):
			return replace("Count in "+unit, call.Args[0], unit)
		case x.Count == nil && p.IsConversion(call) && p.Info.TypeOf(call) == types.Typ[types.Float64]:
			return p.toMethod(call, "In", unit)
		}
	}
	return nil
}

// constantFor returns the first constant that has the type t and a size, as it is written at a node, or "".
func (p *pass) constantFor(t types.Type, size float64, at ast.Node) string {
	q := p.Types.Of(t)
	if q == nil || q.Origin == nil || q.Role == infer.RolePoint || size == 0 {
		return ""
	}
	for _, c := range p.Types.Constants(q.Origin.Pkg(), q.Dim) {
		if c.Of == q && infer.Near(c.Size, size) {
			return p.qualified(c.Pkg(), c.Name(), at)
		}
	}
	return ""
}

// qualified returns a package's name as it is written at a node, or "" if it cannot be.
func (p *pass) qualified(pkg *types.Package, name string, at ast.Node) string {
	if found := p.lookUp(name, at); found != nil && found == pkg.Scope().Lookup(name) {
		return name
	}
	for _, spec := range p.file(at).Imports {
		if imported := p.Info.PkgNameOf(spec); imported != nil && imported.Imported() == pkg && p.lookUp(imported.Name(), at) == imported {
			return imported.Name() + "." + name
		}
	}
	return ""
}

// lookUp returns what a name means at a node, or nil.
func (p *pass) lookUp(name string, at ast.Node) types.Object {
	scope := p.Pass.Pkg.Scope().Innermost(at.Pos())
	if scope == nil {
		return nil
	}
	_, found := scope.LookupParent(name, at.Pos())
	return found
}

func (p *pass) hasComment(n ast.Node) bool {
	return slices.ContainsFunc(p.file(n).Comments, func(group *ast.CommentGroup) bool { return n.Pos() < group.Pos() && group.Pos() < n.End() })
}

// isPrimary reports whether a selector can follow n without parentheses.
func isPrimary(n ast.Node) bool {
	switch n.(type) {
	case *ast.BinaryExpr, *ast.UnaryExpr, *ast.StarExpr:
		return false
	}
	return true
}
