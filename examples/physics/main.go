// Physics works through textbook problems in mechanics, heat and electricity, with
// the generated methods. unitvet finds nothing in it.
package main

import (
	"fmt"

	"github.com/unitgen/unitgen/generated/units"
)

func main() {
	mechanics()
	heat()
	electricity()
}

func mechanics() {
	ball := projectile{mass: 145 * units.Gram, radius: 1.45 * units.Inch, drag: 0.35}
	reach, flight := ball.launch(100*units.MilePerHour, 35*units.Degree)
	fmt.Printf("a baseball flies %.0f ft in %.1f s\n", reach.In(units.Foot), flight.In(units.Second))
	fmt.Printf("it falls at %.0f mph at most\n", ball.terminalSpeed().In(units.MilePerHour))
	fmt.Printf("a 1 m pendulum swings in %.3f s\n", pendulumPeriod(units.Meter).In(units.Second))

	speed, period := circularOrbit(units.EarthMass, 6371*units.Kilometer+420*units.Kilometer)
	fmt.Printf("a station orbits at %.2f km/s, once in %.0f min\n", speed.In(units.MeterPerSecond)/1000, period.In(units.Minute))
	fmt.Printf("a car stops from 100 km/h in %.0f m\n", stoppingDistance(100*units.KilometerPerHour, 1.5*units.Second, 0.7).In(units.Meter))
	fmt.Printf("an engine gives %.0f hp\n", shaftPower(300*units.NewtonMeter, 4000*units.RPM).In(units.Horsepower))
	fmt.Printf("a hose loses %.1f kPa\n", pipeLoss(units.Liter.DivTime(4*units.Second), 16*units.Millimeter, 20*units.Meter).In(units.Kilopascal))
}

func heat() {
	fmt.Printf("a kettle boils in %.0f s\n", timeToHeat(1.5*units.Kilogram, units.TempC(15), units.TempC(100), 2*units.Kilowatt).In(units.Second))
	fmt.Printf("a bath is %.0f °C\n", mix(60*units.Kilogram, units.TempC(60), 50*units.Kilogram, units.TempC(12)).TempC())
	fmt.Printf("tea is %.0f °C after ten minutes\n", cool(units.TempC(90), units.TempC(20), 25*units.Minute, 10*units.Minute).TempC())

	wall := []layer{{10 * units.Centimeter, 0.7 * units.WattPerMeterKelvin}, {4 * units.Inch, 0.04 * units.WattPerMeterKelvin}}
	fmt.Printf("a wall loses %.0f W\n", wallLoss(wall, 30*units.SquareMeter, units.TempF(68), units.TempF(23)).In(units.Watt))
	fmt.Printf("the Sun's surface gives %.0f MW/m²\n", radiated(units.SquareMeter, units.TempK(5772)).In(units.Megawatt))
	fmt.Printf("a mole fills %.1f L\n", gasVolume(units.Mole, units.TempC(0), units.Atm).In(units.Liter))
	fmt.Printf("a steam engine can reach %.0f%%\n", 100*carnot(units.TempC(540), units.TempC(30)))
}

func electricity() {
	fmt.Printf("three resistors make %.0f Ω\n", parallel(units.Kilo*units.Ohm, 2200*units.Ohm, 4700*units.Ohm).In(units.Ohm))
	fmt.Printf("a divider gives %.2f V\n", divide(5*units.Volt, 10*units.Kilo*units.Ohm, 20*units.Kilo*units.Ohm).In(units.Volt))
	fmt.Printf("a tank rings at %.0f kHz\n", resonance(100*units.Micro*units.Henry, 250*units.Pico*units.Farad).In(units.Kilohertz))
	fmt.Printf("a capacitor charges in %v\n", chargeTime(4700*units.Ohm, 100*units.Micro*units.Farad, 0.95).Round(units.Millisecond).Duration())
	fmt.Printf("a cable drops %.1f V\n", cableDrop(15*units.Ampere, 100*units.Foot, units.WireGauge(14)).In(units.Volt))
	fmt.Printf("the mains is %.0f V\n", rootMeanSquare(sine(325*units.Volt, 64)).In(units.Volt))
	fmt.Printf("a battery lasts %.1f h\n", batteryLife(3*units.Ampere.MulTime(units.Hour), 3.7*units.Volt, 1.5*units.Watt).In(units.Hour))
}
