package fault_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/runtime/internal/fault"
)

func TestMessages(t *testing.T) {
	slip := fault.New(fault.UnknownUnit, "unknown unit").At("metr").In("5 metr")
	slip.Suggest = func() string { return "meter" }
	for want, err := range map[string]*fault.Error{
		`division by zero`:                                        fault.DivisionByZero(),
		`"1/0": division by zero`:                                 fault.DivisionByZero().At("1/0").In("1/0"),
		`"/" in "1/0": division by zero`:                          fault.DivisionByZero().At("/").At("1/0").In("1/0").In("2 + 1/0"),
		`"MG": ambiguous: mg or Mg`:                               fault.Ambiguity(fault.UnknownUnit, "mg or Mg").In("MG"),
		`"metr" in "5 metr": unknown unit; did you mean "meter"?`: slip,
	} {
		if got := err.Error(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestKinds(t *testing.T) {
	err := fault.Ambiguity(fault.Syntax, "").OrNil()
	if !errors.Is(err, fault.Syntax) || !errors.Is(err, fault.Ambiguous) || errors.Is(err, fault.Range) {
		t.Error("an ambiguity is of its own kind and Ambiguous, and no other")
	}
	if errors.Is(fault.OutOfRange(), fault.Ambiguous) {
		t.Error("a plain error is ambiguous")
	}
	if (*fault.Error)(nil).OrNil() != nil {
		t.Error("no error is an error")
	}
}

func TestLaterWaitsForItsMessage(t *testing.T) {
	asked := 0
	err := fault.Later(fault.Dimension, func() string { asked++; return "a mass" }).In("kg")
	if !errors.Is(err, fault.Dimension) || asked != 0 {
		t.Errorf("the message was made %d times before it was wanted", asked)
	}
	if got := err.Error(); got != `"kg": a mass` {
		t.Error(got)
	}
}

func TestQuoteCutsBetweenCharacters(t *testing.T) {
	if got, want := fault.Quote("a"+strings.Repeat("µ", 100)), `"a`+strings.Repeat("µ", 40)+`"...`; got != want {
		t.Errorf("got %s", got)
	}
}
