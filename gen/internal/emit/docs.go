package emit

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
)

// typeDoc says what a type measures, and what it is held in.
func (e *emitter) typeDoc(t *model.Type) string {
	measures := t.Doc
	if measures == "" {
		measures = "a quantity of the dimension " + e.model.DB.Format(t.Dim)
	}
	doc := t.Name + " is " + strings.TrimSuffix(measures, ".") + ".\nIt is held in " + t.Display[0].Text + "."
	switch {
	case t.Display[0].Text == "":
		doc = t.Name + " is " + cmp.Or(strings.TrimSuffix(t.Doc, "."), "a ratio") + ".\nIt is held as a plain number."
	case t.Difference != nil:
		doc += " It is a point on a scale: two differ by a\n[" + t.Difference.Name + "], and their sum means nothing."
	case t.Point != nil:
		doc += " It is the step from\none [" + t.Point.Name + "] to another."
	}
	return doc
}

// familiar gives a constant's value in a unit that its type is shown in: " That is 1.609344 km."
func (e *emitter) familiar(c *model.Constant) string {
	value := c.Value.Number.Float64()
	unit := model.Spelling{}
	size := 1.0
	if c.Type != nil {
		unit = c.Type.Display[0]
		for _, candidate := range c.Type.Display[1:] {
			// A unit is not explained by itself.
			if s := candidate.Value.Number.Float64(); s < math.Abs(value) && math.Abs(value)/s < 1e6 && c.Type.Difference == nil || value == s && s == 1 {
				unit, size = candidate, s
			}
		}
	}
	number := strconv.FormatFloat(value/size, 'g', 12, 64)
	about := ""
	if len(strings.Trim(strings.Split(number, "e")[0], "-0.")) > 11 {
		number, about = strconv.FormatFloat(value/size, 'g', 6, 64), "about "
	}
	text := strings.TrimSpace(number + " " + unit.Text)
	if said := definition(c); strings.HasSuffix(said, " "+text) || number == "1" && (strings.HasPrefix(said, unit.Text+",") || strings.HasSuffix(said, " "+unit.Text) || said == unit.Text) {
		return ""
	}
	return " That is " + about + text + "."
}

// definition gives the likes of "mile: 5280 ft".
func definition(c *model.Constant) string {
	if c.Uses != nil {
		return shorten(c.Unit)
	}
	entries := c.Match.Entries()
	switch entry := entries[0]; {
	case len(entries) > 1:
		return c.Unit + ": " + entry.Label() + " and " + entries[1].Label()
	case entry.Kind == read.Primitive:
		return c.Unit + ", a primitive unit"
	case entry.Kind == read.Dimensionless:
		return c.Unit + ", a dimensionless primitive unit"
	default:
		return c.Unit + ": " + shorten(entry.Body.String())
	}
}

func shorten(text string) string {
	const longest = 160
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "") + " .."
}
