package exact2_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

func rat(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }

func exactly(a exact2.Number) *big.Rat { return new(big.Rat).Add(rat(a.Hi), rat(a.Lo)) }

// isClose reports whether a is good to 100 bits.
func isClose(a exact2.Number, want *big.Rat) bool {
	miss, _ := new(big.Rat).Sub(exactly(a), want).Float64()
	return math.Abs(miss) <= math.Abs(a.Hi)*0x1p-100
}

func random(r *rand.Rand) exact2.Number {
	hi := math.Ldexp(r.Float64()+1, r.IntN(80)-40)
	return exact2.Sum(hi, hi*r.NormFloat64()*0x1p-54)
}

func TestArithmetic(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 1))
	for range 1000 {
		a, b := random(r), random(r)
		x, y := exactly(a), exactly(b)
		square := new(big.Rat).Mul(x, x)
		for name, ok := range map[string]bool{
			"Add":        isClose(a.Add(b), new(big.Rat).Add(x, y)),
			"Sub":        isClose(a.Sub(b), new(big.Rat).Sub(x, y)),
			"Mul":        isClose(a.Mul(b), new(big.Rat).Mul(x, y)),
			"Div":        isClose(a.Div(b), new(big.Rat).Quo(x, y)),
			"Pow":        isClose(a.Pow(3), new(big.Rat).Mul(square, x)),
			"Root":       isClose(a.Pow(2).Root(2, a.Hi), x),
			"TimesTenTo": isClose(a.TimesTenTo(-30), new(big.Rat).Mul(x, new(big.Rat).Mul(big.NewRat(1, 1e15), big.NewRat(1, 1e15)))),
		} {
			if !ok {
				t.Fatalf("%s of %v and %v", name, a, b)
			}
		}
	}
}

func TestTimesIsNearestDownToSubnormals(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 3000 {
		a, x := random(r), math.Ldexp(r.Float64(), [...]int{0, -900, -1040}[r.IntN(3)])
		if want, _ := new(big.Rat).Mul(exactly(a), rat(x)).Float64(); a.Times(x) != want {
			t.Fatalf("%v times %v: got %v, want %v", a, x, a.Times(x), want)
		}
	}
}

func TestATieGoesToTheEvenNeighbour(t *testing.T) {
	for _, c := range []struct{ hi, lo, want float64 }{
		{1, 0x1p-53 + 0x1p-102, 1}, // past halfway, but only by rounding error
		{1 + 0x1p-52, 0x1p-53 - 0x1p-102, 1 + 0x1p-51},
		{1 + 0x1p-52, 0x1p-53 - 0x1p-80, 1 + 0x1p-52},
	} {
		if got := (exact2.Number{Hi: c.hi, Lo: c.lo}).Float64(); got != c.want {
			t.Errorf("%x + %x: got %x", c.hi, c.lo, got)
		}
	}
}

func TestFloat32IsRoundedOnce(t *testing.T) {
	const halfway = 1 + 0x1p-24
	for lo, want := range map[float64]float32{0x1p-70: 1 + 0x1p-23, 0: 1, -0x1p-70: 1} {
		if got := (exact2.Number{Hi: halfway, Lo: lo}).Float32(); got != want {
			t.Errorf("%x past halfway: got %x", lo, got)
		}
	}
}

func TestDecimal(t *testing.T) {
	for _, text := range []string{"0.1", "5.", ".25", "123456789012345678901", "0.000000000000000123456789", "1e22", "6.02214076E+23", "1e-200"} {
		want, _ := new(big.Rat).SetString(text)
		nearest, _ := want.Float64()
		if got, ok := exact2.Decimal(text); !ok || got.Hi != nearest || !isClose(got, want) {
			t.Errorf("%s: got %v, %v", text, got, ok)
		}
		if got := exact2.Written(strconv.FormatFloat(nearest, 'e', -1, 64)); got != nearest {
			t.Errorf("%v came back as %v", nearest, got)
		}
	}
	for text, want := range map[string]bool{"1e309": false, "1e-400": false, "0e-400": true, "5e-324": true} {
		if _, ok := exact2.Decimal(text); ok != want {
			t.Errorf("%s is in range: %v", text, ok)
		}
	}
}

func TestAsWrittenRoundsAsStrconv(t *testing.T) {
	// This is above halfway from 1 to the next float64, but by less than a Number can tell.
	n, _ := exact2.Decimal("1.000000000000000111022302462515654042363166809082031251")
	if got := n.AsWritten().Float64(); got != 1+0x1p-52 || n.Float64() != 1 {
		t.Errorf("got %x, and without AsWritten %x", got, n.Float64())
	}
}

func TestWholeNumbersKeepAllTheirBits(t *testing.T) {
	for _, n := range []uint64{0, 1<<53 + 1, 1<<63 + 1, math.MaxUint64} {
		for _, fraction := range []float64{-0.25, 0, 0.25} {
			if got, fits := exact2.OfUint(n).Add(exact2.Of(fraction)).Round().Abs().Uint(); got != n || !fits {
				t.Errorf("%d%+v: got %d, %v", n, fraction, got, fits)
			}
		}
	}
	if _, fits := exact2.OfUint(math.MaxUint64).Add(exact2.Of(0.5)).Round().Uint(); fits {
		t.Error("2^64 fits")
	}
}

func TestSnapUndoesOnlyRounding(t *testing.T) {
	for count, want := range map[float64]float64{12.000000000000002: 12, 12.00000000000001: 12.00000000000001, 1e-300: 1e-300} {
		if got := exact2.SnapWhole(count, exact2.Tolerance); got != want {
			t.Errorf("%v: got %v", count, got)
		}
	}
}
