package main

import (
	"go/build"
	"go/build/constraint"
	"io"
	"math/bits"
	"slices"
	"strings"
)

// buildContext returns the go command's context, changed as little as it takes for a file
// of this name and constraint to be built.
func buildContext(name string, tags constraint.Expr) build.Context {
	source := "package p\n"
	var mentioned []string
	if tags != nil {
		source = "//go:build " + tags.String() + "\n\n" + source
		tags.Eval(func(tag string) bool {
			mentioned = append(mentioned, tag)
			return false
		})
	}
	// The name may end in a system and a processor too.
	endings := strings.Split(strings.TrimSuffix(strings.TrimSuffix(name, ".go"), "_test"), "_")[1:]
	const mostTags = 10
	mentioned = slices.Compact(slices.Sorted(slices.Values(append(mentioned, endings...))))
	mentioned = mentioned[:min(len(mentioned), mostTags)]

	best, leastChanges := build.Default, -1
	for subset := range uint(1) << (len(mentioned) + 2) {
		context := build.Default
		context.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(source)), nil }
		// The first two bits are for leaving this machine's system and processor, which tags then stand in for.
		if subset&1 != 0 {
			context.GOOS = "none"
		}
		if subset&2 != 0 {
			context.GOARCH = "none"
		}
		changes := bits.OnesCount(subset)
		for i, tag := range mentioned {
			if subset>>(i+2)&1 != 0 && !turnOff(&context, tag) {
				context.BuildTags = append(slices.Clone(context.BuildTags), tag)
				context.GOOS, context.GOARCH = replaceIfPlatform(context, tag)
			}
		}
		if isBuilt, _ := context.MatchFile("", name); isBuilt && (leastChanges < 0 || changes < leastChanges) {
			best, leastChanges = context, changes
		}
	}
	best.OpenFile = nil
	return best
}

// turnOff makes a tag false that the toolchain sets by itself, and reports whether it is one.
func turnOff(context *build.Context, tag string) bool {
	switch i := slices.Index(context.ReleaseTags, tag); {
	case tag == "cgo" && context.CgoEnabled:
		context.CgoEnabled = false
	case tag == context.Compiler:
		context.Compiler = "none"
	case tag == "gccgo":
		context.Compiler = tag
	case i >= 0:
		context.ReleaseTags = context.ReleaseTags[:i]
	default:
		return false
	}
	return true
}

// replaceIfPlatform returns the context's system and processor, with tag for the one that it names, if any.
func replaceIfPlatform(context build.Context, tag string) (system, processor string) {
	// Package build keeps its lists to itself, but shows them in how it reads the names of files.
	probe := build.Context{GOOS: "none", GOARCH: "none", BuildTags: []string{"amd64"}}
	probe.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("package p")), nil }
	if isBuilt, _ := probe.MatchFile("", "p_"+tag+"_amd64.go"); !isBuilt {
		return tag, context.GOARCH
	}
	probe.BuildTags = nil
	if isBuilt, _ := probe.MatchFile("", "p_"+tag+".go"); !isBuilt {
		return context.GOOS, tag
	}
	return context.GOOS, context.GOARCH
}
