// Package base finds a generated package that is to be extended, and the definitions that it was made from.
//
// A generated file ends with a record of those, so that it can be extended wherever it is
// found. For a file of the first release, they are sought where its header says.
package base

import (
	"hash/crc32"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
)

// A record is comment lines that start with one of these.
const (
	settingMark  = "// unitgen:setting "
	sourceMark   = "// unitgen:source "
	standardMark = "// unitgen:standard "
	optionalMark = "// unitgen:optional "
)

// Settings are the flags that a package was generated with.
type Settings struct {
	Extend           string // the import path of its own base
	Locale           string
	Vars             map[string]string
	Product, OldStar bool
	Float32          bool
	Subset, NoTable  bool
	NamesOnly        bool
}

func (s *Settings) switches() map[string]*bool {
	return map[string]*bool{
		"product": &s.Product, "oldstar": &s.OldStar, "float32": &s.Float32, "only": &s.Subset, "notable": &s.NoTable, "names": &s.NamesOnly,
	}
}

// Record returns the record of a package, and its checksum. A subset cannot be extended, and has only its settings.
func Record(settings Settings, lines []read.Text) (text string, checksum uint32) {
	var out strings.Builder
	out.WriteString("\n// What this file was generated from, for unitgen -extend.\n")
	setting := func(name, value string) {
		out.WriteString(settingMark + name + " " + strconv.QuoteToASCII(value) + "\n")
	}
	setting("locale", settings.Locale)
	if settings.Extend != "" {
		setting("extend", settings.Extend)
	}
	for _, name := range slices.Sorted(maps.Keys(settings.Vars)) {
		setting("var", name+"="+settings.Vars[name])
	}
	switches := settings.switches()
	for _, name := range slices.Sorted(maps.Keys(switches)) {
		if *switches[name] {
			setting(name, "true")
		}
	}
	if settings.Subset {
		return out.String(), 0
	}
	start := out.Len()
	for _, line := range lines {
		mark := sourceMark
		if line.IsOptional() {
			mark = optionalMark
		} else if line.IsStandard() {
			mark = standardMark
		}
		// A last backslash would join the next line when this one is read again.
		out.WriteString(mark + strings.TrimRight(diag.Printable(line.String()), `\ `) + "\n")
	}
	// It is never 0, and is an int on every machine.
	return out.String(), crc32.ChecksumIEEE([]byte(out.String()[start:]))>>1 | 1
}

// A passage is lines of a record that came from one kind of file.
type passage struct {
	dir  string
	text strings.Builder
}

// readRecord reports whether source has a record.
func (p *Package) readRecord(source string) (found bool) {
	for line := range strings.Lines(source) {
		line = strings.TrimRight(line, "\r\n")
		if rest, ok := strings.CutPrefix(line, settingMark); ok {
			name, quoted, _ := strings.Cut(rest, " ")
			value, _ := strconv.Unquote(quoted) // a damaged record is found out by the constants
			p.set(name, value)
			found = true
		}
		for _, kind := range [...][2]string{{sourceMark, ""}, {standardMark, read.StandardDir}, {optionalMark, read.OptionalDir}} {
			if rest, ok := strings.CutPrefix(line, kind[0]); ok {
				if len(p.passages) == 0 || p.passages[len(p.passages)-1].dir != kind[1] {
					p.passages = append(p.passages, &passage{dir: kind[1]})
				}
				p.passages[len(p.passages)-1].text.WriteString(rest + "\n")
			}
		}
	}
	return found
}

func (s *Settings) set(name, value string) {
	switch name {
	case "extend":
		s.Extend = value
	case "locale":
		s.Locale = value
	case "var", "D":
		variable, text, _ := strings.Cut(value, "=")
		s.Vars[variable] = text
	default:
		if flag := s.switches()[name]; flag != nil {
			*flag = true
		}
	}
}
