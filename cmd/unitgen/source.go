package main

import (
	"errors"
	"flag"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen"
)

// A source is the flags that say what to read.
type source struct {
	gen.Options
	files []string
}

func sourceFlags(flags *flag.FlagSet) *source {
	s := &source{Options: gen.Options{Vars: map[string]string{}}}
	flags.BoolVar(&s.Std, "std", false, "read the standard database before the files")
	flags.StringVar(&s.Extend, "extend", "", "read the files after the definitions of this generated `PACKAGE`; std is the standard one")
	flags.StringVar(&s.Locale, "locale", "", "the `NAME` that !locale tests (default en_US)")
	flags.BoolVar(&s.Product, "product", false, "a binary - multiplies")
	flags.BoolVar(&s.OldStar, "oldstar", false, "* binds as tightly as a space")
	flags.Func("D", "set a variable for !var, as `NAME=VALUE`; may be repeated", func(setting string) error {
		name, value, ok := strings.Cut(setting, "=")
		if !ok || name == "" {
			return errors.New("it takes NAME=VALUE")
		}
		s.Vars[name] = value
		return nil
	})
	return s
}

// queryFlags are the source flags of a command whose arguments are not files.
func queryFlags(flags *flag.FlagSet) *source {
	s := sourceFlags(flags)
	flags.Func("f", "read this units `FILE`; may be repeated", func(file string) error {
		s.files = append(s.files, file)
		return nil
	})
	s.keepGoingFlag(flags)
	return s
}

func (s *source) keepGoingFlag(flags *flag.FlagSet) {
	flags.BoolVar(&s.KeepGoing, "keep-going", false, "leave out definitions that have errors, and those that depend on them")
}

// load reads the files. If they have errors, it returns gen.ErrDefinitions and a database.
func (s *source) load() (*gen.Database, error) {
	if s.Std && s.Extend != "" {
		return nil, usageError("-std and -extend exclude each other; to add to the standard package, use -extend std")
	}
	files := make([]string, len(s.files))
	for i, file := range s.files {
		files[i] = filepath.ToSlash(file)
	}
	return gen.Load(disk{}, s.Options, files...)
}

// query loads the files and calls answer. Errors in the files do not stop a
// question about their sound definitions, but without -keep-going they set the status.
func (s *source) query(out console, answer func(*gen.Database) error) error {
	db, err := s.load()
	if db == nil {
		return err
	}
	if err != nil {
		printDiagnostics(out, slices.DeleteFunc(db.Diagnostics(), func(d gen.Diagnostic) bool { return d.Severity != gen.Error }))
		err = failed(out, db)
	}
	if db.CanKeepGoing() {
		if unanswered := answer(db); unanswered != nil {
			return unanswered
		}
	}
	return err
}

// args returns the flags that differ from their defaults, in a fixed order.
func (s *source) args() []string {
	args := appendIf(nil, s.Std, "-std")
	args = appendIf(args, s.Extend != "", "-extend", s.Extend)
	for _, name := range slices.Sorted(maps.Keys(s.Vars)) {
		args = append(args, "-D", name+"="+s.Vars[name])
	}
	args = appendIf(args, s.Locale != "" && s.Locale != "en_US", "-locale", s.Locale)
	args = appendIf(args, s.Product, "-product")
	args = appendIf(args, s.OldStar, "-oldstar")
	return appendIf(args, s.KeepGoing, "-keep-going")
}

func appendIf(args []string, wanted bool, more ...string) []string {
	if wanted {
		return append(args, more...)
	}
	return args
}

// disk is the operating system's files. Unlike os.DirFS it takes full paths and
// "..", as a command line and !include do.
type disk struct{}

func (disk) Open(name string) (fs.File, error) { return os.Open(filepath.FromSlash(name)) }

func (disk) Stat(name string) (fs.FileInfo, error) { return os.Stat(filepath.FromSlash(name)) }

func (disk) Lstat(name string) (fs.FileInfo, error) { return os.Lstat(filepath.FromSlash(name)) }

func (disk) ReadLink(name string) (string, error) { return os.Readlink(filepath.FromSlash(name)) }
