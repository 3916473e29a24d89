package reader

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/fault"
)

// This file makes the errors. Whatever is slow to put into words waits until it is asked for.

// refusal says why the best pairs are not one sound answer, or returns nil.
func (r *reader) refusal(best []pair, from, to []reading) *fault.Error {
	sound := 0
	var err *fault.Error
	for _, p := range best {
		x, text := &from[p.from], r.texts[0]
		if !x.problem.exists() {
			x, text = &to[p.to], r.texts[1]
		}
		if !x.problem.exists() {
			sound++
		} else if err == nil || x.problem.isAmbiguous {
			err = x.problem.asError().In(text)
		}
	}
	if len(best) == 1 || sound == 0 || err != nil && err.IsAmbiguous {
		return err
	}
	a, b, text := &from[best[0].from], &from[best[1].from], r.texts[0]
	if a.means(b) {
		a, b, text = &to[best[0].to], &to[best[1].to], r.texts[1]
	}
	switch differences := a.forks ^ b.forks; {
	case differences&markGroups != 0 && chars.HasByte(a.doubtfulNumber, '.'):
		return ambiguous("the point could be decimal or grouping").at(a.doubtfulNumber).asError().In(text)
	case differences&markGroups != 0:
		return ambiguous("the comma could be decimal or grouping").at(a.doubtfulNumber).asError().In(text)
	case differences&clockMinutes != 0:
		return ambiguousClock().asError().In(text)
	}
	return fault.Ambiguity(fault.UnknownUnit, "").At(a.piece).In(text)
}

// unreadable is the error for text that has no reading but doubtful ones.
func (r *reader) unreadable(readings []reading, trouble problem) *fault.Error {
	if len(readings) > 0 && readings[0].piece != "" {
		trouble = unknown(readings[0].piece)
	}
	if trouble.kind == fault.UnknownUnit {
		// The table can say more of a prefix on a unit that does not take it.
		if err := r.Table.Check(r.Table.Resolve(trouble.piece), trouble.piece); err != nil {
			return err
		}
		trouble.text = "unknown unit"
	}
	trouble.setIfNone(syntax("not a quantity"))
	return trouble.asError()
}

// notOfType is the error for text of which no reading fits the type. x is the likeliest, or nil.
func (r *reader) notOfType(x *reading, readings []reading, trouble problem) *fault.Error {
	switch {
	case x == nil, x.fits == ownDimension && !x.otherKind.Exists() && x.Dim == r.Type.Dimension(): // only a range could pick it
		return r.unreadable(readings, trouble)
	case x.fits == noDimension && x.problem.exists():
		return x.problem.asError().At(x.piece)
	}
	kind := x.otherKind
	if !kind.Exists() && x.word.Found() && !x.word.Is(notLinear) {
		kind = x.word.Unit.Type()
	}
	return convert.NotOfType(r.Type, &x.Dim, kind).At(x.piece)
}

// addAdvice lets an error offer other texts. Each is read before it is offered.
func (r *reader) addAdvice(err *fault.Error) {
	call, side := *r, 0
	if err.Input != call.texts[0] && err.Input == call.texts[1] {
		side = 1
	}
	switch reason := err.Problem; {
	case err.IsAmbiguous:
		err.Choices = func() []string { return call.choices(side, err.Piece, reason) }
		err.Describe = func() string { return describeChoices(reason, err.Choices(), call.texts[side], err.Piece) }
	case err.Kind == fault.UnknownUnit || err.Kind == fault.Dimension && err.Piece != "":
		err.Suggest = func() string { return call.suggest(side, err) }
	}
}

// reads reports whether the call would get past one side if that had the given text.
func (r reader) reads(side int, text string) bool {
	r.texts[side] = text
	var route convert.Route
	err := r.read(&route)
	if err == nil && (r.task == converting || r.task == targeting) {
		err = route.Check("", "")
	}
	return err == nil || r.task == converting && err.Input == r.texts[1-side] && err.Kind == fault.UnknownUnit
}

// respellings returns the texts that say just what the best readings of one side do.
func (r reader) respellings(side int) []string {
	r.keepsEdits = true
	_ = r.read(&convert.Route{}) // it fails as before
	return r.respelled[side]
}

func (r *reader) noteRespellings(best []pair, from, to []reading) {
	for i := 0; i < len(best) && r.keepsEdits; i++ {
		for side, x := range [...]*reading{&from[best[i].from], &to[best[i].to]} {
			r.respelled[side] = append(r.respelled[side], edited(r.texts[side], x.edits))
		}
	}
}

// edited returns text with edits that do not overlap made to it.
func edited(text string, edits []edit) string {
	for end := len(text); end > 0; end-- {
		if i := slices.IndexFunc(edits, func(e edit) bool { return e.end == end }); i >= 0 {
			text, end = text[:edits[i].start]+edits[i].text+text[end:], edits[i].start+1
		}
	}
	return text
}

// numberEdits returns the edits that settle the forks in the numbers of a form.
func (r *reader) numberEdits(f *form) (edits []edit) {
	for _, p := range f.parts {
		first, last := &f.tokens[p.number.start], &f.tokens[p.number.end-1]
		mark := first.start + len(digitsAt(first.text).digits)
		_, size := utf8.DecodeRuneInString(r.source[mark:])
		switch {
		case first.couldGroup && f.taken&markGroups != 0:
			edits = append(edits, edit{mark, mark + size, ""})
		case first.couldGroup:
			edits = append(edits, edit{mark, mark + size, string(cmp.Or(r.Marks.Decimal, '.'))})
		case f.taken&clockMinutes != 0 && first.digits == 1:
			edits = append(edits, edit{first.start, first.end, "0:0" + first.text})
		case f.taken&clockMinutes != 0:
			edits = append(edits, edit{first.start, first.end, "0:" + first.text})
		case f.met&clockMinutes != 0:
			edits = append(edits, edit{last.start, last.end, last.text + ":00"})
		}
	}
	return edits
}

// choices returns the texts that an ambiguous one could be. A reason from the database names its own, in backquotes.
func (r reader) choices(side int, piece, reason string) (choices []string) {
	texts := r.respellings(side)
	before, after := chars.Around(r.texts[side], piece)
	for _, rest, found := chars.Cut(reason, '`'); found; _, rest, found = chars.Cut(rest, '`') {
		var unit string
		unit, rest, _ = chars.Cut(rest, '`')
		texts = append(texts, before+unit+after)
	}
	if digits, rest, found := chars.Cut(piece, '\''); found {
		texts = append(texts, before+digits+rest+after, before+digits+"' "+rest+after)
	}
	for _, text := range texts {
		if text = chars.TrimBlanks(text); !slices.Contains(choices, text) && r.reads(side, text) {
			choices = append(choices, text)
			// Small letters first, whatever the order of the table.
			for i := len(choices) - 1; reason == "" && i > 0 && choices[i] > choices[i-1]; i-- {
				choices[i], choices[i-1] = choices[i-1], choices[i]
			}
		}
	}
	return choices
}

// describeChoices says why text is ambiguous, and what to write for a piece of it.
func describeChoices(reason string, choices []string, text, piece string) string {
	list := ""
	for _, choice := range choices {
		if list != "" {
			list += " or "
		}
		list += changedPiece(chars.TrimBlanks(text), choice, piece)
	}
	switch {
	case reason == "" && list == "":
		return "it has several meanings; mind the letter case"
	case reason == "":
		return "it could be " + list
	case list == "" || chars.HasByte(reason, '`'):
		return reason
	}
	return reason + "; write " + list
}

// changedPiece returns what stands in changed where piece does in text, or all of changed if more than that differs.
func changedPiece(text, changed, piece string) string {
	before, after := chars.Around(text, piece)
	if piece != "" && len(before)+len(after) < len(changed) && chars.HasPrefix(changed, before) && chars.HasSuffix(changed, after) {
		return changed[len(before) : len(changed)-len(after)]
	}
	return changed
}

// suggest returns what to write for the piece that an error is about: another letter case, or else a name like it.
func (r reader) suggest(side int, err *fault.Error) string {
	text := r.texts[side]
	before, after := chars.Around(text, err.Piece)
	fits := func(piece string) bool { return r.reads(side, before+piece+after) }
	for _, respelled := range r.respellings(side) {
		if piece := changedPiece(text, respelled, err.Piece); fits(piece) {
			return piece
		}
	}
	if err.Kind != fault.UnknownUnit {
		return ""
	}
	return r.Table.Closest(err.Piece, fits)
}
