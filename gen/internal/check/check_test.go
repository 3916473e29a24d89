package check_test

import (
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/check"
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/pack"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/gen/testdata/sample"
	"github.com/unitgen/unitgen/runtime/expr"
)

// hasOnly reports whether there is just one finding, with want in it. If want is "", there must be none.
func hasOnly(diags *diag.List, want string) bool {
	found := diags.Sorted()
	return want == "" && len(found) == 0 || want != "" && len(found) == 1 && strings.Contains(found[0].Message, want)
}

func TestDefinitions(t *testing.T) {
	for text, want := range map[string]string{
		"third- 1/3":                           "write 1|3 or (1/3)",
		"pi 3.14\nodd- pi/4":                   "write (pi/4)",
		"third- (1/3)":                         "",
		"t[1] 1 5, 2 5, 3 6":                   "no unique inverse around 2",
		"t[1] 1 9, 2 7, 3 5, 4 6":              "no unique inverse around 4",
		"t[1] 1 9, 2 7, 3 5":                   "",
		"a 2\na(x) x":                          `"a" is redefined; it was first defined at a:1:1`,
		"a 2\n+a 3\na- 4\n!unitlist a a;1|2 a": "",
	} {
		var diags diag.List
		source, db := sample.Reduce(text, &diags)
		if check.Definitions(source, db, &diags); !hasOnly(&diags, want) || diags.Count(diag.Error) > 0 {
			t.Errorf("%q: got %v, want %q", text, diags.Sorted(), want)
		}
	}
}

func TestAFileReadAgainUndoesADefinition(t *testing.T) {
	var diags diag.List
	reader := read.NewReader("", nil, &diags)
	for _, file := range [][2]string{{"first", "a 1"}, {"second", "a 2"}, {"first", "a 1"}} {
		reader.ReadText(file[0], read.User, file[1])
	}
	if check.Definitions(&reader.Source, reduce.Reduce(&reader.Source, expr.Dialect{}, &diags), &diags); !hasOnly(&diags, "undone, as the one at first:1:1") {
		t.Error(diags.Sorted())
	}
}

func TestInverses(t *testing.T) {
	for _, c := range []struct{ text, want, wrong string }{
		{text: "f(x) [1;1] x^2 ; sqrt(f)"},
		{text: "f(x) [1;1] domain=(,0] x^2 ; -sqrt(f)"},
		{text: "f(x) [1;1] 3 x ; 0.333333333333 f"},
		{"f(x) [1;1] domain=[0,3] (x - 1)^2 ; 1 + sqrt(f)", "f has no unique inverse", ""},
		{"f(x) [1;1] 3 x ; 0.333333 f", "the inverse of f does not invert it: ~f(f(", "f"},
		{text: "f(x) [1;1] domain=[0,1e-13] x^2 ; sqrt(f)"},
		{"f(x) [1;1] domain=[0,1e-13] x^2 ; 2 sqrt(f)", "far off for so narrow a domain", ""},
		{text: "f(x) [1;1] domain=[0,1e-8] ln(1 + x) ; exp(f) - 1"},
		{text: "f(x) [1;1] domain=[0,1e-4] sin(x) ; f"},
		{"f(x) [1;1] domain=[-10,10] x^3 ; exp(ln(f)/3)", "fails for a part of its domain: ~f(f(-", ""},
		{"f(x) [1;1] domain=[-1e308,1e308] x/4 ; f", "the inverse of f does not invert it", "f"},
		{"f(x) [1;1] domain=(,0] x^3 ; f", "the inverse of f does not invert it: ~f(f(-", "f"},
		{"f(x) [1;1] domain=(0,) range=(,0) x^2 ; sqrt(f)", "fails for every value tried", "f"},
		{"g(x) [1;1] f(x) + 1 ; ~f(g - 1)\nf(x) [1;1] 2 x ; f", "the inverse of f does not invert it", "f"},
	} {
		var diags diag.List
		_, db := sample.Reduce(c.text, &diags)
		packed, err := pack.Functions(db)
		if err != nil {
			t.Fatal(err)
		}
		wrong := ""
		for _, entry := range check.Inverses(db, &packed.Table, packed.FunctionRows, &diags) {
			wrong += entry.Label()
		}
		if !hasOnly(&diags, c.want) || wrong != c.wrong || (diags.Count(diag.Error) > 0) != (c.wrong != "") {
			t.Errorf("%q: got %v and rejected %q, want %q and %q", c.text, diags.Sorted(), wrong, c.want, c.wrong)
		}
	}
}
