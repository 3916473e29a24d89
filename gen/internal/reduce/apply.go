package reduce

import "github.com/unitgen/unitgen/gen/internal/exact"

// Apply returns a function of one argument at x, or false where it is not defined.
// Both numbers are in primitive units.
func (db *Database) Apply(fn *Function, x exact.Number) (exact.Number, bool) {
	param := fn.Params[0]
	unit := db.UnitOf(param)
	// Most of a count's values may be outside, and wording an error for each is slow.
	if n := x.Quo(unit.Number); outside(n, param.Bounds.Min, -1) || outside(n, param.Bounds.Max, 1) {
		return exact.Number{}, false
	}
	y, err := db.withOwnBudget().call(fn, []operand{{Value: Value{x, unit.Dim}}}, nil)
	return y.Number, err == nil
}

// Invert is [Database.Apply] for the inverse, which the function must have.
func (db *Database) Invert(fn *Function, y exact.Number) (exact.Number, bool) {
	dim := fn.Result.Unit.Dim
	if dim == nil {
		dim = fn.Dim
	}
	x, err := db.withOwnBudget().callInverse(fn, operand{Value: Value{y, dim}}, nil)
	return x.Number, err == nil
}

// withOwnBudget keeps the answer of one call from depending on how many came before it.
func (db *Database) withOwnBudget() *Database {
	fresh := *db
	fresh.work = 0
	return &fresh
}
