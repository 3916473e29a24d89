package vet

import (
	"errors"
	"go/ast"
	"go/constant"
	"go/types"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/runtime/measure"
)

const (
	measurePath  = "github.com/unitgen/unitgen/runtime/measure"
	quantityPath = "github.com/unitgen/unitgen/runtime/quantity"
)

// constantText returns argument i of a call, if it is a constant string.
func (c *checker) constantText(call *ast.CallExpr, i int) (string, bool) {
	if 0 <= i && i < len(call.Args) {
		if v := c.info.Types[call.Args[i]].Value; v != nil && v.Kind() == constant.String {
			return constant.StringVal(v), true
		}
	}
	return "", false
}

func (c *checker) inTest(n ast.Node) bool {
	return strings.HasSuffix(c.pass.Fset.File(n.Pos()).Name(), "_test.go")
}

// A suggester is an error of the runtime. It may know what was meant by the piece at fault.
type suggester interface {
	error
	Suggestion() (piece, meant string)
}

// reportText reports what a call would fail with, in the runtime's words. A test may well want it to fail.
func (c *checker) reportText(call *ast.CallExpr, err error) {
	if err == nil || c.inTest(call) {
		return
	}
	var fixes []analysis.SuggestedFix
	if s, ok := errors.AsType[suggester](err); ok {
		piece, meant := s.Suggestion()
		for i, arg := range call.Args {
			text, _ := c.constantText(call, i)
			if _, isLiteral := arg.(*ast.BasicLit); isLiteral && meant != "" && fixes == nil && strings.Count(text, piece) == 1 {
				fixes = replace("Write "+meant, arg, strconv.Quote(strings.Replace(text, piece, meant, 1)))
			}
		}
	}
	c.report(call, "text", err.Error(), fixes...)
}

// textCall checks a call that takes a unit or a quantity as text, and returns what its first result is, if that is a count.
func (c *checker) textCall(call *ast.CallExpr, fn *types.Func, args []operand) value {
	switch {
	case fn == nil || fn.Pkg() == nil || len(args) != fn.Signature().Params().Len():
	case fn.Pkg().Path() == quantityPath:
		c.genericText(call, fn)
	case fn.Pkg().Path() == measurePath && fn.Signature().Recv() != nil:
		c.quantityText(call, fn)
	case c.tableOf(fn.Pkg()) == nil:
	case fn.Signature().Recv() != nil:
		return c.methodText(call, fn)
	default:
		return c.functionText(call, fn, args)
	}
	return value{}
}

func (c *checker) functionText(call *ast.CallExpr, fn *types.Func, args []operand) value {
	table := c.tableOf(fn.Pkg())
	switch name := fn.Name(); name {
	case "Convert", "ConvertList":
		return c.convertText(call, fn, args[0], 1)
	case "NewConverter":
		c.convertText(call, fn, operand{}, 0)
	case "Eval":
		if text, ok := c.constantText(call, 0); ok && table.full != nil {
			_, err := table.full.Eval(text)
			c.reportText(call, err)
		}
	default:
		typeName, parses := strings.CutPrefix(name, "Parse")
		if !parses {
			typeName = strings.TrimPrefix(name, "New")
		}
		typ, ok := c.rowOf(fn.Pkg(), typeName)
		ok = ok && typeName != name
		if text, isConstant := c.constantText(call, len(args)-1); ok && isConstant && parses && len(args) == 1 {
			_, err := typ.Parse(typ.row, text)
			c.reportText(call, err)
		} else if ok && isConstant && len(args) == 2 {
			c.reportText(call, typ.checkUnit(text))
			c.expectText(call, args[0], c.types.of(fn.Signature().Results().At(0).Type()), typ, text)
		}
	}
	return value{}
}

// checkUnit says why text is no unit of the type, whatever the number.
func (t typeRow) checkUnit(text string) error {
	if _, err := t.New(t.row, 1, text); !errors.Is(err, measure.ErrRange) {
		return err
	}
	return nil
}

// size returns one of a linear unit of the type, in primitive units.
func (t typeRow) size(text string) (float64, bool) {
	one, err := t.New(t.row, 1, text)
	two, _ := t.New(t.row, 2, text)
	return one, err == nil && near(two, 2*one)
}

// expectText checks a number that is taken to be of the unit text, in the type q.
func (c *checker) expectText(at ast.Node, x operand, q *quantityType, typ typeRow, text string) {
	if size, ok := typ.size(text); ok && q != nil {
		c.expect(at, x, unit{q.dim, size, strconv.Quote(text)})
	}
	if r := x.reading; r != nil && r.of == q && !typ.isScale(text, q.scales[r.name]) && typ.checkUnit(text) == nil {
		c.reportSwap(at, r.name, strconv.Quote(text))
	}
}

// isScale reports whether text is the named scale.
func (t typeRow) isScale(text, scale string) bool {
	const sample = 7
	x, _ := t.New(t.row, sample, text)
	want, err := t.New(t.row, sample, scale)
	if scale == storedScale {
		want, err = sample, nil
	}
	return err != nil || near(x, want)
}

func (c *checker) methodText(call *ast.CallExpr, fn *types.Func) value {
	receiver := fn.Signature().Recv().Type()
	if pointer, ok := receiver.(*types.Pointer); ok {
		receiver = pointer.Elem()
	}
	q, position := c.types.of(receiver), 0
	if fn.Name() == "AppendIn" {
		position = 1
	}
	text, isConstant := c.constantText(call, position)
	if n := c.types.countOf(receiver); n != nil && isConstant && fn.Name() == "Set" {
		if typ, ok := c.rowOf(fn.Pkg(), n.of.Name()); ok && strings.Trim(text, "0123456789+-._exXob ") != "" && !strings.HasPrefix(text, "0x") {
			_, err := typ.Parse(typ.row, text)
			c.reportText(call, err)
		}
	}
	typ, ok := c.rowOfType(q)
	if !ok || !isConstant {
		return value{}
	}
	var err error
	switch fn.Name() {
	case "InUnit":
		c.reportText(call, typ.checkUnit(text))
		return countOf(q, typ, text)
	case "FormatIn", "AppendIn":
		if _, err = typ.FormatIn(typ.row, 1, text, 0); errors.Is(err, measure.ErrRange) {
			err = nil
		}
	case "Set":
		_, err = typ.Parse(typ.row, text)
	}
	c.reportText(call, err)
	return value{}
}

// genericText checks a call of package quantity.
func (c *checker) genericText(call *ast.CallExpr, fn *types.Func) {
	text, isConstant := c.constantText(call, 0)
	signature, _ := c.info.TypeOf(call.Fun).(*types.Signature)
	if !isConstant || signature == nil {
		return
	}
	// The quantity type is that of the first result, or the argument of the Unit that is it or the receiver.
	subject := signature.Results().At(0).Type()
	if selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok && fn.Signature().Recv() != nil {
		subject = c.info.TypeOf(selector.X)
	}
	if pointer, ok := subject.(*types.Pointer); ok {
		subject = pointer.Elem()
	}
	if named, ok := types.Unalias(subject).(*types.Named); ok && named.TypeArgs().Len() == 1 {
		subject = named.TypeArgs().At(0)
	}
	typ, ok := c.rowOfType(c.types.of(subject))
	switch {
	case !ok:
	case fn.Name() == "UnitOf" || fn.Name() == "Set":
		c.reportText(call, typ.checkUnit(text))
	case fn.Name() == "Parse":
		// What the marks in a number mean depends on the style.
		style, isLiteral := call.Args[1].(*ast.CompositeLit)
		hasMarks := !isLiteral || strings.Contains(c.format(style), "'") || strings.Contains(c.format(style), "Decimal") || strings.Contains(c.format(style), "Group")
		if _, err := typ.Parse(typ.row, text); !hasMarks || errors.Is(err, measure.ErrUnknownUnit) || errors.Is(err, measure.ErrDimension) {
			c.reportText(call, err)
		}
	}
}

// quantityText checks a method of a Quantity that a variable has from Eval.
func (c *checker) quantityText(call *ast.CallExpr, fn *types.Func) {
	selector, _ := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	text, isConstant := c.constantText(call, 0)
	if selector == nil || !isConstant || fn.Name() != "In" && fn.Name() != "FormatList" {
		return
	}
	origin := c.evaluated[c.variable(selector.X)]
	if origin.table == nil || origin.table.full == nil {
		return
	}
	q, err := origin.table.full.Eval(origin.text)
	switch {
	case err != nil && fn.Name() == "In":
		err = checkAlone(origin.table, text)
	case err != nil:
		err = checkListAlone(origin.table, text)
	case fn.Name() == "In":
		_, err = q.In(text)
	default:
		_, err = q.FormatList(text, 0)
	}
	c.reportText(call, err)
}

// An evaluation is a call of Eval. Its text is "" unless that is constant.
type evaluation struct {
	table *table
	text  string
}

// noteEvaluation remembers that a variable that is never assigned again holds what Eval gave.
func (c *checker) noteEvaluation(variable types.Object, e ast.Expr) {
	call, _ := ast.Unparen(e).(*ast.CallExpr)
	if call == nil || variable == nil || c.uses.reassigned[variable] || c.uses.untracked[variable] {
		return
	}
	if fn := calledFunction(c.info, call); fn != nil && fn.Name() == "Eval" && fn.Signature().Recv() == nil {
		text, _ := c.constantText(call, 0)
		c.evaluated[variable] = evaluation{c.tableOf(fn.Pkg()), text}
	}
}
