package reduce_test

import (
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/exact"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/gen/testdata/sample"
)

// reduced reduces text, after which m and s are defined.
func reduced(text string) (*reduce.Database, []diag.Diagnostic) {
	var diags diag.List
	_, db := sample.Reduce(text+"\nm !\ns !", &diags)
	return db, diags.Sorted()
}

func TestMistakeGetsOneFindingAndBreaksItsDefinition(t *testing.T) {
	for text, want := range map[string]string{
		"a 2^m":                          "an exponent must be a plain number, not m",
		"a exp(s)":                       "exp takes a plain number, not s",
		"a m^600 m^600":                  "±1000",
		"a ~m(2)":                        "m is not a nonlinear unit",
		"a f(1, 2)\nf(x) x":              "f takes one argument, not 2",
		"a f(s)\nf(x) units=[m;m] x":     "f needs m, not s",
		"a ~t(3 m)\nt[m] 1 1, 2 2":       "3 is outside the range of t",
		"a(x) x/0":                       "division by zero",
		"a(x) units=[0 m;m] x":           "cannot be zero",
		"a(x) x + m + s":                 "do not conform: m and s",
		"a(x) units=[1;m] x m ; a":       "the inverse of a gives m, but a takes a plain number",
		"a(x) units=[1;m] x m ; a + s":   "do not conform: m and s",
		"a(x) x ; ~a(a)":                 "definition loop: ~a -> ~a",
		"a c\nb c\nc b":                  "definition loop: b -> c -> b",
		"a b\nb c + a\nc b":              "definition loop: b -> c -> b",
		"a() gone":                       `unknown unit "gone"`,
		"a kilometr\nkilo- 1e3\nmeter m": `did you mean "kilometer"?`,
		`a 2 \ m`:                        "only as its last character",
		"a- 1 + 2":                       "write (1 + 2)",
		"!unitlist a m;0 m":              "must be above zero",
		"a q q q q q q q q":              "(also at a:1:5, a:1:7, a:1:9, a:1:11, a:1:13, and 2 more)",
	} {
		if db, found := reduced(text); len(found) != 1 || !strings.Contains(found[0].Message, want) || !db.Entries[0].Broken() {
			t.Errorf("%q: got %v, broken: %v; want %s", text, found, db.Entries[0].Broken(), want)
		}
	}
}

func TestValuesAreExact(t *testing.T) {
	db, _ := reduced("half- 1/2\nm2 7 m\ntwice(x) x + x\nsquare(s) s s\nhill[m] 0 0, 1 3, 2 0\nflip(x) 1/x ; 1/flip")
	for text, want := range map[string]string{
		"0.1 m + 0.2 m": "3/10 m",
		"halfm":         "1/2 m^-1",
		"3 m2":          "3/1 m^2", // the illegal definition of m2 does not hide the square
		"twice(1|3 s)":  "2/3 s",
		"square(3 m)":   "9/1 m^2",
		"hill(11|6) s":  "1/2 m s",
		"~hill(1 m) s":  "1/3 s", // and not 5/3
		"~flip(3/s)":    "1/3 s",
	} {
		if value, _, fault := db.Evaluate(read.Literal(text)); fault != nil {
			t.Errorf("%s: %v", text, fault.Err)
		} else if got := value.Number.Rat().String() + " " + db.Format(value.Dim); got != want {
			t.Errorf("%s is %s, want %s", text, got, want)
		}
	}
}

func TestOnlyALineWithItsTrueInverseIsAScale(t *testing.T) {
	db, _ := reduced(`fall(x) units=[1;m] domain=[0,10) (100 - 2 x) m ; (100 - fall/m)/2
outer(x) units=[1;m] fall(4 - x)
wrong(x) units=[1;m] 2 x m ; wrong/m
bent(x) units=[1;m] x x m`)
	// outer(x) is (92 + 2x) m, and 0 <= 4 - x < 10 where -6 < x <= 4.
	s := db.Lookup("outer").Function.Scale
	if s == nil || s.Slope.Float64() != 2 || s.Offset.Float64() != 92 ||
		s.Domain.Min.Value.Float64() != -6 || !s.Domain.Min.Open || s.Domain.Max.Value.Float64() != 4 || s.Domain.Max.Open {
		t.Errorf("outer is %+v", s)
	}
	for name, want := range map[string]bool{"fall": true, "wrong": false, "bent": false} {
		if got := db.Lookup(name).Function.Scale; (got != nil) != want {
			t.Errorf("%s is %+v", name, got)
		}
	}
}

func TestApplyAndInvertCountInPrimitiveUnits(t *testing.T) {
	db, _ := reduced("area(x) units=[10 m;100 m^2] domain=(0,2] range=(0,4] x^2 ; sqrt(area)")
	area := db.Lookup("area").Function
	for side, want := range map[int64]bool{0: false, 3: true, 20: true, 21: false} {
		y, applies := db.Apply(area, exact.Int(side))
		x, inverts := db.Invert(area, exact.Int(side*side))
		if applies != want || inverts != want || want && (y.Cmp(exact.Int(side*side)) != 0 || x.Cmp(exact.Int(side)) != 0) {
			t.Errorf("%d m: got %v, %v, and back %v, %v", side, y, applies, x, inverts)
		}
	}
}

func TestRejectBreaksAllThatDependsOnAnEntry(t *testing.T) {
	db, _ := reduced("far 2 knear\nk- 1000\nnear 2 root\nroot m\nother m")
	root := db.Lookup("root")
	db.Reject([]*reduce.Entry{root})
	for name, want := range map[string]*reduce.Entry{"root": root, "near": root, "far": root, "other": nil, "m": nil} {
		if got := db.Lookup(name).Cause; got != want {
			t.Errorf("%s is broken by %v", name, got)
		}
	}
}
