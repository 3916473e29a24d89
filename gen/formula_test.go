package gen_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/runtime/measure"
)

// callerProgram answers each line of its input, which is a function's place in the list and its arguments.
const callerProgram = `package main

import (
	"bufio"
	"fmt"
	"os"
	"reflect"
	"strconv"
	"strings"

	"%s"
)

var functions = []any{%s}

func main() {
	out := bufio.NewWriter(os.Stdout)
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		fields := strings.Fields(lines.Text())
		i, _ := strconv.Atoi(fields[0])
		f := reflect.ValueOf(functions[i])
		var args []reflect.Value
		for j, field := range fields[1:] {
			x, _ := strconv.ParseFloat(field, 64)
			args = append(args, reflect.ValueOf(x).Convert(f.Type().In(j)))
		}
		fmt.Fprintln(out, f.Call(args)[0].Float())
	}
	out.Flush()
}
`

// A formulaCall is a call of generated code, and what the evaluator gives for it.
type formulaCall struct {
	function string // as Go code refers to it
	args     []float64
	want     float64
	slack    float64 // how far the answer moves with the last bits of an argument, which is far near a zero
}

func newFormulaCall(function string, evaluate func(...float64) float64, lastBits float64, args ...float64) formulaCall {
	c := formulaCall{function: function, args: args, want: evaluate(args...)}
	for i := range args {
		for _, step := range []float64{-lastBits, lastBits} {
			moved := slices.Clone(args)
			moved[i] *= 1 + step
			if change := math.Abs(evaluate(moved...) - c.want); change > c.slack {
				c.slack = change
			}
		}
	}
	return c
}

// A precision is what can be asked of a type of float.
type precision struct {
	round               func(float64) float64
	tolerance, lastBits float64
	largest             float64 // past this and its reciprocal, one step on the way may overflow
}

var (
	double = precision{func(x float64) float64 { return x }, 1e-13, 1e-14, 1e280}
	single = precision{func(x float64) float64 { return float64(float32(x)) }, 1e-6, 0x1p-21, 1e30}
)

func (p precision) isExtreme(x float64) bool {
	x = math.Abs(x)
	return p.largest < x && x <= math.MaxFloat64 || 0 < x && x < 1/p.largest
}

// formulaCalls returns calls of every function and inverse in source but the scales, which check no domain.
func formulaCalls(t *testing.T, db *gen.Database, source string, p precision) (calls []formulaCall) {
	evaluator, random := table(t, db), rand.New(rand.NewPCG(1, 2))
	for row, f := range evaluator.Functions {
		explained, err := db.Explain(evaluator.Text[f.Name>>8:][:f.Name&0xff])
		name := explained.GoName
		if err != nil || f.Scale.End > f.Scale.Start || !strings.Contains(source, "\nfunc "+name+"(") {
			continue
		}
		inverse := ""
		if method := regexp.MustCompile(`\nfunc \(\w+ (\w+)\) ` + name + `\(\)`).FindStringSubmatch(source); method != nil {
			inverse = method[1] + "." + name
		} else if strings.Contains(source, "\nfunc "+name+"Inverse(") {
			inverse = name + "Inverse"
		}
		apply := func(args ...float64) float64 { return evaluator.Apply(row, args...) }
		invert := func(args ...float64) float64 { return evaluator.Invert(row, args[0]) }
		params := evaluator.Params[f.Params.Start:f.Params.End]
		for range 300 {
			var args []float64
			for _, param := range params {
				args = append(args, p.round(sampleArgument(random, param.Bounds)))
			}
			calls = append(calls, newFormulaCall(name, apply, p.lastBits, args...))
			for _, y := range []float64{apply(args...), sampleArgument(random, f.Result.Bounds)} {
				if inverse != "" {
					calls = append(calls, newFormulaCall(inverse, invert, p.lastBits, p.round(y)))
				}
			}
		}
	}
	return calls
}

func sampleArgument(random *rand.Rand, bounds measure.Interval) float64 {
	low, high := max(bounds.Min, -100), min(bounds.Max, max(bounds.Min, 0)+5000)
	switch random.IntN(5) {
	case 0:
		edges := []float64{0, 1, -1, low, high, low - 1, high + 1, math.NaN(), math.Inf(1), math.Inf(-1)}
		return edges[random.IntN(len(edges))]
	case 1:
		return float64(random.IntN(120) - 20)
	case 2:
		return math.Pow(10, random.Float64()*12-8)
	}
	return low + (high-low)*random.Float64()*random.Float64()
}

// answers returns what the package at path gives for each call.
func answers(m module, path string, calls []formulaCall) (results []float64) {
	var functions []string
	var input strings.Builder
	places := map[string]int{}
	for _, c := range calls {
		if _, ok := places[c.function]; !ok {
			places[c.function], functions = len(functions), append(functions, "units."+c.function)
		}
		fmt.Fprintln(&input, places[c.function], strings.Trim(fmt.Sprint(c.args), "[]"))
	}
	m.write("main.go", fmt.Sprintf(callerProgram, path, strings.Join(functions, ", ")))
	for line := range strings.FieldsSeq(m.goCommand(input.String(), "run", ".")) {
		x, err := strconv.ParseFloat(line, 64)
		must(m.t, err)
		results = append(results, x)
	}
	return results
}

// functionsIn returns the text of each function and method.
func functionsIn(t *testing.T, source string) (functions []string) {
	file, err := parser.ParseFile(token.NewFileSet(), "", source, parser.SkipObjectResolution)
	must(t, err)
	for _, declaration := range file.Decls {
		if f, ok := declaration.(*ast.FuncDecl); ok {
			functions = append(functions, source[f.Pos()-file.FileStart:f.End()-file.FileStart])
		}
	}
	return functions
}

// holdCompiledToEvaluator is holdToEvaluator for a large package that is compiled already, from file.
// It runs that package, which has a table, and checks that -table=false now writes the same functions.
func holdCompiledToEvaluator(m module, db *gen.Database, path, file string, leastFunctions int) {
	source := generate(m.t, db, gen.Target{NoTable: true})
	compiles(m.t, source)
	compiled, err := os.ReadFile(file)
	must(m.t, err)
	isCompiled := map[string]bool{}
	for _, function := range functionsIn(m.t, string(compiled)) {
		isCompiled[function] = true
	}
	for _, function := range functionsIn(m.t, source) {
		if !isCompiled[function] {
			m.t.Fatalf("%s is stale, or with the table this differs:\n%s", file, function)
		}
	}
	holdToEvaluator(m, db, path, source, double, leastFunctions)
}

func holdToEvaluator(m module, db *gen.Database, path, source string, p precision, leastFunctions int) {
	t := m.t
	calls := formulaCalls(t, db, source, p)
	failures := map[string]int{}
	for i, got := range answers(m, path, calls) {
		c := calls[i]
		if p.isExtreme(c.want) || math.IsNaN(c.want) && p.isExtreme(got) {
			continue
		}
		failures[c.function] += 0
		if math.IsNaN(got) != math.IsNaN(c.want) || math.Abs(got-c.want) > p.tolerance*math.Abs(c.want)+c.slack {
			if failures[c.function]++; failures[c.function] <= 2 {
				t.Errorf("%s%v = %v, and the evaluator gives %v", c.function, c.args, got, c.want)
			}
		}
	}
	if len(failures) < leastFunctions {
		t.Errorf("only %d functions and inverses were called", len(failures))
	}
}

func TestFormulasAgreeWithTheEvaluator(t *testing.T) {
	t.Parallel()
	text, err := os.ReadFile("testdata/formulas.units")
	must(t, err)
	for name, p := range map[string]precision{"float64": double, "float32": single} {
		t.Run("every operation in "+name, func(t *testing.T) {
			m, db := newModule(t), load(t, gen.Options{}, string(text))
			source := generate(t, db, gen.Target{NoTable: true, Float32: name == "float32"})
			m.write("units/units_gen.go", source)
			holdToEvaluator(m, db, "scratch/units", source, p, 48)
		})
	}
	t.Run("standard", func(t *testing.T) {
		holdCompiledToEvaluator(newModule(t), loadPaths(t, gen.Options{}), standardPackage, "../generated/units/units_gen.go", 38)
	})
	t.Run("GNU", func(t *testing.T) {
		m := newModuleWithGNU(t)
		holdCompiledToEvaluator(m, loadPaths(t, gen.Options{}, gnuDatabase), gnuPackage, gnuModule.dir+"/units/units_gen.go", 150)
	})
}

func TestRoundAnswersStayRound(t *testing.T) {
	t.Parallel()
	source := generate(t, loadPaths(t, gen.Options{}), gen.Target{NoTable: true, Only: []string{"DBm", "DB", "WireGauge", "Watt"}})
	expect(t, source,
		"DBm(30) == Watt, Watt.DBm() == 30, DBm(0) == Watt/1000", "true true true",
		"DB(20), DBInverse(1000), DBInverse(0)", "100 30 NaN",
		"WireGauge(11).WireGauge(), WireGauge(-3).WireGauge()", "11 -3",
	)
}

func TestFloat32FormulasKeepToFloat32(t *testing.T) {
	db := load(t, gen.Options{}, "m !\ns !\nfall(t) units=[s;m] domain=[0,) 4.9 m t^2/s^2")
	_, body, _ := strings.Cut(generate(t, db, gen.Target{NoTable: true, Float32: true}), "\nfunc Fall(")
	if body, _, _ = strings.Cut(body, "\n}\n"); !strings.Contains(body, "float32") || strings.Contains(body, "float64") {
		t.Error(body)
	}
}

func TestFloat32FloorAllowsForRounding(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{}, "m !\nft 0.3048 m\nboards(x) units=[m;1] floor(x/ft)")
	expect(t, generate(t, db, gen.Target{NoTable: true, Float32: true}), "Boards(3*Ft), Boards(7*Ft), Boards(2.9999*Ft)", "3 7 2")
}

func TestFloorOfADecimalArgument(t *testing.T) {
	packed := table(t, load(t, gen.Options{}, "m !\ncents(x) units=[1;m] floor(100 x) m\ntenths(x) units=[1;m] ceil(x/0.1) m"))
	for n := range 100 {
		cents, _ := packed.Convert(float64(n)/100, "cents", "m")
		tenths, _ := packed.Convert(float64(n)/10, "tenths", "m")
		if cents != float64(n) || tenths != float64(n) {
			t.Errorf("%d: %v and %v", n, cents, tenths)
		}
	}
}

func TestKindsOfParametersAndResults(t *testing.T) {
	text := "heat(m0,dt) units=[kg,K;J] m0 dt 4186 J/kg K\nrise(p) units=[W;K] p 3 K/W\n#unitgen:kind TemperatureDifference heat(dt) rise\n"
	source := generate(t, load(t, gen.Options{Std: true}, text), gen.Target{NoTable: true, Only: []string{"heat", "rise"}})
	typeCheck(t, source)
	if !strings.Contains(source, "func Heat(m0 Mass, dt TemperatureDifference) Energy") || !strings.Contains(source, "func Rise(p Power) TemperatureDifference") {
		t.Error("a kind was not given")
	}
	if got := findings(load(t, gen.Options{Std: true}, text+"#unitgen:kind Torque heat(dt) heat(x)")); len(got) != 2 {
		t.Error(got)
	}
}
