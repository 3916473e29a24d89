package infer

import (
	"go/ast"
	"go/token"
	"go/types"
)

// variableUses is what has to be known of a package before its code is read in order.
type variableUses struct {
	untracked  map[types.Object]bool // may change where the reading does not see it
	inferred   map[types.Object]bool // take their type from their first value
	divided    map[types.Object]bool // are scaled somewhere, as a sum is to make a mean
	added      map[types.Object]bool // are added to something
	quotient   map[types.Object]bool // are assigned a quotient somewhere
	reassigned map[types.Object]bool // are assigned after their declaration
	names      map[string]bool       // all that the package declares
}

func findUses(info *types.Info, files []*ast.File) variableUses {
	u := variableUses{
		map[types.Object]bool{}, map[types.Object]bool{}, map[types.Object]bool{}, map[types.Object]bool{},
		map[types.Object]bool{}, map[types.Object]bool{}, map[string]bool{},
	}
	object := func(e ast.Expr) types.Object {
		for {
			call, ok := ast.Unparen(e).(*ast.CallExpr)
			if !ok || len(call.Args) != 1 || !info.Types[call.Fun].IsType() {
				break
			}
			e = call.Args[0]
		}
		if name, ok := ast.Unparen(e).(*ast.Ident); ok {
			return info.ObjectOf(name)
		}
		return nil
	}
	reassigned, shared := u.reassigned, map[types.Object]bool{}
	for _, file := range files {
		ast.PreorderStack(file, nil, func(n ast.Node, stack []ast.Node) bool {
			switch n := n.(type) {
			case *ast.AssignStmt:
				u.noteAssignment(info, n, object, reassigned)
			case *ast.ValueSpec:
				for _, name := range n.Names {
					u.inferred[info.Defs[name]] = n.Type == nil
				}
			case *ast.IncDecStmt:
				reassigned[object(n.X)] = true
			case *ast.UnaryExpr:
				u.untracked[object(n.X)] = u.untracked[object(n.X)] || n.Op == token.AND
			case *ast.BinaryExpr:
				u.divided[object(n.X)] = u.divided[object(n.X)] || n.Op == token.QUO || n.Op == token.MUL
				u.divided[object(n.Y)] = u.divided[object(n.Y)] || n.Op == token.MUL
				if n.Op == token.ADD {
					u.added[object(n.X)], u.added[object(n.Y)] = true, true
				}
			case *ast.SelectorExpr:
				if selection := info.Selections[n]; selection != nil && takesAddress(selection) {
					u.untracked[object(n.X)] = true
				}
			case *ast.BranchStmt:
				if n.Tok == token.GOTO {
					shareAll(info, stack[1], shared)
				}
			case *ast.Ident:
				if info.Defs[n] != nil {
					u.names[n.Name] = true
				}
				if used := info.Uses[n]; used != nil && isCaptured(used, stack) {
					shared[used] = true
				}
			}
			return true
		})
	}
	for variable := range shared {
		u.untracked[variable] = u.untracked[variable] || reassigned[variable]
	}
	return u
}

func (u *variableUses) noteAssignment(info *types.Info, n *ast.AssignStmt, object func(ast.Expr) types.Object, reassigned map[types.Object]bool) {
	if n.Tok == token.ADD_ASSIGN || n.Tok == token.SUB_ASSIGN {
		u.added[object(n.Rhs[0])] = true
	}
	for i, left := range n.Lhs {
		variable := object(left)
		if name, ok := left.(*ast.Ident); ok && info.Defs[name] != nil {
			u.inferred[variable] = len(n.Lhs) == len(n.Rhs)
		} else {
			reassigned[variable] = true
		}
		right, ok := ast.Unparen(n.Rhs[min(i, len(n.Rhs)-1)]).(*ast.BinaryExpr)
		u.quotient[variable] = u.quotient[variable] || n.Tok == token.QUO_ASSIGN || ok && right.Op == token.QUO
		u.divided[variable] = u.divided[variable] || n.Tok == token.QUO_ASSIGN || n.Tok == token.MUL_ASSIGN
	}
}

func takesAddress(selection *types.Selection) bool {
	method, ok := selection.Obj().(*types.Func)
	if !ok {
		return false
	}
	_, isPointer := method.Signature().Recv().Type().(*types.Pointer)
	return isPointer
}

// isCaptured reports whether a variable is used in a function literal that it is declared outside.
func isCaptured(variable types.Object, stack []ast.Node) bool {
	for _, outer := range stack {
		if literal, ok := outer.(*ast.FuncLit); ok && variable.Pos() < literal.Pos() {
			return true
		}
	}
	return false
}

// shareAll marks the variables of a function whose statements do not run in order.
func shareAll(info *types.Info, function ast.Node, shared map[types.Object]bool) {
	for n := range ast.Preorder(function) {
		if name, ok := n.(*ast.Ident); ok {
			shared[info.ObjectOf(name)] = true
		}
	}
}
