package units_test

import (
	_ "embed"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

//go:embed testdata/people.txt
var peopleCases string

// A reader is a type's Parse function, and the general reader that its short cuts stand in for.
type reader struct{ parse, general func(string) (float64, error) }

func readerOf[T quantity.Value](parse func(string) (T, error)) reader {
	return reader{
		func(text string) (float64, error) { x, err := parse(text); return float64(x), err },
		func(text string) (float64, error) {
			x, err := quantity.Parse[T](text, quantity.Style{})
			return float64(x), err
		},
	}
}

var readers = map[string]reader{
	"Activity":                readerOf(units.ParseActivity),
	"Angle":                   readerOf(units.ParseAngle),
	"AngularVelocity":         readerOf(units.ParseAngularVelocity),
	"ApparentEnergy":          readerOf(units.ParseApparentEnergy),
	"ApparentPower":           readerOf(units.ParseApparentPower),
	"Area":                    readerOf(units.ParseArea),
	"Capacitance":             readerOf(units.ParseCapacitance),
	"Conductance":             readerOf(units.ParseConductance),
	"Inductance":              readerOf(units.ParseInductance),
	"ThermalConductivity":     readerOf(units.ParseThermalConductivity),
	"Voltage":                 readerOf(units.ParseVoltage),
	"Charge":                  readerOf(units.ParseCharge),
	"Concentration":           readerOf(units.ParseConcentration),
	"DataRate":                readerOf(units.ParseDataRate),
	"DynamicViscosity":        readerOf(units.ParseDynamicViscosity),
	"Energy":                  readerOf(units.ParseEnergy),
	"Frequency":               readerOf(units.ParseFrequency),
	"FuelConsumption":         readerOf(units.ParseFuelConsumption),
	"FuelEconomy":             readerOf(units.ParseFuelEconomy),
	"HeatTransferCoefficient": readerOf(units.ParseHeatTransferCoefficient),
	"Information":             readerOf(units.ParseInformation),
	"Length":                  readerOf(units.ParseLength),
	"Mass":                    readerOf(units.ParseMass),
	"MassConcentration":       readerOf(units.ParseMassConcentration),
	"Power":                   readerOf(units.ParsePower),
	"Pressure":                readerOf(units.ParsePressure),
	"Ratio":                   readerOf(units.ParseRatio),
	"ReactiveEnergy":          readerOf(units.ParseReactiveEnergy),
	"ReactivePower":           readerOf(units.ParseReactivePower),
	"Resistance":              readerOf(units.ParseResistance),
	"SpecificHeatCapacity":    readerOf(units.ParseSpecificHeatCapacity),
	"Speed":                   readerOf(units.ParseSpeed),
	"Temperature":             readerOf(units.ParseTemperature),
	"TemperatureDifference":   readerOf(units.ParseTemperatureDifference),
	"TemperatureRate":         readerOf(units.ParseTemperatureRate),
	"Time":                    readerOf(units.ParseTime),
	"Torque":                  readerOf(units.ParseTorque),
	"TravelPace":              readerOf(units.ParseTravelPace),
	"Volume":                  readerOf(units.ParseVolume),
}

func TestPeoplesText(t *testing.T) {
	for line := range strings.Lines(peopleCases) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		fields := strings.Split(line, "|")
		got, err := strconv.ParseFloat(fields[0], 64)
		if err == nil {
			got, err = units.Convert(got, fields[1], fields[2])
		} else {
			got, err = readers[fields[0]].parse(fields[1])
		}
		want, notNumber := strconv.ParseFloat(fields[len(fields)-1], 64)
		if (err != nil) != (notNumber != nil) || err == nil && math.Abs(got-want) > 1e-13*math.Abs(want) {
			t.Errorf("%s: got %v, %v", line, got, err)
		}
	}
}

func TestTextThatReadsAllocatesNothing(t *testing.T) {
	for line := range strings.Lines(peopleCases) {
		fields := strings.Split(strings.TrimSpace(line), "|")
		r, isTyped := readers[fields[0]]
		if len(fields) < 3 || line[0] == '#' || fields[len(fields)-1] == "error" {
			continue
		}
		if n := testing.AllocsPerRun(1, func() {
			if isTyped {
				_, _ = r.parse(fields[1])
			} else {
				_, _ = units.Convert(1, fields[1], fields[2])
			}
		}); n != 0 {
			t.Errorf("%s: %v allocations", fields, n)
		}
	}
}

func TestParseShortCutsAgreeWithTheReader(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 1))
	names := strings.Fields("m km h s ms µs us ns min d w g kg lb B kB KB KiB Mi Gi b mb C F K °C e em E Pa psi Hz rpm mph N S W J L % ft in deg kVA km/h m/s y °F µm k")
	read := 0
	for range 3000 {
		text := []string{"", "", "-", "+"}[r.IntN(4)]
		for range 1 + r.IntN(2)*r.IntN(3) {
			text += strconv.FormatFloat(float64(r.IntN(100000))/[]float64{1, 10, 1000}[r.IntN(3)], 'f', -1, 64) +
				[]string{"", "", " "}[r.IntN(3)] + names[r.IntN(1+r.IntN(len(names)))]
		}
		for _, name := range strings.Fields("Length Time Mass Information Temperature Pressure Frequency Angle Speed Ratio Power") {
			got, err := readers[name].parse(text)
			want, wantErr := readers[name].general(text)
			if got != want || (err == nil) != (wantErr == nil) {
				t.Fatalf("%s as a %s: got %v, %v; the reader gives %v, %v", text, name, got, err, want, wantErr)
			}
			if err == nil {
				read++
			}
		}
	}
	if read < 2000 {
		t.Errorf("only %d texts were read", read)
	}
}

func TestEveryDurationIsATime(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 2))
	for range 5000 {
		d := time.Duration(int64(r.Uint64()) >> (13 + r.IntN(50)))
		if got, err := units.ParseTime(d.String()); err != nil || got.Duration() != d {
			t.Fatalf("%v: got %v, %v", d, got, err)
		}
	}
}
