package model

import (
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A countOperation is a times b, or for a power of -1 a over b.
type countOperation struct {
	a, b  *Count
	power int
}

// CountProduct returns the count that holds a times b, or a over b, or nil. It is the
// one that a directive chooses, or else the first of its type.
func (m *Model) CountProduct(a, b *Count, power int) *Count {
	op := countOperation{a, b, power}
	if chosen := m.chosenCounts[op]; slices.Contains(m.Counts, chosen) {
		return chosen
	}
	if results := m.possibleResults(op); len(results) > 0 {
		return results[0]
	}
	return nil
}

func (m *Model) possibleResults(op countOperation) (results []*Count) {
	if !op.a.canMultiply() || !op.b.canMultiply() {
		return nil
	}
	product, ok := m.product(op.a.Type, op.b.Type, op.power)
	for _, c := range m.Counts {
		if ok && c.Type == product.Result && c.isProportional() {
			results = append(results, c)
		}
	}
	return results
}

func (c *Count) canMultiply() bool { return c.isProportional() && c.Type.Difference == nil }

func (m *Model) countNamed(name string) *Count {
	if i := slices.IndexFunc(m.Counts, func(c *Count) bool { return c.Name == name }); i >= 0 {
		return m.Counts[i]
	}
	return nil
}

// chooseCountProduct carries out #unitgen:product for three counts.
func (b *builder) chooseCountProduct(names [3]read.Text) {
	var counts [3]*Count
	for i, name := range names {
		switch counts[i] = b.countNamed(name.Value); {
		case counts[i] == nil:
			b.refuse(name, "a product is of three types or of three counts, and no count is named "+diag.Quote(name.Value))
			return
		case !counts[i].canMultiply():
			b.refuse(name, name.Value+" has an offset or a curve, and so is in no product")
			return
		}
	}
	x, y, result := counts[0], counts[1], counts[2]
	if !multipliesTo(x.Type.Dim, y.Type.Dim, result.Type.Dim) {
		b.refuse(names[2], x.Name+" times "+y.Name+" does not have the dimension of "+result.Name)
		return
	}
	if earlier := b.chosenCounts[countOperation{x, y, 1}]; earlier != nil && earlier != result {
		b.refuse(names[2], x.Name+" times "+y.Name+" is "+earlier.Name+" already")
		return
	}
	for _, pair := range [...][2]*Count{{x, y}, {y, x}} {
		b.chosenCounts[countOperation{pair[0], pair[1], 1}] = result
		if quotient := (countOperation{result, pair[0], -1}); b.chosenCounts[quotient] == nil {
			b.chosenCounts[quotient] = pair[1]
		}
	}
}

// multipliesTo reports whether x times y is result, ignoring dimensionless units such as the radian.
func multipliesTo(x, y, result *expr.Dimension) bool {
	product := *x
	return product.Multiply(y.Terms(), 1) == nil && expr.Conforms(product.Terms(), result.Terms())
}

// warnOfUnchosenProducts warns where several of the user's counts could hold a product and no directive
// chooses, so that the first is used. It gives one warning for each count that is used so.
func (d *draft) warnOfUnchosenProducts() {
	isOptional := func(c *Count) bool { return c.Optional }
	unchosen := map[*Count][]countOperation{}
	for _, x := range d.Counts {
		for _, y := range d.Counts {
			for _, op := range [...]countOperation{{x, y, 1}, {x, y, -1}} {
				if x.Package != "" || x.Optional || d.chosenCounts[op] != nil {
					continue
				}
				if results := slices.DeleteFunc(d.possibleResults(op), isOptional); len(results) > 1 {
					unchosen[results[0]] = append(unchosen[results[0]], op)
				}
			}
		}
	}
	for _, first := range d.Counts {
		if ops := unchosen[first]; len(ops) > 0 {
			d.diags.Warn(ops[0].a.declared.Pos(), "count-product", unchosenMessage(ops, slices.DeleteFunc(d.possibleResults(ops[0]), isOptional)))
		}
	}
}

func unchosenMessage(ops []countOperation, results []*Count) string {
	op, other := ops[0], results[1].Name
	verb, directive := " times ", []string{op.a.Name, op.b.Name, other}
	if op.power < 0 {
		verb, directive = " over ", []string{other, op.b.Name, op.a.Name}
	}
	message := op.a.Name + verb + op.b.Name + " gives " + results[0].Name + " only because that is declared before " + other +
		"; choose with a line such as #unitgen:product " + strings.Join(directive, " ")
	// x times y and y times x are one choice.
	others := slices.DeleteFunc(slices.Clone(ops), func(o countOperation) bool { return o == op || o == countOperation{op.b, op.a, 1} })
	if len(others) > 0 {
		message += " (other products that need the same choice: " + strconv.Itoa(len(others)) + ")"
	}
	return message
}
