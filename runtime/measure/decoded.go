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

// SetDecoded is [Table.Parse] for a number or a string from a TOML decoder. It sets x, a value
// of a row of Types. After an error x is as it was.
func SetDecoded[T ~float32 | ~float64](t *Table, typ int, x *T, value any) error {
	quantity, ok := fromDecoded(value)
	if !ok {
		return fault.New(fault.Syntax, t.inner().Type(typ).String()+" is a string with a number and a unit")
	}
	parsed, err := t.Parse(typ, quantity)
	if err == nil {
		*x = T(parsed)
	}
	return err
}
