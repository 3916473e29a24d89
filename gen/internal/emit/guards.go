package emit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// A Base is a package that the file extends.
type Base struct {
	Path, Name string
	Declares   func(identifier string) bool
	Checksum   uint32 // 0 if it is from before there were any
	Names      int    // how many units it defines
}

// guards keeps an extension from compiling against a base that has changed what it was made from.
func (e *emitter) guards() {
	if e.Checksum != 0 && !e.model.Names.IsTaken(goname.Checksum) {
		e.writeText(fmt.Sprintf("// %s lets a package that extends this one notice a change.\nvar %[1]s [%#x]struct{}", goname.Checksum, e.Checksum))
	}
	if len(e.Bases) == 0 {
		return
	}
	if e.packed != nil {
		e.writeText("// The base must have the full table. If this does not compile, generate it without -table=names.\n" +
			"type _ = " + e.qualify(e.Bases[len(e.Bases)-1].Path, "Quantity"))
	}
	var misses []string
	for _, c := range e.model.Assumed(e.used()) {
		i := slices.IndexFunc(e.Bases, func(base Base) bool { return base.Path == c.Package })
		if value := c.Value.Number.Float64(); e.Bases[i].Declares(c.Name) && value != 0 {
			if c.Type != nil && e.Float32 {
				value = float64(c.Value.Number.Float32())
			}
			misses = append(misses, "("+"float64("+e.qualify(c.Package, c.Name)+")/"+literal(value, 64)+" - 1)")
		}
	}
	// Any unit that the base gains could depend on one that is redefined here.
	for _, base := range e.Bases {
		if base.Checksum != 0 && e.model.Redefines() {
			misses = append(misses, fmt.Sprintf("float64(len(%s) - %#x)", e.qualify(base.Path, goname.Checksum), base.Checksum))
		}
	}
	if len(misses) == 0 {
		return
	}
	for i, miss := range misses {
		misses[i] = "max(" + miss + ", -" + miss + ")"
	}
	e.writeText("// The base must have the values that this file was made from. If this does not compile, run go generate.\n" +
		"const (\nunitgenBaseHasChangedSoRunGoGenerate = " + strings.Join(misses, " +\n") +
		"\n_ = uint(-unitgenBaseHasChangedSoRunGoGenerate)\n)")
}

// used returns the definitions that the file holds values of, beside its own units.
func (e *emitter) used() (entries []*reduce.Entry) {
	if e.packed != nil {
		entries = slices.Clone(e.packed.Uses)
	}
	for _, c := range e.model.Constants {
		if c.Package == "" {
			entries = append(entries, c.Entries()...)
		}
	}
	if slices.ContainsFunc(e.model.Counts, func(c *model.Count) bool { return c.Package == "" }) {
		for _, c := range e.model.Counts {
			entries = append(entries, c.Uses...)
		}
	}
	return entries
}
