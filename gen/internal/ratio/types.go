// Package ratio writes the Go that multiplies integers by an exact ratio: rounded to the
// nearest, with ties away from zero, checked for overflow, and in the narrowest
// arithmetic that is provably enough.
package ratio

import "math/big"

// A Type is a sized number type of Go.
type Type struct {
	Name     string
	Bits     int
	IsSigned bool
	IsFloat  bool
}

// Types are those that a count can have, by name.
var Types = map[string]Type{
	"int8": {"int8", 8, true, false}, "int16": {"int16", 16, true, false}, "int32": {"int32", 32, true, false}, "int64": {"int64", 64, true, false},
	"uint8": {"uint8", 8, false, false}, "uint16": {"uint16", 16, false, false}, "uint32": {"uint32", 32, false, false}, "uint64": {"uint64", 64, false, false},
	"float32": {"float32", 32, true, true}, "float64": {"float64", 64, true, true},
}

// An interval is the whole numbers from least to greatest.
type interval struct{ least, greatest *big.Int }

func (t Type) interval() interval {
	if !t.IsSigned {
		return interval{big.NewInt(0), plus(powerOfTwo(t.Bits), -1)}
	}
	return interval{new(big.Int).Neg(powerOfTwo(t.Bits - 1)), plus(powerOfTwo(t.Bits-1), -1)}
}

// Limits returns the least and the greatest value of an integer type, as Go literals.
func (t Type) Limits() (least, greatest string) {
	return t.interval().least.String(), t.interval().greatest.String()
}

func span(values ...*big.Int) interval {
	i := interval{values[0], values[0]}
	for _, v := range values {
		if v.Cmp(i.least) < 0 {
			i.least = v
		}
		if v.Cmp(i.greatest) > 0 {
			i.greatest = v
		}
	}
	return i
}

func (i interval) times(j interval) interval {
	return span(mul(i.least, j.least), mul(i.least, j.greatest), mul(i.greatest, j.least), mul(i.greatest, j.greatest))
}

func (i interval) plus(n *big.Int) interval {
	return interval{new(big.Int).Add(i.least, n), new(big.Int).Add(i.greatest, n)}
}

// size is the greatest absolute value.
func (i interval) size() *big.Int { return span(abs(i.least), abs(i.greatest)).greatest }

func (i interval) holds(j interval) bool {
	return i.least.Cmp(j.least) <= 0 && j.greatest.Cmp(i.greatest) <= 0
}

// workTypes are what arithmetic is done in, narrowest first. No processor is faster below 32 bits.
var workTypes = [...]Type{Types["uint32"], Types["int32"], Types["uint64"], Types["int64"]}

// narrowest returns the first work type that holds all the intervals.
func narrowest(intervals ...interval) (Type, bool) {
next:
	for _, t := range workTypes {
		for _, i := range intervals {
			if !t.interval().holds(i) {
				continue next
			}
		}
		return t, true
	}
	return Type{}, false
}

func powerOfTwo(n int) *big.Int         { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }
func plus(a *big.Int, n int64) *big.Int { return new(big.Int).Add(a, big.NewInt(n)) }
func mul(a, b *big.Int) *big.Int        { return new(big.Int).Mul(a, b) }
func abs(a *big.Int) *big.Int           { return new(big.Int).Abs(a) }
func isOne(a *big.Int) bool             { return a.IsInt64() && a.Int64() == 1 }

func floor(r *big.Rat) *big.Int { return new(big.Int).Div(r.Num(), r.Denom()) }

func ceil(r *big.Rat) *big.Int { return new(big.Int).Neg(floor(new(big.Rat).Neg(r))) }
