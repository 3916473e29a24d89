package menu_test

import (
	"slices"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/menu"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

func names(h table.Handle) (names []string) {
	for _, choice := range menu.Of(table.HandedType(h)) {
		names = append(names, choice.Name)
	}
	return names
}

func TestDisplayUnitsComeFirstAndEachUnitOnce(t *testing.T) {
	lengths := names(units.Meter.Unitgen_Table())
	if km, ft, furlong := slices.Index(lengths, "km"), slices.Index(lengths, "ft"), slices.Index(lengths, "furlong"); km < 0 || ft < km || furlong < ft {
		t.Errorf("the order is %q", lengths)
	}
	for _, twin := range []string{"meter", "metre", "foot", "feet", "kilometer"} {
		if slices.Contains(lengths, twin) {
			t.Errorf("%s is listed beside its symbol", twin)
		}
	}
}

func TestScalesHaveTheirUsualNames(t *testing.T) {
	scales := names(units.TempC(0).Unitgen_Table())
	if !slices.Contains(scales, "°C") || !slices.Contains(scales, "°F") || slices.Contains(scales, "degC") || slices.Contains(scales, "tempF") {
		t.Errorf("got %q", scales)
	}
}

func TestOtherKindsAndConstantsAreLeftOut(t *testing.T) {
	if torques := names(units.NewtonMeter.Unitgen_Table()); len(torques) < 2 || slices.Contains(torques, "J") || slices.Contains(torques, "calorie") {
		t.Errorf("the torques are %q", torques)
	}
	if ratios := names(units.Ratio(0).Unitgen_Table()); !slices.Contains(ratios, "%") || slices.Contains(ratios, "pi") {
		t.Errorf("the ratios are %q", ratios)
	}
}
