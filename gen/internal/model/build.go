package model

import (
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

// Options are what a model depends on, other than its database.
type Options struct {
	// Usual is the model of the standard database without its optional layer, or nil. Types that no directive names get their names from it.
	Usual *Model
	// Base is the model of the package to extend, or nil. The database starts with its definitions.
	Base        *Model
	BaseEntries int // how many of those there are
	// Taken are the identifiers that the package's other files declare.
	Taken []string
}

// A draft is a model that is being built, with what is needed only until then.
type draft struct {
	*Model
	usual           *Model
	diags           *diag.List
	knownPrimitives map[expr.Primitive]knownPrimitive
	chosenNames     map[string]bool      // by #unitgen:name, in either layer
	chosenDisplay   map[*Type][]Spelling // by #unitgen:display
	obeyed          map[string]bool      // for isRepeat
	// failedTypes are the names of types that could not be declared. Using one is no further mistake.
	failedTypes map[string]bool
}

// A builder adds one layer to a draft.
type builder struct {
	*draft
	layer
	choices   []goname.Choice // the layer's #unitgen:name directives
	directive read.Directive  // the one being obeyed
}

// Build models a database.
func Build(db *reduce.Database, directives []read.Directive, options Options, diags *diag.List) *Model {
	d := newDraft(db, options, diags)
	first, second := d.splitLayers(directives, options.Taken)
	// The optional layer is merged after each step, not once at the end, as a user's directives may use its types.
	byLayer := func(step func(*builder)) {
		step(first)
		step(second)
	}
	// A user's lines are read last, so in these phases they replace what the standard database says.
	inFileOrder := func(p phase) {
		for _, directive := range directives {
			if directive.Name.IsOptional() {
				second.obeyIn(p, directive)
			} else {
				first.obeyIn(p, directive)
			}
		}
	}

	for _, entry := range first.entries {
		d.refuseLeftOut(entry.Name, entry.Uses...)
	}
	d.recognizePrimitives()
	first.adoptTypes()
	byLayer(func(b *builder) {
		b.obeyPhase(typePhase)
		b.addTypes()
		b.obeyPhase(pointPhase)
	})
	inFileOrder(detailPhase)
	d.inheritKinds()
	d.findDegrees()
	inFileOrder(textPhase)
	d.inheritCycles()
	if d.countsFit(directives) {
		byLayer(func(b *builder) { b.obeyPhase(countPhase) })
	}
	inFileOrder(productPhase)
	d.reportUnknown(directives)
	for _, t := range d.Types {
		d.finishType(t)
	}
	byLayer((*builder).nameUnits)
	byLayer(func(b *builder) { b.obeyPhase(constPhase) })
	inFileOrder(listingPhase)
	d.findChanges(options.BaseEntries)
	d.warnOfUnchosenProducts()
	return d.Model
}

func newDraft(db *reduce.Database, options Options, diags *diag.List) *draft {
	m := &Model{
		DB:            db,
		Base:          options.Base,
		Conventions:   Conventions{Levels: map[*reduce.Function]exact.Number{}, traits: map[*reduce.Entry]measure.Traits{}, groups: map[string]measure.Traits{}},
		byDim:         map[*expr.Dimension][]*Type{},
		byName:        map[string]*Type{},
		kinds:         map[*reduce.Entry]*Type{},
		degrees:       map[*reduce.Entry]*reduce.Entry{},
		readings:      map[*reduce.Entry]bool{},
		paramKinds:    map[parameter]*Type{},
		chosenCounts:  map[countOperation]*Count{},
		optionalNames: map[string]bool{},
	}
	m.Names = goname.NewNamer(db, m.sameMeaning, diags).WithTaken(options.Taken)
	return &draft{
		Model:         m,
		usual:         options.Usual,
		diags:         diags,
		chosenNames:   map[string]bool{},
		chosenDisplay: map[*Type][]Spelling{},
		obeyed:        map[string]bool{},
		failedTypes:   map[string]bool{},
	}
}
