package quantity_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

func ExampleReader() {
	drink := quantity.Reader[units.Volume]{Min: units.Milliliter, Max: 10 * units.Liter, Unit: "mL"}
	for _, text := range []string{"60 ML", "330", "1,500 L", "20 L"} {
		if v, err := drink.Parse(text); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(v)
		}
	}
	// Output:
	// 60 mL
	// 330 mL
	// 1.5 L
	// "20 L": out of range; the range is 1 mL to 10 L
}

func TestReader(t *testing.T) {
	body := quantity.Reader[units.Temperature]{Min: units.TempC(35), Max: units.TempC(42), Unit: "°C", Style: quantity.Style{Decimal: ','}}
	for text, want := range map[string]units.Temperature{"36,6": units.TempC(36.6), "95 F": body.Min, "107,6 °F": body.Max} {
		if got, err := body.Parse(text); err != nil || !quantity.Near(got, want) {
			t.Errorf("%s: got %v, %v", text, got, err)
		}
	}
	// A range does not turn a unit that is written with care into another.
	_, small := quantity.Reader[units.Length]{Min: units.Kilometer, Max: 1e4 * units.Kilometer}.Parse("5 mm")
	_, large := quantity.Reader[units.Information]{Min: units.Byte, Max: 20 * units.Megabyte}.Parse("100 MB")
	if !errors.Is(small, units.ErrRange) || !errors.Is(large, units.ErrRange) {
		t.Errorf("got %v and %v", small, large)
	}
	if got, err := (quantity.Reader[units.Time]{Min: units.Second, Max: units.Hour}).Parse("1:30"); err != nil || got != 90*units.Second {
		t.Errorf("got %v, %v", got, err)
	}
	if got, err := (quantity.Reader[units.Length]{Min: units.Meter, Max: units.Meter}).Parse("2 m"); err != nil || got != 2*units.Meter {
		t.Errorf("with no range, got %v, %v", got, err)
	}
	if got, err := (quantity.Reader[units.Pressure]{Unit: "mmHg"}).Parse("120/80"); err == nil {
		t.Errorf("a pair gave %v", got)
	}
	if _, err := (quantity.Reader[units.Length]{Unit: "kg"}).Parse("2 m"); !errors.Is(err, units.ErrDimension) {
		t.Errorf("with a wrong unit, got %v", err)
	}
}

func TestCountReadsABareNumberInItsOwnUnit(t *testing.T) {
	for text, want := range map[string]units.Kilometers{"1,5": 1.5, "1/2": 0.5, "1 1/2": 1.5, "１２": 12, "1,234.5": 1234.5, "-1_000": -1000, "1.5×10³": 1500} {
		var got units.Kilometers
		if err := got.Set(text); err != nil || got != want {
			t.Errorf("%s: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"1,500", "30/60", "1 500"} {
		if err := new(units.Kilometers).Set(text); !errors.Is(err, units.ErrSyntax) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func errorOf[T any](_ T, err error) error { return err }

func TestChoices(t *testing.T) {
	for _, c := range []struct {
		err, kind error
		want      []string
	}{
		{errorOf(units.ParseMass("5 MG")), units.ErrUnknownUnit, []string{"5 mg", "5 Mg"}},
		{errorOf(units.ParseLength("1,500 m")), units.ErrSyntax, []string{"1.500 m", "1500 m"}},
		{errorOf(units.ParseLength("2'400 mm")), units.ErrSyntax, []string{"2400 mm"}},
		{errorOf(units.ParseTime("1:30")), units.ErrSyntax, []string{"1:30:00", "0:01:30"}},
		{errorOf(units.ParseTime("1y6m")), units.ErrUnknownUnit, []string{"1y6mo", "1y6min"}},
		{errorOf(units.ParseInformation("2G")), units.ErrUnknownUnit, []string{"2GB", "2GiB"}},
		{errorOf(units.Convert(1, "kg", "MG")), units.ErrUnknownUnit, []string{"mg", "Mg"}},
		{fmt.Errorf("weight: %w", errorOf(units.ParseMass("1 MT"))), units.ErrUnknownUnit, []string{"1 t", "1 Mt"}},
		{errors.Join(errors.New("first"), errorOf(units.ParseMass("5 MG"))), units.ErrUnknownUnit, []string{"5 mg", "5 Mg"}},
		{errorOf(units.ParseMass("5 kgg")), units.ErrUnknownUnit, nil},
	} {
		if got := quantity.Choices(c.err); !slices.Equal(got, c.want) || !errors.Is(c.err, c.kind) || errors.Is(c.err, quantity.ErrAmbiguous) != (c.want != nil) {
			t.Errorf("%v: got %q, want %q", c.err, got, c.want)
		}
	}
}

// holdReader requires of any text that it reads and survives being written, or else is refused with advice that reads.
func holdReader[T quantity.Value](t *testing.T, text string) {
	t.Helper()
	x, err := quantity.Parse[T](text, quantity.Style{})
	if err == nil {
		if back, err := quantity.Parse[T](x.String(), quantity.Style{}); err != nil || math.Abs(float64(back-x)) > 1e-14*math.Abs(float64(x)) {
			t.Errorf("%q is %v, which reads as %v, %v", text, x, back, err)
		}
		return
	}
	advice := quantity.Choices(err)
	var suggester interface{ Suggestion() (piece, meant string) }
	if errors.As(err, &suggester) {
		if piece, meant := suggester.Suggestion(); meant != "" && strings.Count(text, piece) == 1 {
			advice = append(advice, strings.Replace(text, piece, meant, 1))
		}
	}
	for _, other := range advice {
		if _, otherErr := quantity.Parse[T](other, quantity.Style{}); otherErr != nil {
			t.Errorf("%v, but %v", err, otherErr)
		}
	}
}

func FuzzReader(f *testing.F) {
	for _, seed := range []string{
		`-5'-3 1/2"`, "1,234.5×10³ KM/H", "1y6M", "P1DT2,5H", "N 40° 26,767", "4K7Ω", `5'30"/km`, "3 metrs", "1 fl. oz (U.K.)", "２０㎧", "5 MM", "1:30", "1 m + -2 m",
		"5 \x00", "1 MG MG MG MG MG +1 mg mg mg mg mg /(MG/MG)(MG/MG)(MG/MG)",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		holdReader[units.Length](t, text)
		holdReader[units.Time](t, text)
		holdReader[units.Speed](t, text)
		holdReader[units.Angle](t, text)
		holdReader[units.Resistance](t, text)
		holdReader[units.Temperature](t, text)
		if y, err := units.Convert(1, text, "m"); err == nil && y-y != 0 || err != nil && err.Error() == "" {
			t.Errorf("%q converts to %v, %v", text, y, err)
		}
		_, _ = units.Eval(text)
	})
}
