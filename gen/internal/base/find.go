package base

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// Standard is the import path that "std" is short for.
const Standard = "github.com/unitgen/unitgen/generated/units"

// A Package is a generated package.
type Package struct {
	Path, Name string
	Checksum   uint32 // 0 if it has none
	Settings

	file      string
	passages  []*passage
	command   *command // for a file with no record
	constants map[string]constant
	declared  map[string]string // the doc comment of each function and type
}

// ErrNotFound means that the go command does not know an import path.
var ErrNotFound = errors.New("the package cannot be found")

// Find returns a package and those that it extends, the furthest first. The import path
// is resolved as it would be in dir. isGenerated says whether unitgen wrote a file.
func Find(path, dir string, isGenerated func([]byte) bool) (chain []*Package, err error) {
	for path != "" {
		p, err := find(path, dir, isGenerated)
		switch {
		case err != nil:
			return nil, fmt.Errorf("cannot extend %s: %w", path, err)
		case slices.ContainsFunc(chain, func(other *Package) bool { return other.Path == p.Path }):
			return nil, fmt.Errorf("cannot extend %s: it extends itself; generate it again without that", path)
		case p.Subset:
			return nil, fmt.Errorf("cannot extend %s: it was generated with -only, and lacks units that text could name; generate it without -only, or generate from all the files without -extend", path)
		}
		chain, path = slices.Insert(chain, 0, p), p.Extend
	}
	return chain, nil
}

func find(path, dir string, isGenerated func([]byte) bool) (*Package, error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedFiles, Dir: dir}, "pattern="+path)
	if err == nil && len(loaded) != 1 {
		err = errors.New("it must be the import path of one package")
	}
	if err == nil && len(loaded[0].GoFiles)+len(loaded[0].IgnoredFiles) == 0 && len(loaded[0].Errors) > 0 {
		err = errors.New(loaded[0].Errors[0].Msg)
	}
	if err != nil {
		return nil, fmt.Errorf("%w: %s\nIts module must be in go.mod; with a vendor folder, import it in a Go file and run go mod vendor", ErrNotFound, strings.TrimSpace(err.Error()))
	}
	// Of several versions under build tags, the one that is built here comes first.
	for _, file := range slices.Concat(loaded[0].GoFiles, loaded[0].IgnoredFiles) {
		source, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		if filepath.Ext(file) == ".go" && !strings.HasSuffix(file, "_test.go") && isGenerated(source) {
			p := &Package{Path: cmp.Or(loaded[0].PkgPath, path), file: file, Settings: Settings{Locale: "en_US", Vars: map[string]string{}}}
			return p, p.parse(string(source))
		}
	}
	return nil, errors.New("none of its files was written by unitgen; run go generate there first")
}

// Dir returns the package's folder.
func (p *Package) Dir() string { return filepath.Dir(p.file) }
