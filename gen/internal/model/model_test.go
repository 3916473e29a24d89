package model_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/gen/testdata/sample"
	"github.com/unitgen/unitgen/runtime/expr"
)

const preamble = `m !
s !
K !
k- 1000
kilo- k
mile 1609.344 m
tempC(x) units=[1;K] (x + 273.15) K ; tempC/K - 273.15
#unitgen:type Length m
#unitgen:type Time s
#unitgen:type Speed m/s
#unitgen:type Warming K
#unitgen:point Temperature Warming
`

func build(text string) (*model.Model, []diag.Diagnostic) {
	var diags diag.List
	file, db := sample.Reduce(preamble+text, &diags)
	m := model.Build(db, file.Directives, model.Options{}, &diags)
	return m, diags.Sorted()
}

func TestWrongDirectiveGetsOneFinding(t *testing.T) {
	for lines, want := range map[string]string{
		"type Share m/m":                      "a plain number has no type of its own",
		"type Reach gone\ndisplay Reach m":    `unknown unit "gone"`,
		"ratio Share m":                       "takes no unit",
		"point Heat Warming":                  "Warming is already a point type, or the difference type of one",
		"rename Speed Velocity":               "Speed is no systematic name",
		"doc Sped fast":                       `unknown type "Sped"; did you mean "Speed"?`,
		"product Speed Length Time":           "Speed times Length does not have the dimension of Time",
		"const Speed Fast=m":                  `"m" is no unit of Speed`,
		"const Length Time=2 m":               "uses that name already",
		"display Length -m":                   "not above zero",
		"spelling Length yd":                  "expected TEXT=EXPRESSION",
		"alias mile=km":                       "a file defines it",
		"ambiguous Length a b":                "expected TEXT...; REASON",
		"synonym imp":                         "expected WORD=WORD",
		"mixed m":                             "expected two units or more",
		"mixed m; mile":                       `"mile" is not a smaller unit`,
		"prefixes big M":                      `no prefix is defined as "M-"`,
		"takes big m\nprefixes big k":         `no #unitgen:prefixes above declares "big"`,
		"clock tempC":                         "tempC is not a linear unit",
		"cycle m s":                           "m is not made of a dimensionless primitive",
		"level tempC=1":                       "tempC is not a scale of plain numbers",
		"reciprocal Speed Time":               "Time does not have the reciprocal dimension of Speed",
		"count Odd int8 m K":                  "no type has the dimension K m",
		"count C int8 tempC\nproduct C C C":   "C has an offset or a curve",
		"type String m s\ncount Odd int8 m s": "its method String would clash",
	} {
		text := "#unitgen:" + strings.ReplaceAll(lines, "\n", "\n#unitgen:")
		if _, found := build(text); len(found) != 1 || !strings.Contains(found[0].Message, want) {
			t.Errorf("%q: got %v, want %s", lines, found, want)
		}
	}
}

func TestDimensionsThatWantOneMadeUpNameGetTwo(t *testing.T) {
	m, _ := build("a_b !\naB !")
	x, y := m.TypeOf(m.DB.Lookup("a_b")).Name, m.TypeOf(m.DB.Lookup("aB")).Name
	if x == y || !strings.HasPrefix(x, "ABQuantity_") || !strings.HasPrefix(y, "ABQuantity_") {
		t.Errorf("got %s and %s", x, y)
	}
}

func TestOnly(t *testing.T) {
	m, _ := build("bad m + s\n#unitgen:name Kilometer=km\n#unitgen:const Speed Stroll=2 m/s\n#unitgen:count Ticks int8 s")
	for name, want := range map[string]string{
		"mile":   "Length M Mile",
		"kilom":  "Kilo Kilometer Length M P_k",
		"Stroll": "Length M S Speed Stroll Ticks Time",
		"Ticks":  "S Ticks Time",
		"mille":  `no unit or type is named "mille"; did you mean "mile"?`,
		"bad":    `"bad" is left out for an error`,
	} {
		only, err := m.Only([]string{name})
		if err != nil {
			if err.Error() != want {
				t.Errorf("%s: %v", name, err)
			}
			continue
		}
		var names []string
		for _, typ := range only.Types {
			names = append(names, typ.Name)
		}
		for _, c := range only.Constants {
			names = append(names, c.Name)
		}
		for _, c := range only.Counts {
			names = append(names, c.Name)
		}
		if slices.Sort(names); strings.Join(names, " ") != want {
			t.Errorf("%s keeps %v, want %s", name, names, want)
		}
	}
}

func TestFactFollowsMeaningAndNotWording(t *testing.T) {
	fact := func(text string) model.Fact {
		m, _ := build(text)
		return m.EntryFact(m.DB.Lookup("a"))
	}
	for pair, isSame := range map[[2]string]bool{
		{"a 2000 m", "A !\na 2 km"}:                    true,
		{"a 2 m", "a 2 s"}:                             false,
		{"a(x) 2 x", "a(y) (1 + 1) y"}:                 true,
		{"a(x) domain=[0,) x", "a(x) domain=(0,) x"}:   false,
		{"a(x) b(x)\nb(x) 2 x", "a(x) b(x)\nb(x) 3 x"}: false,
	} {
		if x, y := fact(pair[0]), fact(pair[1]); (x == y) != isSame {
			t.Errorf("%q: got %s and %s", pair, x, y)
		}
	}
}

func TestTheFirstLayerHasAContestedName(t *testing.T) {
	var diags diag.List
	reader := read.NewReader("", nil, &diags)
	reader.ReadText("core", read.Core, preamble)
	reader.ReadText("optional", read.Optional, "#unitgen:type Area m^2\n#unitgen:type Volume m^3\n#unitgen:type Rate 1/s")
	reader.ReadText("user", read.User, "area 2 m")
	m := model.Build(reduce.Reduce(&reader.Source, expr.Dialect{}, &diags), reader.Directives, model.Options{Taken: []string{"Rate"}}, &diags)
	var optional []string
	for _, typ := range m.Types {
		if typ.Optional {
			optional = append(optional, typ.Name)
		}
	}
	if model.DropOptionalDiagnostics(&diags); !slices.Equal(optional, []string{"Volume"}) || len(diags.Sorted()) > 0 {
		t.Errorf("the optional types are %q, with %v", optional, diags.Sorted())
	}
}
