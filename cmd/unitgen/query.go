package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/runtime/quantity"
)

func setupExplain(flags *flag.FlagSet) func(console, []string) error {
	s := queryFlags(flags)
	return func(out console, operands []string) error {
		if len(operands) != 1 {
			return usageError("explain takes one name")
		}
		return s.query(out, func(db *gen.Database) error {
			readings, err := db.Readings(operands[0])
			if err != nil {
				return err
			}
			explanation, err := db.Explain(operands[0])
			if err == nil {
				printExplanation(out, operands[0], explanation)
			} else if len(readings) == 0 || len(readings) == 1 && readings[0].Err != nil && !errors.Is(readings[0].Err, quantity.ErrAmbiguous) {
				return err
			}
			printReadings(out, readings)
			return nil
		})
	}
}

func printReadings(out console, readings []gen.Reading) {
	if len(readings) > 0 {
		out.print("\nAs people's text:")
	}
	for _, r := range readings {
		answer := r.Value
		if r.Err != nil {
			answer = "refused: " + r.Err.Error()
		}
		out.print(fmt.Sprintf("  %-22s %s", cmp.Or(r.Type, "with no type"), answer))
	}
}

func printExplanation(out console, name string, e gen.Explanation) {
	reading := "the " + string(e.Steps[0].Kind) + " " + e.Steps[0].Name
	if e.Prefix != "" && e.Unit != "" {
		reading = fmt.Sprintf("%s and the unit %s", reading, e.Unit)
		if len(e.Steps) > 1 && e.Steps[1].Kind == gen.Prefix && e.Steps[0].Text+"-" == e.Steps[1].Name {
			reading += " (" + e.Steps[1].Name + e.Unit + ")"
		}
	}
	if e.Plural {
		reading = "the plural of " + reading
	}
	out.print(name + " is " + reading + "\n")
	const deepest = 20
	for _, step := range e.Steps {
		line := strings.Repeat("  ", 1+min(step.Depth, deepest)) + step.Name + " = " + step.Text
		if strings.HasPrefix(step.Text, "!") {
			line = strings.TrimSuffix(line, " = "+step.Text) + " is primitive"
		}
		out.print(fmt.Sprintf("%-47s %s:%d", line, step.Position.File, step.Position.Line))
	}
	out.print("")
	for _, step := range e.Steps {
		if step.BrokenBy != "" {
			out.print("It is left out: the definition of " + step.BrokenBy + " has an error.")
			return
		}
	}
	switch {
	case e.Exact:
		out.print("Value:   " + e.Value + " (exact)")
	case e.Value != "":
		out.print("Value:   " + e.Value + " (inexact: rounded to 256 bits)")
	}
	switch {
	case e.GoName == "":
		out.print("Go name: none; it is reached by string")
	case e.Steps[0].Kind == gen.Nonlinear:
		out.print("Go name: " + e.GoName + ", a function that returns " + cmp.Or(e.GoType, "float64"))
	default:
		out.print("Go name: " + e.GoName + ", of type " + cmp.Or(e.GoType, "untyped float"))
	}
}

func setupList(flags *flag.FlagSet) func(console, []string) error {
	s := queryFlags(flags)
	like := flags.String("like", "", "list only the units that `EXPR` converts to, or that are of the type of that name")
	return func(out console, operands []string) error {
		if len(operands) > 1 {
			return usageError("list takes at most one text to search for")
		}
		text := strings.ToLower(strings.Join(operands, ""))
		return s.query(out, func(db *gen.Database) (err error) {
			definitions := slices.Collect(db.Definitions())
			if *like != "" {
				if definitions, err = db.Like(*like); err != nil {
					return err
				}
			}
			definitions = slices.DeleteFunc(definitions, func(d gen.Definition) bool {
				return d.BrokenBy != "" || !strings.Contains(strings.ToLower(d.Name), text)
			})
			slices.SortFunc(definitions, func(a, b gen.Definition) int { return strings.Compare(a.Name, b.Name) })
			for _, d := range definitions {
				out.print(fmt.Sprintf("%-24s %s", d.Name, d.Text))
			}
			if len(definitions) == 0 {
				out.report("unitgen: no unit matches")
			}
			return nil
		})
	}
}
