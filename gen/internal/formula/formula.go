// Package formula writes a nonlinear unit as plain Go: its constants folded, its whole powers
// multiplied out, and the functions that it calls written in place.
//
// The code gives what the runtime's evaluator does, to within rounding, and NaN where that refuses.
// It calls the helpers of gen/internal/emit/helpers/formula.go.
package formula

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// A Variable is a parameter or a result as Go code has it.
type Variable struct{ Name, Type string }

// Options say what surrounds the code.
type Options struct {
	Float32 bool                     // keep to float32, unless package math is called
	Math    func(name string) string // returns a name of package math as the file refers to it
	// Points returns the name of an array of the given type that has the [Points] of a table.
	Points  func(table *reduce.Function, float string) string
	IsTaken func(name string) bool // reports whether a variable of the name would hide something
}

// CanWrite reports whether a function and its inverse can be written. One whose dimension depends
// on its argument cannot, nor one whose constants come to more than a float64 holds.
func CanWrite(db *reduce.Database, fn *reduce.Function) bool {
	options := trial(Options{})
	number := Variable{"x", "float64"}
	_, ok := Forward(db, fn, options, slices.Repeat([]Variable{number}, len(fn.Params)), number.Type)
	if ok && fn.Invertible() {
		_, ok = Inverse(db, fn, options, number, number.Type, "")
	}
	return ok && fn.Dim != nil
}

// trial returns options under which writing code declares and imports nothing.
func trial(options Options) Options {
	options.Math, options.IsTaken = func(name string) string { return name }, func(string) bool { return false }
	options.Points = func(*reduce.Function, string) string { return "points" }
	return options
}

// Forward returns the body of a Go function that gives the value of fn. Its arguments and result are in primitive units.
func Forward(db *reduce.Database, fn *reduce.Function, options Options, params []Variable, resultType string) (body string, ok bool) {
	return write(db, options, params, resultType, func(w *writer, args []value) string {
		return w.result(w.call(fn, args))
	})
}

// Inverse is Forward for the inverse. forward is the name of the Go function that it is the inverse of.
func Inverse(db *reduce.Database, fn *reduce.Function, options Options, param Variable, resultType, forward string) (body string, ok bool) {
	return write(db, options, []Variable{param}, resultType, func(w *writer, args []value) string {
		x, unit := w.variable(w.callInverse(fn, args[0])), value{constant: db.UnitOf(fn.Params[0]).Number}
		// Logarithms magnify rounding, and leave gauge 11 at 10.999999999999998.
		name := w.newName()
		whole := w.as(resultType, w.code(w.product(valueOf(factor{code: name}), unit, 1)))
		w.line("", "if "+name+", ok := unitgenAlmostWhole("+w.code(w.product(x, unit, -1))+"); ok && unitgenNear("+forward+"("+whole+"), "+param.Name+") {\nreturn "+whole+"\n}")
		return w.result(x)
	})
}

// Points returns the two columns of a table, the second in primitive units.
func Points(fn *reduce.Function) (columns [2][]exact.Number) {
	for _, point := range fn.Points {
		columns[0], columns[1] = append(columns[0], point.X), append(columns[1], point.Y.Mul(fn.Result.Unit.Number))
	}
	return columns
}

// A writer gathers the statements of one function.
type writer struct {
	Options
	db         *reduce.Database
	float      string // the type that it works in
	resultType string
	params     []Variable
	statements []statement
	names      int
	declared   map[string]string // the variable that holds each piece of code
	checked    map[string]bool   // the conditions that have been checked
	callsMath  bool
	failed     bool
}

type statement struct{ declares, code string }

// write works in float32 if that is asked for, calls nothing in package math and holds the constants, and else in float64.
func write(db *reduce.Database, options Options, params []Variable, resultType string, compute func(*writer, []value) string) (body string, ok bool) {
	in := func(float string, options Options) (*writer, string) {
		w := &writer{Options: options, db: db, float: float, resultType: resultType, params: params, declared: map[string]string{}, checked: map[string]bool{}}
		var args []value
		for _, p := range params {
			code := p.Name
			if p.Type != float {
				code = float + "(" + p.Name + ")"
			}
			args = append(args, valueOf(factor{code: code, isVariable: true}))
		}
		return w, w.body("return " + compute(w, args))
	}
	float := "float64"
	if options.Float32 {
		if w, _ := in("float32", trial(options)); !w.callsMath && !w.failed {
			float = "float32"
		}
	}
	w, body := in(float, options)
	return body, !w.failed
}

var identifier = regexp.MustCompile(`\w+`)

// body puts the statements before the last, but for variables that nothing uses.
func (w *writer) body(last string) string {
	lines, used := []string{}, map[string]bool{}
	for _, s := range slices.Backward(append(w.statements, statement{code: last})) {
		if s.declares == "" || used[s.declares] {
			lines = append(lines, s.code)
			for _, name := range identifier.FindAllString(s.code, -1) {
				used[name] = true
			}
		}
	}
	slices.Reverse(lines)
	return strings.Join(lines, "\n")
}

func (w *writer) line(declares, code string) {
	w.statements = append(w.statements, statement{declares, code})
}

func (w *writer) newName() string {
	for {
		w.names++
		name := "v" + strconv.Itoa(w.names)
		if !w.IsTaken(name) && !slices.ContainsFunc(w.params, func(p Variable) bool { return p.Name == name }) {
			return name
		}
	}
}

// variable returns v in a form that can be used twice at no cost.
func (w *writer) variable(v value) value {
	if coefficient, f, ok := v.scaled(); v.isConstant() || ok && f.isVariable && coefficient.IsOne() {
		return v
	}
	return valueOf(w.declare(w.code(v), factor{isPositive: v.isPositive()}))
}

// declare gives code a name, the same each time, and returns like with that name.
func (w *writer) declare(code string, like factor) factor {
	if w.declared[code] == "" {
		w.declared[code] = w.newName()
		w.line(w.declared[code], w.declared[code]+" := "+code)
	}
	like.code, like.isVariable = w.declared[code], true
	return like
}

func (w *writer) as(typeName, code string) string {
	if typeName == w.float {
		return code
	}
	return typeName + "(" + code + ")"
}

func (w *writer) result(v value) string {
	if coefficient, f, ok := v.scaled(); v.isConstant() || ok && f.isFinite && coefficient.IsOne() {
		return w.as(w.resultType, w.code(v))
	}
	if v.isPositive() || v.negated().isPositive() {
		return w.as(w.resultType, "unitgenNonZero("+w.code(v)+")")
	}
	return w.as(w.resultType, finite(w.code(v)))
}
