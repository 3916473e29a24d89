package model

import (
	"maps"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A phase is a step of [Build]. A directive can refer to all that earlier phases declare, wherever it stands in the files.
type phase uint8

const (
	typePhase    phase = iota // declares types
	pointPhase                // needs every dimension to have its type
	detailPhase               // gives kinds and Go names to units, and display units and comments to types
	textPhase                 // says how people write
	countPhase                // declares counts
	productPhase              // needs types and counts
	constPhase                // needs every unit to have its Go name
	listingPhase              // needs every constant
)

// A directive is one kind of #unitgen: line.
type directive struct {
	phase    phase
	usage    string
	minWords int
	// obey carries it out, given its first word and the rest of its line.
	obey func(b *builder, first, rest read.Text)
	// goNames, if not nil, returns the identifiers that it asks for.
	goNames func(args read.Text) []string
}

var directives = map[string]directive{
	"type":  {typePhase, "TYPE EXPRESSION", 2, (*builder).typeDirective, firstWord},
	"ratio": {typePhase, "TYPE", 1, (*builder).ratioDirective, firstWord},

	"point":  {pointPhase, "TYPE DIFFERENCE-TYPE", 2, (*builder).pointDirective, firstWord},
	"rename": {pointPhase, "SYSTEMATIC-TYPE TYPE", 2, (*builder).renameDirective, nil},

	"kind":    {detailPhase, "TYPE UNIT...", 2, (*builder).kindDirective, nil},
	"reading": {detailPhase, "SCALE UNIT...", 2, (*builder).readingDirective, nil},
	"name":    {detailPhase, "GoName[=UNIT]...", 1, (*builder).nameDirective, wordsBeforeEquals},
	"display": {detailPhase, "TYPE UNIT;UNIT...", 2, (*builder).displayDirective, nil},
	"late":    {detailPhase, "TYPE...", 1, (*builder).lateDirective, nil},
	"doc":     {detailPhase, "TYPE TEXT", 2, (*builder).docDirective, nil},

	"system":     {textPhase, "NAME TYPE UNIT;UNIT...", 3, (*builder).systemDirective, nil},
	"spelling":   {textPhase, "TYPE TEXT=EXPRESSION;...", 2, (*builder).spellingDirective, nil},
	"within":     {textPhase, "TYPE TEXT=EXPRESSION;...", 2, (*builder).withinDirective, nil},
	"alias":      {textPhase, "NAME...=EXPRESSION;...", 1, (*builder).aliasDirective, nil},
	"ambiguous":  {textPhase, "TYPE TEXT...; REASON", 3, (*builder).ambiguousDirective, nil},
	"synonym":    {textPhase, "WORD=WORD...", 1, (*builder).synonymDirective, nil},
	"safe":       {textPhase, "UNIT;UNIT...", 1, (*builder).safeDirective, nil},
	"mixed":      {textPhase, "UNIT;UNIT...", 1, (*builder).mixedDirective, nil},
	"marking":    {textPhase, "TYPE...", 1, (*builder).markingDirective, nil},
	"prefixes":   {textPhase, "GROUP PREFIX...", 2, (*builder).prefixesDirective, nil},
	"takes":      {textPhase, "GROUP,GROUP... UNIT...", 2, (*builder).takesDirective, nil},
	"anycase":    {textPhase, "PREFIX...", 1, (*builder).anycaseDirective, nil},
	"reciprocal": {textPhase, "TYPE INVERSE-TYPE", 2, (*builder).reciprocalDirective, nil},
	"cycle":      {textPhase, "TURN HERTZ [UNIT...]", 2, (*builder).cycleDirective, nil},
	"level":      {textPhase, "SCALE=NUMBER;...", 1, (*builder).levelDirective, nil},
	"clock":      {textPhase, "SECOND", 1, (*builder).clockDirective, nil},
	"compass":    {textPhase, "TYPE DEGREE", 2, (*builder).compassDirective, nil},

	"count": {countPhase, "GoName NUMBER-TYPE UNIT", 3, (*builder).countDirective, firstWord},

	"product": {productPhase, "TYPE TYPE RESULT-TYPE", 3, (*builder).productDirective, nil},

	"const": {constPhase, "TYPE GoName=EXPRESSION;...", 2, (*builder).constDirective, constNames},

	"common":     {listingPhase, "GoName...", 1, (*builder).commonDirective, nil},
	"deprecated": {listingPhase, "GoName TEXT", 2, (*builder).deprecatedDirective, nil},
}

func firstWord(args read.Text) []string {
	first, _ := args.Word()
	return []string{first.Value}
}

// wordsBeforeEquals returns every word, without any = and what follows that.
func wordsBeforeEquals(args read.Text) (names []string) {
	for _, word := range args.Words() {
		name, _, _ := word.Cut('=')
		names = append(names, name.Value)
	}
	return names
}

func constNames(args read.Text) []string {
	_, pairs := args.Word()
	return wordsBeforeEquals(pairs)
}

// obeyPhase carries out the directives of one phase in b's layer.
func (b *builder) obeyPhase(p phase) {
	for _, d := range b.directives {
		b.obeyIn(p, d)
	}
}

// obeyIn carries out a directive if it belongs to the phase p.
func (b *builder) obeyIn(p phase, d read.Directive) {
	kind, known := directives[d.Name.Value]
	if !known || kind.phase != p {
		return
	}
	if len(d.Args.Words()) < kind.minWords {
		b.refuse(d.Name, "the form of this directive is #unitgen:"+d.Name.Value+" "+kind.usage)
		return
	}
	first, rest := d.Args.Word()
	b.directive = d
	kind.obey(b, first, rest)
}

// isRepeat reports whether the directive has been obeyed before, as it has if its file is included twice.
func (b *builder) isRepeat() bool {
	line := b.directive.Name.Value + " " + b.directive.Args.String()
	isRepeat := b.obeyed[line]
	b.obeyed[line] = true
	return isRepeat
}

func (d *draft) reportUnknown(all []read.Directive) {
	for _, line := range all {
		if _, known := directives[line.Name.Value]; !known {
			d.refuse(line.Name, "unknown directive "+diag.Quote("#unitgen:"+line.Name.Value)+diag.Hint(expr.Closest(line.Name.Value, maps.Keys(directives))))
		}
	}
}
