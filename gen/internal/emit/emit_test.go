package emit_test

import (
	"bytes"
	"go/format"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/emit"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/pack"
	"github.com/unitgen/unitgen/gen/testdata/sample"
)

func TestFile(t *testing.T) {
	const huge = "huge(x) units=[1;m] 1e200 m (1e100 x)^2 ; sqrt(huge/1e200 m)/1e100"
	for name, c := range map[string]struct {
		text       string
		options    emit.Options
		taken      []string
		hasTable   bool
		has, lacks []string
	}{
		"header": {
			options: emit.Options{Tags: "tinygo", Command: "generate -std", Inputs: []string{"a", "b"}, Record: "\n// the end\n"},
			has:     []string{"//go:build tinygo\n\n" + emit.Header + " generate -std\"; DO NOT EDIT.\n// Inputs: a, b\n", "\n// the end\n"},
			lacks:   []string{"Unitgen_Checksum", "unitgenTable", "unitgenDivide"},
		},
		"plain numbers divide as floats": {text: "dozen 12\nhuge 1e30", has: []string{"Dozen = 12.0\n", "Huge = 1e+30\n"}},
		// This is just above halfway from 1 to the next float32. By way of a float64 it would be a tie, and so 1.
		"float32 is rounded once": {
			text: "a (1 + 2^-24 + 2^-60) m", options: emit.Options{Float32: true},
			has: []string{"type Length float32", "A Length = 1.0000001\n"},
		},
		"only the evaluator computes it": {text: huge, hasTable: true, has: []string{"unitgenTable.Apply(unitgenFuncHuge, ", "unitgenTable.Invert(unitgenFuncHuge, ", "\tunitgenFuncHuge "}},
		"a helper brings those that it calls": {
			text: "#unitgen:count Odd int64 (1 + 3^-50) m\n#unitgen:count Whole int64 m",
			has:  []string{"func unitgenLongMulDiv", "func unitgenLongAdd"}, lacks: []string{"func unitgenSin"},
		},
		"no evaluator, no function": {text: huge, lacks: []string{"func Huge"}},
		"an inverse gives way to a unit": {
			text: "cube(x) units=[1;1] x^3 ; cuberoot(cube)\ncube_inverse 2",
			has:  []string{"func Cube(", "CubeInverse = 2.0"}, lacks: []string{"func CubeInverse"},
		},
		"other files keep their names": {
			text: "root(x) sqrt(x)", options: emit.Options{Checksum: 7}, taken: []string{"math", "Unitgen_Facts"},
			has: []string{`unitgenmath "math"`, "unitgenmath.Sqrt(", "var Unitgen_Checksum [0x7]struct{}"}, lacks: []string{" math.", "Unitgen_Facts"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			var diags diag.List
			file, db := sample.Reduce("m !\n#unitgen:type Length m\n"+c.text, &diags)
			m := model.Build(db, file.Directives, model.Options{Taken: c.taken}, &diags)
			packed, err := pack.Pack(m)
			if found := diags.Sorted(); err != nil || len(found) > 0 {
				t.Fatal(err, found)
			}
			if !c.hasTable {
				packed = nil
			}
			c.options.Package = "units"
			source, err := emit.File(m, packed, c.options)
			if err != nil {
				t.Fatal(err)
			}
			if formatted, err := format.Source(source); err != nil || !bytes.Equal(formatted, source) {
				t.Errorf("it is not as gofmt writes it: %v", err)
			}
			for _, text := range c.has {
				if !strings.Contains(string(source), text) {
					t.Errorf("it lacks %q", text)
				}
			}
			for _, text := range c.lacks {
				if strings.Contains(string(source), text) {
					t.Errorf("it has %q", text)
				}
			}
		})
	}
}
