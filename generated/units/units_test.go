package units_test

import (
	"flag"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/unitgen/unitgen/generated/units"
)

func parser[T ~float64](parse func(string) (T, error)) func(string) (float64, error) {
	return func(text string) (float64, error) {
		x, err := parse(text)
		return float64(x), err
	}
}

func TestTextCases(t *testing.T) {
	parsers := map[string]func(string) (float64, error){
		"Length": parser(units.ParseLength), "Area": parser(units.ParseArea), "Speed": parser(units.ParseSpeed),
		"Time": parser(units.ParseTime), "Mass": parser(units.ParseMass), "Volume": parser(units.ParseVolume),
		"Pressure": parser(units.ParsePressure), "Resistance": parser(units.ParseResistance), "Power": parser(units.ParsePower),
		"Energy": parser(units.ParseEnergy), "Torque": parser(units.ParseTorque), "Frequency": parser(units.ParseFrequency),
		"Temperature": parser(units.ParseTemperature), "TemperatureDifference": parser(units.ParseTemperatureDifference),
	}
	data, err := os.ReadFile("testdata/text.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if line[0] == '#' {
			continue
		}
		fields := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		got, err := parsers[fields[0]](fields[1])
		if message, isError := strings.CutPrefix(fields[2], "error: "); isError {
			if message = strings.Replace(message, "suggests ", `did you mean "`, 1); err == nil || !strings.Contains(err.Error(), message) {
				t.Errorf("%s %q: got %v, %v; want %q", fields[0], fields[1], got, err, message)
			}
		} else if want, _ := strconv.ParseFloat(fields[2], 64); err != nil || got != want {
			t.Errorf("%s %q: got %v, %v; want %v", fields[0], fields[1], got, err, want)
		}
	}
}

func TestWholeAnswersAreWhole(t *testing.T) {
	for i := -5000; i <= 20000; i++ {
		k := float64(i)
		for name, pair := range map[string][2]float64{
			"ft in in":   {(units.Length(k) * units.Foot).In(units.Inch), 12 * k},
			"mile in yd": {(units.Length(k) * units.Mile).In(units.Yard), 1760 * k},
			"gal in tsp": {(units.Volume(k) * units.Gallon).In(units.Teaspoon), 768 * k},
			"lb in oz":   {(units.Mass(k) * units.Pound).In(units.Ounce), 16 * k},
			"turn in °":  {(units.Angle(k) * units.Turn).In(units.Degree), 360 * k},
			"°C in °F":   {units.TempC(5 * k).TempF(), 9*k + 32},
			"°F in °C":   {units.TempF(9*k + 32).TempC(), 5 * k},
			"°F in °F":   {units.TempF(k).TempF(), k},
			"tenths":     {units.TempC(k / 10).TempC(), k / 10},
			"dBm":        {units.DBm(float64(i % 300)).DBm(), float64(i % 300)},
		} {
			if pair[0] != pair[1] {
				t.Fatalf("%s, k=%v: got %v, want %v", name, k, pair[0], pair[1])
			}
		}
	}
	if got := (units.Foot + units.Nanometer).In(units.Inch); got == 12 {
		t.Error("In rounded a count that is not whole")
	}
}

func TestTypedAPI(t *testing.T) {
	for name, pair := range map[string][2]float64{
		"speed":      {units.Mile.DivTime(units.Hour).In(units.MilePerHour), 1},
		"work":       {units.Newton.MulLength(2 * units.Meter).In(units.Joule), 2},
		"torque":     {units.Joule.AsTorque().In(units.NewtonMeter), 1},
		"dose rate":  {units.Sievert.DivTime(units.Hour).In(units.MicrosievertPerHour), 1e6},
		"dose":       {units.GrayPerSecond.MulTime(units.Minute).In(units.Gray), 60},
		"cycles":     {units.Kilohertz.MulTime(2 * units.Second), 2000},
		"root":       {(9 * units.SquareFoot).Sqrt().In(units.Yard), 1},
		"abs":        {(-2 * units.Gram).Abs().In(units.Gram), 2},
		"round":      {(-2.5 * units.Inch).Round(units.Inch).In(units.Inch), -3},
		"round tens": {float64((0.26 * units.Meter).Round(units.Decimeter)), 0.3},
		"no step":    {float64(units.Foot.Round(0)), 0.3048},
		"prefix":     {(5 * units.Kilo * units.Gram).In(units.Kilogram), 5},
		"number":     {units.Dozen / 8, 1.5},
		"point":      {units.TempC(100).Sub(units.TempC(20)).In(units.DegF), 144},
		"move":       {units.TempF(32).Add(10 * units.Kelvin).TempC(), 10},
		"freezing":   {float64(units.TempF(32)), float64(units.TempC(0))},
		"zero":       {units.TempF(-459.67).TempK(), 0},
		"body":       {units.TempC(37).TempF(), 98.6},
		"gauge":      {units.WireGauge(14).WireGauge(), 14},
		"decibel":    {units.DBInverse(units.DB(20)), 20},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s: got %v, want %v", name, pair[0], pair[1])
		}
	}
	if got := (-units.Watt).DBm(); !math.IsNaN(got) {
		t.Errorf("a negative power is %v dBm", got)
	}
}

func TestDuration(t *testing.T) {
	for seconds, want := range map[units.Time]time.Duration{
		90 * units.Minute: 90 * time.Minute, -1.5 * units.Millisecond: -1500 * time.Microsecond, 0.3 * units.Second: 300 * time.Millisecond,
		300 * units.Year: math.MaxInt64, units.Time(math.Inf(-1)): math.MinInt64, units.Time(math.NaN()): 0,
	} {
		if got := seconds.Duration(); got != want {
			t.Errorf("%v: got %v, want %v", seconds, got, want)
		}
	}
	for _, d := range []time.Duration{1, -1234567891, 24*time.Hour + 1, math.MaxInt64, math.MinInt64} {
		if got := units.TimeFromDuration(d).Duration(); got != d {
			t.Errorf("%v came back as %v", d, got)
		}
	}
}

func TestFlag(t *testing.T) {
	depth := units.Meter
	flags := flag.NewFlagSet("dive", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Var(&depth, "depth", "")
	if err := flags.Parse([]string{"-depth", "2 fathoms"}); err != nil || depth != 2*units.Fathom {
		t.Errorf("got %v, %v", depth, err)
	}
	if err := flags.Parse([]string{"-depth", "12"}); err == nil || depth != 2*units.Fathom {
		t.Errorf("a bare number gave %v, %v", depth, err)
	}
}

func TestAnglesAreExactAtQuarterTurns(t *testing.T) {
	for quarters := -40; quarters <= 40; quarters++ {
		a, place := units.Angle(90*quarters)*units.Degree, (quarters%4+4)%4
		if a.Sin() != []float64{0, 1, 0, -1}[place] || a.Cos() != []float64{1, 0, -1, 0}[place] {
			t.Errorf("%v has the sine %v and the cosine %v", a, a.Sin(), a.Cos())
		}
		if a.Wrap().In(units.Degree) != float64(90*place) || a.WrapSigned().In(units.Degree) != []float64{0, 90, 180, -90}[place] {
			t.Errorf("%v wraps to %v, or %v", a, a.Wrap(), a.WrapSigned())
		}
	}
}
