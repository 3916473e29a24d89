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
		curveContest(),
	}
}

// curveContest turns a thermistor's readings, in no order, into tenths of °C.
func curveContest() contest {
	readings, out := make([]uint16, 1024), make([]int16, 1024)
	for i := range readings {
		readings[i] = uint16(i * 1571 % 4096)
	}
	generated := func(n int) {
		for range n {
			for i, x := range readings {
				if y, ok := device.Thermistor(x).ToDeciCelsius(); ok {
					out[i] = int16(y)
				}
			}
		}
	}
	byHand := func(n int) {
		for range n {
			for i, x := range readings {
				if y, ok := tenthsCelsius(x); ok {
					out[i] = y
				}
			}
		}
	}
	return contest{"a curve's conversion", generated, "a table and interpolation by hand", byHand, 1.2, len(readings)}
}

// thermistorPoints are as many as the generator needs.
var thermistorPoints = [...]struct {
	reading uint16
	tenths  int16
}{
	{150, 1431}, {170, 1366}, {193, 1302}, {219, 1240}, {245, 1186}, {278, 1127}, {313, 1072}, {357, 1013}, {405, 957}, {471, 891},
	{543, 830}, {623, 772}, {710, 717}, {823, 655}, {955, 593}, {1106, 531}, {1287, 466}, {1508, 396}, {1784, 318}, {1933, 279},
	{2868, 46}, {3155, -33}, {3354, -95}, {3503, -148}, {3626, -199}, {3725, -247}, {3805, -294}, {3865, -336}, {3917, -380}, {3950, -414},
}

// tenthsCelsius is a binary search and a rounded interpolation, for a curve that is known to fall.
func tenthsCelsius(reading uint16) (int16, bool) {
	low, high := 0, len(thermistorPoints)-1
	if reading < thermistorPoints[low].reading || reading > thermistorPoints[high].reading {
		return 0, false
	}
	for high-low > 1 {
		if middle := (low + high) >> 1; thermistorPoints[middle].reading <= reading {
			low = middle
		} else {
			high = middle
		}
	}
	from, to := thermistorPoints[low], thermistorPoints[high]
	run := uint32(to.reading - from.reading)
	return from.tenths - int16((uint32(reading-from.reading)*uint32(from.tenths-to.tenths)+run/2)/run), true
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
