package examples_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestExamples(t *testing.T) {
	arguments := map[string][]string{
		"config": {"-limit", "75 °F", "-height", "8 ft 2 in"},
		"csv":    {"pressure", "psi", "kPa"},
	}
	input, err := os.ReadFile("csv/tires.csv")
	if err != nil {
		t.Fatal(err)
	}
	folders, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	for _, folder := range folders {
		if tests, _ := filepath.Glob(folder.Name() + "/*_test.go"); !folder.IsDir() || len(tests) > 0 {
			continue // an example with tests of its own prints nothing to compare
		}
		t.Run(folder.Name(), func(t *testing.T) {
			t.Parallel()
			cmd := exec.Command("go", append([]string{"run", "./" + folder.Name()}, arguments[folder.Name()]...)...)
			cmd.Stdin = strings.NewReader(string(input))
			got, err := cmd.CombinedOutput()
			if want, _ := os.ReadFile(folder.Name() + "/output.txt"); err != nil || string(got) != string(want) {
				t.Errorf("%v; got:\n%s\nwant:\n%s", err, got, want)
			}
		})
	}
}
