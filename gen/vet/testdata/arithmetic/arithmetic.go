// Package arithmetic has mistakes in calls of the everyday arithmetic, each above its sound twin.
package arithmetic

import (
	"math"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

func use[T any](...T) {}

func walk(...units.Length) {}

func feet(n float64) units.Length { return units.Foot.Scale(n) }

func scale(d, e units.Length, t units.Time, a units.Angle, x, altitudeFt float64) {
	use(d.Scale(float64(e)))                 // want `float64\(e\) is a Length, but Scale takes a plain number`
	walk((d * e).Scale(x))                   // want `is an Area, used as a Length`
	use(units.Mass(d.Scale(9.81)))           // want `is a Length, used as a Mass`
	use(units.Meter.Scale(d.In(units.Foot))) // want `out in units.Foot and puts it back as units.Meter`
	use(units.Meter.Scale(altitudeFt))       // want `altitudeFt is in ft`
	use(units.Degree.Scale(math.Atan(x)))    // want `takes radians`
	use(feet(d.In(units.Inch)))              // want `puts it back as units.Foot`
	use((t * t).Inverse())                   // want `used as a Time`
	use(units.Time(t.Inverse()))             // want `is a Frequency, used as a Time`

	walk(d.Scale(0.5), d.Scale(x), d.Scale(math.Cos(float64(a))), d.Scale(d.In(e)), d.Scale(float64(d/e)), d.Scale(float64(a)), d.Scale(0), d.Scale(t.In(units.Hour)))
	walk(units.Foot.Scale(d.In(units.Foot)), units.Foot.Scale(altitudeFt), units.Meter.Scale(altitudeFt*0.3048), units.Length(altitudeFt).Scale(0.3048), units.NauticalMile.Scale(a.In(units.Arcminute)))
	use(units.Area((d * e).Scale(0.5)))
	use(t.Inverse() > units.Hertz)
}

func angles(d, e units.Length, t units.Time) {
	use(units.Atan2(d*e, d))                 // want `combines unlike quantities`
	use(units.Atan2(d, 2))                   // want `2 is a bare number`
	use(units.Asin(float64(d)))              // want `Asin takes a plain number`
	use(units.Atan(float64(d) / float64(t))) // want `Atan takes a plain number`
	walk(units.Length(units.Atan2(d, e)))    // want `is an Angle, used as a Length`

	use(units.Atan2(d, e), units.Atan2(d*d, e*e), units.Atan2(0, d), units.Asin(d.In(e)), units.Acos(0.5), units.Atan(float64(d/e)))
}

func generic(d, e units.Length, a, b units.Temperature, x float64) {
	use(quantity.Hypot(d*e, d))                // want `combines unlike quantities`
	walk(quantity.Hypot(d*e, d*d))             // want `is an Area, used as a Length`
	use(quantity.Lerp(d, 5, x))                // want `5 is a bare number`
	use(quantity.Lerp(d, e, float64(d)))       // want `Lerp takes a plain number`
	use(quantity.Lerp(a, a-b, x))              // want `is a difference`
	use(quantity.Within(d*e, d, units.Inch))   // want `compares unlike quantities`
	use(quantity.Within(d, e, 0.01))           // want `0.01 is a bare number, used as the tolerance of a Length`
	use(quantity.Within(d, e, d*e))            // want `is an Area, used as the tolerance of a Length`
	use(quantity.Within(a, b, units.TempC(1))) // want `is a point on a scale`

	walk(quantity.Hypot(d, e), quantity.Lerp(d, e, 0.25), quantity.Lerp(0, d, x), quantity.Lerp(d, e, d.In(e)))
	use(units.Area(quantity.Hypot(d*e, d*d)))
	use(quantity.Lerp(a, b, x).TempC())
	use(quantity.Within(d, e, 2*units.Millimeter), quantity.Within(d, e, 0), quantity.Within(d, e, d.Scale(0.01)), quantity.Within(d, e, units.Length(x)))
	use(quantity.Within(a.Sub(b), 0, 2*units.Kelvin), quantity.Within(a, b, units.Temperature(2*units.DegC)), quantity.Within(d.In(units.Foot), 3, 0.1))
}
