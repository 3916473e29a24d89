// Package real has mistakes as programs make them. Package twins has the sound twin of each.
package real

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/unitgen/unitgen/gen/vet/testdata/centi"
	"github.com/unitgen/unitgen/gen/vet/testdata/numbers"
	"github.com/unitgen/unitgen/gen/vet/testdata/shop"
	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

func text(x float64, d units.Length, unit string) {
	units.Convert(x, "mile", "kg")                       // want `cannot convert "mile", a length \(m\), to "kg"`
	units.Convert(x, "metrs", unit)                      // want `unknown unit; did you mean "meters"`
	units.Convert(-300, "°C", "K")                       // want `out of range`
	units.Convert(x, "degC", "K")                        // want `converts a step.*convert "°C" to "K"`
	units.NewConverter("psi", "kPa)")                    // want `parenthesis closes nothing`
	units.ConvertList(x, "m", "ft;kg")                   // want `cannot convert`
	units.ParseLength("1,500 m")                         // want `decimal or grouping`
	units.NewPressure(x, "kg")                           // want `a mass, not a pressure`
	d.InUnit("furlng")                                   // want `did you mean "furlong"`
	d.FormatIn("ft;lb", 1)                               // want `a mass, not a length`
	d.Set("5")                                           // want `no unit`
	quantity.UnitOf[units.Temperature]("m")              // want `not a temperature`
	quantity.Parse[units.Mass]("3 ft", quantity.Style{}) // want `a length, not a mass`
	shop.Convert(x, "smoot", "batch")                    // want `cannot convert "smoot"`
	units.Convert(x, "smoot", "m")                       // want `unknown unit`
	q, _ := units.Eval("2 hours")
	q.In("ft") // want `cannot convert`
}

func numbersOut(d units.Length, a units.Angle, w time.Duration, t units.Temperature) {
	units.Convert(d.In(units.Foot), "m", "km")      // want `out in units.Foot and puts it back as "m"`
	units.NewLength(float64(d), "ft")               // want `puts it back as "ft"`
	units.Convert(t.TempC(), "°F", "K")             // want `out in TempC`
	_ = math.Sin(a.In(units.Degree))                // want `for radians`
	_ = units.Time(w.Milliseconds()) * units.Second // want `out in milliseconds`
	_ = math.Exp(float64(d))                        // want `math.Exp takes a plain number`
	feet, _ := d.InUnit("ft")
	_ = units.Length(feet) * units.Meter // want `out in "ft"`
}

func printing(d units.Length, t units.Temperature, share units.Ratio) {
	fmt.Printf("%.1f °C\n", t)                   // want `in K, but is labelled "°C"`
	fmt.Printf("%.1f°F", t.TempC())              // want `labelled "°F"`
	fmt.Printf("%.0f km away", d.In(units.Mile)) // want `in units.Mile, but is labelled "km"`
	fmt.Printf("%d: %.0f kg", 1, d)              // want `labelled "kg"`
	fmt.Printf("%.3v", d)                        // want `cuts the text`
	fmt.Printf("%v km", d)                       // want `a unit of its own`
	fmt.Printf("%.0f%%", share)                  // want `labelled "%"`
}

func through(d units.Length, t units.Time, high numbers.Altitude) {
	_ = units.Length(numbers.Area(float64(d), float64(d))) // want `is an Area, used as a Length`
	_ = numbers.Sum(float64(d), float64(t))                // want `adds unlike quantities`
	_ = units.Length(numbers.Feet(d)) * units.Meter        // want `out in units.Foot`
	_ = numbers.Forward(d.In(units.Foot))                  // want `puts it back as units.Meter`
	var _ units.Length = numbers.Square(d)                 // want `is an Area, used as a Length`
	_ = units.Mass(high)                                   // want `is an Altitude, used as a Mass`
	_ = numbers.Altitude(t)                                // want `is a Time, used as an Altitude`
}

func casts(c centi.Length, size units.Information, adc shop.ADC, v units.Voltage, stock shop.Stock) {
	_ = units.Length(c)                          // want `is held in cm`
	_ = units.Time(c)                            // want `is a Length, used as a Time`
	_ = units.Length(stock)                      // want `is a Stock, used as a Length`
	_ = int64(size)                              // want `number of bits`
	_ = int64(4 * units.KiB)                     // want `number of bits`
	_ = shop.Millivolts(adc)                     // want `use its method ToMillivolts`
	_ = shop.Millivolts(v)                       // want `use MillivoltsOf`
	_ = shop.Millivolts(v.In(units.Volt))        // want `puts it back as Millivolts`
	_ = units.Voltage(adc)                       // want `use its method Voltage`
	_ = units.Temperature(68 * units.Fahrenheit) // want `use TempF`
}

func others(d units.Length, t units.Time, w time.Duration) {
	_ = units.Mass(slices.Max([]units.Length{d}))            // want `is a Length, used as a Mass`
	_ = units.Seconds(w)                                     // want `nanoseconds of a time.Duration`
	_ = time.Duration(t.In(units.Millisecond)) * time.Second // want `puts it back as time.Second`
	fmt.Println(d.In(units.Mile), "km")                      // want `labelled "km"`
}
