package reader

import (
	"slices"

	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A pair is a reading of some text, and one of what it is to be converted to, that fit each other.
type pair struct {
	from, to int
	standing
}

func (p *pair) isRefused(from, to []reading) bool {
	return from[p.from].problem.exists() || to[p.to].problem.exists()
}

// mostTies is how many meanings an error names.
const mostTies = 8

// choose keeps the best pairs, each meaning once. Of those that tie, any that are out of range give way.
// If a range was given, they also give way to a pair that is in it with a prefix in its other case.
func choose(pairs []pair, from, to []reading, hasRange bool) []pair {
	least, leastInRange := ^rank(0), ^rank(0)
	for _, p := range pairs {
		least = min(least, p.rank)
	}
	isInRange := func(p pair) bool {
		return from[p.from].problem.kind != fault.Range && (p.rank == least || hasRange && p.isSwapped && p.rank < onlyAHint)
	}
	for _, p := range pairs {
		if isInRange(p) {
			leastInRange = min(leastInRange, p.rank)
		}
	}
	best := pairs[:0]
	for _, p := range pairs {
		if leastInRange == ^rank(0) && p.rank != least || leastInRange != ^rank(0) && (p.rank != leastInRange || !isInRange(p)) {
			continue
		}
		i := slices.IndexFunc(best, func(q pair) bool {
			a, b, c, d := &from[p.from], &to[p.to], &from[q.from], &to[q.to]
			return a.means(c) && b.means(d) || a.IsLinear() && b.IsLinear() && c.IsLinear() && d.IsLinear() && a.Dim == b.Dim && c.Dim == d.Dim &&
				exact2.Near(a.Number.Hi/b.Number.Hi, c.Number.Hi/d.Number.Hi)
		})
		if i < 0 {
			if best = append(best, p); len(best) == mostTies {
				break
			}
			continue
		}
		// Of two ways to one meaning, keep that which is not refused, and then that which people would write: mg/mL for Mg/ML.
		needsRange := best[i].needsRange || p.needsRange
		if !p.isRefused(from, to) && (best[i].isRefused(from, to) || p.isSwapped || from[best[i].from].word.Is(table.EntryAlias)) {
			best[i] = p
		}
		best[i].needsRange = needsRange
	}
	return best
}

// means reports whether x and other are one unit or quantity.
func (x *reading) means(other *reading) bool {
	if x == other {
		return true
	}
	a, aIsStraight := x.Straight()
	b, bIsStraight := other.Straight()
	if aIsStraight && bIsStraight {
		return x.Dim == other.Dim && exact2.Near(a.SlopeHi, b.SlopeHi) && a.OffsetHi == b.OffsetHi
	}
	return x.Function.String() == other.Function.String() && x.Inverted == other.Inverted && exact2.Near(x.Number.Hi, other.Number.Hi)
}

// isDecisive reports whether the best pairs are an answer or a refusal, and not just something to suggest.
func isDecisive(best []pair, hasRange bool) bool {
	return len(best) > 0 && best[0].rank < onlyAHint && (hasRange || len(best) > 1 || !best[0].needsRange)
}

// fitsType reports whether x is of the wanted type, whose stored unit is given. If a bridge leads there, x takes it.
func fitsType(x *reading, typ table.TypeRef, stored *convert.Unit) bool {
	if x.fits != ownDimension {
		return x.fits == anyDimension
	}
	if x.Dim != stored.Dim && x.Bridge(typ.Table, stored) {
		if x.otherKind = (table.TypeRef{}); x.Form.IsOtherKind(typ) {
			x.otherKind = x.Form
		}
	}
	return x.Dim == stored.Dim && !x.otherKind.Exists()
}

// standsAlone reports whether x holds with no type to settle it.
func (x *reading) standsAlone() bool {
	return x.fits != noDimension && !x.needsType && (!x.scope.Exists() || x.scope.Table.HasDimension(&x.Dim, x.scope.Dim))
}

// conforming appends the pairs of which one converts to the other.
func conforming(pairs []pair, t *table.Table, from, to []reading) []pair {
	for i := range from {
		for j := range to {
			if a, b := &from[i], &to[j]; (a.fits == anyDimension || b.fits == anyDimension || a.ConvertsTo(t, &b.Unit)) && a.standsAlone() && b.standsAlone() {
				p := pair{i, j, a.standing}
				p.add(b.standing)
				pairs = append(pairs, p)
			}
		}
	}
	return pairs
}

// likeliest returns the reading that is nearest to what was written, or nil.
func likeliest(readings []reading) (best *reading) {
	for i := range readings {
		if x := &readings[i]; x.rank < onlyAHint && !x.needsRange && (best == nil || x.rank < best.rank) {
			best = x
		}
	}
	return best
}
