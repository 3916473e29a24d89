package model

import (
	"slices"

	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// Which type a unit has, where several types share its dimension, as Energy and Torque do.

func (b *builder) kindDirective(name, units read.Text) {
	t := b.typeNamed(name)
	for _, unit := range units.Words() {
		if function, param, isParam := unit.Cut('('); isParam {
			b.setParamKind(t, b.unitNamed(function), param)
			continue
		}
		switch entry := b.unitNamed(unit); {
		case t == nil || entry == nil || !b.mayDescribe(entry):
		case DimensionOf(entry) != t.Dim:
			b.refuse(unit, entry.Label()+" does not have the dimension of "+t.Name+", "+b.DB.Format(t.Dim))
		case t.Difference != nil && entry.Linear():
			b.refuse(unit, "a linear unit is an amount, and "+t.Name+" is a point")
		default:
			b.kinds[entry] = t
		}
	}
}

// inheritKinds gives a multiple of one unit that unit's kind, so that a multiple of a torque is a torque.
func (d *draft) inheritKinds() {
	for _, entry := range d.DB.Ordered() {
		if entry.Kind != read.Unit || entry.Broken() || d.kinds[entry] != nil || len(d.byDim[entry.Value.Dim]) < 2 {
			continue
		}
		dimensioned := slices.DeleteFunc(slices.Clone(entry.Uses), func(used *reduce.Entry) bool { return used.Value.Dim == d.DB.Plain })
		if len(dimensioned) == 1 && dimensioned[0].Value.Dim == entry.Value.Dim {
			d.kinds[entry] = d.kinds[dimensioned[0]]
		}
	}
}

// hasSeveralKinds reports whether a dimension has more than one type, counting optional types only if asked.
func (d *draft) hasSeveralKinds(dim *expr.Dimension, countOptional bool) bool {
	kinds := d.byDim[dim]
	return len(kinds) > 1 && (countOptional || !kinds[1].Optional)
}
