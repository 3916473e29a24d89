// Package pack lays a model out as the runtime's static table.
package pack

import (
	"fmt"
	"math"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A Packed is a table, and where things are in it.
type Packed struct {
	Table        measure.Table
	FunctionRows map[*reduce.Function]int
	TypeRows     map[*model.Type]uint16
	CountRows    map[*model.Count]int
	Types        []*model.Type   // in the order of their rows
	Uses         []*reduce.Entry // the definitions whose values have gone into it, beside those of its own names
}

type packer struct {
	*Packed
	db    *reduce.Database
	model *model.Model

	text       []byte
	spans      map[string]measure.Span
	dimensions map[*expr.Dimension]uint16
	units      map[measure.Unit]uint32
	splits     map[exact.Number][2]float64
	entries    []measure.Entry
	derived    map[string]bool
	reserved   map[string]bool    // the aliases and their plurals, which are read before a derived name
	functions  []*reduce.Function // in the order of their rows
	err        error
}

func newPacker(db *reduce.Database) *packer {
	p := &packer{
		Packed:     &Packed{FunctionRows: map[*reduce.Function]int{}, TypeRows: map[*model.Type]uint16{}, CountRows: map[*model.Count]int{}},
		db:         db,
		spans:      map[string]measure.Span{"": 0},
		dimensions: map[*expr.Dimension]uint16{nil: 0, db.Plain: 0},
		units:      map[measure.Unit]uint32{},
		splits:     map[exact.Number][2]float64{},
		derived:    map[string]bool{},
		reserved:   map[string]bool{},
	}
	p.Table = measure.Table{
		Dialect:    db.Dialect,
		Units:      make([]measure.Unit, 1),
		Dimensions: make([]measure.Rows, 1),
		Functions:  make([]measure.Function, 1),
		Types:      make([]measure.Type, 1),
	}
	for _, entry := range db.Primitives {
		p.Table.Primitives = append(p.Table.Primitives, p.span(entry.Name.Value))
	}
	for _, entry := range db.Dimensionless {
		p.Table.Dimensionless = append(p.Table.Dimensionless, p.span(entry.Name.Value))
	}
	if db.Radian != nil && !db.Radian.Broken() {
		p.Table.Radian = p.unitOf(db.Radian)
	}
	return p
}

// Functions packs only the nonlinear units of a database, with no names to find them by.
func Functions(db *reduce.Database) (*Packed, error) {
	p := newPacker(db)
	p.reserveFunctions(func(entry *reduce.Entry) bool { return !entry.Broken() })
	p.addFunctions()
	return p.finish()
}

// Pack packs a model.
func Pack(m *model.Model) (*Packed, error) {
	packed, err := newPacker(m.DB).pack(m)
	if err == nil {
		measure.AddIndex(&packed.Table)
	}
	return packed, err
}

func (p *packer) pack(m *model.Model) (*Packed, error) {
	p.model = m
	for _, alias := range m.Aliases {
		for _, name := range append(expr.Plurals(alias.Text), alias.Text) {
			p.reserved[name] = true
		}
	}
	for _, t := range m.Types {
		if m.Base == nil || m.DeclaresOrChanges(t) {
			p.reserveType(t)
		}
	}
	p.reserveFunctions(func(entry *reduce.Entry) bool { return m.Keeps(entry) && m.Adds(entry) && p.needs(entry.Function) })
	// The names come first, so that their text is in the order of their definitions.
	p.addNames()
	p.addCounts()
	p.addConventions()
	for len(p.Table.Types) <= len(p.Types) || len(p.Table.Functions) <= len(p.functions) {
		p.addTypes()
		p.addFunctions()
	}
	if p.err == nil {
		p.err = p.placeEntries()
	}
	return p.finish()
}

func (p *packer) finish() (*Packed, error) {
	p.Table.Text = string(p.text)
	return p.Packed, p.err
}

// fit returns n, and fails the packing if it is more than a field can hold.
func (p *packer) fit(what string, n, most int) int {
	if n > most && p.err == nil {
		p.err = fmt.Errorf("the database is too large: a table is limited to %d %s", most, what)
	}
	return n
}

func (p *packer) span(name string) measure.Span {
	span, ok := p.spans[name]
	if !ok {
		span = measure.Span(p.fit("bytes of names", len(p.text), 1<<24-1-expr.MaxName))<<8 |
			measure.Span(p.fit("bytes in the name of a unit or a dimension", len(name), expr.MaxName))
		p.text = append(p.text, name...)
		p.spans[name] = span
	}
	return span
}

// rows appends items to a slice of the table, and returns where they are.
func rows[T any](slice *[]T, items ...T) measure.Rows {
	if len(items) == 0 {
		return measure.Rows{}
	}
	*slice = append(*slice, items...)
	return measure.Rows{Start: uint32(len(*slice) - len(items)), End: uint32(len(*slice))}
}

func (p *packer) dimension(dim *expr.Dimension) uint16 {
	row, ok := p.dimensions[dim]
	if !ok {
		row = uint16(p.fit("dimensions", len(p.Table.Dimensions), math.MaxUint16))
		p.Table.Dimensions = append(p.Table.Dimensions, rows(&p.Table.Terms, dim.Terms()...))
		p.dimensions[dim] = row
	}
	return row
}

// unit returns the row of a value. Equal units share one, and no value is row 0.
func (p *packer) unit(value reduce.Value) uint32 { return p.unitWith(value, measure.Unit{}) }

// unitWith is unit for a row that says more than its value.
func (p *packer) unitWith(value reduce.Value, unit measure.Unit) uint32 {
	if value.Dim == nil {
		return 0
	}
	split, ok := p.splits[value.Number]
	if !ok {
		split[0], split[1] = value.Number.Split()
		p.splits[value.Number] = split
	}
	unit.Hi, unit.Lo, unit.Dim = split[0], split[1], p.dimension(value.Dim)
	row, ok := p.units[unit]
	if !ok {
		row = uint32(p.fit("values", len(p.Table.Units), int(measure.EntryRow)))
		p.Table.Units, p.units[unit] = append(p.Table.Units, unit), row
	}
	return row
}

func (p *packer) entry(name string, meaning measure.Entry) measure.Entry {
	return measure.Entry(p.span(name))<<32 | meaning
}

// NameOf returns an entry's name, given its table's text.
func NameOf[Text string | []byte](text Text, entry measure.Entry) string {
	return string(text[entry>>40:][:entry>>32&0xFF])
}

func (p *packer) addList(list *reduce.Entry) {
	p.Table.Lists = append(p.Table.Lists, measure.List{Name: p.span(list.Name.Value), Units: rows(&p.text, []byte(list.Body.String())...)})
}

func interval(bounds read.Interval) measure.Interval {
	end := func(bound read.Bound, sign float64) float64 {
		if !bound.Set {
			return sign * math.MaxFloat64
		}
		return max(-math.MaxFloat64, min(bound.Value.Float64(), math.MaxFloat64))
	}
	return measure.Interval{Min: end(bounds.Min, -1), Max: end(bounds.Max, 1), OpenMin: bounds.Min.Open, OpenMax: bounds.Max.Open}
}
