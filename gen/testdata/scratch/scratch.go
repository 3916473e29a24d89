// Package scratch makes the folders in which tests run the go command. The tests of gen, cmd/unitgen and
// docs share it, so it cannot be internal; under testdata it is at least out of the API.
//
// Most of the tests' time is the compiler's, so all is arranged for the go command's cache to serve.
// In particular nothing is built with -trimpath, which would compile the standard library a second time.
package scratch

import (
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// ModulePath is that of this project.
const ModulePath = "github.com/unitgen/unitgen"

// Dir is like t.TempDir, but gives a test the same path in every run unless that is in use.
// A package's path is part of its key in the cache.
func Dir(t *testing.T) string {
	t.Helper()
	dir, err := MakeDir(t.Name())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := os.RemoveAll(dir); err != nil {
			t.Error(err)
		}
	})
	return dir
}

// MakeDir is [Dir] for a folder that outlives one test. The caller removes it.
func MakeDir(name string) (string, error) {
	for n := 1; ; n++ {
		dir := filepath.Join(os.TempDir(), fmt.Sprintf("unitgen-%s-%d", strings.ReplaceAll(url.QueryEscape(name), "%", "_"), n))
		if err := os.Mkdir(dir, 0o700); !errors.Is(err, fs.ErrExist) {
			return dir, err
		}
	}
}

// GoMod returns the go.mod of a module that uses this checkout.
func GoMod(t *testing.T, name string) string {
	t.Helper()
	return fmt.Sprintf("module %s\ngo 1.26.0\nrequire %s v0.0.0\nreplace %[2]s => %q\n", name, ModulePath, Checkout(t))
}

// Checkout returns the top folder of this checkout.
func Checkout(t *testing.T) string {
	t.Helper()
	return filepath.Dir(GoEnv(t, "GOMOD"))
}

// GoEnv returns one of the go command's settings.
func GoEnv(t *testing.T, name string) string {
	t.Helper()
	value, err := exec.Command("go", "env", name).Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(value))
}

// GoFlags returns a value for GOFLAGS. It leaves out debugging data, and has the packages that match
// the patterns compiled on one thread, which is less work while other tests keep the processors busy.
func GoFlags(patterns ...string) string { return goFlags("", patterns) }

// UnoptimizedGoFlags is [GoFlags] for programs that do little. They compile in half the time.
func UnoptimizedGoFlags(patterns ...string) string { return goFlags("-N -l ", patterns) }

func goFlags(compilerFlags string, patterns []string) string {
	flags := "-ldflags=-w"
	for _, pattern := range patterns {
		flags += " '-gcflags=" + pattern + "=" + compilerFlags + "-dwarf=false -c=1'"
	}
	return flags
}
