package gauge

// With a table of names, text is checked as that table reads it.
func text(x float64, p Pressure) {
	Convert(x, "psi", "kilopascals")
	Convert(x, "lbf/ft^2", "Pa") // want `reads only one name`
	NewConverter("psi", "m")     // want `their dimensions differ`
	ParsePressure("2 bar")
	ParsePressure("1 bar + 2 psi") // want `reads only one name`
	p.InUnit("kg")                 // want `a mass, not a pressure`
}
