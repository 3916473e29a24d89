package main

import (
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/unitgen/unitgen/gen/testdata/scratch"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"unitgen": main}) }

func TestScripts(t *testing.T) {
	t.Parallel()
	root, cache, mod := scratch.Checkout(t), scratch.GoEnv(t, "GOCACHE"), scratch.GoMod(t, "scratch")
	testscript.Run(t, testscript.Params{
		Dir:         "testdata/script",
		WorkdirRoot: scratch.Dir(t),
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, "ROOT="+root, "GOCACHE="+cache, "GOFLAGS="+scratch.UnoptimizedGoFlags("scratch/..."), "GOPROXY=off")
			return os.WriteFile(filepath.Join(env.WorkDir, "go.mod"), []byte(mod), 0o600)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": wantStatus, "gunzip": gunzip},
	})
}

// wantStatus is the script command "status N PROGRAM ARGUMENTS".
func wantStatus(ts *testscript.TestScript, _ bool, args []string) {
	if err := ts.Exec(args[1], args[2:]...); err == nil || err.Error() != "exit status "+args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
}

// gunzip is the script command "gunzip FROM TO".
func gunzip(ts *testscript.TestScript, _ bool, args []string) {
	unzipped, err := gzip.NewReader(strings.NewReader(ts.ReadFile(args[0])))
	ts.Check(err)
	data, err := io.ReadAll(unzipped)
	ts.Check(err)
	ts.Check(os.MkdirAll(filepath.Dir(ts.MkAbs(args[1])), 0o755))
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), data, 0o600))
}
