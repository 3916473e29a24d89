package main

import (
	"go/build"
	"go/build/constraint"
	"io"
	"math/bits"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A goFile is a file's name and its //go:build line, which together decide where it is built.
type goFile struct {
	name string          // it may end in a system or a processor
	tags constraint.Expr // nil if it has none
}

func readGoFile(path string) (goFile, error) {
	text, err := os.ReadFile(path)
	file := goFile{name: filepath.Base(path)}
	for line := range strings.Lines(strings.TrimPrefix(string(text), "\uFEFF")) {
		if constraint.IsGoBuild(line) {
			file.tags, err = constraint.Parse(line)
			break
		}
	}
	return file, err
}

// mentionedTags returns the words of the file's name and constraint that could be tags.
func (f goFile) mentionedTags() []string {
	tags := strings.Split(strings.TrimSuffix(strings.TrimSuffix(f.name, ".go"), "_test"), "_")[1:]
	tags = slices.DeleteFunc(tags, func(word string) bool { return !isSystem(word) && !isProcessor(word) })
	if f.tags != nil {
		f.tags.Eval(func(tag string) bool {
			tags = append(tags, tag)
			return false
		})
	}
	return tags
}

func (f goFile) isBuiltIn(context build.Context) bool {
	source := "package p\n"
	if f.tags != nil {
		source = "//go:build " + f.tags.String() + "\n\n" + source
	}
	context.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(source)), nil }
	isBuilt, _ := context.MatchFile("", f.name) // the source is in memory, and well formed
	return isBuilt
}

// other stands for a system, processor or compiler that no tag names.
const other = "other"

const unixSystems = "linux freebsd netbsd openbsd dragonfly darwin aix solaris"

// Package build keeps its lists of platforms to itself, but shows them in how it reads the names of files.

func isSystem(tag string) bool {
	return !goFile{name: "p_" + tag + "_amd64.go"}.isBuiltIn(build.Context{GOOS: other, GOARCH: "amd64"})
}

func isProcessor(tag string) bool {
	return !isSystem(tag) && !goFile{name: "p_" + tag + ".go"}.isBuiltIn(build.Context{GOOS: other, GOARCH: other})
}

// A change is one way in which a build can differ from the go command's default.
type change func(*build.Context)

// changeOf returns the change that makes one of the tags true, or false if it is true by default.
func changeOf(tag string, tags []string) change {
	switch release := slices.Index(build.Default.ReleaseTags, tag); {
	case tag == "cgo":
		return func(c *build.Context) { c.CgoEnabled = !c.CgoEnabled }
	case tag == "gc":
		return func(c *build.Context) { c.Compiler = other }
	case tag == "gccgo":
		return func(c *build.Context) { c.Compiler = tag }
	case release >= 0:
		return func(c *build.Context) { c.ReleaseTags = c.ReleaseTags[:min(release, len(c.ReleaseTags))] }
	case tag == "unix":
		// A system that a tag names has a change of its own.
		unnamed := slices.DeleteFunc(strings.Fields(unixSystems), func(system string) bool { return slices.Contains(tags, system) })
		return func(c *build.Context) { c.GOOS = append(unnamed, other)[0] }
	case isSystem(tag):
		return func(c *build.Context) { c.GOOS = tag }
	case isProcessor(tag):
		return func(c *build.Context) { c.GOARCH = tag }
	}
	return func(c *build.Context) { c.BuildTags = append(slices.Clip(c.BuildTags), tag) }
}

// pairWasm makes GOOS and GOARCH a valid pair: WebAssembly runs on js and wasip1, and nothing else does.
func pairWasm(c *build.Context) {
	if c.GOOS == "js" || c.GOOS == "wasip1" {
		c.GOARCH = "wasm"
	} else if c.GOARCH == "wasm" {
		c.GOOS = "js"
	}
}

// buildContext returns the go command's context, changed as little as it takes for all the
// files to be built. If they never are together, it returns the default and false.
func buildContext(files ...goFile) (best build.Context, found bool) {
	var tags []string
	for _, file := range files {
		tags = append(tags, file.mentionedTags()...)
	}
	if slices.Contains(tags, "wasm") {
		tags = append(tags, "wasip1")
	}
	changes := []change{func(c *build.Context) { c.GOOS = other }, func(c *build.Context) { c.GOARCH = other }}
	const mostChanges = 14 // every combination is tried
	for i, tag := range tags {
		if len(changes) < mostChanges && !slices.Contains(tags[:i], tag) {
			changes = append(changes, changeOf(tag, tags))
		}
	}

	best, fewest := build.Default, len(changes)+1
	for chosen := range uint(1) << len(changes) {
		if bits.OnesCount(chosen) >= fewest {
			continue
		}
		context := build.Default
		for i, apply := range changes {
			if chosen>>i&1 != 0 {
				apply(&context)
			}
		}
		pairWasm(&context)
		if !slices.ContainsFunc(files, func(file goFile) bool { return !file.isBuiltIn(context) }) {
			best, fewest, found = context, bits.OnesCount(chosen), true
		}
	}
	return best, found
}
