// Weather keeps its formulas in a units file, which checks their dimensions and turns them into Go.
package main

import (
	"fmt"

	"github.com/unitgen/unitgen/generated/units"
)

//go:generate go run ../../cmd/unitgen generate -extend std air.units

func main() {
	t, p := units.TempC(20), 900*units.Hectopascal
	fmt.Printf("dew point: %.1f °C\n", DewPoint(t, 0.6).TempC())
	fmt.Printf("altitude: %.0f m\n", PressureAltitude(p).In(units.Meter))

	cyclist := Drag(AirDensity(p, t), 10*units.Meter.DivTime(units.Second), 0.5*units.SquareMeter, 0.9)
	fmt.Printf("drag on a cyclist: %.1f N\n", cyclist.In(units.Newton))
	fmt.Println("dew point at 120% humidity:", DewPoint(t, 1.2).TempC())
}
