package expr

// Limits on one expression.
const (
	MaxLength  = 1 << 16 // bytes
	MaxNesting = 200     // parentheses, calls and exponents inside one another
	MaxArgs    = 16      // arguments of one call
)

// A Dialect holds the two options of GNU units that change the grammar.
type Dialect struct {
	Product bool // a binary - multiplies, as a space does
	OldStar bool // * binds as tightly as a space
}

// A Class is what a name is defined as.
type Class uint8

// The classes of name.
const (
	Undefined Class = iota
	Linear
	Nonlinear
)

// A Scope tells the parser which names are defined, exactly as spelt. The
// grammar depends on it: f(2) is a call if f is nonlinear, and else a product.
type Scope interface {
	Class(name string) Class
}

// A SyntaxError says why an expression could not be parsed.
type SyntaxError struct {
	Start, End int // the byte range at fault, empty at the end of the input
	Problem    string
}

// Error returns the problem.
func (e *SyntaxError) Error() string { return e.Problem }

// Parse appends the operations of src to ops, in postfix order. It allocates
// only if src is wrong, has over 32 operations, or has more than ops has room for.
//
// From loosest to tightest, the operators are + and -; *, / and per; unary -;
// the space; ^ and **, from the right; and | between numbers.
func Parse(ops []Op, src string, dialect Dialect, scope Scope) ([]Op, *SyntaxError) {
	if len(src) > MaxLength {
		return nil, &SyntaxError{Problem: "an expression is limited to 65536 bytes"}
	}
	var p parser
	p.src, p.scope, p.dialect = src, scope, dialect
	p.next()
	p.sum()
	if p.token != tokenEnd {
		p.unexpected()
	}
	if p.problem != "" {
		return nil, &SyntaxError{p.problemStart, p.problemEnd, p.problem}
	}
	return append(append(ops, p.earlier...), p.latest[:p.count]...), nil
}

type parser struct {
	scanner
	dialect Dialect
	depth   int

	// The output gathers in an array, since a slice here would move the caller's buffer to the heap.
	latest  [32]Op
	count   int
	earlier []Op
}

func (p *parser) emit(op Op) {
	if p.count == len(p.latest) {
		p.earlier, p.count = append(p.earlier, p.latest[:]...), 0
	}
	p.latest[p.count] = op
	p.count++
}

// take consumes the current token as an op.
func (p *parser) take(code Code) Op {
	op := Op{Code: code, Start: int32(p.start), End: int32(p.end)}
	p.next()
	return op
}

// implied returns an op that has no text, and stands before the current token.
func (p *parser) implied(code Code, arg int16) Op {
	return Op{code, arg, int32(p.start), int32(p.start)}
}

func (p *parser) sum() {
	p.quotient()
	for p.token == '+' || p.token == '-' {
		code := Add
		if p.token == '-' {
			code = Subtract
		}
		op := p.take(code)
		p.quotient()
		p.emit(op)
	}
}

func (p *parser) quotient() {
	if p.token == '/' {
		p.emit(p.implied(Integer, 1))
	} else {
		p.product()
	}
	for p.token == '*' || p.token == '/' {
		code := Multiply
		if p.token == '/' {
			code = Divide
		}
		op := p.take(code)
		p.product()
		p.emit(op)
	}
}

func (p *parser) product() {
	p.signed()
	for {
		var op Op
		switch {
		case p.token == tokenName, p.token == tokenNumber, p.token == '(', p.token == '~':
			op = p.implied(Multiply, 0)
		case p.token == '*' && p.dialect.OldStar, p.token == '-' && p.dialect.Product:
			op = p.take(Multiply)
		default:
			return
		}
		p.signed()
		p.emit(op)
	}
}

func (p *parser) signed() {
	if p.token != '-' {
		p.power()
		return
	}
	op := p.take(Negate)
	p.power()
	p.emit(op)
}

func (p *parser) power() {
	if p.depth > MaxNesting {
		p.fail(p.start, p.end, "nesting is limited to 200 levels")
		return
	}
	p.depth++
	p.operand()
	if p.token == tokenRaised {
		p.emit(p.implied(Integer, p.raised))
		p.emit(p.take(Power))
	}
	if p.token == '^' {
		op := p.take(Power)
		p.signed()
		p.emit(op)
	}
	p.depth--
}

func (p *parser) operand() {
	switch p.token {
	case tokenNumber:
		p.emit(p.take(Number))
		for p.token == '|' {
			op := p.take(Divide)
			if p.token != tokenNumber {
				p.fail(int(op.Start), int(op.End), barMisused)
			}
			p.emit(p.take(Number))
			p.emit(op)
		}
	case tokenName:
		op := p.take(Name)
		if p.token == '(' {
			op = p.call(op)
		}
		p.emit(op)
	case '~':
		tilde := p.take(CallInverse)
		if p.token != tokenName {
			p.fail(int(tilde.Start), int(tilde.End), tildeMisused)
		}
		op := p.take(CallInverse)
		if p.token != '(' {
			p.fail(int(tilde.Start), int(op.End), tildeMisused)
		}
		p.emit(p.arguments(op))
	case '(':
		open := p.start
		p.next()
		p.sum()
		p.closeParenthesis(open)
	default:
		p.unexpected()
	}
}

// call parses the parentheses after a name if they make a call, and returns the name's op.
func (p *parser) call(op Op) Op {
	name := op.Text(p.src)
	if p.scope.Class(name) == Nonlinear {
		op.Code = Call
		return p.arguments(op)
	}
	builtin, ok := findBuiltin(name)
	if !ok {
		return op
	}
	op.Code = CallBuiltin
	p.arguments(op)
	if builtin == LogBase {
		p.emit(Op{Code: Number, Start: op.Start + int32(len("log")), End: op.End})
	}
	op.Arg = int16(builtin)
	return op
}

// arguments parses the arguments of call, and returns it with their count.
func (p *parser) arguments(call Op) Op {
	open := p.start
	p.inCall++
	for call.Arg == 0 || p.token == ',' {
		switch {
		case call.Arg == 1 && call.Code != Call:
			p.fail(int(call.Start), int(call.End), "this function takes one argument")
		case call.Arg == MaxArgs:
			p.fail(int(call.Start), int(call.End), "a call is limited to 16 arguments")
		}
		p.next()
		p.sum()
		call.Arg++
	}
	p.inCall--
	p.closeParenthesis(open)
	return call
}

func (p *parser) closeParenthesis(open int) {
	switch p.token {
	case ')':
		p.next()
	case tokenEnd:
		p.fail(open, open+1, "parenthesis is never closed")
	default:
		p.unexpected()
	}
}

const (
	barMisused   = "| divides plain numbers only; use / here"
	tildeMisused = "~ goes before a call of a nonlinear unit, as in ~f(x)"
)

func (p *parser) unexpected() {
	problem := "expected a number, a name or a parenthesis"
	switch p.token {
	case tokenEnd:
		problem = "the expression ends too soon"
		if p.start == 0 {
			problem = "the expression is empty"
		}
	case '|':
		problem = barMisused
	case ';':
		problem = "a unit list cannot be part of an expression"
	case ',':
		problem = "a comma belongs between the arguments of a function"
	case ')':
		if p.depth == 0 {
			problem = "parenthesis closes nothing"
		}
	}
	p.fail(p.start, p.end, problem)
}
