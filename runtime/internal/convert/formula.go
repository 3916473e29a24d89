package convert

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A formula is a conversion between linear or offset units: y = slope * (x - zero).
type formula struct {
	slope, zero exact2.Number
	factor      exact2.Factor // of slope

	// With an offset unit on either side, x is bounded.
	bounded    bool
	minX, maxX float64
	minY, maxY float64

	valid bool
}

func linearFormula(slope exact2.Number) formula {
	return formula{slope: slope, factor: slope.Factor(), valid: true}
}

// formula returns the route as a formula, if it is only a scale and an offset.
func (r *Route) formula() (formula, bool) {
	switch {
	case r.From.Role == eval.Point || r.From.Role == eval.Level && isLevel(r.To.Function):
		return formula{}, false
	case r.From.IsLinear() && r.To.IsLinear():
		slope := r.From.Number.Quotient(r.To.Number)
		return linearFormula(slope), exact2.IsOrdinary(slope.Hi) || r.From.Number.Hi == 0
	case isLevel(r.From.Function) && isLevel(r.To.Function):
		return linearFormula(levelRatio(r.From.Function, r.To.Function)), true
	}
	from, fromOK := r.From.Straight()
	to, toOK := r.To.Straight()
	if !fromOK || !toOK {
		return formula{}, false
	}
	var f formula
	ok := f.setBetween(&from, &to)
	return f, ok
}

// Between converts x between two scales as a [Route] does, or returns NaN.
func Between(from, to *table.Scale, x float64) float64 {
	var f formula
	if f.setBetween(from, to) {
		return f.at(x)
	}
	return math.NaN()
}

// setBetween makes f the conversion between two scales, and reports whether its terms are in range.
func (f *formula) setBetween(from, to *table.Scale) bool {
	f.slope = table.Slope(from).Div(table.Slope(to))
	f.factor, f.valid = f.slope.Factor(), true
	f.zero = table.Offset(to).Sub(table.Offset(from)).Div(table.Slope(from)).Trimmed()
	f.bound(&from.Domain, &to.Range)
	return exact2.IsOrdinary(f.slope.Hi) && f.zero.IsFinite()
}

// Straight returns u as a slope and an offset, if it is no more than those.
func (u *Unit) Straight() (table.Scale, bool) {
	switch {
	case u.IsLinear():
		return LinearScale(u.Number), true
	case u.Inverted || u.Function.Straight() == nil:
		return table.Scale{}, false
	}
	return *u.Function.Straight(), true
}

// LinearScale returns a linear unit as a scale with no offset and no bounds.
func LinearScale(size exact2.Number) table.Scale {
	everything := table.Interval{Min: -math.MaxFloat64, Max: math.MaxFloat64}
	return table.Scale{SlopeHi: size.Hi, SlopeLo: size.Lo, Domain: everything, Range: everything}
}

// bound limits x to the domain, and to where y is in the range.
func (f *formula) bound(domain, yRange *table.Interval) {
	f.bounded = true
	f.minX, f.maxX = closed(domain)
	f.minY, f.maxY = closed(yRange)
	for i, y := range [...]float64{f.minY, f.maxY} {
		if math.Abs(y) == math.MaxFloat64 {
			continue
		}
		x := exact2.Of(y).Div(f.slope).Add(f.zero).Hi
		if math.IsNaN(x) {
			continue
		}
		// The bound has been rounded twice, so x may be this far off.
		slack := float64(math.Abs(y/f.slope.Hi) * 0x1p-53)
		isLower, isOpen := (i == 0) == (f.slope.Hi > 0), [...]bool{yRange.OpenMin, yRange.OpenMax}[i]
		if isOpen {
			slack = -max(slack, math.Abs(x)*0x1p-52)
		}
		if isLower {
			f.minX = max(f.minX, x-slack)
		} else {
			f.maxX = min(f.maxX, x+slack)
		}
	}
}

// closed returns the least and the greatest float64 in the interval.
func closed(i *table.Interval) (least, greatest float64) {
	least, greatest = i.Min, i.Max
	if i.OpenMin {
		least = math.Nextafter(least, math.MaxFloat64)
	}
	if i.OpenMax {
		greatest = math.Nextafter(greatest, -math.MaxFloat64)
	}
	return least, greatest
}

// at converts x, or returns NaN if x is out of bounds.
func (f *formula) at(x float64) float64 {
	switch {
	case !f.valid:
		return math.NaN()
	case !f.bounded:
		return f.slope.Times(x)
	case !(f.minX <= x && x <= f.maxX):
		return math.NaN()
	}
	y := f.offsetAt(x)
	// A bound such as -459.67 is no float64, and its neighbour may convert to just past the end.
	if y < f.minY && f.minY != -math.MaxFloat64 {
		return f.minY
	}
	if y > f.maxY && f.maxY != math.MaxFloat64 {
		return f.maxY
	}
	return y
}

// isAnswer reports whether y, which at gave for x, is a result and not a failure.
func (f *formula) isAnswer(x, y float64) bool {
	return exact2.IsFinite(y) || !f.bounded && !exact2.IsFinite(x)
}

func (f *formula) offsetAt(x float64) float64 {
	if x == f.zero.Hi {
		return 0 // 273.15 K is 0 °C, although 273.15 is no float64
	}
	if f.zero.Hi == 0 {
		return f.slope.Times(x)
	}
	difference, slope := exact2.Sum(x, -f.zero.Hi), f.factor
	low := float64((difference.Lo - f.zero.Lo) * slope.Hi)
	return exact2.Even(
		math.FMA(difference.Hi, slope.Hi, math.FMA(difference.Hi, slope.LoLarger, low)),
		math.FMA(difference.Hi, slope.Hi, math.FMA(difference.Hi, slope.LoSmaller, low)))
}
