package measure

import (
	"github.com/unitgen/unitgen/runtime/internal/display"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// A Display writes the values of one generated type, with no [Table].
type Display table.Display

// A DisplayUnit is one of the units of a [Display].
type DisplayUnit = table.DisplayUnit

// Format writes x in a readable unit, as [Table.Format] does.
func (d *Display) Format(x float64) string {
	var buffer [48]byte
	style := numeral.Style{Decimals: -1, Digits: exact2.PrecisionOf(d.Float32).Digits}
	return string(display.AppendShown(buffer[:0], (*table.Display)(d), x, style, false))
}

// AppendMarshalled appends what [Table.Marshal] writes.
func (d *Display) AppendMarshalled(dst []byte, x float64) ([]byte, error) {
	dst, err := display.AppendMarshalled(dst, (*table.Display)(d), x)
	return dst, err.OrNil()
}
