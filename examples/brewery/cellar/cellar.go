// Package cellar is a library that counts in casks.
package cellar

import "github.com/unitgen/unitgen/generated/units"

//go:generate go run ../../../cmd/unitgen generate -extend std cellar.units

// Stock returns how much there is to drink.
func Stock() units.Volume { return 3 * Cask }
