package pack_test

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/pack"
	"github.com/unitgen/unitgen/gen/testdata/sample"
	"github.com/unitgen/unitgen/runtime/measure"
)

func build(t *testing.T, text string) *model.Model {
	t.Helper()
	var diags diag.List
	file, db := sample.Reduce(text, &diags)
	m := model.Build(db, file.Directives, model.Options{}, &diags)
	if found := diags.Sorted(); len(found) > 0 {
		t.Fatal(found)
	}
	return m
}

func table(t *testing.T, packer func(*model.Model) (*pack.Packed, error), text string) *measure.Table {
	t.Helper()
	packed, err := packer(build(t, text))
	if err != nil {
		t.Fatal(err)
	}
	return &packed.Table
}

func TestEveryNameIsFoundAtEverySize(t *testing.T) {
	text := "m !\n"
	for size := range 40 {
		packed := table(t, pack.Pack, text)
		for i := 1; i <= size; i++ {
			if got, err := packed.Convert(1, fmt.Sprintf("u%dx", i), "m"); got != float64(i) {
				t.Fatalf("of %d units, u%dx is %v m, %v", size, i, got, err)
			}
		}
		next := fmt.Sprintf("u%dx", size+1)
		if _, err := packed.Convert(1, next, "m"); !errors.Is(err, measure.ErrUnknownUnit) {
			t.Fatalf("%s is not defined yet, but gives %v", next, err)
		}
		text += fmt.Sprintln(next, size+1, "m")
	}
}

func TestEqualUnitsShareARowOfTwoFloats(t *testing.T) {
	hi := 1.0 / 3
	lo, _ := new(big.Rat).Sub(big.NewRat(1, 3), new(big.Rat).SetFloat64(hi)).Float64()
	var rows []measure.Unit
	for _, unit := range table(t, pack.Pack, "m !\na 1|3 m\nb 2 m/6").Units {
		if unit.Hi == hi {
			rows = append(rows, unit)
		}
	}
	if len(rows) != 1 || rows[0].Lo != lo {
		t.Errorf("got %+v, want one row of %v + %v", rows, hi, lo)
	}
}

func TestNamesHasScalesAndWrittenUnitsButNoCurves(t *testing.T) {
	names := table(t, pack.Names, `m !
s !
h 3600 s
line(x) units=[1;m] (x + 5) m ; line/m - 5
bent(x) units=[1;m] x^3 m ; cuberoot(bent/m)
#unitgen:type Speed m/s
#unitgen:display Speed m/h`).ByName()
	for units, want := range map[[2]string]float64{{"line", "m"}: 7, {"m/s", "m/h"}: 7200, {"bent", "m"}: 0, {"m/s", "h/m"}: 0, {"2 m", "m"}: 0} {
		if got, err := names.Convert(2, units[0], units[1]); got != want || (err != nil) != (want == 0) {
			t.Errorf("2 %s is %v %s, %v; want %v", units[0], got, units[1], err, want)
		}
	}
}

func TestTextTooLongForTheTableIsAnError(t *testing.T) {
	// The product is written with a space, so in 255 or 256 bytes.
	for second, fits := range map[int]bool{127: true, 128: false} {
		a, b := strings.Repeat("a", 127), strings.Repeat("b", second)
		m := build(t, a+" !\n"+b+" !\nproduct "+a+" "+b)
		_, inFull := pack.Pack(m)
		_, byName := pack.Names(m)
		for _, err := range []error{inFull, byName} {
			if (err == nil) != fits || !fits && !strings.Contains(err.Error(), "limited to 255 bytes") {
				t.Errorf("names of 127 and %d bytes: %v", second, err)
			}
		}
	}
}
