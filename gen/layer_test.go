package gen_test

import (
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

func TestFirstLayerHasAContestedName(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{Std: true}, "cubit 20 inch\n+therm(x) units=[1;J] x J ; therm/J\n#unitgen:count Meters int32 m")
	wantFindings(t, findings(db))
	// The second target takes no optional name, and so shares the model that Load built.
	for taken, hasRatio := range map[string]bool{"Ratio": false, "Unrelated": true} {
		source := generate(t, db, gen.Target{NoTable: true, Taken: []string{taken, "Length.Scale"}})
		source = strings.Join(strings.Fields(source), " ")
		for text, want := range map[string]bool{
			"Cubit Length = 0.508":  true,
			"type Meters int32":     true,
			"Dekatherm":             false,
			"type Ratio ":           hasRatio,
			"func (x Length) Scale": false,
			"func (x Mass) Scale":   true,
		} {
			if strings.Contains(source, text) != want {
				t.Errorf("beside %s, the code has %q: %v", taken, text, !want)
			}
		}
	}
}

func TestUsersDirectivesDescribeOptionalTypes(t *testing.T) {
	db := load(t, gen.Options{Std: true}, "#unitgen:const Ratio OneHalf=1|2\n#unitgen:doc MassFlux what the dryer moves")
	source := generate(t, db, gen.Target{NoTable: true, Only: []string{"Ratio", "MassFlux"}})
	if !strings.Contains(source, "OneHalf Ratio = 0.5") || !strings.Contains(source, "what the dryer moves") {
		t.Error("a directive was lost")
	}
}
