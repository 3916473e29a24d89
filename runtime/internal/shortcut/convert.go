// Package shortcut answers the commonest text several times faster than package reader. It declines
// all else, and so never has to say what is wrong. Tests hold it to the reader's bits.
package shortcut

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/plural"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// notLinear are the flags of a name that is not simply a linear unit.
const notLinear = table.EntryFunction | table.EntryReading | table.EntryOmitted | table.EntryAmbiguous

// A General converts what the short cuts decline.
type General func(t *table.Table, x float64, from, to string) (float64, error)

// Convert converts x from one unit to another, by a short cut or else in the general way.
func Convert(t *table.Table, x float64, from, to string, general General) (float64, error) {
	var ratio exact2.Number
	have, want := t.FindOwn(from), t.FindOwn(to)
	if have == 0 || want == 0 {
		if table.AsksForTable(from) {
			return 0, t.Reply()
		}
		ratio = derivedRatio(t, from, to, have, want)
	} else if (have|want)&notLinear == 0 {
		if a, b := &t.Units[have&table.EntryRow], &t.Units[want&table.EntryRow]; a.Dim == b.Dim {
			ratio = table.SizeOf(a).Quotient(table.SizeOf(b))
		}
	} else if y := betweenScales(t, x, have, want); exact2.IsOrdinary(y) || y == 0 {
		return y, nil
	}
	switch y := ratio.Factor().TimesOrdinary(x); {
	case !exact2.IsOrdinary(ratio.Hi):
	case exact2.IsOrdinary(y):
		return y, nil
	case x == 0:
		return x * ratio.Hi, nil
	}
	return general(t, x, from, to)
}

// betweenScales converts between names of which one at least is a scale with an offset, or returns NaN.
func betweenScales(t *table.Table, x float64, have, want table.Entry) float64 {
	var linear table.Scale // only one of the two is linear
	from, fromDim := scaleOf(table.Ref{Table: t, Entry: have}, &linear)
	to, toDim := scaleOf(table.Ref{Table: t, Entry: want}, &linear)
	if from == nil || to == nil || fromDim != toDim || t.HasBase() {
		return math.NaN()
	}
	return convert.Between(from, to, x)
}

// scaleOf returns a name as a slope and an offset, which for a linear unit it puts in linear.
// It returns nil for a name that is more than those, or a step such as degC.
func scaleOf(name table.Ref, linear *table.Scale) (scale *table.Scale, dim uint16) {
	var fn table.FunctionRef
	switch {
	case name.Is(table.EntryOmitted | table.EntryAmbiguous):
	case name.Is(table.EntryFunction):
		fn = name.Function()
	case name.Is(table.EntryReading):
		fn = name.Scale()
	case name.Unit().Scale == 0:
		*linear = convert.LinearScale(name.Size())
		return linear, name.Unit().Dim
	}
	if !fn.Exists() || !fn.Fixed || !fn.HasInverse() || fn.Level != 0 {
		return nil, 0
	}
	return fn.Straight(), fn.Dim
}

// derivedRatio returns the size of from in units of to, or 0. One of them has no entry.
func derivedRatio(t *table.Table, from, to string, have, want table.Entry) exact2.Number {
	if t.HasBase() {
		return exact2.Number{}
	}
	if a, aDim, ok := prefixedSize(t, from, have); ok {
		if b, bDim, ok := prefixedSize(t, to, want); ok && aDim == bDim {
			return a.Quotient(b)
		}
	}
	return productRatio(t, from, to)
}

// prefixedSize reads a name that has the given entry, or else is a prefix on a unit, perhaps in the plural.
func prefixedSize(t *table.Table, name string, entry table.Entry) (size exact2.Number, dim uint16, ok bool) {
	if entry != 0 && entry&notLinear == 0 {
		return table.SizeOf(&t.Units[entry&table.EntryRow]), t.Units[entry&table.EntryRow].Dim, true
	}
	// A shorter name could be that of a built-in function, and most expressions show themselves at once.
	if entry != 0 || len(name) <= len("floor") || !chars.IsLetter(name[1]) || !chars.IsLetter(name[2]) {
		return size, 0, false
	}
	// The rule reads the singular first. If that is a name, or could be a plural itself, it has more to try.
	stem, isPlural := plural.Stem(name, plural.Endings[0].Plural)
	if isPlural {
		if _, again := plural.Stem(stem, plural.Endings[0].Plural); again || !isWord(name) || t.FindOwn(stem) != 0 {
			return size, 0, false
		}
		name = stem
	}
	word := table.Word{Prefix: t.PrefixOf(name), Unit: table.Ref{Table: t}}
	if word.Prefix.Entry == 0 {
		return size, 0, false
	}
	word.Unit.Entry = t.FindOwn(name[len(word.Prefix.Name()):])
	if word.Unit.Entry == 0 || word.Is(notLinear|table.EntryDerived|table.EntryDivides) || word.Prefix.Unit().Dim != 0 || !word.TakesPrefix() {
		return size, 0, false
	}
	size = word.Prefix.Size().Mul(word.Unit.Size())
	return size, word.Unit.Unit().Dim, exact2.IsOrdinary(size.Hi)
}
