package rules

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// names holds a number to the unit that its name ends in, where it becomes a quantity or comes
// out of one: Length(altitudeFt) * Meter, and distanceKm := d.In(Mile).
func names(p *pass) {
	namesGoingIn(p)
	namesComingOut(p)
}

func namesGoingIn(p *pass) {
	for _, h := range p.Handovers {
		if h.Type == nil || len(h.X.Names) == 0 {
			continue
		}
		named := p.UnitsNamed(h.X.Names, h.Type.Family, h.Unit.Dim)
		if h.Type.Origin != nil && h.Type.Origin.Pkg() != h.Type.Family {
			named = append(named, p.UnitsNamed(h.X.Names, h.Type.Origin.Pkg(), h.Unit.Dim)...)
		}
		if named = contradicting(p, named, h.Type.Role == infer.RolePoint, h.Unit, h.Scale); len(named) == 0 {
			continue
		}
		taken := h.Unit.Text
		if h.Implied {
			taken = h.Unit.Dim.String()
		}
		p.report(h, "name", fmt.Sprintf("%s is in %s by its name, but %s takes it as %s", named[0].Name, either(named), p.source(h.Node), taken),
			onlyIfOne(named, putIn(p, h, named[0]))...)
	}
}

func namesComingOut(p *pass) {
	for _, b := range p.Bindings {
		x, scale := b.X, ""
		pkg, unit := x.Pkg, infer.Unit{Dim: x.Dim, Size: 1, Text: x.Dim.String()}
		isPoint := x.IsPoint()
		switch {
		case x.Loose:
			continue
		case x.Reading != nil:
			q := x.Reading.Of
			pkg, unit, scale, isPoint = q.Origin.Pkg(), infer.Unit{Dim: q.Dim, Text: x.Reading.Text}, x.Reading.Scale, q.Role == infer.RolePoint
		case x.Count != nil:
			unit = x.Count.Out
		}
		if named := contradicting(p, p.UnitsNamed(b.Names, pkg, unit.Dim), isPoint, unit, scale); len(named) > 0 {
			p.report(x, "name", fmt.Sprintf("%s is in %s by its name, but %s is in %s", named[0].Name, either(named), p.source(x.Node), unit.Text),
				onlyIfOne(named, takeOut(p, x, named[0]))...)
		}
	}
}

// contradicting returns the units that names are likely to say, unless they may say the one that is used.
func contradicting(p *pass, named []infer.NamedUnit, isPoint bool, used infer.Unit, scale string) (likely []infer.NamedUnit) {
	for _, u := range named {
		switch {
		case (u.Of.Role == infer.RolePoint) != isPoint: // tempC may be a reading or a rise
		case used.Size == 0 && p.SameScale(u.Of, u.Text, scale), u.Size != 0 && (infer.Near(u.Size, used.Size) || isVariant(p, u, used)):
			return nil
		case u.Likely && !slices.ContainsFunc(likely, func(other infer.NamedUnit) bool { return p.SameScale(u.Of, u.Text, other.Text) }):
			likely = append(likely, u)
		}
	}
	return likely
}

// isVariant reports whether people use the name of u for the other unit too, as they
// do miles for nautical miles, gal for an imperial gallon, and MB for mebibytes.
func isVariant(p *pass, u infer.NamedUnit, used infer.Unit) bool {
	ratio := used.Size / u.Size
	if ratio < 0.5 || ratio > 2 {
		return false
	}
	constants := p.Types.Constants(u.Of.Origin.Pkg(), u.Of.Dim)
	return slices.ContainsFunc(constants, func(own infer.Constant) bool {
		return infer.Near(own.Size, u.Size) && slices.ContainsFunc(constants, func(other infer.Constant) bool {
			return infer.Near(other.Size, used.Size) && isNamedAfter(other.Name(), own.Name())
		})
	})
}

// isNamedAfter reports whether a name is another with a word before it, or with a like prefix: Mebibyte and Megabyte.
func isNamedAfter(name, other string) bool {
	const prefix = 4
	return len(other) > 2 && strings.HasSuffix(name, other) || len(other) > prefix && len(name) == len(other) && name[0] == other[0] && name[prefix:] == other[prefix:]
}

// either lists what a name may mean: "mW or MW".
func either(named []infer.NamedUnit) string {
	texts := make([]string, len(named))
	for i, u := range named {
		texts[i] = u.Text
	}
	return strings.Join(texts, " or ")
}

// onlyIfOne drops a fix if the names may mean several units.
func onlyIfOne(named []infer.NamedUnit, fixes []analysis.SuggestedFix) []analysis.SuggestedFix {
	if len(named) > 1 {
		return nil
	}
	return fixes
}

// putIn makes a handover take its number in the unit u.
func putIn(p *pass, h infer.Handover, u infer.NamedUnit) []analysis.SuggestedFix {
	call, _ := h.Node.(*ast.CallExpr)
	spelled := h.Spelled
	if h.Implied {
		spelled = call.Fun
	}
	if spelled == nil {
		return nil
	}
	if _, isLiteral := spelled.(*ast.BasicLit); isLiteral {
		return replace("Write "+u.Text, spelled, strconv.Quote(u.Text))
	}
	unit := p.constantFor(p.Info.TypeOf(spelled), u.Size, h)
	switch {
	case unit != "" && h.Implied:
		return p.multiplied(call, unit)
	case unit != "":
		return replace("Use "+unit, spelled, unit)
	case call != nil && spelled == call.Fun && h.Type == u.Of && types.AssignableTo(p.typeOf(h.X), types.Typ[types.Float64]):
		if fn := p.ScaleFunc(u.Of, u.Text); fn != "" && p.qualified(u.Of.Origin.Pkg(), fn, h) != "" {
			return replace("Use "+fn, spelled, p.qualified(u.Of.Origin.Pkg(), fn, h))
		}
	}
	return nil
}

// takeOut makes x a number of the unit u.
func takeOut(p *pass, x infer.Operand, u infer.NamedUnit) []analysis.SuggestedFix {
	call, _ := x.Node.(*ast.CallExpr)
	if x.Reading == nil || call == nil {
		return p.recounted(x, u.Size)
	}
	selector, _ := call.Fun.(*ast.SelectorExpr)
	if fn := p.ScaleFunc(x.Reading.Of, u.Text); fn != "" && selector != nil && selector.Sel.Name == x.Reading.Text {
		return replace("Use "+fn, selector.Sel, fn)
	}
	return nil
}
