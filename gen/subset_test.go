package gen_test

import (
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

// A name of several words is also found in another order, and with synonyms.
func TestSubsetsDoNotMisreadNamesOfSeveralWords(t *testing.T) {
	t.Parallel()
	db := loadPaths(t, gen.Options{})
	whole := compare(t, db)
	names := whole.namesOf(whole.full.Entries)
	for only, targets := range map[string]string{
		"tempF": "tempF K", "tempC degF": "tempC K", "gallon UK_pint": "m^3", "footpound Btu": "J", "ton ounce lbf": "kg N", "mile_per_hour": "m m/s",
	} {
		subset, _, err := db.BothTables(strings.Fields(only)...)
		must(t, err)
		answered := 0
		for _, name := range names {
			for target := range strings.FieldsSeq(targets) {
				for _, text := range [...]string{name, strings.ReplaceAll(name, "_", " ")} {
					if whole.same(func() string { return "with -only " + only + ", " + text + " to " + target },
						func() (float64, error) { return subset.Convert(20, text, target) },
						func() (float64, error) { return whole.full.Convert(20, text, target) }) {
						answered++
					}
				}
			}
		}
		if answered < 5 {
			t.Errorf("with -only %s, only %d were converted", only, answered)
		}
	}
}
