package base_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/internal/base"
	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/read"
)

func lines(origin read.Origin, text string) []read.Text {
	reader := read.NewReader("", nil, &diag.List{})
	reader.ReadText("a", origin, text)
	return reader.Lines
}

// Later releases read this text, so it cannot change.
func TestRecord(t *testing.T) {
	const settings = `
// What this file was generated from, for unitgen -extend.
// unitgen:setting locale "en_GB"
// unitgen:setting extend "a/b"
// unitgen:setting var "A=\u00e9\n"
// unitgen:setting var "B=2"
// unitgen:setting float32 "true"
`
	const definitions = `// unitgen:standard m !
// unitgen:source ft 0.3048 m
// unitgen:source #unitgen:doc Length far
`
	s := base.Settings{Locale: "en_GB", Extend: "a/b", Vars: map[string]string{"B": "2", "A": "é\n"}, Float32: true}
	all := append(lines(read.Core, "m\t! # meter"), lines(read.User, "ft 0.3048 \\\n  m\n#unitgen:doc Length far \\ # why")...)
	if got, _ := base.Record(s, all); got != settings+definitions {
		t.Errorf("got %s", got)
	}
	s.Subset = true
	if got, checksum := base.Record(s, all); got != settings+"// unitgen:setting only \"true\"\n" || checksum != 0 {
		t.Errorf("a subset has the checksum %d, and %s", checksum, got)
	}
}

func TestChecksumFollowsDefinitionsAndNotLayout(t *testing.T) {
	_, first := base.Record(base.Settings{}, lines(read.User, "m !\nft 0.3 m"))
	for text, isSame := range map[string]bool{"# lengths\n m  !\n\nft 0.3 \\\n m # foot": true, "m !\nft 0.4 m": false, "m !": false, "": false} {
		if _, got := base.Record(base.Settings{}, lines(read.User, text)); (got == first) != isSame || int32(got) <= 0 {
			t.Errorf("%q: got %#x beside %#x", text, got, first)
		}
	}
}

func TestIsHiddenFrom(t *testing.T) {
	root := t.TempDir()
	if err := os.WriteFile(filepath.Join(root, "go.mod"), []byte("module shop"), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		path, dir string
		want      bool
	}{
		{"other/units", ".", false},
		{"other/internals/units", ".", false},
		{"other/internal", ".", true},
		{"shop/internal/units", ".", false},
		{"shop/a/internal/units", "a/not/made/yet", false},
		{"shop/a/internal/units", "ab", true},
		{"shop/internal/a/internal/units", "internal/b", true},
	} {
		if got := (&base.Package{Path: c.path}).IsHiddenFrom(filepath.Join(root, c.dir)); got != c.want {
			t.Errorf("%s from %s: got %v", c.path, c.dir, got)
		}
	}
}

func TestPackageMustDeclareItsOwnTypesAndCounts(t *testing.T) {
	empty := &base.Package{Path: "shop"}
	m := &model.Model{
		Types:  []*model.Type{{Name: "Length", Package: "further"}, {Name: "Output"}},
		Counts: []*model.Count{{Name: "Meters", Package: "further"}, {Name: "Crates"}},
	}
	if got := strings.Join(empty.Lacks(m), " "); got != "Output Crates" {
		t.Errorf("it lacks %s", got)
	}
	if err := empty.Verify(m); err == nil || !strings.Contains(err.Error(), "it lacks the type Output") {
		t.Errorf("got %v", err)
	}
}
