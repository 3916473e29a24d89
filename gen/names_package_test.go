package gen_test

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

const deviceUnits = "#unitgen:count DeciCelsius int16 0.1 °C\n#unitgen:count Millivolts int16 mV\n"

func TestPackageOfNames(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{Std: true}, deviceUnits)
	only := strings.Fields("Pressure Temperature Voltage Speed TravelPace Frequency AngularVelocity Charge")
	for _, isFloat32 := range [...]bool{false, true} {
		expect(t, generate(t, db, gen.Target{NamesOnly: true, Only: only, Float32: isFloat32}),
			`Convert(1, "bar", "kilopascals")`, "100 <nil>",
			`Convert(100, "°C", "tempF")`, "212 <nil>",
			`Convert(36, "km/h", "m/s")`, "10 <nil>",
			`Convert(12, "km/h", "min/km")`, "5 <nil>",
			`Convert(120, "rpm", "Hz")`, "2 <nil>",
			`Convert(1, "°C", "degF")`, `0 cannot convert "°C" to "degF": one is a reading on a scale, and the other a difference`,
			`Convert(1, "2 bar", "Pa")`, `0 "2 bar": unknown unit; this package reads only one name, as it is defined`,
			`ParseTemperature("-40 °F")`, "233.15 K <nil>",
			`TempC(20).FormatIn("°F", 1)`, "68.0 °F <nil>",
			`func() []float64 { c, _ := NewConverter("bar", "kPa"); x := []float64{1, 2, 3}; c.ConvertSlice(x[1:], x[:2]); return x }()`, "[1 100 200]",
			`Converter{}.Convert(1)`, "NaN",
			`func() (p Pressure) { _ = p.UnmarshalJSON([]byte("\"2 bar\"")); return p }()`, "200 kPa",
			`func() (n DeciCelsius) { _ = n.Set(DeciCelsius(215).String()); return n }()`, "21.5 °C",
			`func() (n Millivolts) { _ = n.Scan("1.5 V"); return n }()`, "1500 mV",
			`func() (n Millivolts) { _ = n.UnmarshalJSON([]byte("12")); return n }()`, "12 mV",
		)
	}
}

func TestSmallProgramsLinkNoReader(t *testing.T) {
	t.Parallel()
	db := loadPaths(t, gen.Options{})
	for _, c := range [...]struct {
		namesOnly bool
		calls     string
		absent    []string
	}{
		{false, `text, _ := units.Bar.MarshalText(); fmt.Println(units.Bar, units.TempC(20), text)`, []string{"unitgenTable"}},
		{true, `var p units.Pressure; fmt.Println(units.Convert(1, "Pa", "bar")); fmt.Println(units.NewConverter("Pa", "bar"))
			fmt.Println(p.UnmarshalJSON(nil)); fmt.Println(p.FormatIn("Pa", 1)); fmt.Println(units.NewPressure(1, "Pa"))`, nil},
	} {
		m := newModule(t)
		m.write("units/units_gen.go", generate(t, db, gen.Target{NamesOnly: c.namesOnly, Only: []string{"Pressure", "Temperature"}}))
		m.write("main.go", "package main\nimport (\"fmt\"; \"scratch/units\")\nfunc main() {"+c.calls+"}\n")
		m.goCommand("", "build", "-o", "program", ".")
		linked, err := exec.Command("go", "tool", "nm", filepath.Join(m.dir, "program")).Output()
		must(t, err)
		for _, symbol := range append(c.absent, "internal/reader.", "internal/eval.", "runtime/expr.Parse") {
			if strings.Contains(string(linked), symbol) {
				t.Errorf("%s links %s", c.calls, symbol)
			}
		}
	}
}

func TestQuantityRefusesToReadNames(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	m.write("units/units_gen.go", generate(t, loadPaths(t, gen.Options{}), gen.Target{NamesOnly: true, Only: []string{"Length"}}))
	m.write("main.go", `package main
import ("fmt"; "scratch/units"; "github.com/unitgen/unitgen/runtime/quantity")
func main() {
	fmt.Println(quantity.Format(26.2*units.Mile, quantity.Style{Digits: 3, System: "us"}))
	fmt.Println(quantity.Parse[units.Length]("1 m", quantity.Style{}))
	fmt.Println(quantity.UnitOf[units.Length]("m"))
}`)
	if got := m.goCommand("", "run", "."); !strings.HasPrefix(got, "26.2 mi\n") || strings.Count(got, "-table=names") != 2 {
		t.Errorf("got %s", got)
	}
}
