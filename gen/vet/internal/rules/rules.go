// Package rules judges the sites that package infer lists. Each rule has a file of its own,
// and none calls another. They share only the wording in pass.go and the edits in fix.go.
package rules

import (
	"cmp"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/unitgen/unitgen/gen/vet/internal/infer"
)

var all = [...]func(*pass){
	dimensions, unlikePairs, bareNumbers, plainArguments, tolerances,
	missingUnits, swappedUnits, radians, names,
	points, degrees, ratiosOfReadings, unlikeReadings, countedPoints,
	durations, countCasts, bits, foreignCasts,
	unitTexts, steps, labels, verbs,
}

// Check returns the mistakes in a package, in the order of their positions.
func Check(pkg *infer.Package) []analysis.Diagnostic {
	p := &pass{Package: pkg}
	for _, rule := range all {
		rule(p)
	}
	slices.SortStableFunc(p.findings, func(a, b analysis.Diagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	return p.findings
}
