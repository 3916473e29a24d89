package vet

import (
	"errors"
	"fmt"
	"go/ast"
	"go/types"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/runtime/measure"
)

// convertText checks a call whose argument first is the unit to convert from.
func (c *checker) convertText(call *ast.CallExpr, fn *types.Func, x operand, first int) value {
	table := c.tableOf(fn.Pkg())
	from, fromOK := c.constantText(call, first)
	to, toOK := c.constantText(call, first+1)
	var err error
	number, isConstant := 0.0, false
	if first > 0 {
		number, isConstant = c.constantValue(call.Args[0])
	}
	switch isList := fn.Name() == "ConvertList"; {
	case isList && table.full == nil: // it is the user's own function
	case fromOK && toOK && isList:
		if _, err = table.full.ConvertList(1, from, to); errors.Is(err, measure.ErrRange) {
			err = nil
		}
	case fromOK && toOK && isConstant:
		_, err = table.Convert(number, from, to)
	case fromOK && toOK:
		err = table.checkConversion(from, to)
	case fromOK:
		err = checkAlone(table, from)
	case toOK && isList:
		err = checkListAlone(table, to)
	case toOK:
		err = checkAlone(table, to)
	}
	if c.reportText(call, err); err != nil {
		return value{}
	}
	if fromOK && toOK && x.count == nil && fn.Name() != "ConvertList" {
		c.checkSteps(call, fn.Pkg(), first, from, to)
	}
	if q, typ, ok := c.typeOfText(fn.Pkg(), from, x); ok && fromOK {
		c.expectText(call, x, q, typ, from)
	}
	if q, typ, ok := c.typeOfText(fn.Pkg(), to, operand{}); ok && toOK && fn.Name() == "Convert" {
		return countOf(q, typ, to)
	}
	return value{}
}

// countOf returns a number of the unit text, if that is linear.
func countOf(q *quantityType, typ typeRow, text string) value {
	size, ok := typ.size(text)
	if !ok || q.role == rolePoint || len(q.dim) == 0 {
		return value{}
	}
	return takenOut(q, size, strconv.Quote(text))
}

// typeOfText returns a type that text is a unit of: that of the number x if it can be, and else the only dimension's.
func (c *checker) typeOfText(pkg *types.Package, text string, x operand) (found *quantityType, row typeRow, ok bool) {
	if text == "" {
		return nil, row, false
	}
	candidates, several := c.types.in(pkg), false
	for _, imported := range pkg.Imports() {
		candidates = append(candidates, c.types.in(imported)...)
	}
	for _, q := range candidates {
		typ, hasRow := c.rowOf(pkg, q.Name())
		if !hasRow {
			typ, hasRow = c.rowOfType(q)
		}
		switch {
		case !hasRow || typ.checkUnit(text) != nil:
		case x.reading != nil && x.reading.of == q, x.reading == nil && x.known && q.role != rolePoint && x.counted().conforms(q.dim):
			return q, typ, true
		case found == nil:
			found, row = q, typ
		case !found.dim.equal(q.dim):
			several = true
		}
	}
	return found, row, found != nil && !several
}

// checkAlone says why text is no unit, whatever the other side.
func checkAlone(table *table, text string) error {
	err := table.checkConversion(text, text)
	if !errors.Is(err, measure.ErrUnknownUnit) && !errors.Is(err, measure.ErrSyntax) {
		return nil
	}
	for row := 1; row < len(table.Types); row++ {
		if _, err := table.Parse(row, text); err == nil || (typeRow{table, row}).checkUnit(text) == nil {
			return nil
		}
	}
	return err
}

func checkListAlone(table *table, list string) error {
	for item := range strings.SplitSeq(strings.TrimSuffix(list, ";"), ";") {
		// One name may be that of a list.
		if err := checkAlone(table, item); err != nil && strings.Contains(list, ";") {
			return err
		}
	}
	return nil
}

// checkSteps warns of degC where °C is likelier to be meant.
func (c *checker) checkSteps(call *ast.CallExpr, pkg *types.Package, first int, from, to string) {
	table := c.tableOf(pkg)
	if zero, err := table.Convert(0, from, to); err != nil || zero != 0 || c.inTest(call) {
		return
	}
	_, typ, ok := c.typeOfText(pkg, from, operand{})
	if !ok || !typ.Types[typ.row].Point {
		return
	}
	fromZero, fromErr := typ.New(typ.row, 0, from)
	toZero, toErr := typ.New(typ.row, 0, to)
	if fromErr != nil || toErr != nil || fromZero == toZero {
		return
	}
	fix := analysis.SuggestedFix{Message: "Convert readings"}
	readings := [...]string{from, to}
	for i, step := range readings {
		for _, name := range [...]string{"°", "temp"} {
			name += strings.TrimPrefix(step, "deg")
			if zero, err := typ.New(typ.row, 0, name); readings[i] == step && err == nil && zero != 0 && checkAlone(table, name) == nil {
				readings[i] = name
				fix.TextEdits = append(fix.TextEdits, replace("", call.Args[first+i], strconv.Quote(name))[0].TextEdits...)
			}
		}
	}
	message := fmt.Sprintf("%q to %q converts a step, and not a reading on a scale", from, to)
	if err := table.checkConversion(readings[0], readings[1]); err != nil || len(fix.TextEdits) == 0 {
		c.report(call, "step", message)
		return
	}
	c.report(call, "step", fmt.Sprintf("%s; for a temperature, convert %q to %q", message, readings[0], readings[1]), fix)
}
