package eval

import (
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Role says how a value stands to a scale. The name °C is a reading in "20 °C" and
// a step in "20 °C/min", which is not known until the expression ends.
type Role uint8

// The roles.
const (
	Amount     Role = iota // it has nothing to do with a scale, or is a number of steps
	Numeral                // it is made of written numbers alone
	Degree                 // it is just a name such as °C
	Reading                // it is a number and such a name, held as so many steps
	Multiplied             // it is a reading times a number: a rate if a unit follows, and else a mistake
	Point                  // it is a reading, held as its distance from absolute zero
	Level                  // it was made by a scale such as the decibel
	Called                 // it is such as tempC(20): an amount, as the format has it, but a Point in a sum with one
)

func (r Role) isReading() bool { return r == Reading || r == Multiplied || r == Point }

// ReadingMultiplied is the problem with arithmetic that makes no sense of a reading.
const ReadingMultiplied = "a reading on a scale cannot be multiplied or divided"

// ErrMultiplied is the error for that.
func ErrMultiplied() *fault.Error { return fault.New(fault.Dimension, ReadingMultiplied) }

// productRole gives a the role of its product with b, or of its quotient.
func productRole(a, b *Value, divides bool) *fault.Error {
	role, scale := Amount, a.Scale
	if !scale.Exists() || a.Role < Degree {
		scale = b.Scale
	}
	switch {
	case a.Role == Point || b.Role == Point:
		return ErrMultiplied()
	case a.Role == Numeral && b.Role == Numeral:
		role = Numeral
	case !divides && (a.Role == Numeral && b.Role == Degree || a.Role == Degree && b.Role == Numeral):
		role = Reading
	case a.Role.isReading() && b.IsPlain(), b.Role.isReading() && a.IsPlain() && !divides:
		role = Multiplied
	}
	a.Role, a.Scale = role, scale
	return nil
}

// Settle turns a reading into a point, once nothing more can make it a step.
func (v *Value) Settle() *fault.Error {
	switch v.Role {
	case Multiplied:
		return ErrMultiplied()
	case Reading:
		scale := v.Scale.Straight()
		if x := v.Number.Div(table.Slope(scale)).Hi; !table.Contains(&scale.Domain, x) {
			return outside(x, v.Scale, "domain", &scale.Domain)
		}
		v.Number, v.Role, v.HasStep = v.Number.Add(table.Offset(scale)), Point, false
	}
	return nil
}

// sumRole settles the terms of a+b or a-b, and gives a the role of the result.
func sumRole(a, b *Value, subtracts bool) *fault.Error {
	if err := a.Settle(); err != nil {
		return err
	}
	if err := b.Settle(); err != nil {
		return err
	}
	if a.Role == Called && b.Role == Point || a.Role == Point && b.Role == Called {
		a.Role, b.Role = Point, Point
	}
	switch {
	case a.Role == Point && b.Role == Point && subtracts:
		a.Role, a.HasStep = Amount, true
	case a.Role == Point && b.Role == Point:
		return fault.New(fault.Dimension, "two readings on a scale cannot be added; what is added to a reading is a difference")
	case b.Role == Point && subtracts:
		return fault.New(fault.Dimension, "a reading on a scale can be taken only from another")
	case a.Role == Point:
		a.HasStep = false
	case b.Role == Point:
		a.Role, a.Scale, a.HasStep = Point, b.Scale, false
	case a.Role == Called && b.Role != Called, // tempC(20) + 5 K
		a.Role != Called && b.Role == Called && !subtracts: // 5 K + tempC(20)
		a.Role, a.HasStep = Called, a.HasStep || b.HasStep
	case a.Role != Numeral || b.Role != Numeral:
		a.Role, a.HasStep = Amount, a.HasStep || b.HasStep
	}
	return nil
}
