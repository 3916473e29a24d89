package model

import (
	"slices"

	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// The number of products grows with the square of the number of types, so a large
// database gets only those that people are likely to want.
const (
	fewTypes  = 64   // up to here, every product is made
	mostTypes = 1000 // beyond here, further types get none
)

// A Product is a method that multiplies or divides by another type.
type Product struct {
	Divides bool
	Operand *Type
	Result  *Type // nil for a plain number
	// Optional methods came after the first release, and give way to a user's of the same name.
	Optional bool
	// Everyday is the kind that a directive says the result is, where that is not Result.
	Everyday *Type
}

// A declaredProduct is from #unitgen:product: a times b is result, but for a radian.
type declaredProduct struct{ a, b, result *Type }

func (b *builder) productDirective(first, rest read.Text) {
	second, third := rest.Word()
	if !b.optional && slices.ContainsFunc([]read.Text{first, second, third}, func(name read.Text) bool { return b.countNamed(name.Value) != nil }) {
		b.chooseCountProduct([3]read.Text{first, second, third})
		return
	}
	x, y, result := b.typeNamed(first), b.typeNamed(second), b.typeNamed(third)
	if x == nil || y == nil || result == nil {
		return
	}
	if !multipliesTo(x.Dim, y.Dim, result.Dim) {
		b.refuse(third, x.Name+" times "+y.Name+" does not have the dimension of "+result.Name)
		return
	}
	b.declared = append(b.declared, declaredProduct{x, y, result})
}

// addDeclared adds the methods of declared products, where the dimensions gave none of that name.
// A method that they did give keeps its result, since programs rely on that.
func (m *Model) addDeclared(products map[*Type][]Product) {
	add := func(t *Type, p Product) {
		i := slices.IndexFunc(products[t], func(q Product) bool { return q.Divides == p.Divides && q.Operand == p.Operand })
		if i < 0 {
			products[t] = append(products[t], p)
		} else if known := &products[t][i]; known.Result != nil && known.Result != p.Result && known.Result.Dim == p.Result.Dim {
			known.Everyday = p.Result
		}
	}
	for _, d := range m.declared {
		if slices.Contains(m.Types, d.a) && slices.Contains(m.Types, d.b) && slices.Contains(m.Types, d.result) {
			for _, pair := range [...][2]*Type{{d.a, d.b}, {d.b, d.a}} {
				add(pair[0], Product{Operand: pair[1], Result: d.result, Optional: true})
				add(d.result, Product{Divides: true, Operand: pair[0], Result: pair[1], Optional: true})
			}
		}
	}
}

// isWanted reports whether a product is worth a method.
func (m *Model) isWanted(many bool, a, b, result *Type) bool {
	optional, simple, laterKind := 0, false, false
	for _, t := range [...]*Type{a, b, result} {
		switch {
		case t == nil:
		case t.Optional:
			optional++
		case m.Default(t.Dim) != t && !slices.ContainsFunc([]*Type{a, b, result}, func(other *Type) bool { return other != nil && other.Of == t }):
			laterKind = true
		default:
			simple = simple || len(t.Dim.Terms()) == 1 && t.Dim.Terms()[0].Power > 0 && t.Of == nil
		}
	}
	switch {
	case optional == 0:
		return !many || systematic(a, b, result) <= 1
	case result == nil:
		return a == b || m.Inverse(a) == b || m.Inverse(b) == a
	}
	// An optional type is specialised, so it has products only with a length, a time, an area or
	// the like. Two optional types are in one product only if one was declared as made of the other.
	return simple && !laterKind && systematic(a, b, result) == 0 && (optional == 1 || a.Of == b || a.Of == result || b.Of == a || b.Of == result || result.Of == a || result.Of == b)
}

// Products returns the methods of each type whose result has a type.
func (m *Model) Products() map[*Type][]Product {
	types := slices.DeleteFunc(slices.Clone(m.Types), func(t *Type) bool { return t.Difference != nil || t.Dim == m.DB.Plain })
	types = types[:min(len(types), mostTypes)]
	many := len(slices.DeleteFunc(slices.Clone(types), func(t *Type) bool { return t.Optional })) > fewTypes
	// Fingerprints add as dimensions multiply, which rules out most pairs at once.
	prints, exists := make([]uint64, len(types)), map[uint64]bool{0: true}
	for i, t := range types {
		for _, term := range t.Dim.Terms() {
			weight := (uint64(term.Primitive) + 1) * 0x9E3779B97F4A7C15
			prints[i] += uint64(int64(term.Power)) * (weight ^ weight>>29)
		}
		exists[prints[i]] = true
	}
	products := map[*Type][]Product{}
	for i, a := range types {
		if a.Package != "" {
			continue
		}
		for _, power := range [...]int{1, -1} {
			for j, b := range types {
				if !exists[prints[i]+uint64(int64(power))*prints[j]] {
					continue
				}
				if product, ok := m.product(a, b, power); ok && m.isWanted(many, a, b, product.Result) {
					product.Optional = a.Optional || b.Optional || product.Result != nil && product.Result.Optional
					products[a] = append(products[a], product)
				}
			}
		}
	}
	m.addDeclared(products)
	return products
}

func systematic(types ...*Type) (count int) {
	for _, t := range types {
		if t != nil && (t.Noun == "" || t.Former != "") {
			count++
		}
	}
	return count
}

func (m *Model) product(a, b *Type, power int) (Product, bool) {
	dim := *a.Dim
	if dim.Multiply(b.Dim.Terms(), power) != nil {
		return Product{}, false
	}
	product := Product{Divides: power < 0, Operand: b}
	if len(dim.Terms()) == 0 {
		return product, a == b || a.Dim != b.Dim // two kinds meet only through a bridge
	}
	kinds := m.byDim[m.DB.Known(&dim)]
	if len(kinds) == 0 {
		return Product{}, false
	}
	// A dose over a time is the rate of that kind of dose, and back.
	product.Result = kinds[0]
	for _, kind := range slices.Backward(kinds) {
		if (kind.Of == a || kind.Of == b || kind == a.Of || kind == b.Of) && (!kind.Optional || a.Optional || b.Optional) {
			product.Result = kind
		}
	}
	return product, true
}

// SquareRoot returns the type of the square root of t, or nil.
func (m *Model) SquareRoot(t *Type) *Type {
	dim := *t.Dim
	odd := slices.ContainsFunc(dim.Terms(), func(term expr.Term) bool { return term.Power%2 != 0 })
	if odd || t.Dim == m.DB.Plain || t.Difference != nil || dim.Raise(0.5) != nil {
		return nil
	}
	return m.Default(m.DB.Known(&dim))
}

// Inverse returns the type of the reciprocal of t, or nil. One that #unitgen:reciprocal declares comes first.
func (m *Model) Inverse(t *Type) *Type {
	for _, r := range m.Reciprocals {
		for _, pair := range [...][2]*Type{{r.Type, r.Inverse}, {r.Inverse, r.Type}} {
			if pair[0] == t && slices.Contains(m.Types, pair[1]) {
				return pair[1]
			}
		}
	}
	dim := *t.Dim
	if t.Dim == m.DB.Plain || t.Difference != nil || dim.Raise(-1) != nil {
		return nil
	}
	return m.Default(m.DB.Known(&dim))
}
