package emit

import "github.com/dave/jennifer/jen"

func table(method string, args ...jen.Code) *jen.Statement {
	return jen.Id(tableName).Dot(method).Call(args...)
}

// readsNames reports whether the package has a table that takes only names.
func (e *emitter) readsNames() bool { return e.packed != nil && e.packed.Table.NamesOnly }

// reading calls a method of the table that reads text.
func (e *emitter) reading(method string, args ...jen.Code) *jen.Statement {
	if e.readsNames() {
		return table("ByName").Dot(method).Call(args...)
	}
	return table(method, args...)
}

// countFunction names the runtime's function for a count's text method.
func (e *emitter) countFunction(name string) string {
	if e.readsNames() && name != "FormatCount" {
		name += "ByName"
	}
	return e.qualify(measurePath, name)
}

// api declares what converts by name.
func (e *emitter) api() {
	e.declare("If this does not compile, the unitgen module is older than the generator that wrote\n"+
		"this file: go get github.com/unitgen/unitgen@latest",
		jen.Const().Id("_").Op("=").Qual(measurePath, "UpgradeUnitgenToReadFormat1Revision3"))

	e.declare("Every error from this package answers errors.Is for one of these.", jen.Var().DefsFunc(func(g *jen.Group) {
		for _, err := range [...][2]string{
			{"ErrUnknownUnit", "a name that the database lacks, or that could be several"},
			{"ErrDimension", "a unit of another dimension or kind than is needed"},
			{"ErrSyntax", "text that is no expression or quantity, or an ambiguous one"},
			{"ErrRange", "a value outside a nonlinear unit's domain or outside the floating-point range"},
		} {
			g.Add(comment(err[0] + " is " + err[1] + "."))
			// Declared as "Err error", these would keep go/doc from listing constructors under their types.
			g.Id(err[0]).Op("=").Error().Call(jen.Qual(measurePath, err[0]))
		}
	}))
	if e.readsNames() {
		e.namesAPI()
	} else {
		e.fullAPI()
	}
	e.packageHandle()
}

func (e *emitter) converter(name string) {
	e.declare("A Converter converts numbers between two units that were looked up once.",
		jen.Type().Id("Converter").Op("=").Qual(measurePath, name))
}

// forward declares a function that passes its arguments to a method of the table.
func (e *emitter) forward(doc, name string, result jen.Code, params []jen.Code, args ...jen.Code) {
	method := name
	if name == "Convert" && !e.model.HasPrefixRules && !e.readsNames() {
		method = "ConvertStrictly"
	}
	e.declare(doc, jen.Func().Id(name).Params(params...).Params(result, jen.Error()).Block(jen.Return(e.reading(method, args...))))
}

func (e *emitter) newConverter() {
	e.forward("NewConverter returns a converter between two units, given as to [Convert].",
		"NewConverter", jen.Id("Converter"), []jen.Code{jen.Id("from"), jen.Id("to").String()}, jen.Id("from"), jen.Id("to"))
}

func (e *emitter) namesAPI() {
	e.converter("NameConverter")
	x, from, to := jen.Id("x"), jen.Id("from"), jen.Id("to")
	e.forward("Convert converts x from one unit to another. Each is one name, with its prefix or plural,\n"+
		"an offset scale, or a unit that this package writes. The result is the float64 nearest the exact answer.",
		"Convert", jen.Float64(), []jen.Code{jen.Id("x").Float64(), from, jen.Id("to").String()}, x, from, to)
	e.newConverter()
}

func (e *emitter) fullAPI() {
	e.converter("Converter")
	e.declare("A Quantity is a number with a dimension that is known only at run time.",
		jen.Type().Id("Quantity").Op("=").Qual(measurePath, "Quantity"))

	x, from, to, list, expression := jen.Id("x"), jen.Id("from"), jen.Id("to"), jen.Id("list"), jen.Id("expression")
	others := "or the name of a nonlinear unit"
	if e.model.HasPrefixRules {
		others = "a nonlinear unit, or a unit as a person writes it"
	}
	e.forward("Convert converts x from one unit to another. Each is an expression in the language of\n"+
		"GNU units, "+others+". Between linear and offset\n"+
		"units the result is the float64 nearest the exact answer.",
		"Convert", jen.Float64(), []jen.Code{jen.Id("x").Float64(), from, jen.Id("to").String()}, x, from, to)
	e.forward("ConvertList converts x to a sum of the units of a list, which has ; between them or\n"+
		"is named by the database. It returns a number for each, all whole but the last.",
		"ConvertList", jen.Index().Float64(), []jen.Code{jen.Id("x").Float64(), from, jen.Id("list").String()}, x, from, list)
	e.newConverter()
	e.forward("Eval evaluates an expression in the language of GNU units. Text that a person typed\n"+
		"is better given to a type's Parse function: in an expression, a space multiplies.",
		"Eval", jen.Id("Quantity"), []jen.Code{jen.Id("expression").String()}, expression)
}
