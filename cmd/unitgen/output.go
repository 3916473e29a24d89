package main

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/unitgen/unitgen/gen"
)

// readOutput returns what is at path, which is nil if there is no file, and its permissions.
// It
// refuses a file that unitgen did not write.
func readOutput(path string) ([]byte, fs.FileMode, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, 0, nil
	case err != nil:
		return nil, 0, err
	case !info.Mode().IsRegular():
		return nil, 0, fmt.Errorf("%s is not a regular file; -o takes the name of a Go file", path)
	}
	old, err := os.ReadFile(path)
	if err == nil && len(old) > 0 && !gen.IsGenerated(old) {
		err = fmt.Errorf("%s was not written by unitgen, so it will not be overwritten; remove it, or name another file with -o", path)
	}
	return old, info.Mode().Perm(), err
}

// withLF undoes what a checkout on Windows does to line endings.
func withLF(source []byte) []byte { return bytes.ReplaceAll(source, []byte("\r\n"), []byte("\n")) }

// replaceFile puts source at path in one step, unless it is there already.
func replaceFile(path string, source []byte) error {
	path = followLinks(path)
	old, mode, err := readOutput(path)
	if err != nil || bytes.Equal(withLF(old), source) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	// The go command ignores a name that starts with a dot. Unlike os.CreateTemp, this leaves the permissions to the umask.
	dir, _ := filepath.Split(path)
	temporary, err := os.OpenFile(dir+".unitgen-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	if _, err = temporary.Write(source); err == nil && old != nil {
		err = temporary.Chmod(mode)
	}
	if err = errors.Join(err, temporary.Sync(), temporary.Close()); err == nil {
		err = os.Rename(temporary.Name(), path)
	}
	if err != nil {
		return errors.Join(fmt.Errorf("cannot write %s: %w", path, err), os.Remove(temporary.Name()))
	}
	return nil
}

// followLinks returns the file that writing to path would write, whether or not it exists.
func followLinks(path string) string {
	const mostLinks = 64 // past that it is a loop, which reading the file reports
	for range mostLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil && !filepath.IsAbs(target) {
			target = filepath.Join(dir, target)
		}
		path = target
	}
	return path
}

// verifyFile says how the file at path differs from source.
func verifyFile(path string, source []byte) error {
	old, _, err := readOutput(path)
	switch {
	case err != nil || bytes.Equal(withLF(old), source):
		return err
	case old == nil:
		return fmt.Errorf("%s is stale: it is missing; run go generate", path)
	}
	have, want := strings.Split(string(withLF(old)), "\n"), strings.Split(string(source), "\n")
	line := 0
	for line < min(len(have), len(want))-1 && have[line] == want[line] {
		line++
	}
	return fmt.Errorf("%s is stale; run go generate. It first differs at line %d:\n\thas:  %.200s\n\twant: %.200s",
		path, line+1, strings.TrimSpace(have[line]), strings.TrimSpace(want[line]))
}
