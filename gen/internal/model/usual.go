package model

import (
	"strings"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A knownPrimitive is a primitive unit that the standard database has too.
type knownPrimitive struct {
	primitive expr.Primitive // in the standard database
	name      string         // of its type there
}

// recognizePrimitives finds the primitives that are the standard database's under
// some spelling. If two match the same one, as m and meter would, neither is recognized,
// so that adding the second cannot move the name Length to another dimension.
func (d *draft) recognizePrimitives() {
	d.knownPrimitives = map[expr.Primitive]knownPrimitive{}
	if d.usual == nil {
		return
	}
	claims := map[expr.Primitive][]expr.Primitive{}
	for _, entries := range [...][]*reduce.Entry{d.DB.Primitives, d.DB.Dimensionless} {
		for _, entry := range entries {
			if standard, ok := d.standardPrimitive(entry.Name.Value); ok {
				own := entry.Value.Dim.Terms()[0].Primitive
				claims[standard.primitive] = append(claims[standard.primitive], own)
				d.knownPrimitives[own] = standard
			}
		}
	}
	for _, rivals := range claims {
		for _, own := range rivals {
			if len(rivals) > 1 {
				delete(d.knownPrimitives, own)
			}
		}
	}
}

// standardPrimitive returns the primitive that a name stands for in the standard database.
func (d *draft) standardPrimitive(name string) (knownPrimitive, bool) {
	match, ok := d.usual.DB.Resolve(name)
	if !ok && len(name) > 3 {
		match, ok = d.usual.DB.Resolve(strings.ToLower(name))
	}
	if !ok || match.Unit == nil || !match.Unit.Linear() {
		return knownPrimitive{}, false
	}
	value, err := d.usual.DB.ValueOf(match)
	if err != nil || len(value.Dim.Terms()) != 1 || value.Dim.Terms()[0].Power != 1 {
		return knownPrimitive{}, false
	}
	// A database may count mass in grams instead of kilograms.
	gram := d.usual.DB.Lookup("gram").Value
	t := d.usual.pointOrDefault(value.Dim)
	return knownPrimitive{value.Dim.Terms()[0].Primitive, t.Name}, value.Number.Cmp(exact.Int(1)) == 0 || value.Equal(gram)
}

// usualKinds returns the standard database's types for a dimension of this one.
func (d *draft) usualKinds(dim *expr.Dimension) []*Type {
	var standard expr.Dimension
	for _, term := range dim.Terms() {
		known, ok := d.knownPrimitives[term.Primitive]
		if !ok {
			return nil
		}
		_ = standard.Multiply([]expr.Term{{Primitive: known.primitive, Power: term.Power}}, 1) // within the limits, since dim is
	}
	kinds := d.usual.Kinds(d.usual.DB.Known(&standard))
	if len(kinds) > 0 && kinds[0].Noun == "" {
		return nil // its name there is only systematic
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
