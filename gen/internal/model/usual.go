package model

import (
	"strings"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A base is a primitive unit that the standard database knows.
type base struct {
	primitive expr.Primitive // in the standard database
	name      string         // of its type there
}

// recognizePrimitives finds the primitives that are the standard database's under
// some spelling. If two are the same one, neither is: adding the second must not
// move a type's name from the first.
func (d *draft) recognizePrimitives() {
	d.bases = map[expr.Primitive]base{}
	if d.usual == nil {
		return
	}
	claims := map[expr.Primitive][]expr.Primitive{}
	for _, entries := range [...][]*reduce.Entry{d.DB.Primitives, d.DB.Dimensionless} {
		for _, entry := range entries {
			if standard, ok := d.standardPrimitive(entry.Name.Value); ok {
				own := entry.Value.Dim.Terms()[0].Primitive
				claims[standard.primitive] = append(claims[standard.primitive], own)
				d.bases[own] = standard
			}
		}
	}
	for _, rivals := range claims {
		for _, own := range rivals {
			if len(rivals) > 1 {
				delete(d.bases, own)
			}
		}
	}
}

func (d *draft) standardPrimitive(name string) (base, bool) {
	match, ok := d.usual.DB.Resolve(name)
	if !ok && len(name) > 3 {
		match, ok = d.usual.DB.Resolve(strings.ToLower(name))
	}
	if !ok || match.Unit == nil || !match.Unit.Linear() {
		return base{}, false
	}
	value, err := d.usual.DB.ValueOf(match)
	if err != nil || len(value.Dim.Terms()) != 1 || value.Dim.Terms()[0].Power != 1 {
		return base{}, false
	}
	// The gram is as much SI as the kilogram.
	gram := d.usual.DB.Lookup("gram").Value
	t := d.usual.reading(value.Dim)
	return base{value.Dim.Terms()[0].Primitive, t.Name}, value.Number.Cmp(exact.Int(1)) == 0 || value.Equal(gram)
}

// usualKinds returns the standard database's types for a dimension of this one.
func (d *draft) usualKinds(dim *expr.Dimension) []*Type {
	var standard expr.Dimension
	for _, term := range dim.Terms() {
		base, ok := d.bases[term.Primitive]
		if !ok {
			return nil
		}
		_ = standard.Multiply([]expr.Term{{Primitive: base.primitive, Power: term.Power}}, 1) // as large as dim
	}
	kinds := d.usual.Kinds(d.usual.DB.Known(&standard))
	if len(kinds) > 0 && kinds[0].Noun == "" {
		return nil // a systematic name is no usual one
	}
	return kinds
}

// inSeconds reports whether dim is the second.
func (d *draft) inSeconds(dim *expr.Dimension) bool {
	if d.usual == nil {
		return d.DB.Format(dim) == "s"
	}
	kinds := d.usualKinds(dim)
	return len(kinds) > 0 && kinds[0].Seconds
}
