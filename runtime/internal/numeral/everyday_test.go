package numeral

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestEverydayNumbersAreWrittenAsAnyOther(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 300_000 {
		power := math.Pow10(random.IntN(23) - 6)
		x := [...]float64{
			random.NormFloat64() * power,
			power,
			float64(random.IntN(20_000)) / 1000 * power,
			float64(random.Int64N(1<<random.IntN(53)+1)) / float64(int(1)<<random.IntN(20)), // ties
			math.Ldexp(1, random.IntN(70)-16),
		}[i%5]
		style := Style{Decimals: -1, Digits: [...]int{15, 6, random.IntN(18)}[i%3]}
		if got, want := RoundOrdinary(math.Abs(x), style), Round(math.Abs(x), style); got != want {
			t.Fatalf("%v rounds to %v at %d digits, want %v", x, got, style.Digits, want)
		}
		for _, x := range [...]float64{x, math.Nextafter(x, 0), -math.Nextafter(x, math.MaxFloat64)} {
			if got, want := string(Append(nil, x, style)), string(appendAny(nil, x, style)); got != want {
				t.Fatalf("%v to %d digits is %s, want %s", x, style.Digits, got, want)
			}
		}
	}
}
