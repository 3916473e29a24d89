package typed

import (
	"strconv"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/reader"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// ParseCount reads a number of a count's unit: a bare number, or a quantity in any unit.
func ParseCount(t *table.Table, count *table.Count, text string) (n exact2.Number, isBare bool, err *fault.Error) {
	if n, isBare = PrefixedInteger(chars.TrimBlanks(text)); isBare {
		return n, true, nil
	}
	// The count may hold what a float32 cannot.
	wide := *t
	wide.Float32 = false
	if n, isBare, err = reader.Number(&wide, text); isBare {
		return n, true, err
	}
	request := reader.Request{Type: wide.Type(int(count.Type))}
	if n, err = request.Quantity(text); err != nil {
		return n, false, err
	}
	return n.Sub(t.UnitAt(count.Offset).Size()).Div(t.UnitAt(count.Step).Size()), false, nil
}

// PrefixedInteger reads the likes of 0x1F, as YAML, TOML or a flag has them.
func PrefixedInteger(text string) (n exact2.Number, ok bool) {
	negative, digits := chars.CutSign(text)
	if len(digits) <= 2 || digits[0] != '0' || !chars.HasByte("xXoOb", digits[1]) {
		return n, false
	}
	whole, err := strconv.ParseUint(digits, 0, 64)
	if n = exact2.OfUint(whole); negative {
		n = n.Neg()
	}
	return n, err == nil
}
