package model

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/ratio"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A Count is a type that holds a number of one unit. A count of n is n*Step + Offset in primitive units,
// or if it lies on a curve, that function of n*Step.
type Count struct {
	Name         string
	Package      string // the import path of the base that declares it, or ""
	Number       ratio.Type
	Type         *Type
	Step, Offset exact.Number
	Curve        *reduce.Entry // the nonlinear unit that it lies on, or nil
	Text         string        // its unit, as the directive writes it
	Shown        Spelling      // Text without its leading number, if that can be printed after a number and read back
	Uses         []*reduce.Entry
	Optional     bool // it is declared by the optional layer

	declared read.Text // its name in its directive
}

// mostCounts limits a database's counts, since their methods grow with the square of their number.
const mostCounts = 256

// countsFit reports whether there are few enough counts, beside the standard database's, and if not says so.
func (d *draft) countsFit(all []read.Directive) bool {
	declared := slices.DeleteFunc(slices.Clone(all), func(line read.Directive) bool { return line.Name.Value != "count" || line.Name.Origin() != read.User })
	if len(declared) > mostCounts {
		d.diags.Add(diag.Fatal, declared[mostCounts].Name.Pos(), "limit", "a package is limited to "+strconv.Itoa(mostCounts)+
			" counts, with those of its bases, since every two may need methods; put the rest in a package that does not extend this one")
	}
	return len(declared) <= mostCounts
}

func (b *builder) countDirective(name, rest read.Text) {
	if b.isRepeat() {
		return
	}
	numberName, unit := rest.Word()
	number, ok := ratio.Types[numberName.Value]
	if !ok {
		b.refuse(numberName, "a count is a sized integer type, float32 or float64, and not "+diag.Quote(numberName.Value)+
			diag.Hint(expr.Closest(numberName.Value, maps.Keys(ratio.Types))))
		return
	}
	c := &Count{Name: name.Value, Number: number, Text: unit.String(), Optional: b.optional, declared: name}
	if !b.countUnit(c, unit) {
		return
	}
	if c.Step.Sign() <= 0 {
		b.refuse(unit, "the unit of a count must be above zero")
	} else if problem := b.names.ReserveCount(c.Name, c.Type.Name); problem != "" {
		b.refuse(name, diag.Quote(c.Name)+" cannot name a count: "+problem)
	} else if c.clashesWith(c) || slices.ContainsFunc(b.Counts, c.clashesWith) {
		b.refuse(name, diag.Quote(c.Name)+" cannot name a count: a type is named To, Mul or Div and a count's name, so two methods would have one name")
	} else if b.fitsTable(name) {
		b.Counts = append(b.Counts, c)
	}
}

// clashesWith reports whether a method between two counts could have the name of the one that gives a quantity.
func (c *Count) clashesWith(other *Count) bool {
	clashes := func(a, b *Count) bool {
		return a != b && a.Type == b.Type && a.Type.Name == "To"+b.Name || a.Type.Name == "Mul"+b.Name || a.Type.Name == "Div"+b.Name
	}
	return clashes(c, other) || clashes(other, c)
}

// countUnit sets the step, the offset and the type of a count from its unit.
func (b *builder) countUnit(c *Count, unit read.Text) bool {
	number, bare := cutNumber(unit)
	if scale := b.DB.Lookup(bare.Value); scale != nil && scale.Kind.Nonlinear() {
		return b.isUsable(bare, scale) && b.countOnScale(c, number, bare, scale)
	}
	value, uses, ok := b.evaluate(unit)
	if !ok {
		return false
	}
	c.Step, c.Type, c.Uses = value.Number, b.typeOfUnit(bare, value, uses), uses
	if c.Type == nil {
		b.refuse(unit, "no type has the dimension "+b.DB.Format(value.Dim)+"; declare one with #unitgen:type or #unitgen:ratio")
		return false
	}
	for _, used := range uses {
		if scale := b.degrees[used]; b.readings[used] && scale.Function.Dim == value.Dim {
			c.Type, c.Offset, c.Uses = b.TypeOf(scale), scale.Function.Scale.Offset, append(c.Uses, scale)
		}
	}
	// A scale that starts at zero, such as tempK, is defined as a plain unit. A count of it is still a Temperature, and no difference.
	if i := slices.IndexFunc(b.Types, func(t *Type) bool { return t.Difference == c.Type }); i >= 0 && strings.HasPrefix(bare.Value, "temp") {
		c.Type = b.Types[i]
	}
	// A unit such as V/4095 is not shown, as its last number would be read as another term.
	_, below, _ := bare.Cut('/')
	if shown, _, fault := b.DB.Evaluate(bare); fault == nil && shown.Dim == value.Dim && canFollowNumber(bare.String()) &&
		!strings.ContainsAny(bare.Value, "|(") && (below.Empty() || expr.NumberLength(below.Value) < len(below.Value)) {
		c.Shown = Spelling{Text: bare.String(), Value: shown}
	}
	return true
}

func (b *builder) countOnScale(c *Count, number, name read.Text, scale *reduce.Entry) bool {
	fn := scale.Function
	steps := reduce.Value{Number: exact.Int(1)}
	if !number.Empty() {
		var ok bool
		if steps, _, ok = b.evaluate(number); !ok {
			return false
		}
	}
	if fn.Scale == nil || b.TypeOf(scale) == nil {
		return b.countOnCurve(c, steps.Number, name, scale)
	}
	c.Type, c.Step, c.Offset = b.TypeOf(scale), steps.Number.Mul(fn.Scale.Slope), fn.Scale.Offset
	c.Shown, c.Uses = Spelling{Text: name.Value, Value: reduce.Value{Number: fn.Scale.Slope, Dim: fn.Dim}}, []*reduce.Entry{scale}
	return true
}

// cutNumber splits 0.1 °C or 1|16 in into the number and the rest.
func cutNumber(unit read.Text) (number, rest read.Text) {
	length := expr.NumberLength(unit.Value)
	if strings.HasPrefix(unit.Value[length:], "|") {
		length += 1 + expr.NumberLength(unit.Value[length+1:])
	}
	if expr.WordLength(unit.Slice(length, len(unit.Value)).Trim().Value) == 0 {
		length = 0
	}
	return unit.Slice(0, length), unit.Slice(length, len(unit.Value)).Trim()
}

// typeOfUnit returns the type that is declared by this same expression, or else
// that of a unit in it with the same dimension, or else the dimension's default.
func (b *builder) typeOfUnit(text read.Text, value reduce.Value, uses []*reduce.Entry) *Type {
	for _, t := range b.Types {
		if t.Dim == value.Dim && (t.unit.String() == text.String() || t.Dim == b.DB.Plain) {
			return t
		}
	}
	if i := slices.IndexFunc(uses, func(used *reduce.Entry) bool { return used.Linear() && used.Value.Dim == value.Dim }); i >= 0 {
		return b.TypeOf(uses[i])
	}
	return b.Default(value.Dim)
}

// isProportional reports whether twice the count is twice the quantity.
func (c *Count) isProportional() bool { return c.Curve == nil && c.Offset.Sign() == 0 }
