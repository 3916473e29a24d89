// Package units is the units of one board. It imports only math, and its counts convert in integers alone.
package units

//go:generate go run ../../../cmd/unitgen generate -std -only V,A,W,ohm,tempC -table=false -time=false -float32 board.units
