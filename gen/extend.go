package gen

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"strconv"

	"github.com/unitgen/unitgen/gen/internal/base"
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/emit"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
)

// An ancestry is the packages that a database extends, the furthest first.
type ancestry struct {
	packages  []*base.Package
	nearest   *Database    // the definitions of them all
	baseModel *model.Model // of nearest
}

// findAncestry loads each package's definitions in turn, and checks them against its code.
func findAncestry(options Options) (ancestry, error) {
	path := options.Extend
	if path == "std" {
		path = base.Standard
	}
	chain, err := base.Find(path, options.Dir, options.Build, IsGenerated)
	if err != nil {
		return ancestry{}, err
	}
	var a ancestry
	for _, p := range chain {
		db := &Database{ancestry: a, options: Options{Locale: p.Locale, Vars: p.Vars, Product: p.Product, OldStar: p.OldStar}}
		if err := db.load(p.Read); err != nil {
			return ancestry{}, err
		}
		// What was left out of the base with -keep-going is left out again.
		m := db.buildModel(nil, &db.diags)
		if taken := p.Lacks(m); len(taken) > 0 {
			m = db.buildModel(taken, &diag.List{})
		}
		if !db.CanKeepGoing() {
			return ancestry{}, fmt.Errorf("cannot extend %s: its definitions cannot be read: %v", p.Path, db.Diagnostics()[0])
		}
		if err := p.Verify(m); err != nil {
			return ancestry{}, err
		}
		m.MarkAsBase(p.Path)
		a = ancestry{append(a.packages, p), db, m}
	}
	return a, nil
}

// extend makes db read its files after those of the package that its options name, and as that package did.
func (db *Database) extend() (err error) {
	options := &db.options
	if options.Std {
		return errors.New("-std and -extend exclude each other; to add to the standard package, use -extend std")
	}
	if db.ancestry, err = findAncestry(*options); errors.Is(err, base.ErrNotFound) && options.Extend == "std" {
		// Outside a module, the database that is built in still answers questions.
		options.Std, db.notExtended = true, err
		return nil
	}
	if err != nil {
		return err
	}
	nearest := db.base()
	vars := maps.Clone(db.nearest.source.Vars)
	for name, value := range options.Vars {
		if theirs, set := vars[name]; set && theirs != value {
			return fmt.Errorf("cannot extend %s with %s=%s: it was generated with %[2]s=%[4]s", nearest.Path, name, value, theirs)
		}
		vars[name] = value
	}
	if options.Product && !nearest.Product || options.OldStar && !nearest.OldStar {
		return fmt.Errorf("cannot extend %s with -product or -oldstar: it was generated without; leave the flag out", nearest.Path)
	}
	if cmp.Or(options.Locale, nearest.Locale) != nearest.Locale {
		return fmt.Errorf("cannot extend %s with the locale %s: it was generated with %s", nearest.Path, options.Locale, nearest.Locale)
	}
	options.Vars, options.Locale, options.Product, options.OldStar = vars, nearest.Locale, nearest.Product, nearest.OldStar
	return nil
}

// base returns the package that is extended directly.
func (a *ancestry) base() *base.Package { return a.packages[len(a.packages)-1] }

// OtherBaseVersions returns the paths of the bases' generated files that [Options.Build] did not choose.
func (db *Database) OtherBaseVersions() (paths []string) {
	for _, p := range db.packages {
		paths = append(paths, p.OtherVersions...)
	}
	return paths
}

// readBases reads the definitions of all the packages.
func (a *ancestry) readBases(reader *read.Reader) error {
	for _, p := range a.packages {
		if err := p.Read(reader); err != nil {
			return err
		}
	}
	return nil
}

// knownFindings returns what the bases were generated in spite of.
func (a *ancestry) knownFindings() map[diag.Diagnostic]bool {
	known := map[diag.Diagnostic]bool{}
	for db := a.nearest; db != nil; db = db.nearest {
		for _, d := range db.diags.Sorted() {
			known[d] = true
		}
	}
	return known
}

// checkTarget makes a target agree with the base, or says why it cannot.
func (db *Database) checkTarget(target *Target) error {
	if db.nearest == nil {
		return db.notExtended
	}
	nearest := db.base()
	here, hereErr := os.Stat(cmp.Or(db.options.Dir, "."))
	there, thereErr := os.Stat(nearest.Dir())
	switch {
	case hereErr == nil && thereErr == nil && os.SameFile(here, there) && target.Package == nearest.Name:
		return fmt.Errorf("cannot extend %s from its own folder; generate into another package", nearest.Path)
	case len(target.Only) > 0:
		return errors.New("-only and -extend exclude each other: an extension has only what its files add")
	case target.Float32 && !nearest.Float32:
		return fmt.Errorf("cannot extend %s with -float32: its types are float64; leave the flag out", nearest.Path)
	case target.NamesOnly:
		return errors.New("-table=names and -extend exclude each other; for a small package with the standard units and your own, use -std")
	case nearest.NamesOnly && !target.NoTable:
		return fmt.Errorf("cannot extend %s with a table: it was generated with -table=names; give -table=false here, or generate it with the full table", nearest.Path)
	case nearest.NoTable && !target.NoTable:
		return fmt.Errorf("cannot extend %s with a table: it was generated with -table=false; give that flag here too, or generate it without", nearest.Path)
	}
	target.Float32 = nearest.Float32
	return nil
}

// checkImports refuses generated code that imports a base which Go would not let it.
func (db *Database) checkImports(source []byte) error {
	imports, _, _ := bytes.Cut(source, []byte("\n\n// ")) // the first declaration has a comment
	for _, p := range db.packages {
		if p.IsHiddenFrom(db.options.Dir) && bytes.Contains(imports, []byte(strconv.Quote(p.Path))) {
			return fmt.Errorf("cannot extend %s from here: the output would have to import %s, which is internal; move that package out of its internal folder, or generate the output beside it", db.base().Path, p.Path)
		}
	}
	return nil
}

func (a *ancestry) emitBases() (bases []emit.Base) {
	for _, p := range a.packages {
		bases = append(bases, emit.Base{Path: p.Path, Name: p.Name, Declares: p.Declares, Checksum: p.Checksum, Facts: p.Facts})
	}
	if len(bases) > 0 {
		for _, entry := range a.nearest.units.Entries {
			if entry.Kind != read.Prefix && entry.Kind != read.List {
				bases[len(bases)-1].Names++
			}
		}
	}
	return bases
}
