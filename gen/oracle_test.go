package gen_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A question is a conversion of 1 have to want.
type question struct{ have, want string }

// askGNU returns the answer of the units program to each question, or NaN.
func askGNU(t *testing.T, questions []question) []float64 {
	t.Helper()
	const mark = "424242"
	var input strings.Builder
	for _, q := range questions {
		// After an error the program may be waiting for either side, and blank lines settle it.
		fmt.Fprintf(&input, "%s\n%s\n\n\n%s\n1\n", q.have, q.want, mark)
	}
	cmd := exec.Command("units", "--file", gnuDatabase, "--locale", "en_US", "--terse", "--output-format", "%.17g")
	cmd.Env, cmd.Stdin = []string{"LC_ALL=C.UTF-8"}, strings.NewReader(input.String())
	output, err := cmd.Output()
	must(t, err)
	replies := strings.Split("\n"+string(output), "\n"+mark+"\n")
	if len(replies) != len(questions)+1 {
		t.Fatalf("%d replies to %d questions", len(replies)-1, len(questions))
	}
	answers := make([]float64, len(questions))
	for i := range answers {
		// A nonlinear unit answers in primitive units, which follow the number.
		number := append(strings.Fields(replies[i]), "")[0]
		if answers[i], err = strconv.ParseFloat(number, 64); err != nil {
			answers[i] = math.NaN()
		}
	}
	return answers
}

func agree(a, b, tolerance float64) bool {
	return math.Abs(a-b) <= tolerance*math.Abs(b) || math.IsNaN(a) && math.IsNaN(b)
}

// inPrimitives returns the primitive units that an expression comes to, or "" if it has no value.
func inPrimitives(packed *measure.Table, expression string) string {
	q, err := packed.Eval(expression)
	if err != nil {
		return ""
	}
	_, unit, _ := strings.Cut(q.Reduced(0), " ")
	return "1 " + unit
}

const answeringProgram = `package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"strings"

	"gnu/units"
)

func main() {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		have, want, _ := strings.Cut(lines.Text(), "\t")
		x, err := units.Convert(1, have, want)
		if err != nil {
			x = math.NaN()
		}
		fmt.Println(x)
	}
	for _, x := range constants {
		fmt.Println(x)
	}
}

var constants = []float64{%s}
`

func TestGeneratedCodeAgreesWithGNU(t *testing.T) {
	needGNU(t)
	t.Parallel()
	db := loadPaths(t, gen.Options{}, gnuDatabase)
	packed := table(t, db)
	var linear, nonlinear []question
	var constants strings.Builder
	functions := 0
	for d := range db.Definitions() {
		switch d.Kind {
		case gen.Unit:
			e, err := db.Explain(d.Name)
			must(t, err)
			linear = append(linear, question{d.Name, inPrimitives(packed, d.Name)})
			fmt.Fprintf(&constants, "\nfloat64(units.%s),", e.GoName)
		case gen.Nonlinear:
			functions++
			nonlinear = append(nonlinear, bothWays(t, packed, d)...)
		}
	}
	if len(linear) != 3753 || functions != 120 {
		t.Fatalf("%d units and %d nonlinear units", len(linear), functions)
	}
	questions := slices.Concat(linear, nonlinear)
	var input strings.Builder
	for _, q := range questions {
		input.WriteString(q.have + "\t" + q.want + "\n")
	}
	m := newModuleWithGNU(t)
	m.write("main.go", strings.Replace(answeringProgram, "%s", constants.String(), 1))
	m.goCommand("", "vet", gnuPackage)
	lines := strings.Fields(m.goCommand(input.String(), "run", "."))
	for i, want := range askGNU(t, questions) {
		got, _ := strconv.ParseFloat(lines[i], 64)
		tolerance := 1e-9 // GNU's own rounding grows through logarithms and differences
		if i < len(linear) {
			tolerance = 1e-12
			if constant := lines[len(questions)+i]; constant != lines[i] || math.IsNaN(got) {
				t.Errorf("%s: the constant is %s, and the table has %s", questions[i].have, constant, lines[i])
			}
		}
		if !agree(got, want, tolerance) && math.Abs(got)+math.Abs(want) > 1e-13 {
			t.Errorf("%v: got %v, GNU units gives %v", questions[i], got, want)
		}
	}
}

// bothWays asks for a nonlinear unit's value at several arguments, and for the way back.
func bothWays(t *testing.T, packed *measure.Table, d gen.Definition) (questions []question) {
	for _, unit := range []string{"", "m", "K", "kg", "Pa", "s", "m^2", "m/s", "cd/m^2", "lx", "degree"} {
		for _, x := range []string{"0.0123", "0.37", "1.3", "2.6", "7.1", "17.3", "43", "117", "230", "310", "380", "1130", "2003.5"} {
			call := d.Name + "(" + x + " " + unit + ")"
			if value, err := packed.Eval(call); err == nil {
				questions = append(questions, question{call, inPrimitives(packed, call)}, question{value.String(), d.Name})
			}
		}
	}
	if len(questions) == 0 {
		t.Errorf("%s took none of the arguments", d.Name)
	}
	return questions
}

func TestExpressionCases(t *testing.T) {
	needGNU(t)
	packed := table(t, loadPaths(t, gen.Options{}, gnuDatabase))
	data, err := os.ReadFile("testdata/expressions.tsv")
	must(t, err)
	for line := range strings.Lines(string(data)) {
		if line[0] == '#' {
			continue
		}
		fields := strings.Split(strings.TrimSpace(line), "\t")
		got, err := packed.Convert(1, fields[0], fields[1])
		if want, _ := strconv.ParseFloat(fields[2], 64); (err != nil) != (fields[2] == "error") || !agree(got, want, 1e-13) {
			t.Errorf("%q: got %v, %v", fields, got, err)
		}
	}
}

// Every prefix on every tenth unit, with each plural ending, is read as GNU units reads it.
func TestNamesResolveAsInGNU(t *testing.T) {
	needGNU(t)
	t.Parallel()
	db := loadPaths(t, gen.Options{}, gnuDatabase)
	packed := table(t, db)
	prefixes, names := []string{""}, []string{}
	for d := range db.Definitions() {
		if d.Kind == gen.Prefix {
			prefixes = append(prefixes, strings.TrimSuffix(d.Name, "-"))
		} else if d.Kind == gen.Unit && strings.Trim(d.Name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" {
			names = append(names, d.Name)
		}
	}
	var questions []question
	for i, name := range names {
		for j, form := range []string{name, name + "s", name + "es", strings.TrimSuffix(name, "y") + "ies"} {
			for _, prefix := range []string{"", prefixes[(i*7+j)%len(prefixes)]} {
				// In parentheses, a name is no command or unit list to the program.
				questions = append(questions, question{"(" + prefix + form + ")", inPrimitives(packed, prefix+form)})
			}
		}
	}
	for i, want := range askGNU(t, questions) {
		got, err := packed.Convert(1, strings.Trim(questions[i].have, "()"), questions[i].want)
		if err != nil {
			got = math.NaN()
		}
		if !agree(got, want, 1e-12) {
			t.Errorf("%v: got %v, %v; GNU units gives %v", questions[i], got, err, want)
		}
	}
}

func TestRandomExpressionsAgreeWithGNU(t *testing.T) {
	needGNU(t)
	db := loadPaths(t, gen.Options{}, gnuDatabase)
	packed := table(t, db)
	r := rand.New(rand.NewPCG(1, 1))
	var questions []question
	for range 10_000 {
		have := "(" + randomExpression(r, 2) + ")"
		// The program gives up at a product of a hundred units.
		if want := inPrimitives(packed, have); !largePower.MatchString(want) {
			questions = append(questions, question{have, cmp.Or(want, "1")})
		}
	}
	for i, want := range askGNU(t, questions) {
		got, err := packed.Convert(1, questions[i].have, questions[i].want)
		if err != nil {
			got = math.NaN()
		}
		if math.IsInf(want, 0) {
			want = math.NaN()
		}
		// What should be zero is rounding error in both, and its reciprocal is anything.
		if noise := math.Abs(got-want) < 1e-12 || math.Abs(want) > 1e15 && math.Abs(got) > 1e15; !agree(got, want, 1e-9) && !noise {
			t.Errorf("%v: got %v, %v; GNU units gives %v", questions[i], got, err, want)
		}
	}
}

var largePower = regexp.MustCompile(`\^-?\d\d`)

func randomExpression(r *rand.Rand, depth int) string {
	pick := func(choices string) string {
		all := strings.Split(choices, ",")
		return all[r.IntN(len(all))]
	}
	text := pick(",,,,,,,,,-")
	for i := range 1 + r.IntN(3) {
		if i > 0 {
			text += pick(" , , ,*,/, / , per ,^,**,+,-, - ,|,,^-,+-, -")
		}
		switch kind := r.IntN(8); {
		case kind == 0 && depth > 0:
			text += "(" + randomExpression(r, depth-1) + ")"
		case kind == 1 && depth > 0:
			text += pick("sqrt,cuberoot,sin,cos,tan,ln,log,exp,asin,atan,log2,abs,round,floor,tempC,~tempC,square,dB,asinh,Gamma,erf") +
				"(" + randomExpression(r, depth-1) + ")"
		default:
			text += pick("m,ft,s,kg,2,3,0.5,1|3,cm3,m2,radian,degree,pi,%,km,mins,4.,.5,2e-1,0,hour,K,sr")
		}
	}
	return text
}
