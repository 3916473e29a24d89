package main

import (
	"math"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

var copper = (16.8 * units.Nano * units.Ohm).MulLength(units.Meter)

func parallel(resistors ...units.Resistance) units.Resistance {
	var total units.Conductance
	for _, r := range resistors {
		total += r.Inverse()
	}
	return total.Inverse()
}

func divide(supply units.Voltage, upper, lower units.Resistance) units.Voltage {
	return supply.Scale(lower.DivResistance(upper + lower))
}

func resonance(l units.Inductance, c units.Capacitance) units.Frequency {
	return (2 * math.Pi * l.MulCapacitance(c).Sqrt()).Inverse()
}

func chargeTime(r units.Resistance, c units.Capacitance, part float64) units.Time {
	return r.MulCapacitance(c).Scale(-math.Log(1 - part))
}

func cableDrop(load units.Current, run, diameter units.Length) units.Voltage {
	section := math.Pi / 4 * diameter.MulLength(diameter)
	thereAndBack := copper.DivArea(section).MulLength(2 * run)
	return load.MulResistance(thereAndBack)
}

func sine(peak units.Voltage, n int) []units.Voltage {
	samples := make([]units.Voltage, n)
	for i := range samples {
		phase := units.Turn.Scale(float64(i) / float64(n))
		samples[i] = peak.Scale(phase.Sin())
	}
	return samples
}

func rootMeanSquare(samples []units.Voltage) units.Voltage {
	var rootOfSquares units.Voltage
	for _, v := range samples {
		rootOfSquares = quantity.Hypot(rootOfSquares, v)
	}
	return rootOfSquares.Scale(1 / math.Sqrt(float64(len(samples))))
}

func batteryLife(capacity units.Charge, cell units.Voltage, load units.Power) units.Time {
	const usable = 0.85
	return usable * capacity.MulVoltage(cell).DivPower(load)
}
