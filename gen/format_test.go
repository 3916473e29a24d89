package gen_test

import (
	"encoding/binary"
	"errors"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf16"

	"github.com/unitgen/unitgen/gen"
	"github.com/unitgen/unitgen/runtime/measure"
)

func TestMeanings(t *testing.T) {
	const preamble = "m !\ns !\nK !\n"
	for _, c := range []struct {
		options          gen.Options
		text, have, want string
		answer           float64
	}{
		{text: "a 2 b\nb 3 m", have: "a", want: "m", answer: 6},
		{text: "a m\nb a\n+a 5 m", have: "b", want: "m", answer: 5},
		{text: "a 2 \\\n 3 m # 4", have: "a", want: "m", answer: 6},
		{text: "half- 1/2", have: "halfm", want: "1/m", answer: 0.5},
		{text: "a 6 m × 2 ÷ 4 − 1 m", have: "a", want: "m", answer: 2},
		{text: "a 3 m - 2", options: gen.Options{Product: true}, have: "a-2", want: "m", answer: 12},
		{text: "a 8 m / 2 * 2", options: gen.Options{OldStar: true}, have: "a/m*s", want: "1/s", answer: 2},
		{text: "!locale en_GB\na 2\n!endlocale\n!locale en_US\na 3\n!endlocale", have: "a", want: "1", answer: 3},
		{text: "!locale en_GB\na 2\n!endlocale", options: gen.Options{Locale: "en_GB"}, have: "a", want: "1", answer: 2},
		{text: "!set V x\n!var V y x\na 2\n!endvar\n!varnot V x\na 3\n!endvar", have: "a", want: "1", answer: 2},
		{text: "!set V x\n!varnot V x\na 3\n!endvar", options: gen.Options{Vars: map[string]string{"V": "z"}}, have: "a", want: "1", answer: 3},
		{text: "!prompt x\n!utf8\nµ- 1e-6\n!endutf8", have: "µm", want: "m", answer: 1e-6},
		{text: "r !dimensionless", have: "3 r/s", want: "1/s", answer: 3},
		{text: "a (8|27)^(2|3) sqrt(2)^2", have: "a", want: "1|9", answer: 8},
		{text: "abs(x) 2 x\na abs(-3)", have: "a + abs(1)", want: "1", answer: -4},
		{text: "c(x) [;K] x K + 273.15 K ; c/K + -273.15\nd() c", have: "300 K", want: "d", answer: 26.85},
		{text: "f(a,b) units=[m,s;m/s] domain=[0,)(0,) a/b", have: "f(6 m, 3 s)", want: "m/s", answer: 2},
		{text: "t[m] 1 10, 2 20, 4 30", have: "t(3)", want: "m", answer: 25},
		{text: "t[m] 1 10, 2 20, 4 30\na ~t(15 m)", have: "a 10 m", want: "t", answer: 1.5},
	} {
		db := load(t, c.options, preamble+c.text)
		if got, err := table(t, db).Convert(1, c.have, c.want); got != c.answer || len(findings(db, gen.Error)) > 0 {
			t.Errorf("%q: %s is %v %s, %v, %v; want %v", c.text, c.have, got, c.want, err, findings(db), c.answer)
		}
	}
}

func TestOutsideATableIsErrRange(t *testing.T) {
	packed := table(t, load(t, gen.Options{}, "m !\nt[m] 1 10, 2 20"))
	for _, pair := range [][2]string{{"t(3)", "m"}, {"9 m", "t"}} {
		if _, err := packed.Convert(1, pair[0], pair[1]); !errors.Is(err, measure.ErrRange) {
			t.Errorf("%v: %v", pair, err)
		}
	}
}

func TestIncludeIsBesideItsFile(t *testing.T) {
	db, err := gen.Load(fstest.MapFS{
		"top.units":      {Data: []byte("!include more/one.units\n!message hello")},
		"more/one.units": {Data: []byte("!include two.units\nb 2 a")},
		"more/two.units": {Data: []byte("a !")},
		"two.units":      {Data: []byte("wrong")},
	}, gen.Options{}, "top.units")
	must(t, err)
	if got := strings.Join(append(db.Files(), db.Messages()...), " "); got != "top.units more/one.units more/two.units hello" {
		t.Error(got)
	}
}

func TestASecondIncludeWarnsOnlyIfItUndoesSomething(t *testing.T) {
	for between, want := range map[string][]string{
		"b 2 m":  nil,
		"a 3 m":  {`2:1: warning: this definition of "a" is undone`},
		"+a 3 m": {`2:2: warning: this definition of "a" is undone, as the one at twice.units:3:2 is read again`},
	} {
		db, err := gen.Load(fstest.MapFS{
			"a.units":     {Data: []byte("!include twice.units\n" + between + "\n!include twice.units")},
			"twice.units": {Data: []byte("m !\na 1 m\n+a 2 m\n#unitgen:count Steps int8 a\n#unitgen:const Length Two=2 a")},
		}, gen.Options{}, "a.units")
		must(t, err)
		wantFindings(t, findings(db), want...)
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "m ! # mètre\nångström 1e-10 \\\nm\n°X 2 m\n€ 3 m\n#unitgen:type Reach m\n"
	wide := func(order binary.AppendByteOrder, text string) string {
		var data []byte
		for _, unit := range utf16.Encode([]rune(text)) {
			data = order.AppendUint16(data, unit)
		}
		return string(data)
	}
	want := generate(t, load(t, gen.Options{}, clean), gen.Target{})
	for name, text := range map[string]string{
		"byte-order mark":     "\uFEFF" + clean,
		"UTF-16LE":            wide(binary.LittleEndian, "\uFEFF"+strings.ReplaceAll(clean, "\n", "\r\n")),
		"UTF-16BE":            wide(binary.BigEndian, "\uFEFF"+clean),
		"UTF-16 with no mark": wide(binary.LittleEndian, clean),
		"Windows-1252":        strings.NewReplacer("è", "\xE8", "å", "\xE5", "ö", "\xF6", "°", "\xB0", "€", "\x80").Replace(clean),
		"CRLF":                strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                  strings.ReplaceAll(clean, "\n", "\r"),
		"no final newline":    strings.TrimSpace(clean),
		"trailing blanks":     strings.ReplaceAll(clean, "\n", " \t\n"),
		"indented":            "  " + strings.ReplaceAll(clean, "\n", "\n\t"),
		"no-break spaces":     strings.ReplaceAll(clean, " ", "\u00A0"),
		"decomposed":          strings.NewReplacer("å", "a\u030A", "ö", "o\u0308").Replace(clean),
	} {
		if db := load(t, gen.Options{}, text); len(findings(db)) > 0 || generate(t, db, gen.Target{}) != want {
			t.Errorf("%s reads differently: %v", name, findings(db))
		}
	}
}

func TestErrorOnALineThatIsNotUTF8(t *testing.T) {
	const advice = "this line is not UTF-8, so it was read as Windows-1252; save the file as UTF-8"
	for name, c := range map[string]struct {
		text      string
		isAdvised bool
	}{
		"GBK":              {"warm 20 \xA1\xE3C", true},
		"Shift JIS":        {"warm 20 \x81\x8BC", true},
		"a continued line": {"warm 20 \\\n \xA1\xE3C", true},
		"a directive":      {"#unitgen:count Warm int16 \xA1\xE3C", true},
		"a later line":     {"# m\xE8tre\nwarm 20 °C", false},
		"an earlier line":  {"warm 20 °C\n# m\xE8tre", false},
	} {
		got := findings(load(t, gen.Options{}, "m !\r\n\r\n"+c.text))
		if len(got) != 1 || strings.Contains(got[0], advice) != c.isAdvised {
			t.Errorf("%s: %q", name, got)
		}
	}
}

func TestShiftJISCommentThatEndsInABackslash(t *testing.T) {
	wantFindings(t, findings(load(t, gen.Options{}, "m ! # \x95\x5C\nft 0.3048 m")), "the comment is not UTF-8")
}
