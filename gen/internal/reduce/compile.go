package reduce

import (
	"errors"
	"fmt"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A Step is one operation of a compiled expression, in postfix order.
type Step struct {
	Code   expr.Code // expr.Name stands for any constant
	Arg    int       // the position of a parameter, or an expr.Builtin
	Value  Value     // of a constant
	Callee *Function
	op     expr.Op
}

// Operands is how many values the step takes off the stack.
func (s *Step) Operands() int {
	switch s.Code {
	case expr.Name, expr.Param:
		return 0
	case expr.Call:
		return len(s.Callee.Params)
	case expr.Negate, expr.CallInverse:
		return 1
	case expr.CallBuiltin:
		if expr.Builtin(s.Arg) != expr.LogBase {
			return 1
		}
	}
	return 2
}

// compile appends the steps of p, with all that depends on no parameter
// evaluated. An expression without parameters comes to one constant.
func (db *Database) compile(steps []Step, p *parsed) ([]Step, *Fault) {
	matches := p.matches
	for _, op := range p.ops {
		step := Step{Code: op.Code, Arg: int(op.Arg), op: op}
		var err error
		switch op.Code {
		case expr.Number:
			step.Code, step.Value.Dim = expr.Name, db.Plain
			step.Value.Number, err = db.number(op.Text(p.text.Value))
		case expr.Integer:
			step.Code, step.Value = expr.Name, Value{exact.Int(int64(op.Arg)), db.Plain}
		case expr.Name:
			step.Value, err = db.ValueOf(matches[0])
			matches = matches[1:]
		case expr.Call, expr.CallInverse:
			step.Callee = matches[0].Unit.Function
			err = checkCall(op, matches[0].Unit)
			matches = matches[1:]
		}
		if err == nil {
			steps, err = db.fold(steps, &step)
		}
		if err != nil {
			return nil, faultAt(p.at(op), err)
		}
	}
	for _, step := range steps {
		if step.Code == expr.Name && !step.Value.Number.Fits() {
			return nil, faultAt(p.text, fmt.Errorf("the value %s is outside the range of float64", step.Value.Number.Brief()))
		}
	}
	return steps, nil
}

// number reads each number once: a few small ones make up most of a database.
func (db *Database) number(text string) (n exact.Number, err error) {
	n, known := db.numbers[text]
	if !known {
		if n, err = exact.Parse(text); err == nil && len(text) <= 4 {
			db.numbers[text] = n
		}
	}
	return n, err
}

func checkCall(op expr.Op, callee *Entry) error {
	switch fn := callee.Function; {
	case op.Code == expr.CallInverse && !fn.Invertible():
		return coded{"inverse", fmt.Errorf("%s is defined with no inverse", callee.Label())}
	case op.Code == expr.Call && op.Arg != 1 && len(fn.Params) == 1:
		return coded{"syntax", fmt.Errorf("%s takes one argument, not %d", callee.Label(), op.Arg)}
	case op.Code == expr.Call && int(op.Arg) != len(fn.Params):
		return coded{"syntax", fmt.Errorf("%s takes %d arguments, not %d", callee.Label(), len(fn.Params), op.Arg)}
	}
	return nil
}

// fold appends step, or if its operands are constants replaces them with its result.
func (db *Database) fold(steps []Step, step *Step) ([]Step, error) {
	first := len(steps) - step.Operands()
	if first == len(steps) || slices.ContainsFunc(steps[first:], func(s Step) bool { return s.Code != expr.Name }) {
		if last := len(steps) - 1; step.Code == expr.Divide && steps[last].Code == expr.Name && steps[last].Value.Number.Sign() == 0 {
			return nil, exact.ErrDivisionByZero
		}
		return append(steps, *step), nil
	}
	var buffer [2]operand
	args := buffer[:0]
	for _, constant := range steps[first:] {
		args = append(args, operand{Value: constant.Value})
	}
	result, err := db.operate(step, args, nil)
	return append(steps[:first], Step{Code: expr.Name, Value: result.Value}), err
}

// coded is an error with the code of its diagnostic. Others are about numbers.
type coded struct {
	code string
	error
}

func (c coded) Unwrap() error { return c.error }

func faultAt(at read.Text, err error) *Fault {
	code := "range"
	if c, ok := errors.AsType[coded](err); ok {
		code = c.code
	} else if errors.Is(err, exact.ErrDivisionByZero) {
		code = "division-by-zero"
	}
	return &Fault{at, code, err}
}
