package gen_test

import (
	"fmt"
	"go/types"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

func TestTypesOfAFileThatSaysNothing(t *testing.T) {
	t.Parallel()
	source := generate(t, load(t, gen.Options{}, `
meter !
sec !
kilogram !
rad !dimensionless
pixel !
kilo- 1000
nautical_mile 1852 meter
knot nautical_mile / 3600 sec
newton kilogram meter/sec^2
hertz 1/sec
spin 6 rad/sec
dpi pixel / 0.0254 meter
dozen 12
`), gen.Target{})
	typeOf := func(e string) string { return `fmt.Sprintf("%T", ` + e + `)[5:]` }
	expect(t, source,
		typeOf("NauticalMile"), "Length", typeOf("Knot"), "Speed", typeOf("Newton"), "Force", typeOf("Rad"), "Angle",
		typeOf("Hertz"), "Frequency", typeOf("Spin"), "AngularVelocity", typeOf("Pixel"), "PixelQuantity", typeOf("Dpi"), "PixelPerLength",
		typeOf("Dpi.MulLength(Meter)"), "PixelQuantity",
		"Dozen*Kilo*Meter", "12 kilometer",
		"NauticalMile.DivTime(3600*Sec).In(Knot)", "1",
		`Convert(1, "spin", "hertz")`, "6 <nil>",
	)
}

func TestDirectives(t *testing.T) {
	t.Parallel()
	source := generate(t, load(t, gen.Options{}, `
m !
N !
deg !
kilo- 1000
joule N m
footpound 1.356 joule
twist N m
warm(x) units=[1;deg] range=[0,) (x + 100) deg ; warm/deg + -100
°W deg
#unitgen:type Work joule
#unitgen:type Moment N m
#unitgen:kind Moment twist
#unitgen:type Warming deg
#unitgen:point Warmth Warming
#unitgen:reading warm °W
#unitgen:name Klick=kilom Warm
#unitgen:display Work joule;kilojoule
#unitgen:spelling Work J=joule
`), gen.Target{})
	expect(t, source,
		"Klick.In(M)", "1000",
		"2500*Joule", "2.5 kilojoule",
		"Twist.AsWork().In(Joule)", "1",
		`ParseWork("3 J")`, "3 joule <nil>",
		`ParseMoment("3 footpound")`, `0 N m "footpound" in "3 footpound": a work, not a moment`,
		"Warm(5).Sub(Warm(2)).In(Deg)", "3",
		`Convert(20, "°W", "deg")`, "120 <nil>",
	)
}

func TestAddingToTheStandardDatabase(t *testing.T) {
	t.Parallel()
	source := generate(t, load(t, gen.Options{Std: true}, "smoot 5 ft + 7 in"), gen.Target{Only: []string{"smoot", "km", "tempF", "Time"}})
	expect(t, source,
		"Smoot.In(Inch)", "67",
		`Convert(1000, "smoots", "km")`, "1.7018 <nil>",
		"Kilometer", "1 km",
		"TempF(212).TempF(), Hour.Duration()", "212 1h0m0s",
	)
	if strings.Contains(source, "Gallon") || strings.Contains(source, "type Mass") {
		t.Error("-only kept what nothing needs")
	}
}

func TestOnlyNamesWhatItCannotFind(t *testing.T) {
	_, err := loadPaths(t, gen.Options{}).Generate(gen.Target{Package: "units", Only: []string{"Lenght"}})
	if err == nil || !strings.Contains(err.Error(), `did you mean "Length"?`) {
		t.Error(err)
	}
}

func TestOnlyRefusesWhatNeedsTheTable(t *testing.T) {
	_, err := load(t, gen.Options{}, "m !\nhuge(x) units=[1;m] 1e200 m (1e100 x)^2").Generate(gen.Target{Package: "units", Only: []string{"Huge"}, NoTable: true})
	if err == nil || !strings.Contains(err.Error(), "huge cannot be kept without the table") {
		t.Error(err)
	}
}

func TestFloat32(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{}, "m !\nft 0.3048 m\nin 1|12 ft\nspeck 1e-50 m")
	out, err := db.Generate(gen.Target{Package: "units", Float32: true})
	must(t, err)
	if len(out.Warnings) != 1 || !strings.Contains(out.Warnings[0].String(), "4:1: warning: Speck (speck) is 1e-50, which does not fit a float32") {
		t.Errorf("warnings: %v", out.Warnings)
	}
	expect(t, string(out.Source),
		"(7*Ft).In(In), float64(Ft)", "84 0.30480000376701355",
		"Ft", "0.3048 m",
		`ParseLength("1e40 m")`, `0 m "1e40 m": the value is out of range for a float32`,
	)
}

func TestNoTableImportsNoRuntime(t *testing.T) {
	pkg := typeCheck(t, generate(t, loadPaths(t, gen.Options{}), gen.Target{NoTable: true}))
	if fmt.Sprint(pkg.Imports()) != `[package math ("math") package time ("time")]` || pkg.Scope().Lookup("TempC") == nil || pkg.Scope().Lookup("Convert") != nil {
		t.Errorf("it imports %v", pkg.Imports())
	}
}

// An identifier never reads as another unit, and a new definition never changes its meaning.
func TestIdentifiersKeepTheirMeaning(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 7))
	pool := strings.Fields("g G mW MW Mw w a_b aB AB Ab ab k- K- M- m- kilo- kilo Kilo µ Μ é É % U_g U__25_ P_k convert Length length in In type _x")
	for range 60 {
		text, meanings := "m !\nW !\n", map[string]string{}
		for i, pick := range r.Perm(len(pool))[:12] {
			text += pool[pick] + " " + []string{"2", "3", "5", "7", "11", "13", "17", "19", "23", "29", "31", "37"}[i]
			if !strings.HasSuffix(pool[pick], "-") {
				text += " m"
			}
			text += "\n"
			db := load(t, gen.Options{KeepGoing: true}, text)
			pkg := typeCheck(t, generate(t, db, gen.Target{NoTable: true}))
			for _, name := range pkg.Scope().Names() {
				constant, ok := pkg.Scope().Lookup(name).(*types.Const)
				if !ok {
					continue
				}
				value := constant.Val().String()
				if old, seen := meanings[name]; seen && old != value {
					t.Fatalf("%s changed from %s to %s:\n%s", name, old, value, text)
				}
				meanings[name] = value
				if e, err := db.Explain(name); err == nil && e.Value != "" && strings.Fields(e.Value)[0] != value {
					t.Fatalf("%s is %s, but reads as %s:\n%s", name, value, e.Value, text)
				}
			}
		}
	}
}

func TestUserTextStaysText(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{KeepGoing: true}, "m !\n`\"x !\nb\\n 2 m # */ //go:generate evil\ngo:build m\nline m\n''x `\"x\n"+
		"nil(func) units=[1;m] func m ; nil/m\nf(x) x ''x\nc\u202Ed m\ne 2 \u2028 m\n#unitgen:spelling Length \"+`=m; \\\"=m\n")
	source := generate(t, db, gen.Target{Command: "generate\n//go:build never", Inputs: []string{"a\r\n//go:embed x", "*/"}})
	for line := range strings.Lines(source) {
		if rest, isComment := strings.CutPrefix(strings.TrimSpace(line), "//"); isComment && rest != "" && rest[0] != ' ' {
			t.Errorf("a directive: %s", line)
		}
	}
	expect(t, source, "Convert(1, \"b\\\\n\", \"m\")", "2 <nil>", "Nil(3)", "3 m")
}

func TestMixingTypesDoesNotCompile(t *testing.T) {
	t.Parallel()
	mistakes := []string{
		"units.Meter + units.Kilogram", "units.Meter.In(units.Second)", "units.Joule + units.NewtonMeter", "units.Hertz == units.Becquerel",
		"units.Gray < units.Sievert", "units.TempC(1) + units.Kelvin", "units.TempC(1).Add(units.TempC(2))",
		"units.Meter.DivTime(units.Meter)", "units.Hertz + units.RPM", "units.Meter.DivTime(units.Second) + units.Meter",
	}
	m := newModule(t)
	m.write("main.go", "package main\nimport \"github.com/unitgen/unitgen/generated/units\"\nvar _ = "+
		strings.Join(mistakes, "\nvar _ = ")+"\nfunc main() {}\n")
	output, _ := m.try("", "build", "-gcflags=-e", ".")
	if n := strings.Count(output, "mismatched types") + strings.Count(output, "cannot use"); n != len(mistakes) {
		t.Errorf("%d errors for %d mistakes:\n%s", n, len(mistakes), output)
	}
}

func TestNewerCodeNamesTheCure(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	m.write("units_gen.go", strings.Replace(generate(t, load(t, gen.Options{}, "m !"), gen.Target{}), "Format1", "Format2", 1))
	if output, _ := m.try("", "build", "."); !strings.Contains(output, "undefined: measure.UpgradeUnitgenToReadFormat2") {
		t.Error(output)
	}
}

func TestAnyOneNameCanBeKept(t *testing.T) {
	t.Parallel()
	db := loadPaths(t, gen.Options{})
	whole, n := table(t, db), 0
	m := newModule(t)
	program, calls, want := "package main\nimport \"fmt\"\n", "", ""
	for d := range db.Definitions() {
		if n++; d.Kind == gen.Prefix || d.Kind != gen.Nonlinear && n%7 != 0 {
			continue
		}
		target := gen.Target{Only: []string{d.Name}, Float32: n%2 == 0, NoTable: true}
		if d.Kind != gen.Nonlinear || strings.HasPrefix(d.Name, "temp") {
			typeCheck(t, generate(t, db, target))
		}
		if target.NoTable = false; n%5 != 0 || d.Kind == gen.UnitList {
			continue
		}
		have := d.Name
		if d.Kind == gen.Nonlinear {
			have += "(7)"
		}
		m.write(fmt.Sprintf("p%d/units_gen.go", n), generate(t, db, target))
		program += fmt.Sprintf("import p%d \"scratch/p%[1]d\"\n", n)
		calls += fmt.Sprintf("fmt.Println(p%d.Eval(%q))\n", n, have)
		want += fmt.Sprintln(whole.Eval(have))
	}
	m.write("main.go", program+"func main() {\n"+calls+"}\n")
	if got := m.goCommand("", "run", "-gcflags=scratch/...=-N -l -dwarf=false", "."); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}
