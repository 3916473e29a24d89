package infer

import (
	"regexp"
	"strings"
)

var verbPattern = regexp.MustCompile(`%[-+# 0]*(?:\[\d+\])?(\*|\d+)?(\.(?:\*|\d*))?(\[\d+\])?[a-zA-Z%]`)

// A Print is a value that a function such as Printf writes.
type Print struct {
	X     Operand
	Verb  string // such as "%.1f"
	After string // the text that follows
}

// Letter returns the letter of the verb.
func (p Print) Letter() rune { return rune(p.Verb[len(p.Verb)-1]) }

// WritesUnit reports whether the value is a quantity that is written with its unit.
func (p Print) WritesUnit() bool {
	return p.X.Static != nil && p.X.Static.HasText && (p.Letter() == 's' || p.Letter() == 'v' && !strings.Contains(p.Verb, "#"))
}

// printCall notes what a call writes, if it is one such as Printf or Println.
func (w *walker) printCall(call Call) {
	fn, args := call.Func, call.Operands
	if path := fn.Pkg().Path(); (path == "fmt" || path == "log") && strings.HasSuffix(fn.Name(), "rintln") {
		for i, x := range args {
			if label, ok := w.ConstantText(call.CallExpr, i+1); ok && !strings.ContainsAny(label, ":=%") {
				if i+2 < len(args) {
					label += " "
				}
				note(w, &w.Prints, Print{x, "%v", label})
			}
		}
		return
	}
	if !fn.Signature().Variadic() || !strings.HasSuffix(fn.Name(), "f") || strings.HasSuffix(fn.Name(), "canf") || call.Ellipsis.IsValid() {
		return
	}
	next := fn.Signature().Params().Len() - 1
	format, _ := w.ConstantText(call.CallExpr, next-1)
	for _, at := range verbPattern.FindAllStringIndex(format, -1) {
		verb := format[at[0]:at[1]]
		if strings.Contains(verb, "[") {
			return
		}
		if next += strings.Count(verb, "*"); strings.HasSuffix(verb, "%") || next >= len(args) {
			continue
		}
		note(w, &w.Prints, Print{args[next], verb, format[at[1]:]})
		next++
	}
}
