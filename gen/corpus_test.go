package gen_test

import (
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

func TestGNUVariantsCompile(t *testing.T) {
	needGNU(t)
	t.Parallel()
	variants := map[string]gen.Options{"en_GB": {Locale: "en_GB"}}
	for _, system := range strings.Fields("si gaussian esu emu hlu natural natural-gauss hartree planck planck-red") {
		variants[system] = gen.Options{Vars: map[string]string{"UNITS_SYSTEM": system}}
	}
	for name, options := range variants {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			compiles(t, generate(t, loadPaths(t, options, gnuDatabase), gen.Target{}))
		})
	}
}

func TestCorpusCompiles(t *testing.T) {
	t.Parallel()
	for file, mistakes := range map[string][]string{
		"gnu-1.88/units.dat":         nil,
		"gnu-2.23/definitions.units": nil,
		"gnu-2.27/definitions.units": {"cannot include", "cannot include"},
		"overlay/personal.units":     nil,
	} {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			paths := []string{corpus(t, file)}
			if strings.HasPrefix(file, "overlay") {
				needGNU(t)
				paths = []string{gnuDatabase, paths[0]}
			}
			db := loadPaths(t, gen.Options{KeepGoing: true}, paths...)
			wantFindings(t, findings(db, gen.Error), mistakes...)
			compiles(t, generate(t, db, gen.Target{}))
		})
	}
}

func TestBSDFileGetsOneMessage(t *testing.T) {
	wantFindings(t, findings(loadPaths(t, gen.Options{}, corpus(t, "bsd-freebsd/definitions.units"))), "BSD")
}

// wantFindings requires one finding for each text, which it must contain.
func wantFindings(t *testing.T, got []string, want ...string) {
	t.Helper()
	ok := len(got) == len(want)
	for i := 0; ok && i < len(got); i++ {
		ok = strings.Contains(got[i], want[i])
	}
	if !ok {
		t.Errorf("got:\n\t%.2000s\nwant:\n\t%s", strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
	}
}
