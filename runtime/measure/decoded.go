package measure

import (
	"strconv"

	"github.com/unitgen/unitgen/runtime/internal/fault"
)

// fromDecoded returns the text of a number or a string that a decoder or a database driver
// has read, with all its digits. It reports false for any other value.
func fromDecoded(value any) (text string, ok bool) {
	switch value := value.(type) {
	case int64:
		return strconv.FormatInt(value, 10), true
	case uint64:
		return strconv.FormatUint(value, 10), true
	case float32:
		return strconv.FormatFloat(float64(value), 'g', -1, 32), true
	case float64:
		return strconv.FormatFloat(value, 'g', -1, 64), true
	case string:
		return value, true
	case []byte:
		return string(value), true
	}
	return "", false
}

// SetDecoded calls a quantity's Set method with the text of a number or a string from a TOML decoder.
func SetDecoded(set func(quantity string) error, value any) error {
	quantity, ok := fromDecoded(value)
	if !ok {
		return fault.New(fault.Syntax, "a quantity in TOML is a string with a number and a unit")
	}
	return set(quantity)
}
