package text

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A manner is one way to read a phrase.
type manner struct {
	join           bool // several words may be one name: "foot pound"
	starMultiplies bool // a * ends a denominator, as in an expression: "kg/s*m"
	secondMeanings bool // a word means what it does only beside others: the b of Mb/s
}

// A factor is a number or a name in a phrase, with the words around it that raise it.
type factor struct {
	word   table.Word // not found for a number
	number exact2.Number
	power  int
	words  int  // how many it took
	isStep bool // it has a Δ
}

// evaluate sets u to a phrase, if that is what is wanted.
func (r *reader) evaluate(u *unit, p *phrase, how manner) *fault.Error {
	*u = unit{}
	u.Number = exact2.Of(1)
	above := u.Value
	var otherKind table.TypeRef
	for i := 0; i < p.count; {
		f, err := r.factor(p, i, how)
		if err != nil {
			return err
		}
		if w := &p.words[i]; w.below != (w.afterStar && how.starMultiplies) {
			f.power = -f.power
		}
		if u.leftOut = u.leftOut || f.word.Is(table.EntryOmitted); f.words == p.count && f.power == 1 {
			return r.setAlone(u, f.word, f.isStep)
		}
		v := eval.Value{Number: f.number}
		switch {
		case !f.word.Found():
		case f.word.Is(table.EntryFunction):
			return fault.New(fault.Syntax, "a nonlinear unit must stand alone").At(p.word(i))
		case r.typ.IsPoint() && f.word.Unit.Scale().Exists():
			return fault.New(fault.Dimension, "a reading on a scale must stand alone").At(p.word(i))
		default:
			if kind := f.word.Unit.Type(); r.excludes(kind) {
				otherKind = kind
			}
			err = v.SetWord(f.word)
		}
		if err == nil {
			err = v.Raise(exact2.Of(float64(f.power)))
		}
		if err == nil {
			err = u.Multiply(&v)
		}
		if err != nil {
			return err
		}
		if i += f.words; f.power > 0 {
			_ = above.Dim.Multiply(v.Dim.Terms(), 1) // past the limits, it is no declared form
		}
	}
	u.NoteForm(r.table, &above)
	err := r.fit(u, otherKind)
	if err == nil && otherKind.Exists() {
		err = fault.New(fault.Dimension, "made from "+otherKind.String()+", not "+r.parentType().String())
	}
	return err
}

// parentType returns the kind that the wanted type is derived from, or else that type.
func (r *reader) parentType() table.TypeRef {
	if r.typ.Of == 0 {
		return r.typ
	}
	return r.typ.Table.Type(int(r.typ.Of))
}

// excludes reports whether a unit of the kind has no place in the wanted type, as a sievert has none in a rate of grays.
func (r *reader) excludes(kind table.TypeRef) bool {
	return r.typ.Exists() && (kind.IsOtherKind(r.typ) || kind.IsOtherKind(r.parentType()))
}

// factor reads the factor that starts at word i.
func (r *reader) factor(p *phrase, i int, how manner) (f factor, err *fault.Error) {
	first := p.word(i)
	if chars.IsDigit(first[0]) {
		f.number, _ = exact2.Decimal(first) // out of range is 0 or infinite, which is refused
		f.power, f.words = int(p.words[i].power), 1
		return f, nil
	}
	var run [maxJoined]string
	length := 0
	for ; length < len(run) && i+length < p.count && (length == 0 || p.words[i+length].joins); length++ {
		run[length] = p.word(i + length)
	}
	if how.join {
		f.word, f.words = join(r.table, run[:length])
	}
	if power := powerBefore(first); f.words == 0 && power != 0 && length > 1 {
		f, err = r.factor(p, i+1, how)
		f.power, f.words, f.isStep = max(-1<<15, min(f.power*power, 1<<15)), f.words+1, f.isStep || isDelta(first)
		return f, err
	}
	if f.words == 0 {
		if f.words = 1; how.secondMeanings {
			f.word = r.secondMeaning(first, p.count > 1 || p.words[0].power != 1 || p.words[0].below)
		}
		if !f.word.Found() {
			f.word = r.table.Resolve(first)
		}
	}
	if f.word.Unit.Entry == 0 {
		f.word = table.Word{} // a bare prefix is no unit
	}
	last := i + f.words - 1
	if err := r.table.Check(f.word, p.text[p.words[i].start:p.words[last].end]); err != nil {
		return f, err
	}
	f.power = int(p.words[last].power)
	if last+1 < p.count && p.words[last+1].joins && powerAfter(p.word(last+1)) != 0 {
		f.power *= powerAfter(p.word(last + 1))
		f.words++
	}
	return f, nil
}

// secondMeaning finds what a word means inside a compound, or alone with a prefix.
func (r *reader) secondMeaning(text string, inCompound bool) (found table.Word) {
	prefix := r.table.PrefixOf(text)
	search := func(t *table.Table, rows table.Rows) bool {
		if found = (table.Word{Unit: t.Spelled(rows, text)}); !found.Found() && prefix.Entry != 0 {
			found = table.Word{Prefix: prefix, Unit: t.Spelled(rows, text[len(prefix.Name()):])}
			// A spelling takes prefixes only if it says which.
			if found.Unit.Entry == 0 || found.Is(table.EntryAmbiguous) || found.Unit.Unit().Traits&table.TraitGroups == 0 || !found.TakesPrefix() {
				found = table.Word{}
			}
		}
		return !found.Found()
	}
	r.eachType(func(typ table.TypeRef) bool {
		if inCompound {
			return search(typ.Table, typ.Parts)
		}
		return search(typ.Table, typ.Spellings)
	})
	for layer := r.table; layer != nil && inCompound && !found.Found(); layer = layer.Base() {
		search(layer, layer.Conventions.Parts)
	}
	return found
}

// powerBefore returns the power that a word puts on the name after it, or 0.
func powerBefore(word string) int {
	switch word {
	case "square", "sq":
		return 2
	case "cubic", "cu":
		return 3
	case "inverse", "reciprocal":
		return -1
	}
	if isDelta(word) {
		return 1
	}
	return 0
}

// powerAfter returns the power that a word puts on the name before it, or 0.
func powerAfter(word string) int {
	switch word {
	case "squared":
		return 2
	case "cubed":
		return 3
	}
	return 0
}

func isDelta(word string) bool { return word == "Δ" || word == "∆" || word == "delta" }
