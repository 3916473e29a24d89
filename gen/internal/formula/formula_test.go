package formula_test

import (
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/formula"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/gen/testdata/sample"
)

// functionF returns the function f of text.
func functionF(t *testing.T, text string) (*reduce.Database, *reduce.Function) {
	t.Helper()
	var diags diag.List
	_, db := sample.Reduce("m !\n"+text, &diags)
	if found := diags.Sorted(); len(found) > 0 {
		t.Fatal(found)
	}
	return db, db.Lookup("f").Function
}

func TestForward(t *testing.T) {
	const orNaN = " { return unitgenNaN[float64]() } "
	for _, c := range []struct{ float, text, want string }{
		{"float64", "f(x) 0.1 x 30", "return unitgenFinite(3 * x)"},
		{"float64", "f(x) 0.1 x", "return unitgenFinite(x / 10)"},
		{"float64", "f(x) x^3", "return unitgenFinite(x * x * x)"},
		{"float64", "f(x) x^9", "return unitgenFinite(unitgenPow(x, 9))"},
		{"float64", "f(x) (x + 1)^2", "v2 := x + 1 return unitgenFinite(v2 * v2)"},
		{"float64", "f(x) 0.001 10^x", "return unitgenNonZero(math.Pow(10, x - 3))"},
		{"float64", "g(a,b) a^2 b\nf(x) g(3, x)", "return unitgenFinite(9 * x)"},
		{"float64", "g(x) exp(x)\nf(x) g(x) + 2 g(x)", "v2 := math.Exp(unitgenFinite(x)) return unitgenFinite(v2 + 2 * v2)"},
		{"float64", "g(x) domain=(0,) x\nf(x) domain=(0,) g(2 x)", "if !(x > 0)" + orNaN + "return unitgenFinite(2 * x)"},
		{"float64", "f(x) units=[-2 m;m] domain=(3,) x", "if !(x < -6)" + orNaN + "return unitgenFinite(x)"},
		{"float64", "f(x) units=[1e200 m;m] domain=(,1e200] x", "return unitgenFinite(x)"},
		{"float64", "f(x) units=[1e200 m;m] domain=[1e200,) x", "if !(false)" + orNaN + "return unitgenFinite(x)"},
		{"float64", "f(x) units=[1e-200 m;m] domain=[1e-200,) x", "if !(x > 0)" + orNaN + "return unitgenFinite(x)"},
		{"float64", "f(x) units=[1e-200 m;m] domain=(-1e-200,) x", "if !(x >= 0)" + orNaN + "return unitgenFinite(x)"},
		{"float32", "f(x) 2 x", "return unitgenFinite(2 * x)"},
		{"float32", "f(x) 1e50 x", "return float32(unitgenFinite(1e+50 * float64(x)))"},
		{"float32", "f(x) sqrt(x)", "return float32(unitgenFinite(math.Sqrt(float64(x))))"},
	} {
		db, f := functionF(t, c.text)
		body, ok := formula.Forward(db, f, formula.Options{
			Float32: c.float == "float32",
			Math:    func(name string) string { return "math." + name },
			IsTaken: func(name string) bool { return name == "v1" },
		}, []formula.Variable{{Name: "x", Type: c.float}}, c.float)
		if got := strings.Join(strings.Fields(body), " "); !ok || got != c.want {
			t.Errorf("%q in %s: %v\n got %s\nwant %s", c.text, c.float, ok, got, c.want)
		}
	}
}

func TestCanWrite(t *testing.T) {
	for text, want := range map[string]bool{
		"f(x) x + m":                         false,
		"f(x) units=[m;m] x + m":             true,
		"f(x) (1e-200 x)^2":                  false,
		"f(x) x ; (1e200 f)^2":               false,
		"f[1e300 m] 1 1, 2 1e300":            false,
		"f[1e300 m] 1 1, 2 2":                true,
		"radian 2\nf(x) sin(x)":              false,
		"radian !dimensionless\nf(x) sin(x)": true,
	} {
		if got := formula.CanWrite(functionF(t, text)); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}
