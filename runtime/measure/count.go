package measure

import (
	"strconv"
	"unsafe"

	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/display"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/numeral"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

// number is what a count type can be made from.
type number interface {
	~int8 | ~int16 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~float32 | ~float64
}

// A countParser is the reader of a full table, or of a table of names.
type countParser func(*table.Table, *table.Count, string) (n exact2.Number, isBare bool, err *fault.Error)

func isFloat[T number]() bool { return T(1)/2 != 0 }

// FormatCount writes x, a value of a row of Counts, with its unit.
func FormatCount[T number](t *Table, count int, x T) string {
	var digits []byte
	n := float64(x)
	switch {
	case isFloat[T]():
		// A float32 is shown as the shortest decimal that it is nearest to.
		n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'e', -1, 8*int(unsafe.Sizeof(x))), 64)
		digits = numeral.Append(nil, n, numeral.Shortest())
	case x < 0:
		digits = strconv.AppendInt(nil, int64(x), 10)
	default:
		digits = strconv.AppendUint(nil, uint64(x), 10)
	}
	return display.Count(t.inner(), &t.Counts[count], n, digits)
}

// SetCount sets x, a value of a row of Counts, to a bare number, or to the count nearest
// a quantity in any unit. After an error x is as it was. A float count also reads infinities and NaN.
func SetCount[T number](t *Table, count int, x *T, quantity string) error {
	return setCount(t, count, x, quantity, typed.ParseCount)
}

func setCount[T number](t *Table, count int, x *T, quantity string, parse countParser) error {
	if isFloat[T]() {
		if n, ok := typed.ParseNonFinite(t.inner(), &t.Counts[count], quantity); ok {
			*x = T(n)
			return nil
		}
	}
	name := t.inner().String(t.Counts[count].Name)
	n, isBare, err := parse(t.inner(), &t.Counts[count], quantity)
	if err != nil {
		return err.In(quantity)
	}
	if isBare && !isFloat[T]() && n.Sub(n.Round()).Hi != 0 {
		return fault.New(fault.Range, "a bare number must be whole to be a count of "+name).In(quantity)
	}
	value, fits := nearest[T](n, isBare)
	if !fits {
		return fault.New(fault.Range, "out of range for "+name).In(quantity)
	}
	*x = value
	return nil
}

func nearest[T number](n exact2.Number, isBare bool) (value T, fits bool) {
	if isFloat[T]() {
		switch {
		case unsafe.Sizeof(value) == unsafe.Sizeof(float32(0)):
			value = T(n.Float32())
		case isBare:
			value = T(n.Hi) // as strconv rounds it
		default:
			value = T(n.Float64())
		}
		return value, exact2.IsFinite(float64(value))
	}
	size, fits := n.Abs().Round().Uint()
	if n.Hi < 0 && size != 0 {
		return T(-int64(size)), fits && size <= 1<<63 && T(-int64(size)) < 0 && int64(T(-int64(size))) == -int64(size)
	}
	return T(size), fits && T(size) >= 0 && uint64(T(size)) == size
}

// SetCountJSON is [SetCount] for a JSON number or string. For null it leaves x as it is.
func SetCountJSON[T number](t *Table, count int, x *T, data []byte) error {
	return setCountJSON(t, count, x, data, typed.ParseCount)
}

func setCountJSON[T number](t *Table, count int, x *T, data []byte, parse countParser) error {
	value := chars.TrimBlanks(string(data))
	if value == "null" {
		return nil
	}
	quantity, ok := fromJSON(value)
	if !ok {
		return notACount(t, count).In(value)
	}
	return setCount(t, count, x, quantity, parse)
}

// ScanCount is [SetCount] for a value from database/sql or a TOML decoder.
func ScanCount[T number](t *Table, count int, x *T, source any) error {
	return scanCount(t, count, x, source, typed.ParseCount)
}

func scanCount[T number](t *Table, count int, x *T, source any, parse countParser) error {
	quantity, ok := fromDecoded(source)
	if !ok {
		return notACount(t, count)
	}
	return setCount(t, count, x, quantity, parse)
}

func notACount(t *Table, count int) *fault.Error {
	return fault.New(fault.Syntax, t.inner().String(t.Counts[count].Name)+" takes a number, or a string with a number and a unit")
}
