package model

import (
	"slices"
	"strings"
	"unicode"

	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

func (b *builder) addType(name string, dim *expr.Dimension) *Type {
	t := &Type{Name: name, Noun: noun(name), Dim: dim, Optional: b.optional}
	b.names.ReserveType(name)
	b.Types, b.byName[name], b.byDim[dim] = append(b.Types, t), t, append(b.byDim[dim], t)
	return t
}

func (b *builder) addPoint(name string, difference *Type) {
	t := &Type{Name: name, Noun: noun(name), Dim: difference.Dim, Difference: difference}
	b.names.ReserveType(name)
	b.Types = slices.Insert(b.Types, slices.Index(b.Types, difference), t)
	b.byName[name], difference.Point = t, t
}

// addTypes gives a type to each dimension of the layer's units that no directive has given one.
func (b *builder) addTypes() {
	var dims []*expr.Dimension
	seen, hasOffset := map[*expr.Dimension]bool{nil: true, b.DB.Plain: true}, map[*expr.Dimension]bool{}
	need := func(dim *expr.Dimension) {
		if !seen[dim] && b.Default(dim) == nil {
			seen[dim], dims = true, append(dims, dim)
		}
	}
	for _, entry := range b.entries {
		if entry.Broken() {
			continue
		}
		need(DimensionOf(entry))
		if fn := entry.Function; fn != nil {
			for _, param := range fn.Params {
				need(param.Unit.Dim)
			}
			hasOffset[fn.Dim] = hasOffset[fn.Dim] || isOffset(fn)
		}
	}
	dims = slices.DeleteFunc(dims, func(dim *expr.Dimension) bool { return b.addUsualType(dim, hasOffset[dim]) })
	b.addSystematicTypes(dims)
}

func isOffset(fn *reduce.Function) bool { return fn.Scale != nil && fn.Scale.Offset.Sign() != 0 }

// addUsualType adds a dimension's type under its usual name, if it has one. Temperature
// is split into a point and a difference only if the database has a scale with an offset.
func (b *builder) addUsualType(dim *expr.Dimension, hasOffset bool) bool {
	kinds := b.usualKinds(dim)
	if len(kinds) == 0 {
		return false
	}
	name, point := kinds[0].Name, kinds[0].Point
	if point != nil && !hasOffset {
		name, point = point.Name, nil
	}
	if !b.Names.FreeForType(name) {
		return false
	}
	if t := b.addType(name, dim); point != nil && b.Names.FreeForType(point.Name) {
		b.addPoint(point.Name, t)
	}
	return true
}

// addSystematicTypes names dimensions after their primitives. Those that would
// share a name all get a checksum after it, so that none takes over another's.
func (b *builder) addSystematicTypes(dims []*expr.Dimension) {
	names, count := make([]string, len(dims)), map[string]int{}
	for i, dim := range dims {
		names[i] = b.systematicName(dim)
		count[names[i]]++
	}
	for i, dim := range dims {
		name := names[i]
		if count[name] > 1 || !b.Names.FreeForType(name) {
			name = goname.Distinct(name, b.DB.Format(dim))
		}
		if t := b.addType(name, dim); !isPrimitive(dim) || strings.Contains(name, "_") {
			t.Noun = ""
		}
	}
}

func isPrimitive(dim *expr.Dimension) bool { return len(dim.Terms()) == 1 && dim.Terms()[0].Power == 1 }

func (b *builder) systematicName(dim *expr.Dimension) string {
	var factors []goname.Factor
	for _, term := range dim.Terms() {
		factors = append(factors, goname.Factor{
			Unit: b.DB.Primitive(term.Primitive).Name.Value, Type: b.knownPrimitives[term.Primitive].name, Power: int(term.Power),
		})
	}
	return goname.Systematic(factors)
}

// noun turns AngularVelocity into "an angular velocity".
func noun(name string) string {
	var words strings.Builder
	afterLower := false
	for _, r := range name {
		if afterLower && unicode.IsUpper(r) {
			words.WriteByte(' ')
		}
		afterLower = unicode.IsLower(r)
		words.WriteRune(unicode.ToLower(r))
	}
	if words.Len() > expr.MaxName-len("an ") {
		return ""
	}
	if strings.ContainsRune("AEIOU", rune(name[0])) {
		return "an " + words.String()
	}
	return "a " + words.String()
}

// finishType fills in what is known of a type only once the directives have been obeyed.
func (d *draft) finishType(t *Type) {
	t.Seconds = t.Difference == nil && d.inSeconds(t.Dim)
	for _, used := range t.uses {
		if dim := used.Value.Dim; dim != t.Dim && d.hasSeveralKinds(dim, t.Optional) && t.MadeFrom == nil {
			t.MadeFrom = d.TypeOf(used)
		}
	}
	if t.Difference != nil {
		t.Absolute = d.startsAtZero(t)
	}
	d.chooseDisplay(t)
	if usual := d.usualType(t); t.Doc == "" && usual != nil {
		t.Doc = usual.Doc
	}
}
