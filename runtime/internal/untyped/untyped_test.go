package untyped_test

import (
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/untyped"
)

func of(t *testing.T, text string) (q untyped.Quantity) {
	t.Helper()
	if err := q.Eval(table.HandedTable(units.Unitgen_Table()), text); err != nil {
		t.Fatal(err)
	}
	return q
}

func TestOperate(t *testing.T) {
	for _, c := range []struct {
		a    string
		code expr.Code
		b    string
		want string // "" if it is refused
	}{
		{"6 km", expr.Divide, "2 s", "3000 m/s"},
		{"20 °C", expr.Add, "5 K", "25 °C"},
		{"30 °C", expr.Subtract, "20 °C", "10 degC"},
		{"2", expr.Multiply, "°C", "2 degC"}, // steps, though the text 2 °C is a reading
		{"20 °C", expr.Subtract, "tempC(15)", "5 degC"},
		{"2", expr.Multiply, "5 L/100 km", "1e-07 m^3/m"},
		{"5 L/100 km", expr.Divide, "2", "2.5e-08 m^3/m"},
		{"5 L/100 km", expr.Multiply, "2 m", "1e-07 m^3"},
		{"2", expr.Multiply, "20 °C", ""},
		{"1 m", expr.Add, "1 s", ""},
		{"1 m", expr.Divide, "0 s", ""},
	} {
		q := of(t, c.a)
		if err := q.Operate(c.code, of(t, c.b)); (err != nil) != (c.want == "") || err == nil && q.String() != c.want {
			t.Errorf("%s and %s: got %s, %v; want %q", c.a, c.b, q.String(), err, c.want)
		}
	}
}

func TestTheZeroQuantityStartsASum(t *testing.T) {
	var sum untyped.Quantity
	if _, err := sum.In("m"); err == nil || sum.Set("1 m") == nil || sum.Operate(expr.Multiply, of(t, "1 m")) == nil {
		t.Error("it knows units")
	}
	if order, err := sum.Compare(of(t, "1 m")); order != -1 || err != nil {
		t.Error(order, err)
	}
	if err := sum.Operate(expr.Subtract, of(t, "2 km")); err != nil || sum.String() != "-2000 m" {
		t.Error(sum.String(), err)
	}
	if sum.Set("nosuch") == nil || sum.String() != "-2000 m" {
		t.Errorf("text that does not read left %s", sum.String())
	}
}

func TestCompareIsExact(t *testing.T) {
	for pair, want := range map[[2]string]int{{"3 ft", "1 yd"}: 0, {"1 m + 1e-20 m", "1 m"}: 1, {"-1e308 m", "1e308 m"}: -1, {"100 °C", "212 °F"}: 0} {
		a := of(t, pair[0])
		if got, err := a.Compare(of(t, pair[1])); got != want || err != nil {
			t.Errorf("%q: got %d, %v", pair, got, err)
		}
	}
}

func TestAsKeepsReadingsAndDifferencesApart(t *testing.T) {
	point, step := table.HandedType(units.TempC(0).Unitgen_Table()), table.HandedType(units.Kelvin.Unitgen_Table())
	for _, c := range []struct {
		text string
		typ  table.TypeRef
		want float64
		kind fault.Kind
	}{
		{"20 °C", point, 293.15, ""}, {"9 degF", step, 5, ""}, {"5 K", point, 5, ""}, {"5 K", step, 5, ""},
		{"20 °C", step, 0, fault.Dimension}, {"20 degC", point, 0, fault.Dimension}, {"5 m", step, 0, fault.Dimension}, {"-5 K", point, 0, fault.Range},
	} {
		q := of(t, c.text)
		if got, err := q.As(c.typ); got != c.want || (err != nil) != (c.kind != "") || err != nil && err.Kind != c.kind {
			t.Errorf("%s as %s: got %v, %v", c.text, c.typ, got, err)
		}
	}
}
