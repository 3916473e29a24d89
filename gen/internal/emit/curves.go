package emit

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/curve"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/ratio"
)

// A curveWriter writes the methods of counts that lie on a curve, and the conversions to them.
type curveWriter struct {
	*emitter
	evaluated map[*model.Count]*curve.Count
}

// evaluate returns an integer count with its curve worked out.
func (w curveWriter) evaluate(c *model.Count) *curve.Count {
	if c.Curve == nil {
		return curve.Straight(c.Number, c.Step, c.Offset)
	}
	if w.evaluated[c] == nil {
		w.evaluated[c] = curve.On(w.model.DB, c.Curve.Function, c.Number, c.Step)
	}
	return w.evaluated[c]
}

// conversion writes the method from one count to another of its type, if there is a way.
func (w curveWriter) conversion(out *strings.Builder, c, other *model.Count) {
	if c.Number.IsFloat || other.Number.IsFloat {
		w.throughQuantity(out, c, other)
		return
	}
	from, to := w.evaluate(c), w.evaluate(other)
	if !to.Invertible {
		return
	}
	table, err := curve.Tabulate(from, to)
	if err != nil {
		w.err = fmt.Errorf("%v: converting %s to %s: %w", c.Pos(), c.Name, other.Name, err)
		return
	}
	result, points := w.qualify(other.Package, other.Name), w.pointsName(c, other)
	fmt.Fprintf(out, "// To%s converts in integers alone, with a table of %d points in %d bytes.\n// Its worst error, in counts, is %s.%s",
		other.Name, len(table.X), len(table.X)*(c.Number.Bits+other.Number.Bits)/8, roundedUp(table.WorstError), fitsResultDoc)
	if c.Curve != nil {
		fmt.Fprintf(out, "\n// Where %s is not defined, it returns 0 and false.", oneLine(c.Curve.Label()))
	}
	fmt.Fprintf(out, "\nfunc (x %s) To%s() (%s, bool) {\n", c.Name, other.Name, result)
	writeRefusals(out, table, c.Number, other.Number)
	if len(table.X) == 0 {
		out.WriteString("}\n\n")
		return
	}
	fmt.Fprintf(out, "return %s(%s[%s](%sX[:], %[4]sY[:], %s(x))), true\n}\n\n", result, curve.Interpolator, table.Work, points, c.Number.Name)
	fmt.Fprintf(out, "// These are the points of [%s.To%s].\nvar (\n%sX = %s\n%[3]sY = %[5]s\n)\n\n",
		c.Name, other.Name, points, integerArray(table.X, c.Number), integerArray(table.Y, other.Number))
}

const fitsResultDoc = "\n// If the result does not fit, it returns the nearest that does, and false."

// roundedUp writes an error to two decimals, or to as many as show that it is below 1.
func roundedUp(worst float64) string {
	scale := 100.0
	for worst < 1 && math.Ceil(worst*scale) == scale && scale < 1e15 {
		scale *= 10
	}
	return strconv.FormatFloat(math.Ceil(worst*scale)/scale, 'f', -1, 64)
}

// pointsName returns how the names of a conversion's arrays start. Two pairs of counts may spell the same.
func (w curveWriter) pointsName(c, other *model.Count) string {
	name := "unitgenCurve" + c.Name + "To" + other.Name
	for w.helpers[name] {
		name += "_"
	}
	w.helpers[name] = true
	return name
}

// writeRefusals writes a return for each run of inputs that the points are not for.
func writeRefusals(out *strings.Builder, table *curve.Table, from, to ratio.Type) {
	least, greatest := curve.Limits(from)
	for i, r := range table.Refusals {
		statement := "return " + r.Result.Literal(to) + ", false\n"
		if len(table.X) == 0 && i == len(table.Refusals)-1 {
			out.WriteString(statement)
			return
		}
		test := "x >= " + r.First.Literal(from) + " && x <= " + r.Last.Literal(from)
		switch {
		case r.First == least:
			test = "x < " + (r.Last + 1).Literal(from)
		case r.Last == greatest:
			test = "x > " + (r.First - 1).Literal(from)
		}
		fmt.Fprintf(out, "if %s {\n%s}\n", test, statement)
	}
}

func integerArray(values []curve.Integer, t ratio.Type) string {
	const perLine = 12
	var out strings.Builder
	out.WriteString("[...]" + t.Name + "{")
	for line := range slices.Chunk(values, perLine) {
		out.WriteString("\n")
		for _, value := range line {
			out.WriteString(value.Literal(t) + ", ")
		}
	}
	return out.String() + "\n}"
}
