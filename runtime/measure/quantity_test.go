package measure_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/measure"
	"github.com/unitgen/unitgen/runtime/measure/testdata/format1"
	"github.com/unitgen/unitgen/runtime/quantity"
)

// meaning is what q converts to, and what it is refused as.
func meaning(q measure.Quantity) string {
	var text string
	for _, unit := range []string{"mpg", "m^2", "km/h", "°F", "degF", "K", "Hz", "rad/s", "1/s", "rpm", "neper", "1", "K/s", "m/s"} {
		count, err := q.In(unit)
		text += fmt.Sprintf("%s: %.14g %t; ", unit, count, err == nil)
	}
	_, errPoint := quantity.As[units.Temperature](q)
	_, errDifference := quantity.As[units.TemperatureDifference](q)
	_, errSum := q.Add(q)
	return text + fmt.Sprint(errPoint == nil, errDifference == nil, errSum == nil)
}

func TestQuantityKeepsItsMeaningInText(t *testing.T) {
	for expression, want := range map[string]string{
		"5 L/100 km":    "5e-08 m^3/m",
		"5 m^2":         "5 m^2",
		"5 min/km":      "0.3 s/m",
		"20 °C":         "20 °C",
		"-40.5 °F":      "-40.5 °F",
		"5 K + 20 °C":   "25 °C",
		"tempC(20)":     "293.15 K",
		"9 degF":        "5 degC",
		"30 °C - 20 °C": "10 degC",
		"30 °C/min":     "0.5 K/s",
		"50 Hz":         "50 Hz",
		"50 Hz m":       "50 Hz m",
		"3000 rpm":      "3000 RPM",
		"50/s":          "50 s^-1",
		"decibel(3)":    "decibel(3)",
		"20 dB":         "decibel(20)",
	} {
		q, err := units.Eval(expression)
		data, _ := json.Marshal(q)
		if err != nil || q.String() != want || string(data) != `"`+want+`"` {
			t.Errorf("%s: got %s, %v; want %s", expression, data, err, want)
		}
		back, _ := units.Eval("1")
		if err := json.Unmarshal(data, &back); err != nil || meaning(back) != meaning(q) {
			t.Errorf("%s as %s: %v\nwas %s\nis  %s", expression, data, err, meaning(q), meaning(back))
		}
	}
	if q, err := format1.Eval("20 °C"); err != nil || q.String() != "20 °C" {
		t.Errorf("in a package of the first release: %v, %v", q, err)
	}
}

func TestQuantityOpensEarlierText(t *testing.T) {
	for stored, want := range map[string]string{`"293.15 K"`: "293.15 K", `"5e-08 m^2"`: "5e-08 m^2", `"50 s^-1"`: "50 s^-1", `{}`: "1"} {
		q, _ := units.Eval("1")
		if err := json.Unmarshal([]byte(stored), &q); err != nil || q.String() != want {
			t.Errorf("%s: got %v, %v", stored, q, err)
		}
	}
}

func TestReduced(t *testing.T) {
	q, _ := units.Eval("20 °C")
	if got := fmt.Sprint(q.Reduced(0), "; ", q.Reduced(2), "; ", measure.FormatNumber(1234567e10, 3)); got != "293.15 K; 290 K; 1.23e+16" {
		t.Error(got)
	}
}
