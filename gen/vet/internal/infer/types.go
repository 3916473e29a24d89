package infer

import (
	"cmp"
	"go/constant"
	"go/types"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"
)

// A Type is a type that unitgen generated, or that a user declared as one of those.
type Type struct {
	name   string
	Origin *types.TypeName // nil unless unitgen generated it
	Family *types.Package  // whose primitives it is made of: its own package, or the one that that extends
	marker marker

	Dim     Dimension
	Role    string
	Scales  map[string]string // from a nonlinear unit's Go name to its scale
	HasText bool              // its String method writes its unit
	NoTime  bool              // it has no bridges to time.Duration
}

// A marker is what the generator says of a type, in a form that facts can carry.
type marker struct{ Name, Family, Tag string }

// A typeFact says that a type was declared as a quantity type, as in type Altitude units.Length.
type typeFact struct{ Marker marker }

func (*typeFact) AFact() {}

// Name returns the type's name.
func (q *Type) Name() string { return q.name }

// A CountType is a type from #unitgen:count.
type CountType struct {
	*types.TypeName
	Of           *Type
	Step, Offset float64
}

// Value returns what a count is once it is a plain number.
func (n *CountType) Value() Value {
	if n.Offset != 0 || n.Of.Role == RolePoint {
		return Value{}
	}
	return takenOut(n.Of, n.Step, n.Name())
}

// The roles that the generator gives to types.
const (
	RolePoint      = "point"
	RoleDifference = "difference"
	RoleSeconds    = "seconds"
)

// Types finds the quantity types, and remembers them.
type Types struct {
	pass      *analysis.Pass
	known     map[*types.TypeName]*Type      // the others are nil
	declared  map[*types.TypeName]types.Type // what each of this package's types is declared as
	families  map[string]*types.Package
	lists     map[*types.Package][]*Type
	constants map[*types.Package][]Constant
}

func newTypes(pass *analysis.Pass) *Types {
	return &Types{
		pass: pass, known: map[*types.TypeName]*Type{}, declared: map[*types.TypeName]types.Type{},
		families: map[string]*types.Package{}, lists: map[*types.Package][]*Type{}, constants: map[*types.Package][]Constant{},
	}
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

// Of returns what is known of t, or nil if it is no quantity type.
func (known *Types) Of(t types.Type) *Type {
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
		q.HasText = HasMethod(named, "InUnit")
	} else if original := known.Of(known.declared[name]); original != nil {
		q = known.fromMarker(nil, marker{name.Name(), original.marker.Family, original.marker.Tag})
	} else if name.Pkg() != nil && name.Pkg() != known.pass.Pkg && known.pass.ImportObjectFact(name, &fact) {
		q = known.fromMarker(nil, fact.Marker)
	}
	known.known[name] = q
	return q
}

// CountOf returns what the generator said of a count, or nil if t is none.
func (known *Types) CountOf(t types.Type) *CountType {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok || !isNumeric(named) {
		return nil
	}
	field, tag := markerOf(named, "unitgenCount")
	n := &CountType{TypeName: named.Obj(), Of: known.Of(field)}
	if n.Of == nil {
		return nil
	}
	n.Step, _ = strconv.ParseFloat(reflect.StructTag(tag).Get("step"), 64)
	n.Offset, _ = strconv.ParseFloat(reflect.StructTag(tag).Get("offset"), 64)
	return n
}

// family returns the package of an import path. One that is not imported even indirectly gets a stand-in.
func (known *Types) family(path string) *types.Package {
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

// HasPrimitives reports whether the types of a package have all the primitives of dim.
func (known *Types) HasPrimitives(pkg *types.Package, dim Dimension) bool {
	for p := range dim {
		if !slices.ContainsFunc(known.In(pkg), func(q *Type) bool { return q.Dim[p] != 0 }) {
			return false
		}
	}
	return true
}

func (known *Types) fromMarker(origin *types.TypeName, m marker) *Type {
	tag := reflect.StructTag(m.Tag)
	q := &Type{
		name: m.Name, Origin: origin, Family: known.family(m.Family), marker: m,
		Dim: Dimension{}, Role: tag.Get("role"), Scales: map[string]string{}, NoTime: origin == nil || tag.Get("time") == "false",
	}
	for pair := range strings.FieldsSeq(tag.Get("scales")) {
		name, scale, _ := strings.Cut(pair, "=")
		q.Scales[name] = scale
	}
	for _, key := range [...]string{"dimension", "dimensionless"} {
		for term := range strings.FieldsSeq(tag.Get(key)) {
			unit, power, _ := strings.Cut(term, "^")
			q.Dim[primitive{unit, key == "dimensionless"}], _ = strconv.ParseFloat(power, 64)
		}
	}
	return q
}

// In returns the types that unitgen generated in a package, in the order of their declarations.
func (known *Types) In(pkg *types.Package) []*Type {
	all, seen := known.lists[pkg]
	if seen {
		return all
	}
	for _, name := range pkg.Scope().Names() {
		if typeName, ok := pkg.Scope().Lookup(name).(*types.TypeName); ok && !typeName.IsAlias() {
			if q := known.Of(typeName.Type()); q != nil && q.Origin != nil {
				all = append(all, q)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b *Type) int { return int(a.Origin.Pos() - b.Origin.Pos()) })
	known.lists[pkg] = slices.Clip(all)
	return known.lists[pkg]
}

// A Constant is a constant of a quantity type, such as Foot.
type Constant struct {
	*types.Const
	Of   *Type
	Size float64
}

// Constants returns those of a package that have a dimension, in the order of their declarations.
func (known *Types) Constants(pkg *types.Package, dim Dimension) []Constant {
	all, seen := known.constants[pkg]
	if !seen {
		for _, name := range pkg.Scope().Names() {
			if c, ok := pkg.Scope().Lookup(name).(*types.Const); ok && known.Of(c.Type()) != nil {
				size, _ := constant.Float64Val(c.Val())
				all = append(all, Constant{c, known.Of(c.Type()), size})
			}
		}
		slices.SortStableFunc(all, func(a, b Constant) int { return int(a.Pos() - b.Pos()) })
		known.constants[pkg] = all
	}
	return slices.DeleteFunc(slices.Clone(all), func(c Constant) bool { return !c.Of.Dim.Equal(dim) })
}

// Noun returns the name with its article: "an Area".
func (q *Type) Noun() string {
	if strings.ContainsRune("AEIOU", rune(q.Name()[0])) {
		return "an " + q.Name()
	}
	return "a " + q.Name()
}

// HasMethod reports whether a value of the type t has an exported method.
func HasMethod(t types.Type, name string) bool {
	method, _, _ := types.LookupFieldOrMethod(t, false, nil, name)
	_, ok := method.(*types.Func)
	return ok
}

// IsInteger reports whether t is a type of integers.
func IsInteger(t types.Type) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsInteger != 0
}

// IsDuration reports whether t is time.Duration.
func IsDuration(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == "Duration" && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == "time"
}

func isNumeric(t types.Type) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&(types.IsInteger|types.IsFloat) != 0
}
