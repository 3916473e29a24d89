// Package units is physical quantities as Go types, with over a thousand units as
// constants, and conversion by name. It is unitgen's standard database, generated.
//
// # Quantities
//
// A quantity is a float64 in SI units, and a unit is a constant of its type, just
// as with [time.Duration]. Multiply by a unit to make a quantity, and use In to
// count one:
//
//	d := 26.2 * units.Mile               // a Length
//	d = units.Length(n) * units.Foot     // from a variable
//	km := d.In(units.Kilometer)          // a float64
//
// Adding a [Length] to a [Mass] does not compile. Products and quotients are
// methods, named for the other operand's type:
//
//	v := d.DivTime(3 * units.Hour)       // a Speed
//
// Go also lets d*d pass as a Length, and takes any conversion on trust. The
// unitvet command finds those mistakes.
//
// Quantities are floating-point numbers, so == on them is floating-point
// equality: 3*Foot is not quite Yard. Use quantity.Near, or In, which gives whole
// answers whole: (3*Foot).In(Yard) is 1.
//
// # Kinds and points
//
// [Energy] and [Torque] share a dimension but not a type, as do [Frequency] and
// [Activity], and [AbsorbedDose] and [DoseEquivalent]. Methods such as
// [Energy.AsTorque] go between them.
//
// A [Temperature] is a point on a scale, made by [TempC], [TempF] or [TempK] and
// read by the methods of those names. [Kelvin], [DegC] and [DegF] are steps, of
// type [TemperatureDifference].
//
// # Text
//
// Each type has a Parse function, such as [ParseLength], for what people type:
// "5 ft 3 in", "1 1/2 cups", "37 °C". What is ambiguous is refused. Each type is
// a flag.Value, and marshals as text that carries its unit and keeps every bit. A count,
// such as [Bytes] or [Kilometers], is stored as a bare number instead.
//
// [Convert], [NewConverter] and [Eval] take the same text, and the expression language
// of GNU units, for units that are not known until run time.
//
// To round for display, choose US or metric units, or fill a menu, see
// [github.com/unitgen/unitgen/runtime/quantity].
//
// # Names
//
// A constant is its unit's name in Go's case. Where that could be taken for
// another unit, as G for the gram could, the constant has an escaped name such as
// U_g, and the spelled-out one is the better choice. Gallon, Pint and Ton are the
// US units. Year is the tropical year; see also [JulianYear] and [CommonYear].
//
// Nothing runs at start-up, and a program that uses only types and constants
// links no table.
package units

//go:generate go run ../../cmd/unitgen generate -o units_gen.go
