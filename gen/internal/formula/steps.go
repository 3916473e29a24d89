package formula

import (
	"slices"
	"strconv"

	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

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
	code := "unitgenLookUp(" + name + "[" + strconv.Itoa(column) + "][:], " + name + "[" + strconv.Itoa(1-column) + "][:], " + w.code(x) + ")"
	return valueOf(factor{code: code, isFinite: true})
}

// run writes the steps of one function.
func (w *writer) run(steps []reduce.Step, args []value) value {
	for i := range args {
		uses := count(steps, func(s reduce.Step) bool { return s.Code == expr.Param && s.Arg == i })
		if uses > 1 {
			args[i] = w.variable(args[i])
		} else if uses == 0 && !args[i].isConstant() {
			x := w.code(w.variable(args[i]))
			w.refuseUnless(finite(x) + " == " + x)
		}
	}
	var stack []value
	for i := range steps {
		step := &steps[i]
		first := len(stack) - step.Operands()
		result := w.operate(step, stack[first:], args)
		if step.Callee != nil && count(steps, func(s reduce.Step) bool { return s.Callee == step.Callee }) > 1 {
			result = w.variable(result) // so that two calls with the same arguments are made once
		}
		stack = append(stack[:first], result)
	}
	return stack[0]
}

func count(steps []reduce.Step, matches func(reduce.Step) bool) (n int) {
	for _, step := range steps {
		if matches(step) {
			n++
		}
	}
	return n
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
