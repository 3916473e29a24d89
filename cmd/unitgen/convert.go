package main

import (
	"cmp"
	"flag"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/runtime/measure"
)

func setupConvert(flags *flag.FlagSet) func(console, []string) error {
	s := queryFlags(flags)
	digits := flags.Int("digits", 0, "round to `N` significant digits (default: all that tell float64s apart)")
	return func(out console, operands []string) error {
		have, want, ok := haveAndWant(operands)
		switch {
		case !ok:
			return usageError("convert takes a quantity and a unit; put quotes around one that has spaces, or write 'to' between them")
		case *digits < 0 || *digits > 17:
			return usageError("-digits takes a number from 1 to 17")
		}
		return s.query(out, func(db *gen.Database) error {
			answer, err := convert(db, have, want, *digits)
			if err == nil {
				out.print(answer)
			}
			return err
		})
	}
}

// haveAndWant takes a command line apart: "10 km" mi, 10 km to mi, or 5 ft 3 in in cm.
func haveAndWant(words []string) (have, want string, ok bool) {
	if len(words) == 1 {
		// In one argument an "in" may well be a factor, as in an expression.
		have, want, _ = strings.Cut(words[0], " to ")
		return have, want, true
	}
	switch i := separator(words); {
	case len(words) == 2:
		return words[0], words[1], true
	case i > 0:
		return strings.Join(words[:i], " "), strings.Join(words[i+1:], " "), true
	}
	return "", "", false
}

// separator returns the position of the word between the two sides, or -1. An "in" is the
// inch where it follows a number, or has nothing after it.
func separator(words []string) int {
	if i := slices.IndexFunc(words, func(word string) bool { return word == "to" || word == "->" }); i > 0 && i < len(words)-1 {
		return i
	}
	for i := len(words) - 2; i > 0; i-- {
		before, next := words[i-1], words[i+1]
		if words[i] == "in" && strings.Trim(before, "0123456789.,/-+¼½¾") != "" && !strings.ContainsAny(next[:min(1, len(next))], "+-*/^") {
			return i
		}
	}
	return -1
}

func convert(db *gen.Database, have, want string, digits int) (string, error) {
	table, err := db.Table()
	if err != nil {
		return "", err
	}
	const listDigits = 15 // more would show the binary rounding in the last part
	switch {
	case isList(db, want):
		return table.FormatList(have, want, min(cmp.Or(digits, listDigits), listDigits))
	case want != "":
		x, err := table.Convert(1, have, want)
		return measure.FormatNumber(x, digits), err
	}
	quantity, err := table.Eval(have)
	return quantity.Reduced(digits), err
}

func isList(db *gen.Database, want string) bool {
	for d := range db.Definitions() {
		if d.Kind == gen.UnitList && d.Name == strings.TrimSpace(want) {
			return true
		}
	}
	return strings.Contains(want, ";")
}
