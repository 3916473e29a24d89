package base

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/model"
)

// A constant is one that a generated file declares.
type constant struct {
	typeName string
	value    string
}

func (p *Package) parse(source string) error {
	file, err := parser.ParseFile(token.NewFileSet(), p.file, source, parser.SkipObjectResolution|parser.ParseComments)
	if err != nil {
		return err
	}
	if p.Name = file.Name.Name; p.Name == "main" {
		return errors.New("it is a program, which cannot be imported; generate its units into a package of their own")
	}
	p.constants, p.declared = map[string]constant{}, map[string]string{}
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			if decl.Recv == nil {
				p.declared[decl.Name.Name] = decl.Doc.Text()
			}
		case *ast.GenDecl:
			for _, spec := range decl.Specs {
				p.noteSpec(decl.Tok, spec)
			}
		}
	}
	if p.readRecord(source) {
		return nil
	}
	return p.readHeader(source)
}

func (p *Package) noteSpec(keyword token.Token, spec ast.Spec) {
	switch spec := spec.(type) {
	case *ast.TypeSpec:
		p.declared[spec.Name.Name] = ""
		if list, ok := spec.Type.(*ast.StructType); ok && spec.Name.Name == goname.FactList {
			p.Facts = map[model.Fact]bool{}
			for _, field := range list.Fields.List {
				for _, name := range field.Names {
					p.Facts[model.Fact(name.Name)] = true
				}
			}
		}
	case *ast.ValueSpec:
		if array, ok := spec.Type.(*ast.ArrayType); ok && spec.Names[0].Name == goname.Checksum {
			n, _ := strconv.ParseUint(types.ExprString(array.Len), 0, 32) // 0 stands for none
			p.Checksum = uint32(n)
		}
		if keyword == token.CONST && spec.Names[0].IsExported() && len(spec.Values) == 1 {
			c := constant{value: types.ExprString(spec.Values[0])}
			if spec.Type != nil {
				name := types.ExprString(spec.Type)
				c.typeName = name[strings.IndexByte(name, '.')+1:]
			}
			p.constants[spec.Names[0].Name] = c
		}
	}
}

// Declares reports whether the package's generated file declares an identifier.
func (p *Package) Declares(name string) bool {
	_, isConstant := p.constants[name]
	_, isOther := p.declared[name]
	return isConstant || isOther
}

// Lacks lists the types and counts of m that the package left out, as its other files had taken their names.
func (p *Package) Lacks(m *model.Model) (names []string) {
	for _, t := range m.Types {
		if t.Package == "" && !p.Declares(t.Name) {
			names = append(names, t.Name)
		}
	}
	for _, c := range m.Counts {
		if c.Package == "" && !p.Declares(c.Name) {
			names = append(names, c.Name)
		}
	}
	return names
}

// Verify says why the package is not what its definitions, modelled as m, would generate.
func (p *Package) Verify(m *model.Model) error {
	if problem := p.difference(m); problem != "" {
		return fmt.Errorf("cannot extend %s: it no longer matches its definitions: %s\nRun go generate in that package, and then here", p.Path, problem)
	}
	return nil
}

func (p *Package) difference(m *model.Model) string {
	if names := p.Lacks(m); len(names) > 0 {
		return "it lacks the type " + names[0]
	}
	unmatched := maps.Clone(p.constants)
	for _, c := range m.Constants {
		theirs, declared := p.constants[c.Name]
		delete(unmatched, c.Name)
		want, bits, typeName := c.Value.Number.Float64(), 64, ""
		if c.Type != nil {
			if typeName = c.Type.Name; p.Float32 {
				want, bits = float64(c.Value.Number.Float32()), 32
			}
		}
		value, _ := strconv.ParseFloat(theirs.value, bits)
		switch {
		case declared && (value != want || theirs.typeName != typeName):
			return fmt.Sprintf("%s is %s there, but %v by the definitions", c.Name, theirs.value, want)
		case !declared && c.Package == "" && p.command != nil && !p.Float32:
			return "it lacks " + c.Name
		}
	}
	if len(unmatched) > 0 && p.command != nil {
		return "the definitions lack " + slices.Min(slices.Collect(maps.Keys(unmatched)))
	}
	for _, f := range m.Functions {
		// The doc comment of a function starts with its definition.
		body, doc := f.Entry.Body.String(), strings.Join(strings.Fields(p.declared[f.Name]), " ")
		if p.command != nil && !p.NoTable && (!p.Declares(f.Name) || len(body) < 100 && !strings.Contains(doc, body+".") && !strings.ContainsAny(body, "'`")) {
			return "the function " + f.Name + " differs"
		}
	}
	return ""
}
