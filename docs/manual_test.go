// Package docs_test holds the manual to what the product does.
package docs_test

import (
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen/testdata/scratch"
)

var (
	fenced    = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	fileName  = regexp.MustCompile(`^(?://|#) (\S+\.(?:go|units))\n`)
	printed   = regexp.MustCompile(`(?m)fmt\.Print.*// ([^,\n]*)`)
	localLink = regexp.MustCompile(`\]\(([^:)#]+)[#)]`)
)

// Each page is followed in an empty module. A block that starts with a file's name is
// saved, an sh block must succeed, and a console block must print what it shows.
func TestManual(t *testing.T) {
	root := scratch.Checkout(t)
	pages, _ := filepath.Glob("*.md")
	for _, page := range append(pages, "../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			for _, link := range localLink.FindAllStringSubmatch(fenced.ReplaceAllString(string(text), ""), -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
					t.Error(err)
				}
			}
			blocks := fenced.FindAllStringSubmatch(string(text), -1)
			if len(blocks) == 0 {
				return
			}
			r := reader{t: t, root: root, dir: scratch.Dir(t)}
			r.mustRun(r.dir, "go mod init reader && go mod edit -replace github.com/unitgen/unitgen='"+root+"'")
			if page != "../README.md" { // which has this command itself
				r.mustRun(r.dir, "go get -tool github.com/unitgen/unitgen/cmd/unitgen github.com/unitgen/unitgen/cmd/unitvet")
			}
			for _, block := range blocks {
				r.follow(block[1], block[2])
			}
		})
	}
}

type reader struct {
	t         *testing.T
	root, dir string
	tool      string // the path of unitgen, once go tool has built it
	promised  string // what the comments of the last program say that it prints
}

func (r *reader) follow(language, block string) {
	switch name := fileName.FindStringSubmatch(block); {
	case name != nil:
		r.save(name[1], block)
	case strings.Contains(block, "/path/to/clone"):
		r.downloadForTidy()
		r.mustRun(scratch.Dir(r.t), "set -e; go mod init other\n"+strings.ReplaceAll(block, "/path/to/clone", "'"+r.root+"'")+"go tool unitgen version")
	case language == "sh":
		for command := range strings.Lines(block) {
			r.command(strings.TrimSpace(command))
		}
	case language == "console":
		for _, exchange := range strings.Split("\n"+block, "\n$ ")[1:] {
			command, want, _ := strings.Cut(exchange, "\n")
			if got, _ := r.run(r.dir, r.withoutGoTool(command)); strings.TrimSpace(got) != strings.TrimSpace(want) {
				r.t.Errorf("%s printed:\n%s\nwant:\n%s", command, got, want)
			}
		}
	default:
		r.t.Errorf("nothing checks this block:\n%s", block)
	}
}

// downloadForTidy puts what go mod tidy needs in the module cache. That includes the modules
// that our dependencies' tests import, which no build downloads.
func (r *reader) downloadForTidy() {
	cmd := exec.Command("go", "mod", "tidy", "-diff")
	cmd.Dir = r.root
	if output, err := cmd.CombinedOutput(); err != nil {
		r.t.Fatalf("go mod tidy -diff: %v\n%s", err, output)
	}
}

// withoutGoTool has a command run unitgen directly. To ask go tool every time would take most of the test.
func (r *reader) withoutGoTool(command string) string {
	arguments, isUnitgen := strings.CutPrefix(command, "go tool unitgen ")
	if !isUnitgen {
		return command
	}
	if r.tool == "" {
		r.tool = strings.TrimSpace(r.mustRun(r.dir, "go tool -n unitgen"))
	}
	return "'" + r.tool + "' " + arguments
}

func (r *reader) save(name, text string) {
	if formatted, _ := format.Source([]byte(text)); strings.HasSuffix(name, ".go") && string(formatted) != text {
		r.t.Errorf("%s is not as gofmt writes it:\n%s", name, formatted)
	}
	r.promised = ""
	for _, comment := range printed.FindAllStringSubmatch(text, -1) {
		r.promised += comment[1] + "\n"
	}
	path := filepath.Join(r.dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		r.t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		r.t.Fatal(err)
	}
}

func (r *reader) command(command string) {
	switch {
	case command == "go test ./...": // it is running
	case strings.Contains(command, "./examples/"):
		r.mustRun(r.root, command)
	default:
		if got := r.mustRun(r.dir, command); strings.HasPrefix(command, "go run") && got != r.promised {
			r.t.Errorf("%s printed:\n%s\nwant:\n%s", command, got, r.promised)
		}
	}
}

// run runs a command with the module cache as its only proxy.
func (r *reader) run(dir, command string) (string, error) {
	cmd := exec.Command("sh", "-c", `export GOPROXY="file://$(go env GOMODCACHE)/cache/download" GOSUMDB=off; `+command)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOFLAGS="+scratch.GoFlags("reader/..."))
	output, err := cmd.CombinedOutput()
	return string(output), err
}

func (r *reader) mustRun(dir, command string) string {
	output, err := r.run(dir, command)
	if err != nil {
		r.t.Fatalf("%s: %v\n%s", command, err, output)
	}
	return output
}
