// Brewery passes quantities between two libraries, each of which extends the standard package.
package main

import (
	"fmt"

	"github.com/unitgen/unitgen/examples/brewery/cellar"
	"github.com/unitgen/unitgen/examples/brewery/taproom"
)

func main() {
	stock := cellar.Stock()
	fmt.Println(stock.In(cellar.Cask), "casks are", stock.In(taproom.Tankard), "tankards")
	fmt.Println("80 guests leave", (stock - taproom.Needs(80*taproom.Guest)).In(cellar.Cask), "cask")
}
