package emit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/curve"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/model"
)

// In floating point, a count on a curve calls the functions that its nonlinear unit has anyway.

// quantity writes the ways to and from the quantity of a count on a curve.
func (w curveWriter) quantity(out *strings.Builder, c *model.Count) {
	evaluated, quantity := w.evaluate(c), w.qualify(c.Type.Package, c.Type.Name)
	f, _ := w.function(c)
	if f == nil {
		return
	}
	argument, count := "float64(x)", w.inverseCall(c)
	if !c.Step.IsOne() {
		argument = "unitgenFromScale(" + argument + ", " + halves(c.Step) + ", 0, 0)"
	}
	value := w.qualify(f.Package, f.Name) + "(" + argument + ")"
	if f.Result == nil {
		value = quantity + "(" + value + ")"
	}
	fmt.Fprintf(out, "// %s returns x as a quantity, or NaN where %s is not defined.\nfunc (x %s) %[1]s() %[4]s { return %[5]s }\n\n",
		c.Type.Name, oneLine(c.Curve.Label()), c.Name, quantity, value)
	if count == "" {
		return
	}
	if !c.Step.IsOne() {
		count = "unitgenToScale(" + count + ", " + halves(c.Step) + ", 0, 0)"
	}
	fmt.Fprintf(out, `// %sOf returns the count nearest x, with ties away from zero. If that is off the curve, it returns
// the nearest that is on it, and false. For NaN it returns 0 and false.
func %[1]sOf(x %[2]s) (%[1]s, bool) {
%[8]sswitch n := %[3]s(%[4]s); {
case n < %[5]s:
return %[5]s, false
case n > %[6]s:
return %[6]s, false
case %[7]s(n):
return 0, false
default:
return %[1]s(n), true
}
}

`, c.Name, quantity, w.qualify("math", "Round"), count, evaluated.First.Literal(c.Number), evaluated.Last.Literal(c.Number), w.qualify("math", "IsNaN"),
		w.endChecks(c, evaluated))
}

// endChecks returns the statements for a quantity at an end of the curve or past it, where
// the inverse may give anything. One that misses an end only by rounding is at that end.
func (w curveWriter) endChecks(c *model.Count, evaluated *curve.Count) (checks string) {
	tolerance := exact.Int(1).Quo(exact.Int(1 << 44))
	if w.Float32 {
		tolerance = exact.Int(1).Quo(exact.Int(1 << 22))
	}
	check := func(end curve.End, outwards int, past, within string) {
		slack := end.Quantity.Mul(tolerance).Mul(exact.Int(int64(outwards * end.Quantity.Sign())))
		if inner, outer := end.Quantity.Sub(slack), end.Quantity.Add(slack); inner.Fits() && outer.Fits() {
			checks += fmt.Sprintf("if float64(x) %s %s {\nreturn %s, float64(x) %s %s\n}\n",
				past, literal(inner.Float64(), 64), end.Integer.Literal(c.Number), within, literal(outer.Float64(), 64))
		}
	}
	low, high := evaluated.Ends()
	check(low, -1, "<=", ">=")
	check(high, 1, ">=", "<=")
	return checks
}

// throughQuantity writes a conversion between a count on a curve and a floating-point one.
func (w curveWriter) throughQuantity(out *strings.Builder, c, other *model.Count) {
	if f, _ := w.function(c); c.Curve != nil && f == nil || other.Curve != nil && w.inverseCall(other) == "" {
		return
	}
	if !w.declares(other.Package, other.Name+"Of") {
		return
	}
	result := w.qualify(other.Package, other.Name)
	fmt.Fprintf(out, "// To%s converts in floating point: it is [%sOf] the quantity.\nfunc (x %s) To%[1]s() (%[2]s, bool) { return %[2]sOf(x.%[4]s()) }\n\n",
		other.Name, result, c.Name, c.Type.Name)
}

// function returns the Go function of a count's curve and the model that names it, or nil if no package declares one.
func (w curveWriter) function(c *model.Count) (*model.Function, *model.Model) {
	if c.Curve == nil {
		return nil, nil
	}
	m, f := w.model, functionLabelled(w.model, c.Curve.Label())
	// Only the model of the package that declares a function is sure to have its name.
	for f != nil && f.Package != "" && m.Base != nil {
		theirs := functionLabelled(m.Base, c.Curve.Label())
		if theirs == nil || theirs.Package != f.Package {
			break
		}
		m, f = m.Base, theirs
	}
	if f == nil || !w.declares(f.Package, f.Name) || f.Package == "" && !w.isDeclared(f) {
		return nil, nil
	}
	return f, m
}

func functionLabelled(m *model.Model, label string) *model.Function {
	for _, f := range m.Functions {
		if f.Entry.Label() == label {
			return f
		}
	}
	return nil
}

// declares reports whether a name that the model gives to this package or to a base is there. A base may be of an earlier release.
func (w curveWriter) declares(path, name string) bool {
	return path == "" || slices.ContainsFunc(w.Bases, func(base Base) bool { return base.Path == path && base.Declares(name) })
}

// inverseCall returns the Go that reads the quantity x on a count's curve, or "" if there is none.
func (w curveWriter) inverseCall(c *model.Count) string {
	f, m := w.function(c)
	if f == nil || !w.evaluate(c).Invertible {
		return ""
	}
	name, argument := m.Names.Inverse(f.Name), "x"
	switch {
	case f.Result == nil:
		argument = "float64(x)"
	case f.Result.Package == f.Package:
		return "x." + f.Name + "()"
	}
	if name == "" || !w.declares(f.Package, name) {
		return ""
	}
	return w.qualify(f.Package, name) + "(" + argument + ")"
}
