package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// A goPackage is the package that the output joins, without the output itself.
type goPackage struct {
	name     string
	declared map[string]token.Position // methods are keyed Type.Method
}

// readPackage reads the Go files that context builds beside output. They are only
// parsed, so they need not compile. name is the package's name, if it was given.
func readPackage(output, name string, context *build.Context) (*goPackage, error) {
	dir, err := filepath.Abs(filepath.Dir(output))
	if err != nil {
		return nil, err
	}
	fileSet := token.NewFileSet()
	files, previous := parseFolder(fileSet, output, context)
	// go generate's package is that of the file that it runs from, which may be a program that is not built.
	if here, err := os.Getwd(); err == nil && here == dir && name == "" && !isUnbuilt(fileSet, files, os.Getenv("GOFILE")) {
		name = os.Getenv("GOPACKAGE")
	}
	isTest := func(file string) bool { return strings.HasSuffix(file, "_test.go") }
	if !isTest(output) && isTest(os.Getenv("GOFILE")) && name == os.Getenv("GOPACKAGE") {
		name = strings.TrimSuffix(name, "_test")
	}
	for _, file := range files {
		fileName := fileSet.File(file.FileStart).Name()
		if isTest(fileName) {
			continue
		}
		isExternalTest := isTest(output) && name == file.Name.Name+"_test"
		if name != "" && file.Name.Name != name && !isExternalTest && output != toStdout {
			return nil, fmt.Errorf("the output would be in package %s, but %s is in package %s; name the right one with -pkg", name, fileName, file.Name.Name)
		}
		if name == "" && isTest(output) && previous == file.Name.Name+"_test" {
			name = previous
		}
		name = cmp.Or(name, file.Name.Name)
	}
	if name == "" && previous == "" && len(files) > 0 {
		if name = files[0].Name.Name; !isTest(output) {
			name = strings.TrimSuffix(name, "_test")
		}
	}
	pkg := &goPackage{cmp.Or(name, previous, packageNameOf(dir)), map[string]token.Position{}}
	for _, file := range files {
		if file.Name.Name == pkg.name {
			visitDeclared(file, func(name string, at token.Pos) { pkg.declared[name] = fileSet.Position(at) })
		}
	}
	return pkg, nil
}

// isUnbuilt reports whether the file name exists, and is not among those that are built.
func isUnbuilt(fileSet *token.FileSet, built []*ast.File, name string) bool {
	_, err := os.Stat(name)
	return err == nil && !slices.ContainsFunc(built, func(file *ast.File) bool { return filepath.Base(fileSet.File(file.FileStart).Name()) == name })
}

// parseFolder returns the files that are built with output, and the package of the old output.
func parseFolder(fileSet *token.FileSet, output string, context *build.Context) (files []*ast.File, previous string) {
	dir := filepath.Dir(output)
	entries, _ := os.ReadDir(dir) // a missing folder has no files
	for _, entry := range entries {
		name := entry.Name()
		mode := parser.SkipObjectResolution
		if name == filepath.Base(output) {
			mode = parser.PackageClauseOnly
		} else if isBuilt, _ := context.MatchFile(dir, name); entry.IsDir() || !strings.HasSuffix(name, ".go") || !isBuilt {
			continue
		}
		file, _ := parser.ParseFile(fileSet, filepath.Join(dir, name), nil, mode) // what parses is enough
		switch {
		case file == nil || file.Name == nil || file.Name.Name == "" || file.Name.Name == "_":
		case mode == parser.PackageClauseOnly:
			previous = file.Name.Name
		default:
			files = append(files, file)
		}
	}
	return files, previous
}

// packageNameOf makes a package name of a folder's.
func packageNameOf(dir string) string {
	name := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' {
			return r
		}
		return -1
	}, filepath.Base(dir))
	if name = strings.TrimLeft(name, "0123456789_"); !token.IsIdentifier(name) {
		return "units"
	}
	return name
}

func visitDeclared(file *ast.File, visit func(name string, at token.Pos)) {
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			visit(receiver(decl)+decl.Name.Name, decl.Name.Pos())
		case *ast.GenDecl:
			for _, spec := range decl.Specs {
				switch spec := spec.(type) {
				case *ast.TypeSpec:
					visit(spec.Name.Name, spec.Name.Pos())
				case *ast.ValueSpec:
					for _, name := range spec.Names {
						visit(name.Name, name.Pos())
					}
				}
			}
		}
	}
}

// receiver returns "Type." for a method, and "" for a function.
func receiver(decl *ast.FuncDecl) string {
	if decl.Recv == nil || len(decl.Recv.List) == 0 {
		return ""
	}
	typ := decl.Recv.List[0].Type
	if pointer, ok := typ.(*ast.StarExpr); ok {
		typ = pointer.X
	}
	if name, ok := typ.(*ast.Ident); ok {
		return name.Name + "."
	}
	return "_."
}

func (p *goPackage) identifiers() []string { return slices.Sorted(maps.Keys(p.declared)) }

// reportClashes names each identifier that both the package and the generated source declare.
func (p *goPackage) reportClashes(out console, source []byte) error {
	if len(p.declared) == 0 {
		return nil
	}
	file, err := parser.ParseFile(token.NewFileSet(), "", source, parser.SkipObjectResolution)
	if err != nil {
		return err
	}
	var clashes []string
	visitDeclared(file, func(name string, _ token.Pos) {
		if _, taken := p.declared[name]; taken && name != "_" {
			clashes = append(clashes, name)
		}
	})
	slices.SortFunc(clashes, func(a, b string) int {
		return cmp.Or(strings.Compare(p.declared[a].Filename, p.declared[b].Filename), p.declared[a].Offset-p.declared[b].Offset)
	})
	for _, name := range clashes {
		out.report(fmt.Sprintf("%s: %s is declared here, and the generated code declares it too", p.declared[name], name))
	}
	if len(clashes) == 0 {
		return nil
	}
	return errors.New("nothing was written; rename yours, choose another name with #unitgen:name or #unitgen:type, or generate into a package of its own")
}
