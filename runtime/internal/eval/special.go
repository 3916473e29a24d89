package eval

import (
	"math"

	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

// These are the functions for which package math alone would lose what the low half holds.

// logarithm is math.Log, which on amd64 is wrong for subnormal numbers.
func logarithm(x float64) float64 {
	if x < 0x1p-1022 {
		return math.Log(x*0x1p54) - 54*math.Ln2
	}
	return math.Log(x)
}

// logarithmTo gives whole answers whole: log(1000) is 3.
func logarithmTo(base float64, x exact2.Number) float64 {
	y := (logarithm(x.Hi) + x.Lo/x.Hi) / math.Log(base)
	whole := math.Round(y)
	if !(math.Abs(whole) < 1024) {
		return y
	}
	power := exact2.Of(base).Pow(int(math.Abs(whole)))
	if whole < 0 {
		power = exact2.Of(1).Div(power)
	}
	if power.Hi == x.Hi {
		return whole
	}
	return y
}

// realPower is math.Pow, kept clear of the fault that logarithm avoids.
func realPower(x, y float64) float64 {
	if math.Abs(x) < 0x1p-1022 {
		return math.Pow(x*0x1p54, y) * math.Pow(0x1p-54, y)
	}
	return math.Pow(x, y)
}

// sine returns the sine of x plus so many quarter turns. It sums the series in two
// floats, so that sin(30 degrees) rounds to 0.5.
func sine(x exact2.Number, extraQuarters int64) exact2.Number {
	quarterTurn := exact2.Number{Hi: math.Pi / 2, Lo: 6.123233995736766e-17}
	quarters := math.Round(x.Hi / quarterTurn.Hi)
	x = x.Sub(quarterTurn.Mul(exact2.Of(quarters)))
	quadrant := (int64(quarters) + extraQuarters) & 3
	term, n := x, 1
	if quadrant&1 != 0 {
		term, n = exact2.Of(1), 0
	}
	sum, square := term, x.Mul(x)
	for ; n < 22; n += 2 {
		term = term.Mul(square).Div(exact2.Of(-float64((n + 1) * (n + 2))))
		sum = sum.Add(term)
	}
	if quadrant >= 2 {
		return exact2.Number{}.Sub(sum)
	}
	return sum
}

func factorial(x float64) exact2.Number {
	const largest = 170 // whose factorial a float64 holds
	if x < 0 || x > largest || x != math.Trunc(x) {
		return exact2.Of(math.NaN())
	}
	product := exact2.Of(1)
	for ; x > 1; x-- {
		product = product.Mul(exact2.Of(x))
	}
	return product
}

// lnGamma is zero at 1 and 2, so near those the low half of x has a say in its first digits.
func lnGamma(x exact2.Number) float64 {
	const eulerGamma = 0.5772156649015329 // the slope is minus this at 1, and 1 more at 2
	y, _ := math.Lgamma(x.Hi)
	if 0.5 < x.Hi && x.Hi < 2.5 {
		y += float64(x.Lo * (math.Round(x.Hi) - 1 - eulerGamma))
	}
	return y
}
