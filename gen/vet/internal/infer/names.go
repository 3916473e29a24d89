package infer

import (
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"unicode"
)

// tagName matches the name in each part of a struct tag, such as json:"weight_lbs,omitempty".
var tagName = regexp.MustCompile(`\w:"([\pL\d_-]+)[,"]`)

// isPlain reports whether t, which may be nil, is a type of numbers that says nothing of their unit.
func (w *walker) isPlain(t types.Type) bool {
	return t != nil && isNumeric(t) && !IsDuration(t) && w.Types.Of(t) == nil && w.Types.CountOf(t) == nil
}

// named returns the variable, constant, field or getter that e takes its value from, or nil.
func (w *walker) named(e ast.Expr) (object types.Object, selection *types.Selection) {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return w.Info.ObjectOf(e), nil
	case *ast.SelectorExpr:
		return w.Info.Uses[e.Sel], w.Info.Selections[e]
	case *ast.StarExpr:
		return w.named(e.X)
	case *ast.IndexExpr:
		// A map is more often named for its keys, as in totalByYear.
		if _, isMap := underlying(w.Info.TypeOf(e.X)).(*types.Map); !isMap {
			return w.named(e.X)
		}
	case *ast.CallExpr:
		if len(e.Args) == 0 {
			return w.named(e.Fun)
		}
	}
	return nil, nil
}

// namesOf returns the names that may say what unit e is in.
func (w *walker) namesOf(e ast.Expr) []string {
	object, selection := w.named(e)
	if object == nil || w.converted[object] || w.isLettered(object.Name()) {
		return nil
	}
	if _, isConstant := object.(*types.Const); isConstant && w.isUnitsPackage(object.Pkg()) {
		return nil
	}
	if selection == nil || selection.Kind() != types.FieldVal {
		return []string{object.Name()}
	}
	var owner *types.Struct
	t := selection.Recv()
	for _, i := range selection.Index() {
		if owner, _ = underlying(t).(*types.Struct); owner == nil {
			return nil
		}
		t = owner.Field(i).Type()
	}
	return w.fieldNames(owner, owner.Field(selection.Index()[len(selection.Index())-1]))
}

// fieldNames returns the name of a field, and those in its tag.
func (w *walker) fieldNames(owner *types.Struct, field *types.Var) []string {
	if w.isLettered(field.Name()) {
		return nil
	}
	names := []string{field.Name()}
	for i := range owner.NumFields() {
		if owner.Field(i) == field {
			for _, match := range tagName.FindAllStringSubmatch(owner.Tag(i), -1) {
				names = append(names, match[1])
			}
		}
	}
	return names
}

// isLettered reports whether a name is one of a series, as tempC is beside tempB.
func (w *walker) isLettered(name string) bool {
	stem, last := name[:len(name)-1], rune(name[len(name)-1])
	return unicode.IsUpper(last) && (w.uses.names[stem+string(last-1)] || w.uses.names[stem+string(last+1)])
}

// bind notes a number out of a quantity that is put into something of the type t.
func (w *walker) bind(x Operand, t types.Type, names ...string) {
	if x.IsUntouchedCount() && !IsDuration(t) || (x.Reading != nil || x.IsStored()) && x.Static == nil && w.isPlain(t) {
		note(w, &w.Bindings, Binding{x, names})
	}
}

// bindTo is bind for an assignment. A variable that is scaled in place may only be on its way to its unit.
func (w *walker) bindTo(left ast.Expr, x Operand) {
	if variable := w.variable(left); w.Info.TypeOf(left) != nil && (variable == nil || !w.uses.divided[variable] || !w.uses.reassigned[variable]) {
		w.bind(x, w.Info.TypeOf(left), w.namesOf(left)...)
	}
}

// noteConverted notes what an assignment may bring to another unit, as x *= 0.3048 and x = f(x) do.
func (w *walker) noteConverted(s *ast.AssignStmt) {
	for i, left := range s.Lhs {
		object, _ := w.named(left)
		if object == nil || s.Tok == token.DEFINE {
			continue
		}
		right := s.Rhs[min(i, len(s.Rhs)-1)]
		// A running total keeps its unit, where a constant may be an offset.
		if s.Tok != token.ASSIGN && (s.Tok != token.ADD_ASSIGN && s.Tok != token.SUB_ASSIGN || w.Info.Types[right].Value != nil) {
			w.converted[object] = true
		}
		for n := range ast.Preorder(right) {
			if name, ok := n.(*ast.Ident); ok && w.Info.Uses[name] == object {
				w.converted[object] = true
			}
		}
	}
}
