package rules

import (
	"errors"
	"go/ast"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
	"github.com/unitgen/unitgen/runtime/measure"
)

// unitTexts reports constant text that a call would fail on, in the runtime's words: d.InUnit("furlng").
func unitTexts(p *pass) {
	for _, call := range p.Calls {
		// A test may well want it to fail.
		if err := textError(p, call); err != nil && !p.inTest(call) {
			p.report(call, "text", err.Error(), respelled(p, call.CallExpr, err)...)
		}
	}
}

// A suggester is an error of the runtime. It may know what was meant by the piece at fault.
type suggester interface {
	error
	Suggestion() (piece, meant string)
}

func respelled(p *pass, call *ast.CallExpr, err error) []analysis.SuggestedFix {
	s, ok := errors.AsType[suggester](err)
	if !ok {
		return nil
	}
	piece, meant := s.Suggestion()
	for i, arg := range call.Args {
		text, _ := p.ConstantText(call, i)
		if _, isLiteral := arg.(*ast.BasicLit); isLiteral && meant != "" && strings.Count(text, piece) == 1 {
			return replace("Write "+meant, arg, strconv.Quote(strings.Replace(text, piece, meant, 1)))
		}
	}
	return nil
}

func textError(p *pass, call infer.Call) error {
	switch fn := call.Func; {
	case len(call.Args) == 0 || len(call.Args) != fn.Signature().Params().Len():
		return nil
	case fn.Pkg().Path() == infer.QuantityPath:
		return genericError(p, call)
	case call.Evaluation != nil:
		return evaluatedError(p, call)
	case p.TableOf(fn.Pkg()) == nil:
		return nil
	case fn.Signature().Recv() != nil:
		return methodError(p, call)
	}
	return functionError(p, call)
}

// functionError tries a function of a generated package.
func functionError(p *pass, call infer.Call) error {
	pkg, name := call.Func.Pkg(), call.Func.Name()
	if name == "Convert" || name == "ConvertList" || name == "NewConverter" {
		return convertError(p, call)
	}
	text, isConstant := p.ConstantText(call.CallExpr, len(call.Args)-1)
	parsed, parses := strings.CutPrefix(name, "Parse")
	made, makes := strings.CutPrefix(name, "New")
	var err error
	switch {
	case !isConstant:
	case name == "Eval" && p.TableOf(pkg).Full != nil:
		_, err = p.TableOf(pkg).Full.Eval(text)
	case parses && len(call.Args) == 1:
		if row, ok := p.RowOf(pkg, parsed); ok {
			_, err = row.Parse(row.Number, text)
		}
	case makes && len(call.Args) == 2:
		if row, ok := p.RowOf(pkg, made); ok {
			err = row.CheckUnit(text)
		}
	}
	return err
}

// convertError tries a call whose last arguments are the units to convert from and to.
func convertError(p *pass, call infer.Call) (err error) {
	table, isList := p.TableOf(call.Func.Pkg()), call.Func.Name() == "ConvertList"
	from, hasFrom := p.ConstantText(call.CallExpr, len(call.Args)-2)
	to, hasTo := p.ConstantText(call.CallExpr, len(call.Args)-1)
	number, hasNumber := p.ConstantValue(call.Args[0])
	switch {
	case isList && table.Full == nil: // it is the user's own function
	case hasFrom && hasTo && isList:
		if _, err = table.Full.ConvertList(1, from, to); errors.Is(err, measure.ErrRange) {
			return nil
		}
	case hasFrom && hasTo && hasNumber:
		_, err = table.Convert(number, from, to)
	case hasFrom && hasTo:
		err = table.CheckConversion(from, to)
	case hasFrom:
		err = unitError(table, from)
	case hasTo && isList:
		err = listError(table, to)
	case hasTo:
		err = unitError(table, to)
	}
	return err
}

// methodError tries a method of a generated type.
func methodError(p *pass, call infer.Call) (err error) {
	receiver, name := pointee(call.Func.Signature().Recv().Type()), call.Func.Name()
	position := 0
	if name == "AppendIn" {
		position = 1
	}
	text, isConstant := p.ConstantText(call.CallExpr, position)
	row, hasRow := p.RowOfType(p.Types.Of(receiver))
	// A count is also set to a bare number.
	if n := p.Types.CountOf(receiver); n != nil && name == "Set" && strings.Trim(text, "0123456789+-._exXob ") != "" && !strings.HasPrefix(text, "0x") {
		row, hasRow = p.RowOf(call.Func.Pkg(), n.Of.Name())
	}
	switch {
	case !hasRow || !isConstant:
	case name == "InUnit":
		err = row.CheckUnit(text)
	case name == "FormatIn" || name == "AppendIn":
		if _, err = row.FormatIn(row.Number, 1, text, 0); errors.Is(err, measure.ErrRange) {
			return nil
		}
	case name == "Set":
		_, err = row.Parse(row.Number, text)
	}
	return err
}

// genericError tries a call of package quantity.
func genericError(p *pass, call infer.Call) error {
	text, isConstant := p.ConstantText(call.CallExpr, 0)
	signature, _ := p.Info.TypeOf(call.Fun).(*types.Signature)
	if !isConstant || signature == nil {
		return nil
	}
	// The quantity type is that of the first result, or the argument of the Unit that is it or the receiver.
	subject, isMethod := signature.Results().At(0).Type(), call.Func.Signature().Recv() != nil
	if selector, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok && isMethod {
		subject = pointee(p.Info.TypeOf(selector.X))
	}
	if named, ok := types.Unalias(subject).(*types.Named); ok && named.TypeArgs().Len() == 1 {
		subject = named.TypeArgs().At(0)
	}
	switch row, ok := p.RowOfType(p.Types.Of(subject)); {
	case !ok:
	case call.Func.Name() == "UnitOf" || call.Func.Name() == "Set":
		return row.CheckUnit(text)
	case call.Func.Name() == "Parse" && !isMethod: // a Reader has a unit and a range that are not known here
		// What the marks in a number mean depends on the style.
		style, isLiteral := call.Args[1].(*ast.CompositeLit)
		hasMarks := !isLiteral || slices.ContainsFunc([]string{"'", "Decimal", "Group"}, func(mark string) bool { return strings.Contains(p.format(style), mark) })
		if _, err := row.Parse(row.Number, text); !hasMarks || errors.Is(err, measure.ErrUnknownUnit) || errors.Is(err, measure.ErrDimension) {
			return err
		}
	}
	return nil
}

// evaluatedError tries a method of a Quantity that a variable has from Eval.
func evaluatedError(p *pass, call infer.Call) error {
	table, name := call.Evaluation.Table, call.Func.Name()
	text, isConstant := p.ConstantText(call.CallExpr, 0)
	if !isConstant || name != "In" && name != "FormatList" {
		return nil
	}
	q, err := table.Full.Eval(call.Evaluation.Text)
	switch {
	case err != nil && name == "In":
		err = unitError(table, text)
	case err != nil:
		err = listError(table, text)
	case name == "In":
		_, err = q.In(text)
	default:
		_, err = q.FormatList(text, 0)
	}
	return err
}

// unitError says why text is no unit, whatever the other side.
func unitError(table *infer.Table, text string) error {
	err := table.CheckConversion(text, text)
	if !errors.Is(err, measure.ErrUnknownUnit) && !errors.Is(err, measure.ErrSyntax) {
		return nil
	}
	for _, row := range table.Rows() {
		if _, err := row.Parse(row.Number, text); err == nil || row.CheckUnit(text) == nil {
			return nil
		}
	}
	return err
}

func listError(table *infer.Table, list string) error {
	for item := range strings.SplitSeq(strings.TrimSuffix(list, ";"), ";") {
		// One name may be that of a list.
		if err := unitError(table, item); err != nil && strings.Contains(list, ";") {
			return err
		}
	}
	return nil
}

func pointee(t types.Type) types.Type {
	if pointer, ok := t.(*types.Pointer); ok {
		return pointer.Elem()
	}
	return t
}
