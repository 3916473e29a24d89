// Package taproom is a library that counts in tankards and guests, and knows nothing of casks.
package taproom

import "github.com/unitgen/unitgen/generated/units"

//go:generate go run ../../../cmd/unitgen generate -extend std taproom.units

// Needs returns how much a party will drink.
func Needs(party Party) units.Volume { return Thirst.MulParty(party) }
