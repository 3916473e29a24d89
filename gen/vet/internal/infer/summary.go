package infer

import (
	"go/ast"
	"go/token"
	"go/types"
	"math"
	"slices"
)

// A summarizer makes the formulas of one function.
type summarizer struct {
	*walker
	params []types.Object
	locals map[types.Object]ast.Expr
	budget int // keeps a formula small, however often its variables are used
}

func isPlainNumber(t types.Type) bool {
	basic, isBasic := t.(*types.Basic)
	return isTypeParam(t) || isBasic && basic.Info()&types.IsFloat != 0
}

// summarize makes the fact of a function that takes or gives plain numbers.
func (w *walker) summarize(decl *ast.FuncDecl) {
	fn, _ := w.Info.Defs[decl.Name].(*types.Func)
	if fn == nil || decl.Body == nil || fn.Signature().Variadic() {
		return
	}
	s := summarizer{walker: w, locals: map[types.Object]ast.Expr{}, budget: 500}
	takesNumber := false
	for param := range fn.Signature().Params().Variables() {
		s.params, takesNumber = append(s.params, param), takesNumber || isPlainNumber(param.Type())
	}
	results := fn.Signature().Results()
	givesNumber := results.Len() > 0 && isPlainNumber(results.At(0).Type())
	if !takesNumber && !givesNumber {
		return
	}
	fact := functionFact{Reshapes: givesNumber && isTypeParam(results.At(0).Type()) && w.reshapes(decl.Body)}
	ast.PreorderStack(decl.Body, nil, func(n ast.Node, stack []ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			return false
		case *ast.AssignStmt:
			for i := 0; i < len(n.Lhs) && len(n.Lhs) == len(n.Rhs) && n.Tok == token.DEFINE; i++ {
				s.locals[w.variable(n.Lhs[i])] = n.Rhs[i]
			}
		case *ast.ReturnStmt:
			if givesNumber && len(n.Results) == results.Len() {
				fact.Returns = append(fact.Returns, s.formula(n.Results[0]))
			} else if givesNumber {
				fact.Returns = append(fact.Returns, formula{})
			}
		case *ast.CallExpr:
			fact.Expects = append(fact.Expects, s.expectations(n, stack)...)
		}
		return true
	})
	if slices.ContainsFunc(fact.Returns, func(f formula) bool { return f.Op == unknownOp }) {
		fact.Returns = nil
	}
	// A parameter that is taken for several units, as in a switch, is taken for none.
	fact.Expects = slices.DeleteFunc(slices.Clone(fact.Expects), func(e expectation) bool {
		return slices.ContainsFunc(fact.Expects, func(other expectation) bool { return other.Param == e.Param && other.Unit.Text != e.Unit.Text })
	})
	if len(fact.Returns)+len(fact.Expects) > 0 || fact.Reshapes {
		w.functions[fn] = &fact
	}
}

// reshapes reports whether generic code multiplies its values together, or makes them of floats or by other such code.
func (w *walker) reshapes(body *ast.BlockStmt) bool {
	isValue := func(e ast.Expr) bool {
		call, isCall := ast.Unparen(e).(*ast.CallExpr)
		return isTypeParam(w.Info.TypeOf(e)) && w.Info.Types[e].Value == nil && (!isCall || !w.IsConversion(call))
	}
	for n := range ast.Preorder(body) {
		switch n := n.(type) {
		case *ast.BinaryExpr:
			if n.Op == token.MUL && isValue(n.X) && isValue(n.Y) || n.Op == token.QUO && isValue(n.Y) {
				return true
			}
		case *ast.AssignStmt:
			if (n.Tok == token.MUL_ASSIGN || n.Tok == token.QUO_ASSIGN) && isValue(n.Rhs[0]) {
				return true
			}
		case *ast.CallExpr:
			fact := w.functionFact(calledFunction(w.Info, n))
			if fact != nil && fact.Reshapes || w.IsConversion(n) && isTypeParam(w.Info.TypeOf(n)) && isPlainNumber(w.Info.TypeOf(n.Args[0])) {
				return true
			}
		}
	}
	return false
}

// expectations finds Length(p) * Meter, Meter.Scale(p), Length(p), and calls that pass p on to a function with an expectation.
func (s *summarizer) expectations(call *ast.CallExpr, stack []ast.Node) (found []expectation) {
	position := func(e ast.Expr) int {
		if variable := s.variable(e); variable != nil && isPlainNumber(variable.Type()) && !s.uses.reassigned[variable] && !s.uses.untracked[variable] {
			return slices.Index(s.params, variable)
		}
		return -1
	}
	if fact := s.functionFact(calledFunction(s.Info, call)); fact != nil {
		for _, e := range fact.Expects {
			if e.Param < len(call.Args) && position(call.Args[e.Param]) >= 0 {
				found = append(found, expectation{position(call.Args[e.Param]), e.Unit})
			}
		}
	}
	if selector, ok := call.Fun.(*ast.SelectorExpr); ok && s.isScale(calledFunction(s.Info, call)) && position(call.Args[0]) >= 0 {
		outer, _ := stack[len(stack)-1].(*ast.BinaryExpr)
		if counted := s.formula(selector.X); counted.Op == unitOp && (outer == nil || outer.Op != token.MUL && outer.Op != token.QUO) {
			return append(found, expectation{position(call.Args[0]), counted})
		}
	}
	q := s.Types.Of(s.Info.TypeOf(call))
	if q == nil || !s.IsConversion(call) || position(call.Args[0]) < 0 || q.Role == RolePoint || len(q.Dim) == 0 {
		return found
	}
	counted := formula{Op: unitOp, Number: 1, Marker: q.marker, Text: q.Dim.String()}
	switch parent := stack[len(stack)-1].(type) {
	case *ast.ParenExpr, *ast.UnaryExpr:
		return found
	case *ast.AssignStmt:
		if parent.Tok != token.ASSIGN {
			return found // it may yet be multiplied by a unit
		}
	case *ast.BinaryExpr:
		other := parent.X
		if other == call {
			other = parent.Y
		}
		outer, _ := stack[len(stack)-2].(*ast.BinaryExpr)
		if counted = s.formula(other); parent.Op != token.MUL || counted.Op != unitOp || outer != nil && (outer.Op == token.MUL || outer.Op == token.QUO) {
			return found
		}
	}
	return append(found, expectation{position(call.Args[0]), counted})
}

func (s *summarizer) formula(e ast.Expr) formula {
	if s.budget--; s.budget < 0 {
		return formula{}
	}
	e = ast.Unparen(e)
	q := s.Types.Of(s.Info.TypeOf(e))
	switch e := e.(type) {
	case *ast.BasicLit, *ast.Ident, *ast.SelectorExpr:
		if f := s.leaf(e, q); f.Op != unknownOp {
			return f
		}
	case *ast.UnaryExpr:
		if e.Op == token.SUB || e.Op == token.ADD {
			return s.formula(e.X)
		}
	case *ast.BinaryExpr:
		return combine(map[token.Token]formulaOp{token.MUL: timesOp, token.QUO: overOp, token.ADD: sumOp, token.SUB: sumOp}[e.Op], s.formula(e.X), s.formula(e.Y))
	case *ast.CallExpr:
		if f, done := s.callFormula(e); done {
			return f
		}
	}
	if q != nil && !s.uses.inferred[s.variable(e)] {
		return formula{Op: quantityOp, Marker: q.marker}
	}
	return formula{}
}

func (s *summarizer) leaf(e ast.Expr, q *Type) formula {
	if s.Info.Types[e].Value != nil {
		v := s.evalSilently(e, Factor).Value
		switch {
		case v.hasUnit() && q != nil:
			return formula{Op: unitOp, Number: v.Unit.Size, Marker: q.marker, Text: v.Unit.Text}
		case v.Known && v.Pkg == nil:
			return formula{Op: numberOp, Number: v.Factor, Loose: v.Loose || v.Unit != nil}
		}
		return formula{}
	}
	variable := s.variable(e)
	if variable == nil || s.uses.reassigned[variable] || s.uses.untracked[variable] {
		return formula{}
	}
	if i := slices.Index(s.params, variable); i >= 0 && isPlainNumber(variable.Type()) {
		return formula{Op: paramOp, Number: float64(i)}
	}
	if initial := s.locals[variable]; initial != nil {
		return s.formula(initial)
	}
	return formula{}
}

func (s *summarizer) callFormula(call *ast.CallExpr) (f formula, done bool) {
	if s.IsConversion(call) {
		// A plain number that is cast to a quantity's type may be one, or only a factor.
		if s.Types.Of(s.Info.TypeOf(call)) != nil && s.Types.Of(s.Info.TypeOf(call.Args[0])) == nil {
			return formula{}, true
		}
		return s.formula(call.Args[0]), true
	}
	fn := calledFunction(s.Info, call)
	selector, _ := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	switch {
	case fn == nil || fn.Pkg() == nil:
	case fn.Name() == "In" && selector != nil && len(call.Args) == 1 && s.Types.Of(s.Info.TypeOf(selector.X)) != nil:
		if counted := s.formula(call.Args[0]); counted.Op == unitOp {
			return combine(overOp, formula{Op: quantityOp, Marker: counted.Marker}, counted), true
		}
		return formula{}, true
	case fn.Pkg().Path() == "math" && fn.Signature().Params().Len() == len(call.Args):
		power := map[string]float64{"Abs": 1, "Floor": 1, "Ceil": 1, "Round": 1, "Sqrt": 1.0 / 2, "Cbrt": 1.0 / 3}[fn.Name()]
		if fn.Name() == "Pow" {
			power, _ = s.ConstantValue(call.Args[1])
		}
		if power != 0 && power*6 == math.Trunc(power*6) {
			f = combine(powerOp, s.formula(call.Args[0]))
			f.Number = power
		} else if slices.Contains([]string{"Hypot", "Max", "Min"}, fn.Name()) {
			f = combine(sumOp, s.formula(call.Args[0]), s.formula(call.Args[1]))
		}
		return f, true
	case s.functionFact(fn) != nil && len(s.functionFact(fn).Returns) == 1 && len(call.Args) == fn.Signature().Params().Len():
		return s.substitute(s.functionFact(fn).Returns[0], call.Args), true
	}
	return formula{}, false
}

func (s *summarizer) substitute(f formula, args []ast.Expr) formula {
	if s.budget--; f.Op == paramOp {
		return s.formula(args[int(f.Number)])
	}
	f.Args = slices.Clone(f.Args)
	for i := range f.Args {
		if f.Args[i] = s.substitute(f.Args[i], args); f.Args[i].Op == unknownOp || s.budget < 0 {
			return formula{}
		}
	}
	return f
}

func combine(op formulaOp, args ...formula) formula {
	if op == unknownOp || slices.ContainsFunc(args, func(f formula) bool { return f.Op == unknownOp }) {
		return formula{}
	}
	return formula{Op: op, Args: args}
}
