package model

import (
	"slices"

	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A late type was added to a base after extensions could have made their own type for its dimension.
// The standard package gained VoltageRate so. An extension with a unit in V/s keeps its own type, which
// programs are written against, and does not get VoltageRate.

func (b *builder) lateDirective(_, _ read.Text) {
	for _, name := range b.directive.Args.Words() {
		if t := b.typeNamed(name); t != nil {
			t.late = true
		}
	}
}

// displaces reports whether the extension's files use a late type's name for something of their own, or need
// a type for its dimension. It is false if a #unitgen:kind asks for the late type.
func (b *builder) displaces(theirs *Type, dim *expr.Dimension) bool {
	if b.wantedNames(nil)[theirs.Name] {
		return true
	}
	isNeeded := slices.ContainsFunc(b.entries, func(entry *reduce.Entry) bool {
		hasDim := func(p reduce.Param) bool { return p.Unit.Dim == dim }
		return !entry.Broken() && (DimensionOf(entry) == dim || entry.Function != nil && slices.ContainsFunc(entry.Function.Params, hasDim))
	})
	for _, d := range b.directives {
		first, rest := d.Args.Word()
		if d.Name.Value == "kind" && first.Value == theirs.Name {
			return false
		}
		if d.Name.Value == "type" && !rest.Empty() {
			value, _, _ := b.DB.Evaluate(rest) // a mistake is reported when the line is obeyed
			isNeeded = isNeeded || value.Dim == dim
		}
	}
	return isNeeded && b.Base.Default(theirs.Dim) == theirs
}
