package main

import (
	"fmt"
	"os"
	"path/filepath"
	"time"
)

const standardPackage = "github.com/unitgen/unitgen/generated/units"

// builds measures the compiler's time and the linker's output, in a scratch module.
func (b *bench) builds() error {
	if err := b.makeModule(); err != nil {
		return err
	}
	if err := b.compileTimes(); err != nil {
		return err
	}
	const typed = "int((units.Length(len(os.Args)) * units.Mile).DivTime(units.Hour).In(units.Knot))"
	const convert = "func() int { x, _ := units.Convert(1, os.Args[1], os.Args[2]); return int(x) }()"
	const parse = "func() int { x, _ := units.ParseLength(os.Args[1]); return len(x.String()) }()"
	const extended = "func() int { x, _ := units.Convert(1, os.Args[1], os.Args[2]); y, _ := shop.Convert(1, os.Args[1], os.Args[2]); return int(x + y) }()"
	const device = "func() int { mv, _ := units.ADC(len(os.Args)).ToMillivolts(); return int(mv) }()"
	const devicePackage = `units "github.com/unitgen/unitgen/examples/device/units"`
	const standard = `units "` + standardPackage + `"`
	const printed = "func() int { n, _ := fmt.Println(%s(len(os.Args))); return n }()"
	bare := program{status: "len(os.Args)"}
	byName := program{imports: standard, status: convert}
	for _, growth := range [...]struct {
		work          string
		program, over program
		most          float64 // or -1 for no target
	}{
		{"types and constants", program{imports: standard, status: typed}, bare, 0},
		{"a count conversion, on arm", program{devicePackage, device, "arm"}, program{status: bare.status, processor: "arm"}, 0},
		{"`Convert`, standard database", byName, bare, 470},
		{"`Convert`, GNU's database", program{imports: `units "scratch/gnu"`, status: convert}, bare, 420},
		{"a one-unit extension, over `Convert`", program{imports: standard + `; "scratch/shop"`, status: extended}, byName, 8},
		{"`Convert`, `-table=names`", program{imports: `units "scratch/names"`, status: convert}, bare, 160},
		{"`Convert`, `-table=names -only Pressure,Temperature`", program{imports: `units "scratch/few"`, status: convert}, bare, 80},
		{"`DBm`", program{imports: standard, status: "int(units.DBm(float64(len(os.Args))))"}, bare, 24},
		{"`String`", program{imports: standard, status: "len(units.Length(len(os.Args)).String())"}, bare, 64},
		{
			"`fmt.Println` of a Length, over that of a number", program{imports: standard + `; "fmt"`, status: fmt.Sprintf(printed, "units.Length")},
			program{imports: `"fmt"`, status: fmt.Sprintf(printed, "float64")}, 32,
		},
		{"`ParseLength` and `String`, standard database", program{imports: standard, status: parse}, bare, -1},
	} {
		size, err := b.binarySize(growth.program)
		if err != nil {
			return err
		}
		base, err := b.binarySize(growth.over)
		if err != nil {
			return err
		}
		r := row{work: "binary growth: " + growth.work, ours: fmt.Sprintf("%.0f KiB", size-base), met: size-base <= growth.most}
		if growth.most >= 0 {
			r.target = fmt.Sprintf("≤ %.0f KiB", growth.most)
		}
		r.print()
	}
	return nil
}

// makeModule gives the scratch folder this module's requirements.
func (b *bench) makeModule() error {
	root, err := filepath.Abs("../..")
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(b.dir, "shop.units"), []byte("smoot 5 ft + 7 in\n"), 0o600); err != nil {
		return err
	}
	for _, command := range [...][]string{
		{"cp", root + "/cmd/bench/go.mod", root + "/cmd/bench/go.sum", "."},
		{"go", "mod", "edit", "-module", "scratch", "-replace", "github.com/unitgen/unitgen=" + root},
		{b.unitgen, "generate", "-o", "gnu/units_gen.go", gnuDatabase},
		{b.unitgen, "generate", "-table=names", "-o", "names/units_gen.go"},
		{b.unitgen, "generate", "-table=names", "-only", "Pressure,Temperature", "-o", "few/units_gen.go"},
		b.extending(),
		b.copying(),
	} {
		if _, err := execute(b.dir, command...); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) extending() []string {
	return []string{b.unitgen, "generate", "-extend", "std", "-o", "shop/units_gen.go", "shop.units"}
}

func (b *bench) copying() []string {
	return []string{b.unitgen, "generate", "-std", "-o", "copy/units_gen.go", "shop.units"}
}

// compileTimes compiles each package alone, its imports being in the cache.
func (b *bench) compileTimes() error {
	cold := func(path string) (float64, error) {
		var samples []float64
		for range 4 {
			// A flag that is new each time makes the go command compile the package again.
			c, err := execute(b.dir, "go", "build", fmt.Sprintf("-gcflags=%s=-D=%d", path, time.Now().UnixNano()), path)
			if err != nil {
				return 0, err
			}
			samples = append(samples, c.nanoseconds)
		}
		return median(samples[1:]), nil
	}
	peer, err := cold("gonum.org/v1/gonum/unit")
	if err != nil {
		return err
	}
	seconds := map[string]float64{}
	for _, path := range [...]string{standardPackage, "scratch/gnu", "scratch/shop", "scratch/copy"} {
		if seconds[path], err = cold(path); err != nil {
			return err
		}
	}
	compared("compiling the standard package", seconds[standardPackage], "gonum/unit", peer, 0).print()
	compared("compiling GNU's database", seconds["scratch/gnu"], "gonum/unit", peer, 0).print()
	compared("compiling a one-unit extension", seconds["scratch/shop"], "the `-std` copy", seconds["scratch/copy"], 0.1).print()
	costs, err := b.raceCommands(5, b.extending(), b.copying())
	if err == nil {
		compared("generating a one-unit extension", costs[0].nanoseconds, "the `-std` copy", costs[1].nanoseconds, 0).print()
	}
	return err
}

// A program is a main function that exits with a status.
type program struct{ imports, status, processor string }

// binarySize returns the size in KiB of a stripped program.
func (b *bench) binarySize(p program) (float64, error) {
	source := "package main\nimport (\"os\"; " + p.imports + ")\nfunc main() { os.Exit(" + p.status + ") }"
	if err := os.WriteFile(filepath.Join(b.dir, "main.go"), []byte(source), 0o600); err != nil {
		return 0, err
	}
	if _, err := execute(b.dir, "env", "GOARCH="+p.processor, "go", "build", "-trimpath", "-ldflags=-s -w", "-o", "program", "main.go"); err != nil {
		return 0, err
	}
	info, err := os.Stat(filepath.Join(b.dir, "program"))
	if err != nil {
		return 0, err
	}
	return float64(info.Size()) / 1024, nil
}
