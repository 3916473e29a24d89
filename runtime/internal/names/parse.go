package names

import (
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/internal/typed"
)

// Parse reads a decimal number and one unit of a row of Types.
func Parse(t *table.Table, row int, text string) (exact2.Number, *fault.Error) {
	count, name, err := cutNumber(text)
	if err == nil {
		count, err = measure(t, row, count, name)
	}
	if err == nil {
		err = convert.CheckValue(t.Type(row), count.Float64())
	}
	if err != nil {
		return exact2.Number{}, err.In(text)
	}
	return count, nil
}

// ParseCount reads a number of a count's unit: a bare number, or a quantity as [Parse] does.
func ParseCount(t *table.Table, count *table.Count, text string) (n exact2.Number, isBare bool, err *fault.Error) {
	if n, isBare = typed.PrefixedInteger(chars.TrimBlanks(text)); isBare {
		return n, true, nil
	}
	if n, name, err := cutNumber(text); err != nil || name == "" {
		return n, true, err
	}
	// The count may hold what a float32 cannot.
	wide := *t
	wide.Float32 = false
	if n, err = Parse(&wide, int(count.Type), text); err != nil {
		return n, false, err
	}
	return n.Sub(t.UnitAt(count.Offset).Size()).Div(t.UnitAt(count.Step).Size()), false, nil
}

// cutNumber takes text apart into a decimal number, such as -1.5e3, and what follows it.
func cutNumber(text string) (n exact2.Number, rest string, err *fault.Error) {
	if len(text) > chars.MaxText {
		return n, "", fault.New(fault.Syntax, "a quantity is limited to 4096 bytes")
	}
	negative, text := chars.CutSign(chars.TrimBlanks(text))
	end := afterDigits(text, 0)
	if end < len(text) && text[end] == '.' && afterDigits(text, end+1) > end+1 {
		end = afterDigits(text, end+1)
	}
	if end == 0 {
		return n, "", fault.New(fault.Syntax, "a quantity starts with a decimal number")
	}
	if end < len(text) && text[end]|0x20 == 'e' {
		_, power := chars.CutSign(text[end+1:])
		if digits := afterDigits(power, 0); digits > 0 {
			end = len(text) - len(power) + digits
		}
	}
	n, isInRange := exact2.Decimal(text[:end])
	if !isInRange {
		return n, "", fault.OutOfRange()
	}
	if negative {
		n = n.Neg()
	}
	return n, chars.TrimBlanks(text[end:]), nil
}

func afterDigits(text string, i int) int { return len(text) - len(chars.SkipDigits(text[i:])) }

// measure returns count of a unit of a type. Unlike [New], it keeps what a float64 would lose of count.
func measure(t *table.Table, row int, count exact2.Number, name string) (exact2.Number, *fault.Error) {
	if name == "" && count.Hi == 0 && !t.Types[row].Point {
		return count, nil // zero is zero in any unit
	}
	var u typedUnit
	switch err := u.read(t, row, name); {
	case err != nil:
		return count, err
	case u.function != nil:
		if x, isInDomain := table.ValueAt(&t.Scales[u.function.Scale.Start], count); isInDomain {
			return x, nil
		}
		return count, fault.New(fault.Range, "out of range for its scale")
	case !u.isInverted && (u.size.IsOne() || count.Hi == 0):
		return count.AsWritten(), nil
	}
	x := u.size.Mul(count)
	if u.isInverted {
		x = exact2.Of(1).Div(x)
	}
	if x.Hi == 0 {
		return x, fault.OutOfRange()
	}
	return x, nil
}
