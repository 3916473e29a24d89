// Kitchen adds its own units to the standard package.
package main

import (
	"fmt"
	"log"

	"github.com/unitgen/unitgen/examples/kitchen/pantry"
	"github.com/unitgen/unitgen/generated/units"
)

func main() {
	flour, err := pantry.ParseVolume("1 1/2 mugs")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("flour:", flour.MulDensity(pantry.Flour).Round(units.Gram))
	fmt.Println("butter:", (2 * pantry.Butterstick).In(units.Ounce), "oz")
}
