package main

import (
	"math"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

var (
	airDensity     = (1.225 * units.Kilogram).DivVolume(units.CubicMeter)
	waterDensity   = (998 * units.Kilogram).DivVolume(units.CubicMeter)
	waterViscosity = units.Pascal.MulTime(units.Millisecond)
)

type projectile struct {
	mass   units.Mass
	radius units.Length
	drag   float64
}

func (p projectile) section() units.Area { return math.Pi * p.radius.MulLength(p.radius) }

func dynamicPressure(fluid units.Density, v units.Speed) units.Pressure {
	return fluid.MulSpeed(v).MulSpeed(v) / 2
}

func (p projectile) resistance(v units.Speed) units.Force {
	return dynamicPressure(airDensity, v).MulArea(p.section()).Scale(p.drag)
}

func (p projectile) terminalSpeed() units.Speed {
	weight := p.mass.MulAcceleration(units.Gravity)
	return weight.DivArea(p.section()).DivDensity(airDensity).Scale(2 / p.drag).Sqrt()
}

// launch follows the flight in small steps until it is back on the ground.
func (p projectile) launch(speed units.Speed, elevation units.Angle) (reach units.Length, flight units.Time) {
	const step = units.Millisecond
	across, up := speed.Scale(elevation.Cos()), speed.Scale(elevation.Sin())
	for height := units.Length(0); height >= 0; flight += step {
		v := quantity.Hypot(across, up)
		slowing := p.resistance(v).DivMass(p.mass).MulTime(step)
		across -= slowing.Scale(across.DivSpeed(v))
		up -= slowing.Scale(up.DivSpeed(v)) + units.Gravity.MulTime(step)
		reach += across.MulTime(step)
		height += up.MulTime(step)
	}
	return reach, flight
}

func pendulumPeriod(length units.Length) units.Time {
	return 2 * math.Pi * length.DivAcceleration(units.Gravity).Sqrt()
}

func circularOrbit(center units.Mass, radius units.Length) (units.Speed, units.Time) {
	speed := units.GravitationalConstant.MulMass(center).DivLength(radius).Sqrt()
	return speed, (2 * math.Pi * radius).DivSpeed(speed)
}

func stoppingDistance(v units.Speed, reaction units.Time, friction float64) units.Length {
	braking := units.Gravity.Scale(friction)
	return v.MulTime(reaction) + v.MulSpeed(v).DivAcceleration(2*braking)
}

func shaftPower(torque units.Torque, speed units.AngularVelocity) units.Power {
	return torque.MulAngularVelocity(speed)
}

// pipeLoss is the Darcy-Weisbach equation for a smooth pipe.
func pipeLoss(flow units.VolumeFlowRate, bore, length units.Length) units.Pressure {
	v := flow.DivArea(bore.MulLength(bore) * math.Pi / 4)
	reynolds := waterDensity.MulSpeed(v).MulLength(bore).DivDynamicViscosity(waterViscosity)
	friction := 64 / reynolds
	if reynolds > 2300 {
		friction = 0.316 / math.Pow(reynolds, 0.25)
	}
	return dynamicPressure(waterDensity, v).Scale(friction * length.DivLength(bore))
}
