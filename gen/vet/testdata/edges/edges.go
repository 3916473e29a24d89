// Package edges has mistakes where readings, registers and package math meet quantities, each above its sound twin.
package edges

import (
	"fmt"
	"math"

	"github.com/unitgen/unitgen/gen/vet/testdata/shop"
	"github.com/unitgen/unitgen/generated/units"
)

const limit = 125 * units.DegC

func use[T any](...T) {}

func degrees(a, b units.Temperature, x float64) {
	use(a > units.Temperature(125*units.DegC))                                // want `so many steps above absolute zero.*use TempC`
	use(units.Temperature(0*units.Celsius) >= a)                              // want `use TempC`
	use(a < units.Temperature(-40*units.DegF))                                // want `use TempF`
	use(a == units.Temperature(limit))                                        // want `use TempC`
	use(min(a, units.Temperature(units.TemperatureDifference(x)*units.DegF))) // want `use TempF`
	b = units.Temperature(x) * units.Temperature(units.DegC)                  // want `use TempC`

	use(a > units.TempC(125), a > units.Temperature(300*units.Kelvin), a > units.Temperature(500*units.Rankine))
	use(a-b > units.Temperature(5*units.DegC), a > b+units.Temperature(limit), a > units.Temperature(20*units.DegC+units.IcePoint))
}

func registers(raw uint16, volts int, level float64, current units.Current, step units.Power, mv shop.Millivolts, v units.Voltage) {
	var p units.Power
	p = units.Power(raw) * units.Power(current)      // want `is a Current, used as a Power`
	p = units.Power(current) * units.Power(raw) / 20 // want `is a Current, used as a Power`
	p = units.Power(raw) * 25 * units.Power(current) // want `is a Current, used as a Power`
	p = units.Power(mv) * units.Power(current)       // want `a count of Millivolts, used as a Power`

	p = units.Power(raw) * step
	p = units.Power(v) * units.Power(current)
	p = units.Power(raw) * units.Power(current) * units.Power(v)
	p = units.Power(volts) * units.Power(current)
	p = units.Power(level) * units.Power(current)
	p = units.Power(mv) * units.Power(current) / 1000
	use(p)
}

func angles(y, x float64) {
	use(units.Angle(math.Atan2(y, x)) * units.Degree)  // want `takes radians for a count of units.Degree`
	use(units.Angle(2*math.Asin(x)) * units.Arcminute) // want `takes radians`
	use(units.Angle(math.Atan(x) * 180 / math.Pi))     // want `takes degrees for radians`
	turned := math.Acos(x)
	units.NewAngle(turned, "deg") // want `takes radians`

	use(units.Angle(math.Atan2(y, x)), units.Angle(turned)*units.Radian, units.Angle(turned*180/math.Pi)*units.Degree)
	use(units.Angle(turned)*180/math.Pi*units.Degree, units.Angle(turned*x)*units.Degree)
}

func logarithms(p, q units.Pressure) {
	use(math.Log(float64(p)))        // want `math.Log takes a plain number`
	use(20 * math.Log10(float64(p))) // want `math.Log10 takes a plain number`
	use(math.Pow(10, float64(p)))    // want `math.Pow takes a plain number`
	use(math.Asin(float64(p)))       // want `math.Asin takes a plain number`

	use(math.Log(float64(p/q)), math.Log(p.In(units.Pascal)), math.Log(float64(p)/101325), math.Log(float64(p))-math.Log(float64(q)))
}

func readings(a, b units.Temperature, p, q units.Power) {
	use(a.TempF() / b.TempF())               // want `makes a ratio of a reading in TempF`
	use(p.DBm() / q.DBm())                   // want `makes a ratio`
	use(float64(p) / a.TempC())              // want `makes a ratio`
	use(a.In(units.Temperature(units.DegC))) // want `use the method TempC`
	use(a.In(units.TempF(1)))                // want `use the method TempF`
	use(float64(a) / float64(units.DegF))    // want `use the method TempF`

	use(a.TempK()/b.TempK(), a.TempR()/b.TempR(), a.TempC()/100, (a.TempF()+459.67)/(b.TempF()+459.67), a.TempF()*b.TempF())
	use(a.In(b), a.In(units.TempK(1)), a.In(units.TempC(15)), a.In(units.Temperature(units.Kelvin)), a.Sub(b).In(units.DegF), (a - b).In(units.Temperature(units.DegF)))
}

func printing(adc shop.ADC, all []shop.ADC, f units.Force, t units.Temperature) {
	fmt.Printf("%#04x", adc) // want `prints the hex of the text of adc`
	fmt.Printf("% X", all)   // want `prints the hex`
	fmt.Printf("%.0f kg", f) // want `labelled "kg"`

	fmt.Printf("%x %d %v", uint16(adc), adc, adc)
	fmt.Printf("%.0f lbs, %.0f°, %.0f deg, %.1f °C", f.In(units.PoundForce), t.TempF(), t.TempC(), float64(t)-273.15)
}

func containers(pair [2]units.Bytes, byName map[string]units.Bytes, queue chan units.Bytes) {
	fmt.Printf("%x", pair)   // want `prints the hex`
	fmt.Printf("%x", byName) // want `prints the hex`

	fmt.Printf("%x", queue)
}

func proportions(d units.Length, v units.Volume, lat units.Angle, share units.Ratio) {
	use(units.Mass(d.In(units.Foot)) * units.Kilogram)  // want `out in units.Foot and puts it back as units.Kilogram`
	use(units.Mass(v.In(units.Liter)) * units.Kilogram) // want `out in units.Liter and puts it back as units.Kilogram`

	use(units.Length(lat.In(units.Arcminute))*units.NauticalMile, units.Length(lat.In(units.Degree))*60*units.NauticalMile)
	use(units.Length(share.In(units.Percent)) * units.Millimeter)
}

func scales(a, b units.Temperature, c units.DegreesCelsius, f units.DegreesFahrenheit) {
	use(units.DegreesCelsius(a.TempF()))  // want `out in TempF and puts it back as DegreesCelsius`
	use(units.DegreesCelsius(float64(f))) // want `out in DegreesFahrenheit and puts it back as DegreesCelsius`
	use(units.TempF(float64(c)))          // want `out in DegreesCelsius and puts it back as TempF`
	use(units.Temperature(float64(c)))    // want `out in DegreesCelsius and puts it back as primitive units`
	use(units.TempC(float64(a)))          // want `out in K and puts it back as TempC`
	use(a.TempF() > a.TempC())            // want `compares a reading in TempF with one in TempC`
	use(float64(c) < a.TempF())           // want `compares a reading in DegreesCelsius with one in TempF`

	use(units.DegreesCelsius(a.TempC()), (units.DegreesCelsius(a.TempF())-32)*5/9, units.DegreesCelsius(float64(a)-273.15))
	use(units.TempC(float64(c)), units.TempF(float64(f)), units.TempF(float64(c)*1.8+32), units.Temperature(float64(c)+273.15))
	use(units.Temperature(float64(c))+units.TempC(0), units.TempK(float64(a)), units.TempC(float64(a)-273.15))
	use(units.TempC(float64(a-units.TempC(0))), units.TempC(float64(a-units.Temperature(273.15*units.Kelvin))))
	use(a.TempC() > b.TempCelsius(), float64(c) < a.TempC(), a.TempF() > b.TempC()*1.8+32)
}
