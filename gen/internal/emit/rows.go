package emit

import (
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

func hex[T ~uint16 | ~uint32 | ~uint64](n T) string { return "0x" + strconv.FormatUint(uint64(n), 16) }

// A structWriter writes the table's structs with keyed fields, so that a later
// runtime can add fields, and leaves out those that are zero.
type structWriter struct {
	qualifier string
}

// keyed takes a key, its value, a key, and so on.
func keyed(pairs ...string) string {
	var fields []string
	for ; len(pairs) > 0; pairs = pairs[2:] {
		if value := pairs[1]; value != "0" && value != "0x0" && value != "false" && !strings.HasSuffix(value, "{}") {
			fields = append(fields, pairs[0]+": "+value)
		}
	}
	return "{" + strings.Join(fields, ", ") + "}"
}

func whole[T ~uint16 | ~uint32 | ~int16](n T) string { return strconv.FormatInt(int64(n), 10) }

func float(x float64) string {
	if x == 0 {
		return "0"
	}
	return literal(x, 64)
}

func (w structWriter) rows(r measure.Rows) string {
	return keyed("Start", whole(r.Start), "End", whole(r.End))
}

func (w structWriter) rowsField(r measure.Rows) string { return w.qualifier + "Rows" + w.rows(r) }

func (w structWriter) term(t expr.Term) string {
	return keyed("Primitive", whole(t.Primitive), "Power", whole(t.Power))
}

func (w structWriter) unit(u measure.Unit) string {
	return keyed("Hi", float(u.Hi), "Lo", float(u.Lo), "Dim", whole(u.Dim), "Type", whole(u.Type), "Scale", whole(u.Scale), "Traits", hex(u.Traits))
}

func (w structWriter) interval(i measure.Interval) string {
	return w.qualifier + "Interval" + keyed("Min", float(i.Min), "Max", float(i.Max),
		"OpenMin", strconv.FormatBool(i.OpenMin), "OpenMax", strconv.FormatBool(i.OpenMax))
}

func (w structWriter) param(p measure.Param) string {
	return keyed("Unit", whole(p.Unit), "Bounds", w.interval(p.Bounds))
}

func (w structWriter) function(f measure.Function) string {
	return keyed("Name", hex(f.Name), "Params", w.rowsField(f.Params), "Result", w.qualifier+"Param"+w.param(f.Result),
		"Forward", w.rowsField(f.Forward), "Inverse", w.rowsField(f.Inverse), "Points", w.rowsField(f.Points),
		"Scale", w.rowsField(f.Scale), "Type", whole(f.Type), "Dim", whole(f.Dim), "Fixed", strconv.FormatBool(f.Fixed), "Level", whole(f.Level))
}

func (w structWriter) scale(s measure.Scale) string {
	return keyed("SlopeHi", float(s.SlopeHi), "SlopeLo", float(s.SlopeLo), "OffsetHi", float(s.OffsetHi), "OffsetLo", float(s.OffsetLo),
		"Domain", w.interval(s.Domain), "Range", w.interval(s.Range))
}

func (w structWriter) list(l measure.List) string {
	return keyed("Name", hex(l.Name), "Units", w.rowsField(l.Units))
}

func (w structWriter) typ(t measure.Type) string {
	return keyed("Noun", hex(t.Noun), "Dim", whole(t.Dim), "Of", whole(t.Of), "Point", strconv.FormatBool(t.Point),
		"Absolute", strconv.FormatBool(t.Absolute), "Display", w.rowsField(t.Display), "Spellings", w.rowsField(t.Spellings),
		"Parts", w.rowsField(t.Parts), "Compass", whole(t.Compass), "Overrides", strconv.FormatBool(t.Overrides), "Marked", strconv.FormatBool(t.Marked))
}

func (w structWriter) system(s measure.System) string {
	return keyed("Name", hex(s.Name), "Type", whole(s.Type), "Display", w.rowsField(s.Display))
}

func (w structWriter) count(c measure.Count) string {
	return keyed("Name", hex(c.Name), "Type", whole(c.Type), "Step", whole(c.Step), "Offset", whole(c.Offset), "Shown", hex(c.Shown))
}

func (w structWriter) reciprocal(r measure.Reciprocal) string {
	return keyed("Type", whole(r.Type), "Inverse", whole(r.Inverse), "Above", whole(r.Above))
}

func (w structWriter) synonym(s measure.Synonym) string {
	return keyed("Word", hex(s.Word), "For", hex(s.For))
}
