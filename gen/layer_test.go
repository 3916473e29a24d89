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

func TestUsingALeftOutUnitIsAnError(t *testing.T) {
	const conflict = "+therm(x) units=[1;J] x J ; therm/J\n"
	for text, place := range map[string]string{
		conflict + "bill 3 dekatherm\nyearly 12 bill":     "2:1:",
		conflict + "#unitgen:count Bills int32 dekatherm": "2:28:",
		conflict + "#unitgen:kind Energy dekatherm":       "2:22:",
		conflict + "#unitgen:name Bill=dekatherm":         "2:15:",
	} {
		wantFindings(t, findings(load(t, gen.Options{Std: true}, text)), place+` the standard unit "dekatherm" is left out`)
	}
}
