package emit

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/curve"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/ratio"
)

const fitsDoc = "\n// If that does not fit, it returns the nearest that does, and false."

func (e *emitter) counts() {
	curves := curveWriter{e, map[*model.Count]*curve.Count{}}
	for _, c := range e.model.Counts {
		if c.Package != "" {
			continue
		}
		var out strings.Builder
		fmt.Fprintf(&out, "// %s is a count of %s: a [%s] as a bare number.\ntype %[1]s %[4]s\n\n",
			c.Name, docQuotes.Replace(oneLine(shorten(c.Text))), e.qualify(c.Type.Package, c.Type.Name), c.Number.Name)
		slope, offset := c.Step.Float64(), c.Offset.Float64()
		if c.Curve == nil {
			e.countQuantity(&out, c)
		} else {
			curves.quantity(&out, c)
			offset = math.NaN() // so that unitvet takes it for no other count, and for no multiple of a unit
		}
		for _, other := range e.model.Counts {
			if c.Curve == nil && other.Curve == nil {
				e.countArithmetic(&out, c, other)
			} else if other != c && other.Type == c.Type {
				curves.conversion(&out, c, other)
			}
		}
		e.countText(&out, c)
		fmt.Fprintf(&out, "// unitgenCount tells unitvet the unit.\nfunc (%s) unitgenCount(struct {\n_ %s %s\n}) {\n}\n", c.Name, e.qualify(c.Type.Package, c.Type.Name),
			strconv.Quote(fmt.Sprintf("step:%q offset:%q", literal(slope, 64), literal(offset, 64))))
		e.writeText(out.String())
	}
	if e.helpers[curve.Interpolator] {
		e.writeText(curve.InterpolatorSource())
	}
}

// countQuantity writes the ways to and from a count's quantity.
func (e *emitter) countQuantity(out *strings.Builder, c *model.Count) {
	quantity, scale := e.qualify(c.Type.Package, c.Type.Name), halves(c.Step)+", "+halves(c.Offset)
	fmt.Fprintf(out, "// %s returns x as a quantity.\nfunc (x %s) %[1]s() %[3]s { return %[3]s(%[4]s) }\n\n", c.Type.Name, c.Name, quantity, e.countValue(c))

	slope := exact.Int(1).Quo(c.Step)
	count := affine("unitgenPair{hi: float64(x)}", slope, c.Offset.Mul(slope).Neg())
	if c.Number.IsFloat {
		count = "unitgenPair{hi: unitgenToScale(float64(x), " + scale + ")}"
	}
	fmt.Fprintf(out, "// %sOf returns the count nearest x, with ties away from zero.%s For NaN it returns 0 and false.\nfunc %[1]sOf(x %[3]s) (%[1]s, bool) {\n%[4]s}\n\n",
		c.Name, fitsDoc, quantity, e.fitPair(c, count, "float64(x)*"+literal(slope.Float64(), 64)))
}

// countValue returns the code for the count x in primitive units.
func (e *emitter) countValue(c *model.Count) string {
	isFloat64 := c.Number.IsFloat && c.Number.Bits == 64
	if e.Float32 && !isFloat64 && fitsFloat32(c.Step) && fitsFloat32(c.Offset) {
		scale := halves32(c.Step) + ", " + halves32(c.Offset)
		switch {
		case c.Number.IsFloat || c.Number.Bits <= 16:
			return "unitgenFromHalves32(float32(x), 0, " + scale + ")"
		case c.Number.IsSigned:
			return "unitgenFromInteger32(int64(x), " + scale + ")"
		}
		return "unitgenFromInteger32(uint64(x), " + scale + ")"
	}
	if c.Number.Bits == 64 && !isFloat64 {
		return affine(pairOf(c, "x"), c.Step, c.Offset) + ".hi"
	}
	return "unitgenFromScale(float64(x), " + halves(c.Step) + ", " + halves(c.Offset) + ")"
}

func pairOf(c *model.Count, variable string) string {
	if c.Number.IsFloat {
		return "unitgenPair{hi: float64(" + variable + ")}"
	}
	return "unitgenPairOf(unitgenTimes(" + variable + ", 1))"
}

func affine(pair string, slope, offset exact.Number) string {
	if !slope.IsOne() {
		pair = "unitgenPairMul(" + pair + ", unitgenPair{" + halves(slope) + "})"
	}
	if offset.Sign() != 0 {
		pair = "unitgenPairAdd(" + pair + ", unitgenPair{" + halves(offset) + "})"
	}
	return pair
}

// fitPair returns a statement that returns a pair as a count. rounded is the part of it that was a float.
func (e *emitter) fitPair(c *model.Count, pair, rounded string) string {
	name := e.qualify(c.Package, c.Name)
	if c.Number.IsFloat {
		return fmt.Sprintf("return unitgenFitFloat[%s](%s.hi, %s)\n", name, pair, e.qualify("math", "MaxFloat"+strconv.Itoa(c.Number.Bits)))
	}
	least, greatest := c.Number.Limits()
	return fmt.Sprintf("return unitgenFit[%s](unitgenNearest(%s, %s), %s, %s)\n", name, pair, rounded, least, greatest)
}

func (e *emitter) countArithmetic(out *strings.Builder, c, other *model.Count) {
	operand := e.qualify(other.Package, other.Name)
	if other != c && other.Type == c.Type {
		slope, offset := c.Step.Quo(other.Step), c.Offset.Sub(other.Offset).Quo(other.Step)
		body := e.countBody(other, slope, offset, pairOf(c, "x"), !c.Number.IsFloat, func(result ratio.Result) string {
			return ratio.Convert(c.Number, slope.Rat(), offset.Rat(), result)
		})
		fmt.Fprintf(out, "// To%s returns the nearest count, with ties away from zero.%s\nfunc (x %s) To%[1]s() (%[4]s, bool) {\n%[5]s}\n\n", other.Name, fitsDoc, c.Name, operand, body)
	}
	for _, op := range [...]struct {
		name, sign string
		power      int
		combine    func(exact.Number, exact.Number) exact.Number
		integers   func(x, y ratio.Type, slope *big.Rat, result ratio.Result) string
	}{{"Mul", "*", 1, exact.Number.Mul, ratio.Multiply}, {"Div", "/", -1, exact.Number.Quo, ratio.Divide}} {
		result := e.model.CountProduct(c, other, op.power)
		if result == nil {
			continue
		}
		slope := op.combine(c.Step, other.Step).Quo(result.Step)
		pair := "unitgenPair" + op.name + "(" + pairOf(c, "x") + ", " + pairOf(other, "y") + ")"
		body := e.countBody(result, slope, exact.Number{}, pair, !c.Number.IsFloat && !other.Number.IsFloat, func(result ratio.Result) string {
			return op.integers(c.Number, other.Number, slope.Rat(), result)
		})
		fmt.Fprintf(out, "// %s%s returns the count nearest x %s y, with ties away from zero.%s\nfunc (x %s) %[1]s%[2]s(y %[6]s) (%[7]s, bool) {\n%[8]s}\n\n",
			op.name, other.Name, op.sign, fitsDoc, c.Name, operand, e.qualify(result.Package, result.Name), body)
	}
}

// countBody computes in integers if all the counts are, and else in pairs of floats.
func (e *emitter) countBody(result *model.Count, slope, offset exact.Number, pair string, fromIntegers bool, integers func(ratio.Result) string) string {
	if fromIntegers && !result.Number.IsFloat {
		return integers(ratio.Result{Type: result.Number, Name: e.qualify(result.Package, result.Name)})
	}
	if !slope.Fits() || !offset.Fits() {
		e.err = fmt.Errorf("the ratio of another count to %s is outside float64", result.Name)
		return ""
	}
	return e.fitPair(result, affine(pair, slope, offset), "0")
}

// countText writes the methods for text. A count has no MarshalText, so that encoders write it as a bare number.
func (e *emitter) countText(out *strings.Builder, c *model.Count) {
	method := func(name, doc, receiver, signature, value string) {
		if !e.model.Names.IsTaken(c.Name + "." + name) {
			fmt.Fprintf(out, "// %s %s\nfunc (x %s%s) %[1]s%[5]s {\n%[6]s\n}\n\n", name, doc, receiver, c.Name, signature, value)
		}
	}
	if e.packed == nil && (e.NoTime || c.Optional) {
		return // strconv is imported only for a count that was asked for, and never into the smallest packages
	}
	method("Type", "names the type for package pflag.", "", "() string", "return "+strconv.Quote(flagType(c.Name)))
	if e.packed == nil || c.Curve != nil {
		write, read := e.bareNumber(c)
		method("String", "writes x with its unit.", "", "() string", write)
		method("Set", "reads a bare number, or what String writes.", "*", "(text string) error", read)
		return
	}
	call := func(function, args string) string {
		return fmt.Sprintf("return %s(&%s, %d, %s)", e.countFunction(function), tableName, e.packed.CountRows[c], args)
	}
	method("String", "writes x with its unit.", "", "() string", call("FormatCount", "x"))
	method("Set", "reads a bare number, or a quantity in any unit. After an error x is as it was.", "*", "(text string) error", call("SetCount", "x, text"))
	method("UnmarshalText", "is Set for decoders. Empty text is 0, as in XML it is for any number.", "*", "(text []byte) error",
		"if string(text) == \"\" {\n*x = 0\nreturn nil\n}\n"+call("SetCount", "x, string(text)"))
	method("UnmarshalJSON", "is Set for a JSON number or string.", "*", "(data []byte) error", call("SetCountJSON", "x, data"))
	method("UnmarshalTOML", "is Set for a TOML number or string.", "*", "(value any) error", call("ScanCount", "x, value"))
	method("Scan", "is Set for package database/sql.", "*", "(value any) error", call("ScanCount", "x, value"))
}

// bareNumber returns the bodies of String and Set for a package that has no table, or a count on a curve.
func (e *emitter) bareNumber(c *model.Count) (write, read string) {
	suffix := " " + c.Text
	if c.Shown.Text != c.Text {
		suffix = " × " + c.Text
	}
	kind, format, parse := "Uint", "uint64(x), 10", "text, 10, "+strconv.Itoa(c.Number.Bits)
	if c.Number.IsFloat {
		kind, format, parse = "Float", "float64(x), 'g', -1, "+strconv.Itoa(c.Number.Bits), "text, "+strconv.Itoa(c.Number.Bits)
	} else if c.Number.IsSigned {
		kind, format = "Int", "int64(x), 10"
	}
	quoted := strconv.QuoteToASCII(suffix)
	write = "return " + e.qualify("strconv", "Format"+kind) + "(" + format + ") + " + quoted
	read = fmt.Sprintf("if end := len(text) - %d; end > 0 && text[end:] == %s {\ntext = text[:end]\n}\nvalue, err := %s(%s)\nif err == nil {\n*x = %s(value)\n}\nreturn err",
		len(suffix), quoted, e.qualify("strconv", "Parse"+kind), parse, c.Name)
	return write, read
}
