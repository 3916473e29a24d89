package gen_test

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

// converterProgram prints the answer to each line of its input, which is two units.
const converterProgram = `package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"

	"scratch/units"
)

func main() {
	out := bufio.NewWriter(os.Stdout)
	for in := bufio.NewScanner(os.Stdin); in.Scan(); {
		from, to, _ := strings.Cut(in.Text(), "\t")
		if x, err := units.Convert(1.1, from, to); err != nil {
			fmt.Fprintln(out, "refused")
		} else {
			fmt.Fprintln(out, x)
		}
	}
	out.Flush()
}
`

// compareWithFlat holds an extension of base to the table of one package that is made from all the files.
func compareWithFlat(t *testing.T, m module, base string, flat gen.Options, basePaths []string, overlay string) {
	t.Helper()
	db := loadPaths(t, flat, append(basePaths, overlay)...)
	compiles(t, generate(t, db, gen.Target{}))
	layered := loadPaths(t, gen.Options{Extend: base, Dir: m.dir, KeepGoing: flat.KeepGoing}, overlay)
	m.write("units/units_gen.go", generate(t, layered, gen.Target{}))
	m.write("main.go", converterProgram)

	var questions []string
	packed := table(t, db)
	for d := range db.Definitions() {
		name, to := d.Name, ""
		switch d.Kind {
		case gen.UnitList:
			continue
		case gen.Nonlinear:
			name += "(7)"
		default:
			name = strings.Replace(name, "-", "meter", 1)
		}
		to = inPrimitives(packed, "("+name+" m/m)")
		for _, from := range []string{name, name + "s", "kilo" + name, "m" + name, "3 " + name + " ft/inch"} {
			questions = append(questions, from+"\t"+to, to+"\t"+from)
		}
	}
	answers, converted := strings.Fields(m.goCommand(strings.Join(questions, "\n"), "run", ".")), 0
	if len(answers) != len(questions) {
		t.Fatalf("%d answers to %d questions", len(answers), len(questions))
	}
	for i, question := range questions {
		from, to, _ := strings.Cut(question, "\t")
		want := "refused"
		if x, err := packed.Convert(1.1, from, to); err == nil {
			want = fmt.Sprint(x)
			converted++
		}
		if answers[i] != want || want == "NaN" {
			t.Fatalf("%s to %s is %s, and in the flat table %s", from, to, answers[i], want)
		}
	}
	if converted < 5000 {
		t.Errorf("only %d were converted", converted)
	}
}

func TestExtensionAnswersAsAFlatPackage(t *testing.T) {
	t.Parallel()
	t.Run("standard", func(t *testing.T) {
		t.Parallel()
		m := newModule(t)
		m.write("a.units", "+inch 2.5 cm\n+pound 500 g\nsmoot 67 inch\nwidget !\ncrate 24 widget\nhella- 1e27\nmmi 3 s\n"+
			"tempX(x) units=[1;K] 2 x K + 100 K ; (tempX/K - 100)/2\n")
		compareWithFlat(t, m, "std", gen.Options{Std: true}, nil, m.dir+"/a.units")
	})
	t.Run("GNU", func(t *testing.T) {
		t.Parallel()
		m := newModuleWithGNU(t)
		m.write("a.units", "+inch 2.5 cm\nwidget !\ncrate 24 widget\n")
		if os.Getenv("UNITGEN_CORPUS") != "" {
			overlay, err := os.ReadFile(corpus(t, "overlay/personal.units"))
			must(t, err)
			m.write("a.units", string(overlay))
		}
		compareWithFlat(t, m, gnuPackage, gen.Options{KeepGoing: true}, []string{gnuDatabase}, m.dir+"/a.units")
	})
}

func TestSubsetAnswersAsTheWholeOrNotAtAll(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	db := loadPaths(t, gen.Options{})
	m.write("subset/units_gen.go", generate(t, db, gen.Target{Only: []string{"m", "nm", "s", "g", "inch", "B", "Pa", "tempC", "L"}}))
	m.write("main.go", `package main

import (
	"bufio"
	"fmt"
	"os"

	whole "github.com/unitgen/unitgen/generated/units"
	subset "scratch/subset"
)

var read int

func compare[S, W ~float64](text string, part func(string) (S, error), all func(string) (W, error)) {
	if got, err := part(text); err == nil {
		read++
		if want, err := all(text); err != nil || float64(got) != float64(want) {
			fmt.Println(text, "is", float64(got), "and in the whole", float64(want), err)
		}
	}
}

func main() {
	for in := bufio.NewScanner(os.Stdin); in.Scan(); {
		text := "5 " + in.Text()
		compare(text, subset.ParseLength, whole.ParseLength)
		compare(text, subset.ParseTime, whole.ParseTime)
		compare(text, subset.ParseMass, whole.ParseMass)
		compare(text, subset.ParseVolume, whole.ParseVolume)
		compare(text, subset.ParsePressure, whole.ParsePressure)
		compare(text, subset.ParseInformation, whole.ParseInformation)
		compare(text, subset.ParseTemperature, whole.ParseTemperature)
		for _, to := range []string{"m", "s", "g"} {
			compare(in.Text(),
				func(from string) (float64, error) { return subset.Convert(5, from, to) },
				func(from string) (float64, error) { return whole.Convert(5, from, to) })
		}
	}
	fmt.Println(read)
}
`)
	var texts []string
	for d := range db.Definitions() {
		if prefix, isPrefix := strings.CutSuffix(d.Name, "-"); isPrefix {
			for _, unit := range strings.Fields("m s g in inch B Pa L meter") {
				texts = append(texts, prefix+unit)
			}
		} else {
			texts = append(texts, d.Name, d.Name+"s")
		}
	}
	all := strings.Join(texts, "\n") + "\n"
	output := m.goCommand(all+strings.ToUpper(all)+strings.ToLower(all), "run", ".")
	if read, err := strconv.Atoi(strings.TrimSpace(output)); err != nil || read < 500 {
		t.Errorf("%.3000s", output)
	}
}

func TestExtensionKeepsItsTypesBesideLateOnes(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	for text, want := range map[string][]string{
		"#unitgen:type SlewRate V/s\nslew V/us\n#unitgen:type PressureRate Pa/s\nlag s^2": {"Slew SlewRate =", "type PressureRate float64", "Lag Time2 ="},
		"slew V/us\n#unitgen:kind VoltageRate slew":                                       {"Slew units.VoltageRate ="},
	} {
		source := generate(t, load(t, gen.Options{Extend: "std", Dir: m.dir}, text), gen.Target{})
		for _, declaration := range want {
			if !strings.Contains(source, declaration) || strings.Contains(source, "type VoltageRate") {
				t.Errorf("%q does not give %q, or gives a VoltageRate", text, declaration)
			}
		}
		m.write("first/units_gen.go", source)
		second := generate(t, load(t, gen.Options{Extend: "scratch/first", Dir: m.dir}, "ramp 2 slew"), gen.Target{})
		if strings.Contains(second, "type VoltageRate") {
			t.Error("an extension of it declares the late type")
		}
		m.write("second/units_gen.go", second)
		m.goCommand("", "build", "./second")
	}
}

// Extensions that users have generated name these, so a change here would stop them compiling.
func TestFactsNeverChange(t *testing.T) {
	text := "m !\ns !\nk- 1000\nft 0.3048 m/s\nf(x) units=[1;m] domain=[0,) x^2 m ; sqrt(f/m)\ng[m] 1 2, 3 4\n#unitgen:count Steps int8 0.1 m\n#unitgen:prefixes large k"
	_, list, _ := strings.Cut(generate(t, load(t, gen.Options{}, text), gen.Target{NoTable: true}), "type unitgenFacts struct {")
	for fact := range strings.FieldsSeq(`Count_Steps_1ciscjm Flags_float64_productfalse_oldstarfalse Function_f_1qkt8d Function_g_stdxzi PrefixGroups_All_1olaxje
		PrefixGroups_UpTolarge_lxv959 Prefix_k_1k93n6 Redefinitions__e3tqj7 Type_Length_hbi6mb Type_Speed_1t5n9kr
		Type_Time_q20dkv Primitive_m_gi2fps Unit_ft_ahsg19 Unit_m_17qvwmu Unit_s_1bxnj63`) {
		if !strings.Contains(list, fact+",") {
			t.Errorf("%s is gone", fact)
		}
	}
}
