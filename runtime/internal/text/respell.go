package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// Text that is not what is wanted as it stands may be so in another letter case, with
// its words in another order, or with a run of letters taken apart. All such respellings
// are read, and one is taken only if no other that is as near means something else.

// maxRespellings bounds that search.
const maxRespellings = 512

// A respelling is other text for all of a unit, or for some of its words.
type respelling struct {
	text     string
	end      int  // where in the original the replaced words end
	recased  bool // only a change of letter case finds it
	distance int  // how many of its units are not in the letters that were written
	invented bool // it has a prefix that the writer is unlikely to have meant
}

// unitRespelled reads text, which as written failed with err, in whichever spelling makes it what is wanted.
func (r *reader) unitRespelled(u *unit, text string, err *fault.Error) *fault.Error {
	written := u.word
	saved := *r
	if err.Kind == fault.Dimension && written.Found() && !written.HasPrefix() && written.Unit.Name() == text && !written.Is(table.EntryDerived) {
		// It is a unit as it stands, so a search could only give a hint.
		err.Suggest = func() string { return saved.hint(text) }
		return err
	}
	fits, final := r.fitting(text)
	if final != nil {
		return final
	}
	if len(fits) == 0 {
		if piece := err.Piece; err.Kind == fault.UnknownUnit && r.hasGoal {
			err.Suggest = func() string { return saved.suggest(text, piece) }
		}
		return err
	}
	// Text that is a unit as it stands keeps its letter case, unless a capital made a
	// prefix by accident: "Yd" is no yotta-day.
	best := fits[0]
	accident := written.HasPrefix() && chars.StartsUpper(text) && best.word.Found() && !best.word.HasPrefix()
	shouted := !written.Found() && !chars.HasLower(text) && r.table.Conventions.Declared // MB/S
	mayRecase := err.Kind == fault.UnknownUnit || accident || shouted
	switch {
	case len(fits) > 1 && (mayRecase || written.HasPrefix() || !best.recased):
		choices := best.text
		for _, other := range fits[1:] {
			choices += " or " + other.text
		}
		ambiguous := fault.New(fault.UnknownUnit, "ambiguous: it could be "+choices).At(text)
		ambiguous.Final = r.hasGoal
		return ambiguous
	case !best.invented && (mayRecase || !best.recased):
		*u = best.unit
		return nil
	case best.invented && err.Kind == fault.UnknownUnit:
		err.Problem += "; another letter case would make " + best.text + ", with a prefix that is unlikely to be meant"
		err.Suggest = nil
	default:
		err.Suggest = func() string { return best.text }
	}
	return err
}

// A fit is a respelling that is what is wanted.
type fit struct {
	respelling
	unit
}

// fitting returns the nearest respellings of text that are what is wanted, each meaning once.
func (r *reader) fitting(text string) (fits []fit, final *fault.Error) {
next:
	for _, respelled := range r.respellings(text) {
		candidate := fit{respelling: respelled}
		if err := r.unitAsWritten(&candidate.unit, respelled.text); err != nil {
			if err.Final {
				final = err
			}
			continue
		}
		if len(fits) > 0 && candidate.distance > fits[0].distance {
			continue
		}
		if len(fits) > 0 && candidate.distance < fits[0].distance {
			fits = nil
		}
		for i := range fits {
			if known := &fits[i]; known.means(&candidate.unit) {
				known.invented = known.invented || candidate.invented
				known.recased, known.leftOut = known.recased && candidate.recased, known.leftOut && candidate.leftOut
				continue next
			}
		}
		// Small letters first, whatever the order of the table.
		fits = append(fits, candidate)
		for i := len(fits) - 1; i > 0 && fits[i].text > fits[i-1].text; i-- {
			fits[i], fits[i-1] = fits[i-1], fits[i]
		}
	}
	return fits, final
}

// means reports whether u and other are one unit.
func (u *unit) means(other *unit) bool {
	a, aIsStraight := u.Straight()
	b, bIsStraight := other.Straight()
	if aIsStraight && bIsStraight {
		return u.Dim == other.Dim && exact2.Near(a.SlopeHi, b.SlopeHi) && a.OffsetHi == b.OffsetHi
	}
	return u.Function.String() == other.Function.String() && u.Inverted == other.Inverted && exact2.Near(u.Number.Hi, other.Number.Hi)
}

// respellings lists the other ways to write text.
func (r *reader) respellings(text string) []respelling {
	var p phrase
	if p.read(r.table, text) != nil {
		return nil
	}
	// ending[i] has the ways to write all that comes before word i.
	ending := make([][]respelling, p.count+1)
	ending[0] = []respelling{{}}
	for i := range p.count {
		options := r.replacements(&p, i)
		if len(ending[i])*len(options) > maxRespellings {
			return nil
		}
		for _, option := range options {
			next := i + 1
			for next < p.count && int(p.words[next].start) < option.end {
				next++
			}
			for _, start := range ending[i] {
				ending[next] = append(ending[next], start.then(text[start.end:p.words[i].start], option))
			}
		}
	}
	all := ending[p.count]
	for i := range all {
		all[i].text += text[all[i].end:]
	}
	if rest, ok := chars.CutPrefix(text, "per "); ok && r.table.Find("per_"+rest).Entry != 0 {
		all = append(all, respelling{text: "per_" + rest}) // per cent
	}
	r.eachType(func(typ table.TypeRef) bool {
		for _, entry := range typ.Table.Spellings[typ.Spellings.Start:typ.Spellings.End] {
			if name := typ.Table.Name(entry); chars.EqualFold(text, name) {
				all = append(all, respelling{text: name, recased: true, distance: p.count})
			}
		}
		return true
	})
	return all
}

// then returns s followed by some unchanged text and by next.
func (s respelling) then(between string, next respelling) respelling {
	return respelling{s.text + between + next.text, next.end, s.recased || next.recased, s.distance + next.distance, s.invented || next.invented}
}

// replacements lists what could stand for word i, or for the words from there on.
func (r *reader) replacements(p *phrase, i int) []respelling {
	text, end := p.word(i), int(p.words[i].end)
	options := []respelling{{text: text, end: end}}
	if chars.IsDigit(text[0]) {
		return options
	}
	word := r.table.Resolve(text)
	isUnit := word.Unit.Entry != 0 && r.table.Check(word, text) == nil
	// In a longer phrase, a word that is a unit and is not in capitals is meant as written.
	if p.count == 1 || !isUnit || !chars.HasLower(text) {
		options = r.otherCases(options, text, end)
	}
	if lower := chars.Lower(text); lower != text && (!isUnit || len(text) > 3) && (p.count > 1 || !r.table.Conventions.Declared) {
		options = append(options, respelling{text: lower, end: end, recased: true, distance: 1})
	}
	// The word may be the start of a name with digits in it, such as INH2O.
	if whole := p.text[p.words[i].start:]; expr.WordLength(whole) > len(text) {
		whole = whole[:expr.WordLength(whole)]
		options = r.otherCases(options, whole, int(p.words[i].start)+len(whole))
	}
	if r.table.Conventions.Declared {
		options = r.splits(options, p, i)
	}
	return r.looseJoins(options, p, i)
}

// hint returns the spelling of text that would be what is wanted, or "".
func (r *reader) hint(text string) string {
	if fits, _ := r.fitting(text); len(fits) > 0 && !fits[0].invented {
		return fits[0].text
	}
	return ""
}

// suggest returns the name most like the unknown piece of text, among those that would make it what is wanted.
func (r *reader) suggest(text, piece string) string {
	start := 0
	for start+len(piece) <= len(text) && !chars.HasPrefix(text[start:], piece) {
		start++
	}
	if start+len(piece) > len(text) {
		return ""
	}
	return r.table.Closest(piece, func(name table.Ref) bool {
		var u unit
		isClose := expr.Closest(piece, func(yield func(string) bool) { yield(name.Name()) }) != ""
		return isClose && r.unitAsWritten(&u, text[:start]+name.Name()+text[start+len(piece):]) == nil
	})
}
