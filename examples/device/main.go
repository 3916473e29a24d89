// Device is firmware logic that uses no floating point: a converter's readings become
// millivolts, current and power, and a temperature sensor's register and a thermistor's
// reading tenths of a degree.
package main

import (
	"fmt"

	"github.com/unitgen/unitgen/examples/device/units"
)

const shunt units.Milliohms = 500

// A load is what a circuit draws.
type load struct {
	supply  units.Millivolts
	current units.Milliamps
	power   units.Milliwatts
}

// measure takes the readings of the supply and of the drop across the shunt. It reports
// false if a value does not fit its count.
func measure(supply, drop units.ADC) (load, bool) {
	voltage, voltageOK := supply.ToMillivolts()
	current, currentOK := drop.DivMilliohms(shunt)
	power, powerOK := voltage.MulMilliamps(current)
	return load{voltage, current, power}, voltageOK && currentOK && powerOK
}

func main() {
	if l, ok := measure(4000, 149); ok {
		fmt.Printf("%d mV, %d mA, %d mW\n", l.supply, l.current, l.power)
	}
	if _, ok := measure(4000, 0xFFFF); !ok {
		fmt.Println("a reading of 0xFFFF is more current than the count holds")
	}
	for _, register := range []units.SensorRegister{0x0191, -0x00A2} {
		celsius, _ := register.ToDeciCelsius() // every register fits
		if fahrenheit, ok := register.ToDeciFahrenheit(); ok {
			fmt.Printf("%d tenths of °C, %d tenths of °F\n", celsius, fahrenheit)
		}
	}
	for _, reading := range []units.Thermistor{1000, 4095} {
		if celsius, ok := reading.ToDeciCelsius(); ok {
			fmt.Printf("the thermistor is at %d tenths of °C\n", celsius)
		} else {
			fmt.Printf("a reading of %d means that the thermistor is unplugged\n", reading)
		}
	}
	if threshold, ok := units.DeciCelsius(850).ToThermistor(); ok {
		fmt.Printf("the alarm for 85 °C is a reading below %d\n", threshold)
	}
}
