// Package twins has the sound twin of each mistake in package real, and no expectation of a report.
package twins

import (
	"fmt"
	"math"
	"time"

	"github.com/unitgen/unitgen/gen/vet/testdata/centi"
	"github.com/unitgen/unitgen/gen/vet/testdata/numbers"
	"github.com/unitgen/unitgen/gen/vet/testdata/shop"
	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

func text(x float64, d units.Length, step units.TemperatureDifference, unit string) {
	units.Convert(x, "mile", "km")
	units.Convert(x, "Mi", unit)
	units.Convert(x, unit, "nautical miles")
	units.Convert(x, "°C", "K")
	units.Convert(x, "C", "F")
	units.Convert(x, "degC/s", "K/min")
	units.Convert(step.In(units.DegC), "degC", "K")
	units.Convert(x, "W", "dBm")
	units.ConvertList(x, unit, "hms")
	units.NewTemperature(x, "°F")
	d.FormatIn("ft;in", 1)
	d.FormatIn("", 1)
	quantity.UnitOf[units.Temperature]("°F")
	quantity.Parse[units.Length]("1,500 m", quantity.Style{Decimal: ','})
	shop.Convert(x, "kilosmoots", "km")
	shop.ParseLength("3 smoots 2 in")
	q, _ := units.Eval(unit)
	q.In("ft")
}

func numbersOut(d, scale units.Length, a units.Angle, w time.Duration, t units.Temperature) {
	units.Convert(d.In(units.Foot), "ft", "km")
	units.Convert(float64(d), "m", "km")
	units.Convert(d.In(units.Foot)*0.3048, "m", "km")
	units.Convert(t.TempC(), "°C", "K")
	_ = math.Sin(a.In(units.Radian)) + math.Sin(a.In(units.Degree)*math.Pi/180) + math.Cos(float64(a))
	_ = units.Time(w.Milliseconds())*units.Millisecond + units.Time(w.Seconds())
	_ = units.Speed(d.In(units.Meter) / w.Seconds())
	_ = units.Speed(d.In(units.Kilometer)/w.Hours()) * units.KilometersPerHour
	_ = math.Exp(-float64(d/scale)) + math.Exp(-float64(d)/8500) + math.Log10(d.In(units.Meter))
	_ = w.Seconds() > 30
}

func printing(d units.Length, t units.Temperature, step units.TemperatureDifference, v units.Volume, mv shop.Millivolts) {
	fmt.Printf("%.1f K, %.1f °C, %.1f°F, %.0f degrees", t, t.TempC(), t.TempF(), t.TempF())
	fmt.Printf("%.0f miles, %.0f m in all, %.0f nautical miles", d.In(units.Mile), d, d.In(units.NauticalMile))
	fmt.Printf("%.0f in total, %.0f laps, %.1f km", d.In(units.Mile), d.In(units.Mile), float64(d)/1000)
	fmt.Printf("%v away, %12v, %v in %v, %.1f °C warmer", d, d, d, t, step)
	fmt.Printf("%.0f oz, %.0f gal, %d mV, %.0f%%", v.In(units.FluidOunce), v.In(units.ImperialGallon), mv, 100*d.DivLength(d))
}

func through(d units.Length, m units.Mass, high numbers.Altitude) {
	_ = units.Area(numbers.Area(float64(d), float64(d)))
	_ = units.Area(numbers.Area(float64(d), 3))
	_ = units.Length(numbers.Feet(d)) * units.Foot
	_ = numbers.Forward(d.In(units.Meter)) + numbers.FromMeters(float64(d)) + numbers.FromMeters(12)
	_ = numbers.FromMeters(numbers.FeetToMeters(d.In(units.Foot))) + numbers.Either(d.In(units.Foot), false)
	_ = units.Force(numbers.Weight(float64(m)))
	var _ units.Length = numbers.Double(d) + units.Length(high)
	_ = units.Area(numbers.Square(d))
	_ = numbers.Altitude(d) + high
}

func casts(c centi.Length, s centi.Time, size units.Information, adc shop.ADC, mv shop.Millivolts, v units.Voltage, t units.Temperature) {
	_ = units.Length(c.In(centi.M)) * units.Meter
	_ = units.Length(c)*units.Centimeter + units.Length(c/100)
	_ = units.Time(s)
	_ = int64(size/units.Byte) + int64(size)/8 + int64(size/8) + int64(size.In(units.Bit))
	_ = shop.Millivolts(int32(adc)*3300/4095) + shop.Millivolts(v.In(units.Millivolt)) + shop.Millivolts(12) + shop.Millivolts(mv)
	_ = units.Voltage(mv) * units.Millivolt
	_ = units.Temperature(300*units.Kelvin) + units.Temperature(0)
	_ = t + units.Temperature(5*units.DegC)
	var _ units.Ratio = 5 * units.Percent
	var _ units.Length = 364 * shop.Smoot
}

func product[T ~float64](xs []T) T {
	all := xs[0]
	for _, x := range xs[1:] {
		all *= x
	}
	return all
}

func others(d units.Length, t units.Time, w time.Duration) {
	_ = units.Area(product([]units.Length{d, d}))
	_ = units.Seconds(w.Seconds()) + units.Seconds(w/time.Second)
	_ = time.Duration(t.In(units.Millisecond)) * time.Millisecond
	fmt.Println(d.In(units.Mile), "miles", d, "in", t)
}
