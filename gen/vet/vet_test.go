package vet_test

import (
	"testing"

	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/unitgen/unitgen/gen/testdata/scratch"
	"github.com/unitgen/unitgen/gen/vet"
)

//go:generate go run ../../cmd/unitgen generate -table=false -o testdata/game/units_gen.go testdata/game/game.units
//go:generate go run ../../cmd/unitgen generate -o testdata/centi/units_gen.go testdata/centi/centi.units
//go:generate go run ../../cmd/unitgen generate -extend std -o testdata/shop/units_gen.go testdata/shop/shop.units
//go:generate go run ../../cmd/unitgen generate -table=names -only Pressure -o testdata/gauge/units_gen.go

// One run serves for mistakes and for sound code, as most of its time goes on the packages that they import.
func TestRules(t *testing.T) {
	t.Parallel()
	analysistest.Run(t, scratch.Checkout(t), vet.Analyzer,
		"./gen/vet/testdata/rules", "./gen/vet/testdata/game", "./gen/vet/testdata/across", "./gen/vet/testdata/real", "./gen/vet/testdata/gauge",
		"./gen/vet/testdata/names", "./gen/vet/testdata/edges", "./gen/vet/testdata/arithmetic",
		// These must get no report.
		"./gen/vet/testdata/sound", "./gen/vet/testdata/twins", "./examples/physics", "./generated/units")
}

func TestFixes(t *testing.T) {
	t.Parallel()
	analysistest.RunWithSuggestedFixes(t, scratch.Checkout(t), vet.Analyzer, "./gen/vet/testdata/fixes")
}
