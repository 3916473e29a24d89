// Package reader reads units and quantities as people write them.
//
// Text passes through five stages. None builds new text, or learns what to do from an error:
//
//	scan      scan.go, number.go               text to tokens
//	parse     parse.go, phrase.go, period.go   tokens to a form, with no table
//	look up   lookup.go, spell.go, rank.go     words to meanings, each with a rank
//	evaluate  unit.go, sum.go, bearing.go      meanings to readings
//	choose    choose.go                        the best reading that fits
//
// Before parsing, the table says which runs of tokens are one name, as inH2O is. Where the grammar
// allows two ways to take some tokens, each is parsed and gives its own readings.
//
// This is the grammar. What is outside it is an error, or for Convert an expression.
//
//	quantity = period | [hemisphere] sum [hemisphere] | marking
//	period   = [sign] "P" {number letter} ["T" {number letter}]
//	marking  = [digits] word digits [word]
//	sum      = [sign] part {joint part} [divide unit]
//	joint    = "" | "," | "and" | "-" | ("+" | "plus") [sign]
//	part     = amount [unit]
//	amount   = number ["×" "10" exponent] | [digits] fraction | digits ":" digits [":" number]
//	unit     = ["1"] [divide] factor {["*" | "." | "-" | divide] factor}
//	divide   = ("/" | "per") [number]
//	factor   = {"square" | "cubic" | "inverse" | "Δ"} (word {word} | "(" unit ")") [exponent]
//
// Nothing is allocated on the way to an answer: each stage appends to a buffer on its caller's stack.
package reader

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Request is what a caller knows of the text that it wants read.
type Request struct {
	Type  table.TypeRef
	Marks numeral.Marks

	Default    convert.Unit // the unit of a number that has none
	HasDefault bool
	Min, Max   float64 // there is a range if Max > Min
}

type task uint8

const (
	parsing task = iota
	parsingUnit
	converting
	targeting // converting a quantity that is known already, and is in Default
	evaluating
)

// A reader is one call. An error keeps a copy, to work out its message from.
type reader struct {
	Request
	Table *table.Table
	task  task
	texts [2]string // the second is what the first is converted to

	source     string // the text that is being read
	keepsEdits bool
	respelled  [2][]string // if keepsEdits: each text, rewritten for each of the best readings
}

// Quantity reads a quantity of the request's type.
func (request *Request) Quantity(text string) (exact2.Number, *fault.Error) {
	r := reader{Request: *request, Table: request.Type.Table, texts: [2]string{text}}
	var route convert.Route
	if err := r.read(&route); err != nil {
		return exact2.Number{}, err
	}
	return route.From.Number, nil
}

// Unit sets u to a unit of a type.
func Unit(u *convert.Unit, typ table.TypeRef, text string) *fault.Error {
	r := reader{Request: Request{Type: typ}, Table: typ.Table, task: parsingUnit, texts: [2]string{text}}
	var route convert.Route
	err := r.read(&route)
	*u = route.From
	return err
}

// Number reads text that is a number and nothing else. It reports whether it is.
func Number(t *table.Table, text string) (n exact2.Number, isBare bool, err *fault.Error) {
	var tokenBuffer [8]token
	var partBuffer [2]part
	f, trouble := parse(partBuffer[:0], scan(tokenBuffer[:0], text[:min(len(text), chars.MaxText)], numeral.Marks{}), 0)
	if trouble.exists() || len(f.parts) > 1 || !f.parts[0].unit.isEmpty() || f.parts[0].colons > 0 {
		return n, false, nil
	}
	plain := table.Type{}
	request := Request{Type: table.TypeRef{Table: t, Type: &plain}, HasDefault: true}
	request.Default.Number = exact2.Of(1)
	n, err = request.Quantity(text)
	return n, true, err
}

// IsPhrase reports whether text is a unit in the grammar, whatever its words mean.
func IsPhrase(t *table.Table, text string) bool {
	var tokenBuffer [8]token
	var wordBuffer [8]word
	r := reader{Table: t}
	tokens, trouble := r.scan(tokenBuffer[:0], text)
	if !trouble.exists() {
		_, trouble = parsePhrase(wordBuffer[:0], tokens)
	}
	return !trouble.exists()
}

// read carries out the task, and leaves what the texts mean in route.
func (r *reader) read(route *convert.Route) *fault.Error {
	route.Table = r.Table
	err := r.Table.CheckBases()
	switch {
	case err != nil:
	case r.task == converting || r.task == targeting:
		err = r.readRoute(route)
	case r.task == evaluating:
		err = r.readExpression(&route.From)
	default:
		err = r.readTyped(&route.From)
	}
	if err != nil {
		r.addAdvice(err)
	}
	return err
}

func (r *reader) scan(buffer []token, text string) ([]token, problem) {
	if r.source = text; len(text) > chars.MaxText {
		return nil, syntax("a quantity is limited to 4096 bytes")
	}
	return r.joinNameTokens(scan(buffer, text, r.Marks)), problem{}
}

func (r *reader) hasRange() bool { return r.Max > r.Min }

// readTyped reads a quantity or a unit of a type.
func (r *reader) readTyped(result *convert.Unit) *fault.Error {
	var tokenBuffer [16]token
	var buffer [8]reading
	var pairBuffer [8]pair
	readings, pairs := buffer[:0], pairBuffer[:0]
	tokens, trouble := r.scan(tokenBuffer[:0], r.texts[0])
	switch {
	case trouble.exists():
	case r.task == parsingUnit:
		readings, trouble = r.units(readings, tokens, place{})
	case len(tokens) == 0:
		trouble = syntax("empty text is not " + r.Type.String())
	default:
		readings, trouble = r.quantities(readings, tokens)
	}
	var stored [1]reading
	stored[0].SetStored(r.Type)
	for i := range readings {
		if x := &readings[i]; fitsType(x, r.Type, &stored[0].Unit) {
			r.checkValue(x)
			pairs = append(pairs, pair{from: i, standing: x.standing})
		}
	}
	best := choose(pairs, readings, stored[:], r.hasRange())
	r.noteRespellings(best, readings, stored[:])
	if !isDecisive(best, r.hasRange()) && len(best) <= 1 {
		return r.notOfType(likeliest(readings), readings, trouble).In(r.texts[0])
	}
	*result = readings[best[0].from].Unit
	return r.refusal(best, readings, stored[:])
}

// checkValue makes a reading that fits the type a value of it, or notes why it is none.
func (r *reader) checkValue(x *reading) {
	switch {
	case x.problem.exists():
	case r.task == parsingUnit:
		if !x.Function.Exists() && x.Number.Hi == 0 {
			x.problem = outOfRange("the unit is zero")
		}
	default:
		if x.Inverted {
			x.fail(x.Measure(&x.Value, exact2.Of(1)))
			x.Inverted = false
		}
		value := x.Number.Float64()
		x.fail(convert.CheckValue(r.Type, value))
		// The ends are in the range, however they were rounded.
		if slack := r.Table.Precision().Tolerance; r.hasRange() && (value < r.Min-math.Abs(r.Min)*slack || value > r.Max+math.Abs(r.Max)*slack) {
			x.problem.setIfNone(outOfRange("out of range"))
		}
	}
}
