// Package gen is the units compiler as a library. [Load] reads and checks units
// files, and the [Database] that it returns writes Go source, converts, and says
// what its names mean.
//
// The same inputs give the same bytes on every machine. Nothing here reads the
// environment, or any file but through the [fs.FS] that it is given, except to find
// the package of [Options.Extend].
package gen

import (
	"cmp"
	"errors"
	"go/build"
	"io/fs"
	"strings"
	"sync"

	"github.com/unitgen/unitgen/definitions"
	"github.com/unitgen/unitgen/gen/internal/check"
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/pack"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// Options say how to read units files.
type Options struct {
	Std       bool              // read the standard database before the files
	Vars      map[string]string // the variables of !var and !varnot
	Locale    string            // for !locale; "" means en_US
	Product   bool              // a binary - multiplies
	OldStar   bool              // * binds as tightly as a space
	Strict    bool              // also warn of each binary -
	KeepGoing bool              // leave out definitions that have errors, rather than fail

	// Extend is the import path of a generated package, or "std" for the standard one. The
	// files are read after its definitions, and only what they add or change is generated.
	Extend string
	// Dir is the folder in which the go command resolves that path; "" means the current one.
	Dir string
	// Build chooses among the versions of a base that has one for each platform. nil means this machine's.
	Build *build.Context
}

// ErrDefinitions is returned for files that have errors, which [Database.Diagnostics] lists.
var ErrDefinitions = errors.New("the definitions have errors")

// A Database is a set of units files, reduced and checked. It is not safe for concurrent use.
type Database struct {
	options Options
	source  *read.Source
	units   *reduce.Database
	diags   diag.List
	model   func() *model.Model

	ancestry
	notExtended            error // why the standard database stands in for the standard package
	baseEntries, baseLines int   // how many of the definitions and lines are the bases'
}

// Load reads files from fsys in order, later definitions replacing earlier ones.
// With no files it reads the standard database, and fsys may be nil.
//
// If the files have errors, Load returns [ErrDefinitions] together with a Database,
// which lists them and will not generate. With KeepGoing it does so only where
// nothing in the files can be trusted. If a file cannot be read, the Database is nil.
func Load(fsys fs.FS, options Options, files ...string) (*Database, error) {
	db := &Database{options: options}
	if options.Extend == "" {
		db.options.Std = options.Std || len(files) == 0
	} else if err := db.extend(); err != nil {
		return nil, err
	}
	db.diags.Known = db.knownFindings()
	err := db.load(func(reader *read.Reader) error {
		if db.options.Std {
			readStandard(reader, coreFile, optionalFile)
		}
		for i := 0; i < len(files) && db.CanKeepGoing(); i++ {
			if err := reader.Read(fsys, read.File{Name: files[i]}); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	db.model = sync.OnceValue(func() *model.Model { return db.buildModel(nil, &db.diags) })
	if (len(db.source.Directives) > 0 || db.nearest != nil) && db.CanKeepGoing() {
		db.model() // finds what is wrong with them
	}
	if len(files) > 0 {
		model.DropOptionalDiagnostics(&db.diags)
	}
	return db, db.err()
}

// load reads the bases and then what readOwn does, and reduces it all.
func (db *Database) load(readOwn func(*read.Reader) error) error {
	reader := read.NewReader(cmp.Or(db.options.Locale, "en_US"), db.options.Vars, &db.diags)
	if err := db.readBases(reader); err != nil {
		return err
	}
	db.baseEntries, db.baseLines = len(reader.Definitions), len(reader.Lines)
	if err := readOwn(reader); err != nil {
		return err
	}
	db.source = &reader.Source
	if !db.CanKeepGoing() {
		db.source.Definitions, db.source.Directives = nil, nil // half a database would only add false errors
	} else if len(db.source.Definitions) == 0 && len(db.source.Files) > 0 && !db.source.Incomplete {
		db.diags.Add(diag.Fatal, diag.Pos{File: db.source.Files[0].Name, Line: 1, Column: 1}, "empty", "no units are defined")
	}
	db.units = reduce.Reduce(db.source, expr.Dialect{Product: db.options.Product, OldStar: db.options.OldStar}, &db.diags)
	check.Definitions(db.source, db.units, &db.diags)
	functions, err := pack.Functions(db.units)
	if err != nil {
		return err
	}
	db.units.Reject(check.Inverses(db.units, &functions.Table, functions.FunctionRows, &db.diags))
	return nil
}

// buildModel models the database for a package whose other files declare taken.
func (db *Database) buildModel(taken []string, diags *diag.List) *model.Model {
	options := model.Options{Usual: usualModel(), Base: db.baseModel, BaseEntries: db.baseEntries, Taken: taken}
	return model.Build(db.units, db.source.Directives, options, diags)
}

// modelWithTaken returns the model for a package whose other files declare taken. It
// builds a second one only if those files take a name from the optional layer.
func (db *Database) modelWithTaken(taken []string) *model.Model {
	if m, ok := db.model().WithTaken(taken); ok {
		return m
	}
	return db.buildModel(taken, &diag.List{}) // Load has reported its findings
}

func (db *Database) err() error {
	if db.diags.Count(diag.Fatal) > 0 || db.diags.Count(diag.Error) > 0 && !db.options.KeepGoing {
		return ErrDefinitions
	}
	return nil
}

// usualModel is where the usual names of types come from. It is without the optional layer of
// the standard database, so that what is added there renames no type in anyone's package.
var usualModel = sync.OnceValue(func() *model.Model {
	db := &Database{}
	_ = db.load(func(reader *read.Reader) error { // it is embedded, and tested
		readStandard(reader, coreFile)
		return nil
	})
	return model.Build(db.units, db.source.Directives, model.Options{}, &db.diags)
})

// The two files that [definitions.Main] includes.
var (
	coreFile     = read.File{Name: read.StandardDir + "core.units", Origin: read.Core, Embedded: true}
	optionalFile = read.File{Name: read.StandardDir + "optional/all.units", Origin: read.Optional, Embedded: true}
)

func readStandard(reader *read.Reader, files ...read.File) {
	for _, file := range files {
		_ = reader.Read(standardFS{}, file) // it is embedded
	}
}

type standardFS struct{}

func (standardFS) Open(name string) (fs.File, error) {
	return definitions.Files.Open(strings.TrimPrefix(name, read.StandardDir))
}

// Files returns the files that were read, includes among them, but not those of the standard database or a base.
func (db *Database) Files() []string {
	var names []string
	for _, file := range db.source.Files {
		if !file.Embedded {
			names = append(names, file.Name)
		}
	}
	return names
}

// Messages returns the text of each !message that was in force.
func (db *Database) Messages() []string { return db.source.Messages }
