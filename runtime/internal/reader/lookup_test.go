package reader_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/reader/testdata/words"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

//go:generate go run ../../../cmd/unitgen generate -pkg words -o testdata/words/units_gen.go testdata/words/words.units

func TestLookUp(t *testing.T) {
	database := table.HandedTable(words.Unitgen_Table())
	for text, want := range map[string]string{
		"miles":          "miles:1",
		"Miles":          "mile:3",
		"kt":             "kT:? kt:1 kt:2",
		"KG":             "kG:3 kg:3",
		"Msec":           "msec:?",
		"MAH":            "mAh:3",
		"kWs":            "kW·s:3",
		"kms":            "km:1 km·s:3",
		"ｋｇ":             "kG:3 kg:1",
		"nautical miles": "nauticalmile:1",
		"gal (U.K.)":     "UK_gallon:3",
		"m s":            "",
		"feet square":    "",
		"EL":             "",
	} {
		if got := strings.Join(slices.Compact(slices.Sorted(slices.Values(reader.LookUp(database, text)))), " "); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
