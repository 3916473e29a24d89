package fixes

import (
	"fmt"
	"math"
	"time"

	"github.com/unitgen/unitgen/generated/units"
)

func wait(t, u units.Time, d time.Duration) units.Time {
	time.Sleep(time.Duration(t))     // want `use its Duration method`
	time.Sleep(time.Duration(t + u)) // want `use its Duration method`
	return units.Time(d)             // want `use TimeFromDuration`
}

func back(d units.Length) (units.Length, string) {
	feet := d.In(units.Foot)
	text := units.Length(feet).String() // want `without multiplying by it`
	return units.Length(feet), text     // want `without multiplying by it`
}

func more(t units.Time, x float64, a units.Angle) float64 {
	time.Sleep(time.Duration(t /* why */ + t)) // want `use its Duration method`
	_ = units.Temperature(68 * units.DegF)     // want `use TempF`
	units.Convert(x, "degF", "degC")           // want `converts a step`
	units.Convert(x, "furlng/h", "m/s")        // want `did you mean`
	return math.Sin(a.In(units.Degree))        // want `for radians`
}

func named(altitudeFt, tempC float64, d units.Length, t units.Temperature) (rangeKm, lengthFt, tempF float64) {
	_ = units.Length(altitudeFt)               // want `by its name`
	_ = units.Length(altitudeFt) * units.Meter // want `by its name`
	_ = units.Temperature(tempC)               // want `by its name`
	units.NewLength(altitudeFt, "m")           // want `by its name`
	rangeKm = math.Round(d.In(units.Mile))     // want `by its name`
	lengthFt = float64(d)                      // want `by its name`
	tempF = t.TempC()                          // want `by its name`
	return
}

func edges(t units.Temperature, x float64, size units.Bytes) {
	_ = t > units.Temperature(125*units.DegC)    // want `use TempC`
	_ = t.In(units.Temperature(units.DegF))      // want `use the method TempF`
	_ = units.Angle(math.Atan(x)) * units.Degree // want `takes radians`
	fmt.Printf("%x", size)                       // want `prints the hex`
}
