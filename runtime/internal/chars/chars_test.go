package chars_test

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"

	"github.com/unitgen/unitgen/runtime/internal/chars"
)

func TestAgreesWithPackageStrings(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	text := func(longest int) string {
		var b strings.Builder
		for range r.IntN(longest + 1) {
			b.WriteRune([]rune("ab;é")[r.IntN(4)])
		}
		return b.String()
	}
	for range 2000 {
		s, piece := text(6), text(2)
		before, after, found := chars.Cut(s, ';')
		wantBefore, wantAfter, wantFound := strings.Cut(s, ";")
		rest, _ := chars.CutPrefix(s, piece)
		if before != wantBefore || after != wantAfter || found != wantFound || rest != strings.TrimPrefix(s, piece) ||
			chars.TrimSuffix(s, piece) != strings.TrimSuffix(s, piece) || chars.HasRune(s, 'é') == chars.IsASCII(s) {
			t.Fatalf("%q and %q", s, piece)
		}
		wantBefore, wantAfter = s, ""
		if i := strings.LastIndex(s, piece); i >= 0 {
			wantBefore, wantAfter = s[:i], s[i+len(piece):]
		}
		if before, after := chars.Around(s, piece); before != wantBefore || after != wantAfter {
			t.Fatalf("around %q in %q: %q and %q", piece, s, before, after)
		}
	}
}

func TestLowerAgreesWithUnicode(t *testing.T) {
	for _, letters := range [][2]rune{{0, 'ÿ'}, {'Α', 'Ρ'}, {'Σ', 'Ω'}, {'α', 'ω'}, {'А', 'я'}} {
		for r := letters[0]; r <= letters[1]; r++ {
			if got, want := chars.Lower(r), unicode.ToLower(r); got != want {
				t.Errorf("%c: got %c, want %c", r, got, want)
			}
		}
	}
}

func TestCutFold(t *testing.T) {
	for _, c := range []struct {
		s, prefix, rest string
		recased, found  bool
	}{
		{"kg", "k", "g", false, true},
		{"KG", "k", "G", true, true},
		{"ｋｇ", "k", "ｇ", false, true},
		{"\u00B5m", "\u03BC", "m", false, true}, // the micro sign is the letter mu
		{"\u2126", "\u03A9", "", false, true},   // and the ohm sign is omega
		{"k", "kilo", "", false, false},
		{"mg", "k", "", false, false},
	} {
		if rest, recased, found := chars.CutFold(c.s, c.prefix); rest != c.rest || recased != c.recased || found != c.found {
			t.Errorf("%q without %q: got %q, %v, %v", c.s, c.prefix, rest, recased, found)
		}
	}
}

func TestTypesetBlanksAndSigns(t *testing.T) {
	if got := chars.TrimBlanks("\u00A0\t5 µm\u2009 "); got != "5 µm" {
		t.Errorf("trimmed to %q", got)
	}
	if negative, rest := chars.CutSign("\u2212\u00A05"); !negative || rest != "5" {
		t.Errorf("a minus sign: %v, %q", negative, rest)
	}
}
