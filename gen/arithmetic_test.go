package gen_test

import (
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

func TestEverydayArithmetic(t *testing.T) {
	t.Parallel()
	only := strings.Fields("Length Time Frequency Speed Permeance TravelPace Angle Pressure PowerDensity PressureRate Density MassFlux ThermalExpansion Temperature V A")
	source := generate(t, loadPaths(t, gen.Options{}), gen.Target{Only: only})
	expect(t, source,
		"Kilometer.Scale(0.5), Millisecond.Inverse(), Kilohertz.Inverse()", "500 m 1 kHz 1 ms",
		"(12 * KilometersPerHour).Inverse(), (5 * MinutesPerKilometer).Inverse().In(KilometersPerHour)", "5 min/km 12",
		"Atan2(Foot, -Foot), Asin(0.5), Acos(0), Atan(-1)", "135° 30° 90° -45°",
		"Kilopascal.DivTime(Second).AsPressureRate(), KilogramsPerCubicMeter.MulSpeed(2 * MetersPerSecond) == 2*KilogramPerSquareMeterSecond", "1 kPa/s true",
		"PerKelvin.MulTemperatureDifference(3 * Kelvin), Volt, Ampere", "3 1 V 1 A",
	)
	if !strings.Contains(source, "call AsTravelPace on the result.\nfunc (x Time) DivLength(y Length) Permeance") || strings.Contains(source, "(x Temperature) Scale") {
		t.Error("a comment does not name the everyday kind, or a point can be scaled")
	}
}

func TestNewFunctionsGiveWay(t *testing.T) {
	pkg := typeCheck(t, generate(t, load(t, gen.Options{}, "radian !dimensionless\nAtan 2 radian\n#unitgen:type Asin radian^2"), gen.Target{NoTable: true}))
	for name, want := range map[string]string{"Asin": "type ", "Atan": "const ", "Acos": "func "} {
		if got := pkg.Scope().Lookup(name).String(); !strings.HasPrefix(got, want) {
			t.Error(got)
		}
	}
}

const powerCounts = `#unitgen:count Register uint16 10 mW
#unitgen:count Microwatts int32 uW
#unitgen:count Microvolts int32 uV
#unitgen:count Microamps int32 uA
`

func TestProductChoosesACount(t *testing.T) {
	t.Parallel()
	unchosen := findings(load(t, gen.Options{Std: true}, powerCounts))
	if len(unchosen) != 1 || !strings.HasSuffix(unchosen[0], "choose with a line such as #unitgen:product Microvolts Microamps Microwatts") {
		t.Error(unchosen)
	}
	db := load(t, gen.Options{Std: true}, powerCounts+"#unitgen:product Microvolts Microamps Microwatts")
	if got := findings(db); got != nil {
		t.Error(got)
	}
	expect(t, generate(t, db, gen.Target{Only: []string{"Register", "Microvolts", "Microamps"}, NoTable: true}),
		"Microvolts(3_300_000).MulMicroamps(1000)", "3300 uW true",
		"Microamps(1000).MulMicrovolts(3_300_000)", "3300 uW true",
	)
	for line, want := range map[string]string{
		"Microvolts Microvolts Register": "does not have the dimension of Register",
		"Microvolts Current Register":    `no count is named "Current"`,
		"Microvolts Microamps Register\n#unitgen:product Microamps Microvolts Microwatts": "is Register already",
	} {
		if got := findings(load(t, gen.Options{Std: true}, powerCounts+"#unitgen:product "+line), gen.Error); len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%s: %v", line, got)
		}
	}
}

func TestFloat32CountsKeepToFloat32(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{}, "m !\n#unitgen:count Short int16 0.1 m\n#unitgen:count Wide int32 0.001 m\n#unitgen:count Huge uint64 3 m\n#unitgen:count Signed int64 3 m")
	source := generate(t, db, gen.Target{Float32: true, NoTable: true})
	if strings.Contains(source, "Length(unitgenFromScale(") || strings.Contains(source, "Length(unitgenPair") {
		t.Error("a count becomes a Length through float64")
	}
	expect(t, source,
		"Short(-3).Length() == -0.3, Wide(-1).Length() == -0.001, Wide(2147483647).Length() == 2147483.647", "true true true",
		"Huge(1<<64-1).Length() == 3*(1<<64-1), Signed(-1<<63).Length() == -3<<63, Signed(-16777217).Length() == -3*16777217", "true true true",
	)
}
