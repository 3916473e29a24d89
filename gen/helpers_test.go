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

// A module is a scratch module named scratch, which uses this checkout.
type module struct {
	t   *testing.T
	dir string
}

func newModule(t *testing.T) module {
	root, err := filepath.Abs("..")
	must(t, err)
	m := module{t, t.TempDir()}
	m.write("go.mod", "module scratch\ngo 1.26.0\nrequire github.com/unitgen/unitgen v0.0.0\n"+
		"replace github.com/unitgen/unitgen => \""+root+"\"\n")
	return m
}

func (m module) write(name, text string) {
	path := filepath.Join(m.dir, name)
	must(m.t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(m.t, os.WriteFile(path, []byte(text), 0o600))
}

func (m module) try(input string, args ...string) (string, error) {
	cmd := exec.Command("go", append([]string{args[0], "-trimpath"}, args[1:]...)...)
	cmd.Dir, cmd.Stdin = m.dir, strings.NewReader(input)
	output, err := cmd.CombinedOutput()
	return string(output), err
}

// goCommand runs the go command, which must succeed.
func (m module) goCommand(input string, args ...string) string {
	m.t.Helper()
	output, err := m.try(input, args...)
	if err != nil {
		m.t.Fatalf("go %v: %v\n%.3000s", args, err, output)
	}
	return output
}

// evaluate prints Go expressions inside the generated package, one a line.
func evaluate(t *testing.T, source string, expressions ...string) []string {
	t.Helper()
	m := newModule(t)
	m.write("units_gen.go", strings.Replace(source, "\npackage units\n", "\npackage main\n", 1))
	m.write("main.go", "package main\nimport \"fmt\"\nfunc main() {\nfmt.Println("+strings.Join(expressions, ")\nfmt.Println(")+")\n}\n")
	m.goCommand("", "vet", ".")
	return strings.Split(strings.TrimSuffix(m.goCommand("", "run", "."), "\n"), "\n")
}

// expect takes Go expressions, each followed by what it prints.
func expect(t *testing.T, source string, pairs ...string) {
	t.Helper()
	var expressions []string
	for i := 0; i < len(pairs); i += 2 {
		expressions = append(expressions, pairs[i])
	}
	for i, got := range evaluate(t, source, expressions...) {
		if got != pairs[2*i+1] {
			t.Errorf("%s: got %s, want %s", pairs[2*i], got, pairs[2*i+1])
		}
	}
}
