package ratio

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// A Result is the integer type that a function returns, beside a bool that says the value fits.
type Result struct {
	Type
	Name string // as Go code names it
}

// A writer gathers the body of a function.
type writer struct {
	strings.Builder
	result Result
}

func (w *writer) line(format string, args ...string) {
	for _, arg := range args {
		format = strings.Replace(format, "%s", arg, 1)
	}
	w.WriteString(format + "\n")
}

// Convert returns the body of a function that gives slope*x + offset. slope is above zero.
func Convert(x Type, slope, offset *big.Rat, result Result) string {
	w := &writer{result: result}
	w.scale("x", x.interval(), slope, offset)
	return w.String()
}

// Multiply returns the body of a function that gives x*y*slope.
func Multiply(x, y Type, slope *big.Rat, result Result) string {
	w := &writer{result: result}
	product := x.interval().times(y.interval())
	if work, ok := narrowest(product); ok {
		w.declareAndScale("product", work.Name+"(x) * "+work.Name+"(y)", product, slope)
		return w.String()
	}
	f, first, second, smaller := exactFraction(slope, new(big.Rat)), "x", "y", y
	if x.Bits < y.Bits {
		first, second, smaller = "y", "x", x
	}
	if mul(smaller.interval().size(), f.slope).IsUint64() && f.over.IsUint64() {
		w.fit("unitgenMulDiv(unitgenTimes(%s, 1), unitgenTimes(%s, %s), 0, unitgenInteger{size: %s})", first, second, f.slope.String(), f.over.String())
	} else {
		w.long("x", "y", "1", f)
	}
	return w.String()
}

// Divide returns the body of a function that gives x/y*slope.
func Divide(x, y Type, slope *big.Rat, result Result) string {
	w := &writer{result: result}
	f, limits := exactFraction(slope, new(big.Rat)), result.interval()
	w.line("if y == 0 {\nreturn unitgenOverZero[%s](x, %s, %s), false\n}", result.Name, limits.least.String(), limits.greatest.String())
	above, below := x.interval().times(span(f.slope)), y.interval().times(span(f.over))
	// Where a sign is possible, the size of either must fit too.
	work, ok := narrowest(above, below, span(above.size(), below.size()))
	switch {
	case ok:
		quotient := "unitgenDivide(" + timesCode(work.Name+"(x)", f.slope) + ", " + timesCode(work.Name+"(y)", f.over) + ")"
		size := plus(new(big.Int).Quo(above.size(), f.over), 1)
		if isOne(f.over) {
			size = above.size()
		}
		values := span(big.NewInt(0), size)
		if x.IsSigned || y.IsSigned {
			values.least = new(big.Int).Neg(size)
		}
		w.declareAndScale("quotient", quotient, values, big.NewRat(1, 1))
	case f.slope.IsUint64() && below.size().IsUint64():
		w.fit("unitgenMulDiv(unitgenTimes(x, 1), unitgenInteger{size: %s}, 0, unitgenTimes(y, %s))", f.slope.String(), f.over.String())
	default:
		w.long("x", "1", "y", f)
	}
	return w.String()
}

// timesCode writes operand times a factor.
func timesCode(operand string, factor *big.Int) string {
	if isOne(factor) {
		return operand
	}
	return operand + "*" + factor.String()
}

// declareAndScale is scale for a new variable. Where every value gives one result, it is not declared.
func (w *writer) declareAndScale(variable, code string, values interval, slope *big.Rat) {
	rest := &writer{result: w.result}
	rest.scale(variable, values, slope, new(big.Rat))
	if regexp.MustCompile(`\b` + variable + `\b`).MatchString(rest.String()) {
		w.line("%s := %s", variable, code)
	}
	w.WriteString(rest.String())
}

// scale writes all that is left to do for slope*variable + offset.
func (w *writer) scale(variable string, values interval, slope, offset *big.Rat) {
	values, ok := w.checkRange(variable, values, slope, offset)
	if !ok {
		return
	}
	f := exactFraction(slope, offset)
	if values.least.Cmp(values.greatest) == 0 {
		w.line("return %s, true", round(f, values.least).String())
		return
	}
	work, ok := f.workType(values)
	if offset.Sign() == 0 && work.Bits != 32 {
		small := simplified(slope, values.size())
		if smallWork, smallOK := small.workType(values); !ok || smallOK && smallWork.Bits < work.Bits {
			f, work, ok = small, smallWork, smallOK
		}
	}
	switch {
	case f.slope.Sign() == 0 && f.offset.Sign() == 0:
		w.line("return 0, true")
	case isOne(f.slope) && isOne(f.over) && f.offset.Sign() == 0:
		w.line("return %s(%s), true", w.result.Name, variable)
	case ok:
		w.native(variable, values, f, work)
	case f.slope.IsUint64() && f.offset.IsInt64() && f.over.IsUint64():
		w.fit("unitgenMulDiv(unitgenTimes(%s, 1), unitgenInteger{size: %s}, %s, unitgenInteger{size: %s})", variable, f.slope.String(), f.offset.String(), f.over.String())
	default:
		w.long(variable, "1", "1", f)
	}
}

// checkRange writes the tests for the values whose result does not fit, and returns the others, if there are any.
func (w *writer) checkRange(variable string, values interval, slope, offset *big.Rat) (interval, bool) {
	limits := w.result.interval()
	// A result that is half a count beyond a limit rounds away from zero, and so past it.
	reaching := func(limit *big.Int, half int64) *big.Rat {
		x := new(big.Rat).Add(new(big.Rat).SetInt(limit), big.NewRat(half, 2))
		return x.Quo(x.Sub(x, offset), slope)
	}
	least, greatest := plus(floor(reaching(limits.least, -1)), 1), plus(ceil(reaching(limits.greatest, 1)), -1)
	if least.Cmp(values.greatest) > 0 {
		w.line("return %s, false", limits.least.String())
		return values, false
	}
	if least.Cmp(values.least) > 0 {
		w.line("if %s < %s {\nreturn %s, false\n}", variable, least.String(), limits.least.String())
		values.least = least
	}
	if greatest.Cmp(values.least) < 0 {
		w.line("return %s, false", limits.greatest.String())
		return values, false
	}
	if greatest.Cmp(values.greatest) < 0 {
		w.line("if %s > %s {\nreturn %s, false\n}", variable, greatest.String(), limits.greatest.String())
		values.greatest = greatest
	}
	return values, true
}

func round(f fraction, x *big.Int) *big.Int {
	n := new(big.Int).Add(mul(f.slope, x), f.offset)
	half := new(big.Int).Rsh(f.over, 1)
	return n.Quo(n.Add(n, mul(half, big.NewInt(int64(n.Sign())))), f.over)
}

func (f fraction) numerators(values interval) interval {
	return values.times(span(f.slope)).plus(f.offset)
}

// workType returns the narrowest type that holds the numerator. What wraps around on the way there does no harm.
func (f fraction) workType(values interval) (Type, bool) {
	return narrowest(f.numerators(values), span(f.slope, abs(f.offset), f.over))
}

// native writes the arithmetic in one of Go's own types.
func (w *writer) native(variable string, values interval, f fraction, work Type) {
	numerator := func(added *big.Int) string {
		text := timesCode(work.Name+"("+variable+")", f.slope)
		switch added.Sign() {
		case 1:
			return text + " + " + added.String()
		case -1:
			return text + " - " + abs(added).String()
		}
		return text
	}
	numerators, half, over, name := f.numerators(values), new(big.Int).Rsh(f.over, 1), f.over.String(), w.result.Name
	isNegative := numerators.least.Sign() < 0
	halfFits := work.interval().holds(span(numerators.plus(half).greatest, new(big.Int).Add(abs(f.offset), half))) &&
		(!isNegative || work.interval().holds(numerators.plus(new(big.Int).Neg(half))))
	switch {
	case isOne(f.over):
		w.line("return %s(%s), true", name, numerator(f.offset))
	case !halfFits:
		w.line("return %s(unitgenDivide(%s, %s)), true", name, numerator(f.offset), over)
	case !isNegative:
		w.line("return %s((%s) / %s), true", name, numerator(new(big.Int).Add(f.offset, half)), over)
	default:
		w.line("n := %s\nif n < 0 {\nreturn %s((n - %s) / %s), true\n}", numerator(f.offset), name, half.String(), over)
		w.line("return %s((n + %s) / %s), true", name, half.String(), over)
	}
}

// fit returns a helper's result as the result type.
func (w *writer) fit(call string, args ...string) {
	least, greatest := w.result.Limits()
	w.line("return unitgenFit["+w.result.Name+"]("+call+", "+least+", "+greatest+")", args...)
}

// long writes (x*y*f.slope + f.offset) / (z*f.over) in numbers of many words.
func (w *writer) long(x, y, z string, f fraction) {
	f = f.bounded()
	operand := func(name string) string {
		if name == "1" {
			return "unitgenInteger{size: 1}"
		}
		return "unitgenTimes(" + name + ", 1)"
	}
	w.fit("unitgenLongMulDiv(%s, %s, %s,\n%s,\n%s, %s,\n%s)",
		operand(x), operand(y), operand(z), words(f.slope), words(abs(f.offset)), fmt.Sprint(f.offset.Sign() < 0), words(f.over))
}

// words writes a number as a unitgenLong, lowest word first.
func words(n *big.Int) string {
	var all []string
	for rest := new(big.Int).Set(n); rest.Sign() > 0; rest.Rsh(rest, 64) {
		all = append(all, "0x"+new(big.Int).And(rest, Types["uint64"].interval().greatest).Text(16))
	}
	return "unitgenLong{" + strings.Join(all, ", ") + "}"
}
