package model

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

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
		case b.isUsable(word, match.Entries()...):
			b.choices = append(b.choices, goname.Choice{Identifier: name, Unit: unit.Value, Match: match})
			b.chosenNames[name.Value] = true
			b.notePrefixed(match.Entries())
		}
	}
}

// nameUnits makes a constant or a function of every unit in the layer.
func (b *builder) nameUnits() {
	for _, d := range b.names.NameUnits(b.entries, b.choices) {
		if fn := functionOf(d.Match); fn != nil {
			b.Functions = append(b.Functions, &Function{Name: d.Identifier, Entry: d.Match.Unit, Params: b.paramTypes(fn), Result: b.TypeOf(d.Match.Unit)})
			continue
		}
		value, err := b.DB.ValueOf(d.Match)
		t := b.typeOfMatch(d.Match, value)
		if err != nil || !value.Number.Fits() || t == nil && value.Dim != b.DB.Plain {
			b.names.Withdraw(d.Match)
			b.diags.Warn(d.Match.Unit.Name.Pos(), "directive", diag.Quote(d.Unit)+" gets no constant: it is outside float64, or its dimension has no type")
			continue
		}
		b.Constants = append(b.Constants, &Constant{Name: d.Identifier, Unit: d.Unit, Match: d.Match, Value: value, Type: t})
	}
}

// sameMeaning reports whether two names have one value and one type, or are one function.
func (m *Model) sameMeaning(x, y reduce.Match) bool {
	if x == y {
		return true
	}
	if x.Broken() || y.Broken() {
		return false
	}
	if xFn, yFn := functionOf(x), functionOf(y); xFn != nil || yFn != nil {
		return xFn == yFn
	}
	xValue, xErr := m.DB.ValueOf(x)
	yValue, yErr := m.DB.ValueOf(y)
	return xErr == nil && yErr == nil && xValue.Equal(yValue) && m.typeOfMatch(x, xValue) == m.typeOfMatch(y, yValue)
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

// constDirective declares constants from expressions, such as MetersPerSecond=m/s.
func (b *builder) constDirective(typeName, pairs read.Text) {
	t := b.typeNamed(typeName)
	if t == nil || b.isRepeat() {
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
		if problem := b.names.ReserveConstant(name.Value, value); problem != "" {
			b.diags.Warn(name.Pos(), "directive", diag.Quote(name.Value)+" cannot name "+diag.Quote(text.String())+": "+problem)
			continue
		}
		b.Constants = append(b.Constants, &Constant{Name: name.Value, Unit: text.String(), Value: value, Type: t, Uses: append([]*reduce.Entry{}, uses...)})
	}
}

// constantNamed returns the position in Constants of the one that has a Go name, or -1.
func (b *builder) constantNamed(name read.Text) int {
	i := slices.IndexFunc(b.Constants, func(c *Constant) bool { return c.Name == name.Value })
	if i < 0 {
		b.refuse(name, "no constant is named "+diag.Quote(name.Value))
	}
	return i
}

// commonDirective marks constants to be listed first, and puts them in the order given.
func (b *builder) commonDirective(first, rest read.Text) {
	for _, name := range append([]read.Text{first}, rest.Words()...) {
		if i := b.constantNamed(name); i >= 0 {
			c := b.Constants[i]
			c.Common, b.Constants = true, append(slices.Delete(b.Constants, i, i+1), c)
		}
	}
}

func (b *builder) deprecatedDirective(name, advice read.Text) {
	if i := b.constantNamed(name); i >= 0 && b.mayDescribe(b.Constants[i].Entries()...) {
		b.Constants[i].Deprecated = advice.String()
	}
}

// Entries returns the definitions that a constant is made of.
func (c *Constant) Entries() []*reduce.Entry {
	if c.Uses != nil {
		return c.Uses
	}
	return c.Match.Entries()
}
