// Package definitions holds unitgen's standard database, in the GNU units file
// format. It is written from the sources that each file names, and is under the
// same licence as the rest of unitgen.
package definitions

import "embed"

// Main is the file in [Files] that includes the others.
const Main = "std.units"

// Files is the standard database.
//
//go:embed *.units optional/*.units
var Files embed.FS
