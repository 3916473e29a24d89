package gen

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"go/build/constraint"
	"go/token"
	"math"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/base"
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/emit"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/pack"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A Target says what Go file to write.
type Target struct {
	Package string
	Only    []string // if not empty, the only units and types to keep, with what they need
	NoTable bool     // write types and constants alone, with no import of the runtime
	Float32 bool     // make the types float32
	NoTime  bool     // leave out the bridges to time.Duration, and so the import of time
	Tags    string   // a build constraint for the file, such as "tinygo && !wasm"

	// NamesOnly writes a small table, with which text is one name or a unit that the package writes.
	// The package has no Eval, ConvertList or Quantity. It excludes NoTable.
	NamesOnly bool

	Command string   // the arguments of unitgen to record in the header; "" means "generate"
	Inputs  []string // the files to record there
	Taken   []string // the identifiers that the package's other files declare
}

// An Output is a generated Go file.
type Output struct {
	Source   []byte
	Warnings []Diagnostic // of constants that are left out for not fitting a float32
}

// Generate writes the database as one formatted Go file.
func (db *Database) Generate(target Target) (Output, error) {
	if err := db.err(); err != nil {
		return Output{}, err
	}
	if !token.IsIdentifier(target.Package) || target.Package == "_" {
		return Output{}, fmt.Errorf("%q cannot name a package", target.Package)
	}
	if target.NoTable && target.NamesOnly {
		return Output{}, errors.New("NoTable and NamesOnly exclude each other")
	}
	if err := db.checkTarget(&target); err != nil {
		return Output{}, err
	}
	tags, err := formatTags(target.Tags)
	if err != nil {
		return Output{}, err
	}
	m := db.modelWithTaken(target.Taken)
	if len(target.Only) > 0 {
		if m, err = m.Only(target.Only); err != nil {
			return Output{}, err
		}
	}
	for _, f := range m.Functions {
		if (target.NoTable || target.NamesOnly) && m.NeedsTable(f) && (slices.Contains(target.Only, f.Name) || slices.Contains(target.Only, f.Entry.Label())) {
			return Output{}, fmt.Errorf("%s cannot be kept without the table: only the evaluator can compute it, as its dimension depends on its argument or its constants are out of range", f.Entry.Label())
		}
	}
	var warnings diag.List
	if target.Float32 {
		m = narrow(m, &warnings)
	}
	var packed *pack.Packed
	switch {
	case target.NamesOnly:
		packed, err = pack.Names(m)
		m = withoutEvaluated(m)
	case !target.NoTable:
		packed, err = pack.Pack(m)
	}
	if err != nil {
		return Output{}, err
	}
	record, checksum := db.record(target)
	source, err := emit.File(m, packed, emit.Options{
		Package:  target.Package,
		Command:  cmp.Or(target.Command, "generate"),
		Inputs:   target.Inputs,
		Float32:  target.Float32,
		NoTime:   target.NoTime,
		Tags:     tags,
		Bases:    db.emitBases(),
		Record:   record,
		Checksum: checksum,
	})
	if err = cmp.Or(err, db.checkImports(source)); err != nil {
		return Output{}, err
	}
	return Output{source, diagnostics(&warnings, false)}, nil
}

// withoutEvaluated leaves out the functions that only the full table computes.
func withoutEvaluated(m *model.Model) *model.Model {
	plain := *m
	plain.Functions = slices.DeleteFunc(slices.Clone(m.Functions), m.NeedsTable)
	return &plain
}

func formatTags(tags string) (string, error) {
	if tags == "" {
		return "", nil
	}
	parsed, err := constraint.Parse("//go:build " + tags)
	if err == nil {
		_, err = constraint.Parse("//go:build " + parsed.String()) // gofmt writes !(!a) as !!a, which is refused
	}
	if err != nil {
		return "", fmt.Errorf("%q is no build constraint: %w", tags, err)
	}
	return parsed.String(), nil
}

// record returns what lets another package extend the one that is generated.
func (db *Database) record(target Target) (text string, checksum uint32) {
	settings := base.Settings{
		Locale: cmp.Or(db.options.Locale, "en_US"), Vars: db.source.Vars, Product: db.options.Product, OldStar: db.options.OldStar,
		Float32: target.Float32, Subset: len(target.Only) > 0, NoTable: target.NoTable, NamesOnly: target.NamesOnly,
	}
	if db.nearest != nil {
		settings.Extend = db.base().Path
	}
	return base.Record(settings, db.source.Lines[db.baseLines:])
}

// narrow leaves out the typed constants that a float32 cannot hold to full precision.
func narrow(m *model.Model, warnings *diag.List) *model.Model {
	narrowed := *m
	narrowed.Constants = slices.DeleteFunc(slices.Clone(m.Constants), func(c *model.Constant) bool {
		size := math.Abs(float64(c.Value.Number.Float32()))
		if c.Type == nil || c.Package != "" || c.Value.Number.Sign() == 0 || 0x1p-126 <= size && size <= math.MaxFloat32 {
			return false
		}
		entries := c.Entries()
		if len(entries) == 0 {
			return true
		}
		warnings.Warn(entries[len(entries)-1].Name.Pos(), "float32",
			fmt.Sprintf("%s (%s) is %s, which does not fit a float32; the constant is left out", c.Name, c.Unit, c.Value.Number.Brief()))
		return true
	})
	return &narrowed
}

// IsGenerated reports whether a Go file was written by unitgen.
func IsGenerated(source []byte) bool {
	// A tool may have put a licence or a build constraint above the header.
	for line := range bytes.Lines(bytes.TrimPrefix(source, []byte("\uFEFF"))) {
		if bytes.HasPrefix(line, []byte("package ")) {
			break
		}
		if bytes.HasPrefix(line, []byte(emit.Header)) {
			return true
		}
	}
	return false
}

// Table packs the database as generated code holds it, to convert without
// generating. Definitions that have errors are left out.
func (db *Database) Table() (*measure.Table, error) {
	if !db.CanKeepGoing() {
		return nil, ErrDefinitions
	}
	packed, err := db.packWhole()
	if err != nil {
		return nil, err
	}
	return &packed.Table, nil
}

// packWhole packs one table that has the bases' units too.
func (db *Database) packWhole() (*pack.Packed, error) {
	whole := *db.model()
	whole.Base = nil
	return pack.Pack(&whole)
}
