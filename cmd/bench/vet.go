package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// vet times unitvet beside go vet. unitvet passes over code that uses no quantities, so the
// code is copies of examples/physics, where nearly every line has one.
func (b *bench) vet() error {
	const copies, rounds = 100, 3
	root, err := filepath.Abs("../..")
	if err != nil {
		return err
	}
	unitvet := filepath.Join(b.dir, "unitvet")
	if _, err := execute(root, "go", "build", "-o", unitvet, "./cmd/unitvet"); err != nil {
		return err
	}
	if err := b.makeModule(); err != nil {
		return err
	}
	commands := [...][]string{{"go", "vet"}, {"go", "vet", "-vettool=" + unitvet}, {unitvet}}
	var samples [len(commands)][]float64
	lines := 0
	// The first round fills the build cache with what the copies import.
	for round := range 1 + rounds {
		// The go command keeps its verdicts, so each round has new files. Compiling them is not timed.
		if lines, err = b.copyPackage(filepath.Join(root, "examples", "physics"), copies); err != nil {
			return err
		}
		if _, err := execute(b.dir, "go", "list", "-export", "./vetted/..."); err != nil {
			return err
		}
		for i, command := range commands {
			c, err := execute(b.dir, append(command, "./vetted/...")...)
			if err != nil {
				return err
			}
			if round > 0 {
				samples[i] = append(samples[i], c.nanoseconds)
			}
		}
	}
	work, peer := fmt.Sprintf(", %d lines in %d packages", lines, copies), median(samples[0])
	compared("`go vet -vettool=unitvet`"+work, median(samples[1]), "`go vet`", peer, 1.5).print()
	compared("`unitvet`"+work, median(samples[2]), "`go vet`", peer, 1.5).print()
	return nil
}

// copyPackage writes copies of a package under vetted, unlike any written before, and returns how many lines they have.
func (b *bench) copyPackage(dir string, copies int) (lines int, err error) {
	files, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return 0, err
	}
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			return 0, err
		}
		text := fmt.Sprintf("%s\n// %d\n", source, time.Now().UnixNano())
		lines += copies * strings.Count(string(source), "\n")
		for i := range copies {
			to := filepath.Join(b.dir, "vetted", fmt.Sprint("copy", i))
			if err := os.MkdirAll(to, 0o700); err != nil {
				return 0, err
			}
			if err := os.WriteFile(filepath.Join(to, filepath.Base(file)), []byte(text), 0o600); err != nil {
				return 0, err
			}
		}
	}
	return lines, nil
}
