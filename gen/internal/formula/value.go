package formula

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/exact"
)

// A value is a sum of terms and a constant. It is kept in this form, and not as code, so
// that the constants of a product or a sum are folded exactly and rounded once.
type value struct {
	terms    []term
	constant exact.Number
}

// A term is a coefficient times some factors.
type term struct {
	coefficient exact.Number
	factors     []factor
}

// A factor is a whole power of something that is known only at run time.
type factor struct {
	code       string // a variable, a call, or a sum in parentheses
	power      int
	isVariable bool
	isFinite   bool   // it is never infinite, though it may be NaN
	isPositive bool   // it is above zero, unless it underflows
	tenTo      *value // if it is ten to this power, which can take in a coefficient
}

func valueOf(f factor) value {
	f.power = 1
	return value{terms: []term{{exact.Int(1), []factor{f}}}}
}

func (v value) isConstant() bool { return len(v.terms) == 0 }

// only returns the term that v is, if it is no sum.
func (v value) only() (term, bool) {
	switch {
	case v.isConstant():
		return term{coefficient: v.constant}, true
	case len(v.terms) == 1 && v.constant.Sign() == 0:
		return v.terms[0], true
	}
	return term{}, false
}

// scaled returns the factor that v is a multiple of, if it is one.
func (v value) scaled() (coefficient exact.Number, f factor, ok bool) {
	if t, ok := v.only(); ok && len(t.factors) == 1 && t.factors[0].power == 1 {
		return t.coefficient, t.factors[0], true
	}
	return coefficient, f, false
}

// isPositive reports whether v is known to be above zero, unless it underflows.
func (v value) isPositive() bool {
	t, ok := v.only()
	return ok && t.coefficient.Sign() > 0 && !slices.ContainsFunc(t.factors, func(f factor) bool { return !f.isPositive })
}

func (v value) plus(w value) value {
	return value{slices.Concat(v.terms, w.terms), v.constant.Add(w.constant)}
}

func (v value) negated() value {
	negated := value{constant: v.constant.Neg()}
	for _, t := range v.terms {
		negated.terms = append(negated.terms, term{t.coefficient.Neg(), t.factors})
	}
	return negated
}

func (t term) value() value {
	if len(t.factors) == 0 {
		return value{constant: t.coefficient}
	}
	return value{terms: []term{t}}
}

// asTerm returns v as one term. A sum is not multiplied out, which would round each of its parts.
func (w *writer) asTerm(v value) term {
	if t, ok := v.only(); ok {
		return t
	}
	return term{exact.Int(1), []factor{{code: "(" + w.code(v) + ")", power: 1}}}
}

// product returns a times b, or for a power of -1 a over b.
func (w *writer) product(a, b value, power int) value {
	x, y := w.asTerm(a), w.raised(w.asTerm(b), power)
	return term{x.coefficient.Mul(y.coefficient), slices.Concat(x.factors, y.factors)}.value()
}

func (w *writer) raised(t term, power int) term {
	// Turning a quotient over would hide its division by zero.
	if power < 0 && slices.ContainsFunc(t.factors, func(f factor) bool { return f.power < 0 }) {
		t.factors = []factor{{code: "(" + w.code(term{exact.Int(1), t.factors}.value()) + ")", power: 1}}
	}
	coefficient, err := t.coefficient.Pow(exact.Int(int64(power)))
	w.failed = w.failed || err != nil
	factors := slices.Clone(t.factors)
	for i := range factors {
		factors[i].power *= power
	}
	return term{coefficient, factors}
}

// code writes v as an expression of the working type.
func (w *writer) code(v value) string {
	if v.isConstant() {
		return w.float + "(" + w.literal(v.constant) + ")"
	}
	var parts []string
	for _, t := range v.terms {
		parts = append(parts, w.termCode(t))
	}
	// The constant's rounding error is added too, as it is all that is left where the sum nearly cancels.
	if v.constant.Sign() != 0 {
		if parts = append(parts, w.literal(v.constant)); len(parts) == 2 && parts[0][0] == '-' && v.constant.Sign() > 0 {
			slices.Reverse(parts)
		}
		if low := w.roundingError(v.constant); low != "" {
			parts = append(parts, low)
		}
	}
	code := parts[0]
	for _, part := range parts[1:] {
		if unsigned, isNegative := strings.CutPrefix(part, "-"); isNegative {
			code += " - " + unsigned
		} else {
			code += " + " + part
		}
	}
	return code
}

func (w *writer) termCode(t term) string {
	t = w.withTensInExponent(t)
	var above, below []string
	isFinite := true
	for _, f := range t.factors {
		if f.power > 0 {
			above = append(above, slices.Repeat([]string{f.code}, f.power)...)
		} else {
			below, isFinite = append(below, slices.Repeat([]string{f.code}, -f.power)...), f.isFinite && len(below) == 0 && f.power == -1
		}
	}
	sign, size, divisor := "", t.coefficient, ""
	if size.Sign() < 0 {
		sign, size = "-", size.Neg()
	}
	switch {
	case size.IsOne() && len(above) > 0:
	case len(above) > 0 && !w.isExact(size) && w.isExact(exact.Int(1).Quo(size)):
		divisor = " / " + w.literal(exact.Int(1).Quo(size)) // 30 / 10 is 3, and 30 * 0.1 need not be
	default:
		above = slices.Insert(above, 0, w.literal(size))
	}
	if denominator := strings.Join(below, " * "); !isFinite {
		divisor += " / " + finite(denominator) // or an overflow would come out as 0
	} else if len(below) > 0 {
		divisor += " / " + denominator
	}
	return sign + strings.Join(above, " * ") + divisor
}

// withTensInExponent turns 0.001 * 10^x into 10^(x - 3), which is exact wherever x is whole.
func (w *writer) withTensInExponent(t term) term {
	i := slices.IndexFunc(t.factors, func(f factor) bool { return f.tenTo != nil && f.power*f.power == 1 })
	digit, tens, ok := oneDigit(t.coefficient)
	if i < 0 || !ok {
		return t
	}
	exponent, factors := *t.factors[i].tenTo, slices.Clone(t.factors)
	if factors[i].power < 0 {
		exponent = exponent.negated()
	}
	factors[i] = factor{code: w.math("Pow", "10", w.code(exponent.plus(value{constant: exact.Int(tens)}))), power: 1}
	return term{exact.Int(digit), factors}
}

// oneDigit returns n as a digit times a power of ten, if it is one.
func oneDigit(n exact.Number) (digit, tens int64, ok bool) {
	text := strconv.FormatFloat(n.Float64(), 'e', 0, 64)
	mantissa, exponent, _ := strings.Cut(text, "e")
	digit, _ = strconv.ParseInt(mantissa, 10, 64)
	tens, _ = strconv.ParseInt(exponent, 10, 64)
	short, isNumber := new(big.Rat).SetString(text)
	return digit, tens, isNumber && short.Cmp(n.Rat()) == 0
}

// rounded returns the number of the working type that is nearest n.
func (w *writer) rounded(n exact.Number) float64 {
	if w.float == "float32" {
		return float64(n.Float32())
	}
	return n.Float64()
}

// remainder returns what rounding n leaves out.
func (w *writer) remainder(n exact.Number) float64 {
	if !n.Fits() || math.IsInf(w.rounded(n), 0) {
		return 0
	}
	high, low := n.Split()
	return high - w.rounded(n) + low
}

func (w *writer) isExact(n exact.Number) bool { return n.Fits() && w.remainder(n) == 0 }

func (w *writer) roundingError(n exact.Number) string {
	if low := w.remainder(n); math.Abs(low) >= w.leastNormal() {
		return w.format(low)
	}
	return ""
}

func (w *writer) leastNormal() float64 {
	if w.float == "float32" {
		return 0x1p-126
	}
	return 0x1p-1022
}

// literal writes n, and fails if the working type cannot hold it.
func (w *writer) literal(n exact.Number) string {
	x := w.rounded(n)
	w.failed = w.failed || math.IsInf(x, 0) || n.Sign() != 0 && math.Abs(x) < w.leastNormal()
	return w.format(x)
}

func (w *writer) format(x float64) string {
	format, bits := byte('g'), 64
	if size := math.Abs(x); 1 <= size && size < 1e15 {
		format = 'f'
	}
	if w.float == "float32" {
		bits = 32
	}
	return strconv.FormatFloat(x, format, -1, bits)
}

// finite makes NaN of an infinity, where the evaluator would stop.
func finite(code string) string {
	if inner, ok := strings.CutPrefix(code, "("); ok && isBalanced(strings.TrimSuffix(inner, ")")) {
		code = strings.TrimSuffix(inner, ")")
	}
	return "unitgenFinite(" + code + ")"
}

func isBalanced(code string) bool {
	depth := 0
	for _, c := range code {
		switch c {
		case '(':
			depth++
		case ')':
			if depth--; depth < 0 {
				return false
			}
		}
	}
	return depth == 0
}
