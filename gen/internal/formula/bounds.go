package formula

import (
	"math"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// admit writes the checks of an argument against its bounds, and returns it as it is after them.
func (w *writer) admit(arg value, param reduce.Param) value {
	unit := w.db.UnitOf(param).Number
	for i, bound := range [...]read.Bound{param.Bounds.Min, param.Bounds.Max} {
		if bound.Set {
			arg = w.check(arg, bound.Value.Mul(unit), (i == 0) == (unit.Sign() > 0), bound.Open)
		}
	}
	return arg
}

// check returns NaN from the function unless arg is on one side of a limit.
func (w *writer) check(arg value, limit exact.Number, isLeast, isOpen bool) value {
	switch rounded := limit.Float64(); {
	case math.IsInf(rounded, 0):
		// Every finite number is on one side of it.
		if isLeast == (rounded > 0) {
			w.refuseUnless("false")
		}
		return arg
	case rounded == 0 && limit.Sign() != 0:
		// No float64 lies between it and zero.
		limit, isOpen = exact.Int(0), isLeast == (limit.Sign() > 0)
	}
	// A multiple of a variable is checked by that variable, so that one check serves the functions that it is passed on to.
	coefficient, f, ok := arg.scaled()
	if !ok || coefficient.Sign() == 0 {
		coefficient, f = exact.Int(1), w.declare(w.code(arg), factor{})
	} else if !f.isVariable {
		f = w.declare(f.code, factor{isFinite: f.isFinite})
	}
	limit, isLeast = limit.Quo(coefficient), isLeast == (coefficient.Sign() > 0)
	operator, helper := " <", "unitgenAtMost("
	if isLeast {
		operator, helper = " >", "unitgenAtLeast("
	}
	if !isOpen {
		operator += "="
	}
	if !isOpen && limit.Sign() != 0 {
		// Rounding may leave an argument just past a closed end, and it is then moved onto it.
		f = w.declare(helper+f.code+", "+w.literal(limit)+")", f)
	}
	w.refuseUnless(f.code + operator + " " + w.literal(limit))
	f.power = 1
	return term{coefficient, []factor{f}}.value()
}

// refuseUnless returns NaN from the function unless a condition holds.
func (w *writer) refuseUnless(condition string) {
	if !w.checked[condition] {
		w.checked[condition] = true
		w.line("", "if !("+condition+") {\nreturn "+w.as(w.resultType, "unitgenNaN["+w.float+"]()")+"\n}")
	}
}
