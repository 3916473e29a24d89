package main

import (
	"math"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

var waterHeat = (4186 * units.Joule).DivMass(units.Kilogram).DivTemperatureDifference(units.Kelvin)

func timeToHeat(water units.Mass, from, to units.Temperature, power units.Power) units.Time {
	energy := waterHeat.MulMass(water).MulTemperatureDifference(to.Sub(from))
	return energy.DivPower(power)
}

func mix(m1 units.Mass, t1 units.Temperature, m2 units.Mass, t2 units.Temperature) units.Temperature {
	return quantity.Lerp(t1, t2, m2.DivMass(m1+m2))
}

// cool is Newton's law of cooling.
func cool(start, room units.Temperature, constant, after units.Time) units.Temperature {
	remaining := math.Exp(-after.DivTime(constant))
	return room.Add(start.Sub(room).Scale(remaining))
}

type layer struct {
	thickness    units.Length
	conductivity units.ThermalConductivity
}

func wallLoss(wall []layer, area units.Area, inside, outside units.Temperature) units.Power {
	var insulance units.ThermalInsulance
	for _, l := range wall {
		insulance += l.thickness.DivThermalConductivity(l.conductivity)
	}
	return inside.Sub(outside).DivThermalInsulance(insulance).MulArea(area)
}

func radiated(area units.Area, surface units.Temperature) units.Power {
	// No type holds the fourth power of a temperature, so this needs casts. unitvet checks them.
	return units.Irradiance(float64(units.StefanBoltzmann) * math.Pow(surface.TempK(), 4)).MulArea(area)
}

func gasVolume(n units.Amount, t units.Temperature, p units.Pressure) units.Volume {
	return units.GasConstant.MulAmount(n).MulTemperatureDifference(t.Sub(units.AbsoluteZero)).DivPressure(p)
}

func carnot(hot, cold units.Temperature) float64 { return 1 - cold.TempK()/hot.TempK() }
