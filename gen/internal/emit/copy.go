package emit

import (
	"embed"
	"go/format"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"
)

// Generated code gets its own copy of each helper that it uses, and of those that they use.

//go:embed helpers/quantity.go helpers/float32.go helpers/integer.go helpers/pair.go helpers/formula.go
var helperFiles embed.FS

var (
	helperName   = regexp.MustCompile(`\bunitgen[A-Z]\w*`)
	floatWord    = regexp.MustCompile(`\bfloat\b`)
	packageUse   = regexp.MustCompile(`\b(math|bits)\.[A-Z]\w*`)
	helperImport = map[string]string{"math": "math", "bits": "math/bits"}
)

// helper calls a function of package helpers.
func (e *emitter) helper(name string, args ...jen.Code) *jen.Statement {
	e.helpers[name] = true
	return jen.Id(name).Call(args...)
}

// writeText adds declarations that are written as text, and may call helpers.
func (e *emitter) writeText(declarations string) {
	e.flush()
	formatted, err := format.Source([]byte(declarations))
	if err != nil {
		e.err = err
	}
	for _, name := range helperName.FindAllString(declarations, -1) {
		e.helpers[name] = true
	}
	e.body.WriteString("\n" + strings.TrimSpace(string(formatted)) + "\n")
}

func (e *emitter) writeHelpers() {
	var names []string
	sources := map[string]string{"unitgenTolerance": toleranceSource(e.Float32)}
	names = append(names, "unitgenTolerance")
	files, _ := helperFiles.ReadDir("helpers") // they are embedded
	for _, file := range files {
		data, _ := helperFiles.ReadFile("helpers/" + file.Name())
		text := strings.ReplaceAll(string(data), "\r", "") // as checked out on Windows
		for _, source := range strings.Split(text, "\n\n// ")[1:] {
			name, _, _ := strings.Cut(source, " ")
			names, sources[name] = append(names, name), strings.TrimSpace(source)
		}
	}
	// A helper brings those that it calls.
	for waiting := slices.Collect(maps.Keys(e.helpers)); len(waiting) > 0; waiting = waiting[1:] {
		for _, used := range helperName.FindAllString(sources[waiting[0]], -1) {
			if !e.helpers[used] {
				e.helpers[used], waiting = true, append(waiting, used)
			}
		}
	}
	for _, name := range names {
		if e.helpers[name] {
			source := packageUse.ReplaceAllStringFunc(floatWord.ReplaceAllString(sources[name], e.floatName()), func(use string) string {
				pkg, member, _ := strings.Cut(use, ".")
				return e.qualify(helperImport[pkg], member)
			})
			e.body.WriteString("\n// " + source + "\n")
		}
	}
}

// toleranceSource declares the tolerance that the runtime snaps with too.
func toleranceSource(float32s bool) string {
	value := "0x1p-51"
	if float32s {
		value = "0x1p-22"
	}
	return "unitgenTolerance is how far, relatively, rounding can move a quotient of two stored values.\nconst unitgenTolerance = " + value
}
