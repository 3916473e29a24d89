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
	// GivesWay means that the method is left out if the package's other files declare one of its name.
	GivesWay bool
	// DeclaredResult is the result that #unitgen:product names, if that is another kind than Result.
	DeclaredResult *Type
}

// A declaredProduct is from #unitgen:product: a times b is result, ignoring any radian.
type declaredProduct struct{ a, b, result *Type }

func (b *builder) productDirective(first, rest read.Text) {
	second, third := rest.Word()
	if slices.ContainsFunc([]read.Text{first, second, third}, func(name read.Text) bool { return b.countNamed(name.Value) != nil }) {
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
	b.declaredProducts = append(b.declaredProducts, declaredProduct{x, y, result})
}

// addDeclared adds the methods of declared products. If a method exists already, its result type
// stays, since programs rely on that.
func (m *Model) addDeclared(products map[*Type][]Product) {
	add := func(t *Type, p Product) {
		i := slices.IndexFunc(products[t], func(q Product) bool { return q.Divides == p.Divides && q.Operand == p.Operand })
		if i < 0 {
			products[t] = append(products[t], p)
		} else if known := &products[t][i]; known.Result != nil && known.Result != p.Result && known.Result.Dim == p.Result.Dim {
			known.DeclaredResult = p.Result
		}
	}
	for _, d := range m.declaredProducts {
		if slices.Contains(m.Types, d.a) && slices.Contains(m.Types, d.b) && slices.Contains(m.Types, d.result) {
			for _, pair := range [...][2]*Type{{d.a, d.b}, {d.b, d.a}} {
				add(pair[0], Product{Operand: pair[1], Result: d.result, GivesWay: true})
				add(d.result, Product{Divides: true, Operand: pair[0], Result: pair[1], GivesWay: true})
			}
		}
	}
}

// deservesMethod reports whether a product is likely enough to be used. A nil result is a plain number.
func (m *Model) deservesMethod(manyTypes bool, a, b, result *Type) bool {
	types := []*Type{a, b, result}
	if result == nil {
		types = types[:2]
	}
	// Basic types are lengths, times, areas and the like.
	optionals, hasBasic, hasUnrelatedKind := 0, false, false
	for _, t := range types {
		switch {
		case t.Optional:
			optionals++
		case m.Default(t.Dim) != t && !anyMadeFrom(types, t):
			hasUnrelatedKind = true
		case len(t.Dim.Terms()) == 1 && t.Dim.Terms()[0].Power > 0 && t.MadeFrom == nil:
			hasBasic = true
		}
	}
	switch {
	case optionals == 0:
		return !manyTypes || countSystematic(types) <= 1
	case result == nil:
		return a == b || m.Inverse(a) == b || m.Inverse(b) == a
	}
	// An optional type is specialised, so its products must involve a basic type: there is MassFlux.MulArea, and
	// no MassFlux.MulAcceleration. Two optional types are in one product only if a unit in it is made from
	// another's: there is ReactivePower.MulTime, which gives a ReactiveEnergy.
	related := slices.ContainsFunc(types, func(t *Type) bool { return anyMadeFrom(types, t) })
	return hasBasic && !hasUnrelatedKind && countSystematic(types) == 0 && (optionals == 1 || related)
}

// anyMadeFrom reports whether the unit of any of the types is made from kind.
func anyMadeFrom(types []*Type, kind *Type) bool {
	return slices.ContainsFunc(types, func(t *Type) bool { return t.MadeFrom == kind })
}

// Products returns the methods of each type whose result has a type.
func (m *Model) Products() map[*Type][]Product {
	types := slices.DeleteFunc(slices.Clone(m.Types), func(t *Type) bool { return t.Difference != nil || t.Dim == m.DB.Plain })
	types = types[:min(len(types), mostTypes)]
	manyTypes := len(slices.DeleteFunc(slices.Clone(types), func(t *Type) bool { return t.Optional })) > fewTypes
	// The fingerprint of a product is the sum of its factors', so most pairs are ruled out without multiplying.
	fingerprints, exists := make([]uint64, len(types)), map[uint64]bool{0: true}
	for i, t := range types {
		for _, term := range t.Dim.Terms() {
			weight := (uint64(term.Primitive) + 1) * 0x9E3779B97F4A7C15
			fingerprints[i] += uint64(int64(term.Power)) * (weight ^ weight>>29)
		}
		exists[fingerprints[i]] = true
	}
	products := map[*Type][]Product{}
	for i, a := range types {
		if a.Package != "" {
			continue
		}
		for _, power := range [...]int{1, -1} {
			for j, b := range types {
				if !exists[fingerprints[i]+uint64(int64(power))*fingerprints[j]] {
					continue
				}
				if product, ok := m.product(a, b, power); ok && m.deservesMethod(manyTypes, a, b, product.Result) {
					product.GivesWay = a.Optional || b.Optional || product.Result != nil && product.Result.Optional
					products[a] = append(products[a], product)
				}
			}
		}
	}
	m.addDeclared(products)
	return products
}

// countSystematic returns how many of the types have, or once had, a systematic name.
func countSystematic(types []*Type) (count int) {
	for _, t := range types {
		if t.Noun == "" || t.Former != "" {
			count++
		}
	}
	return count
}

// product returns the method for a times b, or for a over b if power is -1. It reports whether there is one.
func (m *Model) product(a, b *Type, power int) (Product, bool) {
	dim := *a.Dim
	if dim.Multiply(b.Dim.Terms(), power) != nil {
		return Product{}, false
	}
	product := Product{Divides: power < 0, Operand: b}
	if len(dim.Terms()) == 0 {
		return product, a == b || a.Dim != b.Dim // to divide by another kind, convert it first with its As method
	}
	kinds := m.byDim[m.DB.Known(&dim)]
	if len(kinds) == 0 {
		return Product{}, false
	}
	// Prefer a kind that is related to an operand: a dose over a time is the rate of that kind of dose.
	product.Result = kinds[0]
	for _, kind := range slices.Backward(kinds) {
		if (kind.MadeFrom == a || kind.MadeFrom == b || kind == a.MadeFrom || kind == b.MadeFrom) && (!kind.Optional || a.Optional || b.Optional) {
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
