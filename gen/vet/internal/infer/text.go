package infer

import (
	"go/ast"
	"go/types"
	"strconv"
	"strings"
)

// textCall follows a number into or out of a call that takes its unit as text.
func (w *walker) textCall(call Call) Value {
	fn := call.Func
	if w.TableOf(fn.Pkg()) == nil || len(call.Args) != fn.Signature().Params().Len() {
		return Value{}
	}
	last, isConstant := w.ConstantText(call.CallExpr, len(call.Args)-1)
	switch name := fn.Name(); {
	case fn.Signature().Recv() != nil:
		if row, ok := w.RowOfType(call.Receiver.Static); ok && isConstant && name == "InUnit" {
			return w.numberIn(call.Receiver.Static, row, last)
		}
	case name == "Convert" || name == "ConvertList":
		from, _ := w.ConstantText(call.CallExpr, 1)
		to := last
		if name == "ConvertList" {
			to = ""
		}
		if q, row, ok := w.TypeOfText(fn.Pkg(), from, to, call.Operands[0].Value); ok {
			w.handOverText(call, q, row, from)
		}
		if q, row, ok := w.TypeOfText(fn.Pkg(), last, from, Value{}); ok && name == "Convert" && q.Role != RolePoint {
			return w.numberIn(q, row, last)
		}
	case strings.HasPrefix(name, "New") && len(call.Args) == 2 && isConstant:
		if row, ok := w.RowOf(fn.Pkg(), strings.TrimPrefix(name, "New")); ok && row.CheckUnit(last) == nil {
			w.handOverText(call, w.Types.Of(fn.Signature().Results().At(0).Type()), row, last)
		}
	}
	return Value{}
}

// handOverText notes a call whose first argument is a number of the unit that is its second.
func (w *walker) handOverText(call Call, q *Type, row Row, text string) {
	unit := Unit{Dim: q.Dim, Text: strconv.Quote(text)}
	if size, isLinear := row.Size(text); isLinear {
		unit.Size = size
	}
	note(w, &w.Handovers, Handover{Node: call.CallExpr, X: call.Operands[0], Unit: unit, Scale: text, Type: q, Spelled: call.Args[1]})
}

// numberIn returns a q that was taken out in the unit text.
func (w *walker) numberIn(q *Type, row Row, text string) Value {
	if w.HasOffset(q, text) {
		return Value{Reading: &Reading{q, text, strconv.Quote(text)}}
	}
	if size, ok := row.Size(text); ok && q.Role != RolePoint && len(q.Dim) > 0 {
		return takenOut(q, size, strconv.Quote(text))
	}
	return Value{}
}

// TypeOfText returns a type that text is a unit of: that of the number x if it can be, and else the only
// dimension's. The other side of a conversion, unless it is "", settles what "m" is.
func (p *Package) TypeOfText(pkg *types.Package, text, other string, x Value) (found *Type, row Row, ok bool) {
	if text == "" {
		return nil, row, false
	}
	candidates, several := p.Types.In(pkg), false
	for _, imported := range pkg.Imports() {
		candidates = append(candidates, p.Types.In(imported)...)
	}
	for _, q := range candidates {
		typ, hasRow := p.RowOf(pkg, q.Name())
		if !hasRow {
			typ, hasRow = p.RowOfType(q)
		}
		switch {
		case !hasRow || typ.CheckUnit(text) != nil:
		case x.Reading != nil && x.Reading.Of == q, x.Reading == nil && x.Known && q.Role != RolePoint && x.Counted().Conforms(q.Dim):
			return q, typ, true
		case other != "" && typ.CheckUnit(other) != nil:
		case found == nil:
			found, row = q, typ
		case !found.Dim.Equal(q.Dim):
			several = true
		}
	}
	return found, row, found != nil && !several
}

// An Evaluation is a call of Eval.
type Evaluation struct {
	Table *Table
	Text  string // "" unless it is constant
}

// noteEvaluation remembers that a variable that is never assigned again holds what Eval gave.
func (w *walker) noteEvaluation(variable types.Object, e ast.Expr) {
	call, _ := ast.Unparen(e).(*ast.CallExpr)
	if call == nil || variable == nil || w.uses.reassigned[variable] || w.uses.untracked[variable] {
		return
	}
	if fn := calledFunction(w.Info, call); fn != nil && fn.Name() == "Eval" && fn.Signature().Recv() == nil && w.TableOf(fn.Pkg()) != nil && w.TableOf(fn.Pkg()).Full != nil {
		text, _ := w.ConstantText(call, 0)
		w.evaluated[variable] = &Evaluation{w.TableOf(fn.Pkg()), text}
	}
}
