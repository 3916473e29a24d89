package vet

import (
	"go/ast"
	"go/token"
	"go/types"
)

// variable returns the variable or constant that e names, or nil.
func (c *checker) variable(e ast.Expr) types.Object {
	if name, ok := ast.Unparen(e).(*ast.Ident); ok && name.Name != "_" {
		return c.info.ObjectOf(name)
	}
	return nil
}

func (c *checker) isLocal(variable types.Object) bool {
	return variable != nil && variable.Pkg() == c.pass.Pkg && variable.Parent() != c.pass.Pkg.Scope()
}

// set gives a local variable a value.
func (c *checker) set(variable types.Object, v value) {
	if !c.isLocal(variable) || c.uses.untracked[variable] || !isNumeric(variable.Type()) {
		return
	}
	// In a float64 of its own, a number may well be a quantity in primitive units.
	if _, isConstant := variable.(*types.Const); c.types.of(variable.Type()) == nil && v.bare() {
		v.constant, v.loose, v.unit = isConstant, true, nil
	}
	c.variables[variable] = v
	c.noteAssigned(variable, v)
}

func (c *checker) noteAssigned(variable types.Object, v value) {
	if len(c.assigned) == 0 {
		return
	}
	assigned := c.assigned[len(c.assigned)-1]
	if earlier, ok := assigned[variable]; ok {
		v = earlier.join(v)
	}
	assigned[variable] = v
}

func (c *checker) declaration(decl *ast.GenDecl) {
	for _, spec := range decl.Specs {
		spec, ok := spec.(*ast.ValueSpec)
		switch {
		case !ok:
		case len(spec.Values) == len(spec.Names):
			for i, name := range spec.Names {
				c.store(name, c.eval(spec.Values[i], c.placeOf(name, spec.Type == nil)), spec.Type == nil)
			}
		case len(spec.Values) == 0 && decl.Tok == token.VAR:
			for _, name := range spec.Names {
				c.set(c.variable(name), number(0))
			}
		case len(spec.Values) == 1:
			c.eval(spec.Values[0], alone)
		}
	}
}

// placeOf says where the value assigned to left stands.
func (c *checker) placeOf(left ast.Expr, isNew bool) place {
	if variable := c.variable(left); variable != nil && (isNew || c.uses.divided[variable]) {
		return stored
	}
	return alone
}

func (c *checker) assignment(s *ast.AssignStmt) {
	switch {
	case s.Tok != token.ASSIGN && s.Tok != token.DEFINE:
		op := s.Tok - token.ADD_ASSIGN + token.ADD
		result := c.binary(s, op, s.Lhs[0], s.Rhs[0], c.placeOf(s.Lhs[0], false))
		c.store(s.Lhs[0], operand{s, result, c.types.of(c.info.TypeOf(s.Lhs[0]))}, false)
	case len(s.Lhs) != len(s.Rhs):
		first := c.eval(s.Rhs[0], alone)
		c.noteEvaluation(c.variable(s.Lhs[0]), s.Rhs[0])
		for i, left := range s.Lhs {
			if q := c.types.of(c.info.TypeOf(left)); i == 0 && q == nil {
				c.set(c.variable(left), first.value)
			} else {
				c.set(c.variable(left), stateOf(q))
			}
		}
	default:
		values, isNew := make([]operand, len(s.Rhs)), make([]bool, len(s.Rhs))
		for i, left := range s.Lhs {
			name, isName := left.(*ast.Ident)
			if isNew[i] = isName && c.info.Defs[name] != nil; !isName {
				c.eval(left, alone)
			}
			values[i] = c.eval(s.Rhs[i], c.placeOf(left, isNew[i]))
		}
		for i, left := range s.Lhs {
			c.store(left, values[i], isNew[i])
		}
	}
}

// store checks a value that is assigned to left. A variable that takes its type
// from a product, as in area := d * e, is followed as what it really is.
func (c *checker) store(left ast.Expr, x operand, isNew bool) {
	variable := c.variable(left)
	if name, ok := left.(*ast.Ident); ok && name.Name == "_" && (isNew || c.info.Defs[name] == nil) {
		return
	}
	t := c.info.TypeOf(left)
	q := c.types.of(t)
	if isNew && q != nil {
		// Other packages see only the type.
		c.mistyped[variable] = (!x.fits(q) || !x.known || x.point != nil && x.point.weight != 1 && q.role == rolePoint) &&
			(c.isLocal(variable) || !variable.Exported())
	}
	summed := x.point != nil && x.point.summed
	switch {
	case summed && c.uses.divided[variable]:
		x.point = nil
		c.set(variable, c.landValue(x, t).join(x.value))
	case c.mistyped[variable] && !summed:
		c.set(variable, x.value)
	default:
		c.set(variable, c.landValue(x, t))
	}
}
