package gen_test

import (
	"testing"

	"github.com/unitgen/unitgen/gen"
)

func fuzzFiles(f *testing.F, check func(*testing.T, *gen.Database)) {
	f.Add("m !\nk- 1e3\nft 0.3048 m\nmile 5280 fts\n!unitlist l mile;ft\n#unitgen:type Reach m\n#unitgen:display Reach m;km\n#unitgen:name K=km")
	f.Add("K !\nr !dimensionless\nc(x) units=[1;K] domain=[-2,) range=[0,) (x+2) K ; c/K + -2\nd() c\n#unitgen:point P Temperature")
	f.Add("s !\n!set A b\n!var A b\nt[s] 1 2, \\\n 3 4\n!endvar\nu ~t(3 s)^1|2 sin(2) log2(8)\nf(a,b) a b")
	f.Add("g !\nh- 1/2\nx g\ne(x) exp(x) g ; ln(e/g)\nw(x) x g + g; w/g + -1\n#unitgen:type T g\n#unitgen:type U g\n#unitgen:kind U x\n#unitgen:reading w x\n#unitgen:spelling T q=g")
	f.Add("\xFF\xFEm\x00 \x00!\x00")
	f.Fuzz(func(t *testing.T, text string) {
		if db := load(t, gen.Options{KeepGoing: true}, text); db.CanKeepGoing() {
			check(t, db)
		}
	})
}

func FuzzLoad(f *testing.F) {
	fuzzFiles(f, func(t *testing.T, db *gen.Database) {
		packed := table(t, db)
		for d := range db.Definitions() {
			_, _ = db.Explain(d.Name)
			x, err := packed.Convert(1, d.Name, d.Name)
			if d.Kind == gen.Unit && d.BrokenBy == "" && err == nil && x != 1 {
				t.Errorf("%s is %v of itself", d.Name, x)
			}
		}
	})
}

func FuzzGenerate(f *testing.F) {
	fuzzFiles(f, func(t *testing.T, db *gen.Database) {
		typeCheck(t, generate(t, db, gen.Target{NoTable: true}))
		generate(t, db, gen.Target{NamesOnly: true})
		generate(t, db, gen.Target{})
	})
}
