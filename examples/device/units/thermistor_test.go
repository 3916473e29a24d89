package units_test

import (
	"math"
	"testing"

	"github.com/unitgen/unitgen/examples/device/units"
)

// tenthsAt is the formula of board.units, in tenths of °C.
func tenthsAt(reading float64) float64 {
	return 10 * (1/(1/298.15+math.Log(reading/(4095-reading))/3435) - 273.15)
}

func TestEveryReadingIsWithinACountOfTheFormula(t *testing.T) {
	for reading := range math.MaxUint16 + 1 {
		got, ok := units.Thermistor(reading).ToDeciCelsius()
		if want := tenthsAt(float64(reading)); ok != (150 <= reading && reading <= 3950) || ok && math.Abs(float64(got)-want) >= 1 {
			t.Fatalf("reading %d: got %d, %t; the formula gives %.3f", reading, got, ok, want)
		}
	}
}

func TestEveryTemperatureIsWithinACountOfItsReading(t *testing.T) {
	for tenths := math.MinInt16; tenths <= math.MaxInt16; tenths++ {
		got, ok := units.DeciCelsius(tenths).ToThermistor()
		want := 4095 / (1 + math.Exp(3435*(1/298.15-1/(float64(tenths)/10+273.15))))
		if ok != (tenthsAt(3950) <= float64(tenths) && float64(tenths) <= tenthsAt(150)) || ok && math.Abs(float64(got)-want) >= 1 {
			t.Fatalf("%d tenths: got %d, %t; the formula gives %.3f", tenths, got, ok, want)
		}
	}
}
