package infer

import (
	"errors"
	"maps"
	"slices"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/measure"
)

// read returns x on a scale as a q. Where its package has no table, or one that
// does not read Go names such as DegC, the standard one is asked.
func (p *Package) read(q *Type, x float64, scale string) (float64, error) {
	if scale == StoredScale {
		return x, nil
	}
	if row, ok := p.RowOfType(q); ok {
		if value, err := row.New(row.Number, x, scale); !errors.Is(err, measure.ErrUnknownUnit) {
			return value, err
		}
	}
	t, err := units.NewTemperature(x, scale)
	return float64(t), err
}

// SameScale reports whether two texts are one scale of a type.
func (p *Package) SameScale(q *Type, a, b string) bool {
	const sample = 7
	x, errA := p.read(q, sample, a)
	y, errB := p.read(q, sample, b)
	return a == b || errA == nil && errB == nil && Near(x, y)
}

// HasOffset reports whether text is a scale on which 0 is not none of a q.
func (p *Package) HasOffset(q *Type, text string) bool {
	zero, err := p.read(q, 0, text)
	return err == nil && zero != 0
}

// ScaleFunc returns the shortest Go name of the scale that text stands for, such as TempF for "°F", or "".
func (p *Package) ScaleFunc(q *Type, text string) (shortest string) {
	for _, name := range slices.Sorted(maps.Keys(q.Scales)) {
		if (shortest == "" || len(name) < len(shortest)) && p.SameScale(q, text, q.Scales[name]) {
			shortest = name
		}
	}
	return shortest
}

// scaleOfCount returns the scale that a count with an offset is a reading on, or "".
func (p *Package) scaleOfCount(n *CountType) string {
	if n.Offset == 0 {
		return ""
	}
	for _, scale := range slices.Sorted(maps.Values(n.Of.Scales)) {
		zero, errZero := p.read(n.Of, 0, scale)
		one, errOne := p.read(n.Of, 1, scale)
		if errZero == nil && errOne == nil && Near(zero, n.Offset) && Near(one-zero, n.Step) {
			return scale
		}
	}
	return ""
}
