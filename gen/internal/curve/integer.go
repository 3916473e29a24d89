package curve

import (
	"math/big"

	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/ratio"
)

// An Integer is a value of an integer count. That of a uint64 is 2⁶³ less, so that all fit and keep their order.
type Integer int64

// zeroOf returns what stands for a count of 0.
func zeroOf(t ratio.Type) Integer {
	if t.Bits == 64 && !t.IsSigned {
		return -1 << 63
	}
	return 0
}

// Limits returns the least and the greatest Integer of an integer type.
func Limits(t ratio.Type) (least, greatest Integer) {
	if t.IsSigned || t.Bits == 64 {
		least = -1 << (t.Bits - 1)
		return least, -(least + 1)
	}
	return 0, 1<<t.Bits - 1
}

// Literal writes the value of t that is at an Integer.
func (l Integer) Literal(t ratio.Type) string {
	return new(big.Int).Sub(big.NewInt(int64(l)), big.NewInt(int64(zeroOf(t)))).String()
}

func (l Integer) number(t ratio.Type) exact.Number {
	if zero := zeroOf(t); zero != 0 {
		return exact.Int(int64(l)).Sub(exact.Int(int64(zero)))
	}
	return exact.Int(int64(l))
}

// fractionBits is how finely a result is placed between two counts. That is coarse enough
// that a whole number stays one after logarithms have been rounded in 256 bits.
const fractionBits = 48

// split returns the Integer at or below the value n of t, which may be outside t, and how far n is past it.
func split(n exact.Number, t ratio.Type) (floor *big.Int, fraction float64) {
	r := n.Rat()
	doubled := new(big.Int).Lsh(r.Num(), fractionBits+1)
	doubled.Div(doubled, r.Denom())
	fixed := doubled.Rsh(doubled.Add(doubled, big.NewInt(1)), 1)
	floor = new(big.Int).Rsh(fixed, fractionBits)
	rest := fixed.Sub(fixed, new(big.Int).Lsh(floor, fractionBits))
	return floor.Add(floor, big.NewInt(int64(zeroOf(t)))), float64(rest.Int64()) / (1 << fractionBits)
}

// clamp returns the Integer from least to greatest that is nearest n, and whether it is n.
func clamp(n *big.Int, least, greatest Integer) (Integer, bool) {
	switch {
	case n.Cmp(big.NewInt(int64(least))) < 0:
		return least, false
	case n.Cmp(big.NewInt(int64(greatest))) > 0:
		return greatest, false
	}
	return Integer(n.Int64()), true
}
