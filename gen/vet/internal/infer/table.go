package infer

import (
	"errors"
	"go/types"
	"iter"
	"slices"

	"github.com/unitgen/unitgen/runtime/measure"
)

// A Table reads text as its package does, which under -table=names is by name alone.
type Table struct {
	textReader
	Full *measure.Table // nil for a table of names
	data *measure.Table
}

// A textReader is what a full table and a table of names both do.
type textReader interface {
	Convert(x float64, from, to string) (float64, error)
	Parse(typ int, quantity string) (float64, error)
	New(typ int, x float64, unit string) (float64, error)
	FormatIn(typ int, x float64, unit string, decimals int) (string, error)
}

func newTable(t *measure.Table) *Table {
	switch {
	case t == nil:
		return nil
	case t.NamesOnly:
		return &Table{t.ByName(), nil, t}
	}
	return &Table{t, t, t}
}

// CheckConversion says why no number converts between two units.
func (t *Table) CheckConversion(from, to string) (err error) {
	if t.Full == nil {
		_, err = t.data.ByName().NewConverter(from, to)
	} else {
		_, err = t.Full.NewConverter(from, to)
	}
	return err
}

// Rows returns all the types of the table.
func (t *Table) Rows() (rows []Row) {
	for number := 1; number < len(t.data.Types); number++ {
		rows = append(rows, Row{t, number})
	}
	return rows
}

// A Row is a quantity type in its package's table.
type Row struct {
	*Table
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
	lists := []measure.Rows{t.data.Types[t.Number].Display}
	for _, system := range t.data.Systems {
		if int(system.Type) == t.Number {
			lists = append(lists, system.Display)
		}
	}
	for _, list := range lists {
		for _, entry := range t.data.Spellings[list.Start:list.End] {
			// An entry starts with the place of its name in the text: an offset, then a byte of length.
			start, length := entry>>40, entry>>32&0xFF
			names = append(names, t.data.Text[start:start+length])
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
