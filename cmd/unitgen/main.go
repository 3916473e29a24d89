// Unitgen compiles definitions in the GNU units file format into a typed Go package.
//
// Usage:
//
//	unitgen generate [flags] [FILE...]    write a Go package
//	unitgen check    [flags] [FILE...]    report every mistake in units files
//	unitgen convert  [flags] HAVE [WANT]  convert a quantity
//	unitgen explain  [flags] NAME         show how a name is read and reduced
//	unitgen list     [flags] [TEXT]       search for units
//	unitgen version
//
// It is meant to be run by go generate:
//
//	//go:generate go tool unitgen generate -o units_gen.go my.units
//
// "unitgen help COMMAND" describes a command's flags. The exit status is 0 when
// done, 1 if the input has errors or -verify finds the output stale, and 2 for
// wrong usage.
package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/runtime/expr"
)

// A command is a subcommand.
type command struct {
	name, operands, summary, example string
	// setup defines the command's flags, and returns what runs it once they are parsed.
	setup func(flags *flag.FlagSet) func(out console, operands []string) error
}

var commands = []command{
	{"generate", "[FILE...]", "write a Go package from units files", "unitgen generate -extend std -o units_gen.go my.units", setupGenerate},
	{"check", "[FILE...]", "report every mistake in units files", "unitgen check -strict my.units", setupCheck},
	{"convert", "HAVE [WANT]", "convert a quantity, as generated code would", "unitgen convert '26.2 mile' km\n  unitgen convert -digits 3 10 km in mi\n  unitgen convert '1.8 m' 'ft;in'", setupConvert},
	{"explain", "NAME", "show how a name is read, what it comes to, and its Go name", "unitgen explain -f my.units furlong", setupExplain},
	{"list", "[TEXT]", "list the units whose names have TEXT in them", "unitgen list -like 'm^3' gallon", setupList},
	{"version", "", "print the version", "unitgen version", setupVersion},
}

// A console is where a command prints.
type console struct{ stdout, stderr *bufio.Writer }

func (c console) print(text string) { writeLine(c.stdout, text) }

func (c console) report(text string) { writeLine(c.stderr, text) }

// writeLine leaves errors to Flush, which repeats the first.
func writeLine(w *bufio.Writer, text string) { _, _ = w.WriteString(text + "\n") }

// A usageError is a wrong command line.
type usageError string

func (e usageError) Error() string { return string(e) }

// errReported means that the input has errors, and they have been printed.
var errReported = errors.New("errors were reported")

func main() {
	tuneCollector()
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

// tuneCollector collects garbage seldom while the heap is small, since a run keeps most of
// what it allocates, and often once it is large. The environment can say otherwise.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		debug.SetMemoryLimit(768 << 20) // so that 500,000 definitions fit in 1 GiB
	}
}

func run(args []string, stdout, stderr io.Writer) int {
	out := console{bufio.NewWriter(stdout), bufio.NewWriter(stderr)}
	err := dispatch(out, args)
	_ = out.stderr.Flush() // there is nowhere to report a failure
	err = errors.Join(err, out.stdout.Flush())
	if err == nil {
		return 0
	}
	if !errors.Is(err, errReported) {
		out.report("unitgen: " + err.Error())
		_ = out.stderr.Flush()
	}
	if _, wrongUsage := errors.AsType[usageError](err); wrongUsage {
		return 2
	}
	return 1
}

func dispatch(out console, args []string) error {
	if len(args) == 0 {
		return usageError("no command given\n\n" + overview())
	}
	name, args := args[0], args[1:]
	switch strings.TrimLeft(name, "-") {
	case "c", "check":
		name = "check"
	case "check-verbose":
		name, args = "check", append([]string{"-v"}, args...)
	case "version":
		name = "version"
	case "help", "h":
		if len(args) == 0 {
			out.print(overview())
			return nil
		}
		name, args = args[0], []string{"-h"}
	}
	i := slices.IndexFunc(commands, func(c command) bool { return c.name == name })
	if i < 0 {
		return unknownCommand(name)
	}
	flags := flag.NewFlagSet(name, flag.ContinueOnError)
	runCommand := commands[i].setup(flags)
	operands, err := parseFlags(flags, args)
	if errors.Is(err, flag.ErrHelp) {
		out.print(commands[i].help(flags))
		return nil
	}
	if err == nil {
		err = runCommand(out, operands)
	}
	if wrong, ok := errors.AsType[usageError](err); ok {
		return usageError(fmt.Sprintf("%s\nusage: %s\nRun 'unitgen help %s' for more.", wrong, commands[i].synopsis(), name))
	}
	return err
}

func unknownCommand(name string) error {
	names := []string{"help"}
	for _, c := range commands {
		names = append(names, c.name)
	}
	problem := fmt.Sprintf("unknown command %q", name)
	if closest := expr.Closest(name, slices.Values(names)); closest != "" {
		problem += fmt.Sprintf("; did you mean %q?", closest)
	} else if strings.HasPrefix(name, "-") {
		problem += "; flags go after the command"
	}
	return usageError(problem + "\nRun 'unitgen help' for the commands.")
}

func overview() string {
	text := "unitgen compiles GNU units files into typed Go packages.\n\nusage: unitgen COMMAND [flags] [arguments]\n\n"
	for _, c := range commands {
		text += fmt.Sprintf("  %-9s %s\n", c.name, c.summary)
	}
	return text + "\nWith no file, a command uses the standard database.\nRun 'unitgen help COMMAND' for its flags and an example."
}

func (c command) synopsis() string {
	if c.operands == "" {
		return "unitgen " + c.name
	}
	return "unitgen " + c.name + " [flags] " + c.operands
}

func (c command) help(flags *flag.FlagSet) string {
	var defaults strings.Builder
	flags.SetOutput(&defaults)
	flags.PrintDefaults()
	text := fmt.Sprintf("usage: %s\n\n%s%s.\n", c.synopsis(), strings.ToUpper(c.summary[:1]), c.summary[1:])
	if defaults.Len() > 0 {
		text += "With no file, it uses the standard database.\n\nFlags, which may come before or after the arguments:\n" + defaults.String()
	}
	return text + "\nExample:\n  " + c.example
}

func setupVersion(*flag.FlagSet) func(console, []string) error {
	return func(out console, operands []string) error {
		if len(operands) > 0 {
			return usageError("version takes no arguments")
		}
		version := "(devel)"
		if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
			version = info.Main.Version
		}
		out.print("unitgen " + version + ", format 1")
		return nil
	}
}
