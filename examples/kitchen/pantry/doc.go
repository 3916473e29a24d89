// Package pantry adds the units of kitchen.units to the standard package.
package pantry

//go:generate go run ../../../cmd/unitgen generate -extend std kitchen.units
