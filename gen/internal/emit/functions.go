package emit

import (
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// functionRow is the constant that holds a nonlinear unit's row in the table.
func functionRow(f *model.Function) *jen.Statement { return jen.Id("unitgenFunc" + f.Name) }

func (e *emitter) functions() {
	for _, f := range e.model.Functions {
		fn := f.Entry.Function
		if f.Package != "" || e.packed == nil && e.model.NeedsTable(f) {
			continue
		}
		names := goname.Params(writtenParams(fn))
		forward, inverse, caveat := e.bodies(f, names)
		params := make([]jen.Code, len(names))
		for i, name := range names {
			params[i] = param(name, f.Params[i])
		}
		e.declare(f.Name+" is "+signature(f.Entry)+"."+caveat,
			jen.Func().Id(f.Name).Params(params...).Add(goType(f.Result)).Block(jen.Return(typed(f.Result, forward))))
		switch name := e.model.Names.Inverse(f.Name); {
		case !fn.Invertible():
		case f.Result != nil && f.Result.Package == "":
			e.method(f.Result, f.Name, "returns x read on the scale "+f.Entry.Label()+": the inverse of ["+f.Name+"]."+caveat,
				goType(f.Params[0]), typed(f.Params[0], inverse))
		case name != "":
			e.declare(name+" is the inverse of ["+f.Name+"]."+caveat,
				jen.Func().Id(name).Params(param("x", f.Result)).Add(goType(f.Params[0])).Block(jen.Return(typed(f.Params[0], inverse))))
		}
	}
}

// typed converts a float64 to t, unless that is float64 too.
func typed(t *model.Type, value *jen.Statement) *jen.Statement {
	if t == nil {
		return value
	}
	return as(t, value)
}

// untyped converts the variable name, of the type t, to float64.
func untyped(name string, t *model.Type) *jen.Statement {
	if t == nil {
		return jen.Id(name)
	}
	return raw(name)
}

func (e *emitter) bodies(f *model.Function, names []string) (forward, inverse *jen.Statement, caveat string) {
	fn := f.Entry.Function
	if !e.model.NeedsTable(f) {
		if e.Float32 && f.Result != nil && fitsFloat32(fn.Scale.Slope) && fitsFloat32(fn.Scale.Offset) {
			terms := append(halves32(fn.Scale.Slope), halves32(fn.Scale.Offset)...)
			forward = e.helper("unitgenFromScale32", append([]jen.Code{jen.Id(names[0])}, terms...)...)
			inverse = e.helper("unitgenToScale32", append([]jen.Code{jen.Float32().Call(jen.Id("x"))}, terms...)...)
			return forward, inverse, ""
		}
		terms := jen.Op(halves(fn.Scale.Slope) + ", " + halves(fn.Scale.Offset))
		forward = e.helper("unitgenFromScale", jen.Id(names[0]), terms)
		inverse = e.helper("unitgenToScale", untyped("x", f.Result), terms)
		return forward, inverse, ""
	}
	e.tabled = append(e.tabled, f)
	args := []jen.Code{functionRow(f)}
	for i, name := range names {
		args = append(args, untyped(name, f.Params[i]))
	}
	return table("Apply", args...), table("Invert", functionRow(f), untyped("x", f.Result)), "\nWhere that is not defined, it returns NaN."
}

// halves writes a number as two float64 arguments, the second of which is what the first leaves out.
func halves(n exact.Number) string {
	high, low := n.Split()
	return literal(high, 64) + ", " + literal(low, 64)
}

// halves32 is halves for float32s.
func halves32(n exact.Number) []jen.Code {
	high := float64(n.Float32())
	return []jen.Code{jen.Op(literal(high, 32)), jen.Op(literal(float64(float32(n.Float64()-high)), 32))}
}

// fitsFloat32 reports whether both halves of n are normal float32s.
func fitsFloat32(n exact.Number) bool {
	size := max(n.Float64(), -n.Float64())
	return size == 0 || 1e-30 < size && size < 1e38
}

func writtenParams(fn *reduce.Function) (names []string) {
	for _, p := range fn.Params {
		names = append(names, p.Name)
	}
	return names
}

// signature gives the likes of "tempC(x): x K + stdtemp".
func signature(entry *reduce.Entry) string {
	switch entry.Kind {
	case read.Synonym:
		return entry.Label() + ", another name for " + entry.Alias.Label()
	case read.Table:
		return entry.Label() + ", a table in " + shorten(entry.Body.String())
	}
	return entry.Label() + "(" + strings.Join(writtenParams(entry.Function), ", ") + "): " + shorten(entry.Body.String())
}
