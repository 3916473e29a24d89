package gen_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/measure"
)

// A comparison holds a table of names to the full one.
type comparison struct {
	*testing.T
	full     *measure.Table
	names    *measure.NameTable
	random   *rand.Rand
	failures int
}

func compare(t *testing.T, db *gen.Database, only ...string) *comparison {
	full, names, err := db.BothTables(only...)
	must(t, err)
	return &comparison{T: t, full: full, names: names.ByName(), random: rand.New(rand.NewPCG(19, 4))}
}

func (c *comparison) fail(format string, args ...any) {
	c.Helper()
	if c.Errorf(format, args...); c.failures > 40 {
		c.FailNow()
	}
	c.failures++
}

// same checks that an answer by name is that of the full table, and reports whether there is one.
func (c *comparison) same(describe func() string, byName, inFull func() (float64, error)) bool {
	got, refusal := byName()
	if refusal != nil {
		return false
	}
	if want, err := inFull(); err != nil || math.Float64bits(got) != math.Float64bits(want) {
		c.fail("%s: got %v, but the full table gives %v, %v", describe(), got, want, err)
	}
	return true
}

func (c *comparison) namesOf(entries []measure.Entry) (names []string) {
	for _, entry := range entries {
		if name := c.full.Text[entry>>40:][:entry>>32&0xFF]; name != "" {
			names = append(names, name)
		}
	}
	return names
}

// words returns every name, spelling and display unit, their plurals, and one in so many of those with each prefix.
func (c *comparison) words(oneIn int) (bare, prefixed []string) {
	for _, name := range slices.Concat(c.namesOf(c.full.Entries), c.namesOf(c.full.Spellings)) {
		bare = append(append(bare, name), expr.Plurals(name)...)
	}
	slices.Sort(bare)
	bare = slices.Compact(bare)
	for _, prefix := range c.namesOf(c.full.Prefixes) {
		prefixed = append(prefixed, prefix)
		for _, name := range bare {
			// Symbols are where the surprises are.
			if len(prefix+name) <= len("mmol") || c.random.IntN(oneIn) == 0 {
				prefixed = append(prefixed, prefix+name)
			}
		}
	}
	return bare, prefixed
}

func (c *comparison) number() float64 {
	return [...]float64{1, 0, -40, 0.15, float64(c.random.IntN(1000)), c.random.Float64(), c.random.NormFloat64() * 1e6}[c.random.IntN(7)]
}

func (c *comparison) convert(from, to string) bool {
	x := c.number()
	describe := func() string { return "Convert(" + strconv.FormatFloat(x, 'g', -1, 64) + ", " + from + ", " + to + ")" }
	inFull := func() (float64, error) { return c.full.Convert(x, from, to) }
	return c.same(describe, func() (float64, error) { return c.names.Convert(x, from, to) }, inFull) &&
		c.same(describe, func() (float64, error) {
			converter, err := c.names.NewConverter(from, to)
			return converter.Convert(x), err
		}, inFull)
}

func (c *comparison) inType(row int, unit string) bool {
	x := c.number()
	describe := func(call string) func() string {
		return func() string {
			return call + " of " + c.coherent(row) + ": " + strconv.FormatFloat(x, 'g', -1, 64) + " " + unit
		}
	}
	if _, err := c.names.New(row, 1, unit); err != nil {
		return false
	}
	c.same(describe("New"), func() (float64, error) { return c.names.New(row, x, unit) }, func() (float64, error) { return c.full.New(row, x, unit) })
	c.same(describe("In"), func() (float64, error) { return c.names.In(row, x, unit) }, func() (float64, error) { return c.full.In(row, x, unit) })
	for _, blank := range [...]string{" ", ""} {
		c.parse(row, strconv.FormatFloat(x, "gfe"[c.random.IntN(3)], -1, 64)+blank+unit)
	}
	if got, err := c.names.FormatIn(row, x, unit, 1); err == nil {
		if want, _ := c.full.FormatIn(row, x, unit, 1); got != want {
			c.fail("%s: got %q, want %q", describe("FormatIn")(), got, want)
		}
	}
	return true
}

func (c *comparison) parse(row int, text string) bool {
	return c.same(func() string { return "Parse of " + c.coherent(row) + ": " + text },
		func() (float64, error) { return c.names.Parse(row, text) }, func() (float64, error) { return c.full.Parse(row, text) })
}

func (c *comparison) coherent(row int) string {
	return append(c.namesOf(c.full.Spellings[c.full.Types[row].Display.Start:][:1]), "1")[0]
}

// everyWord tries each word in every type and against a unit of each, and then against the other words of its types.
func (c *comparison) everyWord(oneIn int) {
	bare, prefixed := c.words(oneIn)
	rows := len(c.full.Types)
	partners := []string{"Hz", "rpm", "%", "degree", "°C", "degC", "tempF", "mpg"}
	for row := 1; row < rows; row++ {
		partners = append(partners, c.coherent(row))
	}
	ofType := make([][]string, rows)
	for _, word := range slices.Concat(bare, prefixed) {
		_, err := c.names.NewConverter(word, word)
		if _, isBare := slices.BinarySearch(bare, word); err != nil && !isBare {
			continue
		}
		for _, partner := range partners {
			if c.convert(word, partner) {
				c.convert(partner, word)
			}
		}
		for row := 1; row < rows; row++ {
			if c.inType(row, word) {
				ofType[row] = append(ofType[row], word)
			}
		}
	}
	for _, words := range ofType {
		for _, word := range words {
			for range 4 {
				c.convert(word, words[c.random.IntN(len(words))])
			}
		}
	}
}

// everythingWritten checks that what each type prints and marshals reads back, and that its units convert.
func (c *comparison) everythingWritten() {
	for row := 1; row < len(c.full.Types); row++ {
		for i := range 200 {
			x := float64(min(i, 1)) * c.random.NormFloat64() * math.Pow10(c.random.IntN(50)-25)
			if c.full.Float32 {
				x = float64(float32(x))
			}
			marshalled, err := c.full.Marshal(row, x)
			for _, text := range [...]string{c.full.Format(row, x), string(marshalled)} {
				if err == nil && !c.parse(row, text) {
					c.fail("%s does not read back", text)
				}
			}
		}
		shown := []measure.Rows{c.full.Types[row].Display}
		for _, system := range c.full.Systems {
			if int(system.Type) == row {
				shown = append(shown, system.Display)
			}
		}
		for _, rows := range shown {
			for _, unit := range c.namesOf(c.full.Spellings[rows.Start:rows.End]) {
				_, err := c.names.NewConverter(unit, unit)
				if _, inFull := c.full.NewConverter(unit, unit); err != nil && inFull == nil || !c.inType(row, unit) {
					c.fail("%s is written, but not read: %v", unit, err)
				}
			}
		}
	}
}

// everyNumber tries ways to write a number, right and wrong, in each type and count.
func (c *comparison) everyNumber() {
	numbers := strings.Split("0|-0|007|+5|- 5|−5|.5|5.|1.500|1,500|1 000|1_000|0x10|1e3|1E+3|1e−3|1e|1e400|1e-400|5e-324|1.7976931348623157e308|"+
		"1e39|1e-46|9007199254740993|0.1000000000000000055511151231257827|-273.15|-273.16|-459.67|1/2|1:30|--5|NaN|Inf|| 5 |2.5|01.5|1e03", "|")
	for _, number := range numbers {
		for row := 1; row < len(c.full.Types); row++ {
			typ := c.full.Types[row]
			for _, unit := range append(c.namesOf(c.full.Spellings[typ.Display.Start:max(typ.Display.End, typ.Spellings.End)]), "") {
				c.parse(row, number+unit)
				c.parse(row, number+" "+unit+" ")
			}
		}
		for row, count := range c.full.Counts {
			for _, text := range [...]string{number, number + " " + c.coherent(int(count.Type)), measure.FormatCount(c.full, row, int32(7))} {
				var byName, inFull int32
				c.same(func() string { return "a count: " + text }, func() (float64, error) {
					err := measure.SetCountByName((*measure.Table)(c.names), row, &byName, text)
					return float64(byName), err
				}, func() (float64, error) {
					err := measure.SetCount(c.full, row, &inFull, text)
					return float64(inFull), err
				})
			}
		}
	}
}

func TestNamesGiveTheFullAnswerOrAnError(t *testing.T) {
	t.Parallel()
	db := loadPaths(t, gen.Options{})
	t.Run("standard", func(t *testing.T) {
		c := compare(t, db)
		c.everythingWritten()
		c.everyNumber()
		c.everyWord(200)
	})
	t.Run("subset", func(t *testing.T) {
		c := compare(t, db, "Pressure", "Temperature")
		c.everythingWritten()
		c.everyWord(1)
	})
	t.Run("float32 shown on a scale", func(t *testing.T) {
		c := compare(t, load(t, gen.Options{Std: true}, deviceUnits+"#unitgen:display Temperature °F\n"), "Temperature", "Voltage")
		c.full.Float32, c.names.Float32 = true, true
		c.everythingWritten()
		c.everyNumber()
		c.everyWord(20)
	})
	t.Run("GNU", func(t *testing.T) {
		needGNU(t)
		c := compare(t, loadPaths(t, gen.Options{}, "/usr/share/units/definitions.units"))
		c.everythingWritten()
		c.everyWord(1000)
	})
}
