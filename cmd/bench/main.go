// Bench times unitgen beside its peers and prints the comparison as a table. It is
// a module of its own, so that the peers stay out of users' builds.
//
// It needs GNU units and UDUNITS-2, which on Debian are the packages units and
// libudunits2-dev. From the top of the repository:
//
//	go run -C cmd/bench . [calls] [reading] [commands] [scaling] [builds] [vet]
package main

import (
	"fmt"
	"log"
	"os"
	"runtime"
	"slices"
)

const gnuDatabase = "/usr/share/units/definitions.units"

// A row is one line of the comparison.
type row struct {
	work, ours, peer, ratio, target string
	quotient                        float64 // the ratio as a number
	met                             bool
}

func (r row) print() {
	if r.target != "" && !r.met {
		r.target += " (missed)"
	}
	fmt.Printf("| %s | %s | %s | %s | %s |\n", r.work, r.ours, r.peer, r.ratio, r.target)
}

// A bench is the scratch folder, and unitgen built into it.
type bench struct{ dir, unitgen string }

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:]); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run(wanted []string) error {
	groups := map[string]func(*bench) error{
		"calls": (*bench).calls, "reading": (*bench).reading, "commands": (*bench).commands, "scaling": (*bench).scaling, "builds": (*bench).builds, "vet": (*bench).vet,
	}
	if len(wanted) == 0 {
		wanted = []string{"calls", "reading", "commands", "scaling", "builds", "vet"}
	}
	if i := slices.IndexFunc(wanted, func(name string) bool { return groups[name] == nil }); i >= 0 {
		return fmt.Errorf("unknown group %q; there are calls, reading, commands, scaling, builds and vet", wanted[i])
	}
	dir, err := os.MkdirTemp("", "unitgen-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // It is only scratch.
	b := &bench{dir, dir + "/unitgen"}
	if _, err := execute("../..", "go", "build", "-o", b.unitgen, "./cmd/unitgen"); err != nil {
		return err
	}
	fmt.Printf("%s, %s/%s, %d processors\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	fmt.Println("| work | unitgen | peer | ratio | target |\n|---|---|---|---|---|")
	for _, name := range wanted {
		if err := groups[name](b); err != nil {
			return err
		}
	}
	return nil
}
