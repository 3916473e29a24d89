package vet

import (
	"cmp"
	"go/types"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"
)

// A quantityType is a type that unitgen generated, or that a user declared as one of those.
type quantityType struct {
	name   string
	origin *types.TypeName // nil unless unitgen generated it
	family *types.Package  // whose primitives it is made of: its own package, or the one that that extends
	marker marker

	dim     dimension
	role    string
	scales  map[string]string // from a nonlinear unit's Go name to its scale
	hasText bool              // its String method writes its unit
	noTime  bool              // it has no bridges to time.Duration
}

// A marker is what the generator says of a type, in a form that facts can carry.
type marker struct{ Name, Family, Tag string }

// A typeFact says that a type was declared as a quantity type, as in type Altitude units.Length.
type typeFact struct{ Marker marker }

func (*typeFact) AFact() {}

// Name returns the type's name.
func (q *quantityType) Name() string { return q.name }

// A countType is a type from #unitgen:count.
type countType struct {
	*types.TypeName
	of           *quantityType
	step, offset float64
}

// value returns what a count is once it is a plain number.
func (n *countType) value() value {
	if n.offset != 0 || n.of.role == rolePoint {
		return value{}
	}
	return takenOut(n.of, n.step, n.Name())
}

// The roles that the generator gives to types.
const (
	rolePoint      = "point"
	roleDifference = "difference"
	roleSeconds    = "seconds"
)

// quantityTypes finds the quantity types, and remembers them.
type quantityTypes struct {
	pass     *analysis.Pass
	known    map[*types.TypeName]*quantityType // the others are nil
	declared map[*types.TypeName]types.Type    // what each of this package's types is declared as
	families map[string]*types.Package
}

// markerOf returns the one field of the parameter of a marker method, and its tag.
func markerOf(named *types.Named, methodName string) (types.Type, string) {
	for method := range named.Methods() {
		if params := method.Signature().Params(); method.Name() == methodName && params.Len() == 1 {
			if marker, ok := params.At(0).Type().(*types.Struct); ok && marker.NumFields() == 1 {
				return marker.Field(0).Type(), marker.Tag(0)
			}
		}
	}
	return nil, ""
}

// of returns what is known of t, or nil if it is no quantity type.
func (known *quantityTypes) of(t types.Type) *quantityType {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok || !isNumeric(named) {
		return nil
	}
	name := named.Obj()
	q, seen := known.known[name]
	if seen {
		return q
	}
	known.known[name] = nil
	var fact typeFact
	if field, tag := markerOf(named, "unitgenType"); field != nil {
		known.families[name.Pkg().Path()] = name.Pkg()
		q = known.fromMarker(name, marker{name.Name(), cmp.Or(reflect.StructTag(tag).Get("family"), name.Pkg().Path()), tag})
		q.hasText = types.NewMethodSet(named).Lookup(nil, "InUnit") != nil
	} else if original := known.of(known.declared[name]); original != nil {
		q = known.fromMarker(nil, marker{name.Name(), original.marker.Family, original.marker.Tag})
	} else if name.Pkg() != nil && name.Pkg() != known.pass.Pkg && known.pass.ImportObjectFact(name, &fact) {
		q = known.fromMarker(nil, fact.Marker)
	}
	known.known[name] = q
	return q
}

// countOf returns what the generator said of a count, or nil if t is none.
func (known *quantityTypes) countOf(t types.Type) *countType {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok || !isNumeric(named) {
		return nil
	}
	field, tag := markerOf(named, "unitgenCount")
	n := &countType{TypeName: named.Obj(), of: known.of(field)}
	if n.of == nil {
		return nil
	}
	n.step, _ = strconv.ParseFloat(reflect.StructTag(tag).Get("step"), 64)
	n.offset, _ = strconv.ParseFloat(reflect.StructTag(tag).Get("offset"), 64)
	return n
}

// family returns the package of an import path. One that is not imported even indirectly gets a stand-in.
func (known *quantityTypes) family(path string) *types.Package {
	seen := map[*types.Package]bool{}
	for queue := []*types.Package{known.pass.Pkg}; len(queue) > 0 && known.families[path] == nil; queue = queue[1:] {
		if pkg := queue[0]; pkg.Path() == path {
			known.families[path] = pkg
		} else if !seen[pkg] {
			seen[pkg], queue = true, append(queue, pkg.Imports()...)
		}
	}
	if known.families[path] == nil {
		known.families[path] = types.NewPackage(path, "")
	}
	return known.families[path]
}

// hasPrimitives reports whether the types of a package have all the primitives of dim.
func (known *quantityTypes) hasPrimitives(pkg *types.Package, dim dimension) bool {
	for p := range dim {
		if !slices.ContainsFunc(known.in(pkg), func(q *quantityType) bool { return q.dim[p] != 0 }) {
			return false
		}
	}
	return true
}

func (known *quantityTypes) fromMarker(origin *types.TypeName, m marker) *quantityType {
	tag := reflect.StructTag(m.Tag)
	q := &quantityType{
		name: m.Name, origin: origin, family: known.family(m.Family), marker: m,
		dim: dimension{}, role: tag.Get("role"), scales: map[string]string{}, noTime: origin == nil || tag.Get("time") == "false",
	}
	for pair := range strings.FieldsSeq(tag.Get("scales")) {
		name, scale, _ := strings.Cut(pair, "=")
		q.scales[name] = scale
	}
	for _, key := range [...]string{"dimension", "dimensionless"} {
		for term := range strings.FieldsSeq(tag.Get(key)) {
			unit, power, _ := strings.Cut(term, "^")
			q.dim[primitive{unit, key == "dimensionless"}], _ = strconv.ParseFloat(power, 64)
		}
	}
	return q
}

// in returns the quantity types of a package, in the order of their declarations.
func (known *quantityTypes) in(pkg *types.Package) (all []*quantityType) {
	for _, name := range pkg.Scope().Names() {
		if typeName, ok := pkg.Scope().Lookup(name).(*types.TypeName); ok && !typeName.IsAlias() && known.of(typeName.Type()) != nil && known.of(typeName.Type()).origin != nil {
			all = append(all, known.of(typeName.Type()))
		}
	}
	slices.SortStableFunc(all, func(a, b *quantityType) int { return int(a.origin.Pos() - b.origin.Pos()) })
	return all
}

// describe names a dimension as the user would: "an Area". Of several types, it
// prefers that of the expression.
func (known *quantityTypes) describe(pkg *types.Package, dim dimension, static *quantityType) string {
	switch {
	case len(dim) == 0:
		return "a plain number"
	case static != nil && static.dim.equal(dim):
		return static.noun()
	}
	for _, q := range known.in(pkg) {
		if q.dim.equal(dim) {
			return q.noun()
		}
	}
	return "a quantity in " + dim.String()
}

func (q *quantityType) noun() string {
	if strings.ContainsRune("AEIOU", rune(q.Name()[0])) {
		return "an " + q.Name()
	}
	return "a " + q.Name()
}

func isDuration(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == "Duration" && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == "time"
}

func isNumeric(t types.Type) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&(types.IsInteger|types.IsFloat) != 0
}
