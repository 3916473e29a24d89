package main

import (
	"go/build/constraint"
	"strings"
	"testing"
)

func TestWhichFilesAreBuiltTogether(t *testing.T) {
	// Each file is a name or a constraint.
	file := func(text string) goFile {
		if strings.HasSuffix(text, ".go") {
			return goFile{name: text}
		}
		tags, err := constraint.Parse("//go:build " + text)
		if err != nil {
			t.Fatal(err)
		}
		return goFile{"units_gen.go", tags}
	}
	for _, c := range []struct {
		a, b     string
		together bool
	}{
		{"units_gen.go", "tinygo", true},
		{"tinygo", "!tinygo", false},
		{"tinygo || arm", "!tinygo", true},
		{"windows", "units_linux.go", false},
		{"windows", "unix", false},
		{"darwin", "unix", true},
		{"unix && !linux", "!darwin", true},
		{"unix && !linux", "units_linux.go", false},
		{"darwin", "!unix", false},
		{"!unix", "units_arm64.go", true},
		{"units_linux_arm.go", "units_arm64.go", false},
		{"wasm", "unix", false},
		{"wasm", "wasip1", true},
		{"js", "!wasm", false},
		{"wasm", "!js", true},
		{"wasm", "!js && !wasip1", false},
		{"unix", "!linux", true},
		{"!linux && !windows", "unix", true},
		{"cgo", "!cgo", false},
		{"!cgo", "device", true},
		{"go1.22", "!go1.21", false},
		{"go1.21", "!go1.22", true},
		{"gccgo", "gc", false},
	} {
		if _, together := buildContext(file(c.a), file(c.b)); together != c.together {
			t.Errorf("%s and %s: %v", c.a, c.b, together)
		}
	}
}
