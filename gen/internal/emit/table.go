package emit

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/dave/jennifer/jen"
)

// tableRows declares the rows of the table that methods name.
func (e *emitter) tableRows() {
	var rows []jen.Code
	for _, t := range e.packed.Types {
		if t.Package == "" || e.touched[t] {
			rows = append(rows, typeRow(t).Op("=").Lit(int(e.packed.TypeRows[t])))
		}
	}
	for _, f := range e.tabled {
		rows = append(rows, functionRow(f).Op("=").Lit(e.packed.FunctionRows[f.Entry.Function]))
	}
	if len(rows) > 0 {
		e.declare("Rows of the table.", jen.Const().Defs(rows...))
	}
	e.declare("unitgenDialect says how the table reads expressions.", jen.Type().Id("unitgenDialect").Op("=").Qual(exprPath, "Dialect"))
}

// An array is one slice of the table.
type array struct {
	field, element string
	length, bytes  int
	perLine        int
	write          func(i int) string
}

func arrayOf[T any](field, element string, items []T, bytes, perLine int, write func(T) string) array {
	return array{field, element, len(items), bytes, perLine, func(i int) string { return write(items[i]) }}
}

func (e *emitter) arrays() (table, conventions, index []array) {
	t, m := &e.packed.Table, e.imports[measurePath]+"."
	w, unitsPerLine := structWriter{m}, 1
	if len(e.Bases) > 0 {
		unitsPerLine = 4 // most are only the display units of the base
	}
	table = []array{
		arrayOf("Types", m+"Type", t.Types, 44, 1, w.typ),
		arrayOf("Spellings", m+"Entry", t.Spellings, 8, 6, hex),
		arrayOf("Primitives", m+"Span", t.Primitives, 4, 10, hex),
		arrayOf("Dimensionless", m+"Span", t.Dimensionless, 4, 10, hex),
		arrayOf("Dimensions", m+"Rows", t.Dimensions, 8, 4, w.rows),
		arrayOf("Terms", e.imports[exprPath]+".Term", t.Terms, 4, 4, w.term),
		arrayOf("Functions", m+"Function", t.Functions, 88, 1, w.function),
		arrayOf("Params", m+"Param", t.Params, 32, 1, w.param),
		arrayOf("Steps", m+"Step", t.Steps, 4, 12, hex),
		arrayOf("Points", "float64", t.Points, 8, 12, func(x float64) string { return literal(x, 64) }),
		arrayOf("Scales", m+"Scale", t.Scales, 80, 1, w.scale),
		arrayOf("Lists", m+"List", t.Lists, 12, 1, w.list),
		arrayOf("Systems", m+"System", t.Systems, 16, 1, w.system),
		arrayOf("Counts", m+"Count", t.Counts, 24, 1, w.count),
		arrayOf("Folded", "uint32", t.Folded, 4, 12, whole),
		arrayOf("Units", m+"Unit", t.Units, 24, unitsPerLine, w.unit),
	}
	conventions = []array{
		arrayOf("Reciprocals", m+"Reciprocal", t.Conventions.Reciprocals, 6, 1, w.reciprocal),
		arrayOf("Synonyms", m+"Synonym", t.Conventions.Synonyms, 8, 3, w.synonym),
		arrayOf("Reasons", m+"Span", t.Conventions.Reasons, 4, 10, hex),
		arrayOf("Safe", "uint32", t.Conventions.Safe, 4, 20, whole),
		arrayOf("Mixed", "uint32", t.Conventions.Mixed, 4, 20, whole),
	}
	return table, conventions, []array{
		arrayOf("PrefixEnds", "uint16", t.PrefixEnds, 2, 29, whole),
		arrayOf("Prefixes", m+"Entry", t.Prefixes, 8, 6, hex),
		arrayOf("Entries", m+"Entry", t.Entries, 8, 6, hex),
		arrayOf("Displacements", "uint16", t.Displacements, 2, 20, whole),
	}
}

// writeTable writes one literal. Were its slices variables of their own, the compiler
// would copy them in at start-up, and every program would link them.
func (e *emitter) writeTable() {
	out, t := &e.body, &e.packed.Table
	e.writeNames()
	arrays, conventions, index := e.arrays()
	size := len(t.Text)
	for _, a := range slices.Concat(arrays, conventions, index) {
		size += a.length * a.bytes
	}
	fmt.Fprintf(out, `
// %s is the database: about %d KiB of static data, linked only into programs that use it.
var %[1]s = %[3]s.Table{
	Dialect: unitgenDialect{Product: %t, OldStar: %t},
	Float32: %t,
	Radian:  %d,
`, tableName, (size+1023)/1024, e.imports[measurePath], t.Dialect.Product, t.Dialect.OldStar, e.Float32, t.Radian)
	if t.NamesOnly {
		out.WriteString("\n\tNamesOnly: true,\n\n")
	}
	if len(e.Bases) > 0 {
		base := e.Bases[len(e.Bases)-1]
		if base.Declares(handleName) {
			fmt.Fprintf(out, "\n\tBaseTable: %s,\n\n", e.qualify(base.Path, handleName))
		} else {
			fmt.Fprintf(out, "\tExtends: %s,\n", e.qualify(base.Path, "Convert"))
		}
		if base.Checksum == 0 && e.model.Redefines() { // such a base has no handle
			fmt.Fprintf(out, "\n\tBaseNames: %d,\n", base.Names)
		}
	}
	writeArrays(out, "\t", arrays)
	if c := &t.Conventions; c.Declared || c.Parts.End+c.Second+c.Turn != 0 || len(c.Reciprocals)+len(c.Synonyms)+len(c.Reasons)+len(c.Safe)+len(c.Mixed) != 0 {
		fmt.Fprintf(out, "\tConventions: %s.Conventions{\n\t\tDeclared: %t, Second: %d, Turn: %d, Hertz: %d, Parts: %s,\n",
			e.imports[measurePath], c.Declared, c.Second, c.Turn, c.Hertz, structWriter{e.imports[measurePath] + "."}.rowsField(c.Parts))
		if c.Rotation != 0 {
			fmt.Fprintf(out, "\t\tRotation: %d,\n", c.Rotation)
		}
		writeArrays(out, "\t\t", conventions)
		out.WriteString("\t},\n")
	}
	fmt.Fprintf(out, "\tIndex: %s.Index{\n\t\tText: unitgenText,\n\t\tSeed: %#x,\n", e.imports[measurePath], t.Seed)
	writeArrays(out, "\t\t", index)
	out.WriteString("\t},\n}\n")
}

func (e *emitter) writeNames() {
	out := &e.body
	out.WriteString("\nconst unitgenText = \"\"")
	// The compiler's cost grows with the square of the number of pieces.
	text := e.packed.Table.Text
	for piece := max(100, len(text)/1000); text != ""; {
		end := min(piece, len(text))
		for end < len(text) && !utf8.RuneStart(text[end]) {
			end++
		}
		out.WriteString(" +\n\t" + strconv.QuoteToASCII(text[:end]))
		text = text[end:]
	}
	out.WriteByte('\n')
}

func writeArrays(out *bytes.Buffer, indent string, arrays []array) {
	for _, a := range arrays {
		if a.length == 0 {
			continue
		}
		fmt.Fprintf(out, "%s%s: []%s{", indent, a.field, a.element)
		for i := range a.length {
			if i%a.perLine == 0 {
				out.WriteString("\n\t" + indent)
			} else {
				out.WriteByte(' ')
			}
			out.WriteString(a.write(i))
			out.WriteByte(',')
		}
		out.WriteString("\n" + indent + "},\n")
	}
}
