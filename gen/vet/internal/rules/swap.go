package rules

import (
	"fmt"
	"go/ast"
	"go/token"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// swappedUnits reports a number that is taken out in one unit and put back as another: Length(d.In(Foot)) * Meter.
func swappedUnits(p *pass) {
	report := func(at ast.Node, out, back string, fixes ...analysis.SuggestedFix) {
		p.report(at, "unit", fmt.Sprintf("%s takes a number out in %s and puts it back as %s", p.source(at), out, back), fixes...)
	}
	for _, product := range p.Products {
		x := product.Result
		if product.Place == infer.Factor || !x.IsPutBack() {
			continue
		}
		// So many of one unit for each of a dimensionless one is a proportion: a nautical mile to the arcminute.
		out, back := x.Count.Out, *x.Count.Back
		isProportion := out.Dim.IsAngle() && !out.Dim.Conforms(back.Dim) && back.Dim.Conforms(x.Dim) && product.Op == token.MUL
		if len(out.Dim) > 0 && !isProportion && !isSame(out, back) {
			report(x.Node, out.Text, back.Text)
		}
	}
	for _, h := range p.Handovers {
		switch x := h.X; {
		case x.Reading != nil:
			if x.Reading.Of == h.Type && h.Scale != "" && !p.SameScale(h.Type, x.Reading.Scale, h.Scale) {
				report(h.Node, x.Reading.Text, h.Unit.Text)
			}
		case h.Unit.Size == 0 && h.Scale != "" && isStoredPoint(x, h.Type):
			if !p.SameScale(h.Type, infer.StoredScale, h.Scale) {
				report(h.Node, x.Dim.String(), h.Unit.Text)
			}
		case h.Unit.Size == 0 || x.Loose || x.Counted().IsAngle() != h.Unit.Dim.IsAngle() && x.Count != nil:
		case x.IsUntouchedCount() && len(x.Count.Out.Dim) > 0 && !isSame(x.Count.Out, h.Unit):
			var fixes []analysis.SuggestedFix
			if x.Counted().Equal(h.Unit.Dim) {
				fixes = p.recounted(x, h.Unit.Size)
			}
			report(h.Node, x.Count.Out.Text, h.Unit.Text, fixes...)
		case x.IsStored() && !isSame(infer.Unit{Dim: x.Dim, Size: 1}, h.Unit):
			report(h.Node, x.Dim.String(), h.Unit.Text)
		}
	}
}

func isSame(a, b infer.Unit) bool { return a.Dim.Conforms(b.Dim) && infer.Near(a.Size, b.Size) }

// isStoredPoint reports whether x is the number that a point of the type q stores. Arithmetic may have moved it to another scale.
func isStoredPoint(x infer.Operand, q *infer.Type) bool {
	for n := range ast.Preorder(x.Node) {
		if _, ok := n.(*ast.BinaryExpr); ok {
			return false
		}
	}
	return q != nil && x.IsPoint() && x.IsStored() && x.Pkg == q.Family && x.Dim.Equal(q.Dim)
}
