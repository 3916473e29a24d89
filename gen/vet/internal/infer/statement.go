package infer

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
)

func (w *walker) function(signature *types.Signature, body *ast.BlockStmt) {
	outer := w.results
	w.results = signature.Results()
	w.statements(body.List...)
	w.results = outer
}

func (w *walker) statements(list ...ast.Stmt) {
	for _, s := range list {
		w.statement(s)
	}
}

func (w *walker) statement(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.BlockStmt:
		w.statements(s.List...)
	case *ast.LabeledStmt:
		w.statement(s.Stmt)
	case *ast.ExprStmt:
		w.eval(s.X, Alone)
	case *ast.GoStmt:
		w.eval(s.Call, Alone)
	case *ast.DeferStmt:
		w.eval(s.Call, Alone)
	case *ast.DeclStmt:
		if decl, ok := s.Decl.(*ast.GenDecl); ok {
			w.declaration(decl)
		}
	case *ast.AssignStmt:
		w.assignment(s)
	case *ast.IncDecStmt:
		x := w.eval(s.X, Term)
		w.sum(s, token.ADD, x, Operand{&ast.BasicLit{ValuePos: s.TokPos, Kind: token.INT, Value: "1"}, number(1), x.Static})
		if x.Pkg == nil {
			w.set(w.variable(s.X), Value{})
		}
	case *ast.SendStmt:
		if channel, ok := underlying(w.Info.TypeOf(s.Chan)).(*types.Chan); ok {
			w.land(s.Value, channel.Elem())
		}
	case *ast.ReturnStmt:
		for i, result := range s.Results {
			if len(s.Results) == w.results.Len() {
				variable := w.results.At(i)
				w.bind(w.land(result, variable.Type()), variable.Type(), variable.Name())
			} else {
				w.eval(result, Alone)
			}
		}
	default:
		w.control(s)
	}
}

func (w *walker) control(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.IfStmt:
		w.statement(s.Init)
		w.eval(s.Cond, Alone)
		w.branches(func() { w.statement(s.Body) }, func() { w.statement(s.Else) })
	case *ast.ForStmt:
		w.statement(s.Init)
		w.loop(func() {
			if s.Cond != nil {
				w.eval(s.Cond, Alone)
			}
			w.branches(func() { w.statement(s.Body) })
			w.statement(s.Post)
		})
	case *ast.RangeStmt:
		w.eval(s.X, Alone)
		w.loop(func() {
			for _, each := range [...]ast.Expr{s.Key, s.Value} {
				if variable := w.variable(each); variable != nil {
					w.set(variable, stateOf(w.Types.Of(variable.Type())))
				}
			}
			w.statement(s.Body)
		})
	case *ast.SwitchStmt:
		w.statement(s.Init)
		w.clauses(s.Tag, s.Body)
	case *ast.TypeSwitchStmt:
		w.statements(s.Init, s.Assign)
		w.clauses(nil, s.Body)
	case *ast.SelectStmt:
		w.clauses(nil, s.Body)
	}
}

func (w *walker) clauses(tag ast.Expr, body *ast.BlockStmt) {
	var x Operand
	if tag != nil {
		x = w.eval(tag, Term)
	}
	var paths []func()
	fallsThrough := false
	for _, clause := range body.List {
		switch clause := clause.(type) {
		case *ast.CommClause:
			paths = append(paths, func() { w.statement(clause.Comm); w.statements(clause.Body...) })
		case *ast.CaseClause:
			for _, e := range clause.List {
				if y := w.eval(e, Term); tag != nil {
					w.compare(e, "compares", x, y)
				}
			}
			paths = append(paths, func() { w.statements(clause.Body...) })
			if n := len(clause.Body); n > 0 {
				last, ok := clause.Body[n-1].(*ast.BranchStmt)
				fallsThrough = fallsThrough || ok && last.Tok == token.FALLTHROUGH
			}
		}
	}
	if fallsThrough {
		w.loop(func() { w.branches(paths...) })
	} else {
		w.branches(paths...)
	}
}

// branches reads each path from the present state. Afterwards a variable is any
// of the values that it had on the way, which covers break, continue and no path at all.
func (w *walker) branches(paths ...func()) {
	before := w.variables
	w.assigned = append(w.assigned, map[types.Object]Value{})
	for _, path := range paths {
		w.variables = maps.Clone(before)
		path()
	}
	assigned := w.assigned[len(w.assigned)-1]
	w.variables, w.assigned = before, w.assigned[:len(w.assigned)-1]
	for variable, v := range assigned {
		old, ok := before[variable]
		if !ok {
			old = stateOf(w.Types.Of(variable.Type()))
		}
		w.noteAssigned(variable, v)
		w.variables[variable] = old.join(v)
	}
}

// loop reads a body in silence until its variables have settled, and then aloud.
func (w *walker) loop(body func()) {
	if w.silent == 0 {
		w.silent++
		for range 3 {
			w.branches(body)
		}
		w.silent--
	}
	w.branches(body)
}
