package fixes

import (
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
