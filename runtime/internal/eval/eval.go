package eval

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// stackDepth is how many operands can wait without the stack moving to the heap.
const stackDepth = 6

// A Joiner finds a name of several words at the start of src, and returns its length, which is 0 if there is none.
type Joiner func(t *table.Table, src string) (name table.Word, length int)

// Expression sets result to the value of an expression. If join is nil, words side by side always multiply.
func Expression(t *table.Table, result *Value, src string, join Joiner) *fault.Error {
	var opsBuffer [32]expr.Op
	ops, syntax := expr.Parse(opsBuffer[:0], src, t.Dialect, table.Names{Table: t})
	if syntax != nil {
		return fault.New(fault.Syntax, syntax.Problem).At(src[syntax.Start:syntax.End]).In(src)
	}
	var stackBuffer [stackDepth]Value
	stack := stackBuffer[:0]
	var joined expr.Op // the last name
	for _, op := range ops {
		if joined.Start < op.Start && op.Start < joined.End {
			continue // a later word of that name, or the product with it
		}
		text := op.Text(src)
		var err *fault.Error
		switch op.Code {
		case expr.Number:
			n, ok := exact2.Decimal(text)
			if stack = append(stack, Value{Number: n, Role: Numeral}); !ok {
				err = fault.OutOfRange()
			}
		case expr.Integer:
			stack = append(stack, Value{Number: exact2.Of(float64(op.Arg)), Role: Numeral})
		case expr.Name:
			word := t.Resolve(text)
			if join != nil && expr.WordLength(chars.SkipBlanks(src[op.End:])) > 0 {
				if name, length := join(t, src[op.Start:]); length > 0 {
					op.End = op.Start + int32(length)
					word, text = name, op.Text(src)
				}
			}
			stack, joined = append(stack, Value{}), op
			err = setName(t, &stack[len(stack)-1], word, text)
		case expr.Call, expr.CallInverse:
			stack, err = callByName(t, stack, op, text)
		default:
			stack, err = operate(t, stack, op.Code, int(op.Arg))
		}
		if err != nil {
			return err.At(text).In(src)
		}
	}
	*result = stack[0]
	if err := result.Settle(); err != nil {
		return err.In(src)
	}
	return nil
}

func setName(t *table.Table, v *Value, word table.Word, name string) *fault.Error {
	err := t.Check(word, name)
	switch {
	case err != nil:
		return err
	case word.Is(table.EntryFunction):
		return fault.New(fault.Syntax, "a nonlinear unit takes its number in parentheses, as in "+name+"(1)")
	}
	if err = v.SetWord(word); word.Is(table.EntryReading) && !word.HasPrefix() {
		v.Role, v.Scale = Degree, word.Unit.Scale()
	}
	return err
}

func callByName(t *table.Table, stack []Value, op expr.Op, name string) ([]Value, *fault.Error) {
	word := t.Resolve(name)
	switch err := t.Check(word, name); {
	case err != nil:
		return nil, err
	case !word.Is(table.EntryFunction):
		return nil, fault.New(fault.Syntax, "only a nonlinear unit has an inverse")
	}
	fn := word.Unit.Function()
	if op.Code == expr.Call && int(op.Arg) != len(fn.Parameters()) {
		return nil, WrongArity(fn)
	}
	for i := len(stack) - int(op.Arg); i < len(stack); i++ {
		if err := stack[i].Settle(); err != nil {
			return nil, err
		}
		stack[i].Role = Amount // inside the function it is just its value
	}
	stack, err := call(stack, fn, op.Code == expr.CallInverse)
	if err == nil && op.Code == expr.Call && fn.Straight() != nil && fn.Table.Type(int(fn.Type)).IsPoint() {
		stack[len(stack)-1].Role = Called
	}
	return stack, err
}

// operate does arithmetic, or a built-in function, on the top of the stack.
func operate(t *table.Table, stack []Value, code expr.Code, arg int) ([]Value, *fault.Error) {
	top := len(stack) - 1
	switch code {
	case expr.Negate:
		minusOne := Value{Number: exact2.Of(-1), Role: Numeral}
		if stack[top].Number = stack[top].Number.Neg(); stack[top].Role == Degree {
			stack[top].Role = Amount
		}
		return stack, productRole(&stack[top], &minusOne, false)
	case expr.CallBuiltin:
		return builtin(t, stack, expr.Builtin(arg))
	}
	return stack[:top], Binary(t, code, &stack[top-1], &stack[top])
}

// Binary sets a to the result of an operator on a and b. It may change b.
func Binary(t *table.Table, code expr.Code, a, b *Value) *fault.Error {
	switch code {
	case expr.Multiply, expr.Divide:
		if err := productRole(a, b, code == expr.Divide); err != nil {
			return err
		}
		if code == expr.Divide {
			return a.Divide(b)
		}
		return a.Multiply(b)
	case expr.Power:
		if !b.IsPlain() {
			return fault.New(fault.Dimension, "an exponent must be a plain number, not "+t.Describe(&b.Dim))
		}
		if a.Role != Numeral && !b.Number.IsOne() {
			a.Role = Amount
		}
		return a.Raise(b.Number)
	}
	if a.Dim != b.Dim {
		return ErrUnlike(t, "add", a, b)
	}
	if err := sumRole(a, b, code == expr.Subtract); err != nil {
		return err
	}
	if a.Cycles = a.Cycles || b.Cycles; code == expr.Subtract {
		b.Number = b.Number.Neg()
	}
	return a.SetNumber(a.Number.Add(b.Number), true)
}

// ErrUnlike is the error for what cannot be done with values of two dimensions.
func ErrUnlike(t *table.Table, verb string, a, b *Value) *fault.Error {
	return fault.New(fault.Dimension, "cannot "+verb+" "+t.Describe(&a.Dim)+" and "+t.Describe(&b.Dim))
}
