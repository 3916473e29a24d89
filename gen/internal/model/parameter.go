package model

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// A parameter is one of a function's, by its position.
type parameter struct {
	function *reduce.Function
	position int
}

// setParamKind carries out a word such as heat(dt) in #unitgen:kind. param is what follows the parenthesis.
func (b *builder) setParamKind(t *Type, entry *reduce.Entry, param read.Text) {
	if t == nil || entry == nil {
		return
	}
	name, position := strings.TrimSuffix(param.Value, ")"), -1
	if entry.Function != nil {
		position = slices.IndexFunc(entry.Function.Params, func(p reduce.Param) bool { return p.Name == name })
	}
	switch {
	case position < 0:
		b.refuse(param, entry.Label()+" has no parameter "+diag.Quote(name))
	case entry.Function.Params[position].Unit.Dim != t.Dim || t.Dim == b.DB.Plain:
		b.refuse(param, name+" is a plain number, or does not have the dimension of "+t.Name)
	default:
		b.paramKinds[parameter{entry.Function, position}] = t
	}
}

// paramTypes returns the types of a function's parameters, with nil for a plain number.
func (m *Model) paramTypes(fn *reduce.Function) (types []*Type) {
	for i, param := range fn.Params {
		t := m.paramKinds[parameter{fn, i}]
		if t == nil {
			t = m.pointOrDefault(param.Unit.Dim)
		}
		types = append(types, t)
	}
	return types
}
