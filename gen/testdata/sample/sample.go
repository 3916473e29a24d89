// Package sample reads the few lines of definitions that a test of one of the generator's packages starts from.
package sample

import (
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// Reduce reads text as a user's file named a, and reduces it.
func Reduce(text string, diags *diag.List) (*read.Source, *reduce.Database) {
	reader := read.NewReader("", nil, diags)
	reader.ReadText("a", read.User, text)
	return &reader.Source, reduce.Reduce(&reader.Source, expr.Dialect{}, diags)
}
