package gen_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

// differences are the names that mean something else in GNU units 2.22, by reason.
var differences = map[string]string{
	"the SI's symbol for the hour, the radian or the barn, or its use of gamma for the nanotesla": "h rad b gamma",
	"in GNU units the name is read as a prefix on another unit, by accident":                      "kmh fc mH2O centigrade AWG Gauss Gradian Mph Pi Tau Yd MMcf",
	"a third of the international inch, where GNU units has the survey one":                       "barleycorn",
	"CODATA 2022, where GNU units 2.22 has 2018 or earlier": `alpha atomicmassunit amu u dalton Da electronmass m_e muonmass m_mu
		taumass protonmass m_p neutronmass m_n deuteronmass tritonmass helionmass alphaparticlemass protonchargeradius
		mu0 epsilon0 Z0 coulombconst bohrradius a0 electronradius atomicforce atomicvelocity bohrmagneton mu_B nuclearmagneton mu_N`,
	"the IAU's definitions and nominal values of 2015":             "parsec pc GMsun solarmass sunmass earthmass jupitermass solarconstant solarirradiance",
	"the length at J2000.0, where GNU units has an earlier one":    "siderealyear",
	"exactly 10/4π, where GNU units goes through the measured mu0": "gilbert Gi oersted Oe",
	"NIST SP 811's value, where GNU units derives one":             "perm_23C",
}

func TestStandardNamesMeanWhatTheyDoInGNU(t *testing.T) {
	needGNU(t)
	std := loadPaths(t, gen.Options{})
	packed := table(t, std)
	var names []string
	var questions, plain []question
	for d := range std.Definitions() {
		prefixed := "katal"
		if len(d.Name) == len("Ki-") && strings.HasSuffix(d.Name, "i-") {
			prefixed = "bit"
		}
		have := "(" + strings.Replace(d.Name, "-", prefixed, 1) + " m/m)" // alone, °C would be a reading
		if d.Kind == gen.Nonlinear {
			have = d.Name + "(7)"
		}
		if d.Kind != gen.UnitList {
			// The standard database's rad is the radian.
			want := strings.ReplaceAll(inPrimitives(packed, have), "rad", "radian")
			names, questions = append(names, d.Name), append(questions, question{have, want})
			plain = append(plain, question{have + "/" + have, "1"})
		}
	}
	intended := map[string]bool{}
	for _, list := range differences {
		for name := range strings.FieldsSeq(list) {
			intended[name] = true
		}
	}
	known, shared := askGNU(t, plain), 0
	for i, theirs := range askGNU(t, questions) {
		if !agree(known[i], 1, 1e-12) {
			continue
		}
		shared++
		ours, err := packed.Convert(1, questions[i].have, questions[i].want)
		must(t, err)
		if same := agree(ours, theirs, 1e-12); same == intended[names[i]] {
			t.Errorf("%s is %v here and %v in GNU units; listed as different: %v", names[i], ours, theirs, same)
		}
	}
	if shared < 700 {
		t.Errorf("only %d names were compared", shared)
	}
}

func TestStandardDatabaseIsClean(t *testing.T) {
	db := loadPaths(t, gen.Options{Strict: true})
	wantFindings(t, findings(db))
	if n := len(slices.Collect(db.Definitions())); n < 1000 {
		t.Errorf("%d names", n)
	}
	code := func(db *gen.Database) string {
		source, _, _ := strings.Cut(generate(t, db, gen.Target{}), "\n// What this file was generated from")
		return source
	}
	flags := strings.NewReplacer("Product: false, OldStar: false", "Product: true, OldStar: true", "productfalse_oldstarfalse", "producttrue_oldstartrue")
	if code(loadPaths(t, gen.Options{Product: true, OldStar: true})) != flags.Replace(code(db)) {
		t.Error("the dialect changes the standard database")
	}
}

func TestGNUAcceptsTheStandardDatabase(t *testing.T) {
	needGNU(t)
	cmd := exec.Command("units", "--check", "--quiet", "--file", "../definitions/std.units")
	cmd.Env = []string{"LC_ALL=C.UTF-8"}
	if output, err := cmd.CombinedOutput(); err != nil || strings.Count(strings.TrimSpace(string(output)), "\n") > 0 {
		t.Errorf("%v\n%s", err, output)
	}
}
