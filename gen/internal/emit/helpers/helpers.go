// Package helpers is the arithmetic that is copied into generated code, which
// needs it inlined and, under -table=false, has no runtime to call. Nothing
// imports this package: it is Go so that it is compiled and tested.
//
// In the other files, each declaration has a comment that starts with its name, and is
// copied only if that name is used.
package helpers

// In a copy, these are what the package's types call for.
type float = float64

const unitgenTolerance = 0x1p-51
