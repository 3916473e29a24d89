package table

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

// A row number means something only in its own table, so what is passed around is a
// row together with its table.

// String returns the text of a span.
func (t *Table) String(s Span) string { return t.Text[s>>8 : s>>8+s&0xFF] }

// Name returns the name of an entry.
func (t *Table) Name(e Entry) string { return t.String(Span(e >> 32)) }

// Precision returns that of the generated types.
func (t *Table) Precision() exact2.Precision { return exact2.PrecisionOf(t.Float32) }

// A Ref is an entry of a table.
type Ref struct {
	Table *Table
	Entry Entry
}

// UnitAt returns a row of Units, which has no name.
func (t *Table) UnitAt(row uint32) Ref { return Ref{t, Entry(row)} }

// Is reports whether the entry has one of the flags.
func (r Ref) Is(flags Entry) bool { return r.Entry&flags != 0 }

// Row returns the row that the entry selects.
func (r Ref) Row() int { return int(r.Entry & EntryRow) }

// Name returns the entry's name.
func (r Ref) Name() string { return r.Table.Name(r.Entry) }

// Unit returns the row of a linear unit or a prefix.
func (r Ref) Unit() *Unit { return &r.Table.Units[r.Row()] }

// Size returns the size of a linear unit or a prefix.
func (r Ref) Size() exact2.Number { return SizeOf(r.Unit()) }

// SizeOf returns the size of a unit.
func SizeOf(u *Unit) exact2.Number { return exact2.Number{Hi: u.Hi, Lo: u.Lo} }

// Dimension returns that of a linear unit, or of a nonlinear unit's result.
func (r Ref) Dimension() expr.Dimension {
	if r.Is(EntryFunction) {
		return r.Function().Dimension()
	}
	return r.Table.Dimension(r.Unit().Dim)
}

// Function returns the nonlinear unit that the entry is.
func (r Ref) Function() FunctionRef { return r.Table.Function(r.Row()) }

// Scale returns the scale whose step a linear unit is, if it is one.
func (r Ref) Scale() FunctionRef { return r.Table.Function(int(r.Unit().Scale)) }

// Type returns the type of a linear unit, if it has one.
func (r Ref) Type() TypeRef { return r.Table.Type(int(r.Unit().Type)) }

// Reason returns why an ambiguous entry is refused.
func (r Ref) Reason() string { return r.Table.String(r.Table.Conventions.Reasons[r.Row()]) }

// Spelled finds text among rows of Spellings.
func (t *Table) Spelled(rows Rows, text string) Ref {
	for _, entry := range t.Spellings[rows.Start:rows.End] {
		if int(uint8(entry>>32)) == len(text) && t.Name(entry) == text {
			return Ref{t, entry}
		}
	}
	return Ref{Table: t}
}

// A FunctionRef is a nonlinear unit of a table. The zero value is none.
type FunctionRef struct {
	Table *Table
	*Function
}

// Function returns a row of Functions.
func (t *Table) Function(row int) FunctionRef {
	if row == 0 {
		return FunctionRef{}
	}
	return FunctionRef{t, &t.Functions[row]}
}

// Exists reports whether f is a function.
func (f FunctionRef) Exists() bool { return f.Function != nil }

// String returns the function's name, or "" for none.
func (f FunctionRef) String() string {
	if !f.Exists() {
		return ""
	}
	return f.Table.String(f.Name)
}

// Parameters returns what the function requires of its arguments.
func (f FunctionRef) Parameters() []Param { return f.Table.Params[f.Params.Start:f.Params.End] }

// IsTable reports whether the function is a piecewise-linear table.
func (f FunctionRef) IsTable() bool { return f.Points.Start != f.Points.End }

// HasInverse reports whether quantities convert to the function's scale.
func (f FunctionRef) HasInverse() bool { return f.Inverse.Start != f.Inverse.End || f.IsTable() }

// Straight returns the function's slope and offset, or nil if it is more than those.
func (f FunctionRef) Straight() *Scale {
	if f.Scale.Start == f.Scale.End {
		return nil
	}
	return &f.Table.Scales[f.Scale.Start]
}

// Dimension returns that of the function's result.
func (f FunctionRef) Dimension() expr.Dimension { return f.Table.Dimension(f.Dim) }

// A TypeRef is a quantity type of a table. The zero value is none.
type TypeRef struct {
	Table *Table
	*Type
}

// Type returns a row of Types.
func (t *Table) Type(row int) TypeRef {
	if row == 0 {
		return TypeRef{}
	}
	return TypeRef{t, &t.Types[row]}
}

// Exists reports whether r is a type.
func (r TypeRef) Exists() bool { return r.Type != nil }

// IsPoint reports whether r is a type of points.
func (r TypeRef) IsPoint() bool { return r.Exists() && r.Point }

// Dimension returns the type's dimension.
func (r TypeRef) Dimension() expr.Dimension { return r.Table.Dimension(r.Dim) }

// String names the type in a message: "a length".
func (r TypeRef) String() string {
	if r.Noun != 0 {
		return r.Table.String(r.Noun)
	}
	dim := r.Dimension()
	return "a quantity in " + r.Table.FormatDimension(&dim)
}

// Parent returns the kind that r is derived from, or else r.
func (r TypeRef) Parent() TypeRef {
	if r.Of == 0 {
		return r
	}
	return r.Table.Type(int(r.Of))
}

// Coherent returns the type's unit that is worth 1.
func (r TypeRef) Coherent() Ref { return Ref{r.Table, r.Table.Spellings[r.Display.Start]} }

// Is reports whether r and other are one type, which each table may have a row for.
func (r TypeRef) Is(other TypeRef) bool {
	if r.Table == other.Table || !r.Exists() || !other.Exists() {
		return r.Type == other.Type
	}
	// A type that had no name may have been given one since.
	named := r.Noun != 0 && other.Noun != 0
	return r.Point == other.Point && r.Dimension() == other.Dimension() && (!named || r.String() == other.String())
}

// IsOtherKind reports whether r and other are different kinds of one dimension, as an energy and a torque are.
func (r TypeRef) IsOtherKind(other TypeRef) bool {
	if !r.Exists() || !other.Exists() || r.Point || other.Point || r.Is(other) {
		return false
	}
	if r.Table == other.Table {
		return r.Dim == other.Dim
	}
	return r.Dimension() == other.Dimension()
}

// EachType visits the types of the table and its bases that have the dimension, until visit returns false.
func (t *Table) EachType(dim *expr.Dimension, visit func(TypeRef) bool) {
	for layer := t; layer != nil; layer = layer.Base() {
		for row := 1; row < len(layer.Types); row++ {
			if layer.HasDimension(dim, layer.Types[row].Dim) && !visit(layer.Type(row)) {
				return
			}
		}
	}
}

// TypeOf returns the first type of the dimension that is no point, if there is one.
func (t *Table) TypeOf(dim *expr.Dimension) (first TypeRef) {
	t.EachType(dim, func(typ TypeRef) bool {
		// A base has the first kind of a dimension, so its answer replaces an extension's.
		if !typ.Point && first.Table != typ.Table {
			first = typ
		}
		return true
	})
	return first
}
