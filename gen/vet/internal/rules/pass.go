package rules

import (
	"go/ast"
	"go/format"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// A pass is a package, and what the rules have found in it.
type pass struct {
	*infer.Package
	findings []analysis.Diagnostic
}

func (p *pass) report(at ast.Node, category, message string, fixes ...analysis.SuggestedFix) {
	p.findings = append(p.findings, analysis.Diagnostic{Pos: at.Pos(), End: at.End(), Category: category, Message: message, SuggestedFixes: fixes})
}

// source returns the text of a node, on one line and shortened for a message.
func (p *pass) source(n ast.Node) string {
	const longest = 80
	text := strings.Join(strings.Fields(p.format(n)), " ")
	if len(text) > longest {
		return strings.ToValidUTF8(text[:longest], "") + "..."
	}
	return text
}

func (p *pass) format(n ast.Node) string {
	var text strings.Builder
	_ = format.Node(&text, p.Pass.Fset, n) // it was parsed, and a Builder takes all
	return text.String()
}

// describe says what a value is as the user would: "an Area". Of several types, it prefers that of the expression.
func (p *pass) describe(x infer.Operand) string {
	dim := x.Counted()
	switch {
	case x.Count != nil && len(x.Dim) == 0 && !x.Count.Altered:
		return "a count of " + x.Count.Out.Text
	case len(dim) == 0:
		return "a plain number"
	case x.Static != nil && x.Static.Dim.Equal(dim):
		return x.Static.Noun()
	}
	for _, q := range p.Types.In(x.Pkg) {
		if q.Dim.Equal(dim) {
			return q.Noun()
		}
	}
	return "a quantity in " + dim.String()
}

func (p *pass) inTest(n ast.Node) bool {
	return strings.HasSuffix(p.Pass.Fset.File(n.Pos()).Name(), "_test.go")
}

// file returns the file that a node is in.
func (p *pass) file(n ast.Node) *ast.File {
	return p.Pass.Files[slices.IndexFunc(p.Pass.Files, func(f *ast.File) bool { return f.FileStart <= n.Pos() && n.Pos() < f.FileEnd })]
}

// typeOf returns the Go type of an operand, or nil if it is a statement.
func (p *pass) typeOf(x infer.Operand) types.Type {
	if e, ok := x.Node.(ast.Expr); ok {
		return p.Info.TypeOf(e)
	}
	return nil
}

// stepScale returns the Go name of the scale with an offset that a constant is a step of, such as TempF for DegF, or "".
func (p *pass) stepScale(q *infer.Type, step infer.Unit) string {
	if _, name := splitQualifier(step.Text); token.IsIdentifier(name) && step.Dim.Equal(q.Dim) && p.HasOffset(q, name) {
		return p.ScaleFunc(q, name)
	}
	return ""
}

// offsetCall returns the function's name if x is a call such as TempC(1), on a scale with an offset, or "".
func (p *pass) offsetCall(x infer.Operand) string {
	if call, ok := x.Node.(*ast.CallExpr); ok {
		fn, _ := typeutil.Callee(p.Info, call).(*types.Func)
		if scale := infer.ScaleOf(fn, x.Static); scale != "" && p.HasOffset(x.Static, scale) {
			return fn.Name()
		}
	}
	return ""
}

func splitQualifier(name string) (qualifier, bare string) {
	dot := strings.LastIndexByte(name, '.') + 1
	return name[:dot], name[dot:]
}
