package model

import (
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// The directives that declare and document types.

func (b *builder) typeDirective(name, unit read.Text) {
	if b.isTypeLeftOut(name.Value) {
		return
	}
	value, uses, ok := b.evaluate(unit)
	switch known := b.byName[name.Value]; {
	case ok && known != nil && known.Dim == value.Dim && b.mayRedeclare(known):
		if known.Package != "" && known.uses == nil {
			b.setUnit(known, unit, uses)
		}
		return
	case ok && value.Dim == b.DB.Plain:
		b.refuse(unit, "a plain number has no type of its own; mark a primitive unit !dimensionless to count things apart")
	case ok && b.canNameType(name):
		b.setUnit(b.addType(name.Value, value.Dim), unit, uses)
		return
	}
	b.failedTypes[name.Value] = true
}

// setUnit records the expression that t is declared by. If that is one unit of this layer, the unit gets the type t.
func (b *builder) setUnit(t *Type, unit read.Text, uses []*reduce.Entry) {
	t.unit, t.uses = unit, uses
	if entry := b.DB.Lookup(unit.Value); entry != nil && b.kinds[entry] == nil && b.has(entry) {
		b.kinds[entry] = t
	}
}

func (b *builder) ratioDirective(name, rest read.Text) {
	switch known := b.byName[name.Value]; {
	case !rest.Empty():
		b.refuse(rest, "a ratio is a plain number, and takes no unit")
	case known != nil && known.Dim == b.DB.Plain:
		return
	case b.canNameType(name):
		b.addType(name.Value, b.DB.Plain)
		delete(b.byDim, b.DB.Plain) // it is no default type: constants and quotients stay plain numbers
		return
	}
	b.failedTypes[name.Value] = true
}

func (b *builder) pointDirective(name, difference read.Text) {
	switch t := b.typeNamed(difference); {
	case t != nil && t.Point != nil && t.Point.Name == name.Value:
		return
	case t == nil:
	case t.Point != nil || t.Difference != nil:
		b.refuse(difference, t.Name+" is already a point type, or the difference type of one")
	case b.canNameType(name):
		b.addPoint(name.Value, t)
		return
	}
	b.failedTypes[name.Value] = true
}

// renameDirective gives a proper name to a type that has a systematic one.
func (b *builder) renameDirective(former, name read.Text) {
	switch t := b.typeNamed(former); {
	case t == nil:
	case t.Former == former.Value && t.Name == name.Value:
		return
	case t.Noun != "" || t.Package != "":
		b.refuse(former, t.Name+" is no systematic name of this package; use #unitgen:type for another kind")
	case b.canNameType(name):
		t.Former, t.Name, t.Noun = t.Name, name.Value, noun(name.Value)
		b.byName[t.Name] = t
		b.names.ReserveType(t.Name)
		return
	}
	b.failedTypes[name.Value] = true
}

// canNameType reports whether a type can be declared under a name, and if not says why.
func (b *builder) canNameType(name read.Text) bool {
	problem := goname.Problem(name.Value)
	if problem == "" && !b.names.FreeForType(name.Value) {
		problem = "the generated package uses that name already"
	}
	if problem != "" {
		b.refuse(name, diag.Quote(name.Value)+" cannot name a type: "+problem)
	}
	return problem == ""
}

func (b *builder) docDirective(name, text read.Text) {
	if t := b.typeNamed(name); t != nil {
		t.Doc = text.String()
	}
}
