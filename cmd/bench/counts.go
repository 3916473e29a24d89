package main

import (
	"periph.io/x/conn/v3/physic"

	device "github.com/unitgen/unitgen/examples/device/units"
)

// countContests turn a temperature sensor's sixteenths of °C into tenths of °F.
func countContests() []contest {
	registers, out := make([]int16, 1024), make([]int16, 1024)
	for i := range registers {
		registers[i] = int16(i*7 - 880)
	}
	generated := func(n int) {
		for range n {
			for i, x := range registers {
				if y, ok := device.SensorRegister(x).ToDeciFahrenheit(); ok {
					out[i] = int16(y)
				}
			}
		}
	}
	byHand := func(n int) {
		for range n {
			for i, x := range registers {
				if y, ok := tenthsFahrenheit(x); ok {
					out[i] = y
				}
			}
		}
	}
	periph := func(n int) {
		for range n {
			for i, x := range registers {
				t := physic.ZeroCelsius + physic.Temperature(x)*physic.Kelvin/16
				out[i] = int16((t - physic.ZeroFahrenheit) * 10 / physic.Fahrenheit)
			}
		}
	}
	return []contest{
		{"a count conversion", generated, "by hand", byHand, 1.1, len(registers)},
		{"a count conversion", generated, "periph, truncating and unchecked", periph, 0, len(registers)},
	}
}

// tenthsFahrenheit is what a careful person would write.
func tenthsFahrenheit(sixteenths int16) (int16, bool) {
	n := int32(sixteenths)*9 + 2560
	if n < 0 {
		n -= 4
	} else {
		n += 4
	}
	if n /= 8; n != int32(int16(n)) {
		return int16(max(-32768, min(n, 32767))), false
	}
	return int16(n), true
}
