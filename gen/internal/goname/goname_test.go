package goname_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/gen/testdata/sample"
)

// newNamer returns a namer for text, in a package that has the type Length.
func newNamer(text string, diags *diag.List) (*goname.Namer, *reduce.Database) {
	_, db := sample.Reduce(text, diags)
	namer := goname.NewNamer(db, func(x, y reduce.Match) bool { return x == y }, diags)
	namer.ReserveType("Length")
	return namer, db
}

func TestNameUnits(t *testing.T) {
	for _, c := range []struct{ text, choices, want, warning string }{
		{text: "nautical_mile !\nångström !", want: "NauticalMile Ångström"},
		{text: "% !\nµ !\nUS$_a !\nß !", want: "U__25_ U_µ U_US_24___a U_ß"},
		{text: "a_b !\naB !", want: "U_a__b U_aB"},
		{text: "k- 1000\nkilo- k\nK !", want: "P_k Kilo K"},
		{text: "g !\nG 2 g\nU_g 3 g", want: "U_g_ U_G UG"},
		{text: "length !\nparseLength !\neval !\nabs !\nround(x) x", want: "U_length U_parseLength U_eval Abs U_round"},
		{text: "m !", choices: "Meter=m Meter=m", want: "Meter"},
		{"m !", "Meter=m Metre=m", "Meter", "the unit is named Meter already"},
		{"m !\nft 2 m", "Step=m Step=ft", "Step Ft", "another unit has that name"},
		{"m !\nPa !", "Pa=m", "M Pa", "it reads as another unit"},
		{"m !", "NewLength=m", "M", "the generated package uses that name already"},
	} {
		var diags diag.List
		namer, db := newNamer(c.text, &diags)
		var choices []goname.Choice
		for _, pair := range read.Literal(c.choices).Words() {
			name, unit, _ := pair.Cut('=')
			choices = append(choices, goname.Choice{Identifier: name, Unit: unit.Value, Match: db.Lookup(unit.Value).Match()})
		}
		var names, warnings []string
		for _, d := range namer.NameUnits(db.Entries, choices) {
			names = append(names, d.Identifier)
		}
		for _, d := range diags.Sorted() {
			_, reason, _ := strings.Cut(d.Message, ": ")
			warnings = append(warnings, reason)
		}
		if strings.Join(names, " ") != c.want || strings.Join(warnings, "; ") != c.warning {
			t.Errorf("%q with %q: got %v, %q; want %s, %q", c.text, c.choices, names, warnings, c.want, c.warning)
		}
	}
}

func TestReserveConstant(t *testing.T) {
	for name, want := range map[string]string{
		"Stride":   "",
		"Same":     "",
		"Other":    "it reads as another unit",
		"Others":   "it reads as another unit",
		"Curve":    "it reads as another unit",
		"StepsOf":  "the generated package uses that name already",
		"AsLength": "the generated package uses that name already",
		"stride":   "it must start with a capital letter",
		"My_Step":  "it must be letters and digits only",
		"":         "it is empty",
	} {
		namer, db := newNamer("m !\nSame m\nOther 2 m\nCurve(x) x m", &diag.List{})
		namer.ReserveCount("Steps", "Length")
		if got := namer.ReserveConstant(name, db.Lookup("m").Value); got != want || want == "" && namer.IsFree(name) {
			t.Errorf("%q: got %q, want %q; still free: %v", name, got, want, namer.IsFree(name))
		}
	}
}

func TestParamsAreAllKeptOrAllNumbered(t *testing.T) {
	for written, want := range map[string]string{"Rho v": "rho v", "a func": "x1 x2", "len": "x1", "T t": "x1 x2", "a'": "x1", "math b": "x1 x2"} {
		if got := goname.Params(strings.Fields(written), func(name string) bool { return name == "math" }); !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s: got %v, want %s", written, got, want)
		}
	}
}

func TestSystematic(t *testing.T) {
	for want, factors := range map[string][]goname.Factor{
		"Pixel2":              {{Unit: "pixel", Power: 2}},
		"PerPixel":            {{Unit: "pixel", Power: -1}},
		"U__24_Quantity":      {{Unit: "$", Power: 1}},
		"Length3PerMassTime2": {{Type: "Time", Power: -2}, {Type: "Length", Power: 3}, {Type: "Mass", Power: -1}},
	} {
		if got := goname.Systematic(factors); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	// The suffix is in people's programs, so it must stay CRC-32. This is that algorithm's published check value.
	if got := goname.Distinct("Pixel2", "123456789"); got != "Pixel2_cbf43926" {
		t.Errorf("got %s", got)
	}
}
