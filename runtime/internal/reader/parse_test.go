package reader

import (
	"fmt"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		text       string
		taken, met fork
		want       string // each part as its joint, count and unit
	}{
		{text: "-5 ft 3 in + 1 in", want: "0:-5[ft] 2:-3[in] 6:1[in]"},
		{text: `5'-3 1/2"`, want: `0:5['] 3:3.5["]`},
		{text: "2 hours, and 5 min", want: "0:2[hours] 2:5[min]"},
		{text: "1 cup plus ½ tsp", want: "0:1[cup] 6:0.5[tsp]"},
		{text: "8 L/100 km", want: "0:8[L|/|100 km]"},
		{text: "5 1/s", want: "0:5[1|/|s]"},
		{text: "1.5 x 10^3 m", want: "0:1500[m]"},
		{text: "5ft3in", met: digitsStartPart, want: "0:5[ft|3|in]"},
		{text: "5ft3in", met: digitsStartPart, taken: digitsStartPart, want: "0:5[ft] 1:3[in]"},
		{text: "1,500 m", met: markGroups, taken: markGroups, want: "0:1500[m]"},
		{text: "1:30", met: clockMinutes, want: "0:1.5[]"},
		{text: "45 30 S", met: isBearing, taken: isBearing, want: "0:45[] 2:30[] S"},
		{text: `5'30"/km`, want: `0:5['] 1:30["] per[/|km]`},
		{text: "3-5 m", want: "3:5[m] range"},
		{text: "3 5 m", want: "two numbers in a row"},
		{text: "km", want: "no number before the unit"},
		{text: "1:5", want: "malformed time; after each colon come two digits, under 60"},
	} {
		f, trouble := parse(nil, tokensOf(c.text), c.taken)
		got := []string{trouble.text}
		for _, p := range f.parts {
			got = append(got, fmt.Sprintf("%d:%v[%s]", p.joint, p.signed().Hi, strings.TrimSpace(show(f.in(p.unit)))))
		}
		switch {
		case f.hemisphere != 0:
			got = append(got, string(f.hemisphere))
		case f.isRange:
			got = append(got, "range")
		case !f.per.isEmpty():
			got = append(got, "per["+show(f.in(f.per))+"]")
		}
		if got := strings.TrimSpace(strings.Join(got, " ")); got != c.want || f.met != c.met {
			t.Errorf("%s: got %s and forks %b, want %s and %b", c.text, got, f.met, c.want, c.met)
		}
	}
}

func TestParsePhrase(t *testing.T) {
	for text, want := range map[string]string{
		"kg m-2 s-1":                 "kg^1 m^-2 s^-1",
		"W/m²·K":                     "W^1 m^-2 K^-1*",
		"J/(kg/m)^2":                 "J^1 kg^-2 m^2",
		"per sq. ft":                 "ft^-2",
		"kilometer-per-hour":         "kilometer^1 hour^-1",
		"meters Per second squared":  "meters^1 second^-2",
		"inverse cubic cm":           "cm^-3",
		"cm to the fourth power":     "cm^4",
		"L/100 km":                   "L^1 100^-1 km^-1",
		"feet square":                "feet^1 square^1",
		"m 2":                        "two numbers in a row",
		"m/":                         "the unit ends too soon",
		"(m":                         "the unit ends too soon",
		"ft - in":                    "not part of a unit",
		strings.Repeat("m ", 33)[1:]: "m^1" + strings.Repeat(" m^1", 31),
	} {
		tokens := tokensOf(text)
		words, trouble := parsePhrase(nil, tokens)
		got := trouble.text
		for i, w := range words {
			e := edgeOf(tokens, words, i, i+1)
			if got += fmt.Sprintf(" %s^%d", tokens[w.token].text, e.power(0, false)); w.afterStar {
				got += "*"
			}
		}
		if got = strings.TrimSpace(got); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestParsePeriod(t *testing.T) {
	for text, want := range map[string]float64{"P1DT2H": 93600, "-PT1,5S": -1.5, "P0Y0M2W": 1209600, "PT1M": 60} {
		if got, trouble := parsePeriod(tokensOf(text)); trouble.exists() || got.Hi != want {
			t.Errorf("%s: got %v, %v", text, got, trouble)
		}
	}
	for _, text := range []string{"P1M", "P1H", "PT1D", "PT1S1H", "P1DT", "PT1H5", "PT1H 5M", "PT1e3S"} {
		if got, trouble := parsePeriod(tokensOf(text)); !trouble.exists() {
			t.Errorf("%s: got %v", text, got)
		}
	}
}
