package model

import (
	"slices"
	"sync"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// A model has two layers. The first is the core of the standard database and the user's files. The
// second is definitions/optional, and is merged into the first under one rule:
//
// Where both layers want a name, the first has it. What the second declares under that name,
// or says about it, is left out with no diagnostic.
//
// So a release can add to the second layer and break no package. The names of units need no code here:
// the user's files are read last, and the later definition wins. This file settles Go names. Which
// products an optional type or count gets is a matter for algebra.go and countproduct.go.

// A layer is the part of a database that one builder adds.
type layer struct {
	optional   bool
	entries    []*reduce.Entry
	directives []read.Directive
	names      *goname.Namer // gives out only the identifiers that this layer may have
}

// splitLayers returns a builder for each layer. Without the standard database the second has nothing to add.
func (d *draft) splitLayers(all []read.Directive, taken []string) (first, second *builder) {
	first, second = &builder{draft: d, layer: d.layerOf(all, false)}, &builder{draft: d, layer: d.layerOf(all, true)}
	first.names = d.Names.LimitedTo(first.has)
	wanted := sync.OnceValue(func() map[string]bool { return first.wantedNames(taken) })
	second.names = d.Names.Excluding(func(name string) bool {
		d.optionalNames[name] = true // for WithTaken
		return wanted()[name]
	})
	return first, second
}

func (d *draft) layerOf(all []read.Directive, optional bool) layer {
	l := layer{optional: optional}
	l.entries = slices.DeleteFunc(slices.Clone(d.DB.Entries), func(entry *reduce.Entry) bool { return !l.has(entry) })
	l.directives = slices.DeleteFunc(slices.Clone(all), func(directive read.Directive) bool { return directive.Name.IsOptional() != optional })
	return l
}

func (l *layer) has(entry *reduce.Entry) bool { return entry.Name.IsOptional() == l.optional }

// wantedNames returns the identifiers that the layer's units and directives ask for, together with taken.
func (l *layer) wantedNames(taken []string) map[string]bool {
	wanted := map[string]bool{}
	want := func(names ...string) {
		for _, name := range names {
			wanted[name] = true
		}
	}
	want(taken...)
	for _, entry := range l.entries {
		want(goname.Claim(entry))
	}
	for _, d := range l.directives {
		if goNames := directives[d.Name.Value].goNames; goNames != nil {
			want(goNames(d.Args)...)
		}
	}
	return wanted
}

// mayDescribe reports whether the layer's directives apply to what is made of these units.
// What the second layer says of a standard unit is not true of a user's unit with that name.
func (l *layer) mayDescribe(units ...*reduce.Entry) bool {
	return !l.optional || !slices.ContainsFunc(units, func(unit *reduce.Entry) bool { return unit.Name.Origin() == read.User })
}

// mayRedeclare reports whether a directive of the layer that declares t's name again refers to t.
// For the second layer that is so only if t is a base's type. Otherwise the first layer has taken the name.
func (l *layer) mayRedeclare(t *Type) bool { return !l.optional || t.Package != "" }

// isTypeLeftOut reports whether the second layer's type of this name was left out. That layer's other
// directives about it must then be dropped too, or they would apply to the user's type of that name.
func (b *builder) isTypeLeftOut(name string) bool {
	return b.optional && (b.failedTypes[name] || slices.Contains(b.displaced, name))
}

// refuseLeftOut reports a line that needs a unit which the second layer has left out. That unit's
// own error is dropped, so without this the line would be lost with no word.
func (d *draft) refuseLeftOut(at read.Text, uses ...*reduce.Entry) {
	for _, used := range uses {
		if used.Name.IsOptional() && used.Broken() && used.Cause.Name.IsOptional() {
			d.diags.Error(at.Pos(), "unknown-unit", "the standard unit "+diag.Quote(used.Label())+
				" is left out, as its definition does not work with yours; define it yourself")
		}
	}
}

// DropOptionalDiagnostics removes the errors and warnings in the second layer. Beside a user's
// files they mean only that a line conflicts with those, and has been left out.
func DropOptionalDiagnostics(diags *diag.List) {
	diags.DeleteFunc(func(d diag.Diagnostic) bool { return d.Pos.Optional && d.Severity != diag.Fatal })
}

// WithTaken returns m for a package whose other files declare taken. If the second layer
// wants one of those names, ok is false, and the model must be built again with [Options.Taken].
func (m *Model) WithTaken(taken []string) (beside *Model, ok bool) {
	if slices.ContainsFunc(taken, func(name string) bool { return m.optionalNames[name] }) {
		return nil, false
	}
	beside = new(*m)
	beside.Names = m.Names.WithTaken(taken)
	return beside, true
}
