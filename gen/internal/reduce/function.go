package reduce

import (
	"errors"
	"fmt"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// maxSteps bounds the operations of one call, those of the functions it calls
// included, so that no expression takes long at run time.
const maxSteps = 2000

// A Function is a compiled nonlinear unit.
type Function struct {
	Entry            *Entry
	Params           []Param
	Result           Param
	Forward, Inverse []Step
	Points           []read.Point // in place of steps
	// Dim is the dimension of the result for arguments in the parameters' units,
	// or plain numbers where there are none. It is nil if that does not decide it.
	Dim   *expr.Dimension
	Scale *Scale // if the function is only a scale and an offset

	forwardCost, inverseCost int
}

// A Param is what a function requires of an argument.
type Param struct {
	Name   string
	Unit   Value // its Dim is nil if the argument may be anything
	Bounds read.Interval
}

// A Scale is a function that comes to Slope*x + Offset, x being counted in the
// parameter's unit.
type Scale struct {
	Slope, Offset exact.Number
	Domain, Range read.Interval // of x going in, and of x coming out of the inverse
}

// Invertible reports whether quantities convert to the function's scale.
func (f *Function) Invertible() bool { return f.Inverse != nil || f.Points != nil }

// UnitOf returns the parameter's unit, or 1 if it has none.
func (db *Database) UnitOf(p Param) Value {
	if p.Unit.Dim == nil {
		return Value{exact.Int(1), db.Plain}
	}
	return p.Unit
}

func (db *Database) reduceTable(entry *Entry, unit *parsed) *Fault {
	points := entry.Detail.Points
	closed := func(n exact.Number) read.Bound { return read.Bound{Set: true, Value: n} }
	x := Param{"x", Value{exact.Int(1), db.Plain}, read.Interval{Min: closed(points[0].X), Max: closed(points[len(points)-1].X)}}
	y := Param{Bounds: read.Interval{Min: closed(points[0].Y), Max: closed(points[0].Y)}}
	for _, point := range points {
		if point.Y.Cmp(y.Bounds.Min.Value) < 0 {
			y.Bounds.Min.Value = point.Y
		} else if point.Y.Cmp(y.Bounds.Max.Value) > 0 {
			y.Bounds.Max.Value = point.Y
		}
	}
	var fault *Fault
	y.Unit, fault = db.declaredUnit(unit)
	cost := 1 + min(len(points)/64, maxSteps/4)
	entry.Function = &Function{Entry: entry, Params: []Param{x}, Result: y, Points: points, Dim: y.Unit.Dim, forwardCost: cost, inverseCost: cost}
	return fault
}

func (db *Database) declaredUnit(p *parsed) (Value, *Fault) {
	unit, fault := db.constant(p)
	if fault == nil && unit.Number.Sign() == 0 {
		fault = &Fault{p.text, "division-by-zero", errors.New("the unit of a nonlinear unit cannot be zero")}
	}
	return unit, fault
}

// reduceFunction takes the declared units in order, and then the body.
func (db *Database) reduceFunction(entry *Entry, parts []*parsed) (fault *Fault) {
	fn := &Function{Entry: entry}
	entry.Function = fn
	for _, declared := range append(append([]read.Param{}, entry.Detail.Params...), entry.Detail.Result) {
		param := Param{Name: declared.Name, Bounds: declared.Bounds}
		if !declared.Unit.Empty() {
			if param.Unit, fault = db.declaredUnit(parts[0]); fault != nil {
				return fault
			}
			parts = parts[1:]
		}
		fn.Params = append(fn.Params, param)
	}
	fn.Params, fn.Result = fn.Params[:len(fn.Params)-1], fn.Params[len(fn.Params)-1]
	body := parts[0]
	if fn.Forward, fn.forwardCost, fault = db.compileBody(body); fault != nil {
		return fault
	}
	return db.probeForward(fn, body)
}

func (db *Database) compileBody(p *parsed) (steps []Step, cost int, fault *Fault) {
	steps, fault = db.compile(nil, p)
	for _, step := range steps {
		switch cost++; step.Code {
		case expr.Call:
			cost += step.Callee.forwardCost
		case expr.CallInverse:
			cost += step.Callee.inverseCost
		}
	}
	if cost > maxSteps {
		fault = &Fault{p.text, "limit", fmt.Errorf("a function is limited to %d operations, with those of the functions it calls", maxSteps)}
	}
	return steps, cost, fault
}

// probeForward runs a function on an unknown argument.
func (db *Database) probeForward(fn *Function, body *parsed) *Fault {
	args, anything := make([]operand, len(fn.Params)), make([]operand, len(fn.Params))
	for i, param := range fn.Params {
		unit := db.UnitOf(param)
		args[i] = operand{Value: Value{Dim: unit.Dim}, shape: line, slope: unit.Number}
		if len(args) > 1 {
			args[i].shape = curve
		}
		anything[i] = operand{Value: Value{Dim: param.Unit.Dim}, shape: curve}
	}
	domain := bounds(fn.Params[0].Bounds)
	result, _, err := db.run(fn.Forward, args, &domain)
	if err != nil {
		// With no units=, it is enough that the body could work for some unit.
		if _, at, err := db.run(fn.Forward, anything, nil); err != nil {
			return faultAt(body.at(at), err)
		}
		return nil
	}
	if want := fn.Result.Unit.Dim; want != nil && result.Dim != nil && !expr.Conforms(want.Terms(), result.Dim.Terms()) {
		return &Fault{body.text, "dimension", fmt.Errorf("%s gives %s, but its units= declares %s", fn.Entry.Label(), db.describe(result.Dim), db.describe(want))}
	}
	fn.Dim = result.Dim
	if result.shape == line && result.slope.Sign() != 0 && result.slope.Fits() && result.Number.Fits() {
		fn.Scale = &Scale{Slope: result.slope, Offset: result.Number, Domain: read.Interval(domain)}
	}
	return nil
}

func (db *Database) reduceInverse(entry *Entry, body *parsed) (fault *Fault) {
	fn := entry.Function
	if fn.Inverse, fn.inverseCost, fault = db.compileBody(body); fault != nil {
		return fault
	}
	y := operand{Value: Value{Dim: fn.Dim}, shape: curve}
	if fn.Result.Unit.Dim != nil {
		y.Dim = fn.Result.Unit.Dim
	}
	var xRange bounds
	if fn.Scale != nil {
		y.shape, y.slope, y.Number = line, fn.Scale.Slope, fn.Scale.Offset
		xRange.narrow(y, db.UnitOf(fn.Result).Number, fn.Result.Bounds)
	}
	x, at, err := db.run(fn.Inverse, []operand{y}, &xRange)
	if err != nil {
		return faultAt(body.at(at), err)
	}
	want := db.UnitOf(fn.Params[0])
	if fn.Dim != nil && x.Dim != nil && !expr.Conforms(want.Dim.Terms(), x.Dim.Terms()) {
		return &Fault{body.text, "inverse", fmt.Errorf("the inverse of %s gives %s, but %[1]s takes %[3]s", entry.Label(), db.describe(x.Dim), db.describe(want.Dim))}
	}
	// The runtime inverts a scale by itself, which must be what the file says.
	if fn.Scale != nil && x.shape == line && x.slope.Sub(want.Number).Sign() == 0 && x.Number.Sign() == 0 {
		fn.Scale.Range = read.Interval(xRange)
	} else {
		fn.Scale = nil
	}
	return nil
}
