package main

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/mod/module"
	modzip "golang.org/x/mod/zip"

	"github.com/unitgen/unitgen/gen/testdata/scratch"
)

// TestInstall gets the tools as a user would, from a copy of this checkout that is
// published on the local disk. The dependencies come from the module cache.
func TestInstall(t *testing.T) {
	t.Parallel()
	const version = "v0.1.0"
	var archive bytes.Buffer
	if err := modzip.CreateFromDir(&archive, module.Version{Path: scratch.ModulePath, Version: version}, scratch.Checkout(t)); err != nil {
		t.Fatal(err)
	}
	files, err := zip.NewReader(bytes.NewReader(archive.Bytes()), int64(archive.Len()))
	if err != nil {
		t.Fatal(err)
	}
	published := t.TempDir()
	source := filepath.Join(published, scratch.ModulePath+"@"+version)
	if err := os.CopyFS(published, files); err != nil {
		t.Fatal(err)
	}
	mod, err := os.ReadFile(filepath.Join(source, "go.mod"))
	if err != nil {
		t.Fatal(err)
	}
	versions := filepath.Join(published, "proxy", scratch.ModulePath, "@v")
	if err := os.MkdirAll(versions, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, data := range map[string][]byte{
		"list": []byte(version), version + ".info": []byte(`{"Version":"` + version + `"}`), version + ".mod": mod, version + ".zip": archive.Bytes(),
	} {
		if err := os.WriteFile(filepath.Join(versions, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	cache, downloads := scratch.GoEnv(t, "GOCACHE"), filepath.Join(scratch.GoEnv(t, "GOMODCACHE"), "cache", "download")
	// There are no flags for the compiler here: go tool would ignore them, and all would be compiled twice.
	testscript.Run(t, testscript.Params{
		Dir:         "testdata/install",
		WorkdirRoot: scratch.Dir(t),
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, "SOURCE="+source, "PUBLISHED=file://"+filepath.Join(published, "proxy"), "GOPROXY=file://"+downloads,
				"GOCACHE="+cache, "GOPATH="+filepath.Join(env.WorkDir, ".gopath"), "GOFLAGS=-modcacherw", "GOSUMDB=off")
			// The go command remembers which files a published version has, but this one's change with the checkout.
			env.Vars = append(env.Vars, "GODEBUG=goindex=0")
			return os.CopyFS(filepath.Join(env.WorkDir, "app"), os.DirFS("testdata/install/app"))
		},
	})
}
