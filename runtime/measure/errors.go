package measure

import "github.com/unitgen/unitgen/runtime/internal/fault"

type errorKind = fault.Kind

// Every error from this package answers errors.Is for one of these.
const (
	// ErrUnknownUnit is a name that the database lacks, or that could be several.
	ErrUnknownUnit errorKind = fault.UnknownUnit
	// ErrDimension is a unit of another dimension or kind than is needed.
	ErrDimension errorKind = fault.Dimension
	// ErrSyntax is text that is no expression or quantity, or an ambiguous one.
	ErrSyntax errorKind = fault.Syntax
	// ErrRange is a value outside a nonlinear unit's domain or outside float64.
	ErrRange errorKind = fault.Range
)
