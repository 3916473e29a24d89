package base

import (
	"cmp"
	"errors"
	"fmt"
	"go/build"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/tools/go/packages"

	"github.com/unitgen/unitgen/gen/internal/model"
)

// Standard is the import path that "std" is short for.
const Standard = "github.com/unitgen/unitgen/generated/units"

// A Package is a generated package.
type Package struct {
	Path, Name string
	Checksum   uint32              // 0 if it has none
	Facts      map[model.Fact]bool // nil if it is from a release that listed none
	Settings

	OtherVersions []string // its generated files for other platforms or tags, which were not read

	file      string
	passages  []*passage
	command   *command // for a file with no record
	constants map[string]constant
	declared  map[string]string // the doc comment of each function and type
}

// ErrNotFound means that the go command does not know an import path.
var ErrNotFound = errors.New("the package cannot be found")

// Find returns a package and those that it extends, the furthest first. The import path
// is resolved as it would be in dir. context chooses among versions for several platforms.
// isGenerated says whether unitgen wrote a file.
func Find(path, dir string, context *build.Context, isGenerated func([]byte) bool) (chain []*Package, err error) {
	for path != "" {
		p, err := find(path, dir, context, isGenerated)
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

func find(path, dir string, context *build.Context, isGenerated func([]byte) bool) (*Package, error) {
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
	versions, err := generatedFiles(slices.Concat(loaded[0].GoFiles, loaded[0].IgnoredFiles), isGenerated)
	if err != nil {
		return nil, err
	}
	chosen, err := chooseVersion(versions, context)
	if err != nil {
		return nil, err
	}
	p := &Package{Path: cmp.Or(loaded[0].PkgPath, path), file: versions[chosen], Settings: Settings{Locale: "en_US", Vars: map[string]string{}}}
	p.OtherVersions = slices.Delete(versions, chosen, chosen+1)
	source, err := os.ReadFile(p.file)
	if err != nil {
		return nil, err
	}
	return p, p.parse(string(source))
}

func generatedFiles(files []string, isGenerated func([]byte) bool) (generated []string, err error) {
	for _, name := range files {
		if filepath.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			continue
		}
		text, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		if isGenerated(text) {
			generated = append(generated, name)
		}
	}
	return generated, nil
}

// chooseVersion returns the place of the only version, or else of the first that context builds.
// With no context it returns the first, which is the one that the go command builds here.
func chooseVersion(versions []string, context *build.Context) (int, error) {
	if len(versions) == 0 {
		return 0, errors.New("none of its files was written by unitgen; run go generate there first")
	}
	if len(versions) == 1 || context == nil {
		return 0, nil
	}
	var names []string
	for i, version := range versions {
		if isBuilt, _ := context.MatchFile(filepath.Split(version)); isBuilt {
			return i, nil
		}
		names = append(names, filepath.Base(version))
	}
	return 0, fmt.Errorf("it has the versions %s, and the output's name and tags choose none of them; give -tags that choose one", strings.Join(names, ", "))
}

// IsHiddenFrom reports whether the package is an internal one that code in dir may not import.
func (p *Package) IsHiddenFrom(dir string) bool {
	end := strings.LastIndex(p.Path+"/", "/internal/")
	if end < 0 {
		return false
	}
	importer, inModule := importPath(dir)
	return inModule && !strings.HasPrefix(importer+"/", p.Path[:end+1])
}

func importPath(dir string) (path string, inModule bool) {
	dir, err := filepath.Abs(dir)
	for ; err == nil; dir, path = filepath.Dir(dir), "/"+filepath.Base(dir)+path {
		if text, err := os.ReadFile(filepath.Join(dir, "go.mod")); err == nil {
			return modfile.ModulePath(text) + path, true
		}
		if filepath.Dir(dir) == dir {
			break
		}
	}
	return "", false
}

// Dir returns the package's folder.
func (p *Package) Dir() string { return filepath.Dir(p.file) }
