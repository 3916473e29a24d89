// Package infer works out what each expression of a package is: its dimension, the unit
// that it counts, whether it is a point. It reports nothing. It lists the [Sites] where
// values meet a type, a unit or each other, for package rules to judge.
//
// After each site a value is taken to be what it was used as, so that one mistake gives one message.
package infer

import (
	"go/ast"
	"go/build"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
)

// A Package is what is known of the package that is being analyzed.
type Package struct {
	Pass  *analysis.Pass
	Info  *types.Info
	Types *Types
	Sites

	packages map[*types.Package]*generatedPackage // nil for those that unitgen did not write
	endings  map[ending][]NamedUnit
}

// A walker reads a package's code in order.
type walker struct {
	*Package

	generated map[*token.File]bool // files that unitgen wrote
	functions map[*types.Func]*functionFact
	evaluated map[types.Object]*Evaluation
	seconds   *Type                     // the first type in use that is held in seconds, if any
	inferred  map[types.Object]ast.Expr // package-level names that take their type from a value
	uses      variableUses

	variables map[types.Object]Value
	undecided map[ast.Node]Handover    // casts to a point type, which count only if they are compared with a point
	mistyped  map[types.Object]bool    // variables whose type, taken from a product, is not what they hold
	converted map[types.Object]bool    // variables and fields that no longer hold what their names say
	assigned  []map[types.Object]Value // for each enclosing branch or loop, all that it assigns
	results   *types.Tuple             // of the function being read
	scaled    bool                     // the expression being read is yet to be multiplied by something
	silent    int                      // above 0 while code is read only for its values
}

// FactTypes returns the types of the facts that [Read] passes from package to package.
func FactTypes() []analysis.Fact {
	return []analysis.Fact{new(packageFact), new(typeFact), new(functionFact)}
}

// Read reads the package of a pass, and exports its facts.
func Read(pass *analysis.Pass) *Package {
	w := newWalker(pass)
	if isStandardLibrary(pass) {
		return w.Package
	}
	var files []*ast.File
	for _, file := range pass.Files {
		if isGenerated(file) {
			w.generated[pass.Fset.File(file.FileStart)] = true
			w.exportPackage(file)
		} else {
			files = append(files, file)
			w.noteDeclarations(file)
		}
	}
	w.uses = findUses(w.Info, files)
	w.exportFacts(files)
	if len(files) > 0 && w.usesQuantities() {
		for _, file := range files {
			w.file(file)
		}
	}
	return w.Package
}

func newWalker(pass *analysis.Pass) *walker {
	return &walker{
		Package: &Package{
			Pass: pass, Info: pass.TypesInfo, Types: newTypes(pass),
			packages: map[*types.Package]*generatedPackage{}, endings: map[ending][]NamedUnit{},
		},
		generated: map[*token.File]bool{}, functions: map[*types.Func]*functionFact{}, evaluated: map[types.Object]*Evaluation{},
		inferred: map[types.Object]ast.Expr{}, variables: map[types.Object]Value{}, mistyped: map[types.Object]bool{}, converted: map[types.Object]bool{},
		undecided: map[ast.Node]Handover{},
	}
}

// isStandardLibrary spots packages that neither use quantities nor are worth following numbers through.
func isStandardLibrary(pass *analysis.Pass) bool {
	if pass.Module != nil && !slices.Contains([]string{"", "std", "cmd"}, pass.Module.Path) {
		return false
	}
	sources := filepath.Join(build.Default.GOROOT, "src") + string(filepath.Separator)
	return len(pass.Files) == 0 || strings.HasPrefix(pass.Fset.File(pass.Files[0].FileStart).Name(), sources)
}

// exportFacts tells other packages of this one's quantity types and functions of plain numbers.
func (w *walker) exportFacts(files []*ast.File) {
	for name := range w.Types.declared {
		if q := w.Types.Of(name.Type()); q != nil && name.Parent() == w.Pass.Pkg.Scope() {
			w.Pass.ExportObjectFact(name, &typeFact{q.marker})
		}
	}
	// The second pass takes in the functions that call one declared after them.
	for range 2 {
		for _, file := range files {
			for _, decl := range file.Decls {
				if decl, ok := decl.(*ast.FuncDecl); ok {
					w.summarize(decl)
				}
			}
		}
	}
	for fn, fact := range w.functions {
		if fn.Pkg() == w.Pass.Pkg && fn.Exported() {
			w.Pass.ExportObjectFact(fn, fact)
		}
	}
}

// usesQuantities reports whether there is anything to read, and finds the type of times.
func (w *walker) usesQuantities() bool {
	uses := len(w.generated) > 0 || slices.ContainsFunc(w.Pass.Pkg.Imports(), w.isUnitsPackage)
	for _, expression := range w.Info.Types {
		q := w.Types.Of(expression.Type)
		if uses = uses || q != nil; q != nil && q.Role == RoleSeconds && (w.seconds == nil || q.marker.Family < w.seconds.marker.Family) {
			w.seconds = q
		}
	}
	// Numbers may come from the functions of a package that does use quantities.
	for _, object := range w.Info.Uses {
		if fn, ok := object.(*types.Func); ok && !uses && fn.Pkg() != w.Pass.Pkg {
			uses = w.functionFact(fn) != nil
		}
	}
	return uses
}

func isGenerated(file *ast.File) bool {
	for _, group := range file.Comments {
		for _, comment := range group.List {
			if comment.Pos() < file.Package && strings.HasPrefix(comment.Text, `// Code generated by "unitgen`) {
				return true
			}
		}
	}
	return false
}

// noteDeclarations notes what types are declared as, and the names that take their type from a value.
func (w *walker) noteDeclarations(file *ast.File) {
	for n := range ast.Preorder(file) {
		if spec, ok := n.(*ast.TypeSpec); ok && !spec.Assign.IsValid() {
			if name, ok := w.Info.Defs[spec.Name].(*types.TypeName); ok {
				w.Types.declared[name] = w.Info.TypeOf(spec.Type)
			}
		}
	}
	for _, decl := range file.Decls {
		decl, ok := decl.(*ast.GenDecl)
		if !ok {
			continue
		}
		for _, spec := range decl.Specs {
			if spec, ok := spec.(*ast.ValueSpec); ok && spec.Type == nil && len(spec.Names) == len(spec.Values) {
				for i, name := range spec.Names {
					w.inferred[w.Info.Defs[name]] = spec.Values[i]
				}
			}
		}
	}
}

func (w *walker) file(file *ast.File) {
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.GenDecl:
			w.declaration(decl)
		case *ast.FuncDecl:
			if fn, ok := w.Info.Defs[decl.Name].(*types.Func); ok && decl.Body != nil {
				w.function(fn.Signature(), decl.Body)
				clear(w.variables)
				clear(w.converted)
			}
		}
	}
}
