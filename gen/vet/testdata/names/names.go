// Package names has numbers whose names say their unit. Each mistake has its sound twin below it.
package names

import (
	"math"

	"github.com/unitgen/unitgen/generated/units"
)

type base struct {
	Depth float64 `json:"depth_fathoms"`
}

type report struct {
	base
	AltitudeFt float64
	Weight     float64 `json:"weight_lbs,omitempty" db:"weight"`
	SpeedKts   *float64
	LegsNM     []float64
	TempC      float64
}

func (r report) RangeKm() float64 { return 0 }

func use[T any](...T) {}

func fly(heightFeet float64) { use(heightFeet) }

func in(r *report, timeoutMs int, pressureHPa, powerMW, powerDBm, speedKmPerHour, meters, pressureBar, headingDeg, humidityPct float64) {
	use(units.Length(r.AltitudeFt))                    // want `AltitudeFt is in ft by its name, but units.Length\(r.AltitudeFt\) takes it as m`
	use(units.Length(r.AltitudeFt) * units.Meter)      // want `takes it as units.Meter`
	use(units.Meter * units.Length(r.Depth))           // want `depth_fathoms is in fathoms`
	use(units.Mass(r.Weight) * units.Kilogram)         // want `weight_lbs is in lbs`
	use(units.Speed(*r.SpeedKts))                      // want `SpeedKts is in kts`
	use(units.Length(r.LegsNM[0]) * units.Mile)        // want `LegsNM is in`
	use(units.Length(r.RangeKm()))                     // want `RangeKm is in km`
	use(units.Time(timeoutMs) * units.Second)          // want `timeoutMs is in ms`
	use(units.Time(float64(timeoutMs)) > units.Second) // want `timeoutMs is in ms`
	use(units.Pressure(pressureHPa))                   // want `pressureHPa is in`
	use(units.Pressure(pressureBar))                   // want `pressureBar is in bar`
	use(units.Power(powerMW))                          // want `powerMW is in mW or MW`
	use(units.Power(powerDBm))                         // want `powerDBm is in`
	use(units.Speed(speedKmPerHour))                   // want `speedKmPerHour is in`
	use(units.Length(meters) * units.Foot)             // want `meters is in meters`
	use(units.Angle(headingDeg))                       // want `headingDeg is in deg`
	use(units.Ratio(humidityPct))                      // want `humidityPct is in pct`
	use(units.Temperature(r.TempC))                    // want `TempC is in`
	use(units.TempF(r.TempC))                          // want `takes it as TempF`
	use(units.Meters(r.AltitudeFt))                    // want `takes it as Meters`
	units.NewLength(r.AltitudeFt, "m")                 // want `takes it as "m"`
	units.Convert(r.AltitudeFt, "m", "km")             // want `takes it as "m"`
	copied := r.AltitudeFt
	height := units.Length(copied) // want `AltitudeFt is in ft`
	use(height)
}

func soundIn(r *report, timeoutMs int, powerMW, powerDBm, distanceM, rangeMiles, rangeNm, sizeMB, volumeGal, riseC float64) {
	use(units.Length(r.AltitudeFt)*units.Foot, units.Length(r.AltitudeFt*0.3048), units.Length(r.AltitudeFt)*0.3048)
	use(units.Length(r.AltitudeFt*float64(units.Foot)), units.Length(r.AltitudeFt)*12*units.Inch)
	use((units.Length(r.AltitudeFt)+units.Length(r.AltitudeFt))*units.Foot, units.Length(r.RangeKm())*units.Kilo*units.Meter)
	use(units.Length(distanceM), units.Length(rangeMiles)*units.NauticalMile, units.Length(r.LegsNM[0])*units.NauticalMile)
	use(units.Time(timeoutMs)*units.Millisecond, units.Time(timeoutMs)/1000)
	use(units.Power(powerMW)*units.Milliwatt, units.Power(powerMW)*units.Megawatt, units.DBm(powerDBm))
	use(units.Information(sizeMB)*units.MiB, units.Information(sizeMB)*units.MB)
	use(units.Length(rangeNm)*units.NauticalMile, units.Length(rangeNm)*units.Nanometer)
	use(units.Volume(volumeGal) * units.ImperialGallon)
	use(units.TempC(r.TempC), units.Temperature(r.TempC+273.15))
	use(units.TemperatureDifference(riseC), units.TemperatureDifference(riseC)*units.DegC)
	count := units.Length(r.AltitudeFt)
	use(count * units.Foot)
	r.AltitudeFt *= 0.3048
	use(units.Length(r.AltitudeFt))
}

func out(d units.Length, t units.Temperature, r *report) (spanInches float64) {
	distanceKm := d.In(units.Mile)                  // want `distanceKm is in km by its name, but d.In\(units.Mile\) is in units.Mile`
	var widthMm = int(math.Round(d.In(units.Inch))) // want `widthMm is in mm`
	tempF := t.TempC()                              // want `tempF is in`
	r.AltitudeFt = float64(d)                       // want `AltitudeFt is in ft`
	use(report{AltitudeFt: d.In(units.Meter)})      // want `AltitudeFt is in ft`
	use(base{d.In(units.Meter)})                    // want `depth_fathoms is in fathoms`
	fly(d.In(units.Kilometer))                      // want `heightFeet is in feet`
	use(distanceKm, float64(widthMm), tempF)
	return d.In(units.Foot) // want `spanInches is in inches`
}

func soundOut(d units.Length, t units.Temperature, w units.Time, r *report) {
	distanceKm, lengthM, otherKm := d.In(units.Kilometer), float64(d), d.In(units.Mile)*1.609
	tempK, celsius := float64(t), float64(t)-273.15
	laterKm := float64(d)
	laterKm /= 1000
	elapsedMin, stepsPerMeter := w.In(units.Second), d.In(units.Foot)
	r.TempC = t.TempC()
	fly(d.In(units.Foot))
	use(distanceKm, lengthM, otherKm, tempK, celsius, laterKm, elapsedMin, stepsPerMeter)
}

func words(zoomIn, delayMin, second, startTs, secondsInDay, timeOfDay, rushHour, leftFoot, numPoints, pistonRod, sharpTurn, phaseA, probeB, probeC, h, dm, aRad, count, force, costPerKm float64) {
	use(units.Length(zoomIn), units.Length(leftFoot), units.Length(numPoints), units.Length(pistonRod), units.Length(dm), units.Length(costPerKm))
	use(units.Time(delayMin), units.Time(second)*units.Hour, units.Time(startTs), units.Time(secondsInDay), units.Time(timeOfDay), units.Time(rushHour), units.Time(h))
	use(units.Angle(sharpTurn)*units.Degree, units.Angle(aRad))
	use(units.Ratio(count) * units.Percent)
	use(units.Acceleration(force))
	use(units.Current(phaseA) * units.Milliampere)
	use(units.TempF(probeB), units.TempF(probeC))
}

func points(a, b units.Temperature, tempC, limitC float64) {
	use(a > units.Temperature(limitC))     // want `limitC is in °C by its name`
	use(units.Temperature(limitC) <= a)    // want `limitC is in °C by its name`
	use(min(a, units.Temperature(limitC))) // want `limitC is in °C by its name`

	use(units.Temperature(tempC) + 273.15*units.Temperature(units.Kelvin))
	use(units.Temperature(tempC)+units.TempC(0), b+units.Temperature(limitC))
	use(a-b > units.Temperature(limitC), units.Temperature(limitC) < a-b, a > b+units.Temperature(limitC))
	use(units.TempC(0) + units.Temperature(tempC)*units.Temperature(units.DegC))
	b -= units.Temperature(limitC)
	use(b)
}

func wholeNames(links, chains, rods, hands, inches, miles, hours, lengthChains, deltaT, maxT, deltaH, deltaKg, loadTonnes float64) {
	use(units.Length(inches) * units.Meter)       // want `inches is in inches`
	use(units.Length(miles))                      // want `miles is in miles`
	use(units.Time(hours))                        // want `hours is in hours`
	use(units.Length(lengthChains) * units.Meter) // want `lengthChains is in chains`
	use(units.Mass(deltaKg) * units.Pound)        // want `deltaKg is in`
	use(units.Mass(loadTonnes))                   // want `loadTonnes is in tonnes`

	use(units.Length(links)*units.Inch, units.Length(chains)*units.Meter, units.Length(rods), units.Length(hands))
	use(units.Mass(deltaT), units.Mass(maxT))
	use(units.Time(deltaH))
}

func pointsInVariables(a units.Temperature, riseC, dropC, limitC float64) {
	rise, drop := units.Temperature(riseC), units.Temperature(dropC)
	a -= drop
	use(a + rise)

	limit := units.Temperature(limitC) // want `limitC is in °C by its name`
	use(a > limit)
}
