package read

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/runtime/expr"
)

// function reads what follows the ( of a function or a synonym.
func (r *Reader) function(d *Definition, text Text) {
	params, rest, closed := text.Cut(')')
	switch {
	case !closed:
		r.malformed(d, d.Name, "syntax", "the parameters of "+d.Name.Value+" have no closing parenthesis")
		return
	case strings.Count(params.Value, ",") >= expr.MaxArgs:
		r.malformed(d, params, "limit", fmt.Sprintf("a function is limited to %d parameters", expr.MaxArgs))
		return
	case params.Empty():
		d.Kind, d.Body = Synonym, rest
		if name, more := rest.Word(); name.Empty() || !more.Empty() {
			r.malformed(d, d.Name, "syntax", "a synonym such as "+d.Name.Value+"() takes the name of one nonlinear unit")
		}
		return
	}
	d.Detail = &Detail{}
	for _, name := range params.Split(',') {
		problem := nameProblem(name.Value)
		if slices.ContainsFunc(d.Detail.Params, func(p Param) bool { return p.Name == name.Value }) {
			problem = "it is used twice"
		}
		if problem != "" {
			r.malformed(d, name, "name", "illegal parameter "+diag.Quote(name.Value)+": "+problem)
		}
		d.Detail.Params = append(d.Detail.Params, Param{Name: name.Value})
	}
	var hasInverse bool
	d.Body, d.Detail.Inverse, hasInverse = r.keywords(d, rest).Cut(';')
	switch {
	case d.Body.Empty():
		r.malformed(d, d.Name, "syntax", diag.Quote(d.Name.Value)+" has no definition")
	case hasInverse && !d.Detail.Inverse.Empty() && len(d.Detail.Params) > 1:
		r.malformed(d, d.Detail.Inverse, "syntax", "a function of several parameters has no inverse")
	}
	for _, param := range append([]Param{d.Detail.Result}, d.Detail.Params...) {
		if param.Unit.Empty() && (param.Bounds.Min.Value.Sign() != 0 || param.Bounds.Max.Value.Sign() != 0) {
			r.malformed(d, d.Name, "syntax", "a bound other than 0 in domain= or range= needs units= to say what it is counted in")
		}
	}
}

// keywords reads units=, domain=, range= and noerror, and returns what follows them.
func (r *Reader) keywords(d *Definition, rest Text) Text {
	var seen []string
	for !d.Malformed {
		rest = rest.Trim()
		start := rest
		keyword, after, _ := rest.Cut('=')
		switch word, afterWord := rest.Word(); {
		case word.Value == "noerror":
			d.Detail.NoError, rest, keyword = true, afterWord, word
		case strings.HasPrefix(rest.Value, "["): // the spelling before GNU units 2.00
			rest, keyword = r.units(d, rest), Literal("units")
		case keyword.Value == "units":
			rest = r.units(d, after)
		case keyword.Value == "range":
			d.Detail.Result.Bounds, rest = r.interval(d, after)
		case keyword.Value == "domain":
			rest = r.domain(d, after)
		case strings.Contains(word.Value, "=[") || strings.Contains(word.Value, "=("):
			r.malformed(d, rest, "syntax", "unknown keyword "+diag.Quote(keyword.Value)+"; a function takes units=, domain=, range= and noerror")
		default:
			return rest
		}
		if slices.Contains(seen, keyword.Value) {
			r.malformed(d, start, "syntax", keyword.Value+" is given twice")
		}
		seen = append(seen, keyword.Value)
	}
	return rest
}

func (r *Reader) units(d *Definition, text Text) Text {
	inside, rest, closed := text.Cut(']')
	if !closed || !strings.HasPrefix(inside.Value, "[") {
		r.malformed(d, text, "syntax", "units= takes the form [argument;result]")
		return rest
	}
	in, out, _ := inside.from(1).Cut(';')
	d.Detail.Result.Unit = out
	units := []Text{in}
	if len(d.Detail.Params) > 1 && strings.Count(in.Value, ",") < expr.MaxArgs {
		units = in.Split(',')
	}
	if len(units) != len(d.Detail.Params) {
		r.malformed(d, text, "syntax", fmt.Sprintf("units= needs %d units, one for each parameter", len(d.Detail.Params)))
		return rest
	}
	for i, unit := range units {
		if unit.Empty() {
			unit.Value = "1"
		}
		d.Detail.Params[i].Unit = unit
	}
	return rest
}

func (r *Reader) domain(d *Definition, rest Text) Text {
	for i := range d.Detail.Params {
		if i > 0 && strings.HasPrefix(rest.Value, ",") {
			rest = rest.from(1).Trim()
		}
		d.Detail.Params[i].Bounds, rest = r.interval(d, rest)
	}
	return rest
}

// interval reads the likes of [0,) from the start of text.
func (r *Reader) interval(d *Definition, text Text) (Interval, Text) {
	end := strings.IndexAny(text.Value, ")]")
	if end < 1 || !strings.ContainsRune("([", rune(text.Value[0])) || strings.Count(text.Value[:end], ",") != 1 {
		r.malformed(d, text, "syntax", "expected an interval such as [0,100) or (0,)")
		return Interval{}, text
	}
	low, high, _ := text.Slice(1, end).Cut(',')
	bound := func(number Text, open bool, infinities ...string) Bound {
		if number.Empty() || slices.Contains(infinities, strings.ToLower(number.Value)) {
			return Bound{}
		}
		return Bound{Set: true, Open: open, Value: r.number(d, number)}
	}
	interval := Interval{
		bound(low, text.Value[0] == '(', "-inf", "-infinity"),
		bound(high, text.Value[end] == ')', "inf", "+inf", "infinity", "+infinity"),
	}
	if interval.Min.Set && interval.Max.Set && interval.Min.Value.Cmp(interval.Max.Value) >= 0 {
		r.malformed(d, text, "syntax", "the second end of an interval must be above the first")
	}
	return interval, text.from(end + 1).Trim()
}

// table reads what follows the [ of a piecewise-linear table.
func (r *Reader) table(d *Definition, text Text) {
	var rest Text
	var closed bool
	d.Detail = &Detail{}
	if d.Body, rest, closed = text.Cut(']'); !closed || d.Body.Empty() {
		r.malformed(d, d.Name, "syntax", "a table has its unit in brackets, as in "+d.Name.Value+"[mm]")
		return
	}
	if word, after := rest.Word(); word.Value == "noerror" {
		d.Detail.NoError, rest = true, after
	}
	rest.Value = strings.ReplaceAll(rest.Value, ",", " ")
	for !rest.Empty() && !d.Malformed && r.entries <= maxEntries {
		x, afterX := rest.Word()
		y, afterY := afterX.Word()
		if x.Empty() {
			break
		}
		if y.Empty() {
			r.malformed(d, x, "table", "a table is pairs of numbers, and "+diag.Quote(x.Value)+" has no partner")
			return
		}
		point := Point{r.number(d, x), r.number(d, y), x}
		if n := len(d.Detail.Points); n > 0 && point.X.Float64() <= d.Detail.Points[n-1].X.Float64() {
			r.malformed(d, x, "table", "the first numbers of a table's pairs must increase, but "+x.Value+" follows "+d.Detail.Points[n-1].At.Value)
		}
		d.Detail.Points, rest = append(d.Detail.Points, point), afterY
		r.entries++
	}
	if len(d.Detail.Points) < 2 {
		r.malformed(d, d.Name, "table", "a table needs at least two pairs of numbers")
	}
}

// number reads a decimal number that may have a sign.
func (r *Reader) number(d *Definition, text Text) exact.Number {
	digits := text.Value
	sign, size := expr.Peek(digits)
	if sign == '-' || sign == '+' {
		digits = digits[size:]
	}
	if digits == "" || expr.NumberLength(digits) != len(digits) {
		r.malformed(d, text, "syntax", diag.Quote(text.Value)+" is not a number")
		return exact.Number{}
	}
	n, err := exact.Parse(digits)
	if err != nil || !n.Fits() {
		r.malformed(d, text, "range", diag.Quote(text.Value)+" is outside the range of float64")
		return exact.Number{}
	}
	if sign == '-' {
		return n.Neg()
	}
	return n
}
