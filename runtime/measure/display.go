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

func (d *Display) style() numeral.Style {
	return numeral.Style{Decimals: -1, Digits: exact2.PrecisionOf(d.Float32).Digits}
}

// Format writes x in a readable unit, as [Table.Format] does. It is for a display with no Scale.
func (d *Display) Format(x float64) string {
	var buffer [48]byte
	return string(display.AppendShown(buffer[:0], (*table.Display)(d), x, d.style(), false))
}

// FormatReading is Format for a display with a Scale. Being apart, its arithmetic is linked only for those.
func (d *Display) FormatReading(x float64) string {
	var buffer [48]byte
	return string(display.AppendReading(buffer[:0], (*table.Display)(d), x, d.style()))
}

// AppendMarshalled appends what [Table.Marshal] writes.
func (d *Display) AppendMarshalled(dst []byte, x float64) ([]byte, error) {
	dst, err := display.AppendMarshalled(dst, (*table.Display)(d), x)
	return dst, err.OrNil()
}
