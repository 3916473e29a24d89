package measure_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
)

func TestEveryWayToConvertGivesTheSameBits(t *testing.T) {
	r := rand.New(rand.NewPCG(10, 1))
	for _, family := range []string{
		"m/s km/h mph knot ft/s", "m ft kilofeet inches nm microinch", "°C °F K tempF", "rpm Hz rad/s", "mpg L/100km", "dB Np", "dBm W", "Pa psi kg/cm2",
	} {
		for from := range strings.FieldsSeq(family) {
			for to := range strings.FieldsSeq(family) {
				c, err := units.NewConverter(from, to)
				if err != nil {
					continue // a slip in a name fails below, where each is converted to itself
				}
				xs := make([]float64, 300)
				for i := range xs {
					xs[i] = float64(1+r.IntN(2000)) / 100
				}
				sliced := make([]float64, len(xs))
				c.ConvertSlice(sliced, xs)
				for i, x := range xs {
					if want, err := units.Convert(x, from, to); err != nil || c.Convert(x) != want || sliced[i] != want {
						t.Fatalf("%v %s in %s is %v, %v; by a Converter %v; in a slice %v", x, from, to, want, err, c.Convert(x), sliced[i])
					}
				}
			}
			if _, err := units.NewConverter(from, from); err != nil {
				t.Error(err)
			}
		}
	}
}

func TestOverlappingSlices(t *testing.T) {
	c, _ := units.NewConverter("km", "m")
	for _, shift := range []int{-9, -1, 1, 9} {
		all, want := make([]float64, 70), make([]float64, 50)
		for i := range all {
			all[i] = float64(i)
		}
		for i := range want {
			want[i] = 1000 * all[10+i]
		}
		dst := all[10+shift:][:50]
		if c.ConvertSlice(dst, all[10:60]); !slices.Equal(dst, want) {
			t.Errorf("shifted by %d: %v", shift, dst)
		}
	}
}

func TestEdgesOfNumbersAndText(t *testing.T) {
	list := func(text, list string) string {
		q, _ := units.Eval(text)
		written, err := q.FormatList(list, 2)
		if err != nil {
			return err.Error()
		}
		return written
	}
	marshal := func(text string) string {
		q, _ := units.Eval(text)
		data, _ := json.Marshal(q)
		return string(data)
	}
	readBack := func(x units.Temperature, unit string) string {
		text, _ := x.FormatIn(unit, 1)
		back, err := units.ParseTemperature(text)
		return fmt.Sprint(math.Round(float64(back)), err)
	}
	for _, c := range [][2]string{
		{fmt.Sprint(units.Convert(0.15, "m/s", "km/h")), "0.54 <nil>"},
		{fmt.Sprint(float64(((1e15 + 0.375) * units.Meter).Round(units.Meter))), "1e+15"},
		{fmt.Sprint((999.96 * units.Meter).FormatIn("", 1)), "1.0 km<nil>"},
		{fmt.Sprint((3599.9 * units.Second).FormatIn("", 1)), "1.0 h<nil>"},
		{fmt.Sprint((-0.01 * units.Meter).FormatIn("m", 1)), "0.0 m<nil>"},
		{readBack(0, "°F"), "0 <nil>"},
		{readBack(0, "°C"), "0 <nil>"},
		{marshal("2 km"), `"2000 m"`},
		{marshal("2 fl oz"), marshal("2 fluidounce")},
		{marshal("2 US gal"), marshal("2 gallon")},
		{marshal("2 foot pound"), marshal("2 ft*lb")},
		{list("2 m", "2 ft + 1 in;in"), "3 * (2 ft + 1 in) + 3.74 in"},
		{list("100", "12;1"), "8 * 12 + 4.00 * 1"},
		{list("1.1 m", "ft;in;"), "3 ft 7 in + 0.31 in"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
	// Near 1, lnGamma(1 + x) is x times minus Euler's constant.
	if got, err := units.Convert(1, "lnGamma(1 + 2^-40)", "2^-40"); err != nil || math.Abs(got+0.5772156649015329) > 1e-11 {
		t.Error(got, err)
	}
}
