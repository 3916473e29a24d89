package main

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/runtime/expr"
)

// parseFlags sets the flags wherever they stand in args, and returns the rest.
// A negative quantity such as -40 is no flag.
func parseFlags(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for ; len(args) > 0; args = args[1:] {
		arg := args[0]
		if arg == "--" {
			return append(operands, args[1:]...), nil
		}
		name, value, hasValue := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(arg, "-"), "-"), "=")
		if !strings.HasPrefix(arg, "-") || name == "" || strings.ContainsAny(name[:1], "0123456789.( ") {
			operands = append(operands, arg)
			continue
		}
		f := flags.Lookup(name)
		switch {
		case name == "h" || name == "help":
			return nil, flag.ErrHelp
		case f == nil:
			return nil, unknownFlag(flags, name)
		case hasValue:
		case isSwitch(f):
			value = "true"
		case len(args) == 1:
			return nil, usageError("flag -" + name + " needs a value")
		default:
			value, args = args[1], args[1:]
		}
		if err := flags.Set(name, value); err != nil {
			if _, explains := f.Value.(tableFlag); isSwitch(f) && !explains {
				err = errors.New("it takes true or false")
			}
			return nil, usageError(fmt.Sprintf("invalid value %q for flag -%s: %v", value, name, err))
		}
	}
	return operands, nil
}

func isSwitch(f *flag.Flag) bool {
	value, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok && value.IsBoolFlag()
}

func unknownFlag(flags *flag.FlagSet, name string) error {
	var names []string
	flags.VisitAll(func(f *flag.Flag) { names = append(names, f.Name) })
	closest := expr.Closest(name, slices.Values(names))
	for long, short := range map[string]string{"output": "o", "out": "o", "package": "pkg", "file": "f", "verbose": "v"} {
		if name == long && flags.Lookup(short) != nil {
			closest = short
		}
	}
	if closest == "" {
		return usageError("unknown flag -" + name)
	}
	return usageError("unknown flag -" + name + "; did you mean -" + closest + "?")
}
