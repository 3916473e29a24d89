package model

import (
	"slices"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// nameUnits makes a constant or a function of every unit.
func (b *builder) nameUnits() {
	for _, d := range b.Names.NameUnits(b.chosen) {
		if fn := functionOf(d.Match); fn != nil {
			function := &Function{Name: d.Identifier, Entry: d.Match.Unit, Result: b.TypeOf(d.Match.Unit)}
			for _, param := range fn.Params {
				function.Params = append(function.Params, b.reading(param.Unit.Dim))
			}
			b.Functions = append(b.Functions, function)
			continue
		}
		value, err := b.DB.ValueOf(d.Match)
		t := b.typeOfMatch(d.Match, value)
		if err != nil || !value.Number.Fits() || t == nil && value.Dim != b.DB.Plain {
			b.Names.Withdraw(d.Match)
			b.diags.Warn(d.Match.Unit.Name.Pos(), "directive", diag.Quote(d.Unit)+" gets no constant: it is outside float64, or its dimension has no type")
			continue
		}
		b.Constants = append(b.Constants, &Constant{Name: d.Identifier, Unit: d.Unit, Match: d.Match, Value: value, Type: t})
	}
}

func (b *builder) sameMeaning(x, y reduce.Match) bool {
	if x == y {
		return true
	}
	if x.Broken() || y.Broken() {
		return false
	}
	if xFn, yFn := functionOf(x), functionOf(y); xFn != nil || yFn != nil {
		return xFn == yFn
	}
	xValue, xErr := b.DB.ValueOf(x)
	yValue, yErr := b.DB.ValueOf(y)
	return xErr == nil && yErr == nil && xValue.Equal(yValue) && b.typeOfMatch(x, xValue) == b.typeOfMatch(y, yValue)
}

func functionOf(match reduce.Match) *reduce.Function {
	if match.Unit == nil {
		return nil
	}
	return match.Unit.Function
}

func (m *Model) typeOfMatch(match reduce.Match, value reduce.Value) *Type {
	if match.Unit != nil && match.Unit.Value.Dim == value.Dim {
		return m.TypeOf(match.Unit)
	}
	return m.Default(value.Dim)
}

// constDirective declares constants that are no unit's own, such as MilesPerHour.
func (b *builder) constDirective(typeName, pairs read.Text) {
	t := b.typeNamed(typeName)
	if t == nil {
		return
	}
	for _, pair := range pairs.Split(';') {
		name, text, _ := pair.Cut('=')
		if text.Empty() {
			b.refuse(pair, "expected GoName=EXPRESSION")
			continue
		}
		value, uses, ok := b.evaluate(text)
		if !ok || !b.isOfType(value, t, text) {
			continue
		}
		if problem := b.Names.ReserveConstant(name.Value, value, b.optional); problem != "" {
			b.diags.Warn(name.Pos(), "directive", diag.Quote(name.Value)+" cannot name "+diag.Quote(text.String())+": "+problem)
			continue
		}
		b.Constants = append(b.Constants, &Constant{Name: name.Value, Unit: text.String(), Value: value, Type: t, Uses: append([]*reduce.Entry{}, uses...)})
	}
}

func (b *builder) isOfType(value reduce.Value, t *Type, text read.Text) bool {
	if value.Dim != t.Dim {
		b.refuse(text, diag.Quote(text.String())+" is no unit of "+t.Name+", which is in "+b.DB.Format(t.Dim))
	}
	return value.Dim == t.Dim
}

// constantNamed returns the position in Constants of the one that has a Go name, or -1.
func (b *builder) constantNamed(name read.Text) int {
	i := slices.IndexFunc(b.Constants, func(c *Constant) bool { return c.Name == name.Value })
	if i < 0 {
		b.refuse(name, "no constant is named "+diag.Quote(name.Value))
	}
	return i
}

// commonDirective moves constants ahead of the others, in the order given.
func (b *builder) commonDirective(first, rest read.Text) {
	for _, name := range append([]read.Text{first}, rest.Words()...) {
		if i := b.constantNamed(name); i >= 0 {
			c := b.Constants[i]
			c.Common, b.Constants = true, append(slices.Delete(b.Constants, i, i+1), c)
		}
	}
}

func (b *builder) deprecatedDirective(name, advice read.Text) {
	// What the standard database says of its own constant is not said of a user's with that name.
	if i := b.constantNamed(name); i >= 0 && (!b.optional || !slices.ContainsFunc(b.Constants[i].Entries(), isUsers)) {
		b.Constants[i].Deprecated = advice.String()
	}
}

func isUsers(entry *reduce.Entry) bool { return !entry.Name.IsStandard() }

// Entries returns the definitions that a constant is made of.
func (c *Constant) Entries() []*reduce.Entry {
	if c.Uses != nil {
		return c.Uses
	}
	return c.Match.Entries()
}
