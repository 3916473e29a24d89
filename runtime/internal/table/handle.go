package table

// A Handle is how generated code hands the runtime its table, and one of its types.
// It is opaque, so that other code cannot write to the table through it.
type Handle struct {
	table *Table
	typ   int
}

// NewHandle returns a handle on a table and a row of its Types, which may be 0 for none.
func NewHandle(t *Table, typ int) Handle { return Handle{t, typ} }

// HandedTable returns a handle's table.
func HandedTable(h Handle) *Table { return h.table }

// HandedType returns a handle's type.
func HandedType(h Handle) TypeRef { return h.table.Type(h.typ) }
