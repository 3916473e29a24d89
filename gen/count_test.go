package gen_test

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

// A testCount is a count, with its size and its zero in primitive units as fractions.
type testCount struct{ name, storage, unit, size, zero string }

const piOver180 = "314159265358979323846264338327950288419716939937510582097494459/18000000000000000000000000000000000000000000000000000000000000000"

func testCounts() (voltages, others []testCount) {
	units := [][2]string{
		{"3.3 V / 4095", "33/40950"}, {"mV", "1/1000"}, {"0.5 V", "1/2"}, {"nV", "1/1000000000"},
		{"7|3 kV", "7000/3"}, {"V", "1"}, {"1.000000007 uV", "1000000007/1000000000000000"}, {"2.5 V / 2^23", "5/16777216"},
	}
	for i, storage := range strings.Fields("int8 uint8 int16 uint16 int32 uint32 int64 uint64") {
		for j, unit := range [][2]string{units[i], units[(i+3)%8]} {
			voltages = append(voltages, testCount{fmt.Sprintf("V%s%c", storage, 'a'+j), storage, unit[0], unit[1], "0"})
		}
	}
	return voltages, []testCount{
		{"DeciCelsius", "int16", "0.1 °C", "1/10", "27315/100"}, {"WholeFahrenheit", "int8", "tempF", "5/9", "45967/180"},
		{"FineCelsius", "int64", "1e-9 °C", "1/1000000000", "27315/100"}, {"CentiKelvins", "uint32", "0.01 tempK", "1/100", "0"},
		{"Heading", "int32", "0.001 degree", piOver180 + "000", "0"}, {"Microradians", "int64", "microradian", "1/1000000", "0"},
		{"Milliamps", "int16", "mA", "1/1000", "0"}, {"Milliwatts", "int32", "mW", "1/1000", "0"},
	}
}

const countProgram = `package main

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"unsafe"
)

type integer interface {
	~int8 | ~int16 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32 | ~uint64
}

func rat(text string) *big.Rat { r, _ := new(big.Rat).SetString(text); return r }

func whole[T integer](x T) *big.Int {
	if x < 0 {
		return big.NewInt(int64(x))
	}
	return new(big.Int).SetUint64(uint64(x))
}

func times(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

func bounds[T integer]() (lo, hi T) {
	if hi = ^T(0); hi < 0 {
		lo = 1 << (8*unsafe.Sizeof(lo) - 1)
		hi = ^lo
	}
	return lo, hi
}

// samples are every value of a type of up to so many bytes, and edges and seeded values of a wider one.
func samples[T integer](bytes uintptr) (all []T) {
	lo, hi := bounds[T]()
	if unsafe.Sizeof(lo) <= bytes {
		for x := lo; x < hi; x++ {
			all = append(all, x)
		}
		return append(all, hi)
	}
	r := rand.New(rand.NewPCG(13, 1))
	for range 300 {
		x := T(r.Uint64() >> r.IntN(64))
		all = append(all, x, -x, x*125*4)
	}
	return append(all, lo, lo+1, hi-1, hi, 0, 1)
}

var checked int

// compare holds a result to the fraction above/below, which is left unreduced since reducing is slow.
func compare[T integer](what string, above, below *big.Int, got T, ok bool) {
	want, rest := new(big.Int).QuoRem(above, below, new(big.Int))
	if rest.Lsh(rest, 1).CmpAbs(below) >= 0 {
		want.Add(want, big.NewInt(int64(above.Sign()*below.Sign())))
	}
	wantOK := true
	if lo, hi := bounds[T](); want.Cmp(whole(lo)) < 0 {
		want, wantOK = whole(lo), false
	} else if want.Cmp(whole(hi)) > 0 {
		want, wantOK = whole(hi), false
	}
	if checked++; want.Cmp(whole(got)) != 0 || ok != wantOK {
		panic(fmt.Sprint(what, " of ", above, "/", below, " gave ", whole(got), ok))
	}
}

func convert[A, B integer](what string, f func(A) (B, bool), fromSize, fromZero, toSize, toZero string) {
	factor, offset := new(big.Rat).Quo(rat(fromSize), rat(toSize)), new(big.Rat).Sub(rat(fromZero), rat(toZero))
	offset.Quo(offset, rat(toSize))
	slope, start, below := times(factor.Num(), offset.Denom()), times(offset.Num(), factor.Denom()), times(factor.Denom(), offset.Denom())
	for _, x := range samples[A](everyValueUpTo) {
		got, ok := f(x)
		above := times(whole(x), slope)
		compare(what, above.Add(above, start), below, got, ok)
	}
}

// compareProduct holds a result to x y factor, or if it divides to x / y factor.
func compareProduct[T integer](what string, x, y *big.Int, divides bool, factor *big.Rat, got T, ok bool) {
	switch {
	case !divides:
		compare(what, times(times(x, y), factor.Num()), factor.Denom(), got, ok)
	case y.Sign() != 0:
		compare(what, times(x, factor.Num()), times(y, factor.Denom()), got, ok)
	case ok:
		panic(what + " divided by zero")
	}
}
`

const powerChecks = `
func multiply[A integer](what string, f func(A, Milliamps) (Milliwatts, bool), size string) {
	currents, factor := samples[Milliamps](0), rat(size)
	for i, x := range samples[A](1) {
		y := currents[i*7%len(currents)]
		got, ok := f(x, y)
		compareProduct(what, whole(x), whole(y), false, factor, got, ok)
	}
}

func divide[A integer](what string, f func(Milliwatts, A) (Milliamps, bool), size string) {
	powers, factor := samples[Milliwatts](0), new(big.Rat).Inv(rat(size))
	for i, y := range samples[A](1) {
		x := powers[i*7%len(powers)]
		got, ok := f(x, y)
		compareProduct(what, whole(x), whole(y), true, factor, got, ok)
	}
}
`

// countModule is a program that holds each conversion between the test counts to math/big.
func countModule(t *testing.T, everyValueUpTo int) module {
	voltages, others := testCounts()
	var directives, calls strings.Builder
	for _, c := range append(voltages, others...) {
		fmt.Fprintf(&directives, "#unitgen:count %s %s %s\n", c.name, c.storage, c.unit)
	}
	for _, group := range [][]testCount{voltages, others[:4], others[4:6]} {
		for _, a := range group {
			for _, b := range group {
				if a != b {
					fmt.Fprintf(&calls, "convert(%[1]q, %[1]s, %q, %q, %q, %q)\n", a.name+".To"+b.name, a.size, a.zero, b.size, b.zero)
				}
			}
		}
	}
	for _, v := range voltages {
		fmt.Fprintf(&calls, "multiply(%[1]q, %[1]s, %[3]q)\ndivide(%[2]q, %[2]s, %[3]q)\n", v.name+".MulMilliamps", "Milliwatts.Div"+v.name, v.size)
	}
	db := load(t, gen.Options{Std: true}, directives.String())
	source := generate(t, db, gen.Target{Only: strings.Fields("V A W tempC degree"), NoTable: true, NoTime: true})
	m := newModule(t)
	m.write("units_gen.go", strings.Replace(source, "\npackage units\n", "\npackage main\n", 1))
	m.write("main.go", fmt.Sprintf("%s\nconst everyValueUpTo = %d\nfunc main() {\n%s\nfmt.Println(checked > 100000)\n}\n", countProgram+powerChecks, everyValueUpTo, &calls))
	return m
}

func TestCountsAreNearest(t *testing.T) {
	t.Parallel()
	if got := countModule(t, 2).goCommand("", "run", "."); got != "true\n" {
		t.Error(got)
	}
}

func TestCountsOnArmAreNearestAndUseNoFloatingPoint(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("qemu-arm"); err != nil || runtime.GOOS != "linux" {
		unavailable(t, "qemu-arm is not installed")
	}
	m := countModule(t, 1) // the emulator is too slow for math/big on every value of 16 bits
	program := filepath.Join(m.dir, "counts")
	listing := m.listingOnArm("-o", program)
	if got, _ := exec.Command("qemu-arm", program).CombinedOutput(); string(got) != "true\n" {
		t.Errorf("%.1000s", got)
	}
	functions := map[string]string{}
	for _, found := range regexp.MustCompile(`(?m)^(\S+) STEXT .*\n((\t.*\n)*)`).FindAllStringSubmatch(listing, -1) {
		functions[found[1]] = found[2]
	}
	if !floatingPoint.MatchString(functions["main.Voltage.In"]) {
		t.Fatal("no floating point is found even in a method of a float64")
	}
	// Read the methods that the program checks, and every function of the package that they name.
	read := map[string]bool{}
	for waiting := countMethod.FindAllString(functions["main.main"], -1); len(waiting) > 0; waiting = waiting[1:] {
		name := waiting[0]
		if code, isFunction := functions[name]; isFunction && !read[name] {
			read[name], waiting = true, append(waiting, symbol.FindAllString(code, -1)...)
			if found := floatingPoint.FindString(code); found != "" {
				t.Errorf("%s has floating point: %s", name, found)
			}
		}
	}
	if len(read) < 250 {
		t.Errorf("only %d functions were read", len(read))
	}
}

var (
	countMethod   = regexp.MustCompile(`main\.\w+\.(To|Mul|Div)\w+`)
	symbol        = regexp.MustCompile(`main\.[\w.,\[\]]+`)
	floatingPoint = regexp.MustCompile(`\)\t.*(\bF\d+\b|float|runtime\.f[a-z0-9]+\().*`)
)

func TestCountsToAndFromQuantities(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{Std: true}, "#unitgen:count Millivolts int16 mV\n#unitgen:count DeciCelsius int16 0.1 °C\n#unitgen:count Ticks int64 ns\n")
	expect(t, generate(t, db, gen.Target{Only: strings.Fields("Voltage tempC tempF Time Information")}),
		"MillivoltsOf(1.2345 * Volt)", "1235 mV true",
		"MillivoltsOf(-0.0005 * Volt)", "-1 mV true",
		"MillivoltsOf(40 * Volt)", "32767 mV false",
		"func() (Millivolts, bool) { var zero Voltage; return MillivoltsOf(zero / zero) }()", "0 mV false",
		"Millivolts(1500).Voltage()", "1.5 V",
		"DeciCelsius(215).Temperature().TempC()", "21.5",
		"DeciCelsiusOf(TempF(98.6))", "37 °C true",
		"TicksOf(1e10 * Second)", "9223372036854775807 ns false",
		"BytesOf(4 * KiB)", "4096 B true")
}

func TestMistakesInCounts(t *testing.T) {
	for directive, want := range map[string]string{
		"Volts int mV":     "1:22:",
		"Volts int16 mVx":  "1:28:",
		"Volts int16 0 V":  "1:28:",
		"volts int16 V":    "1:16:",
		"Voltage int16 V":  "1:16:",
		"Levels int32 dBm": "1:29:",
		"Volts int16":      "1:",

		strings.Repeat("V", 256) + " int16 V": "1:16: this text is limited to 255 bytes",
	} {
		wantFindings(t, findings(load(t, gen.Options{Std: true}, "#unitgen:count "+directive+"\n"), gen.Error), want)
	}
}

func TestATypeNamedAsAMethodBetweenCounts(t *testing.T) {
	for name, want := range map[string][]string{"ToCoarse": {"4:16:"}, "ToFine": {"4:16:"}, "DivFine": {"3:16:"}, "ToOther": nil} {
		text := "m !\n#unitgen:type " + name + " m\n#unitgen:count Fine int32 m\n#unitgen:count Coarse int32 2 m\n"
		wantFindings(t, findings(load(t, gen.Options{}, text)), want...)
	}
}

func TestFloat32UsesNoFloat64(t *testing.T) {
	t.Parallel()
	db := load(t, gen.Options{}, "meter !\nK !\nfoot 0.3048 meter\ntempC(x) units=[1;K] x K + 273.15 K ; tempC/K - 273.15\n"+
		"tempF(x) units=[1;K] (x + 459.67) 5|9 K ; 9|5 tempF/K - 459.67\n")
	source := generate(t, db, gen.Target{NoTable: true, NoTime: true, Float32: true})
	expect(t, source, "Length(300000.4375).Round(Meter)", "300000", "(3 * Foot).In(Foot)", "3", "TempC(37).TempF()", "98.6", "(-Meter).Abs()", "1")

	m := newModule(t)
	m.write("units_gen.go", source)
	code := m.listingOnArm()
	if !strings.Contains(code, "DIVF") {
		t.Fatal("no machine code was read")
	}
	if found := regexp.MustCompile(`(?m)^.*\t(ADD|SUB|MUL|DIV|CMP|MULA|MULS|FMULA|FMULS|SQRT)D\t.*$`).FindString(code); found != "" {
		t.Errorf("arithmetic in float64: %s", found)
	}
}

func TestCountsAreLimited(t *testing.T) {
	text := "m !\n"
	for i := range 2000 {
		text += fmt.Sprintf("#unitgen:count C%d int8 %d m\n", i, i+1)
	}
	if got := findings(load(t, gen.Options{}, text)); len(got) != 1 || !strings.HasPrefix(got[0], "258:") || !strings.Contains(got[0], "limited to 256 counts") {
		t.Errorf("%.300v", got)
	}
}
