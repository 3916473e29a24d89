package measure_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
)

func rat(s string) *big.Rat {
	r, _ := new(big.Rat).SetString(s)
	return r
}

// A scale's value at x is slope*x + offset. These are written from the units'
// legal definitions, and not taken from the database.
type scale struct{ name, slope, offset string }

var families = [][]scale{
	{
		{"m", "1", "0"}, {"inches", "0.0254", "0"}, {"ft", "0.3048", "0"}, {"mile", "1609.344", "0"}, {"km", "1000", "0"},
		{"surveyfoot", "1200/3937", "0"}, {"millifurlongs", "0.201168", "0"}, {"1|3 yd + 2 mm", "0.3068", "0"},
		{"ly", "9460730472580800", "0"}, {"qm", "1e-30", "0"}, {"cm3/m^2", "1e-6", "0"},
	},
	{{"kg m/s^2", "1", "0"}, {"lbf", "4.4482216152605", "0"}, {"kN", "1000", "0"}, {"lb ft/s2", "0.138254954376", "0"}},
	{
		{"K", "1", "0"}, {"tempC", "1", "273.15"}, {"tempF", "5/9", "45967/180"}, {"tempreaumur", "1.25", "273.15"},
		{"rankine", "5/9", "0"}, {"mK", "0.001", "0"},
	},
}

func randomValue(r *rand.Rand, offset bool) float64 {
	switch n := r.IntN(4); {
	case n == 0:
		return float64(r.IntN(5000))
	case n == 1:
		return float64(r.IntN(500000)) / 100
	case n == 2 || offset:
		return r.Float64() * 1000
	}
	return math.Ldexp(r.Float64()-0.5, r.IntN(1900)-1074)
}

func TestConvertIsNearest(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, family := range families {
		for _, from := range family {
			for _, to := range family {
				converter, err := units.NewConverter(from.name, to.name)
				if err != nil {
					t.Fatal(err)
				}
				xs, ys := make([]float64, 203), make([]float64, 203)
				for i := range xs {
					xs[i] = randomValue(r, family[0].name == "K")
				}
				converter.ConvertSlice(ys, xs)
				for i, x := range xs {
					exact := new(big.Rat).SetFloat64(x)
					exact.Mul(exact, rat(from.slope)).Add(exact, rat(from.offset)).Sub(exact, rat(to.offset)).Quo(exact, rat(to.slope))
					got, err := units.Convert(x, from.name, to.name)
					if err != nil || !isNearest(got, exact) || converter.Convert(x) != got || ys[i] != got {
						t.Fatalf("%v %s in %s: got %v, %v, %v, %v; want %s", x, from.name, to.name, got, converter.Convert(x), ys[i], err, exact.FloatString(30))
					}
				}
			}
		}
	}
}

func isNearest(got float64, exact *big.Rat) bool {
	want, _ := exact.Float64()
	middle := new(big.Rat).Add(new(big.Rat).SetFloat64(got), new(big.Rat).SetFloat64(want))
	return got == want || math.Nextafter(got, want) == want && middle.Mul(middle, big.NewRat(1, 2)).Cmp(exact) == 0
}

func TestConvertExactly(t *testing.T) {
	for _, test := range []struct {
		x        float64
		from, to string
		want     float64
	}{
		{12, "in", "ft", 1},
		{100, "tempC", "tempF", 212},
		{32, "tempF", "tempC", 0},
		{math.Nextafter(32, 33), "tempF", "tempC", 0x1p-47 * 5 / 9},
		{273.15, "K", "tempC", 0},
		{-459.67, "tempF", "K", 0},
		{-459.67, "tempF", "tempC", -273.15},
		{-273.15, "tempC", "tempF", -459.66999999999996},
		{0, "K", "tempF", -459.67},
		{1, "tempF(32)", "tempC", 0},
		{1, "tempF(212)", "tempC", 100},
		{37, "°C", "°F", 98.6},
		{37, " celsius ", "K", 310.15},
		{1, "37 °C", "°F", 98.6},
		{1, "-40°F", "°C", -40},
		{45, "degF", "degC", 25},
		{1, "J/°C", "J/K", 1},
		{60, "°C/min", "°F/s", 1.8},
		{0, "psig", "atm", 1},
		{30, "dBm", "W", 1},
		{1000, "W", "dBm", 60},
		{0, "dBW", "dBm", 30},
		{1, "wiregauge(11)", "awg", 11},
		{36, "awg", "mil", 5},
		{0.0127, "m", "swg", -6},
		{47.5, "swg", "in", 0.0018},
		{1, "sin(30 degrees) + cos(90 deg)", "1", 0.5},
		{1, "tan(45 deg) log2(32) log(1000)", "1", 15},
		{1, "atan(1)", "deg", 45},
		{1, "sqrt(144 in^2)", "ft", 1},
		{1, "cuberoot(liter)", "cm", 10},
		{1, "floor(ft/in) + ceil(0.1 + 0.2 + 0.7) + round(-2.5) + factorial(4)", "1", 34},
		{180, "deg", "pi", 1},
		{1, "a\u030angstro\u0308m", "nm", 0.1},
		{5, "0 m", "ft", 0},
		{math.Inf(-1), "ft", "m", math.Inf(-1)},
	} {
		if got, err := units.Convert(test.x, test.from, test.to); err != nil || got != test.want {
			t.Errorf("%v %s in %s: got %v, %v; want %v", test.x, test.from, test.to, got, err, test.want)
		}
	}
}

func TestConvertErrors(t *testing.T) {
	for _, test := range []struct {
		x        float64
		from, to string
		kind     error
		message  string
	}{
		{1, "3 metrs/s", "mph", units.ErrUnknownUnit, `"metrs" in "3 metrs/s": unknown unit; did you mean "meters"?`},
		{1, "mile", "kg", units.ErrDimension, `cannot convert "mile", a length (m), to "kg", a mass (kg)`},
		{1, "Hz", "s", units.ErrDimension, `"Hz"`},
		{1, "m + s", "m", units.ErrDimension, `"+" in "m + s": cannot add a length (m) and a time (s)`},
		{1, "tempC", "m", units.ErrDimension, `"tempC"`},
		{1, "dBm", "dBV", units.ErrDimension, `"dBV"`},
		{1, "tempC(1 m)", "K", units.ErrDimension, "tempC needs a plain number"},
		{98.6, "degF", "°C", units.ErrDimension, `"°C" is a reading on a scale, but "degF" is a difference`},
		{1, "2 °C + 3 °C", "°F", units.ErrDimension, "is a difference"},
		{1, "", "m", units.ErrSyntax, "empty"},
		{1, "45 tempF", "K", units.ErrSyntax, "as in tempF(1)"},
		{1, "m", "ft;in", units.ErrSyntax, "ConvertList"},
		{1, "~m(1)", "m", units.ErrSyntax, "only a nonlinear unit"},
		{1, strings.Repeat("(", 1e6), "m", units.ErrSyntax, "limited to"},
		{-274, "tempC", "K", units.ErrRange, "the domain of tempC is [-273.15,)"},
		{-1, "K", "°C", units.ErrRange, "the range of tempC is [0,)"},
		{math.NaN(), "tempC", "K", units.ErrRange, "tempC"},
		{0, "W", "dBm", units.ErrRange, "(0,)"},
		{51, "swg", "in", units.ErrRange, "[-6,50]"},
		{1e308, "km", "m", units.ErrRange, "out of range"},
		{1, "9^9^9^9", "1", units.ErrRange, "out of range"},
		{1, "1e999999999", "1", units.ErrRange, `"1e999999999"`},
		{1, "1e-999999999", "1", units.ErrRange, "out of range"},
		{1, "m^99999", "m", units.ErrRange, "limited to"},
		{1, "1/0", "1", units.ErrRange, "division by zero"},
		{1, "m", "0 m", units.ErrRange, "division by zero"},
		{1, "ln(0)", "1", units.ErrRange, "ln"},
		{1, "(-8)^(1|3)", "1", units.ErrRange, "negative"},
	} {
		_, err := units.Convert(test.x, test.from, test.to)
		if !errors.Is(err, test.kind) || !strings.Contains(err.Error(), test.message) || len(err.Error()) > 300 {
			t.Errorf("%v %.20s in %s: got %v; want %v with %q", test.x, test.from, test.to, err, test.kind, test.message)
		}
	}
}

func TestConverterOutOfBounds(t *testing.T) {
	for _, pair := range [][2]string{{"tempC", "tempF"}, {"K", "tempF"}, {"W", "dBm"}} {
		c, err := units.NewConverter(pair[0], pair[1])
		values := []float64{-300, 1, math.NaN(), 1, 1}
		c.ConvertSlice(values, values)
		if err != nil || !math.IsNaN(values[0]) || values[1] != c.Convert(1) || !math.IsNaN(values[2]) {
			t.Errorf("%v: got %v, %v", pair, values, err)
		}
	}
	if y := (units.Converter{}).Convert(1); !math.IsNaN(y) {
		t.Errorf("the zero Converter gave %v", y)
	}
}

func TestQuantity(t *testing.T) {
	q, err := units.Eval("2 hours + 23 min")
	if seconds, _ := q.In("s"); err != nil || seconds != 8580 || q.String() != "8580 s" {
		t.Errorf("got %v, %v, %v", q, seconds, err)
	}
	if _, err := q.In("ft"); !errors.Is(err, units.ErrDimension) || !strings.Contains(err.Error(), "8580 s") {
		t.Errorf("got %v", err)
	}
	for _, text := range []string{"1|3 ohm", "-2 Hz", "1e-30 rad/s", "pi"} {
		q, _ := units.Eval(text)
		if back, err := units.Eval(q.String()); err != nil || back.String() != q.String() {
			t.Errorf("%s prints as %v, which reads as %v, %v", text, q, back, err)
		}
	}
	if _, err := (units.Quantity{}).In("m"); err == nil || (units.Quantity{}).String() != "0" {
		t.Error("the zero Quantity must print, and convert to nothing")
	}
}

func TestLists(t *testing.T) {
	for _, test := range []struct {
		have, list string
		decimals   int
		want       string
	}{
		{"12.28125 ft", "ft;in;1|8 in", -1, "12 ft 3 3/8 in"},
		{"12.28126 ft", "ftin", -1, "12 ft 3.37512 in"},
		{"47.9999 in", "ft;in", 2, "4 ft"},
		{"47.9999 in", "ft;in", -1, "3 ft 11.9999 in"},
		{"1.2191999999999998 m", "ft;in", -1, "4 ft"},
		{"-63.5 in", "ft;in", 2, "-5 ft 3.50 in"},
		{"0 m", "ft;in", -1, "0 in"},
		{"3599.99 s", "hms", 1, "1 hr"},
		{"7.2319 hr", "hms", -1, "7 hr 13 min 54.84 sec"},
		{"3 kg", "oz;lb", 3, "105 oz + 0.051 lb"},
		{"(2+1|2) cup / 6", "usvol", -1, "1/3 cup 1 tbsp 1 tsp"},
		{"23.5 deg", `°;';"`, -1, `23° 30'`},
	} {
		q, _ := units.Eval(test.have)
		if got, err := q.FormatList(test.list, test.decimals); err != nil || got != test.want {
			t.Errorf("%s in %s: got %q, %v; want %q", test.have, test.list, got, err, test.want)
		}
	}
	for inches := -3000; inches <= 3000; inches += 3 {
		want := []float64{float64(inches / 36), float64(inches % 36 / 12), float64(inches % 12)}
		if got, err := units.ConvertList(float64(inches)*0.0254, "m", "yd;ft;in"); err != nil || !slices.Equal(got, want) {
			t.Fatalf("%d in: got %v, %v; want %v", inches, got, err, want)
		}
	}
	for list, kind := range map[string]error{"ft;kg": units.ErrDimension, "ft;;in": units.ErrSyntax, "ft;-in": units.ErrRange, "ft;awg": units.ErrDimension} {
		if _, err := units.ConvertList(1, "m", list); !errors.Is(err, kind) {
			t.Errorf("%s: got %v, want %v", list, err, kind)
		}
	}
}

func TestNoAllocation(t *testing.T) {
	buffer := make([]byte, 0, 64)
	for name, call := range map[string]func() error{
		"name":       func() error { _, err := units.Convert(1, "mile", "km"); return err },
		"derived":    func() error { _, err := units.Convert(1, "hectohenries", "QH"); return err },
		"expression": func() error { _, err := units.Convert(1, "kg m/s^2", "2.5e-3 lbf + N"); return err },
		"scale":      func() error { _, err := units.Convert(1, "°C", "tempF"); return err },
		"nonlinear":  func() error { _, err := units.Convert(1, "dBm(3)", "dBW"); return err },
		"converter":  func() error { _, err := units.NewConverter("psi", "kPa"); return err },
		"eval":       func() error { _, err := units.Eval("2 hours + 23 min"); return err },
		"parse":      func() error { _, err := units.ParseLength("12.5km"); return err },
		"parse sum":  func() error { _, err := units.ParseLength(`5'3 1/2"`); return err },
		"parse word": func() error { _, err := units.ParseSpeed("2 nautical miles per hour"); return err },
		"append":     func() error { _, err := units.Knot.AppendIn(buffer, "km/h", -1); return err },
		"append any": func() error { _, err := units.Mile.AppendIn(buffer, "", -1); return err },
		"append sum": func() error { _, err := units.Meter.AppendIn(buffer, "ftin", 0); return err },
		"append °F":  func() error { _, err := units.TempC(20).AppendIn(buffer, "°F", 1); return err },
	} {
		var err error
		if allocations := testing.AllocsPerRun(5, func() { err = call() }); allocations != 0 || err != nil {
			t.Errorf("%s: %v allocations, %v", name, allocations, err)
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	c, _ := units.NewConverter("dBm", "W")
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			length, _ := units.ParseLength("2 MILES")
			if km, _ := units.Convert(1, "1000 m", "km"); km != 1 || c.Convert(30) != 1 || length != 2*units.Mile {
				t.Error("wrong answer")
			}
		})
	}
	group.Wait()
}

func FuzzConvert(f *testing.F) {
	f.Add(1.5, "1|2 mile/hr + ~tempF(300 K) m/s", "km/h")
	f.Add(37.0, "°C", "tempF")
	f.Add(1e300, "ly", "ft;in;1|8 in;")
	f.Add(-1.0, "swg(log2(8)) Gamma(0.5)^1.5", "awg")
	f.Fuzz(func(t *testing.T, x float64, from, to string) {
		y, err := units.Convert(x, from, to)
		checkOutcome(t, x, y, err)
		parts, err := units.ConvertList(x, from, to)
		for _, part := range parts {
			checkOutcome(t, x, part, nil)
		}
		checkOutcome(t, x, 0, err)
	})
}

// checkOutcome requires an error of a known kind, or a finite answer to a finite question.
func checkOutcome(t *testing.T, x, y float64, err error) {
	t.Helper()
	kinds := []error{units.ErrDimension, units.ErrRange, units.ErrSyntax, units.ErrUnknownUnit}
	if err != nil && (err.Error() == "" || !slices.Contains(kinds, errors.Unwrap(err))) {
		t.Fatalf("error of no kind: %v", err)
	}
	if err == nil && x-x == 0 && y-y != 0 {
		t.Fatalf("got %v with no error", y)
	}
}
