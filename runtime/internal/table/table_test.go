package table_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

func standard() *table.Table { return table.HandedTable(units.Unitgen_Table()) }

// These are the second release's answers, by which its packages placed their names.
func TestHashNeverChanges(t *testing.T) {
	for name, want := range map[string]uint64{
		"m":                       0xd681267bcd92d23b,
		"°C":                      0x861cede9531de602,
		"mile":                    0xe04dbf4fcf1c6d4a,
		"fortnight":               0x9c407bcb586c9cc3,
		"astronomicalunit_of_old": 0x36833cbf44a76b16,
	} {
		if got := table.Hash(name, 0x1234567); got != want {
			t.Errorf("%s: got %#x", name, got)
		}
	}
}

func TestEveryEntryIsFoundByItsName(t *testing.T) {
	standard().EachName(func(name table.Ref) {
		if got := standard().Find(name.Name()); got != name {
			t.Errorf("%s: found %q", name.Name(), got.Name())
		}
		if got := standard().Find(name.Name() + "?"); got.Entry != 0 {
			t.Errorf("%s?: found %q", name.Name(), got.Name())
		}
	})
}

func TestResolve(t *testing.T) {
	for name, want := range map[string][2]string{
		"yoctofurlongs": {"yocto", "furlong"},
		"kibifathom":    {"kibi", "fathom"},
		"damph":         {"da", "mph"}, // the longest prefix, and not d
		"kilo":          {"kilo", ""},
		"kilotempC":     {"", ""},
		"kilokilometer": {"", ""},
	} {
		for _, word := range []table.Word{standard().Resolve(name), standard().ResolveOwn(name)} {
			if got := [2]string{nameOf(word.Prefix), nameOf(word.Unit)}; got != want {
				t.Errorf("%s: got %q, want %q", name, got, want)
			}
		}
	}
}

func nameOf(r table.Ref) string {
	if r.Entry == 0 {
		return ""
	}
	return r.Name()
}

func TestCheck(t *testing.T) {
	for name, want := range map[string]string{
		"nosuch": "unknown unit",
		"M":      "unknown unit",
		"damph":  "the prefix da on mph, which does not take it",
		"mt":     "ambiguous",
	} {
		if err := standard().Check(standard().Resolve(name), name); err == nil || err.Kind != fault.UnknownUnit || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", name, err, want)
		}
	}
}

func TestKeyOverlooksCaseAndSeparators(t *testing.T) {
	want := table.KeyOf("fluidounce")
	for i, key := range []table.Key{table.KeyOf("Fluid_Ounce"), table.KeyOf("ｆluid. ounce"), table.KeyOf("fluid").Then(table.KeyOf("OUNCE")), table.Key{}.Then(want)} {
		if key != want {
			t.Errorf("key %d differs", i)
		}
	}
	if table.KeyOf("ouncefluid") == want {
		t.Error("the order of letters is overlooked")
	}
}

func TestKinds(t *testing.T) {
	energy, torque := table.HandedType(units.Joule.Unitgen_Table()), table.HandedType(units.NewtonMeter.Unitgen_Table())
	point, step := table.HandedType(units.TempC(0).Unitgen_Table()), table.HandedType(units.Kelvin.Unitgen_Table())
	if !energy.IsOtherKind(torque) || energy.IsOtherKind(energy) || energy.IsOtherKind(step) || point.IsOtherKind(step) {
		t.Error("only an energy and a torque are kinds of one dimension")
	}
	for typ, want := range map[table.TypeRef]string{torque: "an energy (kg m^2/s^2)", point: "a temperature difference (K)"} {
		if dim := typ.Dimension(); standard().Describe(&dim) != want {
			t.Errorf("got %s, want %s", standard().Describe(&dim), want)
		}
	}
}

func TestReleasedPackagesAreAskedForTheirTable(t *testing.T) {
	if got := (&table.Table{Extends: units.Convert}).Base(); got != standard() {
		t.Error("Convert gave another table")
	}
	if got := table.AskInUnit(units.Meter.InUnit); got != table.HandedType(units.Meter.Unitgen_Table()) {
		t.Error("InUnit gave another type")
	}
	if table.AskInUnit(func(string) (float64, error) { return 1, nil }).Exists() {
		t.Error("a method that unitgen did not write has a type")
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

func TestContains(t *testing.T) {
	for interval, want := range map[table.Interval][5]bool{
		{Min: 1, Max: 3}:                {false, true, true, true, false},
		{Min: 1, Max: 3, OpenMin: true}: {false, false, true, true, false},
		{Min: 1, Max: 3, OpenMax: true}: {false, true, true, false, false},
	} {
		for x, isInside := range want {
			if table.Contains(&interval, float64(x)) != isInside {
				t.Errorf("%+v contains %d: %v", interval, x, !isInside)
			}
		}
	}
}
