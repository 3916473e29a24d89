package check

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/measure"
)

// tolerance is far above the rounding of float64, so that processors agree on
// the verdict, and below any constant that was typed with too few digits.
const tolerance = 1e-9

// Inverses tries each function's inverse across its domain, in the runtime that
// will run it. rows are the functions' rows in table. It returns those that fail.
func Inverses(db *reduce.Database, table *measure.Table, rows map[*reduce.Function]int, diags *diag.List) []*reduce.Entry {
	var wrong []*reduce.Entry
	tainted := map[*reduce.Entry]bool{}
	for _, entry := range db.Ordered() {
		if len(wrong) > 0 && slices.ContainsFunc(entry.Uses, func(used *reduce.Entry) bool { return tainted[used] }) {
			tainted[entry] = true
			continue
		}
		fn := entry.Function
		if entry.Broken() || entry.Kind != read.Function || entry.Detail.NoError || !fn.Invertible() || fn.Dim == nil {
			continue
		}
		trial := trial{table, rows[fn], entry, db.UnitOf(fn.Params[0]).Number.Float64()}
		if message, isWrong := trial.run(); isWrong {
			wrong, tainted[entry] = append(wrong, entry), true
			diags.Error(entry.Detail.Inverse.Pos(), "inverse", message)
		} else if message != "" {
			diags.Warn(entry.Detail.Inverse.Pos(), "inverse", message)
		}
	}
	return wrong
}

type trial struct {
	table *measure.Table
	row   int
	entry *reduce.Entry
	unit  float64 // of the parameter
}

// run returns the worst finding, or "". It is an error if isWrong, and otherwise a warning.
func (t *trial) run() (message string, isWrong bool) {
	name, domain := t.entry.Label(), t.entry.Function.Params[0].Bounds
	isBounded := domain.Min.Set || domain.Max.Set
	tried, inverted := 0, 0
	for _, x := range samples(domain) {
		y := t.table.Apply(t.row, x*t.unit)
		if math.IsNaN(y) || y != 0 && math.Abs(y) < 1e-290 { // too few digits are left near underflow
			continue
		}
		tried++
		back := t.table.Invert(t.row, y) / t.unit
		if math.IsNaN(back) {
			// With no domain nobody has said that x works, and a range may have been rounded inwards.
			if limits := t.entry.Function.Result.Bounds; isBounded && !limits.Min.Set && !limits.Max.Set {
				message = cmp.Or(message, fmt.Sprintf("the inverse of %s fails for a part of its domain: ~%[1]s(%[1]s(%.6g)) has no value", name, x))
			}
			continue
		}
		inverted++
		miss := math.Abs(back - x)
		found := func() string { return fmt.Sprintf("~%s(%[1]s(%.6g)) is %.10g", name, x, back) }
		if miss <= tolerance*max(math.Abs(x), 1e-3) {
			// In a very narrow domain even that is far, but it may be only the rounding of a sum such as 1 + x.
			if domain.Min.Set && domain.Max.Set && miss > domain.Max.Value.Sub(domain.Min.Value).Float64()/100 {
				message = cmp.Or(message, fmt.Sprintf("the inverse of %s is far off for so narrow a domain: %s", name, found()))
			}
			continue
		}
		// Where the function is flat or takes a value twice, another argument is as right.
		if again := t.table.Apply(t.row, back*t.unit); !(math.Abs(again-y) <= 1e-12*math.Abs(y)) {
			return fmt.Sprintf("the inverse of %s does not invert it: %s", name, found()), true
		}
		// A nearby one is only where the function is flat, and no surprise.
		if isBounded && miss > math.Abs(x) {
			message = cmp.Or(message, fmt.Sprintf("%s has no unique inverse across its domain: %s", name, found()))
		}
	}
	if tried > 0 && inverted == 0 {
		return fmt.Sprintf("the inverse of %s does not invert it: it fails for every value tried; check it and range=", name), true
	}
	return message, false
}

// samples spreads arguments over an interval. They are not round numbers, at
// which a wrong formula is likeliest to be right by chance.
func samples(domain read.Interval) []float64 {
	low, high := domain.Min.Value.Float64(), domain.Max.Value.Float64()
	var xs []float64
	if domain.Min.Set && domain.Max.Set {
		between := func(part float64) float64 { return low*(1-part) + high*part } // high-low could overflow
		for i := range 24 {
			xs = append(xs, between((float64(i)+0.37)/24))
		}
		return append(xs, between(0.0013), between(1-0.0013))
	}
	for _, step := range [...]float64{1.3, 0.37, 0.023, 2.9, 7.1, 17.3, 43, 117, 310, 1130, 13700} {
		switch {
		case domain.Min.Set:
			xs = append(xs, low+step, low+step*max(math.Abs(low), 1)/1.7)
		case domain.Max.Set:
			xs = append(xs, high-step, high-step*max(math.Abs(high), 1)/1.7)
		default:
			xs = append(xs, step, -step)
		}
	}
	return xs
}
