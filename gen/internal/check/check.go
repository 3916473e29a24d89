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
	keyOf := func(d *read.Definition) key { return key{d.Name.Value, d.Kind == read.Prefix, d.Kind == read.List} }
	definitions := make(map[key][]*read.Definition, len(src.Definitions))
	for _, d := range src.Definitions {
		k := keyOf(d)
		definitions[k] = append(definitions[k], d)
	}
	for _, d := range src.Definitions {
		if all := definitions[keyOf(d)]; len(all) > 1 && all[0] == d {
			redefinitionsOfOne(all, diags)
		}
	}
}

// redefinitionsOfOne takes the definitions of one name, in the order in which they were read.
func redefinitionsOfOne(all []*read.Definition, diags *diag.List) {
	distinct := diag.WithoutRepeats(all, func(d *read.Definition) diag.Pos { return d.Name.Pos() })
	first, inForce := all[0].Name, all[len(all)-1].Name.Pos()
	for i, d := range distinct[1:] {
		switch at, isLast := d.Name.Pos(), i == len(distinct)-2; {
		case isLast && at != inForce:
			diags.Warn(at, "redefinition", fmt.Sprintf("this definition of %s is undone, as the one at %s is read again after it", diag.Quote(first.Value), inForce))
		case !d.Intended && !d.Malformed && !first.IsOptional():
			diags.Warn(at, "redefinition", fmt.Sprintf("%s is redefined; it was first defined at %s (write +%s if that is meant)",
				diag.Quote(first.Value), first.Pos(), first.Value))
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
