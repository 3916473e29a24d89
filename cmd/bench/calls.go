package main

import (
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"

	"gonum.org/v1/gonum/unit"
	"periph.io/x/conn/v3/physic"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A contest is a call and a peer's way to do the same.
type contest struct {
	work       string
	ours       loop
	peerName   string
	peer       loop
	most       float64 // the target for ours/peer, or 0
	valuesEach int     // if one turn converts many
}

// sink takes results, so that the compiler must compute them.
var sink float64

func (*bench) calls() error {
	contests, err := allContests()
	if err != nil {
		return err
	}
	hold(contests)
	stringRow().print()
	row{work: "start-up", ours: "no init", peer: "UDUNITS: " + duration(race(udunitsLoad)[0])}.print()
	return nil
}

// hold runs contests, and prints a row for each.
func hold(contests []contest) {
	for _, c := range contests {
		times, each := race(c.ours, c.peer), float64(max(c.valuesEach, 1))
		r := compared(c.work, times[0]/each, c.peerName, times[1]/each, c.most)
		if n := allocations(c.ours); n > 0 {
			r.ours, r.met = fmt.Sprintf("%s, %d allocations", r.ours, n), false
		}
		r.print()
	}
	runtime.KeepAlive(sink)
}

func allContests() ([]contest, error) {
	if err := udunitsStart(); err != nil {
		return nil, err
	}
	named, err := byName()
	if err != nil {
		return nil, err
	}
	return slices.Concat(arithmetic(), named, slicesAndText(), peopleContests(), countContests(), formulaContests()), nil
}

// readings is an input that the compiler cannot see through.
var readings = func() []float64 {
	values := make([]float64, 1024)
	for i := range values {
		values[i] = 1.5 + float64(i)*0.37
	}
	return values
}()

func arithmetic() []contest {
	out := make([]float64, len(readings))
	typed := func(n int) {
		for range n {
			for i, x := range readings {
				out[i] = float64((units.Length(x) * units.Foot).DivTime(units.Time(x) + units.Second))
			}
		}
	}
	raw := func(n int) {
		for range n {
			for i, x := range readings {
				out[i] = x * 0.3048 / (x + 1)
			}
		}
	}
	checked := func(n int) {
		for range n {
			for i, x := range readings {
				out[i] = unit.Length(x * 0.3048).Unit().Div(unit.Time(x + 1)).Value()
			}
		}
	}
	in := func(n int) {
		for range n {
			for i, x := range readings {
				out[i] = units.Length(x).In(units.Foot)
			}
		}
	}
	divide := func(n int) {
		for range n {
			for i, x := range readings {
				out[i] = x / 0.3048
			}
		}
	}
	return []contest{
		{"typed arithmetic", typed, "raw float64", raw, 1.05, len(readings)},
		{"typed arithmetic", typed, "gonum/unit", checked, 0, len(readings)},
		{"`In`", in, "a division", divide, 2.5, len(readings)},
	}
}

// byName converts on GNU's database, packed as generated code holds it.
func byName() ([]contest, error) {
	db, err := gen.Load(os.DirFS("/"), gen.Options{}, gnuDatabase[1:])
	if err != nil {
		return nil, err
	}
	table, err := db.Table()
	if err != nil {
		return nil, err
	}
	factors := map[string]float64{}
	for d := range db.Definitions() {
		factors[d.Name] = float64(len(d.Text))
	}
	var contests []contest
	for _, names := range [...]struct{ work, pairs string }{
		{"plain names", "mile ft gallon liter pound stone psi atm hour minute acre hectare btu joule knot mph"},
		{"prefixed names", "km mm kPa MPa mg microgram kilometer centimeter ms ns kW MW mL liter kJ MJ"},
		{"plural names", "miles inches gallons liters pounds ounces hours minutes acres hectares kilometers yards"},
		{"rare prefixed names", "kilofeet megaparsec millipsi femtobar kiloyears attoseconds megatons decagrams"},
	} {
		pairs := strings.Fields(names.pairs)
		for _, name := range pairs {
			factors[strings.Clone(name)] = 2
		}
		convert, err := converting(table, pairs...)
		if err != nil {
			return nil, err
		}
		most := 1.25
		if strings.HasPrefix(names.work, "rare") {
			most = 3
		}
		contests = append(contests, contest{"`Convert`, " + names.work, convert, "two map look-ups", lookingUp(factors, pairs), most, len(pairs) / 2})
	}
	names, err := converting(table, "mile", "km")
	if err != nil {
		return nil, err
	}
	expression, err := converting(table, "kg m/s^2", "N")
	return append(contests,
		contest{"`Convert`, mile to km", names, "UDUNITS", udunitsConvert, 0, 1},
		contest{"`Convert`, `kg m/s^2` to N", expression, "UDUNITS' parse", udunitsParse, 1.0 / 15, 1}), err
}

func converting(table *measure.Table, pairs ...string) (loop, error) {
	for i := 0; i < len(pairs); i += 2 {
		if _, err := table.Convert(1, pairs[i], pairs[i+1]); err != nil {
			return nil, err
		}
	}
	return func(n int) {
		for range n {
			for i := 0; i < len(pairs); i += 2 {
				sink, _ = table.Convert(26.2, pairs[i], pairs[i+1])
			}
		}
	}, nil
}

func lookingUp(factors map[string]float64, pairs []string) loop {
	return func(n int) {
		for range n {
			for i := 0; i < len(pairs); i += 2 {
				sink = 26.2 * factors[pairs[i]] / factors[pairs[i+1]]
			}
		}
	}
}

func slicesAndText() []contest {
	out := make([]float64, len(readings))
	slice := func(from, to string) loop {
		converter, _ := units.NewConverter(from, to) // the standard package has them
		return func(n int) {
			for range n {
				converter.ConvertSlice(out, readings)
			}
		}
	}
	parse := func(n int) {
		for range n {
			d, _ := units.ParseLength("12.5km")
			sink = float64(d)
		}
	}
	periph := func(n int) {
		for range n {
			var d physic.Distance
			_ = d.Set("12.5km")
			sink = float64(d)
		}
	}
	return []contest{
		{"`ParseLength(\"12.5km\")`", parse, "periph", periph, 1.25, 1},
		{"`ConvertSlice`, psi to kPa, a value", slice("psi", "kPa"), "UDUNITS", udunitsSlice(0, out, readings), 1.5, len(readings)},
		{"`ConvertSlice`, °C to °F, a value", slice("°C", "°F"), "UDUNITS", udunitsSlice(1, out, readings), 1.5, len(readings)},
	}
}
