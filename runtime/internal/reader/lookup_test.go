package reader_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

func standard() *table.Table {
	return table.HandedTable(units.Unitgen_Table())
}

func TestLookUp(t *testing.T) {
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
		if got := strings.Join(slices.Compact(slices.Sorted(slices.Values(reader.LookUp(standard(), text)))), " "); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

// A table of an earlier release has no index. Searching it from end to end must find the same.
func TestIndexAgreesWithTheSearch(t *testing.T) {
	indexed := standard()
	bare := *indexed
	bare.Folded = nil
	names := func(t *table.Table, key table.Key) (found []table.Meaning) {
		for _, m := range t.Meanings(nil, key) {
			if m.Use != table.Shown && table.KeyOf(m.Name()) == key {
				found = append(found, table.Meaning{Ref: table.Ref{Entry: m.Entry}, Use: m.Use, Type: table.TypeRef{Type: m.Type.Type}})
			}
		}
		return found
	}
	total := 0
	for _, entry := range slices.Concat(indexed.Entries, indexed.Spellings) {
		key := table.KeyOf(strings.ToUpper(indexed.Name(entry)))
		got, want := names(indexed, key), names(&bare, key)
		if total += len(got); len(got) != len(want) || slices.ContainsFunc(want, func(m table.Meaning) bool { return !slices.Contains(got, m) }) {
			t.Errorf("%s: the index has %v, and the table %v", indexed.Name(entry), got, want)
		}
	}
	if total < 2000 {
		t.Errorf("only %d meanings were found", total)
	}
}

func TestEvaluate(t *testing.T) {
	for text, want := range map[string]float64{
		"1|2 km": 500, "2 km/100 m": 20, "1 h 30": 5400, "-1 m + 3 m": 2, "20 °C + 5 K": 298.15, "30 dBm": 1, "5 min 30 s/km": 0.33, "kg/s*m^2/m": 1,
	} {
		var route convert.Route
		if err := reader.Source(standard(), &route, text); err != nil || route.From.Number.Float64() != want {
			t.Errorf("%s: got %v, %v; want %v", text, route.From.Number, err, want)
		}
	}
}
