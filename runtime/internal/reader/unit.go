package reader

import (
	"math"
	"slices"

	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/eval"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A reading is one thing that some text can mean, evaluated.
type reading struct {
	convert.Unit
	standing
	fits    fits
	problem problem // why it is refused, if it is the one chosen

	piece          string        // the unit that a message should point at
	word           table.Word    // its only name, if it has just one
	otherKind      table.TypeRef // the kind of a unit in it that has no place in the wanted type
	scope          table.TypeRef // the type that a second meaning in it belongs to
	needsType      bool          // that meaning is not safe without a type
	isSplit        bool          // a word in it is symbols run together
	forks          fork
	doubtfulNumber string        // one with a mark that could be decimal or grouping
	lastSize       exact2.Number // of the unit of its last part
	edits          []edit        // what would make the text say just this; kept only for messages
}

// fits says which dimensions a reading can stand for.
type fits uint8

const (
	ownDimension fits = iota
	anyDimension      // it is refused, whatever is wanted
	noDimension
)

// An edit replaces some of the source.
type edit struct {
	start, end int
	text       string
}

// mostReadings bounds the work on one text.
const mostReadings = 64

func tooManyReadings() problem {
	return ambiguous("its words can be read in more than 64 ways; mind the letter case, or spell them out")
}

// units appends the readings of a unit. If there are none, it says why.
func (r *reader) units(dst []reading, tokens []token, where place) ([]reading, problem) {
	var wordBuffer [8]word
	var edgeBuffer [16]edge
	first, text := len(dst), r.textOf(tokens)
	edges := edgeBuffer[:0]
	words, trouble := parsePhrase(wordBuffer[:0], tokens)
	if r.Type.Exists() && text != "" && text == r.Type.Coherent().Name() && !where.hasPer && !where.isLater {
		// What is marshalled reads back, whatever its words.
		words, edges = nil, append(edges, edge{word: table.Word{Unit: r.Type.Coherent()}, powers: [2]int{1}})
	} else if len(tokens) > 0 && (trouble.exists() || !areWords(tokens)) {
		edges = r.lookUpWhole(edges, tokens, where)
	}
	for i := range edges {
		dst = append(dst, reading{piece: text})
		r.setAlone(&dst[len(dst)-1], &edges[i], where)
	}
	if len(words) > 0 {
		edges = r.lookUp(edges[:0], tokens, words, where)
		if trouble = checkPaths(edges, tokens, words); !trouble.exists() {
			var path [expr.MaxTerms]int
			dst = r.walk(dst, edges, path[:0], tokens, words, where)
		}
	}
	for i := first; i < len(dst); i++ {
		r.finish(&dst[i], text)
	}
	return dst, trouble
}

// areWords reports whether tokens are words alone, which are found without a look at their whole text.
func areWords(tokens []token) bool {
	for i := range tokens {
		if tokens[i].kind != wordToken {
			return false
		}
	}
	return true
}

// checkPaths says why the edges make no path through the words, or too many.
func checkPaths(edges []edge, tokens []token, words []word) problem {
	paths, furthest := [expr.MaxTerms + 1]int{1}, 0
	for i := range edges {
		if e := &edges[i]; paths[e.from] > 0 {
			if paths[e.to], furthest = paths[e.to]+paths[e.from], max(furthest, e.to); paths[e.to] > mostReadings {
				return tooManyReadings()
			}
		}
	}
	if furthest < len(words) {
		return unknown(tokens[words[furthest].token].text)
	}
	return problem{}
}

// walk appends a reading for each path that starts with the given edges.
func (r *reader) walk(dst []reading, edges []edge, path []int, tokens []token, words []word, where place) []reading {
	from, next := 0, 0
	if len(path) > 0 {
		next = path[len(path)-1] + 1
		from = edges[next-1].to
	}
	for i := next; i < len(edges); i++ {
		if edges[i].from == from {
			dst = r.walk(dst, edges, append(path, i), tokens, words, where)
		}
	}
	if from < len(words) {
		return dst
	}
	var dims [2]expr.Dimension
	if e := &edges[path[0]]; e.isAlone(len(words)) {
		if !r.Type.Exists() || r.couldFit(&dims[0], edges, path, false, where) {
			dst = append(dst, reading{})
			r.setAlone(&dst[len(dst)-1], e, where)
		}
		return dst
	}
	// In print, all after the / of J/kg·K divides. In an expression, a * ends that.
	hasStar := slices.ContainsFunc(path, func(i int) bool { return edges[i].afterStar })
	first := len(dst)
	for way, starMultiplies := range [...]bool{false, true} {
		if (hasStar || !starMultiplies) && r.couldFit(&dims[way], edges, path, starMultiplies, where) {
			dst = append(dst, reading{standing: standing{rank: rank(way) * nudge}})
			r.product(&dst[len(dst)-1], edges, path, tokens, words, starMultiplies)
		}
	}
	if len(dst) == first+2 && !r.Type.Exists() && dst[first].rank < secondMeaning &&
		(expr.Conforms(dims[0].Terms(), dims[1].Terms()) || !r.Table.HasNameFor(&dims[0]) && r.Table.HasNameFor(&dims[1])) {
		dst[first].rank += 2 * nudge
	}
	return dst
}

// couldFit sets dim to that of a path, and reports whether it is worth evaluating. The first path
// always is, since it is the nearest to what was written, and a message would be about it.
func (r *reader) couldFit(dim *expr.Dimension, edges []edge, path []int, starMultiplies bool, where place) bool {
	isFirst, wanted := true, r.Type
	for _, i := range path {
		e := &edges[i]
		if e.word.Is(notLinear|table.EntryOmitted) || e.word.Prefix.Entry != 0 && e.word.Prefix.Unit().Dim != 0 || where.hasPer {
			return true
		}
		for half, unit := range [...]table.Ref{e.word.Unit, e.second.Unit} {
			if unit.Entry != 0 && unit.Table.MultiplyDimension(dim, unit.Unit().Dim, e.power(half, starMultiplies)) != nil {
				return true
			}
		}
		if isFirst = isFirst && (i == 0 || edges[i-1].from != e.from || edges[i-1].to != e.to); e.scope.Exists() {
			wanted = e.scope
		}
	}
	if isFirst || !wanted.Exists() {
		return true
	}
	want := wanted.Dimension()
	return expr.Conforms(dim.Terms(), want.Terms()) || want.Multiply(dim.Terms(), 1) == nil && len(want.Terms()) == 0
}

// power returns that of one half of an edge in its unit.
func (e *edge) power(half int, starMultiplies bool) int {
	if e.below != (e.afterStar && starMultiplies) {
		return -e.powers[half]
	}
	return e.powers[half]
}

// applyEdge copies an edge's rank and flags to x. It reports false if the edge has no value, being ambiguous or left out.
func (r *reader) applyEdge(x *reading, e *edge) bool {
	x.add(e.standing)
	x.isSplit = x.isSplit || e.isSplit
	if x.needsType = x.needsType || e.needsType; e.scope.Exists() {
		x.scope = e.scope
	}
	if r.keepsEdits && (e.rank >= recasedPrefix || e.isSwapped) && !e.isSplit {
		x.edits = append(x.edits, edit{e.start, e.end, nameOf(e.word)})
	}
	switch {
	case e.word.Is(table.EntryAmbiguous):
		x.problem = problem{fault.UnknownUnit, e.word.Unit.Reason(), r.source[e.start:e.end], true}
	case e.word.Is(table.EntryOmitted):
		x.problem.setIfNone(problem{fault.UnknownUnit, table.LeftOut, r.source[e.start:e.end], false})
		if e.word.Unit.Row() != 0 && !e.word.Prefix.Is(table.EntryOmitted) {
			return true
		}
	default:
		return true
	}
	if x.fits = anyDimension; e.scope.Exists() {
		x.fits, x.Dim = ownDimension, e.scope.Dimension()
	}
	return false
}

func nameOf(word table.Word) string {
	if word.Prefix.Entry == 0 {
		return word.Unit.Name()
	}
	return word.Prefix.Name() + word.Unit.Name()
}

// setAlone sets x to a name that is a whole unit. Only then can it be a scale.
func (r *reader) setAlone(x *reading, e *edge, where place) {
	if !r.applyEdge(x, e) {
		return
	}
	word, wantsPoint := e.word, r.Type.IsPoint() && !where.isLater
	var kind table.TypeRef
	var err *fault.Error
	switch x.word = word; {
	case e.isStep && (wantsPoint || word.Is(table.EntryFunction)):
		x.refuse(misfit("a difference is not a reading on a scale"))
	case word.Is(table.EntryFunction):
		err = x.SetFunction(word.Unit.Function())
	case wantsPoint && word.Unit.Scale().Exists() && word.HasPrefix():
		x.refuse(misfit("a reading on a scale takes no prefix"))
	case wantsPoint && word.Unit.Scale().Exists(),
		(!r.Type.Exists() || r.Type.Point) && !e.isStep && word.Is(table.EntryReading) && !word.HasPrefix():
		err = x.SetScale(word.Unit.Scale())
	default:
		kind, err = word.Unit.Type(), x.SetWord(word)
		x.Form, x.HasStep = kind, x.HasStep || e.isStep
	}
	if fn := x.Function; fn.Exists() && r.Type.Exists() {
		if kind = fn.Table.Type(int(fn.Type)); !kind.Is(r.Type) {
			x.fits, x.otherKind = noDimension, kind
		}
	} else if kind.IsOtherKind(r.Type) {
		x.otherKind = kind
	}
	if err != nil {
		x.refuse(problemOf(err))
	}
}

// fail notes an error of arithmetic, if there is one.
func (x *reading) fail(err *fault.Error) {
	if err != nil {
		x.problem.setIfNone(problemOf(err))
	}
}

// refuse makes x no reading of anything, which is kept only to say why.
func (x *reading) refuse(why problem) { x.fits, x.problem = noDimension, why }

// product sets x to the product of a path of edges.
func (r *reader) product(x *reading, edges []edge, path []int, tokens []token, words []word, starMultiplies bool) {
	x.Number = exact2.Of(1)
	var above expr.Dimension
	var v eval.Value
	degrees, others := 0, 0
	for _, i := range path {
		e := &edges[i]
		if !r.applyEdge(x, e) {
			continue
		}
		for half, word := range [...]*table.Word{&e.word, &e.second} {
			power := e.power(half, starMultiplies)
			switch {
			case word.Is(table.EntryFunction):
				x.refuse(syntax("a nonlinear unit must stand alone").at(r.source[e.start:e.end]))
				return
			case word.Found():
				x.fail(v.SetWord(*word))
				r.checkFactor(x, word.Unit)
			case half == 0:
				v = eval.Value{Number: tokens[words[e.from].token].value}
			default:
				continue
			}
			if x.fail(v.Raise(exact2.Of(math.Abs(float64(power))))); power > 0 {
				x.fail(x.Multiply(&v))
				_ = above.Multiply(v.Dim.Terms(), 1) // past the limits, it is no declared form
			} else {
				x.fail(x.Divide(&v))
			}
			if word.Is(table.EntryReading) && !word.HasPrefix() && !e.isStep && power == 1 {
				degrees++
			} else if !v.IsPlain() || power < 0 {
				others++
			}
		}
	}
	if degrees == 1 && others == 0 && !r.Type.Exists() {
		x.problem.setIfNone(misfit(eval.ReadingMultiplied))
	}
	x.NoteForm(r.Table, &above)
}

// checkFactor notes a unit that has no place in the wanted type, as a sievert has none in a rate of grays.
func (r *reader) checkFactor(x *reading, unit table.Ref) {
	switch kind := unit.Type(); {
	case !r.Type.Exists():
	case r.Type.Point && unit.Scale().Exists():
		x.refuse(misfit("a reading on a scale must stand alone"))
	case kind.IsOtherKind(r.Type) || kind.IsOtherKind(r.Type.Parent()):
		x.otherKind = kind
	}
}

// finish settles what can be known of a reading of a unit only once it is whole.
func (r *reader) finish(x *reading, text string) {
	// A prefix in its other case costs nothing where the case of other letters is wrong too: G/ML may well be g/mL.
	if x.piece = text; x.isSwapped && x.rank < recasedPrefix {
		x.rank += recased
	}
	if x.needsType && !r.Type.Exists() {
		size := x.Number
		if x.word.Found() {
			size = x.word.Unit.Size()
		}
		x.needsType = !r.Table.IsSafe(size, &x.Dim)
	}
}
