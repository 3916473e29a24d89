package main

import (
	"errors"
	"flag"
	"fmt"
	"go/build/constraint"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen"
)

const (
	defaultOutput = "units_gen.go"
	toStdout      = "-" // the output name that means standard output
)

type generation struct {
	*source
	target gen.Target
	output string
	time   bool
	verify bool
	tags   constraint.Expr // nil if there are none
}

// A tableFlag is a switch that also takes the value names.
type tableFlag struct{ target *gen.Target }

func (tableFlag) IsBoolFlag() bool { return true }

func (f tableFlag) String() string {
	if f.target == nil {
		return "" // package flag asks the zero value
	}
	if f.target.NamesOnly {
		return "names"
	}
	return strconv.FormatBool(!f.target.NoTable)
}

func (f tableFlag) Set(value string) error {
	hasTable, err := strconv.ParseBool(value)
	if err != nil && value != "names" {
		return errors.New("it takes true, false or names")
	}
	f.target.NoTable, f.target.NamesOnly = err == nil && !hasTable, err != nil
	return nil
}

func setupGenerate(flags *flag.FlagSet) func(console, []string) error {
	g := &generation{source: sourceFlags(flags)}
	g.keepGoingFlag(flags)
	flags.StringVar(&g.output, "o", defaultOutput, "write this `FILE`, or for - standard output")
	flags.StringVar(&g.target.Package, "pkg", "", "the package's `NAME` (default: that of go generate, of the folder's Go files, or of the folder)")
	flags.BoolVar(&g.verify, "verify", false, "write nothing, and fail if the output is stale")
	flags.Var(tableFlag{&g.target}, "table", "emit the table that converts by name; with -table=names a small one that takes single names, and with -table=false none, so that the package does not import the runtime")
	flags.BoolVar(&g.target.Float32, "float32", false, "make the types float32")
	flags.BoolVar(&g.time, "time", true, "emit the bridges to time.Duration; without them the package does not import time")
	flags.Func("tags", "write a //go:build line with this `EXPR`", func(tags string) (err error) {
		g.target.Tags = tags
		g.tags, err = constraint.Parse("//go:build " + tags)
		return err
	})
	flags.Func("only", "keep just the units and types in this comma-separated `LIST`, and what they need", func(list string) error {
		names := strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ' ' })
		if g.target.Only = append(g.target.Only, names...); len(names) == 0 {
			return errors.New("the list is empty")
		}
		return nil
	})
	return g.run
}

func (g *generation) run(out console, files []string) error {
	g.files, g.target.NoTime = files, !g.time
	g.Dir = nearestFolder(filepath.Dir(g.output))
	context, isBuilt := buildContext(g.outputFile())
	if g.Build = &context; !isBuilt {
		out.report("unitgen: warning: no build was found that the output's name and -tags allow; it is generated as for this machine")
	}
	switch name := g.target.Package; {
	case name != "" && (!token.IsIdentifier(name) || name == "_"):
		return usageError(fmt.Sprintf("%q cannot name a package", name))
	case g.output == "" || g.output == toStdout && g.verify:
		return usageError("-o needs the name of a file")
	}
	db, err := g.load()
	if db == nil {
		return err
	}
	if g.output == toStdout {
		printMessages(out.report, db)
	} else {
		printMessages(out.print, db)
	}
	printDiagnostics(out, db.Diagnostics())
	if err != nil {
		return failed(out, db)
	}
	if g.KeepGoing {
		printLeftOut(out, db)
	}
	if err := g.warnOfOtherVersions(out, db); err != nil {
		return err
	}

	g.describe(db)
	pkg, err := readPackage(g.output, g.target.Package, g.Build)
	if err != nil {
		return err
	}
	g.target.Package, g.target.Taken = pkg.name, pkg.identifiers()
	generated, err := db.Generate(g.target)
	if err != nil {
		return err
	}
	printDiagnostics(out, generated.Warnings)
	if g.output == toStdout {
		_, err := out.stdout.Write(generated.Source)
		return err
	}
	if err := pkg.reportClashes(out, generated.Source); err != nil {
		return err
	}
	if g.verify {
		return verifyFile(g.output, generated.Source)
	}
	return replaceFile(g.output, generated.Source)
}

func (g *generation) outputFile() goFile {
	if filepath.Ext(g.output) != ".go" {
		return goFile{defaultOutput, g.tags} // it has yet to get the name under which it is built
	}
	return goFile{filepath.Base(g.output), g.tags}
}

// warnOfOtherVersions names each version of a base that the output is built with, but was not made from.
// It is no error, since the two may agree in all that the output uses. Where they do not, its guard stops the build.
func (g *generation) warnOfOtherVersions(out console, db *gen.Database) error {
	for _, path := range db.OtherBaseVersions() {
		version, err := readGoFile(path)
		if err != nil {
			return err
		}
		if _, together := buildContext(g.outputFile(), version); together {
			out.report(fmt.Sprintf("unitgen: warning: the output is made from one version of its base, but is also built with %s, where it may not compile; generate it once for each, with -tags",
				relativeName(path, g.output)))
		}
	}
	return nil
}

// describe sets what the header records: the command as run in the output's
// folder, in one spelling and without -verify, so that equal runs give equal bytes.
func (g *generation) describe(db *gen.Database) {
	args := append([]string{"generate"}, g.args()...)
	args = appendIf(args, len(g.target.Only) > 0, "-only", strings.Join(g.target.Only, ","))
	args = appendIf(args, g.target.NoTable, "-table=false")
	args = appendIf(args, g.target.NamesOnly, "-table=names")
	args = appendIf(args, g.target.Float32, "-float32")
	args = appendIf(args, g.target.NoTime, "-time=false")
	args = appendIf(args, g.target.Tags != "", "-tags", g.target.Tags)
	args = appendIf(args, g.target.Package != "", "-pkg", g.target.Package)
	args = append(args, "-o", filepath.Base(g.output))
	for _, file := range g.files {
		args = append(args, relativeName(file, g.output))
	}
	for i, arg := range args {
		if strings.ContainsAny(arg, " \t\"") {
			args[i] = strconv.Quote(arg)
		}
	}
	g.target.Command = strings.Join(args, " ")
	g.target.Inputs = appendIf(nil, g.Std || len(g.files) == 0 && g.Extend == "", "the standard database")
	for _, file := range db.Files() {
		if name := relativeName(filepath.FromSlash(file), g.output); !slices.Contains(g.target.Inputs, name) {
			g.target.Inputs = append(g.target.Inputs, name)
		}
	}
}

// relativeName names a file from the output's folder. A file outside the output's
// module goes by its base name, as the way there depends on the machine.
func relativeName(file, output string) string {
	dir, dirErr := filepath.Abs(filepath.Dir(output))
	path, pathErr := filepath.Abs(file)
	if dirErr != nil || pathErr != nil {
		return filepath.Base(file)
	}
	inModule, err := filepath.Rel(moduleRoot(dir), path)
	if err != nil || !filepath.IsLocal(inModule) {
		return filepath.Base(file)
	}
	relative, _ := filepath.Rel(dir, path) // both are under one root
	return filepath.ToSlash(relative)
}

// nearestFolder returns dir, or if that is yet to be made the nearest folder above it.
func nearestFolder(dir string) string {
	if _, err := os.Stat(dir); err != nil && filepath.Dir(dir) != dir {
		return nearestFolder(filepath.Dir(dir))
	}
	return dir
}

// moduleRoot returns the nearest folder at or above dir that has a go.mod, or else dir.
func moduleRoot(dir string) string {
	for root := dir; ; root = filepath.Dir(root) {
		if _, err := os.Stat(filepath.Join(root, "go.mod")); err == nil {
			return root
		}
		if root == filepath.Dir(root) {
			return dir
		}
	}
}
