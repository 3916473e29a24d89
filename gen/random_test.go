package gen_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

// A randomUnit is a unit of a random file, with its size in primitive units and its powers of m and s.
type randomUnit struct {
	name   string
	size   *big.Rat
	powers [2]int
}

// A randomFile writes a units file, and remembers what a later one may use.
type randomFile struct {
	*rand.Rand
	text   strings.Builder
	names  int
	units  []randomUnit
	counts []randomUnit
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func (f *randomFile) name(start string) string {
	f.names++
	return fmt.Sprintf("%s%c%c", start, 'a'+f.names/26, 'a'+f.names%26)
}

func (f *randomFile) line(format string, args ...any) { fmt.Fprintf(&f.text, format+"\n", args...) }

// multiple returns a random multiple of a unit, named by how a file writes it.
func (f *randomFile) multiple(of randomUnit) randomUnit {
	factor := pick(f.Rand, "1", "1", "3", "1/1000", "10000", "33/40950", "1/1000000000", "1000000000000", "1/65536")
	size, _ := new(big.Rat).SetString(factor)
	return randomUnit{strings.Replace(factor, "/", "|", 1) + " " + of.name, size.Mul(size, of.size), of.powers}
}

func (f *randomFile) addUnits() {
	for range 4 {
		u, other := f.multiple(pick(f.Rand, f.units...)), pick(f.Rand, f.units[:2]...)
		switch f.IntN(3) {
		case 0:
			u = randomUnit{u.name + " " + other.name, u.size, [2]int{u.powers[0] + other.powers[0], u.powers[1] + other.powers[1]}}
		case 1:
			u = randomUnit{u.name + "/" + other.name, u.size, [2]int{u.powers[0] - other.powers[0], u.powers[1] - other.powers[1]}}
		}
		name := f.name("unit")
		f.line("%s %s", name, u.name)
		if u.name = name; u.powers != [2]int{} {
			f.units = append(f.units, u)
		}
	}
}

func (f *randomFile) addCounts(n int, numbers ...string) {
	for range n {
		c, name := f.multiple(pick(f.Rand, f.units...)), f.name("Count")
		f.line("#unitgen:count %s %s %s", name, pick(f.Rand, numbers...), c.name)
		c.name = name
		f.counts = append(f.counts, c)
	}
}

func (f *randomFile) formula(depth int) string {
	if depth == 0 {
		return pick(f.Rand, "x", "x", "2", "0.1", "0")
	}
	a, b := f.formula(depth-1), f.formula(f.IntN(depth))
	return strings.NewReplacer("A", a, "B", b).Replace(pick(f.Rand,
		"(A + B)", "(A - B)", "(A B)", "(A/(1 + B^2))", "(A^3)", "(2^(x/100))", "sqrt(1 + A^2)", "sin(A)", "floor(A)", "abs(A)", "ln(2 + A^2)", "(-A)"))
}

func (f *randomFile) addOthers() {
	unit := pick(f.Rand, f.units...).name
	kind, heat, scale, table := f.name("Kind"), f.name("heat"), f.name("scale"), f.name("table")
	f.line("#unitgen:type %s %s", f.name("Kind"), pick(f.Rand, f.units...).name)
	f.line("%s !\n#unitgen:type %s %[1]s\n#unitgen:point %[3]s %[2]s", heat, kind, f.name("Point"))
	f.line("%s(x) units=[1;%s] (x + 40) %[2]s ; %[1]s/%[2]s + -40", scale, heat)
	f.line("#unitgen:count %s %s 0.1 %s", f.name("Reading"), pick(f.Rand, "int8", "int64", "float32"), scale)
	f.line("%s[%s] 0 1, 50 2, 200 9", table, unit)
	f.line("#unitgen:count %s uint8 %s", f.name("Curve"), table)
	for range 3 {
		f.line("%s(x) units=[1;%s] %s %s %[2]s", f.name("function"), unit, pick(f.Rand, "", "domain=[0,10]", "domain=(1,)"), f.formula(3))
	}
}

func newRandomFile(seed uint64) *randomFile {
	f := &randomFile{Rand: rand.New(rand.NewPCG(seed, 21))}
	f.line("m !\ns !\nradian !dimensionless\nk- 1000")
	f.units = []randomUnit{{"m", big.NewRat(1, 1), [2]int{1, 0}}, {"s", big.NewRat(1, 1), [2]int{0, 1}}}
	return f
}

var integers = strings.Fields("int8 uint8 int16 uint16 int32 uint32 int64 uint64")

// next returns the text of a further file.
func (f *randomFile) next() string {
	defer f.text.Reset()
	f.addUnits()
	f.addCounts(5, append(integers, "float32", "float64")...)
	f.addOthers()
	return f.text.String()
}

func TestRandomFilesCompile(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	checker := newChecker(t)
	for seed := range uint64(24) {
		f, options := newRandomFile(seed), gen.Options{Dir: m.dir, Product: seed%5 == 1, OldStar: seed%5 == 2, Std: seed%8 == 7}
		table := pick(f.Rand, "true", "true", "names", "false")
		target := gen.Target{NoTable: table == "false", NamesOnly: table == "names", Float32: f.IntN(3) == 0, NoTime: f.IntN(3) == 0, Tags: pick(f.Rand, "", "!purego")}
		layers := 1 + f.IntN(3)
		if target.Taken = pick(f.Rand, nil, []string{"Atan2", "Length.Scale", "Unitgen_Table", "Unitgen_Facts", "math"}); options.Std {
			f.text.Reset() // the standard database has the primitives
			layers = 1
		}
		for layer := range layers {
			text := f.next()
			if options.Std || layers == 1 && f.IntN(2) == 0 {
				target.Only = []string{pick(f.Rand, f.units...).name, pick(f.Rand, f.counts...).name}
			}
			source, folder := generate(t, load(t, options, text), target), fmt.Sprintf("seed%d/layer%d", seed, layer)
			if err := checker.check("scratch/"+folder, source); err != nil {
				t.Fatalf("%v\n%+v\n%s", err, target, text)
			}
			m.write(folder+"/units_gen.go", source)
			options.Extend, target.NoTable, target.NamesOnly = "scratch/"+folder, table != "true" || f.IntN(4) == 0 || target.NoTable, false
		}
	}
}

const randomCountChecks = `
func combine[A, B, C integer](what string, f func(A, B) (C, bool), divides bool, factor string) {
	ys, exactFactor := samples[B](0), rat(factor)
	for i, x := range samples[A](0)[:200] {
		y := ys[i*7%len(ys)]
		got, ok := f(x, y)
		compareProduct(what, whole(x), whole(y), divides, exactFactor, got, ok)
	}
}

const everyValueUpTo = 1
`

func TestRandomCountsAreNearest(t *testing.T) {
	t.Parallel()
	m, f := newModule(t), newRandomFile(1)
	f.units = append(f.units, randomUnit{"m^2", big.NewRat(1, 1), [2]int{2, 0}}, randomUnit{"m/s", big.NewRat(1, 1), [2]int{1, -1}})
	f.line("area m^2\nspeed m/s")
	f.addCounts(28, integers...)
	var calls strings.Builder
	for _, a := range f.counts {
		for _, b := range f.counts {
			if a.powers == b.powers && a.name != b.name {
				fmt.Fprintf(&calls, "convert(%[1]q, %[1]s, %q, \"0\", %q, \"0\")\n", a.name+".To"+b.name, a.size, b.size)
			}
			for sign, method := range map[int]string{1: ".Mul", -1: ".Div"} {
				size := new(big.Rat).Mul(a.size, b.size)
				if sign < 0 {
					size.Quo(a.size, b.size)
				}
				for _, c := range f.counts {
					if c.powers == [2]int{a.powers[0] + sign*b.powers[0], a.powers[1] + sign*b.powers[1]} {
						fmt.Fprintf(&calls, "combine(%[1]q, %[1]s, %t, %q)\n", a.name+method+b.name, sign < 0, size.Quo(size, c.size))
						break // the first is the result
					}
				}
			}
		}
	}
	source := generate(t, load(t, gen.Options{}, f.text.String()), gen.Target{NoTable: true})
	m.write("units_gen.go", strings.Replace(source, "\npackage units\n", "\npackage main\n", 1))
	m.write("main.go", countProgram+randomCountChecks+"func main() {\n"+calls.String()+"fmt.Println(checked > 50000)\n}\n")
	if got := m.goCommand("", "run", "."); got != "true\n" {
		t.Error(got)
	}
}
