package emit

import (
	"fmt"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/pack"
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
			fmt.Fprintf(&e.body, "\nvar %s = %s\n", displayName(t), e.displayLiteral(e.rowOf(t)))
		}
	}
}

func (e *emitter) rowOf(t *model.Type) *measure.Type {
	return &e.packed.Table.Types[e.packed.TypeRows[t]]
}

// scaleShown returns the scale that a type of points is shown on, or nil.
func (e *emitter) scaleShown(row *measure.Type) *measure.Scale {
	t, first := &e.packed.Table, row.Display.Start+1
	if !row.Point || first == row.Display.End {
		return nil
	}
	if rows := t.Functions[t.Units[t.Spellings[first]&measure.EntryRow].Scale].Scale; rows.Start != rows.End {
		return &t.Scales[rows.Start]
	}
	return nil
}

// formatted is the call that writes x, of the type t, in a readable unit.
func (e *emitter) formatted(t *model.Type) *jen.Statement {
	if e.scaleShown(e.rowOf(t)) != nil {
		return display(t, "FormatReading", raw("x"))
	}
	return display(t, "Format", raw("x"))
}

func (e *emitter) displayLiteral(row *measure.Type) string {
	t, w := &e.packed.Table, structWriter{e.imports[measurePath] + "."}
	name := func(entry measure.Entry) string { return strconv.QuoteToASCII(pack.NameOf(t.Text, entry)) }
	entries := t.Spellings[row.Display.Start:row.Display.End]
	fields := []string{"Coherent", name(entries[0]), "Absolute", strconv.FormatBool(row.Absolute), "Float32", strconv.FormatBool(e.Float32)}
	if entries = entries[1:]; len(entries) == 0 {
		return w.qualifier + "Display" + keyed(fields...)
	}
	if scale := e.scaleShown(row); scale != nil {
		fields = append(fields, "Scale", "&"+w.qualifier+"Scale"+w.scale(*scale))
	}
	units := "[]" + w.qualifier + "DisplayUnit{\n"
	for _, entry := range entries {
		unit := t.Units[entry&measure.EntryRow]
		units += "\t" + keyed("Name", name(entry), "Hi", float(unit.Hi), "Lo", float(unit.Lo)) + ",\n"
	}
	return w.qualifier + "Display" + keyed(append(fields, "Units", units+"}")...)
}
