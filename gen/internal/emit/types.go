package emit

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/unitgen/unitgen/gen/internal/model"
)

func (e *emitter) types() {
	constants := map[*model.Type][]*model.Constant{}
	for _, c := range e.model.Constants {
		if c.Package == "" {
			constants[c.Type] = append(constants[c.Type], c)
		}
	}
	products := e.model.Products()
	for _, t := range e.model.Types {
		if t.Package == "" {
			e.declareType(t)
		}
		e.constants("Units of "+t.Name, "", constants[t])
		if e.touched[t] = e.packed != nil && (t.Package == "" || e.model.DeclaresOrChanges(t)); e.touched[t] {
			e.constructors(t)
		}
		if t.Package != "" {
			continue
		}
		e.arithmetic(t)
		e.trigonometry(t)
		e.bridges(t)
		if e.packed != nil {
			e.text(t)
		}
		for _, product := range products[t] {
			e.product(t, product)
		}
	}
}

func (e *emitter) declareType(t *model.Type) {
	e.declare(e.typeDoc(t), jen.Type().Id(t.Name).Id(e.floatName()))
	if t.Former != "" {
		e.declare(deprecated(t.Former, t.Name), jen.Type().Id(t.Former).Op("=").Id(t.Name))
	}
}

// deprecated is the doc comment of a name that has been replaced.
func deprecated(former, name string) string {
	return former + " is the earlier name of [" + name + "].\n\nDeprecated: Use [" + name + "]."
}

// methodUnlessTaken declares a method, unless the user or a nonlinear unit has one of that name.
// Every method that came after the first release gives way like this.
func (e *emitter) methodUnlessTaken(t *model.Type, name, doc string, result, value jen.Code, params ...jen.Code) {
	if e.isFreeMethod(t, name) {
		e.method(t, name, doc, result, value, params...)
	}
}

// isFreeMethod reports whether neither the package's other files nor a scale give t a method of that name.
func (e *emitter) isFreeMethod(t *model.Type, name string) bool {
	isScale := func(f *model.Function) bool { return f.Result == t && f.Name == name }
	return !e.model.Names.IsTaken(t.Name+"."+name) && !e.model.Names.IsTaken(t.Former+"."+name) && !slices.ContainsFunc(e.model.Functions, isScale)
}

// method declares a method that returns one expression, on one line.
func (e *emitter) method(t *model.Type, name, doc string, result, value jen.Code, params ...jen.Code) {
	e.declare(name+" "+doc, jen.Func().Params(e.param("x", t)).Id(name).Params(params...).Add(result).Values(jen.Return(value)))
}

// goType is t, or float64 for a plain number.
func (e *emitter) goType(t *model.Type) *jen.Statement {
	if t == nil {
		return jen.Float64()
	}
	return jen.Id(e.qualify(t.Package, t.Name))
}

func (e *emitter) param(name string, t *model.Type) *jen.Statement {
	return jen.Id(name).Add(e.goType(t))
}

// as converts value to t.
func (e *emitter) as(t *model.Type, value jen.Code) *jen.Statement { return e.goType(t).Call(value) }

func raw(name string) *jen.Statement { return jen.Float64().Call(jen.Id(name)) }

func (e *emitter) arithmetic(t *model.Type) {
	native := func(value jen.Code) *jen.Statement { return jen.Id(e.floatName()).Call(value) }
	count, size := e.helper("unitgenWhole", native(jen.Id("x").Op("/").Id("unit"))), jen.Qual("math", "Abs").Call(raw("x"))
	if e.Float32 {
		count, size = jen.Float64().Call(count), e.helper("unitgenAbs32", native(jen.Id("x")))
	}
	e.method(t, "In", "returns x counted in unit. A count within rounding of a whole number is that number.", jen.Float64(), count, e.param("unit", t))
	if d := t.Difference; d != nil {
		e.method(t, "Add", "returns x moved by d.", e.goType(t), jen.Id("x").Op("+").Add(e.as(t, jen.Id("d"))), e.param("d", d))
		e.method(t, "Sub", "returns the difference x - y.", e.goType(d), e.as(d, jen.Id("x").Op("-").Id("y")), e.param("y", t))
		return
	}
	e.method(t, "Abs", "returns the absolute value of x.", e.goType(t), e.as(t, size))
	e.method(t, "Round", "returns the multiple of step nearest x, halves away from zero. If step <= 0 it returns x.",
		e.goType(t), e.as(t, e.helper("unitgenRound", native(jen.Id("x")), native(jen.Id("step")))), e.param("step", t))
	e.methodUnlessTaken(t, "Scale", "returns x times a plain number.", e.goType(t), e.as(t, jen.Id("x").Op("*").Add(e.as(t, jen.Id("factor")))), e.param("factor", nil))
	if inverse := e.model.Inverse(t); inverse != nil {
		e.methodUnlessTaken(t, "Inverse", "returns 1 / x.", e.goType(inverse), e.as(inverse, jen.Lit(1).Op("/").Id("x")))
	}
	if root := e.model.SquareRoot(t); root != nil {
		e.method(t, "Sqrt", "returns the square root of x.", e.goType(root), e.as(root, jen.Qual("math", "Sqrt").Call(raw("x"))))
	}
}

// trigonometry gives methods to the type that is held in radians.
func (e *emitter) trigonometry(t *model.Type) {
	radian := e.model.DB.Radian
	if radian == nil || radian.Broken() || radian.Value.Dim != t.Dim || t.Dim == e.model.DB.Plain || !radian.Value.Number.IsOne() {
		return
	}
	e.methodUnlessTaken(t, "Sin", "returns the sine of x, which is exact at the quarter turns.", jen.Float64(), e.helper("unitgenSin", raw("x")))
	e.methodUnlessTaken(t, "Cos", "returns the cosine of x, which is exact at the quarter turns.", jen.Float64(), e.helper("unitgenCos", raw("x")))
	e.methodUnlessTaken(t, "Tan", "returns the tangent of x, which is 0 or infinite at the quarter turns.", jen.Float64(), e.helper("unitgenTan", raw("x")))
	e.methodUnlessTaken(t, "Wrap", "returns the same direction as x, from zero up to but not including a full turn.",
		e.goType(t), e.as(t, e.helper("unitgenWrap", raw("x"), jen.False())))
	e.methodUnlessTaken(t, "WrapSigned", "returns the same direction as x, from just above minus half a turn to half a turn.",
		e.goType(t), e.as(t, e.helper("unitgenWrap", raw("x"), jen.True())))
	if e.model.Default(t.Dim) != t {
		return
	}
	for _, f := range [...]struct{ name, of string }{{"Asin", "sine"}, {"Acos", "cosine"}, {"Atan", "tangent"}} {
		e.functionUnlessTaken(f.name, "returns the angle whose "+f.of+" is x, as math."+f.name+" does.",
			jen.Params(e.param("x", nil)).Add(e.goType(t)).Values(jen.Return(e.as(t, jen.Qual("math", f.name).Call(jen.Id("x"))))))
	}
	e.functionUnlessTaken("Atan2", "returns the direction of the point (x, y), from minus half a turn to half a turn.",
		jen.Types(jen.Id("T").Union(jen.Op("~").Float32(), jen.Op("~").Float64())).Params(jen.List(jen.Id("y"), jen.Id("x")).Id("T")).
			Add(e.goType(t)).Values(jen.Return(e.as(t, jen.Qual("math", "Atan2").Call(raw("y"), raw("x"))))))
}

// functionUnlessTaken declares a function, unless a unit, a type or one of the package's other files has its name.
func (e *emitter) functionUnlessTaken(name, doc string, rest jen.Code) {
	if e.model.Names.IsFree(name) {
		e.declare(name+" "+doc, jen.Func().Id(name).Add(rest))
	}
}

func (e *emitter) bridges(t *model.Type) {
	for _, kind := range e.model.Kinds(t.Dim) {
		if kind != t && t.Difference == nil {
			e.methodWriter(kind.Optional)(t, "As"+kind.Name, "returns x as another kind of quantity with the same dimension.", e.goType(kind), e.as(kind, jen.Id("x")))
		}
	}
	if !t.Seconds || e.NoTime {
		return
	}
	duration := func() *jen.Statement { return jen.Qual("time", "Duration") }
	e.method(t, "Duration", "returns x to the nearest nanosecond. Past about 292 years it returns the\nlongest or most negative Duration, and for NaN it returns 0.",
		duration(), duration().Call(e.helper("unitgenNanoseconds", raw("x"))))
	e.declare(t.Name+"FromDuration converts d.", jen.Func().Id(t.Name+"FromDuration").Params(jen.Id("d").Add(duration())).
		Add(e.goType(t)).Values(jen.Return(e.as(t, raw("d").Op("/").Op("1e9")))))
}

func (e *emitter) product(t *model.Type, p model.Product) {
	name, operator := "Mul", "*"
	if p.Divides {
		name, operator = "Div", "/"
	}
	// The conversions round each result, so no processor fuses it with what follows.
	value := e.as(p.Result, jen.Id("x").Op(operator).Add(e.as(t, jen.Id("y"))))
	doc := "returns x " + operator + " y."
	if p.DeclaredResult != nil {
		doc += " For the kind [" + p.DeclaredResult.Name + "], call As" + p.DeclaredResult.Name + " on the result."
	}
	e.methodWriter(p.GivesWay)(t, name+p.Operand.Name, doc, e.goType(p.Result), value, e.param("y", p.Operand))
	if p.Operand.Former != "" && t.Package == "" && !t.Optional && !p.GivesWay {
		e.method(t, name+p.Operand.Former, "returns x "+operator+" y.\n\nDeprecated: Use ["+t.Name+"."+name+p.Operand.Name+"].",
			e.goType(p.Result), value.Clone(), e.param("y", p.Operand))
	}
}

func (e *emitter) methodWriter(givesWay bool) func(t *model.Type, name, doc string, result, value jen.Code, params ...jen.Code) {
	if givesWay {
		return e.methodUnlessTaken
	}
	return e.method
}
