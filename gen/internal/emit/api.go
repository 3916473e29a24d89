package emit

import "github.com/dave/jennifer/jen"

func table(method string, args ...jen.Code) *jen.Statement {
	return jen.Id(tableName).Dot(method).Call(args...)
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
	e.declare("A Converter converts numbers between two units that were looked up once.",
		jen.Type().Id("Converter").Op("=").Qual(measurePath, "Converter"))
	e.declare("A Quantity is a number with a dimension that is known only at run time.",
		jen.Type().Id("Quantity").Op("=").Qual(measurePath, "Quantity"))

	x, from, to, list, expression := jen.Id("x"), jen.Id("from"), jen.Id("to"), jen.Id("list"), jen.Id("expression")
	forward := func(doc, name string, result jen.Code, params []jen.Code, args ...jen.Code) {
		method := name
		if name == "Convert" && !e.model.Declared {
			method = "ConvertStrictly"
		}
		e.declare(doc, jen.Func().Id(name).Params(params...).Params(result, jen.Error()).Block(jen.Return(table(method, args...))))
	}
	others := "or the name of a nonlinear unit"
	if e.model.Declared {
		others = "a nonlinear unit, or a unit as a person writes it"
	}
	forward("Convert converts x from one unit to another. Each is an expression in the language of\n"+
		"GNU units, "+others+". Between linear and offset\n"+
		"units the result is the float64 nearest the exact answer.",
		"Convert", jen.Float64(), []jen.Code{jen.Id("x").Float64(), from, jen.Id("to").String()}, x, from, to)
	forward("ConvertList converts x to a sum of the units of a list, which has ; between them or\n"+
		"is named by the database. It returns a number for each, all whole but the last.",
		"ConvertList", jen.Index().Float64(), []jen.Code{jen.Id("x").Float64(), from, jen.Id("list").String()}, x, from, list)
	forward("NewConverter returns a converter between two units, given as to [Convert].",
		"NewConverter", jen.Id("Converter"), []jen.Code{from, jen.Id("to").String()}, from, to)
	forward("Eval evaluates an expression in the language of GNU units. Text that a person typed\n"+
		"is better given to a type's Parse function: in an expression, a space multiplies.",
		"Eval", jen.Id("Quantity"), []jen.Code{jen.Id("expression").String()}, expression)
}
