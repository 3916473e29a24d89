package ratio

import "math/big"

// A fraction is the function (slope*x + offset) / over.
type fraction struct{ slope, offset, over *big.Int }

func exactFraction(slope, offset *big.Rat) fraction {
	common := new(big.Int).GCD(nil, nil, slope.Denom(), offset.Denom())
	over := mul(slope.Denom(), new(big.Int).Quo(offset.Denom(), common))
	whole := func(r *big.Rat) *big.Int { return mul(r.Num(), new(big.Int).Quo(over, r.Denom())) }
	return fraction{whole(slope), whole(offset), over}
}

// simplified returns a small fraction that rounds as slope does, for every x up to size.
//
// Rounding x*slope depends only on the floor of x*2*slope, and that is the same for the
// greatest fraction not above 2*slope whose denominator is at most size.
func simplified(slope *big.Rat, size *big.Int) fraction {
	twice := new(big.Rat).Add(slope, slope)
	if size.Sign() > 0 && twice.Denom().Cmp(size) > 0 {
		twice = bestBelow(twice, size)
	}
	return exactFraction(twice.Quo(twice, big.NewRat(2, 1)), new(big.Rat))
}

// bestBelow walks the continued fraction of x, whose own denominator is over the limit.
func bestBelow(x *big.Rat, limit *big.Int) *big.Rat {
	p0, q0, p1, q1 := big.NewInt(0), big.NewInt(1), big.NewInt(1), big.NewInt(0)
	next := func(before, last, term *big.Int) *big.Int { return new(big.Int).Add(before, mul(term, last)) }
	for above, below := x.Num(), x.Denom(); ; {
		term, rest := new(big.Int).QuoRem(above, below, new(big.Int))
		if next(q0, q1, term).Cmp(limit) > 0 {
			break
		}
		p0, q0, p1, q1 = p1, q1, next(p0, p1, term), next(q0, q1, term)
		above, below = below, rest
	}
	// The last convergent is on one side of x, and the best fraction between it and the one before on the other.
	if last := new(big.Rat).SetFrac(p1, q1); last.Cmp(x) <= 0 {
		return last
	}
	term := new(big.Int).Sub(limit, q0)
	term.Quo(term, q1)
	return new(big.Rat).SetFrac(next(p0, p1, term), next(q0, q1, term))
}

// What the helper for long numbers takes.
const (
	longWords = 8
	longBits  = 64*longWords - 2*64 - 2 // leaving room for two operands and a carry
)

// bounded returns f if the helper for long numbers can take it. Otherwise it rounds f to
// 200 bits after the point, which is far closer than any count can tell.
func (f fraction) bounded() fraction {
	if max(f.slope.BitLen(), f.offset.BitLen(), f.over.BitLen()) <= longBits {
		return f
	}
	const point, overflows = 200, 130 // past 2^130, no result but zero fits
	scale := func(n *big.Int) *big.Int {
		scaled := new(big.Int).Quo(new(big.Int).Lsh(n, point), f.over)
		if scaled.BitLen() > point+overflows {
			return mul(powerOfTwo(point+overflows), big.NewInt(int64(n.Sign())))
		}
		return scaled
	}
	return fraction{scale(f.slope), scale(f.offset), powerOfTwo(point)}
}
