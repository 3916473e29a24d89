package vet

import (
	"encoding/json"
	"go/ast"
	"go/constant"
	"go/types"
	"slices"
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
	table *table // nil if it has none
}

// exportPackage makes the fact for the package being checked, of which unitgen wrote file.
func (c *checker) exportPackage(file *ast.File) {
	fact := new(packageFact)
	for _, name := range c.pass.Pkg.Scope().Names() {
		object, isConstant := c.pass.Pkg.Scope().Lookup(name).(*types.Const)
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
				w := tableWriter{info: c.info}
				w.write(spec.Values[0])
				fact.Tables = [][]byte{w.json}
				if base := c.generatedPackage(w.base); base != nil {
					fact.Tables = append(fact.Tables, base.Tables...)
				}
			}
		}
	}
	c.pass.ExportPackageFact(fact)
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
		if convert, ok := element.(*ast.SelectorExpr); ok && key == "Extends" {
			w.base = w.info.Uses[convert.Sel].Pkg()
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
func (c *checker) generatedPackage(pkg *types.Package) *generatedPackage {
	p, seen := c.packages[pkg]
	if seen || pkg == nil {
		return p
	}
	if p = new(generatedPackage); !c.pass.ImportPackageFact(pkg, &p.packageFact) {
		p = nil
	}
	c.packages[pkg] = p
	return p
}

// tableOf returns the table of a generated package, or nil.
func (c *checker) tableOf(pkg *types.Package) *table {
	p := c.generatedPackage(pkg)
	if p == nil {
		return nil
	}
	if p.table == nil {
		if decoded := decodeTables(p.Tables); decoded != nil {
			p.table = newTable(decoded)
		}
	}
	return p.table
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
		t.Extends = base.Convert
	}
	return &t
}

// A table reads text as its package does, which under -table=names is by name alone.
type table struct {
	textReader
	Types []measure.Type
	full  *measure.Table // nil for a table of names
}

// A textReader is what a full table and a table of names both do.
type textReader interface {
	Convert(x float64, from, to string) (float64, error)
	Parse(typ int, quantity string) (float64, error)
	New(typ int, x float64, unit string) (float64, error)
	FormatIn(typ int, x float64, unit string, decimals int) (string, error)
}

func newTable(t *measure.Table) *table {
	if t.NamesOnly {
		return &table{t.ByName(), t.Types, nil}
	}
	return &table{t, t.Types, t}
}

// checkConversion says why no number converts between two units.
func (t *table) checkConversion(from, to string) (err error) {
	if names, ok := t.textReader.(*measure.NameTable); ok {
		_, err = names.NewConverter(from, to)
	} else {
		_, err = t.full.NewConverter(from, to)
	}
	return err
}

// A typeRow is a quantity type in its package's table.
type typeRow struct {
	*table
	row int
}

// rowOf finds the type of a name in a package's table.
func (c *checker) rowOf(pkg *types.Package, name string) (typeRow, bool) {
	table := c.tableOf(pkg)
	if table == nil {
		return typeRow{}, false
	}
	// A type that has been renamed keeps its functions.
	if alias, ok := pkg.Scope().Lookup(name).(*types.TypeName); ok && c.types.of(alias.Type()) != nil {
		name = c.types.of(alias.Type()).origin.Name()
	}
	row := slices.Index(c.packages[pkg].Types, name)
	return typeRow{table, row}, row > 0
}

func (c *checker) rowOfType(q *quantityType) (typeRow, bool) {
	if q == nil || q.origin == nil {
		return typeRow{}, false
	}
	return c.rowOf(q.origin.Pkg(), q.origin.Name())
}
