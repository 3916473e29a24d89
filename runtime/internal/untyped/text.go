package untyped

import (
	"cmp"
	"slices"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Reduced writes q in primitive units, as an expression.
func (q *Quantity) Reduced(style numeral.Style) string {
	number := string(numeral.Append(nil, q.value.Number.Float64(), style))
	if q.value.IsPlain() {
		return number
	}
	return number + " " + q.table.FormatDimension(&q.value.Dim)
}

// String writes q as an expression that converts as q does. That is in primitive units,
// unless they would lose something: 293.15 K is no reading, and 50 s^-1 counts no cycles.
func (q *Quantity) String() string {
	v, text := &q.value, ""
	switch {
	case v.Role == eval.Point:
		text = q.asReading()
	case v.Role == eval.Level:
		text = q.asLevel()
	case v.HasStep:
		// Only a step that stands alone could be taken for a reading.
		text = q.inUnitThat(func(unit table.Ref) bool { return isStep(unit) && unit.Dimension() == v.Dim })
	case v.Cycles:
		text = q.inUnitThat(countsCycles)
	case v.Form.Exists():
		text = q.asReciprocal()
	}
	if text == "" {
		return q.Reduced(numeral.Shortest())
	}
	return text
}

// Each of these returns "" if the table has no way to write q so.

// asReading writes the likes of 20 °C.
func (q *Quantity) asReading() string {
	scale := q.value.Scale
	unit := q.plainestUnit(func(unit table.Ref) bool {
		return unit.Is(table.EntryReading) && unit.Scale().String() == scale.String()
	})
	if unit.Entry == 0 {
		return ""
	}
	count, err := eval.ToScale(scale, &q.value.Value)
	if err != nil {
		return ""
	}
	return numeral.String(count.Float64()) + " " + unit.Name()
}

// asLevel writes the likes of decibel(3).
func (q *Quantity) asLevel() string {
	count, err := eval.ToScale(q.value.Scale, &q.value.Value)
	if err != nil {
		return ""
	}
	return q.value.Scale.String() + "(" + numeral.String(count.Float64()) + ")"
}

// asReciprocal writes the likes of 5e-08 m^3/m, which is a fuel consumption where m^2 is an area.
func (q *Quantity) asReciprocal() string {
	t := q.table
	for layer := t; layer != nil; layer = layer.Base() {
		for _, pair := range layer.Conventions.Reciprocals {
			if !q.value.Form.Is(layer.Type(int(pair.Inverse))) {
				continue
			}
			above := layer.Dimension(pair.Above)
			below := above
			if below.Multiply(q.value.Dim.Terms(), -1) == nil {
				return numeral.String(q.value.Number.Float64()) + " " + q.factor(&above) + "/" + q.factor(&below)
			}
		}
	}
	return ""
}

// factor writes a dimension so that it can stand beside an operator.
func (q *Quantity) factor(dim *expr.Dimension) string {
	if len(dim.Terms()) > 1 {
		return "(" + q.table.FormatDimension(dim) + ")"
	}
	return q.table.FormatDimension(dim)
}

func isStep(unit table.Ref) bool { return unit.Scale().Exists() && !unit.Is(table.EntryReading) }

func countsCycles(unit table.Ref) bool { return unit.Unit().Traits&table.TraitCycles != 0 }

// inUnitThat writes q with one unit that fits, and primitive units for the rest: 0.5 Hz s^-1.
// It does not if they would have to cancel a part of that unit, as in 0.02 Hz s^2.
func (q *Quantity) inUnitThat(fits func(table.Ref) bool) string {
	unit := q.plainestUnit(fits)
	if unit.Entry == 0 {
		return ""
	}
	rest, count := q.value.Dim, q.value.Number.Div(unit.Size())
	if unit.Table.MultiplyDimension(&rest, unit.Unit().Dim, -1) != nil || !count.IsFinite() {
		return ""
	}
	for _, term := range rest.Terms() {
		cancels := func(own expr.Term) bool {
			return own.Primitive == term.Primitive && (own.Power < 0) != (term.Power < 0)
		}
		if dim := unit.Dimension(); slices.ContainsFunc(dim.Terms(), cancels) {
			return ""
		}
	}
	text := numeral.String(count.Float64()) + " " + unit.Name()
	if len(rest.Terms()) > 0 {
		text += " " + q.table.FormatDimension(&rest)
	}
	return text
}

// plainestUnit returns the linear unit that fits and is plainest for q. Its Entry is 0 if none fits.
// It goes through every name, since no table, and least of all a released one, finds a name by its meaning.
func (q *Quantity) plainestUnit(fits func(table.Ref) bool) (best table.Ref) {
	const unusable = table.EntryFunction | table.EntryOmitted | table.EntryAmbiguous | table.EntryDerived
	for layer := q.table; layer != nil; layer = layer.Base() {
		for _, entry := range layer.Entries {
			unit := table.Ref{Table: layer, Entry: entry}
			if entry == 0 || unit.Is(unusable) || !fits(unit) || q.table.Find(unit.Name()) != unit {
				continue
			}
			if best.Entry == 0 || q.isPlainer(unit, best) {
				best = unit
			}
		}
	}
	return best
}

// isPlainer prefers a unit of q's dimension, then one worth 1, then a defined name, then a short one.
func (q *Quantity) isPlainer(a, b table.Ref) bool {
	if aFits, bFits := a.Dimension() == q.value.Dim, b.Dimension() == q.value.Dim; aFits != bFits {
		return aFits
	}
	if a.Size().IsOne() != b.Size().IsOne() {
		return a.Size().IsOne()
	}
	if a.Is(table.EntryAlias) != b.Is(table.EntryAlias) {
		return b.Is(table.EntryAlias)
	}
	return cmp.Or(cmp.Compare(len(a.Name()), len(b.Name())), cmp.Compare(a.Name(), b.Name())) < 0
}
