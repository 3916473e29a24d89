package gen_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

const thermistorUnits = `
probe(n) units=[1;K] domain=[150,3950] 1/(1/(298.15 K) + ln(n/(4095 + -n))/(3435 K)) ; \
	4095/(1 + exp(3435 K (1/(298.15 K) + -1/probe)))
#unitgen:count Thermistor uint16 probe
#unitgen:count DeciCelsius int16 0.1 °C
`

// curveChecks are functions for generated code's tests. Each returns the first input that is wrong.
const curveChecks = `
type integer interface{ ~int8 | ~int16 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32 | ~uint64 }

// follows wants a result within a count of exact, and false where that is NaN or rounds to outside least and greatest.
func follows[X, Y integer](convert func(X) (Y, bool), first, last, stride X, least, greatest float64, exact func(float64) float64) any {
	for x := first; ; x += stride {
		got, ok := convert(x)
		want := exact(float64(x))
		nearest := max(least, min(math.Round(want), greatest))
		switch {
		case math.IsNaN(want) && (ok || got != 0),
			!math.IsNaN(want) && ok != (nearest == math.Round(want)),
			ok && math.Abs(float64(got)-want) > 1+1e-14*math.Abs(want),
			!ok && !math.IsNaN(want) && float64(got) != nearest:
			return x
		case x > last-stride:
			return "follows"
		}
	}
}

func second[T any](_ T, ok bool) bool { return ok }

func set[T any, P interface{ *T; Set(string) error }](text string) (x T, ok bool) {
	err := P(&x).Set(text)
	return x, err == nil
}
`

func TestCurveConversions(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{Std: true}, `
tank[liter] 10 0, 50 12.5, 120 80, 200 100
hump[liter] 0 0, 100 50, 200 10
ring(n) units=[1;m] sqrt(n^2 + -100) m
level() dBm
tilt(n) units=[1;radian] domain=[-100,100] asin(n/100) ; 100 sin(tilt)
#unitgen:count Slant int8 tilt
#unitgen:count Gauge uint8 tank
#unitgen:count Hump uint8 hump
#unitgen:count Milliliters int32 mL
#unitgen:count Liters int8 liter
#unitgen:count Holed int8 ring
#unitgen:count Centimeters int16 cm
#unitgen:count RSSI int8 level
#unitgen:count HalfDBm int8 0.5 dBm
#unitgen:count Microwatts int32 uW
#unitgen:count Nanowatts uint64 nW
#unitgen:count Watts float32 W
#unitgen:count Millivolts int16 mV
#unitgen:count Milliamps int16 mA
#unitgen:count Gain int8 dB
#unitgen:count Percents uint8 percent
`)
	source := generate(t, db, gen.Target{Only: []string{"Gauge", "Holed", "RSSI", "Millivolts", "Milliamps", "Gain", "W", "Slant"}})
	for _, method := range []string{"ToHump(", "ToHoled(", "HumpOf(", "HoledOf(", "RSSI) Div", "(RSSI, bool) {\n\tn :="} {
		if strings.Contains(source, method) {
			t.Errorf("%q is generated, and has no meaning", method)
		}
	}
	expect(t, source+curveChecks,
		"follows(Holed.ToCentimeters, -128, 127, 1, -32768, 32767, func(n float64) float64 { return 100*Ring(n).In(1) })", "follows",
		"follows(Gauge.ToMilliliters, 0, 255, 1, -1<<31, 1<<31-1, func(n float64) float64 { return 1e6*Tank(n).In(1) })", "follows",
		"follows(Hump.ToLiters, 0, 255, 1, -128, 127, func(n float64) float64 { return 1e3*Hump(n).Volume().In(1) })", "follows",
		"follows(Milliliters.ToGauge, 0, 100000, 1, 10, 200, func(n float64) float64 { return Volume(n/1e6).Tank() })", "follows",
		"follows(RSSI.ToMicrowatts, -128, 127, 1, -1<<31, 1<<31-1, func(n float64) float64 { return 1e6*DBm(n).In(1) })", "follows",
		"follows(RSSI.ToNanowatts, -128, 127, 1, 0, 1<<64, func(n float64) float64 { return 1e9*DBm(n).In(1) })", "follows",
		"follows(Microwatts.ToHalfDBm, 1, 100000, 1, -128, 127, func(n float64) float64 { return 2*Power(n/1e6).DBm() })", "follows",
		"follows(Microwatts.ToHalfDBm, 1, 1<<31-1, 9973, -128, 127, func(n float64) float64 { return 2*Power(n/1e6).DBm() })", "follows",
		"follows(Nanowatts.ToRSSI, 1, 1<<64-1, 1<<48+1, -128, 127, func(n float64) float64 { return Power(n/1e9).DBm() })", "follows",
		"follows(RSSI.ToHalfDBm, -128, 127, 1, -128, 127, func(n float64) float64 { return 2*n })", "follows",
		"RSSI(30).ToMicrowatts()", "1000000 uW true",
		"Microwatts(1000).ToRSSI()", "0 level true",
		"Microwatts(-1).ToRSSI()", "-128 level false",
		"Milliliters(100001).ToGauge()", "200 tank false",
		"Milliliters(-1).ToGauge()", "10 tank false",
		"Hump(25).ToGauge()", "50 tank true",
		"GaugeOf(Gauge(200).Volume())", "200 tank true",
		"GaugeOf(Gauge(10).Volume())", "10 tank true",
		"Gain(0).ToPercents()", "100 percent true",
		"Gain(10).ToPercents()", "255 percent false",
		"HalfDBm(60).Power() == Watt", "true",
		"HalfDBmOf(Watt)", "60 × 0.5 dBm true",
		"HalfDBmOf(1e9*Watt)", "127 × 0.5 dBm false",
		"HalfDBmOf(-Watt)", "-128 × 0.5 dBm false",
		"GaugeOf(1)", "200 tank false",
		"SlantOf(0.5236)", "50 tilt true",
		"SlantOf(2.618)", "100 tilt false", // the inverse alone gives 50
		"HalfDBm(60).ToWatts()", "1 W true",
		"Watts(0.001).ToHalfDBm()", "0 × 0.5 dBm true",
		"second(Gauge(0).ToLiters())", "false",
		`set[HalfDBm]("-60")`, "-60 × 0.5 dBm true",
		`set[HalfDBm](HalfDBm(7).String())`, "7 × 0.5 dBm true",
		`set[HalfDBm]("-30 dBm")`, "0 × 0.5 dBm false",
		`set[Gauge]("80 liter")`, "0 tank false",
	)
}

func TestThermistorTableIsSmall(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{Std: true}, thermistorUnits)
	source := generate(t, db, gen.Target{Only: []string{"Thermistor"}, NoTable: true, Float32: true})
	doc := regexp.MustCompile(`(\d+) bytes\.\n// Its worst error, in counts, is ([\d.]+)\.\n(//.*\n)*func \(x Thermistor\) ToDeciCelsius`).FindStringSubmatch(source)
	if doc == nil {
		t.Fatal("the comment states no size and error")
	}
	if worst, _ := strconv.ParseFloat(doc[2], 64); doc[1] != "120" || worst < 0.5 || worst >= 1 {
		t.Errorf("%s bytes with an error of %s; want 120, and less than a count", doc[1], doc[2])
	}
	expect(t, source, "Thermistor(3950).ToDeciCelsius()", "-414 × 0.1 °C true", "Thermistor(3951).ToDeciCelsius()", "0 × 0.1 °C false")
}

func TestCurvesInExtensions(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	write := func(name, base, text string) {
		m.write(name+"/a.units", text)
		db := loadPaths(t, gen.Options{Extend: base, Dir: m.dir}, m.dir+"/"+name+"/a.units")
		m.write(name+"/units_gen.go", strings.Replace(generate(t, db, gen.Target{}), "\npackage units\n", "\npackage "+name+"\n", 1))
	}
	write("board", standardPackage, "sensor[K] 0 273.15, 100 323.15\n#unitgen:count Reading uint8 sensor\n#unitgen:count RSSI int8 dBm\n")
	write("app", "scratch/board", "#unitgen:count Fine uint16 0.1 sensor\n#unitgen:count Milliwatts int32 mW\n#unitgen:count Watts float64 W\n")
	m.write("main.go", `package main
import ("fmt"; "scratch/app"; "scratch/board")
func main() {
	fmt.Println(board.Reading(50).ToDegreesCelsius())
	fmt.Println(app.Fine(500).ToReading())
	fmt.Println(app.FineOf(board.Reading(20).Temperature()))
	fmt.Println(app.Milliwatts(100).ToRSSI())
	fmt.Println(app.Watts(1).ToRSSI())
}`)
	want := "25 °C true\n50 sensor true\n200 × 0.1 sensor true\n20 dBm true\n30 dBm true\n"
	if got := m.goCommand("", "run", "."); got != want {
		t.Errorf("got:\n%swant:\n%s", got, want)
	}
}

func TestCurveMistakes(t *testing.T) {
	const definitions = "m !\n#unitgen:type Length m\nf(x) units=[1;m] x^2 m\ng(x) units=[m;m] x^2/m\nh(x,y) units=[1,1;m] x y m\n" +
		"narrow(x) units=[1;m] domain=(0,1) x^2 m\n#unitgen:count N "
	for count, want := range map[string]string{
		"int32 f":     "at most 16 bits, and not int32",
		"float32 f":   "at most 16 bits, and not float32",
		"int8 g":      "a function of one plain number",
		"int8 h":      "a function of one plain number",
		"int8 narrow": "no value at which narrow is defined",
		"int8 0 f":    "must be above zero",
	} {
		if got := findings(load(t, gen.Options{}, definitions+count+"\n"), gen.Error); len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%s: got %q, want %q", count, got, want)
		}
	}
}
