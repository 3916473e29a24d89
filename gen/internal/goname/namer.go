package goname

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// Checksum names the empty array by whose length a package that extends another notices that it has changed.
// No unit or type can have this name.
const Checksum = "Unitgen_Checksum"

// Facts names the struct that has a field for each thing in a package that another could be made from.
// No unit or type can have this name.
const Facts = "Unitgen_Facts"

// FactList names the struct that Facts is an alias of. It is unexported so that go doc does not list its fields.
const FactList = "unitgenFacts"

// api is what every generated package with a table declares.
var api = []string{
	"Convert", "ConvertList", "Converter", "Eval", "NewConverter", "Quantity",
	"ErrDimension", "ErrRange", "ErrSyntax", "ErrUnknownUnit",
}

// methods are the names that a nonlinear unit's method must leave free: those of
// every type, and those to which go vet allows only one signature.
var methods = []string{
	"Abs", "Add", "AppendIn", "Duration", "FormatIn", "In", "InUnit", "MarshalText", "Round",
	"Set", "Sqrt", "String", "Sub", "UnmarshalJSON", "UnmarshalText",
	"GobDecode", "GobEncode", "MarshalJSON", "MarshalXML", "ReadByte", "ReadRune",
	"UnmarshalXML", "UnreadByte", "UnreadRune", "WriteByte",
}

// countMethods are those of every count, beside the one that is named for its type.
var countMethods = []string{"Scan", "Set", "String", "Type", "UnmarshalJSON", "UnmarshalTOML", "UnmarshalText"}

// A Namer gives out the identifiers of one package.
type Namer struct {
	db    *reduce.Database
	same  func(x, y reduce.Match) bool
	diags *diag.List

	sees       func(*reduce.Entry) bool // the units that an identifier must not be mistaken for
	isExcluded func(name string) bool

	taken  map[string]bool // declared by the package's other files; methods as Type.Method
	types  map[string]bool
	counts map[string]bool
	owners map[string]reduce.Match
	names  map[reduce.Match]string
}

// NewNamer returns a namer for a database. same says if two names are one unit.
func NewNamer(db *reduce.Database, same func(x, y reduce.Match) bool, diags *diag.List) *Namer {
	return &Namer{
		db: db, same: same, diags: diags,
		isExcluded: func(string) bool { return false },
		types:      map[string]bool{}, counts: map[string]bool{},
		owners: make(map[string]reduce.Match, len(db.Entries)), names: make(map[reduce.Match]string, len(db.Entries)),
	}
}

// LimitedTo returns a namer of the same package, for one layer. In asking whether an identifier
// would read as another unit, it considers only the units that sees accepts.
func (n Namer) LimitedTo(sees func(*reduce.Entry) bool) *Namer {
	n.sees = sees
	return &n
}

// Excluding returns a namer of the same package, which gives out no identifier that isExcluded accepts.
func (n Namer) Excluding(isExcluded func(name string) bool) *Namer {
	n.isExcluded = isExcluded
	return &n
}

// WithTaken returns a namer of the same package, whose other files declare taken. A method is Type.Method.
func (n Namer) WithTaken(taken []string) *Namer {
	n.taken = map[string]bool{}
	for _, name := range taken {
		n.taken[name] = true
	}
	return &n
}

// Of returns the identifier of a unit, a prefix or a prefixed unit, or "".
func (n *Namer) Of(match reduce.Match) string { return n.names[match] }

// All yields what has an identifier.
func (n *Namer) All() iter.Seq2[reduce.Match, string] { return maps.All(n.names) }

// Withdraw takes an identifier back from a unit that gets no constant.
func (n *Namer) Withdraw(match reduce.Match) { delete(n.names, match) }

// IsTaken reports whether the package's other files declare name. A method is Type.Method.
func (n *Namer) IsTaken(name string) bool { return n.taken[name] }

// typeIdentifiers are the names that come with a type, at the top level or as methods of others.
func typeIdentifiers(name string) []string {
	return []string{name, "Parse" + name, "New" + name, name + "FromDuration", "Mul" + name, "Div" + name, "As" + name}
}

// reserves reports whether name belongs to the package's API, a type or a count.
func (n *Namer) reserves(name string) bool {
	for _, prefix := range [...]string{"", "Parse", "New", "Mul", "Div", "As"} {
		if rest, ok := strings.CutPrefix(name, prefix); ok && n.types[rest] {
			return true
		}
	}
	return n.types[strings.TrimSuffix(name, "FromDuration")] || n.counts[name] || n.counts[strings.TrimSuffix(name, "Of")] || slices.Contains(api, name)
}

// withholds reports whether name is reserved, or excluded by [Namer.Excluding].
func (n *Namer) withholds(name string) bool { return n.reserves(name) || n.isExcluded(name) }

// FreeForType reports whether a type and its functions can have a name.
func (n *Namer) FreeForType(name string) bool {
	return !slices.ContainsFunc(typeIdentifiers(name), n.withholds)
}

// ReserveType gives a name to a type.
func (n *Namer) ReserveType(name string) { n.types[name] = true }

// ReserveCount gives a name to a count of a type, or says why it cannot.
func (n *Namer) ReserveCount(name, typeName string) (problem string) {
	switch {
	case Problem(name) != "":
		return Problem(name)
	case n.withholds(name) || n.withholds(name+"Of"):
		return "the generated package uses that name already"
	case slices.Contains(countMethods, typeName):
		return "its method " + typeName + " would clash with that of every count"
	}
	n.counts[name] = true
	return ""
}

// IsFree reports whether nothing in the package has a name.
func (n *Namer) IsFree(name string) bool {
	_, owned := n.owners[name]
	return !owned && !n.reserves(name)
}

// Inverse returns the name of the function that inverts another, or "" if that is not free.
func (n *Namer) Inverse(function string) string {
	if !n.IsFree(function + "Inverse") {
		return ""
	}
	return function + "Inverse"
}

// Import returns the name to import a package under, given the names that earlier imports have.
func (n *Namer) Import(name string, earlier []string) string {
	for n.taken[name] || slices.Contains(earlier, name) {
		name = "unitgen" + name
	}
	return name
}

// ImportBase is Import for a package that is extended, whose own name a parameter could hide.
func (n *Namer) ImportBase(name string, earlier []string) string {
	if !strings.HasSuffix(name, "units") || n.taken[name] || slices.Contains(earlier, name) {
		name = "base"
	}
	return n.Import(name, earlier)
}
