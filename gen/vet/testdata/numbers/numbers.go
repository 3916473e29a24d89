// Package numbers has functions of plain numbers, and a type of its own.
package numbers

import "github.com/unitgen/unitgen/generated/units"

type Altitude units.Length

func Area(w, h float64) float64 { return w * h }

func Sum(a, b float64) float64 { return a + b }

func Feet(d units.Length) float64 { return d.In(units.Foot) }

func FromMeters(m float64) units.Length { return units.Length(m) * units.Meter }

func Forward(m float64) units.Length { return FromMeters(m) }

func Square[T ~float64](x T) T { return x * x }

func Double[T ~float64](x T) T { return 2 * x }

func FeetToMeters(ft float64) float64 { return ft * 0.3048 }

func Weight(mass float64) float64 { return mass * 9.81 }

func Either(x float64, metric bool) units.Length {
	if metric {
		return units.Length(x) * units.Meter
	}
	return units.Length(x) * units.Foot
}
