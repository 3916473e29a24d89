package emit

import (
	"strings"
	"unicode/utf8"

	"github.com/dave/jennifer/jen"

	"github.com/unitgen/unitgen/gen/internal/model"
)

// typeRow is the constant that holds a type's row in the table.
func typeRow(t *model.Type) *jen.Statement { return jen.Id("unitgenType" + t.Name) }

func orError(result jen.Code) *jen.Statement { return jen.Params(result, jen.Error()) }

// constructors declares the functions that make a value from text.
func (e *emitter) constructors(t *model.Type) {
	unit, text := jen.Id("unit"), jen.Id("text")
	constructor := func(name, doc string, value *jen.Statement, params ...jen.Code) {
		e.declare(name+" "+doc, jen.Func().Id(name).Params(params...).Add(orError(e.goType(t))).Block(
			jen.List(jen.Id("value"), jen.Err()).Op(":=").Add(value),
			jen.Return(e.as(t, jen.Id("value")), jen.Err()),
		))
	}
	reads := "a quantity as a person writes it"
	if e.readsNames() {
		reads = "a decimal number and one unit"
	}
	constructor("Parse"+t.Name, "reads "+reads+`, such as "`+example(t)+`".`,
		e.reading("Parse", typeRow(t), text), jen.Id("text").String())
	constructor("New"+t.Name, "returns count of a unit, written as for [Parse"+t.Name+"].",
		e.reading("New", typeRow(t), jen.Id("count"), unit), jen.Id("count").Float64(), jen.Id("unit").String())
	if t.Former != "" && t.Package == "" {
		e.declare(deprecated("Parse"+t.Former, "Parse"+t.Name), jen.Func().Id("Parse"+t.Former).Params(jen.Id("text").String()).
			Add(orError(e.goType(t))).Values(jen.Return(jen.Id("Parse"+t.Name).Call(text))))
		e.declare(deprecated("New"+t.Former, "New"+t.Name), jen.Func().Id("New"+t.Former).Params(jen.Id("count").Float64(), jen.Id("unit").String()).
			Add(orError(e.goType(t))).Values(jen.Return(jen.Id("New"+t.Name).Call(jen.Id("count"), unit))))
	}
}

func example(t *model.Type) string {
	if t.Display[0].Text == "" {
		return "1.5%"
	}
	return "1.5 " + t.Display[0].Text
}

// text declares the methods that read and write a type, or take a unit by name.
func (e *emitter) text(t *model.Type) {
	unit, decimals, text := jen.Id("unit"), jen.Id("decimals"), jen.Id("text")
	e.method(t, "InUnit", "returns x counted in a unit, written as for [Parse"+t.Name+"].",
		orError(jen.Float64()), e.reading("In", typeRow(t), raw("x"), unit), jen.Id("unit").String())
	e.method(t, "String", "writes x in a readable unit.", jen.String(), e.formatted(t))
	units := "a unit or a unit list"
	if e.readsNames() {
		units = "a unit"
	}
	e.method(t, "FormatIn", "writes x in "+units+", or if that is \"\" in a readable unit.\n"+
		"A negative number of decimals means all that are significant.",
		orError(jen.String()), e.reading("FormatIn", typeRow(t), raw("x"), unit, decimals), jen.Id("unit").String(), jen.Id("decimals").Int())
	e.method(t, "AppendIn", "is like ["+t.Name+".FormatIn], but appends to dst and does not allocate.",
		orError(jen.Index().Byte()), e.reading("Append", jen.Id("dst"), typeRow(t), raw("x"), unit, decimals),
		jen.Id("dst").Index().Byte(), jen.Id("unit").String(), jen.Id("decimals").Int())
	e.method(t, "MarshalText", "writes x with its unit, so that every bit reads back.",
		orError(jen.Index().Byte()), display(t, "AppendMarshalled", jen.Nil(), raw("x")))
	e.methodUnlessTaken(t, "AppendText", "appends what ["+t.Name+".MarshalText] writes.",
		orError(jen.Index().Byte()), display(t, "AppendMarshalled", jen.Id("dst"), raw("x")), jen.Id("dst").Index().Byte())
	e.methodUnlessTaken(t, "Type", "names the type for package pflag.", jen.String(), jen.Lit(flagType(t.Name)))
	e.typeHandle(t)

	setter := func(name, doc string, param jen.Code, body ...jen.Code) {
		e.declare(name+" "+doc, jen.Func().Params(jen.Id("x").Op("*").Id(t.Name)).Id(name).Params(param).Error().Block(body...))
	}
	store := func(value *jen.Statement) []jen.Code {
		return []jen.Code{
			jen.List(jen.Id("value"), jen.Err()).Op(":=").Add(value),
			jen.If(jen.Err().Op("==").Nil()).Block(jen.Op("*").Id("x").Op("=").Add(e.as(t, jen.Id("value")))),
			jen.Return(jen.Err()),
		}
	}
	setter("Set", "is [Parse"+t.Name+"] for package flag.", jen.Id("text").String(), store(e.reading("Parse", typeRow(t), text))...)
	setter("UnmarshalText", "is [Parse"+t.Name+"] for decoders.", jen.Id("text").Index().Byte(),
		jen.Return(jen.Id("x").Dot("Set").Call(jen.String().Call(text))))
	setter("UnmarshalJSON", "is [Parse"+t.Name+"] for a JSON string or number.", jen.Id("data").Index().Byte(),
		store(e.reading("ParseJSON", typeRow(t), jen.Id("data"), jen.Float64().Call(jen.Op("*").Id("x"))))...)
	// Without this, BurntSushi's decoder hands UnmarshalText a number cut to six decimals.
	if e.isFreeMethod(t, "UnmarshalTOML") {
		setter("UnmarshalTOML", "is [Parse"+t.Name+"] for a TOML string or number.", jen.Id("value").Any(),
			jen.Return(jen.Qual(measurePath, "SetDecoded").Call(jen.Id("x").Dot("Set"), jen.Id("value"))))
	}
}

// flagType is a type's name as the help of a flag shows it.
func flagType(name string) string {
	_, size := utf8.DecodeRuneInString(name)
	if len(name) > size && strings.ToLower(name[size:size+1]) != name[size:size+1] {
		return name // it is an abbreviation
	}
	return strings.ToLower(name[:size]) + name[size:]
}
