package reader

import "github.com/unitgen/unitgen/runtime/internal/table"

// A rank says how far a reading is from what was written. Those of its words add up, and the least wins.
type rank uint32

const (
	nudge     rank = 1 // settles what would otherwise tie
	perFactor rank = 4 // so that words that spell a name are that name, before they are a product
	perFork   rank = 1 << 6

	secondMeaning rank = 1 << 9  // m as a time
	recasedPrefix rank = 1 << 15 // KB for kB
	reworded      rank = 1 << 15 // with synonyms, in another order, or with symbols run together
	recased       rank = 1 << 16
	lastResort    rank = 1 << 23 // a refusal that any other reading of a part overrides
	onlyAHint     rank = 1 << 25 // it is never taken, and only suggested
)

// A standing is a rank, and what else counts against a reading.
type standing struct {
	rank       rank
	needsRange bool // it can make another reading ambiguous, but is itself taken only if a range picks it
	isSwapped  bool // a prefix is in its other case
}

func (s *standing) add(other standing) {
	s.rank = min(s.rank+other.rank, 2*onlyAHint)
	s.needsRange, s.isSwapped = s.needsRange || other.needsRange, s.isSwapped || other.isSwapped
}

// applies reports whether a meaning could count where a search is.
func (r *reader) applies(s *search, m *table.Meaning) bool {
	switch m.Use {
	case table.Anywhere:
		return true
	case table.Shown:
		return s.prefix.Entry == 0 && (s.isAlone || s.startsUpper)
	case table.AsSynonym:
		return false
	}
	// A meaning that does not count here still shows that the writer of uM minds the case.
	isPlaced := s.isAlone != (m.Use == table.Within) || s.prefix.Entry != 0
	return isPlaced && (!r.Type.Exists() || !m.Type.Exists() || m.Type.Type == r.Type.Type)
}

// grade makes e a meaning that a search has found, with its rank. It reports whether the meaning counts here at all.
func (r *reader) grade(e *edge, s *search, m *table.Meaning, like likeness) bool {
	e.word = table.Word{Prefix: s.prefix, Unit: m.Ref}
	isName, hasPrefix, isRecased := m.Use == table.Anywhere, s.prefix.Entry != 0, like.is(otherCase) || s.prefixRecased
	if !m.Is(notLinear) && m.Scale().Exists() {
		// In "deg C" the degree is spelled out, which makes it a reading although degC is not.
		if like.is(extraSeparator) || m.Type.IsPoint() {
			e.word.Unit.Entry |= table.EntryReading
		}
		if s.count > 1 && !s.isReordered && !s.isApart {
			s.endOfDegree = max(s.endOfDegree, e.to)
		}
	}
	switch {
	case hasPrefix && !r.takesPrefix(s, m, isRecased),
		s.plurals > 0 && (!isName || m.Is(table.EntryFunction) || s.count == 1 && r.sMeansSeconds(m.Ref)),
		isName && !isRecased && s.asWritten.Found(): // it has its edge
		return false
	case m.Use == table.Shown && isRecased:
		// Of the symbols of one letter, capitals stand only for those in everyday use: S for s, but not C for c.
		if len(m.Name()) > 1 {
			return false
		}
		e.word.Unit = r.Table.Find(m.Name())
		if !e.word.IsUnit() || !s.asWritten.Found() {
			return false
		}
	case !isName && !r.gradeAlternate(e, s, m, isRecased):
		return false
	}
	if like.is(extraSeparator) {
		e.rank += nudge
	}
	switch {
	case s.isLoose && s.isReordered:
		e.rank += reworded + 2*nudge
	case s.isLoose:
		e.rank += reworded
	case isRecased:
		return r.gradeRecased(e, s, m, like)
	case s.isApart, hasPrefix && s.hasGrammar: // "centimeters to the fourth" are not hundredths of a meter_to_the_fourth
		e.rank += secondMeaning
	}
	return true
}

// takesPrefix reports whether a meaning may have the prefix that is being tried.
func (r *reader) takesPrefix(s *search, m *table.Meaning, isRecased bool) bool {
	switch {
	case m.Is(notLinear), !(table.Word{Prefix: s.prefix, Unit: m.Ref}).TakesPrefix():
		return false
	case m.Use != table.Anywhere && m.Unit().Traits&table.TraitGroups == 0: // a spelling takes prefixes only if it says which
		return false
	case s.isApart:
		// In an expression, "centi meter^3" is a hundredth of a cubic meter.
		return r.Type.Exists() || s.edge.powers[0] == 1
	case !isRecased:
		return true
	}
	// Letters that are a name of their own are not also a prefix and a unit: MIN is no milli-inch.
	name := r.Table.Find(s.prefix.Name() + m.Name())
	return name.Entry == 0 || name.Is(table.EntryDerived)
}

// gradeAlternate ranks a second meaning, and reports whether it applies.
func (r *reader) gradeAlternate(e *edge, s *search, m *table.Meaning, isRecased bool) bool {
	s.isSecondAsWritten = s.isSecondAsWritten || !isRecased
	isTyped := r.Type.Exists()
	switch {
	case s.isAlone == (m.Use == table.Within), m.Use == table.Shown && !isTyped && s.asWritten.IsUnit():
		return false
	case m.Type.Exists() && (isTyped && m.Type.Type != r.Type.Type || r.task == evaluating && !s.isLater): // Eval has no type to settle it
		return false
	case m.Type.Exists() && !isTyped && isRecased && len(m.Name()) == 1 && !s.inSum: // it would be a guess on top of a guess
		return false
	}
	if !isTyped && !m.Type.IsPoint() {
		e.rank += nudge // C is a temperature before it is a difference
	}
	e.scope, e.needsType = m.Type, m.Type.Exists() && s.asWritten.Found() && !m.IsPresumedSafe()
	switch {
	case m.Is(table.EntryAmbiguous) && (s.inSum || !isTyped):
		e.rank += lastResort
	case isRecased:
	case isTyped && s.isAlone && s.prefix.Entry == 0:
		e.rank -= nudge // what a database says of a type comes before any name
	case !isTyped && s.prefix.Entry != 0 && !s.hasLower:
		e.rank += recased // MM is as likely mm as megamolar
	default:
		e.rank += secondMeaning
	}
	return true
}

// gradeRecased ranks a meaning in another letter case, and reports whether it counts at all.
func (r *reader) gradeRecased(e *edge, s *search, m *table.Meaning, like likeness) bool {
	hasPrefix := s.prefix.Entry != 0
	if e.rank >= lastResort && s.inSum {
		return true // in 1y6m, m is as ambiguous as M
	}
	if hasPrefix {
		traits := s.prefix.Unit().Traits
		e.needsRange = traits&table.TraitAnyCase == 0 && traits&table.TraitGroups != 0 && len(s.prefix.Name()) <= longestSymbol
		if e.needsRange && !s.isAlone {
			return false
		}
		e.isSwapped = s.isSwapped && !m.IsPresumedUndivided()
	}
	switch {
	case like.is(otherCase):
		e.rank += recased
	case !s.hasUpper && len(m.Name()) == 1:
		// One small letter is no sign that only the prefix is wrong: gb may be bytes, and tl is no teraliter.
		e.rank, e.needsRange = e.rank+recased, true
	case !e.isSwapped:
		e.rank += recasedPrefix
	}
	if e.isSwapped {
		// Only a word that is all in capitals, and spells no unit, says nothing of its prefix.
		e.needsRange = e.needsRange || s.hasLower || !like.is(otherCase)
	}
	if e.isSwapped && s.hasLower && s.hasLaterUpper && !like.is(otherCase) || s.asWritten.Found() && !r.mayRecaseOwn(e, s, m, like) {
		e.rank |= onlyAHint
		return (s.isAlone || s.asWritten.HasPrefix()) && !m.Is(table.EntryAmbiguous) && (!s.startsUpper || !like.is(gainsCapital))
	}
	return true
}

// mayRecaseOwn reports whether a word that is a unit as written may be taken for e.
func (r *reader) mayRecaseOwn(e *edge, s *search, m *table.Meaning, like likeness) bool {
	switch isLetter := len(s.pieces[0].text) == 1; {
	case !s.startsUpper, like.is(gainsCapital): // nobody slips from a capital to a small letter
		return false
	case s.prefix.Entry != 0:
		return e.isSwapped && !like.is(otherCase)
	case s.asWritten.HasPrefix(): // a capital made a prefix by accident: PT, Mi
		return r.Type.Exists() || m.Use == table.Anywhere
	case isLetter && m.Use != table.Shown, !isLetter && m.Use != table.Anywhere:
		return false
	}
	return r.Type.Exists() || s.isCareless
}
