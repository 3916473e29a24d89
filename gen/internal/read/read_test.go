package read_test

import (
	"encoding/binary"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
)

// readA reads text as the file a, beside some others.
func readA(t *testing.T, text string) (read.Source, []diag.Diagnostic) {
	t.Helper()
	var diags diag.List
	reader := read.NewReader("en_US", nil, &diags)
	if err := reader.Read(fstest.MapFS{
		"a":         {Data: []byte(text)},
		"b":         {Data: []byte("besideLink !")},
		"far/b":     {Data: []byte("besideTarget !")},
		"far/sub/c": {Data: []byte("!include ../b")},
		"link":      {Data: []byte("far/sub"), Mode: fs.ModeSymlink},
	}, read.File{Name: "a"}); err != nil {
		t.Fatal(err)
	}
	return reader.Source, diags.Sorted()
}

func TestMalformedLineGetsOneFinding(t *testing.T) {
	for text, want := range map[string]string{
		"k- !":                                   "1:4: a prefix cannot be a primitive",
		"f(x 2":                                  "1:1: the parameters of f have no closing",
		"f() g h":                                "1:1: a synonym such as f() takes the name of one",
		"f(x,x) x":                               `1:5: illegal parameter "x": it is used twice`,
		"f(x) noerror":                           `1:1: "f" has no definition`,
		"f(x,y) x y ; f":                         "1:14: a function of several parameters has no inverse",
		"f(x) rnge=[0,) x":                       `1:6: unknown keyword "rnge"`,
		"f(x) [1;m] units=[1;m] x":               "1:12: units is given twice",
		"f(x) units=m x":                         "1:12: units= takes the form",
		"f(x,y) units=[m;m] x":                   "1:14: units= needs 2 units",
		"f(x) domain=[0] x":                      "1:13: expected an interval",
		"f(x) domain=[1,) x":                     "1:1: a bound other than 0",
		"f(x) [1;1] range=[1|2,) x":              `1:19: "1|2" is not a number`,
		"f(a,b,c,d,e,g,h,i,j,k,l,m,n,o,p,q,r) a": "1:3: a function is limited to 16 parameters",
		"t[] 1 1, 2 2":                           "1:1: a table has its unit in brackets",
		"t[m] 1 1,":                              "1:1: a table needs at least two pairs",
		"t[m] 1 1, \\\n 2":                       `2:2: a table is pairs of numbers, and "2" has no partner`,
		"t[m] 1 1, 2 1e999":                      `1:13: "1e999" is outside the range`,
		"!include":                               "1:1: !include takes a file name",
		"!include far":                           `1:10: cannot include "far": not a regular file`,
		"!set V a b":                             "1:1: !set takes a variable and one value",
		"!unitlist l m":                          "1:1: !unitlist takes a name and units",
		"!unitlist 2l m;m":                       `1:11: illegal name "2l"`,
		"!locale\nskipped\n!endlocale":           "1:1: !locale takes one name",
		"!var V\nskipped\n!endvar":               "1:1: !var takes a variable and one or more",
		"!varnot V x\nskipped\n!endvar":          "1:9: variable V is not set",
		"m !a!\nkg !b!":                          "1:3: this is a BSD units file",
		"!message " + strings.Repeat("x", 1<<16): "1:1: a line that starts with ! is limited",
	} {
		if _, found := readA(t, text); len(found) != 1 || !strings.HasPrefix(found[0].Pos.String()+": "+found[0].Message, "a:"+want) {
			t.Errorf("%.50q: got %.200v, want %s", text, found, want)
		}
	}
}

func TestFunctionIsTakenApart(t *testing.T) {
	source, found := readA(t, "+f(a, b) units=[,kg;m] domain=(-inf,-2.5],(0,) noerror a b # why")
	if len(found) > 0 {
		t.Fatal(found)
	}
	f := source.Definitions[0]
	if f.Kind != read.Function || f.Name.Value != "f" || !f.Intended || !f.Detail.NoError || f.Body.Value != "a b" || f.Detail.Result.Unit.Value != "m" {
		t.Errorf("got %+v, %+v", f, f.Detail)
	}
	if a := f.Detail.Params[0]; a.Unit.Value != "1" || a.Bounds.Min.Set || a.Bounds.Max.Open || a.Bounds.Max.Value.Float64() != -2.5 {
		t.Errorf("got %+v", a)
	}
	if b := f.Detail.Params[1]; b.Name != "b" || b.Unit.Value != "kg" || !b.Bounds.Min.Set || !b.Bounds.Min.Open || b.Bounds.Max.Set {
		t.Errorf("got %+v", b)
	}
}

func TestWhichDefinitionIsRead(t *testing.T) {
	utf32 := func(order binary.ByteOrder) string {
		data, _ := binary.Append(nil, order, []rune("\uFEFF𝜇 !\r\n"))
		return string(data)
	}
	for text, want := range map[string]string{
		utf32(binary.LittleEndian): "𝜇",
		utf32(binary.BigEndian):    "𝜇",
		"µm ! # m\xE8tre":          "µm",
		"m \\\r\r\n!\r\r\n\x1A":    "m",
		"!include link/c":          "besideTarget",
		`!include far\..\b`:        "besideLink",
		"!locale en_GB\n!utf8\ninner !\n!endutf8\n!endlocale\nouter !": "outer",
	} {
		if source, found := readA(t, text); len(found) > 0 || len(source.Definitions) != 1 || source.Definitions[0].Name.Value != want {
			t.Errorf("%q: got %v, %v; want only %s", text, source.Lines, found, want)
		}
	}
}
