package shortcut_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/shortcut"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

func standard() *table.Table { return table.HandedTable(units.Unitgen_Table()) }

// An answer alone does not show that the short cut gave it, so this asks which way each text goes.
func TestConvertTakesTheCommonTextAndDeclinesTheRest(t *testing.T) {
	declined := errors.New("declined")
	decline := func(*table.Table, float64, string, string) (float64, error) { return 0, declined }
	for pair, isTaken := range map[[2]string]bool{
		{"mile", "km"}: true, {"°C", "°F"}: true, {"K", "tempF"}: true, {"yoctofurlongs", "m"}: true, {"kg m/s^2", "N"}: true, {"km/h", "m/s"}: true,
		{"m", "s"}: false, {"C", "F"}: false, {"°C", "degF"}: false, {"rpm", "Hz"}: false, {"dBm", "W"}: false, {"2 m", "m"}: false,
		{"J/kg*K", "J K/kg"}: false, {"mAs", "mA"}: false, {"fl oz", "mL"}: false, {"damph", "mph"}: false,
	} {
		got, err := shortcut.Convert(standard(), 1.1, pair[0], pair[1], decline)
		if isTaken == errors.Is(err, declined) {
			t.Errorf("%q: got %v, %v", pair, got, err)
		}
		if !isTaken {
			continue
		}
		var route convert.Route
		if err := reader.Route(standard(), &route, pair[0], pair[1]); err != nil {
			t.Fatal(err)
		}
		if want, _ := route.Convert(1.1); got != want {
			t.Errorf("%q: got %v, but the reader gives %v", pair, got, want)
		}
	}
}

func TestParseAgreesWithTheReaderOnEveryName(t *testing.T) {
	taken := 0
	check := func(row int, text string) {
		got, isTaken := shortcut.Parse(standard(), row, text)
		if !isTaken {
			return
		}
		taken++
		request := reader.Request{Type: standard().Type(row)}
		if want, err := request.Quantity(text); got != want.Float64() || err != nil {
			t.Errorf("%s as %s: got %v; the reader gives %v, %v", text, request.Type, got, want.Float64(), err)
		}
	}
	standard().EachName(func(name table.Ref) {
		if !name.Is(table.EntryFunction|table.EntryAmbiguous) && name.Type().Exists() {
			check(int(name.Unit().Type), "0.7"+name.Name())
			check(int(name.Unit().Type), "1h3"+name.Name())
		}
	})
	for row, typ := range standard().Types {
		for _, spelling := range standard().Spellings[typ.Display.Start:max(typ.Display.End, typ.Spellings.End)] {
			check(row, "21.5 "+standard().Name(spelling))
		}
	}
	if taken < 1200 {
		t.Errorf("only %d texts took the short cut", taken)
	}
}

func TestParseKeepsToTheDomainOfAScale(t *testing.T) {
	bounded, scale := *standard(), standard().Find("°C").Scale()
	bounded.Scales = slices.Clone(bounded.Scales)
	bounded.Scales[scale.Scale.Start].Domain.Max = 100
	for text, want := range map[string]float64{"100 °C": 373.15, "100.5 °C": 0} {
		if got, ok := shortcut.Parse(&bounded, int(scale.Type), text); ok != (want != 0) || ok && got != want {
			t.Errorf("%s: got %v, %v", text, got, ok)
		}
	}
}
