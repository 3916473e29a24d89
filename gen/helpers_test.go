package gen_test

import (
	"bytes"
	"errors"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/runtime/measure"
)

const gnuDatabase = "/usr/share/units/definitions.units"

// unavailable skips a test that lacks something, but fails it in CI, which provides everything.
func unavailable(t *testing.T, what string) {
	t.Helper()
	if os.Getenv("UNITGEN_NO_SKIP") != "" {
		t.Fatal(what)
	}
	t.Skip(what)
}

func needGNU(t *testing.T) {
	t.Helper()
	version, _ := exec.Command("units", "--version").Output()
	if _, err := os.Stat(gnuDatabase); err != nil || !bytes.Contains(version, []byte("version 2.22")) {
		unavailable(t, "GNU units 2.22 is not installed")
	}
}

func corpus(t *testing.T, name string) string {
	t.Helper()
	if os.Getenv("UNITGEN_CORPUS") == "" {
		t.Skip("UNITGEN_CORPUS does not name the folder of real units files")
	}
	path, err := filepath.Abs(filepath.Join(os.Getenv("UNITGEN_CORPUS"), name))
	must(t, err)
	return path
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// loadPaths loads files by their full paths, errors and all.
func loadPaths(t *testing.T, options gen.Options, paths ...string) *gen.Database {
	t.Helper()
	for i, path := range paths {
		paths[i] = strings.TrimPrefix(path, "/")
	}
	db, err := gen.Load(os.DirFS("/"), options, paths...)
	if db == nil {
		t.Fatal(err)
	}
	return db
}

// load loads text as the file a.units, errors and all.
func load(t *testing.T, options gen.Options, text string) *gen.Database {
	t.Helper()
	db, err := gen.Load(fstest.MapFS{"a.units": {Data: []byte(text)}}, options, "a.units")
	if err != nil && !errors.Is(err, gen.ErrDefinitions) {
		t.Fatal(err)
	}
	return db
}

func findings(db *gen.Database, severities ...gen.Severity) (lines []string) {
	for _, d := range db.Diagnostics() {
		if len(severities) == 0 || d.Severity == severities[0] {
			lines = append(lines, strings.TrimPrefix(d.String(), "a.units:"))
		}
	}
	return lines
}

func table(t *testing.T, db *gen.Database) *measure.Table {
	t.Helper()
	packed, err := db.Table()
	must(t, err)
	return packed
}

// generate returns the source of the package units, which must be formatted.
func generate(t *testing.T, db *gen.Database, target gen.Target) string {
	t.Helper()
	target.Package = "units"
	out, err := db.Generate(target)
	if err != nil {
		t.Fatal(err, findings(db, gen.Error))
	}
	if formatted, err := format.Source(out.Source); err != nil || !bytes.Equal(formatted, out.Source) {
		same := 0
		for same < min(len(formatted), len(out.Source)) && formatted[same] == out.Source[same] {
			same++
		}
		t.Fatalf("the output is not as gofmt writes it: %v\n%.400s", err, out.Source[max(same-200, 0):])
	}
	return string(out.Source)
}
