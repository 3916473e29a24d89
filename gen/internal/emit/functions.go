package emit

import (
	"fmt"
	"go/token"
	"maps"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/formula"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// functionRow is the constant that holds a nonlinear unit's row in the table.
func functionRow(f *model.Function) *jen.Statement { return jen.Id(functionRowName(f)) }

func functionRowName(f *model.Function) string { return "unitgenFunc" + f.Name }

// functions declares each nonlinear unit, and its inverse.
func (e *emitter) functions() {
	tables := map[string]string{}
	for _, f := range e.model.Functions {
		if f.Package == "" && e.isDeclared(f) {
			e.function(f, tables)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(tables)) {
		e.writeText(tables[name])
	}
}

// isDeclared reports whether the file declares a function of its own package. Packages with no table
// once had only the scales, and so their other files may have a function or a method of the same name.
func (e *emitter) isDeclared(f *model.Function) bool {
	isTaken := e.model.Names.IsTaken(f.Name) || f.Result != nil && e.model.Names.IsTaken(f.Result.Name+"."+f.Name)
	return e.packed != nil || e.model.IsScale(f) || !isTaken && !e.model.NeedsTable(f)
}

// function declares f, and notes the declarations of the tables that it searches.
func (e *emitter) function(f *model.Function, tables map[string]string) {
	fn := f.Entry.Function
	var params []formula.Variable
	var declared []string
	for i, name := range goname.Params(writtenParams(fn), e.isImport) {
		params = append(params, formula.Variable{Name: name, Type: e.typeName(f.Params[i])})
		declared = append(declared, name+" "+params[i].Type)
	}
	x := formula.Variable{Name: goname.Params([]string{"x"}, e.isImport)[0], Type: e.typeName(f.Result)}
	var forward, inverse func() string
	caveat := "\n// Where that is not defined, it returns NaN."
	switch {
	case e.model.IsScale(f):
		forward, inverse = e.scaleBodies(f, params[0], x)
		caveat = ""
	case e.model.NeedsTable(f):
		forward, inverse = e.evaluatorBodies(f, params, x)
	default:
		forward, inverse = e.formulaBodies(f, params, x, tables)
	}
	doc := func(text string) string { return "// " + docQuotes.Replace(oneLine(text)) + caveat + "\n" }
	e.writeText(doc(f.Name+" is "+signature(f.Entry)+".") + "func " + f.Name + "(" + strings.Join(declared, ", ") + ") " + x.Type + " {\n" + forward() + "\n}")
	switch name := e.model.Names.Inverse(f.Name); {
	case !fn.Invertible():
	case f.Result != nil && f.Result.Package == "":
		e.writeText(doc(f.Name+" returns x read on the scale "+f.Entry.Label()+": the inverse of ["+f.Name+"].") +
			"func (" + x.Name + " " + x.Type + ") " + f.Name + "() " + params[0].Type + " {\n" + inverse() + "\n}")
	case name != "" && (e.packed != nil || e.model.IsScale(f) || !e.model.Names.IsTaken(name)):
		e.writeText(doc(name+" is the inverse of ["+f.Name+"].") + "func " + name + "(" + x.Name + " " + x.Type + ") " + params[0].Type + " {\n" + inverse() + "\n}")
	}
}

func (e *emitter) isImport(name string) bool {
	return slices.Contains(slices.Collect(maps.Values(e.imports)), name)
}

// typeName returns t as the file refers to it, or float64 for a plain number.
func (e *emitter) typeName(t *model.Type) string {
	if t == nil {
		return "float64"
	}
	return e.qualify(t.Package, t.Name)
}

// converted returns code of the type from as one of the type to.
func converted(code, from, to string) string {
	if from == to {
		return code
	}
	return to + "(" + code + ")"
}

func (e *emitter) scaleBodies(f *model.Function, param, result formula.Variable) (forward, inverse func() string) {
	scale := f.Entry.Function.Scale
	float, suffix, terms := "float64", "", halves(scale.Slope)+", "+halves(scale.Offset)
	if e.Float32 && f.Result != nil && fitsFloat32(scale.Slope) && fitsFloat32(scale.Offset) {
		float, suffix, terms = "float32", "32", halves32(scale.Slope)+", "+halves32(scale.Offset)
	}
	forward = func() string {
		return "return " + converted("unitgenFromScale"+suffix+"("+param.Name+", "+terms+")", float, result.Type)
	}
	inverse = func() string {
		return "return unitgenToScale" + suffix + "(" + converted(result.Name, result.Type, float) + ", " + terms + ")"
	}
	return forward, inverse
}

func (e *emitter) evaluatorBodies(f *model.Function, params []formula.Variable, result formula.Variable) (forward, inverse func() string) {
	e.tabled = append(e.tabled, f)
	call := func(method string, args []formula.Variable, resultType string) func() string {
		code := tableName + "." + method + "(" + functionRowName(f)
		for _, arg := range args {
			code += ", " + converted(arg.Name, arg.Type, "float64")
		}
		return func() string { return "return " + converted(code+")", "float64", resultType) }
	}
	return call("Apply", params, result.Type), call("Invert", []formula.Variable{result}, params[0].Type)
}

func (e *emitter) formulaBodies(f *model.Function, params []formula.Variable, result formula.Variable, tables map[string]string) (forward, inverse func() string) {
	options := formula.Options{
		Float32: e.Float32,
		Math:    func(name string) string { return e.qualify("math", name) },
		Points:  func(table *reduce.Function, float string) string { return declarePoints(tables, table, float) },
		IsTaken: e.isImport,
	}
	// NeedsTable has found that both can be written.
	forward = func() string {
		body, _ := formula.Forward(e.model.DB, f.Entry.Function, options, params, result.Type)
		return body
	}
	inverse = func() string {
		body, _ := formula.Inverse(e.model.DB, f.Entry.Function, options, result, params[0].Type, f.Name)
		return body
	}
	return forward, inverse
}

// declarePoints notes the declaration of an array with the two columns of a table, and returns its name.
func declarePoints(tables map[string]string, table *reduce.Function, float string) string {
	bits := map[string]int{"float32": 32, "float64": 64}[float]
	name := fmt.Sprintf("unitgenPoints%d_%x", bits, table.Entry.Name.Value)
	if plain := table.Entry.Name.Value; token.IsIdentifier(plain) {
		name = fmt.Sprintf("unitgenPoints%d%s", bits, "Of"+plain)
	}
	if tables[name] != "" {
		return name
	}
	var out strings.Builder
	fmt.Fprintf(&out, "// %s is the table %s, in primitive units.\nvar %[1]s = [2][%[3]d]%[4]s{\n", name, docQuotes.Replace(oneLine(table.Entry.Label())), len(table.Points), float)
	for _, column := range formula.Points(table) {
		out.WriteString("{")
		for i, n := range column {
			if i%8 == 0 {
				out.WriteString("\n")
			}
			out.WriteString(literal(n.Float64(), bits) + ", ")
		}
		out.WriteString("\n},\n")
	}
	tables[name] = out.String() + "}"
	return name
}

// halves writes a number as two float64 arguments, the second of which is what the first leaves out.
func halves(n exact.Number) string {
	high, low := n.Split()
	return literal(high, 64) + ", " + literal(low, 64)
}

// halves32 is halves for float32s.
func halves32(n exact.Number) string {
	high := float64(n.Float32())
	return literal(high, 32) + ", " + literal(float64(float32(n.Float64()-high)), 32)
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
