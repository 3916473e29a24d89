package measure_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
)

func parser[T ~float64](parse func(string) (T, error)) func(string) (float64, error) {
	return func(text string) (float64, error) {
		x, err := parse(text)
		return float64(x), err
	}
}

var (
	length      = parser(units.ParseLength)
	area        = parser(units.ParseArea)
	volume      = parser(units.ParseVolume)
	mass        = parser(units.ParseMass)
	duration    = parser(units.ParseTime)
	speed       = parser(units.ParseSpeed)
	pressure    = parser(units.ParsePressure)
	energy      = parser(units.ParseEnergy)
	torque      = parser(units.ParseTorque)
	temperature = parser(units.ParseTemperature)
	difference  = parser(units.ParseTemperatureDifference)
	information = parser(units.ParseInformation)
)

func TestParse(t *testing.T) {
	for _, test := range []struct {
		parse func(string) (float64, error)
		want  float64
		texts []string
	}{
		{length, 1.6002, []string{"5ft3in", `5' 3"`, `5'-3"`, "5′3″", "5’3”", "5'3''", "5 ft, 3 in", "5 feet and 3 inches", "3 in + 5 ft", "5 FT 3 IN", "5 ft. 3 in.", "+63 in"}},
		{length, 0.0381, []string{"1½ in", "1 ½ in", "1-1/2 in", "1 1⁄2 in", "3/2 in", `1.5"`, "1 in + 1/2 in", "1.5-inch", "15e−1 in"}},
		{length, 1500, []string{"1.5×10³ m", "1.5 x 10^3 m", "1,500.0 m", "1.5\u202fkm", "\ufeff1.5 km\r\n", "1.5 Kilometers", "1.5 KM", "1500 M", "1.5 kilo meter"}},
		{length, 0.9144, []string{"1 Yd", "1 YARD"}},
		{length, 1e-10, []string{"1 Å", "1 \u212b", "1 A\u030a", "1 a\u030angstro\u0308m"}},
		{length, 0, []string{"0", "0.0", "-0", "0 ft"}},
		{area, 2, []string{"2 m^2", "2 m**2", "2 square meters", "2 sq. m", "2 meters squared", "2 M2", "2 m m", "2 Square Metres", "2 (m)²"}},
		{area, 8e-8, []string{"8 L/100km", "8 L/100 km", "8 liters per 100 km"}},
		{volume, 0.00454609, []string{"1 imperial gallon", "1 imperial gallons", "1 imp gal", "1 UK gallon", "160 imp fl oz"}},
		{volume, 0.003785411784, []string{"1 US gallon", "1 us gallons", "128 fl. oz.", "128 fluid ounces", "231 cubic inches", "231 cu in", "1 GAL"}},
		{mass, 1000, []string{"1 metric ton", "1 t", "1000 kilos", "1000 Kg", "1 thousand kg"}},
		{mass, 6.80388555, []string{"1 st 1 lb", "15 lbs"}},
		{duration, 9015, []string{"2h30min15s", "2 hours, 30 minutes and 15 seconds", "2 hrs 30 mins 15 secs"}},
		{speed, 10, []string{"36 KM/H", "36 Km/h", "36 kph", "10 m s-1", "10 m s^-1", "10 m*s^(-1)", "10 M/S", "10 metres per second", "10 m / s"}},
		{parser(units.ParseAcceleration), 2, []string{"2 m/s2", "2 m/s/s", "2 meters per second squared", "2 m/s²"}},
		{parser(units.ParseThermalConductivity), 3, []string{"3 W/m·K", "3 W/(m K)", "3 W/m/K", "3 W/m °C", "3 W m⁻¹ K⁻¹"}},
		{parser(units.ParseMomentum), 3, []string{"3 kg/s*m", "3 N-s"}},
		{parser(units.ParseFrequency), 5, []string{"5 1/s", "5/s", "5 per second", "5 hz"}},
		{parser(units.ParseAngle), float64(22.5 * units.Degree), []string{"22°30'", `22° 29′ 60″`, "22.5 deg"}},
		{pressure, 101325, []string{"0 psig", "760 Torr", "1013.25 hpa"}},
		{pressure, float64(units.PSI), []string{"1 PSI", "1 lbf/in²", "1 pounds per square inch", "1 pound force per square inch"}},
		{energy, 3.6e6, []string{"1 kilowatt-hour", "1 kW·h", "1 kW h", "1 kwh", "3.6 MN m", "3600000 newton meters"}},
		{energy, 4184, []string{"1 kcal", "1 Calories", "1 Cal"}},
		{torque, float64(units.PoundFoot), []string{"1 ft lbf", "1 lbf·ft", "1 lb-ft", "1 foot-pound", "1 pound feet"}},
		{temperature, 293.15, []string{"20°C", "20 ° C", "20 ℃", "20 ºC", "20 °c", "20 deg C", "20 degrees Celsius", "68 degrees F", "20 tempC", "68 Fahrenheit", "293.15 kelvins", "293150 mK"}},
		{temperature, 0, []string{"-273.15 °C", "-459.67 °F", "0 K"}},
		{difference, -5, []string{"-5 °C", "-9 degF", "-5 K", "-5 celsius"}},
		{information, 8000, []string{"1 kB", "8 kb", "1 kilobyte"}},
	} {
		for _, text := range test.texts {
			if got, err := test.parse(text); err != nil || got != test.want {
				t.Errorf("%q: got %v, %v; want %v", text, got, err, test.want)
			}
		}
	}
}

func TestParseErrors(t *testing.T) {
	for _, test := range []struct {
		parse   func(string) (float64, error)
		text    string
		kind    error
		message string
	}{
		{length, "1,23,456 m", units.ErrSyntax, "threes"},
		{length, "1.2.3 m", units.ErrSyntax, "malformed"},
		{parser(units.ParsePressure), "3 pascal s", units.ErrDimension, "a dynamic viscosity, not a pressure"},
		{length, "1 3/2 in", units.ErrSyntax, "two numbers"},
		{length, "2 ft 3 ft", units.ErrSyntax, "larger to smaller"},
		{length, "5 m 3", units.ErrSyntax, "no unit"},
		{length, "5'13", units.ErrRange, "less than one of the unit before"},
		{length, "5 ft -3 in", units.ErrSyntax, "not part of a unit"},
		{length, "5 ft - 3 in", units.ErrSyntax, "not part of a unit"},
		{length, "3-5 m", units.ErrSyntax, "a range"},
		{length, "10 km/2", units.ErrSyntax, "ends too soon"},
		{length, "2*3 m", units.ErrSyntax, ""},
		{length, "--3 m", units.ErrSyntax, "no number"},
		{length, "-", units.ErrSyntax, "no number"},
		{length, "1/0 m", units.ErrRange, "division by zero"},
		{length, "1e308 km", units.ErrRange, "out of range"},
		{length, "1e-320 nm", units.ErrRange, "out of range"},
		{length, "Inf m", units.ErrRange, "out of range"},
		{length, "3 Nm", units.ErrDimension, "a torque, not a length"},
		{length, "5 m2", units.ErrDimension, "an area, not a length"},
		{length, "3 MM", units.ErrUnknownUnit, "could be mm or Mm"},
		{length, strings.Repeat("1", 5000) + " m", units.ErrSyntax, "limited to"},
		{parser(units.ParseConductance), "5 s", units.ErrDimension, `did you mean "S"?`},
		{duration, "5 m s", units.ErrDimension, "not a time"},
		{duration, "1:30 s", units.ErrSyntax, "malformed"},
		{volume, "8 oz", units.ErrDimension, "a mass, not a volume"},
		{energy, "10 Nm", units.ErrDimension, "a torque, not an energy"},
		{torque, "10 kWh", units.ErrDimension, "an energy, not a torque"},
		{parser(units.ParseActivity), "5 kHz", units.ErrDimension, "a frequency, not an activity"},
		{parser(units.ParseAbsorbedDose), "5 mSv", units.ErrDimension, "a dose equivalent, not an absorbed dose"},
		{parser(units.ParseAbsorbedDoseRate), "5 mSv/h", units.ErrDimension, "a dose equivalent"},
		{parser(units.ParsePower), "5 dBm/s", units.ErrSyntax, "stand alone"},
		{information, "1 mb", units.ErrUnknownUnit, "ambiguous"},
		{temperature, "0", units.ErrSyntax, "no unit"},
		{temperature, "-1 K", units.ErrRange, "below absolute zero"},
		{temperature, "20 °C 5 K", units.ErrSyntax, "cannot be added"},
		{temperature, "20 m°C", units.ErrDimension, "no prefix"},
		{difference, "20 tempC", units.ErrDimension, "a temperature, not a temperature difference"},
	} {
		got, err := test.parse(test.text)
		if !errors.Is(err, test.kind) || !strings.Contains(err.Error(), test.message) {
			t.Errorf("%.30q: got %v, %v; want %v with %q", test.text, got, err, test.kind, test.message)
		}
	}
}

func TestString(t *testing.T) {
	for want, quantity := range map[string]fmt.Stringer{
		"12.5 km": 12500 * units.Meter, "914.4 mm": 3 * units.Foot, "-7 µm": -7 * units.Micrometer, "0 m": units.Length(0),
		"1 km": units.Length(math.Nextafter(1000, 0)), "1e-20 m": units.Length(1e-20), "9.4607304725808e+18 m": 1000 * units.LightYear, //unitvet:ignore
		"3.3 m/s": 3.3 * units.MeterPerSecond, "1.5 h": 90 * units.Minute, "250 mL": units.MetricCup, "4.7 kΩ": 4700 * units.Ohm,
		"90°": units.RightAngle, "310.15 K": units.TempC(37), "10 N m": 10 * units.NewtonMeter, "NaN m": units.Length(math.NaN()),
	} {
		if got := quantity.String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestFormatIn(t *testing.T) {
	type formatter interface {
		FormatIn(string, int) (string, error)
	}
	for _, test := range []struct {
		quantity formatter
		unit     string
		decimals int
		want     string
	}{
		{units.Mile, "km", 2, "1.61 km"},
		{units.Mile, "", 1, "1.6 km"},
		{3 * units.Foot, "in", -1, "36 in"},
		{1.8287 * units.Meter, "ft;in", 0, "6 ft"},
		{63 * units.Inch, `';"`, -1, `5' 3"`},
		{0.38 * units.Inch, "1|8 in", 0, "3/8 in"},
		{units.TempC(37), "°F", -1, "98.6 °F"},
		{units.Watt, "dBm", -1, "30 dBm"},
	} {
		if got, err := test.quantity.FormatIn(test.unit, test.decimals); err != nil || got != test.want {
			t.Errorf("%v in %q: got %q, %v; want %q", test.quantity, test.unit, got, err, test.want)
		}
	}
	if text, err := units.Mile.AppendIn([]byte("kept"), "kg", 0); !errors.Is(err, units.ErrDimension) || string(text) != "kept" {
		t.Errorf("got %q, %v", text, err)
	}
}

func TestPrintedTextParsesBack(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 3000 {
		x := units.Length(math.Ldexp(r.Float64()-0.5, r.IntN(80)-40))
		for _, unit := range []string{"", "nautical miles", "ft;in", "ftin", "inchfine", "in;ft", "100 m;m;", `';"`} {
			text, err := x.FormatIn(unit, -1)
			back, parseErr := units.ParseLength(text)
			if err != nil || parseErr != nil || (back-x).Abs() > x.Abs()*2e-14 {
				t.Fatalf("%v in %q is %q (%v), which reads as %v (%v)", float64(x), unit, text, err, float64(back), parseErr)
			}
		}
	}
}

func TestMarshalKeepsEveryBit(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	values := []float64{0, math.Copysign(0, -1), math.MaxFloat64, math.SmallestNonzeroFloat64, 0.1, 1e23, 123456789012345}
	for range 5000 {
		values = append(values, math.Float64frombits(r.Uint64()&^(1<<52)), r.NormFloat64(), float64(r.IntN(1e6))/1000)
	}
	type record struct {
		Mass  units.Mass
		Heat  units.SpecificHeatCapacity
		Point units.Temperature
	}
	for _, x := range values {
		in := record{units.Mass(x), units.SpecificHeatCapacity(x), units.Temperature(math.Abs(x))}
		var out record
		data, err := json.Marshal(in)
		if err = errors.Join(err, json.Unmarshal(data, &out)); err != nil || in != out || math.Signbit(x) != math.Signbit(float64(out.Mass)) {
			t.Fatalf("%v became %s, then %v, %v", x, data, float64(out.Mass), err)
		}
		if _, err := units.ParseMass(in.Mass.String()); err != nil {
			t.Fatal(err)
		}
	}
	for _, x := range []units.Temperature{-1, units.Temperature(math.NaN()), units.Temperature(math.Inf(1))} { //unitvet:ignore
		if text, err := x.MarshalText(); !errors.Is(err, units.ErrRange) {
			t.Errorf("got %q, %v for what would not read back", text, err)
		}
	}
}

func TestUnmarshalJSON(t *testing.T) {
	for data, want := range map[string]units.Speed{`"2 m\/s"`: 2, `"2000000 \u00b5m/s"`: 2, `0`: 0, `"0"`: 0, `null`: 7} { //unitvet:ignore
		got := units.Speed(7)
		if err := json.Unmarshal([]byte(data), &got); err != nil || got != want {
			t.Errorf("%s: got %v, %v; want %v", data, got, err, want)
		}
	}
	for data, message := range map[string]string{`12`: "no unit", `true`: "is a string", `{}`: "is a string", `"2 \ud835\udf0b"`: "𝜋"} {
		got := units.Speed(7)
		if err := json.Unmarshal([]byte(data), &got); err == nil || !strings.Contains(err.Error(), message) || got != 7 {
			t.Errorf("%s: got %v, %v; want %q", data, got, err, message)
		}
	}
}

func TestUnitChosenAtRunTime(t *testing.T) {
	p, err := units.NewPressure(32, "psi")
	if back, _ := p.InUnit("psi"); err != nil || p != 32*units.PSI || back != 32 {
		t.Errorf("got %v, %v, %v", p, back, err)
	}
	body, err := units.NewTemperature(37, "°C")
	if back, _ := body.InUnit("degF"); err != nil || body != units.TempC(37) || back != 98.6 {
		t.Errorf("got %v, %v, %v", body, back, err)
	}
	_, tooCold := units.NewTemperature(-300, "°C")
	_, notFinite := units.NewLength(math.NaN(), "m")
	_, otherKind := units.NewTorque(1, "J")
	if !errors.Is(tooCold, units.ErrRange) || !errors.Is(notFinite, units.ErrRange) || !errors.Is(otherKind, units.ErrDimension) {
		t.Errorf("got %v; %v; %v", tooCold, notFinite, otherKind)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{`-5'-3 1/2"`, "1,234.5×10³ KM/H", "2 W/(m²·K) per sq. ft", "37 ° C", "1½ cups and 2 tbsp", "8 L/100 km"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, parse := range []func(string) (float64, error){length, area, speed, temperature} {
			x, err := parse(text)
			checkOutcome(t, 0, x, err)
		}
		_, err := units.Mile.FormatIn(text, len(text)%5-1)
		checkOutcome(t, 0, 0, err)
	})
}
