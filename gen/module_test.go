package gen_test

import (
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/gen/testdata/scratch"
)

const standardPackage = scratch.ModulePath + "/generated/units"

func TestMain(m *testing.M) {
	debug.SetGCPercent(400) // generating makes much garbage
	m.Run()
	if gnuModule.dir != "" {
		_ = os.RemoveAll(gnuModule.dir) // it is in the temporary folder
	}
}

// A module is a scratch module named scratch, which uses this checkout.
type module struct {
	t   *testing.T
	dir string
}

func newModule(t *testing.T) module {
	m := module{t, scratch.Dir(t)}
	m.write("go.mod", scratch.GoMod(t, "scratch"))
	return m
}

// gnuPackage is generated from GNU's database. It takes seconds to compile, so the tests share one.
const gnuPackage = "gnu/units"

var gnuModule struct {
	once sync.Once
	dir  string
}

// newModuleWithGNU returns a module that can import gnuPackage.
func newModuleWithGNU(t *testing.T) module {
	needGNU(t)
	gnuModule.once.Do(func() {
		var err error
		gnuModule.dir, err = scratch.MakeDir("gnu")
		must(t, err)
		shared := module{t, gnuModule.dir}
		shared.write("go.mod", scratch.GoMod(t, "gnu"))
		shared.write("units/units_gen.go", generate(t, loadPaths(t, gen.Options{}, gnuDatabase), gen.Target{}))
		shared.goCommand("", "build", gnuPackage)
	})
	m := newModule(t)
	m.write("go.mod", scratch.GoMod(t, "scratch")+"require gnu v0.0.0\nreplace gnu => "+strconv.Quote(gnuModule.dir)+"\n")
	return m
}

func (m module) write(name, text string) {
	path := filepath.Join(m.dir, name)
	must(m.t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(m.t, os.WriteFile(path, []byte(text), 0o600))
}

// command returns the go command, to be run in the module.
func (m module) command(args ...string) *exec.Cmd {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = m.dir, append(os.Environ(), "GOFLAGS="+scratch.GoFlags("scratch/...", gnuPackage))
	return cmd
}

func (m module) try(input string, args ...string) (string, error) {
	cmd := m.command(args...)
	cmd.Stdin = strings.NewReader(input)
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

// listingOnArm builds the module's top package for 32-bit arm, and returns its assembly.
func (m module) listingOnArm(flags ...string) string {
	m.t.Helper()
	// The standard library is compiled anew for arm, which is quickest with no optimization.
	args := []string{"build", "-gcflags=all=-N -l -dwarf=false -c=1", "-gcflags=-S -dwarf=false -c=1"}
	build := m.command(slices.Concat(args, flags, []string{"."})...)
	build.Env = append(build.Env, "GOARCH=arm", "GOARM=7")
	listing, err := build.CombinedOutput()
	if err != nil {
		m.t.Fatalf("%v\n%.3000s", err, listing)
	}
	return string(listing)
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

// exportFiles maps each package that generated code may import to the compiler's summary of it.
var exportFiles = sync.OnceValues(func() (map[string]string, error) {
	listed, err := exec.Command("go", "list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}", "time", scratch.ModulePath+"/runtime/measure").Output()
	files := map[string]string{}
	for line := range strings.Lines(string(listed)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		files[path] = file
	}
	return files, err
})

// A checker type-checks generated packages, which may import the runtime and those checked before.
type checker struct {
	types.Importer
	checked map[string]*types.Package
}

func newChecker(t *testing.T) checker {
	files, err := exportFiles()
	must(t, err)
	open := func(path string) (io.ReadCloser, error) { return os.Open(files[path]) }
	return checker{importer.ForCompiler(token.NewFileSet(), "gc", open), map[string]*types.Package{}}
}

func (c checker) Import(path string) (*types.Package, error) {
	if pkg := c.checked[path]; pkg != nil {
		return pkg, nil
	}
	return c.Importer.Import(path)
}

func (c checker) check(path, source string) (err error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, parser.SkipObjectResolution)
	if err == nil {
		c.checked[path], err = (&types.Config{Importer: c}).Check(path, files, []*ast.File{file}, nil)
	}
	return err
}

// typeCheck checks one package that extends none.
func typeCheck(t *testing.T, source string) *types.Package {
	t.Helper()
	c := newChecker(t)
	if err := c.check("units", source); err != nil {
		t.Fatalf("%v\n%.20000s", err, source)
	}
	return c.checked["units"]
}

// compiles checks a large package that need not run. Beyond the types there are only the compiler's
// limits to meet, and that takes seconds, so it is done only where UNITGEN_COMPILE_ALL is set, as in CI.
func compiles(t *testing.T, source string) {
	t.Helper()
	if typeCheck(t, source); os.Getenv("UNITGEN_COMPILE_ALL") != "" {
		m := newModule(t)
		m.write("units_gen.go", source)
		m.goCommand("", "build", ".")
	}
}
