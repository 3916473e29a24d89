package plural_test

import (
	"testing"

	"github.com/unitgen/unitgen/runtime/internal/plural"
)

func TestStem(t *testing.T) {
	for _, c := range []struct{ word, ending, stem string }{
		{"miles", "s", "mile"},
		{"INCHES", "es", "INCH"},
		{"henries", "ies", "henr"},
		{"kms", "s", "km"},
		{"mile", "s", ""},
		{"ms", "s", ""},
		{"µs", "s", ""}, // two bytes, but one letter
		{"es", "es", ""},
	} {
		if stem, ok := plural.Stem(c.word, c.ending); ok != (c.stem != "") || ok && stem != c.stem {
			t.Errorf("%s without %s: got %q, %v", c.word, c.ending, stem, ok)
		}
	}
}
