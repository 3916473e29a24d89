package emit

import (
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/runtime/expr"
)

// markers tells unitvet what each type is. A method's signature is in a package's
// export data, where comments are not, and it costs a program nothing.
func (e *emitter) markers() {
	scales := e.scaleTags()
	for _, t := range e.model.Types {
		if t.Package != "" {
			continue
		}
		terms := map[bool][]string{}
		for _, term := range t.Dim.Terms() {
			dimensionless := term.Primitive >= expr.FirstDimensionless
			terms[dimensionless] = append(terms[dimensionless], e.model.DB.Primitive(term.Primitive).Name.Value+"^"+strconv.Itoa(int(term.Power)))
		}
		tags := map[string]string{"dimension": strings.Join(terms[false], " ")}
		if len(terms[true]) > 0 {
			tags["dimensionless"] = strings.Join(terms[true], " ")
		}
		if len(scales[t]) > 0 {
			tags["scales"] = strings.Join(scales[t], " ")
		}
		switch {
		case t.Difference != nil:
			tags["role"] = "point"
		case t.Point != nil:
			tags["role"] = "difference"
		case t.Seconds:
			tags["role"] = "seconds"
		}
		if len(e.Bases) > 0 {
			tags["family"] = e.Bases[0].Path
		}
		if e.NoTime {
			tags["time"] = "false"
		}
		e.declare("unitgenType tells unitvet the dimension.",
			jen.Func().Params(e.goType(t)).Id("unitgenType").Params(jen.Struct(jen.Id("_").Int().Tag(tags))).Block())
	}
}

// scaleTags lists the nonlinear units that read each type as a plain number, as
// GoName=scale. Synonyms have one scale, and the stored value itself is the scale 1.
func (e *emitter) scaleTags() map[*model.Type][]string {
	tags := map[*model.Type][]string{}
	for _, f := range e.model.Functions {
		fn := f.Entry.Function
		scale := fn.Entry.Label()
		if fn.Scale != nil && fn.Scale.Slope.IsOne() && fn.Scale.Offset.Sign() == 0 {
			scale = "1"
		}
		if fn.Invertible() && f.Params[0] == nil {
			tags[f.Result] = append(tags[f.Result], f.Name+"="+scale)
		}
	}
	return tags
}
