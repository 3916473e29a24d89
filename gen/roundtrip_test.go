package gen_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

const roundTripProgram = `package main

import (
	"fmt"
	"math"
	"reflect"

	. "%s"
)

type quantity interface {
	fmt.Stringer
	MarshalText() ([]byte, error)
}

// Reflection serves all the types with one function. A generic one would be compiled for each.
func check(name string, value quantity, parseFunction any) {
	if parsed := reflect.TypeOf(parseFunction).Out(0); parsed != reflect.TypeOf(value) {
		fmt.Println(name, "is a", reflect.TypeOf(value), "and no", parsed)
	}
	x := reflect.ValueOf(value).Float()
	parse := func(text string) (float64, any) {
		results := reflect.ValueOf(parseFunction).Call([]reflect.Value{reflect.ValueOf(text)})
		return results[0].Float(), results[1].Interface()
	}
	if back, err := parse(value.String()); err != nil || math.Abs(back-x) > 1e-14*math.Abs(x) {
		fmt.Println(name, "prints as", value, "and reads back as", back, err)
	}
	text, _ := value.MarshalText()
	if back, err := parse(string(text)); err != nil || back != x {
		fmt.Println(name, "marshals as", string(text), "and reads back as", back, err)
	}
	if back, err := parse("1 " + name); byName && (err != nil || back != x) {
		fmt.Println(name, "reads as", back, err)
	}
}

const byName = %t

var cases = []struct {
	name  string
	value quantity
	parse any
}{
%s
}

func main() {
	for _, c := range cases {
		check(c.name, c.value, c.parse)
	}
	fmt.Println(len(cases))
}
`

func TestEveryUnitSurvivesPrintThenParse(t *testing.T) {
	t.Parallel()
	t.Run("standard", func(t *testing.T) {
		roundTrip(t, newModule(t), loadPaths(t, gen.Options{}), standardPackage, true)
	})
	t.Run("GNU", func(t *testing.T) {
		roundTrip(t, newModuleWithGNU(t), loadPaths(t, gen.Options{}, gnuDatabase), gnuPackage, false)
	})
}

func roundTrip(t *testing.T, m module, db *gen.Database, path string, byName bool) {
	var cases []string
	for d := range db.Definitions() {
		if e, _ := db.Explain(d.Name); d.Kind == gen.Unit && e.GoType != "" {
			cases = append(cases, fmt.Sprintf("{%q, %s, Parse%s},", d.Name, e.GoName, e.GoType))
		}
	}
	m.write("main.go", fmt.Sprintf(roundTripProgram, path, byName, strings.Join(cases, "\n")))
	if output := m.goCommand("", "run", "."); output != fmt.Sprintln(len(cases)) || len(cases) < 900 {
		t.Errorf("of %d units:\n%.3000s", len(cases), output)
	}
}
