package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/generated/units"
)

// A text is one call that reads people's text.
type text struct {
	label string
	read  func() error
}

func between(from, to string) text {
	return text{fmt.Sprintf("%q to %q", from, to), func() (err error) {
		sink, err = units.Convert(2, from, to)
		return err
	}}
}

func parsing[T ~float64](parse func(string) (T, error), quantity string) text {
	return text{"`" + quantity + "`", func() error {
		x, err := parse(quantity)
		sink = float64(x)
		return err
	}}
}

func (t text) loop(n int) {
	for range n {
		_ = t.read() // reading checks the outcome once
	}
}

var (
	commonTexts = []text{
		between("°C", "°F"), between("km/h", "m/s"), parsing(units.ParseTemperature, "21.5 °C"), parsing(units.ParseSpeed, "50 km/h"),
	}
	ordinaryTexts = []text{
		between("C", "F"), between("Nautical Miles Per Hour", "Feet Per Second"), between("KG/M3", "LB/FT3"),
		between("degrees celsius", "degrees fahrenheit"), between("kg m-2 s-1", "g/m^2/h"), between("5 ft 3 in", "cm"),
		between("J/kg·K", "Btu/lb·°F"), between("L/100km", "mpg"), between("1h30m", "min"), between("Imp. Gal.", "Liters"),
		parsing(units.ParseLength, "2 Miles"), parsing(units.ParseLength, `5'-3 1/2"`), parsing(units.ParseLength, "1.234,5 m"),
		parsing(units.ParseVolume, "1 fl oz (UK)"), parsing(units.ParseVolume, "1 cup plus 2 tablespoons"),
		parsing(units.ParseTime, "2 hours, 30 minutes and 15 seconds"), parsing(units.ParseTime, "1w2d3h4m"),
		parsing(units.ParseAngle, `40°26'46"N`), parsing(units.ParseTravelPace, `5'30"/km`), parsing(units.ParseResistance, "4K7"),
		parsing(units.ParsePressure, "30 Pounds Per Square Inch"), parsing(units.ParseHeatTransferCoefficient, "1 BTU/HR-FT2-F"),
	}
	refusedTexts = []text{
		between("mile", "kg"), between("m", "s"), between("metrs", "ft"), between("Nautical Miles", "Pounds"),
		parsing(units.ParseLength, "3 metrs"), parsing(units.ParseLength, "3 kg"), parsing(units.ParseLength, "about three feet"),
		parsing(units.ParseMass, "5 MG"), parsing(units.ParseLength, "1,500 m"), parsing(units.ParseMass, "16 oz 454 g"),
	}
	longTexts = []string{".", "1", "m ", "M/", "(", "1 m + ", "1m", "5'", "㎏", "a_", "Nautical Miles "}
)

// reading times people's text beside a conversion of plain names. Of each kind it prints the middle text and the slowest.
func (*bench) reading() error {
	plain := between("mile", "km")
	for _, t := range commonTexts {
		hold([]contest{{t.label, t.loop, "plain names", plain.loop, 5, 1}})
	}
	for _, kind := range [...]struct {
		name      string
		texts     []text
		isRefused bool
	}{{"ordinary texts", ordinaryTexts, false}, {"refusals", refusedTexts, true}} {
		var rows []row
		for _, t := range kind.texts {
			if err := t.read(); (err != nil) != kind.isRefused {
				return fmt.Errorf("%s is not among the %s: %v", t.label, kind.name, err) //nolint:errorlint // It may be nil.
			}
			times := race(t.loop, plain.loop)
			r := compared(t.label, times[0], "plain names", times[1], 100)
			if n := allocations(t.loop); n > 0 && !kind.isRefused {
				r.ours, r.met = fmt.Sprintf("%s, %d allocations", r.ours, n), false
			}
			rows = append(rows, r)
		}
		printSpread(kind.name, rows)
	}
	var rows []row
	for _, piece := range longTexts {
		long, short := strings.Repeat(piece, 4000/len(piece)), strings.Repeat(piece, 400/len(piece))
		for _, pair := range [...][2]text{
			{between(long, "m"), between(short, "m")},
			{parsing(units.ParseTime, "1"+long), parsing(units.ParseTime, "1"+short)},
		} {
			times := race(pair[0].loop, pair[1].loop)
			rows = append(rows, compared(fmt.Sprintf("4,000 bytes of %q", piece), times[0], "400 bytes", times[1], 15))
		}
	}
	printSpread("long texts", rows)
	return nil
}

// printSpread prints the middle row and the worst, and any other that misses its target.
func printSpread(kind string, rows []row) {
	slices.SortFunc(rows, func(a, b row) int { return cmp.Compare(a.quotient, b.quotient) })
	for i, r := range rows {
		switch {
		case i == len(rows)-1:
			r.work = fmt.Sprintf("the slowest of %d %s: %s", len(rows), kind, r.work)
		case i == len(rows)/2:
			r.work = fmt.Sprintf("the middle of %d %s: %s", len(rows), kind, r.work)
		case r.met:
			continue
		}
		r.print()
	}
}
