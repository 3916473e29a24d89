package rules

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

// steps reports a conversion of steps where one of readings is likelier to be meant: Convert(x, "degC", "K").
func steps(p *pass) {
	for _, call := range p.Calls {
		name, pkg := call.Func.Name(), call.Func.Pkg()
		if name != "Convert" && name != "NewConverter" || p.TableOf(pkg) == nil || len(call.Args) < 2 || call.Operands[0].Count != nil || p.inTest(call) {
			continue
		}
		first := len(call.Args) - 2
		from, _ := p.ConstantText(call.CallExpr, first)
		to, _ := p.ConstantText(call.CallExpr, first+1)
		if zero, err := p.TableOf(pkg).Convert(0, from, to); err != nil || zero != 0 {
			continue
		}
		q, row, ok := p.TypeOfText(pkg, from, "", infer.Value{})
		if !ok || q.Role != infer.RolePoint {
			continue
		}
		fromZero, fromErr := row.New(row.Number, 0, from)
		toZero, toErr := row.New(row.Number, 0, to)
		if fromErr == nil && toErr == nil && fromZero != toZero {
			reportSteps(p, call, q, row, [...]string{from, to})
		}
	}
}

func reportSteps(p *pass, call infer.Call, q *infer.Type, row infer.Row, texts [2]string) {
	message := fmt.Sprintf("%q to %q converts a step, and not a reading on a scale", texts[0], texts[1])
	fix := analysis.SuggestedFix{Message: "Convert readings"}
	scales := append(row.Displayed(), slices.Sorted(maps.Values(q.Scales))...)
	for i, step := range texts {
		if j := slices.IndexFunc(scales, func(scale string) bool { return p.SameScale(q, scale, step) }); j >= 0 && p.HasOffset(q, step) {
			texts[i] = scales[j]
			fix.TextEdits = append(fix.TextEdits, replace("", call.Args[len(call.Args)-2+i], strconv.Quote(scales[j]))[0].TextEdits...)
		}
	}
	if zero, err := row.Convert(0, texts[0], texts[1]); err != nil || zero == 0 {
		p.report(call, "step", message)
		return
	}
	p.report(call, "step", fmt.Sprintf("%s; for a temperature, convert %q to %q", message, texts[0], texts[1]), fix)
}
