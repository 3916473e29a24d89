package infer

import (
	"go/ast"
	"go/token"
	"go/types"
)

// variable returns the variable or constant that e names, or nil.
func (w *walker) variable(e ast.Expr) types.Object {
	if name, ok := ast.Unparen(e).(*ast.Ident); ok && name.Name != "_" {
		return w.Info.ObjectOf(name)
	}
	return nil
}

func (w *walker) isLocal(variable types.Object) bool {
	return variable != nil && variable.Pkg() == w.Pass.Pkg && variable.Parent() != w.Pass.Pkg.Scope()
}

// set gives a local variable a value.
func (w *walker) set(variable types.Object, v Value) {
	if !w.isLocal(variable) || w.uses.untracked[variable] || !isNumeric(variable.Type()) {
		return
	}
	// In a float64 of its own, a number may well be a quantity in primitive units.
	if _, isConstant := variable.(*types.Const); w.Types.Of(variable.Type()) == nil && v.Bare() {
		v.Constant, v.Loose, v.Unit = isConstant, true, nil
	}
	w.variables[variable] = v
	w.noteAssigned(variable, v)
}

func (w *walker) noteAssigned(variable types.Object, v Value) {
	if len(w.assigned) == 0 {
		return
	}
	assigned := w.assigned[len(w.assigned)-1]
	if earlier, ok := assigned[variable]; ok {
		v = earlier.join(v)
	}
	assigned[variable] = v
}

func (w *walker) declaration(decl *ast.GenDecl) {
	for _, spec := range decl.Specs {
		spec, ok := spec.(*ast.ValueSpec)
		switch {
		case !ok:
		case len(spec.Values) == len(spec.Names):
			for i, name := range spec.Names {
				w.store(name, w.evalFor(name, spec.Values[i], spec.Type == nil), spec.Type == nil)
			}
		case len(spec.Values) == 0 && decl.Tok == token.VAR:
			for _, name := range spec.Names {
				w.set(w.variable(name), number(0))
			}
		case len(spec.Values) == 1:
			w.eval(spec.Values[0], Alone)
		}
	}
}

// placeOf says where the value assigned to left stands.
func (w *walker) placeOf(left ast.Expr, isNew bool) Place {
	if variable := w.variable(left); variable != nil && (isNew || w.uses.divided[variable]) {
		return Stored
	}
	return Alone
}

// evalFor reads the value that is assigned to left.
func (w *walker) evalFor(left, e ast.Expr, isNew bool) Operand {
	variable, outer := w.variable(left), w.scaled
	w.scaled = variable != nil && w.uses.divided[variable]
	defer func() { w.scaled = outer }()
	if isNew && w.uses.added[variable] && w.isCastToPoint(e) {
		return w.eval(e, Term) // it may be a difference, cast so that it can be added to a point
	}
	return w.eval(e, w.placeOf(left, isNew))
}

func (w *walker) isCastToPoint(e ast.Expr) bool {
	call, isCall := ast.Unparen(e).(*ast.CallExpr)
	q := w.Types.Of(w.Info.TypeOf(e))
	return isCall && w.IsConversion(call) && q != nil && q.Role == RolePoint
}

func (w *walker) assignment(s *ast.AssignStmt) {
	defer w.noteConverted(s)
	switch {
	case s.Tok != token.ASSIGN && s.Tok != token.DEFINE:
		op := s.Tok - token.ADD_ASSIGN + token.ADD
		result := w.binary(s, op, s.Lhs[0], s.Rhs[0], w.placeOf(s.Lhs[0], false))
		w.store(s.Lhs[0], Operand{s, result, w.Types.Of(w.Info.TypeOf(s.Lhs[0]))}, false)
	case len(s.Lhs) != len(s.Rhs):
		first := w.eval(s.Rhs[0], Alone)
		w.noteEvaluation(w.variable(s.Lhs[0]), s.Rhs[0])
		for i, left := range s.Lhs {
			if q := w.Types.Of(w.Info.TypeOf(left)); i == 0 && q == nil {
				w.bindTo(left, first)
				w.set(w.variable(left), first.Value)
			} else {
				w.set(w.variable(left), stateOf(q))
			}
		}
	default:
		values, isNew := make([]Operand, len(s.Rhs)), make([]bool, len(s.Rhs))
		for i, left := range s.Lhs {
			name, isName := left.(*ast.Ident)
			if isNew[i] = isName && w.Info.Defs[name] != nil; !isName {
				w.eval(left, Alone)
			}
			values[i] = w.evalFor(left, s.Rhs[i], isNew[i])
		}
		for i, left := range s.Lhs {
			w.store(left, values[i], isNew[i])
		}
	}
}

// store reads a value that is assigned to left. A variable that takes its type
// from a product, as in area := d * e, is followed as what it really is.
func (w *walker) store(left ast.Expr, x Operand, isNew bool) {
	variable := w.variable(left)
	if name, ok := left.(*ast.Ident); ok && name.Name == "_" && (isNew || w.Info.Defs[name] == nil) {
		return
	}
	t := w.Info.TypeOf(left)
	q := w.Types.Of(t)
	if _, isCompound := x.Node.(*ast.AssignStmt); !isCompound {
		w.bindTo(left, x)
	}
	if isNew && q != nil {
		// Other packages see only the type.
		w.mistyped[variable] = (!x.Fits(q) || !x.Known || x.Point != nil && x.Point.Weight != 1 && q.Role == RolePoint) &&
			(w.isLocal(variable) || !variable.Exported())
	}
	summed := x.Point != nil && x.Point.Summed
	switch {
	case summed && w.uses.divided[variable]:
		x.Point = nil
		w.set(variable, w.landValue(x, t).join(x.Value))
	case w.mistyped[variable] && !summed:
		w.set(variable, x.Value)
	default:
		w.set(variable, w.landValue(x, t))
	}
}
