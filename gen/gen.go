// Package gen is the units compiler as a library. [Load] reads and checks units
// files, and the [Database] that it returns writes Go source, converts, and says
// what its names mean.
//
// The same inputs give the same bytes on every machine. Nothing here reads the
// environment, or any file but through the [fs.FS] that it is given.
package gen

import (
	"cmp"
	"errors"
	"fmt"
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
}

// Load reads files from fsys in order, later definitions replacing earlier ones.
// With no files it reads the standard database, and fsys may be nil.
//
// If the files have errors, Load returns [ErrDefinitions] together with a Database,
// which lists them and will not generate. With KeepGoing it does so only where
// nothing in the files can be trusted. If a file cannot be read, the Database is nil.
func Load(fsys fs.FS, options Options, files ...string) (*Database, error) {
	options.Std = options.Std || len(files) == 0
	db, err := load(fsys, options, files)
	if err != nil {
		return nil, err
	}
	db.model = sync.OnceValue(func() *model.Model {
		return model.Build(db.units, db.source.Directives, standardModel(), &db.diags)
	})
	if len(db.source.Directives) > 0 && db.diags.Count(diag.Fatal) == 0 {
		db.model() // finds what is wrong with them
	}
	return db, db.err()
}

func load(fsys fs.FS, options Options, files []string) (*Database, error) {
	db := &Database{options: options}
	reader := read.NewReader(cmp.Or(options.Locale, "en_US"), options.Vars, &db.diags)
	if options.Std {
		if err := reader.Read(standardFS{}, read.File{Name: read.StandardDir + definitions.Main, Embedded: true}); err != nil {
			return nil, fmt.Errorf("reading the standard database: %w", err)
		}
	}
	for _, file := range files {
		if db.diags.Count(diag.Fatal) > 0 {
			break
		}
		if err := reader.Read(fsys, read.File{Name: file}); err != nil {
			return nil, err
		}
	}
	db.source = &reader.Source
	if db.diags.Count(diag.Fatal) > 0 {
		db.source.Definitions, db.source.Directives = nil, nil // half a database would only add false errors
	} else if len(db.source.Definitions) == 0 {
		db.diags.Add(diag.Fatal, diag.Pos{File: db.source.Files[0].Name, Line: 1, Column: 1}, "empty", "no units are defined")
	}
	db.units = reduce.Reduce(db.source, expr.Dialect{Product: options.Product, OldStar: options.OldStar}, &db.diags)
	check.Definitions(db.source, db.units, &db.diags)
	functions, err := pack.Functions(db.units)
	if err != nil {
		return nil, err
	}
	db.units.Reject(check.Inverses(db.units, &functions.Table, functions.FunctionRows, &db.diags))
	return db, nil
}

func (db *Database) err() error {
	if db.diags.Count(diag.Fatal) > 0 || db.diags.Count(diag.Error) > 0 && !db.options.KeepGoing {
		return ErrDefinitions
	}
	return nil
}

// standardModel is where the usual names of types come from.
var standardModel = sync.OnceValue(func() *model.Model {
	db, _ := load(nil, Options{Std: true}, nil) // it is embedded, and tested
	return model.Build(db.units, db.source.Directives, nil, &db.diags)
})

type standardFS struct{}

func (standardFS) Open(name string) (fs.File, error) {
	return definitions.Files.Open(strings.TrimPrefix(name, read.StandardDir))
}

// Files returns the files that were read, includes among them, but not the standard database.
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
