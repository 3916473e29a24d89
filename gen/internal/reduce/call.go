package reduce

import (
	"fmt"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// run runs compiled steps. On an error it also returns the op at fault.
func (db *Database) run(steps []Step, args []operand, bounds *bounds) (operand, expr.Op, error) {
	var stack []operand
	for i := range steps {
		switch step := &steps[i]; step.Code {
		case expr.Name:
			stack = append(stack, operand{Value: step.Value})
		case expr.Param:
			stack = append(stack, args[step.Arg])
		default:
			first := len(stack) - step.Operands()
			result, err := db.operate(step, stack[first:], bounds)
			if err != nil {
				return operand{}, step.op, err
			}
			stack = append(stack[:first], result)
		}
	}
	return stack[0], expr.Op{}, nil
}

func (db *Database) call(fn *Function, args []operand, bounds *bounds) (operand, error) {
	for i, param := range fn.Params {
		if err := db.admit(&args[i], param, fn, "domain", bounds); err != nil {
			return operand{}, err
		}
	}
	if fn.Points == nil {
		result, _, err := db.run(fn.Forward, args, bounds)
		return result, err
	}
	result := operand{Value: Value{Dim: fn.Dim}, shape: curve}
	if args[0].shape == constant {
		y := db.interpolate(fn.Points, args[0].Number, func(p read.Point) (from, to exact.Number) { return p.X, p.Y })
		result.Number, result.shape = y.Mul(fn.Result.Unit.Number), constant
	}
	return result, nil
}

func (db *Database) callInverse(fn *Function, arg operand, bounds *bounds) (operand, error) {
	if err := db.admit(&arg, fn.Result, fn, "range", bounds); err != nil {
		return operand{}, err
	}
	if fn.Points == nil {
		result, _, err := db.run(fn.Inverse, []operand{arg}, bounds)
		return result, err
	}
	result := operand{Value: Value{Dim: db.Plain}, shape: curve}
	if arg.shape == constant {
		y := arg.Number.Quo(fn.Result.Unit.Number)
		result.Number, result.shape = db.interpolate(fn.Points, y, func(p read.Point) (from, to exact.Number) { return p.Y, p.X }), constant
	}
	return result, nil
}

func (db *Database) admit(arg *operand, param Param, fn *Function, set string, bounds *bounds) error {
	if arg.Dim == nil {
		arg.Dim = param.Unit.Dim
	}
	if param.Unit.Dim != nil && arg.Dim != param.Unit.Dim {
		return dimensionError(fmt.Errorf("%s needs %s, not %s", fn.Entry.Label(), db.describe(param.Unit.Dim), db.describe(arg.Dim)))
	}
	unit := db.UnitOf(param).Number
	if arg.shape == line && bounds != nil {
		bounds.narrow(*arg, unit, param.Bounds)
	}
	if x := arg.Number.Quo(unit); arg.shape == constant && (outside(x, param.Bounds.Min, -1) || outside(x, param.Bounds.Max, 1)) {
		return fmt.Errorf("%s is outside the %s of %s", x.Brief(), set, fn.Entry.Label())
	}
	return nil
}

// outside reports whether x is past a bound, on the side given by a sign.
func outside(x exact.Number, bound read.Bound, side int) bool {
	if !bound.Set {
		return false
	}
	sign := x.Sub(bound.Value).Sign()
	return sign == side || sign == 0 && bound.Open
}

// interpolate finds an admitted number on the first segment that has it.
func (db *Database) interpolate(points []read.Point, at exact.Number, columns func(read.Point) (from, to exact.Number)) exact.Number {
	from, to := columns(points[0])
	for _, point := range points[1:] {
		db.work++
		nextFrom, nextTo := columns(point)
		past := at.Sub(from)
		if past.Sign() == 0 {
			break
		}
		if past.Sign() == nextFrom.Sub(at).Sign() {
			return to.Add(past.Mul(nextTo.Sub(to)).Quo(nextFrom.Sub(from)))
		}
		from, to = nextFrom, nextTo
	}
	return to
}

// bounds is the interval of x within which a straight line is defined.
type bounds read.Interval

// narrow keeps the x for which the line y, counted in unit, is within allowed.
func (b *bounds) narrow(y operand, unit exact.Number, allowed read.Interval) {
	direction := y.slope.Sign() * unit.Sign()
	for i, bound := range [...]read.Bound{allowed.Min, allowed.Max} {
		if !bound.Set || direction == 0 {
			continue
		}
		bound.Value = bound.Value.Mul(unit).Sub(y.Number).Quo(y.slope)
		end, side := &b.Min, -1
		if (i == 0) != (direction > 0) {
			end, side = &b.Max, 1
		}
		if !outside(bound.Value, *end, side) {
			*end = bound
		}
	}
}
