package reduce

import (
	"errors"
	"fmt"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/runtime/expr"
)

// The work that reduction may take grows with the input, so that a few lines
// cannot ask for hours. A unit of work is about one small multiplication.
const (
	baseBudget   = 300_000
	budgetPerOp  = 100
	seriesWeight = 50
)

// maxOps bounds the memory that parsed expressions take. GNU's database has 25,000.
const maxOps = 6_000_000

var errTooManyOps = errors.New("the input is too large: the limit is 6000000 numbers, names and operators in all")

var errBudget = errors.New("the definitions pass the limit on arithmetic for a file of this size")

// An operand is a value that may depend on a function's parameter x. Running a
// function on such operands finds its dimension, and whether it is a straight line.
type operand struct {
	Value // Dim is nil if it is not known
	shape shape
	slope exact.Number // a line is slope*x + Number
}

type shape uint8

const (
	constant shape = iota
	line
	curve
)

func dimensionError(err error) error {
	if errors.Is(err, expr.ErrTooComplex) {
		return coded{"limit", err}
	}
	return coded{"dimension", err}
}

// operate applies a step to its operands. It narrows bounds, if not nil, to the
// values of x for which the functions it calls are defined.
func (db *Database) operate(step *Step, args []operand, bounds *bounds) (result operand, err error) {
	for i := range args {
		db.work += 1 + int64(args[i].Number.Bits()/512)
	}
	if db.work > db.budget {
		return operand{}, coded{"limit", errBudget}
	}
	switch step.Code {
	case expr.Negate:
		result = negate(args[0])
	case expr.Add:
		result, err = db.add(args[0], args[1])
	case expr.Subtract:
		result, err = db.add(args[0], negate(args[1]))
	case expr.Multiply, expr.Divide:
		result, err = db.multiply(step.Code, args[0], args[1])
	case expr.Power:
		result, err = db.power(args[0], args[1])
	case expr.CallBuiltin:
		result, err = db.builtin(expr.Builtin(step.Arg), args)
	case expr.Call:
		result, err = db.call(step.Callee, args, bounds)
	case expr.CallInverse:
		result, err = db.callInverse(step.Callee, args[0], bounds)
	}
	if err == nil {
		err = result.Number.Check()
	}
	if err == nil {
		err = result.slope.Check()
	}
	return result, err
}

func negate(a operand) operand {
	a.Number, a.slope = a.Number.Neg(), a.slope.Neg()
	return a
}

func (db *Database) add(a, b operand) (operand, error) {
	if a.Dim == nil {
		a.Dim = b.Dim
	}
	if a.Dim != b.Dim && b.Dim != nil {
		return operand{}, dimensionError(fmt.Errorf("the terms of this sum do not conform: %s and %s", db.describe(a.Dim), db.describe(b.Dim)))
	}
	a.Number, a.shape = a.Number.Add(b.Number), max(a.shape, b.shape)
	if a.shape == line {
		a.slope = a.slope.Add(b.slope)
	}
	return a, nil
}

func (db *Database) multiply(code expr.Code, a, b operand) (operand, error) {
	combine, power := exact.Number.Mul, 1
	if code == expr.Divide {
		combine, power = exact.Number.Quo, -1
	}
	dim, err := db.product(a.Dim, b.Dim, power)
	if code == expr.Multiply && a.shape == constant {
		a, b = b, a
	}
	switch {
	case err != nil:
		return operand{}, err
	case code == expr.Divide && b.shape == constant && b.Number.Sign() == 0:
		return operand{}, exact.ErrDivisionByZero
	case b.shape != constant || a.shape == curve:
		return operand{Value: Value{Dim: dim}, shape: curve}, nil
	case a.shape == line:
		a.slope = combine(a.slope, b.Number)
	}
	a.Value = Value{combine(a.Number, b.Number), dim}
	return a, nil
}

func (db *Database) product(a, b *expr.Dimension, power int) (*expr.Dimension, error) {
	switch {
	case a == nil || b == nil:
		return nil, nil //nolint:nilnil // An unknown dimension spreads.
	case b == db.Plain:
		return a, nil
	case a == db.Plain && power == 1:
		return b, nil
	}
	dim := *a
	if err := dim.Multiply(b.Terms(), power); err != nil {
		return nil, dimensionError(err)
	}
	return db.Intern(dim), nil
}

func (db *Database) power(base, exponent operand) (result operand, err error) {
	switch {
	case exponent.Dim != db.Plain && exponent.Dim != nil:
		return operand{}, dimensionError(fmt.Errorf("an exponent must be a plain number, not %s", db.describe(exponent.Dim)))
	case exponent.shape == constant && exponent.Number.IsOne():
		return base, nil
	case base.Dim == db.Plain:
		result.Dim = db.Plain
	case base.Dim != nil && exponent.shape == constant:
		dim := *base.Dim
		if err := dim.Raise(exponent.Number.Float64()); err != nil {
			return operand{}, dimensionError(fmt.Errorf("cannot raise %s to the power %s: %w", db.Format(base.Dim), exponent.Number, err))
		}
		result.Dim = db.Intern(dim)
	}
	if base.shape != constant || exponent.shape != constant {
		result.shape = curve
		return result, nil
	}
	if result.Number, err = base.Number.Pow(exponent.Number); !result.Number.Exact() {
		db.work += seriesWeight
	}
	return result, err
}

func (db *Database) builtin(fn expr.Builtin, args []operand) (result operand, err error) {
	x := args[0]
	switch fn {
	case expr.Sqrt, expr.Cuberoot:
		return db.power(x, operand{Value: Value{exact.Int(1).Quo(exact.Int(2 + int64(fn-expr.Sqrt))), db.Plain}})
	case expr.Sin, expr.Cos, expr.Tan:
		if db.Radian != nil && x.Dim != db.Plain && x.Dim == db.Radian.Value.Dim {
			if x, err = db.multiply(expr.Divide, x, operand{Value: db.Radian.Value}); err != nil {
				return operand{}, err
			}
		}
	}
	result.Dim = db.Plain
	switch {
	case x.Dim != db.Plain && x.Dim != nil:
		return operand{}, dimensionError(fmt.Errorf("%s takes a plain number, not %s", fn, db.Format(x.Dim)))
	case x.shape != constant:
		result.shape = curve
	case fn == expr.LogBase:
		result.Number, err = exact.Log(x.Number, args[1].Number)
	default:
		result.Number, err = exact.Apply(fn, x.Number)
	}
	if err != nil {
		return operand{}, fmt.Errorf("%s(%s): %w", fn, x.Number.Brief(), err)
	}
	if x.shape == constant {
		db.work += seriesWeight
	}
	if db.Radian != nil && expr.Asin <= fn && fn <= expr.Atan {
		return db.multiply(expr.Multiply, result, operand{Value: db.Radian.Value})
	}
	return result, nil
}
