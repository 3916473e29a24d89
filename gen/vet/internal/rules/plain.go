package rules

import (
	"fmt"
	"go/ast"
	"math"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// takesPlain lists the functions of package math whose argument has no dimension.
var takesPlain = strings.Fields(`Sin Cos Tan Sincos Asin Acos Atan Sinh Cosh Tanh Asinh Acosh Atanh
Exp Exp2 Expm1 Log Log2 Log10 Log1p Erf Erfc Erfinv Erfcinv Gamma Pow`)

// plainArguments reports a quantity where a function takes a plain number: math.Log(float64(d)).
func plainArguments(p *pass) {
	cancelled := cancelledLogs(p)
	for _, call := range p.Calls {
		if !endsInPlain(p, call) || cancelled[call.CallExpr] {
			continue
		}
		x := call.Operands[len(call.Operands)-1]
		// A factor may be a unit that is written as a number, as in float64(d) / 4.
		if x.Known && !x.Loose && x.Count == nil && math.Abs(x.Factor) == 1 && !x.Dim.Conforms(nil) {
			name := call.Func.Name()
			if call.Is("math") {
				name = "math." + name
			}
			p.report(call, "dimension", fmt.Sprintf("%s is %s, but %s takes a plain number", p.source(x.Node), p.describe(x), name))
		}
	}
}

// endsInPlain reports whether the last argument of a call must be a plain number.
func endsInPlain(p *pass, call infer.Call) bool {
	name, signature := call.Func.Name(), call.Func.Signature()
	switch {
	case len(call.Operands) == 0 || call.Operands[len(call.Operands)-1].Static != nil:
		return false
	case call.Is("math"):
		return slices.Contains(takesPlain, name)
	case call.Is(infer.QuantityPath):
		return name == "Lerp"
	case call.Receiver.Static != nil:
		return name == "Scale"
	case name != "Asin" && name != "Acos" && name != "Atan" || signature.Results().Len() != 1:
		return false
	}
	angle := p.Types.Of(signature.Results().At(0).Type())
	return angle != nil && angle.Dim.IsAngle()
}

// cancelledLogs finds the calls in math.Log(a) - math.Log(b), where the units of a and b cancel.
func cancelledLogs(p *pass) map[ast.Node]bool {
	logs, cancelled := map[ast.Node]infer.Dimension{}, map[ast.Node]bool{}
	for _, call := range p.Calls {
		if call.Is("math") && strings.HasPrefix(call.Func.Name(), "Log") {
			logs[call.CallExpr] = call.Operands[0].Dim
		}
	}
	for _, pair := range p.Pairs {
		x, isLogX := logs[pair.X.Node]
		y, isLogY := logs[pair.Y.Node]
		if isLogX && isLogY && pair.Verb != "adds" && (x.Equal(y) || len(x) == 0 || len(y) == 0) {
			cancelled[pair.X.Node], cancelled[pair.Y.Node] = true, true
		}
	}
	return cancelled
}
