package rules

import (
	"math"
	"time"

	"github.com/unitgen/unitgen/generated/units"
)

type trip struct {
	distance units.Length
	took     units.Time
}

func walk(units.Length, ...units.Time) {}

var Plot = 3 * units.Foot * units.Yard // want `is an Area, used as a Length`

func landing(d, e units.Length, t units.Time, out chan units.Length, r *trip) units.Length {
	var a units.Length = d * e               // want `d \* e is an Area, used as a Length`
	a = d / e                                // want `d / e is a plain number, used as a Length`
	a *= e                                   // want `a \*= e is an Area, used as a Length`
	r.distance = d * d * d                   // want `is a Volume, used as a Length`
	_ = units.Speed(float64(t) / float64(d)) // want `used as a Speed`
	_ = units.Mass(d)                        // want `d is a Length, used as a Mass`
	_ = trip{distance: d * e}                // want `is an Area, used as a Length`
	_ = trip{d, t * t * t}                   // want `is a quantity in s\^3, used as a Time`
	_ = []units.Length{d * e}                // want `is an Area, used as a Length`
	_ = map[string]units.Length{"": d * e}   // want `is an Area, used as a Length`
	_ = append([]units.Length{}, d*e)        // want `is an Area, used as a Length`
	_ = (d * e).String()                     // want `is an Area, used as a Length`
	walk(d*e, t)                             // want `is an Area, used as a Length`
	walk(a, t, t*t)                          // want `used as a Time`
	out <- d * e                             // want `is an Area, used as a Length`
	return d * e                             // want `is an Area, used as a Length`
}

func locals(d, e units.Length, t units.Time, long bool) {
	area := d * e
	walk(area) // want `area is an Area, used as a Length`
	x := float64(d)
	x /= float64(t)
	_ = units.Acceleration(x) // want `x is a Speed, used as an Acceleration`
	y := float64(d)
	if long {
		y = float64(e)
	}
	_ = units.Time(y)                                         // want `y is a Length, used as a Time`
	func() units.Time { return units.Time(float64(d) * 2) }() // want `is a Length, used as a Time`
}

func mathematics(d, e units.Length, a units.Area, t units.Time) {
	_ = units.Length(math.Sqrt(float64(d)))            // want `is a quantity in m\^0.5, used as a Length`
	_ = units.Length(math.Cbrt(float64(a)))            // want `used as a Length`
	_ = units.Area(math.Pow(float64(d), 3))            // want `is a Volume, used as an Area`
	_ = units.Time(math.Abs(float64(d)))               // want `is a Length, used as a Time`
	_ = units.Area(math.Hypot(float64(d), float64(e))) // want `is a Length, used as an Area`
	_ = math.Hypot(float64(d), float64(t))             // want `combines unlike quantities`
	_ = max(float64(d), float64(t))                    // want `compares unlike quantities`
	_ = units.Mass(min(d, e))                          // want `is a Length, used as a Mass`
	_ = math.FMA(float64(d), float64(e), float64(d))   // want `adds unlike quantities`
}

func hidden(d, e units.Length, t units.Time) {
	_ = float64(d) + float64(t) // want `adds unlike quantities: float64\(d\) is a Length, and float64\(t\) is a Time`
	_ = float64(d) < float64(t) // want `compares unlike quantities`
	_ = d*e - d                 // want `subtracts unlike quantities: d \* e is an Area, and d is a Length`
	sum := float64(d)
	sum += float64(t)                        // want `adds unlike quantities`
	_ = d.In(units.Foot) + e.In(units.Meter) // want `a count of units.Foot, and .* is a count of units.Meter`
}

const height = 180

func bare(d units.Length, t units.Time) {
	var e units.Length = 5 // want `5 is a bare number, used as a Length; multiply it by a unit`
	walk(height)           // want `height is a bare number`
	walk(e, 30)            // want `30 is a bare number, used as a Time`
	_ = d + 1              // want `1 is a bare number`
	_ = t > 2.5            // want `2.5 is a bare number`
	_ = units.Length(12)   // want `is a bare number`
	d++                    // want `1 is a bare number`
}

func counts(d units.Length) {
	_ = units.Length(d.In(units.Foot)) * units.Meter // want `takes a number out in units.Foot and puts it back as units.Meter`
	_ = d / units.Mile * units.Kilometer             // want `takes a number out in units.Mile and puts it back as units.Kilometer`
	feet := d.In(units.Foot)
	walk(units.Length(feet) * units.Inch) // want `takes a number out in units.Foot and puts it back as units.Inch`
	walk(units.Length(feet))              // want `is a count of units.Foot, used as a Length without multiplying by it`
}

func scales(t units.Temperature, p units.Power) {
	_ = units.TempF(t.TempC()) // want `takes a number out in TempC and puts it back as TempF`
	level := math.Round(p.DBm())
	_ = units.DBW(level)             // want `takes a number out in DBm and puts it back as DBW`
	t = units.Temperature(t.TempC()) // want `takes a number out in TempC and puts it back as primitive units`
	var _ units.Angle = 90           // want `90 is a bare number, used as an Angle`
	walk(math.Pi)                    // want `math.Pi is a bare number, used as a Length`
}

func durations(t units.Time, wait time.Duration) {
	time.Sleep(time.Duration(t))               // want `takes the seconds of a Time for the nanoseconds of a time.Duration`
	_ = units.Time(wait)                       // want `takes the nanoseconds of a time.Duration for the seconds of a Time`
	_ = units.Time(float64(wait))              // want `takes the nanoseconds of a time.Duration`
	_ = time.Duration(t.In(units.Millisecond)) // want `takes a count of units.Millisecond for the nanoseconds`
}

func points(a, b units.Temperature) units.Temperature {
	_ = (a + b).TempC()             // want `adds two Temperature points`
	var c units.Temperature = a - b // want `a - b is a difference, used as a Temperature, which is a point`
	_ = units.Temperature(a.Sub(b)) // want `is a difference, used as a Temperature`
	return c + a                    // want `adds two Temperature points`
}

func silenced(d units.Length) {
	walk(d * d) //unitvet:ignore a test of the callee
	//unitvet:ignore
	walk(d * d)
	walk(d * d) // want `is an Area`
}
