package pack

import (
	"math"

	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

func (p *packer) reserveFunctions(keep func(*reduce.Entry) bool) {
	for _, entry := range p.db.Entries {
		if entry.Function != nil && keep(entry) {
			p.functionRow(entry.Function)
		}
	}
}

// functionRow returns a function's row, which it reserves if need be.
func (p *packer) functionRow(fn *reduce.Function) int {
	if p.FunctionRows[fn] == 0 {
		p.functions, p.Uses = append(p.functions, fn), append(p.Uses, fn.Entry)
		p.FunctionRows[fn] = p.fit("nonlinear units", len(p.functions), math.MaxUint16)
	}
	return p.FunctionRows[fn]
}

// addFunctions fills in the rows that are reserved, and those that they reserve in turn.
func (p *packer) addFunctions() {
	for len(p.Table.Functions) <= len(p.functions) {
		row := p.function(p.functions[len(p.Table.Functions)-1])
		p.Table.Functions = append(p.Table.Functions, row)
	}
}

func (p *packer) function(fn *reduce.Function) measure.Function {
	params := make([]measure.Param, len(fn.Params))
	for i, param := range fn.Params {
		params[i] = p.param(param)
	}
	var points []float64
	for _, point := range fn.Points {
		points = append(points, point.X.Float64(), point.Y.Float64())
	}
	packed := measure.Function{
		Name:    p.span(fn.Entry.Name.Value),
		Params:  rows(&p.Table.Params, params...),
		Result:  p.param(fn.Result),
		Forward: p.steps(fn.Forward),
		Inverse: p.steps(fn.Inverse),
		Points:  rows(&p.Table.Points, points...),
		Dim:     p.dimension(fn.Dim),
		Fixed:   fn.Dim != nil,
	}
	if p.model != nil {
		packed.Type = p.typeRow(p.model.TypeOf(fn.Entry))
		if size, isLevel := p.model.Levels[fn]; isLevel {
			packed.Level = p.unit(reduce.Value{Number: size, Dim: p.db.Plain})
		}
	}
	if fn.Scale != nil {
		scale := measure.Scale{Domain: interval(fn.Scale.Domain), Range: interval(fn.Scale.Range)}
		scale.SlopeHi, scale.SlopeLo = fn.Scale.Slope.Split()
		scale.OffsetHi, scale.OffsetLo = fn.Scale.Offset.Split()
		packed.Scale = rows(&p.Table.Scales, scale)
	}
	return packed
}

func (p *packer) param(param reduce.Param) measure.Param {
	return measure.Param{Unit: p.unit(param.Unit), Bounds: interval(param.Bounds)}
}

func (p *packer) steps(steps []reduce.Step) measure.Rows {
	packed := make([]measure.Step, len(steps))
	for i, step := range steps {
		arg := step.Arg
		switch step.Code {
		case expr.Name:
			arg = int(p.unit(step.Value))
		case expr.Call, expr.CallInverse:
			arg = p.functionRow(step.Callee)
		}
		packed[i] = measure.Step(arg)<<8 | measure.Step(step.Code)
	}
	return rows(&p.Table.Steps, packed...)
}
