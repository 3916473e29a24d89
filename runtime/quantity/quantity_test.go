package quantity_test

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

func ExampleFormat() {
	d := 26.2 * units.Mile
	fmt.Println(quantity.Format(d, quantity.Style{Digits: 3}))
	fmt.Println(quantity.Format(d, quantity.Style{Digits: 3, System: "us"}))
	fmt.Println(quantity.Format(d, quantity.Style{Digits: 3, Decimal: ','}))
	fmt.Println(quantity.Format(999.96*units.Meter, quantity.Style{Digits: 3}))
	fmt.Println(quantity.Format(units.TempF(70), quantity.Style{Digits: 3, System: "metric"}))
	fmt.Println(quantity.Format(32*units.GiB, quantity.Style{System: "iec"}))
	// Output:
	// 42.2 km
	// 26.2 mi
	// 42,2 km
	// 1 km
	// 21.1 °C
	// 32 GiB
}

func ExampleParse() {
	fmt.Println(quantity.Parse[units.Length]("1.500 m", quantity.Style{Decimal: ',', Group: '.'}))
	// Output: 1.5 km <nil>
}

func ExampleUnitOf() {
	u, err := quantity.UnitOf[units.Temperature]("°F")
	fmt.Println(u.In(units.TempC(100)), u, u.Of(32), err)
	// Output: 212 °F 273.15 K <nil>
}

func ExampleNear() {
	fmt.Println(quantity.Near(3*units.Foot, units.Yard), quantity.Near(3.000001*units.Foot, units.Yard))
	// Output: true false
}

func TestAs(t *testing.T) {
	distance, _ := units.Eval("10 km")
	duration, _ := units.Eval("50 min")
	q, _ := distance.Div(duration)
	if v, err := quantity.As[units.Speed](q); err != nil || v.In(units.KilometersPerHour) != 12 {
		t.Error(v, err)
	}
	if _, err := quantity.As[units.Mass](q); !errors.Is(err, units.ErrDimension) {
		t.Error(err)
	}
	if _, err := distance.Add(duration); !errors.Is(err, units.ErrDimension) {
		t.Error(err)
	}
}

func forEachType(t *testing.T, checks ...func(*testing.T)) {
	for _, check := range checks {
		check(t)
	}
}

func readsBack[T quantity.Value](t *testing.T) {
	r := rand.New(rand.NewPCG(14, 1))
	for range 1500 {
		x := T(r.Float64() * math.Pow(10, float64(r.IntN(30)-14)))
		marks := [][2]rune{{0, 0}, {',', '.'}, {'.', ','}, {',', ' '}, {'.', '\''}, {',', '\u202f'}, {',', 0}}[r.IntN(7)]
		style := quantity.Style{Digits: r.IntN(8), System: []string{"", "metric", "us", "iec"}[r.IntN(4)], Decimal: marks[0], Group: marks[1]}
		text := quantity.Format(x, style)
		back, err := quantity.Parse[T](text, style)
		// A scale's zero uses up digits, so there the number is held to its own size.
		tolerance := math.Pow(10, float64(1-cmp.Or(style.Digits, 14)))
		if _, isPoint := any(x).(units.Temperature); err != nil || !isPoint && math.Abs(float64(back-x)) > tolerance*float64(x) ||
			isPoint && math.Abs(float64(back-x)) > tolerance*(float64(x)+274) {
			t.Fatalf("%v in %+v is %q, which reads as %v, %v", x, style, text, back, err)
		}
	}
}

func TestWhatIsFormattedReadsBack(t *testing.T) {
	forEachType(t, readsBack[units.Length], readsBack[units.Mass], readsBack[units.Time], readsBack[units.Temperature],
		readsBack[units.TemperatureDifference], readsBack[units.Volume], readsBack[units.Area], readsBack[units.Speed], readsBack[units.Pressure],
		readsBack[units.Information], readsBack[units.DataRate], readsBack[units.Ratio], readsBack[units.TravelPace], readsBack[units.Angle],
		readsBack[units.FuelEconomy], readsBack[units.FuelConsumption], readsBack[units.Energy], readsBack[units.Torque], readsBack[units.ApparentPower])
}

func menuAgrees[T quantity.Value](t *testing.T) {
	r := rand.New(rand.NewPCG(14, 2))
	seen := map[string]bool{}
	for u := range quantity.Units[T]() {
		again, err := quantity.UnitOf[T](u.String())
		if err != nil || again.Of(3) != u.Of(3) || seen[u.String()] {
			t.Errorf("%v: %v", u, err)
		}
		seen[u.String()] = true
		for range 50 {
			x := u.Of(float64(1+r.IntN(3000)) / 100)
			if want, err := x.InUnit(u.String()); err == nil && u.In(x) != want {
				t.Fatalf("%v in %v is %v, and by InUnit %v", x, u, u.In(x), want)
			}
		}
	}
	if len(seen) < 3 {
		t.Errorf("only %v", seen)
	}
}

func TestMenus(t *testing.T) {
	forEachType(t, menuAgrees[units.Length], menuAgrees[units.Temperature], menuAgrees[units.Power], menuAgrees[units.Information], menuAgrees[units.Volume])
}

func TestNoAllocation(t *testing.T) {
	buffer := make([]byte, 0, 64)
	u, _ := quantity.UnitOf[units.Length]("ft")
	if n := testing.AllocsPerRun(20, func() {
		buffer = quantity.Append(buffer[:0], u.Of(u.In(units.Mile)), quantity.Style{Digits: 3, System: "us", Group: ','})
	}); n != 0 {
		t.Error(n)
	}
}
