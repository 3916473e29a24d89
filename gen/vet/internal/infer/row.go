package infer

import (
	"errors"
	"go/types"
	"iter"
	"maps"
	"slices"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A Row is a quantity type in its package's table.
type Row struct {
	*measure.Table
	Number int
}

// RowOf finds the type of a name in a package's table.
func (p *Package) RowOf(pkg *types.Package, name string) (Row, bool) {
	table := p.TableOf(pkg)
	if table == nil {
		return Row{}, false
	}
	// A type that has been renamed keeps its functions.
	if alias, ok := pkg.Scope().Lookup(name).(*types.TypeName); ok && p.Types.Of(alias.Type()) != nil {
		name = p.Types.Of(alias.Type()).Origin.Name()
	}
	row := slices.Index(p.packages[pkg].Types, name)
	return Row{table, row}, row > 0
}

// RowOfType finds a type, which may be nil, in its own package's table.
func (p *Package) RowOfType(q *Type) (Row, bool) {
	if q == nil || q.Origin == nil {
		return Row{}, false
	}
	return p.RowOf(q.Origin.Pkg(), q.Origin.Name())
}

// CheckUnit says why text is no unit of the type, whatever the number.
func (t Row) CheckUnit(text string) error {
	if _, err := t.New(t.Number, 1, text); !errors.Is(err, measure.ErrRange) {
		return err
	}
	return nil
}

// Size returns one of a linear unit of the type, in primitive units.
func (t Row) Size(text string) (float64, bool) {
	one, err := t.New(t.Number, 1, text)
	two, _ := t.New(t.Number, 2, text)
	return one, err == nil && Near(two, 2*one)
}

// Displayed returns the names of the units that the type is shown in, under any system.
func (t Row) Displayed() (names []string) {
	lists := []measure.Rows{t.Types[t.Number].Display}
	for _, system := range t.Systems {
		if int(system.Type) == t.Number {
			lists = append(lists, system.Display)
		}
	}
	for _, list := range lists {
		for _, entry := range t.Spellings[list.Start:list.End] {
			// An entry starts with the place of its name in the text: an offset, then a byte of length.
			start, length := entry>>40, entry>>32&0xFF
			names = append(names, t.Text[start:start+length])
		}
	}
	return names
}

// RowsOf returns the types of a package that have a dimension, and are in its table.
func (p *Package) RowsOf(pkg *types.Package, dim Dimension) iter.Seq2[*Type, Row] {
	return func(yield func(*Type, Row) bool) {
		for _, q := range p.Types.In(pkg) {
			if !q.Dim.Equal(dim) {
				continue
			}
			if row, ok := p.RowOfType(q); ok && !yield(q, row) {
				return
			}
		}
	}
}

// read returns x on a scale as a q. For a package with no table, the standard one is asked.
func (p *Package) read(q *Type, x float64, scale string) (float64, error) {
	if scale == StoredScale {
		return x, nil
	}
	if row, ok := p.RowOfType(q); ok {
		return row.New(row.Number, x, scale)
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
