package measure_test

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/measure/testdata/revision2/lab"
	"github.com/unitgen/unitgen/runtime/measure/testdata/revision2/shop"
)

// Code that was generated in revision 2 of format 1 keeps its answers. These lines never change.
func TestRevision2Answers(t *testing.T) {
	line := fmt.Sprint
	var order struct {
		Count shop.Widgets
		Depth shop.Centimeters
	}
	decodeErr := json.Unmarshal([]byte(`{"Count":"2 crates","Depth":"1 smoot"}`), &order)
	_, errBox := shop.ParseStock("1 box")
	for _, pair := range [][2]string{
		{line(shop.Convert(2, "crates/day", "widgets per hour")), "2 <nil>"},
		{line(shop.Convert(1, "Smoots", "IN")), "67 <nil>"},
		{line(shop.Convert(20, "C", "F")), "68 <nil>"},
		{line(shop.Convert(100, "tempX", "K")), "300 <nil>"},
		{line(shop.ParseStock("2 c 3 wgt")), "51 widget <nil>"},
		{line(shop.ParseTime("2sh30m")), "16.5 h <nil>"},
		{line(shop.ParseLength("1 kilosmoot")), "1.7018 km <nil>"},
		{line(shop.Tank(15).In(units.Liter), shop.TempX(1).TempK()), "70 102"},
		{line(order.Count, order.Depth, decodeErr, errors.Is(errBox, units.ErrUnknownUnit)), "48 widget 170 cm <nil> true"},

		{line(lab.Convert(20, "C", "K")), "293.15 <nil>"},
		{line(lab.Convert(60, "C/min", "K/s")), "1 <nil>"},
		{line(lab.Convert(1, "Nautical Miles", "KM")), "1.852 <nil>"},
		{line(lab.Convert(1000, "gal (imp.)", "m3")), "4.54609 <nil>"},
		{line(lab.Convert(1, "mbps", "kbit/s")), "1000 <nil>"},
		{line(lab.ParseTime("1h30m")), "1.5 h <nil>"},
		{line(lab.ParseTime("1:30:00")), "1.5 h <nil>"},
		{line(lab.ParseLength(`5'-3"`)), "1.6002 m <nil>"},
		{line(lab.Convert(36, "KM/H", "m/s")), "10 <nil>"},
	} {
		if pair[0] != pair[1] {
			t.Errorf("got %s, want %s", pair[0], pair[1])
		}
	}
}

// Each row is a number, and what the second release's String and MarshalText gave for it as each type.
func TestPrintsAsTheSecondReleaseDid(t *testing.T) {
	for row := range strings.Lines(printedBySecondRelease) {
		got, _, _ := strings.Cut(row, "\t")
		x, _ := strconv.ParseFloat(got, 64)
		for _, q := range []interface {
			String() string
			MarshalText() ([]byte, error)
		}{
			units.Length(x), units.Time(x), units.Temperature(x), units.Angle(x), units.Volume(x),
			units.Resistance(x), units.Information(x), units.TravelPace(x), units.Ratio(x), units.Permeance(x),
		} {
			text, _ := q.MarshalText()
			got += "\t" + q.String() + "\t" + string(text)
		}
		if got+"\n" != row {
			t.Errorf("got  %s\nwant %s", got, row)
		}
	}
}

//go:embed testdata/revision2/printed.tsv
var printedBySecondRelease string
