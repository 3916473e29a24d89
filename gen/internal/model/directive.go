package model

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A directive takes its first word, and the rest of its line.
type directive struct {
	usage string
	least int // words
	obey  func(b *builder, first, rest read.Text)
}

var directives = map[string]directive{
	"type":       {"TYPE EXPRESSION", 2, (*builder).typeDirective},
	"point":      {"TYPE DIFFERENCE-TYPE", 2, (*builder).pointDirective},
	"kind":       {"TYPE UNIT...", 2, (*builder).kindDirective},
	"reading":    {"SCALE UNIT...", 2, (*builder).readingDirective},
	"name":       {"GoName[=UNIT]...", 1, (*builder).nameDirective},
	"display":    {"TYPE UNIT;UNIT...", 2, (*builder).displayDirective},
	"system":     {"NAME TYPE UNIT;UNIT...", 3, (*builder).systemDirective},
	"ratio":      {"TYPE", 1, (*builder).ratioDirective},
	"rename":     {"SYSTEMATIC-TYPE TYPE", 2, (*builder).renameDirective},
	"doc":        {"TYPE TEXT", 2, (*builder).docDirective},
	"product":    {"TYPE TYPE RESULT-TYPE", 3, (*builder).productDirective},
	"count":      {"GoName NUMBER-TYPE UNIT", 3, (*builder).countDirective},
	"const":      {"TYPE GoName=EXPRESSION;...", 2, (*builder).constDirective},
	"common":     {"GoName...", 1, (*builder).commonDirective},
	"deprecated": {"GoName TEXT", 2, (*builder).deprecatedDirective},

	"spelling":   {"TYPE TEXT=EXPRESSION;...", 2, (*builder).spellingDirective},
	"within":     {"TYPE TEXT=EXPRESSION;...", 2, (*builder).withinDirective},
	"alias":      {"NAME...=EXPRESSION;...", 1, (*builder).aliasDirective},
	"ambiguous":  {"TYPE TEXT...; REASON", 3, (*builder).ambiguousDirective},
	"synonym":    {"WORD=WORD...", 1, (*builder).synonymDirective},
	"safe":       {"UNIT;UNIT...", 1, (*builder).safeDirective},
	"mixed":      {"UNIT;UNIT...", 1, (*builder).mixedDirective},
	"marking":    {"TYPE...", 1, (*builder).markingDirective},
	"prefixes":   {"GROUP PREFIX...", 2, (*builder).prefixesDirective},
	"takes":      {"GROUP,GROUP... UNIT...", 2, (*builder).takesDirective},
	"anycase":    {"PREFIX...", 1, (*builder).anycaseDirective},
	"reciprocal": {"TYPE INVERSE-TYPE", 2, (*builder).reciprocalDirective},
	"cycle":      {"TURN HERTZ [UNIT...]", 2, (*builder).cycleDirective},
	"level":      {"SCALE=NUMBER;...", 1, (*builder).levelDirective},
	"clock":      {"SECOND", 1, (*builder).clockDirective},
	"compass":    {"TYPE DEGREE", 2, (*builder).compassDirective},
}

// obey carries out the directives of the given names, in the part that is being built.
func (b *builder) obey(all []read.Directive, names ...string) {
	for _, d := range all {
		if slices.Contains(names, d.Name.Value) && d.Name.IsOptional() == b.optional {
			b.obeyOne(d)
		}
	}
}

// obeyInOrder carries out those of both parts as they come, so that a user's replace the standard ones.
func (b *builder) obeyInOrder(all []read.Directive, names ...string) {
	for _, d := range all {
		if b.optional = d.Name.IsOptional(); slices.Contains(names, d.Name.Value) {
			b.obeyOne(d)
		}
	}
	b.optional = false
}

func (b *builder) obeyOne(d read.Directive) {
	how := directives[d.Name.Value]
	if len(d.Args.Words()) < how.least {
		b.refuse(d.Name, "the form of this directive is #unitgen:"+d.Name.Value+" "+how.usage)
		return
	}
	first, rest := d.Args.Word()
	b.directive = d
	how.obey(b, first, rest)
}

// wantedNames returns the Go names that directives ask for, other than the optional ones.
func wantedNames(all []read.Directive) (names []string) {
	for _, d := range all {
		switch first, rest := d.Args.Word(); {
		case d.Name.IsOptional():
		case slices.Contains([]string{"type", "point", "ratio", "count"}, d.Name.Value):
			names = append(names, first.Value)
		case d.Name.Value == "name", d.Name.Value == "const":
			for _, word := range append(rest.Words(), first) {
				name, _, _ := word.Cut('=')
				names = append(names, name.Value)
			}
		}
	}
	return names
}

func (b *builder) reportUnknown(all []read.Directive) {
	for _, d := range all {
		if _, known := directives[d.Name.Value]; !known {
			b.refuse(d.Name, "unknown directive "+diag.Quote("#unitgen:"+d.Name.Value)+diag.Hint(expr.Closest(d.Name.Value, maps.Keys(directives))))
		}
	}
}

func (b *builder) refuse(at read.Text, message string) { b.diags.Error(at.Pos(), "directive", message) }

// evaluate evaluates an expression of a directive, and reports what is wrong with it.
func (b *builder) evaluate(text read.Text) (reduce.Value, []*reduce.Entry, bool) {
	value, uses, fault := b.DB.Evaluate(text)
	if fault != nil && !errors.Is(fault.Err, reduce.ErrBroken) && (fault.Code != "unknown-unit" || !b.DB.Incomplete) {
		b.diags.Error(fault.At.Pos(), fault.Code, fault.Err.Error())
	}
	return value, uses, fault == nil
}

// unitNamed returns the sound unit that is defined under a name, or nil.
func (b *builder) unitNamed(name read.Text) *reduce.Entry {
	entry := b.DB.Lookup(name.Value)
	if entry == nil && !b.DB.Incomplete {
		b.refuse(name, "no unit is defined as "+diag.Quote(name.Value)+diag.Hint(b.DB.Suggest(name.Value)))
	}
	if entry == nil || entry.Broken() {
		return nil
	}
	return entry
}

func (b *builder) typeNamed(name read.Text) *Type {
	t := b.byName[name.Value]
	if b.optional && b.failedTypes[name.Value] {
		return nil // it gave way, and any type of that name is another's
	}
	if t == nil && !b.failedTypes[name.Value] {
		b.refuse(name, "unknown type "+diag.Quote(name.Value)+diag.Hint(expr.Closest(name.Value, maps.Keys(b.byName))))
	}
	return t
}

// newTypeName reports whether a type can be declared under a name, and if not says why.
func (b *builder) newTypeName(name read.Text) bool {
	problem := goname.Problem(name.Value)
	if problem == "" && (!b.Names.FreeForType(name.Value) || b.optional && b.Names.TypeIsWanted(name.Value)) {
		problem = "the generated package uses that name already"
	}
	if problem != "" {
		b.refuse(name, diag.Quote(name.Value)+" cannot name a type: "+problem)
	}
	return problem == ""
}

func (b *builder) typeDirective(name, unit read.Text) {
	value, uses, ok := b.evaluate(unit)
	switch known := b.byName[name.Value]; {
	case ok && known != nil && known.Dim == value.Dim && (known.Package != "" || !b.optional):
		if known.Package != "" && known.uses == nil {
			b.define(known, unit, uses)
		}
		return
	case ok && value.Dim == b.DB.Plain:
		b.refuse(unit, "a plain number has no type of its own; mark a primitive unit !dimensionless to count things apart")
	case ok && b.newTypeName(name):
		b.define(b.addType(name.Value, value.Dim), unit, uses)
		return
	}
	b.failedTypes[name.Value] = true
}

// define notes the unit that a directive declares a type by.
func (b *builder) define(t *Type, unit read.Text, uses []*reduce.Entry) {
	t.unit, t.uses = unit, uses
	if entry := b.DB.Lookup(unit.Value); entry != nil && b.kinds[entry] == nil && entry.Name.IsOptional() == b.optional {
		b.kinds[entry] = t
	}
}

func (b *builder) pointDirective(name, difference read.Text) {
	switch t := b.typeNamed(difference); {
	case t != nil && t.Point != nil && t.Point.Name == name.Value:
		return
	case t == nil:
	case t.Point != nil || t.Difference != nil:
		b.refuse(difference, t.Name+" already has a part in a pair of point and difference")
	case b.newTypeName(name):
		b.addPoint(name.Value, t)
		return
	}
	b.failedTypes[name.Value] = true
}

func (b *builder) kindDirective(name, units read.Text) {
	t := b.typeNamed(name)
	for _, unit := range units.Words() {
		switch entry := b.unitNamed(unit); {
		case t == nil || entry == nil || b.optional && !entry.Name.IsOptional():
		case DimensionOf(entry) != t.Dim:
			b.refuse(unit, entry.Label()+" does not have the dimension of "+t.Name+", "+b.DB.Format(t.Dim))
		case t.Difference != nil && entry.Linear():
			b.refuse(unit, "a linear unit is an amount, and "+t.Name+" is a point")
		default:
			b.kinds[entry] = t
		}
	}
}

// DimensionOf returns the dimension of a unit or of a nonlinear unit's result, or nil if it has none.
func DimensionOf(entry *reduce.Entry) *expr.Dimension {
	if entry.Function != nil {
		return entry.Function.Dim
	}
	return entry.Value.Dim
}

func (b *builder) readingDirective(name, units read.Text) {
	scale := b.unitNamed(name)
	for _, unit := range units.Words() {
		switch entry := b.unitNamed(unit); {
		case scale == nil || entry == nil || b.optional && isUsers(entry):
		case !isDegree(entry, scale):
			b.refuse(unit, entry.Label()+" is not one step of a scale named "+scale.Label())
		default:
			b.degrees[entry], b.readings[entry] = scale, true
		}
	}
}

// nameDirective takes Go names. One without =UNIT is for the unit that it spells in lower case.
func (b *builder) nameDirective(first, rest read.Text) {
	for _, word := range append([]read.Text{first}, rest.Words()...) {
		name, unit, explicit := word.Cut('=')
		if !explicit {
			unit.Value = strings.ToLower(name.Value)
		}
		match, ok := b.DB.Resolve(unit.Value)
		switch problem := goname.Problem(name.Value); {
		case problem != "":
			b.refuse(name, diag.Quote(name.Value)+" cannot name a unit: "+problem)
		case !ok && b.DB.Incomplete:
		case !ok:
			b.refuse(word, "unknown unit "+diag.Quote(unit.Value)+diag.Hint(b.DB.Suggest(unit.Value)))
		case !match.Broken():
			b.chosen = append(b.chosen, goname.Choice{Identifier: name, Unit: unit.Value, Match: match})
			b.notePrefixed(match.Entries())
		}
	}
}

func (b *builder) displayDirective(name, units read.Text) {
	if t := b.typeNamed(name); t != nil {
		b.ladders[t] = b.displayUnits(t, units)
	}
}

func (b *builder) systemDirective(name, rest read.Text) {
	typeName, units := rest.Word()
	if t := b.typeNamed(typeName); t != nil {
		t.Systems = slices.DeleteFunc(t.Systems, func(s System) bool { return s.Name == name.Value })
		if system := (System{name.Value, b.displayUnits(t, units)}); len(system.Units) > 0 && b.fitsTable(name) {
			t.Systems = append(t.Systems, system)
		}
	}
}

func (b *builder) displayUnits(t *Type, units read.Text) (ladder []Spelling) {
	for _, unit := range units.Split(';') {
		if spelling, ok := b.spelling(t, unit, unit); ok {
			ladder = append(ladder, spelling)
		}
	}
	return ladder
}

func (b *builder) ratioDirective(name, rest read.Text) {
	switch known := b.byName[name.Value]; {
	case !rest.Empty():
		b.refuse(rest, "a ratio is a plain number, and takes no unit")
	case known != nil && known.Dim == b.DB.Plain:
		return
	case b.newTypeName(name):
		b.addType(name.Value, b.DB.Plain)
		delete(b.byDim, b.DB.Plain) // constants and quotients stay plain numbers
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
	case b.newTypeName(name):
		t.Former, t.Name, t.Noun = t.Name, name.Value, noun(name.Value)
		b.byName[t.Name] = t
		b.Names.ReserveType(t.Name)
		return
	}
	b.failedTypes[name.Value] = true
}

func (b *builder) docDirective(name, text read.Text) {
	if t := b.typeNamed(name); t != nil {
		t.Doc = text.String()
	}
}
