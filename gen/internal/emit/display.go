package emit

import (
	"fmt"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/runtime/measure"
)

func displayName(t *model.Type) string { return "unitgenDisplay" + t.Name }

// display calls a method of what a type is written with.
func display(t *model.Type, method string, args ...jen.Code) *jen.Statement {
	return jen.Id(displayName(t)).Dot(method).Call(args...)
}

// writeDisplays copies each type's display units out of the table. Each has a variable
// of its own, so that a program links only those of the types that it prints.
func (e *emitter) writeDisplays() {
	for _, t := range e.model.Types {
		if t.Package == "" {
			fmt.Fprintf(&e.body, "\nvar %s = %s\n", displayName(t), e.displayLiteral(&e.packed.Table.Types[e.packed.TypeRows[t]]))
		}
	}
}

func (e *emitter) displayLiteral(row *measure.Type) string {
	t, w := &e.packed.Table, structWriter{e.imports[measurePath] + "."}
	name := func(entry measure.Entry) string {
		offset, length := entry>>40, entry>>32&0xFF
		return strconv.QuoteToASCII(t.Text[offset : offset+length])
	}
	entries := t.Spellings[row.Display.Start:row.Display.End]
	fields := []string{"Coherent", name(entries[0]), "Absolute", strconv.FormatBool(row.Absolute), "Float32", strconv.FormatBool(e.Float32)}
	if entries = entries[1:]; len(entries) == 0 {
		return w.qualifier + "Display" + keyed(fields...)
	}
	if scale := t.Units[entries[0]&measure.EntryRow].Scale; row.Point && scale != 0 {
		fields = append(fields, "Scale", "&"+w.qualifier+"Scale"+w.scale(t.Scales[t.Functions[scale].Scale.Start]))
	}
	units := "[]" + w.qualifier + "DisplayUnit{\n"
	for _, entry := range entries {
		unit := t.Units[entry&measure.EntryRow]
		units += "\t" + keyed("Name", name(entry), "Hi", float(unit.Hi), "Lo", float(unit.Lo)) + ",\n"
	}
	return w.qualifier + "Display" + keyed(append(fields, "Units", units+"}")...)
}
