package emit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/model"
)

func (e *emitter) untypedConstants() {
	var prefixes, numbers []*model.Constant
	for _, c := range e.model.Constants {
		switch {
		case c.Type != nil || c.Package != "":
		case c.Match.Unit == nil:
			prefixes = append(prefixes, c)
		default:
			numbers = append(numbers, c)
		}
	}
	e.constants("Prefixes", "They are untyped, so they multiply any unit.", prefixes)
	e.constants("Plain numbers", "They are untyped, so they multiply any unit.", numbers)
}

// A shelf is one group of the constants of a type. They are listed in this order.
type shelf int

const (
	commonShelf shelf = iota
	plainShelf
	escapedShelf
	deprecatedShelf
)

func shelfOf(c *model.Constant) shelf {
	switch {
	case c.Deprecated != "":
		return deprecatedShelf
	case c.Common:
		return commonShelf
	case goname.IsEscaped(c.Name):
		return escapedShelf
	}
	return plainShelf
}

// constants declares the constants of one type, or some untyped ones.
func (e *emitter) constants(title, note string, constants []*model.Constant) {
	e.flush()
	for group, doc := range [...]string{
		commonShelf:     title + " in common use.",
		plainShelf:      strings.TrimSpace(title + ". " + note),
		escapedShelf:    title + " with no plain Go name, or one that could be taken for another's.",
		deprecatedShelf: title + " whose Go names mislead.",
	} {
		if !slices.ContainsFunc(constants, func(c *model.Constant) bool { return shelfOf(c) == shelf(group) }) {
			continue
		}
		fmt.Fprintf(&e.body, "\n// %s\nconst (\n", doc)
		for _, c := range constants {
			if shelfOf(c) != shelf(group) {
				continue
			}
			fmt.Fprintf(&e.body, "\t// %s is %s.%s\n", c.Name, oneLine(definition(c)), oneLine(e.familiar(c)))
			if c.Deprecated != "" {
				fmt.Fprintf(&e.body, "\t//\n\t// Deprecated: %s\n", oneLine(c.Deprecated))
			}
			fmt.Fprintf(&e.body, "\t%s %s\n", c.Name, e.typeAndValue(c))
		}
		e.body.WriteString(")\n")
	}
}

func (e *emitter) typeAndValue(c *model.Constant) string {
	if c.Type != nil && e.Float32 {
		return e.qualify(c.Type.Package, c.Type.Name) + " = " + literal(float64(c.Value.Number.Float32()), 32)
	}
	text := literal(c.Value.Number.Float64(), 64)
	switch {
	case c.Type != nil:
		return e.qualify(c.Type.Package, c.Type.Name) + " = " + text
	case !strings.ContainsAny(text, ".e"):
		return "= " + text + ".0" // or Dozen / 5 would be 2
	}
	return "= " + text
}
