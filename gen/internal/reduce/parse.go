package reduce

import (
	"errors"
	"fmt"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/runtime/expr"
)

// A Fault is what is wrong with an expression, and where.
type Fault struct {
	At   read.Text
	Code string // as in [diag.Diagnostic]
	Err  error
}

// ErrBroken is the fault of an expression that uses a broken definition.
var ErrBroken = errors.New("it uses a definition that has an error")

func (db *Database) fail(entry *Entry, fault *Fault) {
	severity := diag.Error
	if errors.Is(fault.Err, errBudget) || errors.Is(fault.Err, errTooManyOps) {
		severity = diag.Fatal
	}
	db.diags.Add(severity, fault.At.Pos(), fault.Code, fault.Err.Error())
	entry.Cause = entry
}

// A parsed is an expression whose names have been resolved.
type parsed struct {
	text    read.Text
	ops     []expr.Op
	matches []Match // one for each Name, Call and CallInverse
}

func (p *parsed) at(op expr.Op) read.Text { return p.text.Slice(int(op.Start), int(op.End)) }

// parse parses text and resolves its names, but for those it returns as unknown.
func (db *Database) parse(text read.Text, params []string) (p *parsed, unknown []read.Text, fault *Fault) {
	var buffer [32]expr.Op
	ops, syntax := expr.Parse(buffer[:0], text.Value, db.Dialect, &scope{db, params})
	if syntax != nil {
		return nil, nil, &Fault{text.Slice(syntax.Start, syntax.End), "syntax", syntax}
	}
	if db.ops += len(ops); db.ops > maxOps {
		return nil, nil, &Fault{text, "limit", errTooManyOps}
	}
	db.budget += int64(len(ops)) * budgetPerOp
	p = &parsed{text: text, ops: slices.Clone(ops)}
	for i, op := range p.ops {
		if op.Code != expr.Name && op.Code != expr.Call && op.Code != expr.CallInverse {
			continue
		}
		name := op.Text(text.Value)
		if param := slices.Index(params, name); param >= 0 && op.Code == expr.Name {
			p.ops[i].Code, p.ops[i].Arg = expr.Param, int16(param)
			continue
		}
		match, ok := db.Resolve(name)
		nonlinear := match.Unit != nil && match.Unit.Kind.Nonlinear()
		switch {
		case !ok:
			unknown = append(unknown, p.at(op))
			continue
		case nonlinear && op.Code == expr.Name:
			return nil, nil, &Fault{p.at(op), "syntax", fmt.Errorf("%s is a nonlinear unit, and takes its number in parentheses", name)}
		case !nonlinear && op.Code != expr.Name:
			return nil, nil, &Fault{p.at(op), "syntax", fmt.Errorf("%s is not a nonlinear unit, so it has no inverse", name)}
		}
		p.matches = append(p.matches, match)
	}
	return p, unknown, nil
}

// prepare parses the expressions of an entry, and notes what they need.
func (db *Database) prepare(entry *Entry) {
	if entry.Malformed || db.diags.Count(diag.Fatal) > 0 {
		entry.Cause = entry
		return
	}
	switch entry.Kind {
	case read.Unit, read.Prefix, read.Table:
		db.addPart(&entry.forward, entry.Body, nil)
	case read.List:
		items := entry.Body.Split(';')
		if items[len(items)-1].Empty() {
			items = items[:len(items)-1]
		}
		const itemWeight = 8 // what holding an expression apart costs, in operations
		for i := 0; i < len(items) && !entry.Broken(); i++ {
			db.ops += itemWeight
			db.addPart(&entry.forward, items[i], nil)
		}
	case read.Synonym:
		db.prepareSynonym(entry)
	case read.Function:
		var params []string
		for _, param := range append(slices.Clone(entry.Detail.Params), entry.Detail.Result) {
			params = append(params, param.Name)
			if !param.Unit.Empty() {
				db.addPart(&entry.forward, param.Unit, nil)
			}
		}
		db.addPart(&entry.forward, entry.Body, params)
		if !entry.Detail.Inverse.Empty() {
			entry.inverse.needs = []*node{&entry.forward}
			db.addPart(&entry.inverse, entry.Detail.Inverse, []string{entry.Name.Value})
		}
	}
}

func (db *Database) prepareSynonym(entry *Entry) {
	switch target := db.units[entry.Body.Value]; {
	case target == nil:
		db.unknown.add(entry.Body, entry)
		entry.Cause = entry
	case !target.Kind.Nonlinear():
		db.fail(entry, &Fault{entry.Body, "syntax", fmt.Errorf("%s is not a nonlinear unit; drop the () to give it another name", target.Label())})
	default:
		entry.Alias, entry.Uses = target, []*Entry{target}
		entry.forward.needs = []*node{&target.forward}
		entry.inverse.needs = []*node{&entry.forward, &target.inverse}
	}
}

func (db *Database) addPart(n *node, text read.Text, params []string) {
	entry := n.entry
	p, unknown, fault := db.parse(text, params)
	if fault != nil {
		db.fail(entry, fault)
		return
	}
	for _, name := range unknown {
		db.unknown.add(name, entry)
		entry.Cause = entry
	}
	if len(unknown) > 0 {
		return
	}
	n.parts = append(n.parts, p)
	db.visitUses(p, func(used *Entry, inverse bool) {
		entry.Uses = append(entry.Uses, used)
		n.needs = append(n.needs, &used.forward)
		if inverse {
			n.needs = append(n.needs, &used.inverse)
		}
	})
	for _, op := range p.ops {
		sign, _ := expr.Peek(op.Text(text.Value))
		if entry.Minus == nil && sign == '-' && (op.Code == expr.Subtract || op.Code == expr.Multiply) {
			entry.Minus = new(p.at(op))
		}
	}
}

// visitUses visits each entry that p needs, and says if it needs the inverse.
func (db *Database) visitUses(p *parsed, visit func(used *Entry, inverse bool)) {
	matches := p.matches
	for _, op := range p.ops {
		switch op.Code {
		case expr.Name, expr.Call, expr.CallInverse:
			for _, used := range matches[0].Entries() {
				visit(used, op.Code == expr.CallInverse)
			}
			matches = matches[1:]
		case expr.CallBuiltin:
			if fn := expr.Builtin(op.Arg); db.Radian != nil && expr.Sin <= fn && fn <= expr.Atan {
				visit(db.Radian, false)
			}
		}
	}
}

// Evaluate returns the value of an expression, and the entries that it names.
func (db *Database) Evaluate(text read.Text) (Value, []*Entry, *Fault) {
	p, unknown, fault := db.parse(text, nil)
	if fault != nil {
		return Value{}, nil, fault
	}
	if len(unknown) > 0 {
		name := unknown[0].Value
		return Value{}, nil, &Fault{unknown[0], "unknown-unit", &unknownError{db, name}}
	}
	var uses []*Entry
	db.visitUses(p, func(used *Entry, _ bool) { uses = append(uses, used) })
	if slices.ContainsFunc(uses, (*Entry).Broken) {
		return Value{}, uses, &Fault{text, "unknown-unit", ErrBroken}
	}
	value, fault := db.constant(p)
	return value, uses, fault
}

// An unknownError looks for a suggestion only if its message is wanted.
type unknownError struct {
	db   *Database
	name string
}

func (e *unknownError) Error() string {
	return "unknown unit " + diag.Quote(e.name) + diag.Hint(e.db.Suggest(e.name))
}
