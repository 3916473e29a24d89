package infer

import (
	"encoding/json"
	"go/ast"
	"go/constant"
	"go/types"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/runtime/measure"
)

// A packageFact says that unitgen generated a package, and carries its table, so that
// constant text is checked by the runtime that will read it.
type packageFact struct {
	Tables [][]byte // as JSON: its own, and then those that it extends; none without a table
	Types  []string // the names of its types, each at its row in its table
}

func (*packageFact) AFact() {}

// A generatedPackage is a packageFact that is ready to use.
type generatedPackage struct {
	packageFact
	table *Table // nil if it has none
}

// exportPackage makes the fact for the package being checked, of which unitgen wrote file.
func (w *walker) exportPackage(file *ast.File) {
	fact := new(packageFact)
	for _, name := range w.Pass.Pkg.Scope().Names() {
		object, isConstant := w.Pass.Pkg.Scope().Lookup(name).(*types.Const)
		if typeName, isRow := strings.CutPrefix(name, "unitgenType"); isRow && isConstant {
			row, _ := constant.Int64Val(object.Val())
			for len(fact.Types) <= int(row) {
				fact.Types = append(fact.Types, "")
			}
			fact.Types[row] = typeName
		}
	}
	for _, decl := range file.Decls {
		if decl, ok := decl.(*ast.GenDecl); ok && len(decl.Specs) == 1 {
			if spec, ok := decl.Specs[0].(*ast.ValueSpec); ok && spec.Names[0].Name == "unitgenTable" && len(spec.Values) == 1 {
				out := tableWriter{info: w.Info}
				out.write(spec.Values[0])
				fact.Tables = [][]byte{out.json}
				if base := w.generatedPackage(out.base); base != nil {
					fact.Tables = append(fact.Tables, base.Tables...)
				}
			}
		}
	}
	w.Pass.ExportPackageFact(fact)
}

// A tableWriter turns the table's literal into JSON.
type tableWriter struct {
	info *types.Info
	json []byte
	base *types.Package
}

func (w *tableWriter) write(e ast.Expr) {
	literal, isComposite := e.(*ast.CompositeLit)
	switch v := w.info.Types[e].Value; {
	case isComposite:
		brackets := "[]"
		if _, isStruct := w.info.TypeOf(e).Underlying().(*types.Struct); isStruct {
			brackets = "{}"
		}
		w.json = append(w.json, brackets[0])
		w.elements(literal)
		w.json = append(w.json, brackets[1])
	case v == nil:
		w.json = append(w.json, "null"...)
	case v.Kind() == constant.String:
		text, _ := json.Marshal(constant.StringVal(v)) // a string always can be
		w.json = append(w.json, text...)
	case v.Kind() == constant.Float:
		x, _ := constant.Float64Val(v)
		w.json = strconv.AppendFloat(w.json, x, 'g', -1, 64)
	default:
		w.json = append(w.json, v.ExactString()...)
	}
}

func (w *tableWriter) elements(literal *ast.CompositeLit) {
	for _, element := range literal.Elts {
		key := ""
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			key, element = types.ExprString(pair.Key), pair.Value
		}
		if index, ok := element.(*ast.CompositeLit); ok && key == "Index" {
			w.elements(index) // it is embedded
			continue
		}
		if function, ok := element.(*ast.SelectorExpr); ok && (key == "BaseTable" || key == "Extends") {
			w.base = w.info.Uses[function.Sel].Pkg()
			continue
		}
		if last := w.json[len(w.json)-1]; last != '[' && last != '{' {
			w.json = append(w.json, ',')
		}
		if key != "" {
			w.json = append(strconv.AppendQuote(w.json, key), ':')
		}
		w.write(element)
	}
}

// generatedPackage returns what is known of a package that unitgen generated, or nil.
func (p *Package) generatedPackage(pkg *types.Package) *generatedPackage {
	found, seen := p.packages[pkg]
	if seen || pkg == nil {
		return found
	}
	if found = new(generatedPackage); !p.Pass.ImportPackageFact(pkg, &found.packageFact) {
		found = nil
	}
	p.packages[pkg] = found
	return found
}

// TableOf returns the table of a generated package, or nil.
func (p *Package) TableOf(pkg *types.Package) *Table {
	found := p.generatedPackage(pkg)
	if found == nil {
		return nil
	}
	if found.table == nil {
		found.table = newTable(decodeTables(found.Tables))
	}
	return found.table
}

func decodeTables(tables [][]byte) *measure.Table {
	var t measure.Table
	if len(tables) == 0 || json.Unmarshal(tables[0], &t) != nil || len(t.Entries) == 0 {
		return nil
	}
	if len(tables) > 1 {
		base := decodeTables(tables[1:])
		if base == nil {
			return nil
		}
		t.BaseTable = func() measure.Handle { return base.Handle(0) }
	}
	return &t
}
