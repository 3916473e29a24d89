package convert

import (
	"math"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Route is a conversion whose two units have been read.
type Route struct {
	Table    *table.Table
	From, To Unit
}

// Conforms reports whether the dimensions allow the conversion.
func (r *Route) Conforms() bool { return r.From.conformsTo(&r.To) }

func (u *Unit) conformsTo(other *Unit) bool {
	// A function that declares no units decides for itself what it takes.
	from, to := u.Function, other.Function
	return from.Exists() && !from.Fixed || to.Exists() && to.Result.Unit == 0 && to.Straight() == nil ||
		expr.Conforms(u.Dim.Terms(), other.Dim.Terms())
}

// Mismatch is the error for a route that does not conform.
func (r *Route) Mismatch(from, to string) *fault.Error {
	t, have, want := r.Table, r.From.Dim, r.To.Dim
	return fault.Later(fault.Dimension, func() string {
		return "cannot convert " + fault.Quote(from) + ", " + t.Describe(&have) + ", to " + fault.Quote(to) + ", " + t.Describe(&want)
	})
}

// Check says why the conversion is impossible, whatever the number. from and to are the units' texts.
func (r *Route) Check(from, to string) *fault.Error {
	switch {
	case !r.Conforms():
		return r.Mismatch(from, to)
	case r.From.IsReading() && r.To.HasStep:
		return readingOrStep(from, to)
	case r.To.IsReading() && r.From.HasStep:
		return readingOrStep(to, from)
	case r.To.Role == eval.Point:
		return eval.ErrMultiplied().In(to)
	case r.To.Function.Exists() && !r.To.Function.HasInverse():
		return eval.NoInverse(r.To.Function)
	case !r.To.Function.Exists() && r.To.Number.Hi == 0:
		return fault.DivisionByZero().In(to)
	}
	return nil
}

func readingOrStep(reading, step string) *fault.Error {
	return fault.New(fault.Dimension, fault.Quote(reading)+" is a reading on a scale, but "+fault.Quote(step)+
		" is a difference; use readings on both sides, or differences on both")
}

// Convert converts x, and says why if it cannot.
func (r *Route) Convert(x float64) (float64, *fault.Error) {
	formula, ok := r.formula()
	if !ok {
		return r.evaluate(x)
	}
	y := formula.at(x)
	if formula.isAnswer(x, y) {
		return y, nil
	}
	// The evaluator finds out which bound was passed.
	if _, err := r.evaluate(x); err != nil && formula.bounded {
		return 0, err
	}
	return 0, fault.New(fault.Range, numeral.String(x)+" is out of range for this conversion")
}

// evaluate converts x by way of the quantity that it stands for.
func (r *Route) evaluate(x float64) (float64, *fault.Error) {
	var v eval.Value
	if err := r.From.Measure(&v, exact2.Of(x)); err != nil {
		return 0, err
	}
	if fn := r.From.Function; fn.Exists() && !fn.Fixed {
		found := Route{Table: r.Table, From: Unit{Value: v}, To: r.To}
		if err := found.Check(fn.String(), r.Table.FormatDimension(&r.To.Dim)); err != nil {
			return 0, err
		}
	}
	y, err := r.To.Count(&v)
	return y.Float64(), err
}

// A Converter is a route that is ready for many numbers. The zero value gives NaN.
type Converter struct {
	formula formula
	route   *Route // nil if the formula is the whole conversion
}

// Converter returns a converter that gives the same bits as [Route.Convert].
func (r *Route) Converter() (Converter, *fault.Error) {
	if formula, ok := r.formula(); ok {
		return Converter{formula: formula}, nil
	}
	if r.From.Role == eval.Point {
		return Converter{}, eval.ErrMultiplied()
	}
	// Only a trial shows whether functions that declare no units fit together.
	if _, err := r.evaluate(1); err != nil && err.Kind == fault.Dimension {
		return Converter{}, err
	}
	kept := *r
	return Converter{route: &kept}, nil
}

// Convert converts x, or returns NaN.
func (c *Converter) Convert(x float64) float64 {
	if c.route == nil {
		return c.formula.at(x)
	}
	y, err := c.route.evaluate(x)
	if err != nil {
		return math.NaN()
	}
	return y
}
