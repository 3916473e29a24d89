package table

import "github.com/unitgen/unitgen/runtime/expr"

// OwnTerms returns a row of Dimensions, in the table's own numbering of primitives.
func (t *Table) OwnTerms(row uint16) []expr.Term {
	rows := t.Dimensions[row]
	return t.Terms[rows.Start:rows.End]
}

// Dimension returns a row of Dimensions.
func (t *Table) Dimension(row uint16) (dim expr.Dimension) {
	_ = t.MultiplyDimension(&dim, row, 1) // a stored dimension is within the limits
	return dim
}

// MultiplyDimension multiplies dim by a power of a row of Dimensions.
func (t *Table) MultiplyDimension(dim *expr.Dimension, row uint16, power int) error {
	if !t.HasBase() {
		return dim.Multiply(t.OwnTerms(row), power)
	}
	for _, term := range t.OwnTerms(row) {
		term.Primitive, _ = t.primitiveNamed(t.ownPrimitiveName(term.Primitive), term.Primitive&expr.FirstDimensionless)
		if err := dim.Multiply([]expr.Term{term}, power); err != nil {
			return err
		}
	}
	return nil
}

// HasDimension reports whether dim is the given row of Dimensions.
func (t *Table) HasDimension(dim *expr.Dimension, row uint16) bool {
	have, want := dim.Terms(), t.OwnTerms(row)
	if len(have) != len(want) {
		return false
	}
	if t.HasBase() {
		return *dim == t.Dimension(row)
	}
	for i := range have {
		if have[i] != want[i] {
			return false
		}
	}
	return true
}

// In an expr.Dimension a base's primitives keep their numbers, and those that only an
// extension has come after them. Dimensionless primitives are a group of their own,
// which starts at expr.FirstDimensionless; the others start at 0.

func (t *Table) primitives(group expr.Primitive) []Span {
	if group == expr.FirstDimensionless {
		return t.Dimensionless
	}
	return t.Primitives
}

func (t *Table) ownPrimitiveName(p expr.Primitive) string {
	group := p & expr.FirstDimensionless
	return t.String(t.primitives(group)[p-group])
}

// primitiveNamed returns the number of a primitive, or if there is none the first free number.
func (t *Table) primitiveNamed(name string, group expr.Primitive) (p expr.Primitive, found bool) {
	if p = group; t.HasBase() {
		if p, found = t.Base().primitiveNamed(name, group); found {
			return p, true
		}
	}
	for _, span := range t.primitives(group) {
		if t.String(span) == name {
			return p, true
		}
		p++
	}
	return p, false
}

func (t *Table) primitiveName(p expr.Primitive) string {
	if !t.HasBase() {
		return t.ownPrimitiveName(p)
	}
	group := p & expr.FirstDimensionless
	first, _ := t.Base().primitiveNamed("", group)
	if p < first {
		return t.Base().primitiveName(p)
	}
	return t.ownPrimitiveName(p - first + group)
}

// Adopt renumbers a dimension of another table. It fails if t lacks one of its primitives.
func (t *Table) Adopt(dim *expr.Dimension, from *Table) (adopted expr.Dimension, ok bool) {
	if from == t {
		return *dim, true
	}
	for _, term := range dim.Terms() {
		if term.Primitive, ok = t.primitiveNamed(from.primitiveName(term.Primitive), term.Primitive&expr.FirstDimensionless); !ok {
			return adopted, false
		}
		_ = adopted.Multiply([]expr.Term{term}, 1) // it is as large as dim
	}
	return adopted, true
}

// FormatDimension writes a dimension as an expression.
func (t *Table) FormatDimension(dim *expr.Dimension) string {
	// A single table numbers its primitives in the order of their names, and an extension writes them so too.
	sorted := *dim
	terms := sorted.Terms()
	for i := range terms {
		for j := i; j > 0 && t.sortsBefore(terms[j].Primitive, terms[j-1].Primitive); j-- {
			terms[j], terms[j-1] = terms[j-1], terms[j]
		}
	}
	return expr.FormatTerms(terms, t.primitiveName)
}

func (t *Table) sortsBefore(a, b expr.Primitive) bool {
	return (a^b)&expr.FirstDimensionless == 0 && t.primitiveName(a) < t.primitiveName(b)
}

// Describe says what kind of quantity has the dimension: "a length (m)".
func (t *Table) Describe(dim *expr.Dimension) string {
	if len(dim.Terms()) == 0 {
		return "a plain number"
	}
	if typ := t.TypeOf(dim); typ.Exists() && typ.Noun != 0 {
		return typ.String() + " (" + t.FormatDimension(dim) + ")"
	}
	return "a quantity in " + t.FormatDimension(dim)
}
