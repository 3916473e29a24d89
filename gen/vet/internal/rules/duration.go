package rules

import (
	"fmt"
	"go/ast"
	"go/types"
	"math"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// durations reports a plain conversion to or from a time.Duration: time.Duration(t), Time(wait).
func durations(p *pass) {
	for _, c := range p.Conversions {
		target := p.Info.TypeOf(c.CallExpr)
		n := p.Types.CountOf(target)
		x, isConstant := p.ConstantValue(c.CallExpr)
		switch {
		case c.Place == infer.Factor:
		case infer.IsDuration(target):
			toDuration(p, c)
		case !c.Nanoseconds:
		case c.To != nil && c.To.Role == infer.RoleSeconds && (!isConstant || x != 0):
			fromDuration(p, c)
		case n != nil && n.Of.Role == infer.RoleSeconds && !infer.Near(n.Step, 1e-9) && !isConstant:
			p.report(c, "duration", fmt.Sprintf("%s takes the nanoseconds of a time.Duration for a count of %s", p.source(c.CallExpr), n.Name()))
		}
	}
}

func fromDuration(p *pass, c infer.Conversion) {
	q := c.To
	bridge := q.Name() + "FromDuration"
	var fixes []analysis.SuggestedFix
	// The bridge is beside the type, which the user may have given another name.
	if name := p.format(c.Fun); infer.IsDuration(p.Info.TypeOf(c.Args[0])) && p.Info.Types[c.CallExpr].Value == nil &&
		!q.NoTime && p.Info.TypeOf(c.Fun) == q.Origin.Type() && strings.HasSuffix(name, q.Name()) {
		fixes = replace("Use "+bridge, c.Fun, name+"FromDuration")
	}
	p.report(c, "duration", fmt.Sprintf("%s takes the nanoseconds of a time.Duration for the seconds of %s; use %s",
		p.source(c.CallExpr), q.Noun(), bridge), fixes...)
}

func toDuration(p *pass, c infer.Conversion) {
	x := c.X
	if !x.Known || x.Pkg == nil || x.Loose && x.Static == nil || math.Abs(x.Factor) >= 1e6 {
		return
	}
	kinds := p.Types.In(x.Pkg)
	i := slices.IndexFunc(kinds, func(q *infer.Type) bool { return q.Role == infer.RoleSeconds && x.Counted().Equal(q.Dim) })
	switch {
	case i < 0:
	case x.Count == nil:
		var fixes []analysis.SuggestedFix
		// A method call is no constant, and the file may need its import of time for nothing else.
		if x.Static == kinds[i] && !x.Static.NoTime && p.Info.Types[c.CallExpr].Value == nil && usesOfTime(p, p.file(c)) > 1 {
			fixes = p.toMethod(c.CallExpr, "Duration", "")
		}
		p.report(c, "duration", fmt.Sprintf("%s takes the seconds of %s for the nanoseconds of a time.Duration; use its Duration method",
			p.source(c.CallExpr), kinds[i].Noun()), fixes...)
	case !x.Count.Altered && !infer.Near(x.Count.Out.Size, 1e-9):
		p.report(c, "duration", fmt.Sprintf("%s takes a count of %s for the nanoseconds of a time.Duration", p.source(c.CallExpr), x.Count.Out.Text))
	}
}

// usesOfTime returns how often a file names package time.
func usesOfTime(p *pass, file *ast.File) (uses int) {
	for n := range ast.Preorder(file) {
		if name, ok := n.(*ast.Ident); ok {
			if pkg, ok := p.Info.Uses[name].(*types.PkgName); ok && pkg.Imported().Path() == "time" {
				uses++
			}
		}
	}
	return uses
}
