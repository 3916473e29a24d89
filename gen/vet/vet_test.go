package vet_test

import (
	"path/filepath"
	"testing"

	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/unitgen/unitgen/gen/vet"
)

//go:generate go run ../../cmd/unitgen generate -table=false -o testdata/game/units_gen.go testdata/game/game.units
//go:generate go run ../../cmd/unitgen generate -o testdata/centi/units_gen.go testdata/centi/centi.units
//go:generate go run ../../cmd/unitgen generate -extend std -o testdata/shop/units_gen.go testdata/shop/shop.units
//go:generate go run ../../cmd/unitgen generate -table=names -only Pressure -o testdata/gauge/units_gen.go

func moduleRoot(t *testing.T) string {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func TestRules(t *testing.T) {
	analysistest.Run(t, moduleRoot(t), vet.Analyzer,
		"./gen/vet/testdata/rules", "./gen/vet/testdata/game", "./gen/vet/testdata/across", "./gen/vet/testdata/real", "./gen/vet/testdata/gauge")
}

func TestSilentOnSoundCode(t *testing.T) {
	analysistest.Run(t, moduleRoot(t), vet.Analyzer, "./gen/vet/testdata/sound", "./gen/vet/testdata/twins", "./examples/physics", "./generated/units")
}

func TestFixes(t *testing.T) {
	analysistest.RunWithSuggestedFixes(t, moduleRoot(t), vet.Analyzer, "./gen/vet/testdata/fixes")
}
