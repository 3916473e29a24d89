// Package expr is the expression language of the GNU units file format: its
// grammar, its rule for reading a name, and its algebra of dimensions.
//
// The generator and the runtime share it, so that a definition in a file and an
// expression at run time mean the same. It does no arithmetic: [Parse] gives
// operations in postfix order, which the generator evaluates exactly and the
// runtime in floating point. Programs that only convert units have no need to
// import it.
package expr

// A Code says what an [Op] does to a stack of values.
// Generated tables store codes, so their numbers never change.
type Code uint8

// The operations. Operands are popped, and the result is pushed.
const (
	Number      Code = iota // the decimal number in the op's text
	Integer                 // the whole number Arg, from an exponent such as cm3 or s⁻¹
	Name                    // the unit in the op's text
	Param                   // a function's parameter; never produced by Parse
	Add                     // a + b
	Subtract                // a - b
	Multiply                // a b
	Divide                  // a / b
	Power                   // a ^ b
	Negate                  // -a
	Call                    // the nonlinear unit in the op's text, on Arg arguments
	CallInverse             // its inverse, on one argument
	CallBuiltin             // the built-in function Arg
)

// An Op is one step of an expression in postfix order.
type Op struct {
	Code       Code
	Arg        int16
	Start, End int32 // the byte range of the op's number, name or operator
}

// Text returns the part of src that op came from.
func (op Op) Text(src string) string { return src[op.Start:op.End] }

// A Builtin is a function that needs no definition.
// Generated tables store builtins, so their numbers never change.
type Builtin uint8

// The built-in functions. Each takes one argument, but for LogBase.
const (
	Sqrt Builtin = iota
	Cuberoot
	Sin
	Cos
	Tan
	Asin
	Acos
	Atan
	Sinh
	Cosh
	Tanh
	Asinh
	Acosh
	Atanh
	Exp
	Ln
	Log
	Abs
	Round
	Floor
	Ceil
	Factorial
	Gamma
	LnGamma
	Erf
	Erfc
	LogBase // log2, log47: takes the argument, then the base
)

var builtinNames = [...]string{
	"sqrt", "cuberoot", "sin", "cos", "tan", "asin", "acos", "atan",
	"sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "exp", "ln", "log",
	"abs", "round", "floor", "ceil", "factorial", "Gamma", "lnGamma", "erf", "erfc", "log",
}

// String returns the function's name as an expression spells it.
func (b Builtin) String() string { return builtinNames[b] }

func findBuiltin(name string) (Builtin, bool) {
	for i, builtin := range builtinNames[:LogBase] {
		if builtin == name {
			return Builtin(i), true
		}
	}
	if len(name) < len("log2") || name[:3] != "log" || name == "log1" || name[3] == '0' {
		return 0, false
	}
	for i := 3; i < len(name); i++ {
		if !isDigit(name[i]) {
			return 0, false
		}
	}
	return LogBase, true
}
