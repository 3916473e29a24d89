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
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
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
		x, unit := w.variable(w.callInverse(fn, args[0])), value{constant: db.Counted(fn.Params[0]).Number}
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
	checked    map[string]bool // the conditions that have been checked
	callsMath  bool
	failed     bool
}

type statement struct{ declares, code string }

// write works in float32 if that is asked for, calls nothing in package math and holds the constants, and else in float64.
func write(db *reduce.Database, options Options, params []Variable, resultType string, compute func(*writer, []value) string) (body string, ok bool) {
	in := func(float string, options Options) (*writer, string) {
		w := &writer{Options: options, db: db, float: float, resultType: resultType, params: params, checked: map[string]bool{}}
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
	return valueOf(w.declare(w.code(v), factor{}))
}

// declare gives code a name, and returns like with that name.
func (w *writer) declare(code string, like factor) factor {
	like.code, like.isVariable = w.newName(), true
	w.line(like.code, like.code+" := "+code)
	return like
}

func (w *writer) as(typeName, code string) string {
	if typeName == w.float {
		return code
	}
	return typeName + "(" + code + ")"
}

func (w *writer) result(v value) string {
	t, isProduct := v.only()
	if coefficient, f, ok := v.scaled(); v.isConstant() || ok && f.isFinite && coefficient.IsOne() {
		return w.as(w.resultType, w.code(v))
	}
	if isProduct && t.coefficient.Sign() != 0 && !slices.ContainsFunc(t.factors, func(f factor) bool { return !f.isPositive }) {
		return w.as(w.resultType, "unitgenNonZero("+w.code(v)+")")
	}
	return w.as(w.resultType, finite(w.code(v)))
}

func (w *writer) call(fn *reduce.Function, args []value) value {
	args = slices.Clone(args)
	for i, param := range fn.Params {
		args[i] = w.admit(args[i], param)
	}
	if fn.Points != nil {
		return w.interpolate(fn, 0, args[0])
	}
	return w.run(fn.Forward, args)
}

func (w *writer) callInverse(fn *reduce.Function, arg value) value {
	if arg = w.admit(arg, fn.Result); fn.Points != nil {
		return w.interpolate(fn, 1, arg)
	}
	return w.run(fn.Inverse, []value{arg})
}

// interpolate looks x up in one column of a table.
func (w *writer) interpolate(fn *reduce.Function, column int, x value) value {
	columns := Points(fn)
	for _, n := range slices.Concat(columns[:]...) {
		w.literal(n) // it fails if the working type cannot hold the point
	}
	name := w.Points(fn, w.float)
	code := "unitgenInterpolate(" + name + "[" + strconv.Itoa(column) + "][:], " + name + "[" + strconv.Itoa(1-column) + "][:], " + w.code(x) + ")"
	return valueOf(factor{code: code, isFinite: true})
}

func (w *writer) run(steps []reduce.Step, args []value) value {
	for i := range args {
		uses := 0
		for _, step := range steps {
			if step.Code == expr.Param && step.Arg == i {
				uses++
			}
		}
		if uses > 1 {
			args[i] = w.variable(args[i])
		}
	}
	var stack []value
	for i := range steps {
		step := &steps[i]
		first := len(stack) - step.Operands()
		stack = append(stack[:first], w.operate(step, stack[first:], args))
	}
	return stack[0]
}

func (w *writer) operate(step *reduce.Step, operands, args []value) value {
	switch step.Code {
	case expr.Name:
		return value{constant: step.Value.Number}
	case expr.Param:
		return args[step.Arg]
	case expr.Negate:
		return operands[0].negated()
	case expr.Add:
		return operands[0].plus(operands[1])
	case expr.Subtract:
		return operands[0].plus(operands[1].negated())
	case expr.Multiply:
		return w.product(operands[0], operands[1], 1)
	case expr.Divide:
		return w.product(operands[0], operands[1], -1)
	case expr.Power:
		return w.power(operands[0], operands[1])
	case expr.CallBuiltin:
		return w.builtin(expr.Builtin(step.Arg), operands)
	case expr.Call:
		return w.call(step.Callee, operands)
	}
	return w.callInverse(step.Callee, operands[0])
}

// admit writes the checks of an argument against its bounds, and returns it as it is after them.
func (w *writer) admit(arg value, param reduce.Param) value {
	unit := w.db.Counted(param).Number
	for i, bound := range [...]read.Bound{param.Bounds.Min, param.Bounds.Max} {
		if bound.Set {
			arg = w.check(arg, bound.Value.Mul(unit), (i == 0) == (unit.Sign() > 0), bound.Open)
		}
	}
	return arg
}

// check returns NaN from the function unless arg is on one side of a limit.
func (w *writer) check(arg value, limit exact.Number, isLeast, isOpen bool) value {
	if !limit.Fits() {
		return arg // no finite number is past it
	}
	// A multiple of a variable is checked by that variable, so that one check serves the functions that it is passed on to.
	coefficient, f, ok := arg.scaled()
	if !ok || coefficient.Sign() == 0 {
		coefficient, f = exact.Int(1), w.declare(w.code(arg), factor{})
	} else if !f.isVariable {
		f = w.declare(f.code, factor{isFinite: f.isFinite})
	}
	limit, isLeast = limit.Quo(coefficient), isLeast == (coefficient.Sign() > 0)
	operator, helper := " <", "unitgenAtMost("
	if isLeast {
		operator, helper = " >", "unitgenAtLeast("
	}
	if !isOpen {
		operator += "="
	}
	if !isOpen && limit.Sign() != 0 {
		// Rounding may leave an argument just past a closed end, and it is then moved onto it.
		f = w.declare(helper+f.code+", "+w.literal(limit)+")", f)
	}
	if condition := f.code + operator + " " + w.literal(limit); !w.checked[condition] {
		w.checked[condition] = true
		w.line("", "if !("+condition+") {\nreturn "+w.as(w.resultType, "unitgenNaN["+w.float+"]()")+"\n}")
	}
	f.power = 1
	return term{coefficient, []factor{f}}.value()
}
