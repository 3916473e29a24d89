package eval

import (
	"math"
	"strconv"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Apply returns the value of fn for arguments in primitive units, or NaN outside its domain.
func Apply(fn table.FunctionRef, args []float64) float64 {
	var buffer [stackDepth]Value
	stack := buffer[:0]
	for i, x := range args {
		stack = append(stack, Value{Number: exact2.Of(x), Dim: fn.Table.UnitAt(fn.Parameters()[i].Unit).Dimension()})
	}
	stack, err := call(stack, fn, false)
	if err != nil {
		return math.NaN()
	}
	return stack[0].Number.Float64()
}

// Invert returns the argument at which fn is y, both in primitive units, or NaN outside its range.
func Invert(fn table.FunctionRef, y float64) float64 {
	x, err := ToScale(fn, &Value{Number: exact2.Of(y), Dim: fn.Dimension()})
	if err != nil {
		return math.NaN()
	}
	return x.Mul(countedIn(fn, &fn.Parameters()[0])).Float64()
}

// countedIn returns the size of the unit that an argument is counted in.
func countedIn(fn table.FunctionRef, param *table.Param) exact2.Number {
	if param.Unit == 0 {
		return exact2.Of(1)
	}
	return fn.Table.UnitAt(param.Unit).Size()
}

// WrongArity is the error for a call with the wrong number of arguments.
func WrongArity(fn table.FunctionRef) *fault.Error {
	if n := len(fn.Parameters()); n > 1 {
		return fault.New(fault.Syntax, fn.String()+" takes "+strconv.Itoa(n)+" arguments, in parentheses")
	}
	return fault.New(fault.Syntax, fn.String()+" takes one argument")
}

// NoInverse is the error for a conversion to a function that has none.
func NoInverse(fn table.FunctionRef) *fault.Error {
	return fault.New(fault.Dimension, "nothing converts to "+fn.String()+", which is defined with no inverse")
}

// FromScale sets result to the quantity that the number x stands for on fn.
func FromScale(result *Value, fn table.FunctionRef, x exact2.Number) *fault.Error {
	var buffer [stackDepth]Value
	param := &fn.Parameters()[0]
	buffer[0] = Value{Number: x.Mul(countedIn(fn, param)), Dim: fn.Table.UnitAt(param.Unit).Dimension()}
	stack, err := call(buffer[:1], fn, false)
	if err == nil {
		*result = stack[0]
	}
	return err
}

// ToScale returns the number that stands for the quantity v on fn.
func ToScale(fn table.FunctionRef, v *Value) (exact2.Number, *fault.Error) {
	var buffer [stackDepth]Value
	buffer[0] = Value{Number: v.Number, Dim: v.Dim}
	if want := fn.Table.UnitAt(fn.Result.Unit).Dimension(); fn.Result.Unit != 0 && expr.Conforms(v.Dim.Terms(), want.Terms()) {
		buffer[0].Dim = want
	}
	stack, err := call(buffer[:1], fn, true)
	if err != nil {
		return exact2.Number{}, err
	}
	x := stack[0].Number.Div(countedIn(fn, &fn.Parameters()[0]))
	// Logarithms magnify rounding, and leave gauge 11 at 10.999999999999998. It is 11 if 11 leads back to v.
	const worthTrying = 1e-9
	if whole := exact2.Snap(x.Hi, 1, worthTrying); whole != x.Hi {
		var back Value
		if FromScale(&back, fn, exact2.Of(whole)) == nil && exact2.Near(back.Number.Hi, v.Number.Hi) {
			return exact2.Of(whole), nil
		}
	}
	return x, nil
}

// call replaces the arguments on top of the stack with the value of fn, or of its
// inverse. It recurs only to itself, which lets the stack stay off the heap.
func call(stack []Value, fn table.FunctionRef, inverse bool) ([]Value, *fault.Error) {
	t := fn.Table
	frame, steps, err := enter(stack, fn, inverse)
	for i := steps.Start; i < steps.End && err == nil; i++ {
		switch code, arg := expr.Code(t.Steps[i]), int(t.Steps[i]>>8); code {
		case expr.Name:
			stack = append(stack, Value{})
			stack[len(stack)-1].SetUnit(t.UnitAt(uint32(arg)))
		case expr.Param:
			stack = append(stack, stack[frame+arg])
		case expr.Call, expr.CallInverse:
			stack, err = call(stack, t.Function(arg), code == expr.CallInverse)
		default:
			stack, err = operate(t, stack, code, arg)
		}
	}
	if err != nil {
		return nil, err
	}
	result := &stack[len(stack)-1]
	if stack[frame] = (Value{Number: result.Number, Dim: result.Dim}); fn.Level != 0 && !inverse {
		stack[frame].Role, stack[frame].Scale = Level, fn
	}
	return stack[:frame+1], nil
}

// enter checks the arguments of a call, and returns where they start and the steps
// to run. A table has no steps: its argument is replaced with its value here.
func enter(stack []Value, fn table.FunctionRef, inverse bool) (frame int, steps table.Rows, err *fault.Error) {
	if inverse {
		frame = len(stack) - 1
		if !fn.HasInverse() {
			return 0, table.Rows{}, NoInverse(fn)
		}
		if err = admit(&stack[frame], &fn.Result, fn, "range"); err == nil && fn.IsTable() {
			stack[frame] = Value{Number: interpolate(fn, 1, stack[frame].Number.Div(countedIn(fn, &fn.Result)))}
		}
		return frame, fn.Inverse, err
	}
	params := fn.Parameters()
	frame = len(stack) - len(params)
	for i := 0; i < len(params) && err == nil; i++ {
		err = admit(&stack[frame+i], &params[i], fn, "domain")
	}
	if err == nil && fn.IsTable() {
		y := Value{Number: interpolate(fn, 0, stack[frame].Number)}
		stack[frame].SetUnit(fn.Table.UnitAt(fn.Result.Unit))
		err = stack[frame].Multiply(&y)
	}
	return frame, fn.Forward, err
}

// admit checks an argument. One that rounding has left just past a closed bound is moved onto it.
func admit(arg *Value, param *table.Param, fn table.FunctionRef, set string) *fault.Error {
	t := fn.Table
	if unit := t.UnitAt(param.Unit); param.Unit != 0 && !t.HasDimension(&arg.Dim, unit.Unit().Dim) {
		want := unit.Dimension()
		return fault.New(fault.Dimension, fn.String()+" needs "+t.Describe(&want)+", not "+t.Describe(&arg.Dim))
	}
	size, bounds := countedIn(fn, param), &param.Bounds
	x := arg.Number.Div(size).Hi
	if table.Contains(bounds, x) {
		return nil
	}
	for _, bound := range [...]float64{bounds.Min, bounds.Max} {
		if table.Contains(bounds, bound) && exact2.Near(x, bound) {
			arg.Number = size.Mul(exact2.Of(bound))
			return nil
		}
	}
	return outside(x, fn, set, bounds)
}

func outside(x float64, fn table.FunctionRef, set string, bounds *table.Interval) *fault.Error {
	return fault.New(fault.Range, numeral.String(x)+" is out of range: the "+set+" of "+fn.String()+" is "+formatInterval(bounds))
}

// interpolate looks an admitted number up in one column of fn's table, and
// returns the other column's value on the first segment that has it.
func interpolate(fn table.FunctionRef, column int, at exact2.Number) exact2.Number {
	points := fn.Table.Points[fn.Points.Start:fn.Points.End]
	other := 1 - column
	for ; len(points) >= 4; points = points[2:] {
		from, to := points[column], points[2+column]
		if exact2.Near(at.Hi, from) {
			break
		}
		if min(from, to) < at.Hi && at.Hi < max(from, to) && !exact2.Near(at.Hi, to) {
			part := at.Sub(exact2.Of(from)).Div(exact2.Sum(to, -from))
			return part.Mul(exact2.Sum(points[2+other], -points[other])).Add(exact2.Of(points[other]))
		}
	}
	return exact2.Of(points[other])
}

// formatInterval writes an interval as a units file does.
func formatInterval(i *table.Interval) string {
	low, high := "["+numeral.String(i.Min), numeral.String(i.Max)+"]"
	if i.Min == -math.MaxFloat64 {
		low = "("
	} else if i.OpenMin {
		low = "(" + low[1:]
	}
	if i.Max == math.MaxFloat64 {
		high = ")"
	} else if i.OpenMax {
		high = high[:len(high)-1] + ")"
	}
	return low + "," + high
}
