package ratio_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/ratio"
)

func rat(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}

func result(number string) ratio.Result { return ratio.Result{Type: ratio.Types[number], Name: "R"} }

func oneLine(code string) string { return strings.Join(strings.Fields(code), " ") }

func TestConvertChecksAndWidensOnlyWhereItMust(t *testing.T) {
	for _, c := range []struct{ from, slope, offset, to, want string }{
		{"uint8", "1", "0", "int16", "return R(x), true"},
		{"int16", "1", "0", "uint8", "if x < 0 { return 0, false } if x > 255 { return 255, false } return R(x), true"},
		// 65535 × 65537 is the greatest uint32.
		{"uint16", "65537", "0", "uint64", "return R(uint32(x)*65537), true"},
		{"uint16", "65538", "0", "uint64", "return R(uint64(x)*65538), true"},
		// -128.5 and 127.5 round away from zero, and so out of range.
		{"int16", "1/10", "0", "int8", "if x < -1284 { return -128, false } if x > 1274 { return 127, false } " +
			"n := int32(x) if n < 0 { return R((n - 5) / 10), true } return R((n + 5) / 10), true"},
		{"uint8", "9/5", "32", "int16", "return R((uint32(x)*9 + 162) / 5), true"},
		// Adding half the divisor could overflow.
		{"uint32", "1/10", "0", "uint32", "return R(unitgenDivide(uint32(x), 10)), true"},
		{"uint8", "1", "-1000", "int8", "return -128, false"},
		{"uint8", "1", "1000", "int8", "return 127, false"},
		{"int8", "1000", "500", "int8", "if x < 0 { return -128, false } return 127, false"},
		{"int8", "1000", "-5/2", "int8", "if x < 0 { return -128, false } if x > 0 { return 127, false } return -3, true"},
		{"int64", "1e-30", "0", "int8", "return 0, true"},
	} {
		if got := oneLine(ratio.Convert(ratio.Types[c.from], rat(c.slope), rat(c.offset), result(c.to))); got != c.want {
			t.Errorf("%s × %s + %s as %s:\n got %s\nwant %s", c.from, c.slope, c.offset, c.to, got, c.want)
		}
	}
}

func TestMultiplyAndDivide(t *testing.T) {
	u8, i8, u64 := ratio.Types["uint8"], ratio.Types["int8"], ratio.Types["uint64"]
	for _, c := range []struct{ got, want string }{
		{ratio.Multiply(u8, i8, rat("1"), result("int16")), "product := int32(x) * int32(y) return R(product), true"},
		// Go would refuse a variable that is not used.
		{ratio.Multiply(u8, u8, rat("1e-30"), result("uint8")), "return 0, true"},
		// Only -128 / -1 does not fit.
		{ratio.Divide(i8, i8, rat("1"), result("int8")), "if y == 0 { return unitgenOverZero[R](x, -128, 127), false } " +
			"quotient := unitgenDivide(int32(x), int32(y)) if quotient > 127 { return 127, false } return R(quotient), true"},
		// A ratio too long for the helper is held as 2^130, which overflows just the same: 2^330 / 2^200.
		{ratio.Multiply(u64, u64, rat("1e200"), result("uint8")), "return unitgenFit[R](unitgenLongMulDiv(unitgenTimes(x, 1), unitgenTimes(y, 1), unitgenInteger{size: 1}, " +
			"unitgenLong{0x0, 0x0, 0x0, 0x0, 0x0, 0x400}, unitgenLong{}, false, unitgenLong{0x0, 0x0, 0x0, 0x100}), 0, 255)"},
	} {
		if got := oneLine(c.got); got != c.want {
			t.Errorf("\n got %s\nwant %s", got, c.want)
		}
	}
}
