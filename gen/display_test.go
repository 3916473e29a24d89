package gen_test

import (
	"testing"

	"github.com/unitgen/unitgen/gen"
)

// sameAsTable is a function that counts the values that a type writes otherwise than its table does.
const sameAsTable = `func() (differ int) {
	for i := -3000; i < 3000; i++ {
		x := float64(i) * float64(i) * float64(i) / 7e5
		p, t := Pressure(x*x*x), Temperature(x)
		marshalled, _ := t.MarshalText()
		fromTable, _ := unitgenTable.Marshal(unitgenTypeTemperature, float64(t))
		if p.String() != unitgenTable.Format(unitgenTypePressure, float64(p)) ||
			t.String() != unitgenTable.Format(unitgenTypeTemperature, float64(t)) || string(marshalled) != string(fromTable) {
			differ++
		}
	}
	return differ
}()`

func TestTypesPrintAsTheirTableDoes(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{Std: true}, "#unitgen:display Temperature °C\n")
	for _, isFloat32 := range [...]bool{false, true} {
		expect(t, generate(t, db, gen.Target{Only: []string{"Pressure", "Temperature"}, Float32: isFloat32}),
			"TempC(20), Temperature(0), Temperature(-1)", "20 °C -273.15 °C -1 K",
			sameAsTable, "0",
		)
	}
}
