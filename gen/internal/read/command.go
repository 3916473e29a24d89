package read

import (
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/runtime/expr"
)

var commands = []string{
	"include", "locale", "endlocale", "var", "varnot", "endvar", "utf8", "endutf8",
	"set", "message", "prompt", "unitlist",
}

// maxBlockDepth bounds the nesting of !locale, !var and !utf8.
const maxBlockDepth = 100

// A block is an open !locale, !var or !utf8.
type block struct {
	start  Text
	end    string // the command that closes it
	active bool
}

type blocks []block

func (b blocks) active() bool {
	return !slices.ContainsFunc(b, func(open block) bool { return !open.active })
}

func (b blocks) reportUnclosed(diags *diag.List) {
	for _, open := range b {
		diags.Error(open.start.Pos(), "block", diag.Quote(open.start.String())+" is never closed: !"+open.end+" is missing")
	}
}

// command carries out a line that starts with !.
func (r *Reader) command(line Text, blocks *blocks) {
	if !r.fits(line, "a line that starts with !") {
		return
	}
	name, args := line.from(1).Word()
	switch name.Value {
	case "locale", "var", "varnot", "utf8":
		if len(*blocks) == maxBlockDepth {
			r.diags.Add(diag.Fatal, line.Pos(), "limit", "blocks are limited to a depth of 100")
			return
		}
		active := blocks.active() && r.condition(line, name.Value, args.Words())
		*blocks = append(*blocks, block{line, "end" + strings.TrimSuffix(name.Value, "not"), active})
	case "endlocale", "endvar", "endutf8":
		for i, open := range slices.Backward(*blocks) {
			if open.end == name.Value {
				*blocks = slices.Delete(*blocks, i, i+1)
				return
			}
		}
		r.diags.Error(line.Pos(), "block", "!"+name.Value+" has no !"+strings.TrimPrefix(name.Value, "end")+" before it")
	default:
		if blocks.active() {
			r.simpleCommand(line, name, args)
		}
	}
}

func (r *Reader) condition(line Text, command string, args []Text) bool {
	switch {
	case command == "utf8":
		return true
	case command == "locale" && len(args) == 1:
		return args[0].Value == r.locale
	case command == "locale":
		r.diags.Error(line.Pos(), "command", "!locale takes one name, such as en_GB")
		return false
	case len(args) < 2:
		r.diags.Error(line.Pos(), "command", "!"+command+" takes a variable and one or more values")
		return false
	}
	value, set := r.Vars[args[0].Value]
	if !set {
		r.diags.Warn(args[0].Pos(), "unset-variable", "variable "+args[0].Value+
			" is not set, so this block is skipped; give it a value with !set or -D "+args[0].Value+"=VALUE")
		return false
	}
	listed := slices.ContainsFunc(args[1:], func(arg Text) bool { return arg.Value == value })
	return listed == (command == "var")
}

func (r *Reader) simpleCommand(line, name, args Text) {
	first, rest := args.Word()
	switch name.Value {
	case "include":
		if args.Empty() {
			r.diags.Error(line.Pos(), "command", "!include takes a file name")
			return
		}
		r.include(args)
	case "set":
		if len(rest.Words()) != 1 {
			r.diags.Error(line.Pos(), "command", "!set takes a variable and one value")
		} else if _, set := r.Vars[first.Value]; !set {
			r.Vars[first.Value] = rest.Value
		}
	case "message":
		r.entries++
		r.Messages = append(r.Messages, diag.Printable(args.Value))
	case "prompt": // there is no prompt to set
	case "unitlist":
		first, intended := cutPlus(first)
		list := &Definition{Kind: List, Name: first, Body: rest, Intended: intended}
		if !strings.Contains(rest.Value, ";") {
			r.malformed(list, line, "command", "!unitlist takes a name and units with ; between them")
		} else if problem := nameProblem(first.Value + "s"); problem != "" { // the s lets a list's name end in a digit
			r.malformed(list, first, "name", "illegal name "+diag.Quote(first.Value)+": "+problem)
		}
		r.define(list, line)
	default:
		r.diags.Error(line.Pos(), "command", "unknown command "+diag.Quote("!"+name.Value)+diag.Hint(expr.Closest(name.Value, slices.Values(commands))))
	}
}
