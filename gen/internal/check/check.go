// Package check finds what reduces but is probably not what was meant.
package check

import (
	"fmt"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// Definitions warns of doubtful definitions.
func Definitions(src *read.Source, db *reduce.Database, diags *diag.List) {
	if len(src.Definitions) > len(db.Entries) {
		redefinitions(src, diags)
	}
	for _, entry := range db.Entries {
		if entry.Minus != nil {
			diags.Add(diag.Pedantic, entry.Minus.Pos(), "binary-minus",
				"a binary - subtracts, but multiplies under -product; write +- to subtract, or a space to multiply")
		}
		switch {
		case entry.Divides:
			diags.Warn(entry.Body.Pos(), "prefix", fmt.Sprintf(
				"prefix %s has a bare /, so it divides by the unit after it; to multiply, write %s", entry.Label(), guarded(entry.Body)))
		case entry.Kind == read.Table && !entry.Malformed && !entry.Detail.NoError:
			monotonic(entry, diags)
		}
	}
}

// guarded rewrites a quotient so that it binds before a unit does.
func guarded(quotient read.Text) string {
	isDigits := func(t read.Text) bool {
		for _, c := range t.Value {
			if c < '0' || c > '9' {
				return false
			}
		}
		return !t.Empty()
	}
	if above, below, _ := quotient.Cut('/'); isDigits(above) && isDigits(below) {
		return fmt.Sprintf("%s|%s or (%s)", above, below, quotient)
	}
	return fmt.Sprintf("(%s)", quotient)
}

func redefinitions(src *read.Source, diags *diag.List) {
	type key struct {
		name   string
		prefix bool
		list   bool
	}
	firsts := make(map[key]*read.Definition, len(src.Definitions))
	for _, d := range src.Definitions {
		k := key{d.Name.Value, d.Kind == read.Prefix, d.Kind == read.List}
		first := firsts[k]
		if first == nil {
			firsts[k] = d
			continue
		}
		// A file that is included twice repeats itself, which changes nothing.
		if at := d.Name.Pos(); !d.Intended && !d.Malformed && !first.Name.IsOptional() && at != first.Name.Pos() {
			diags.Warn(at, "redefinition", fmt.Sprintf("%s is redefined; it was first defined at %s (write +%s if that is meant)",
				diag.Quote(d.Name.Value), first.Name.Pos(), d.Name.Value))
		}
	}
}

func monotonic(table *reduce.Entry, diags *diag.List) {
	points := table.Detail.Points
	direction := points[1].Y.Cmp(points[0].Y)
	for i := 1; i < len(points); i++ {
		if step := points[i].Y.Cmp(points[i-1].Y); step == 0 || step != direction {
			diags.Warn(points[i].At.Pos(), "table", fmt.Sprintf(
				"table %s has no unique inverse around %s, so converting to it gives the smallest; add noerror if that is meant",
				table.Label(), points[i].At.Value))
			return
		}
	}
}
