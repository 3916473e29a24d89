package reader

import (
	"slices"

	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// quantities appends the readings of a quantity, for each way to parse it. If there are none, it says why.
func (r *reader) quantities(dst []reading, tokens []token) (_ []reading, trouble problem) {
	if isPeriod(tokens) && r.secondUnit().Entry != 0 {
		seconds, trouble := parsePeriod(tokens)
		if !trouble.exists() {
			dst = append(dst, unitOfSize(r.secondUnit(), 1))
			r.measure(&dst[len(dst)-1], seconds)
		}
		return dst, trouble
	}
	var partBuffer [4]part
	var tokenBuffer [4]token
	if r.Type.Exists() && r.Type.Marked {
		tokens = expandMarking(tokenBuffer[:0], tokens)
	}
	for taken, met := fork(0), fork(0); taken <= met; taken++ {
		if taken&^met != 0 {
			continue
		}
		f, why := parse(partBuffer[:0], tokens, taken)
		if met |= f.met; !why.exists() {
			dst, why = r.sum(dst, &f)
		}
		trouble.setIfNone(why)
	}
	return dst, trouble
}

// sum appends the readings of a form.
func (r *reader) sum(dst []reading, f *form) ([]reading, problem) {
	first := len(dst)
	if f.hemisphere != 0 && !r.couldBeBearing(f) {
		return dst, problem{}
	}
	dst, trouble := r.firstPart(dst, f)
	for i := 1; i < len(f.parts) && len(dst) > first; i++ {
		dst, trouble = r.addPart(dst, first, f, i)
	}
	if !f.per.isEmpty() && len(dst) > first {
		dst, trouble = r.divide(dst, first, f)
	}
	for i := first; i < len(dst); i++ {
		x := &dst[i]
		// Of 5%-8% two parts are likelier than an exponent, and of 95° N a latitude than a name.
		if x.forks = f.taken; f.taken&(digitsStartPart|isBearing) == 0 {
			x.rank += perFork
		}
		for _, p := range f.parts {
			if number := &f.tokens[p.number.start]; number.couldGroup {
				x.doubtfulNumber = number.text
			}
		}
		if f.isRange {
			x.problem = aRange()
		}
		if f.hemisphere != 0 {
			r.orient(x, f)
		}
		if r.keepsEdits {
			x.edits = append(slices.Clip(x.edits), r.numberEdits(f)...)
		}
	}
	return dst, trouble
}

func aRange() problem { return syntax("it is a range, and not one value") }

func (r *reader) secondUnit() table.Ref { return r.Table.UnitAt(r.Table.Conventions.Second) }

func unitOfSize(unit table.Ref, count float64) (x reading) {
	x.SetUnit(unit)
	x.Number = x.Number.Mul(exact2.Of(count))
	return x
}

func (f *form) placeOf(i int) place {
	follows := func(i int) bool { return 0 < i && i < len(f.parts) && f.parts[i].joint != plusSign }
	return place{inSum: follows(i) || follows(i+1), isLater: i > 0, hasPer: !f.per.isEmpty()}
}

// firstPart appends the readings of the first part of a form.
func (r *reader) firstPart(dst []reading, f *form) (_ []reading, trouble problem) {
	first, p := len(dst), &f.parts[0]
	switch {
	case !p.unit.isEmpty():
		dst, trouble = r.units(dst, f.in(p.unit), f.placeOf(0))
	case f.hemisphere != 0:
		dst = append(dst, unitOfSize(r.compass(), 1))
	case p.colons > 0 && r.secondUnit().Entry == 0:
		return dst, syntax("malformed number")
	case p.colons == 1 && (!f.per.isEmpty() || f.taken&clockMinutes != 0):
		dst = append(dst, unitOfSize(r.secondUnit(), minute))
	case p.colons > 0:
		dst = append(dst, unitOfSize(r.secondUnit(), hour))
	default:
		dst, trouble = r.bareNumber(dst, p)
	}
	for i := first; i < len(dst); i++ {
		x := &dst[i]
		r.checkPart(x, f, p)
		// In an expression, a scale that has a name such as °F is a function, and takes parentheses.
		if fn := x.Function; !r.Type.Exists() && x.word.Is(table.EntryFunction) && fn.Exists() && fn.Table.Type(int(fn.Type)).IsPoint() {
			x.refuse(syntax("a nonlinear unit takes its number in parentheses, as in " + fn.String() + "(1)"))
		}
		if x.lastSize = x.Number; !x.IsLinear() || r.Type.IsPoint() {
			x.lastSize = exact2.Number{}
		}
		r.measure(x, p.signed())
	}
	return dst, trouble
}

// bareNumber appends the readings of the unit of a number that has none.
func (r *reader) bareNumber(dst []reading, p *part) ([]reading, problem) {
	var x reading
	switch x.Number = exact2.Of(1); {
	case r.HasDefault:
		x.Unit = r.Default
	case !r.Type.Exists():
	case r.Type.Dim == 0, p.count.Hi == 0 && !r.Type.Point: // on scales, even zero depends on the unit
		x.Dim = r.Type.Dimension()
	default:
		return dst, syntax("no unit; " + r.Type.String() + " needs one, such as " + r.Type.Coherent().Name())
	}
	return append(dst, x), problem{}
}

func (p *part) signed() exact2.Number {
	if p.negative {
		return p.count.Neg()
	}
	return p.count
}

// checkPart refuses a number that does not go with its unit, of which x is a reading.
func (r *reader) checkPart(x *reading, f *form, p *part) {
	number := f.in(p.number)
	switch {
	case p.unit.isEmpty() && (!r.HasDefault || !r.Type.Exists() || p.colons > 0):
	case p.isFraction && !IsFraction(number[0].value.Hi, number[2].value.Hi, IsDecimal(r.Table, x.piece, x.Number, &x.Dim)):
		x.problem.setIfNone(syntax("it is two values with a slash between them, and no fraction in use").at(r.textOf(number)))
	case p.colons > 0:
		seconds := x.Number.Div(r.secondUnit().Size()).Hi
		if !r.Table.IsTime(&x.Dim) || seconds != hour && (seconds != minute || p.colons > 1) {
			x.problem.setIfNone(syntax("malformed number; a colon follows hours or minutes").at(r.textOf(number)))
		}
	}
}

// measure turns the unit x into count of it.
func (r *reader) measure(x *reading, count exact2.Number) {
	var err *fault.Error
	switch {
	case x.fits != ownDimension || x.problem.isAmbiguous:
	case x.IsLinear() && (x.Number.IsOne() || count.Hi == 0):
		err = x.SetNumber(count.AsWritten(), true) // a zero keeps its sign
	case r.Type.Exists() && r.Type.Absolute && x.IsBelowZero(count.Hi):
		x.problem.setIfNone(outOfRange(convert.BelowZero))
	default:
		var v eval.Value
		if err = x.Measure(&v, count); err == nil && x.IsLinear() && v.Number.Hi == 0 {
			err = fault.OutOfRange()
		}
		if x.Function.Exists() && v.Role != eval.Level {
			v.Role = eval.Point
		}
		if err == nil {
			x.Value = v
		}
	}
	x.fail(err)
	x.Function, x.Inverted = table.FunctionRef{}, false
}

// addPart adds part i of a form to each reading from first on. Those that it cannot go on are dropped.
func (r *reader) addPart(dst []reading, first int, f *form, i int) (_ []reading, trouble problem) {
	var buffer [10]reading
	p, units, end := &f.parts[i], buffer[:0], len(dst)
	if !p.unit.isEmpty() {
		if units, trouble = r.units(units, f.in(p.unit), f.placeOf(i)); len(units) == 0 {
			return dst[:first], trouble
		}
	}
	for j := first; j < end && len(dst)-end <= mostReadings; j++ {
		if p.unit.isEmpty() {
			units = r.impliedUnit(units[:0], &dst[j], f, i)
		}
		// A part is read in the light of those before it: the best meaning that is of their kind.
		least := onlyAHint
		for k := range units {
			least = min(least, rankAfter(&dst[j], &units[k]))
		}
		for k := range units {
			if least < onlyAHint && rankAfter(&dst[j], &units[k]) == least {
				if dst = append(dst, dst[j]); !r.add(&dst[len(dst)-1], &units[k], f, i) {
					dst = dst[:len(dst)-1]
				}
			}
		}
	}
	switch {
	case len(dst)-end > mostReadings:
		return dst[:first], tooManyReadings()
	case p.unit.isEmpty():
		trouble = syntax("no unit").at(r.textOf(f.in(p.number)))
	case p.joint == spacedHyphen:
		trouble = syntax("not part of a unit").at("-")
	default:
		trouble = misfit("the parts of a sum are of different kinds").at(r.textOf(f.in(p.unit)))
	}
	return append(dst[:first], dst[end:]...), trouble
}

// rankAfter returns the rank of a unit as that of a further part of x.
func rankAfter(x, unit *reading) rank {
	const mostSkipped = 1e5
	switch {
	case unit.fits == noDimension && !unit.Function.Exists(), x.Dim != unit.Dim && x.fits != anyDimension && unit.fits != anyDimension:
		return onlyAHint
	case unit.scope.Exists() && !unit.problem.isAmbiguous && x.lastSize.Hi > mostSkipped*unit.Number.Hi:
		return unit.rank + 2*lastResort // the m of 1y6m is hardly minutes
	}
	return unit.rank
}

// impliedUnit appends the unit of a later part that has none written, if there is one.
func (r *reader) impliedUnit(dst []reading, x *reading, f *form, i int) []reading {
	p, before := &f.parts[i], &f.parts[i-1]
	unit := reading{Unit: convert.Unit{Value: eval.Value{Dim: x.Dim}}}
	_, exponentSize := exponent(f.tokens[before.unit.end:], !before.unit.isEmpty() && !f.tokens[before.unit.end-1].endsInMark() && !f.tokens[before.unit.end].spaced)
	switch {
	case p.colons == 2 && r.Table.IsTime(&x.Dim):
		return append(dst, unitOfSize(r.secondUnit(), hour))
	case f.hemisphere != 0:
		unit.Number = x.lastSize.Div(exact2.Of(60))
	case p.joint == plusSign || p.joint == spacedHyphen || p.colons > 0:
		return dst
	case exponentSize > 0 && (p.joint != touches || !r.Type.Exists() || !f.per.isEmpty() || f.tokens[before.unit.start].spaced):
		return dst // 6ft2 is a height where a length is wanted, but 6 ft2 is an area
	default:
		unit.Number = r.Table.UnitAfter(x.lastSize, &x.Dim)
	}
	if unit.Number.Hi == 0 || before.count != before.count.Round() {
		unit.problem = syntax("no unit").at(r.textOf(f.in(p.number)))
	} else if p.count.Mul(unit.Number).Sub(x.lastSize).Hi >= 0 {
		unit.problem = outOfRange("out of range: a part with no unit must be less than one of the unit before").at(r.textOf(f.in(p.number)))
	}
	return append(dst, unit)
}

// add adds part i of a form, in a reading of its unit, to x. It reports false if the text is no sum of that kind.
func (r *reader) add(x, unit *reading, f *form, i int) bool {
	p := &f.parts[i]
	total, previous := x.Number.Abs().Hi, x.lastSize.Abs().Hi
	amount, size := p.count.Mul(unit.Number).Abs().Hi, unit.Number.Abs().Hi
	isTime := r.Table.IsTime(&x.Dim)
	isScale := unit.Function.Exists() || previous == 0 && (p.joint != plusSign || !x.NamesScale && !r.Type.IsPoint())
	switch {
	case isScale && !r.Type.Exists(), p.joint == spacedHyphen && (!x.scope.Exists() || !f.tokens[f.parts[i-1].unit.end-1].endsInMark()):
		return false // as an expression, 90° - 30' is a difference
	case unit.problem.exists() || x.problem.exists():
		x.problem.setIfNone(unit.problem)
	case isScale:
		x.problem = syntax("a reading on a scale cannot be added to another").at(unit.piece)
	case p.joint == plusSign:
	case p.joint == touches && isTime && (size < previous || size <= hour*r.secondUnit().Size().Hi): // as Go writes durations, in any order
	case p.joint == dash && f.hemisphere == 0, p.joint >= hyphen && (isTime || amount >= previous || !isCustomary(previous/size)):
		x.problem = aRange()
	case size >= previous:
		x.problem = syntax("the units of a sum go from larger to smaller, or have + between them").at(unit.piece)
	case f.hemisphere != 0 && amount >= previous:
		x.problem = outOfRange("out of range: minutes and seconds are under 60").at(r.textOf(f.in(p.number)))
	case IsRepeat(total, previous, amount, size, isTime):
		x.problem = syntax("it gives one quantity twice; for a sum, put + between the parts")
	case p.negative && p.colons > 0:
		x.problem = ambiguous("the sign could be for the days alone, or for all of it")
	}
	r.checkPart(unit, f, p)
	x.fail(x.SetNumber(x.Number.Add(p.signed().Mul(unit.Number)), true))
	x.merge(unit)
	if previous != 0 {
		x.lastSize = unit.Number
	}
	// One part that is beyond doubt settles the others.
	x.needsType = x.needsType && (unit.needsType || p.unit.isEmpty())
	x.HasStep = x.HasStep || unit.HasStep && x.Role != eval.Point
	return true
}

// merge adds to x the rank of a further unit in its text, and what stands against that.
func (x *reading) merge(unit *reading) {
	x.add(unit.standing)
	x.problem.setIfNone(unit.problem)
	x.word, x.edits = table.Word{}, append(slices.Clip(x.edits), unit.edits...)
	if unit.rank >= recasedPrefix {
		x.piece = unit.piece
	}
	if unit.otherKind.Exists() {
		x.otherKind = unit.otherKind
	}
	if unit.fits == anyDimension {
		x.fits = anyDimension
	}
}

// divide multiplies each reading from first on by each reading of the form's denominator.
func (r *reader) divide(dst []reading, first int, f *form) ([]reading, problem) {
	var buffer [4]reading
	end, p := len(dst), &f.parts[0]
	units, trouble := r.units(buffer[:0], f.in(f.per), place{hasPer: true})
	if (end-first)*len(units) > mostReadings {
		return dst[:first], tooManyReadings()
	}
	for j := first; j < end; j++ {
		for k := range units {
			x, unit := dst[j], &units[k]
			x.merge(unit)
			x.fail(x.Multiply(&unit.Value))
			x.fits, x.needsType = max(x.fits, unit.fits), x.needsType || unit.needsType
			x.Form, x.Role, x.NamesScale = table.TypeRef{}, eval.Amount, false
			if x.NoteForm(r.Table, &dst[j].Dim); dst[j].Role == eval.Point || dst[j].Role == eval.Level {
				x.refuse(misfit(eval.ReadingMultiplied))
			} else if p.unit.isEmpty() && p.colons == 1 && !x.Form.Exists() {
				x.problem.setIfNone(ambiguousClock()) // only a pace is known to be in minutes and seconds
			}
			dst = append(dst, x)
		}
	}
	return append(dst[:first], dst[end:]...), trouble
}

func ambiguousClock() problem {
	return ambiguous("with no unit it could be hours and minutes, or minutes and seconds")
}
