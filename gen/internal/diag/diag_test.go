package diag_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/diag"
)

func TestSortedIsByPositionWithoutRepeats(t *testing.T) {
	var list diag.List
	list.Error(diag.Pos{File: "b", Line: 1, Column: 1}, "", "last file")
	list.Error(diag.Pos{File: "a", Line: 10, Column: 1}, "", "later line")
	list.Warn(diag.Pos{File: "a", Line: 9, Column: 12}, "", "found first")
	list.Error(diag.Pos{File: "a", Line: 9, Column: 12}, "", "found next")
	list.Warn(diag.Pos{File: "a", Line: 9, Column: 12}, "", "found first")
	list.Error(diag.Pos{File: "a", Line: 9, Column: 2}, "", "earlier column")
	list.Error(diag.Pos{File: "b", Line: 1, Column: 1}, "", "last file")
	var got []string
	for _, d := range list.Sorted() {
		got = append(got, d.Pos.String()+" "+d.Message)
	}
	want := []string{"a:9:2 earlier column", "a:9:12 found first", "a:9:12 found next", "a:10:1 later line", "b:1:1 last file"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestKnownAndDeletedFindingsDoNotCount(t *testing.T) {
	list := diag.List{Known: map[diag.Diagnostic]bool{{Severity: diag.Warning, Code: "old"}: true}}
	list.Warn(diag.Pos{}, "old", "")
	list.Warn(diag.Pos{}, "new", "")
	list.Error(diag.Pos{}, "dropped", "")
	list.DeleteFunc(func(d diag.Diagnostic) bool { return d.Code == "dropped" })
	if left := list.Sorted(); len(left) != 1 || left[0].Code != "new" || list.Count(diag.Warning) != 1 || list.Count(diag.Error) != 0 {
		t.Errorf("%v are left, counted as %d warnings and %d errors", left, list.Count(diag.Warning), list.Count(diag.Error))
	}
}

func TestAFloodOfWarningsHidesNoError(t *testing.T) {
	const shown, added = 10_000, 10_005
	var list diag.List
	for line := range added {
		list.Warn(diag.Pos{Line: line}, "flood", "")
	}
	list.Error(diag.Pos{Line: added}, "wrong", "")
	kept := list.Sorted()
	if len(kept) != shown+2 || list.Count(diag.Warning) != added {
		t.Fatalf("%d are kept, and %d warnings counted", len(kept), list.Count(diag.Warning))
	}
	if kept[shown].Code != "limit" || kept[shown+1].Code != "wrong" {
		t.Errorf("the list ends in %v", kept[shown:])
	}
}

func TestMessagesCannotSteerATerminal(t *testing.T) {
	var list diag.List
	list.Error(diag.Pos{}, "", "\x1b[2J\r\n\u202E\xFF\tµ°")
	if got := list.Sorted()[0].Message; got != "\uFFFD[2J\uFFFD\uFFFD\uFFFD\uFFFD\tµ°" {
		t.Errorf("got %q", got)
	}
}

func TestQuoteShortensAtAWholeCharacter(t *testing.T) {
	start := strings.Repeat("a", 119)
	for text, want := range map[string]string{start + "b": start + "b", start + "bc": start + "b...", start + "é": start + "..."} {
		if got := diag.Quote(text); got != `"`+want+`"` {
			t.Errorf("%s: got %s", text, got)
		}
	}
}
