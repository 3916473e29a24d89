package main

import (
	"fmt"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A loop does some work n times.
type loop func(n int)

// race returns the median time in nanoseconds of one turn of each loop. They run
// by turns, so that a busy moment on the machine slows them alike.
func race(loops ...loop) []float64 {
	const rounds, spell = 21, 20 * time.Millisecond
	counts, samples := make([]int, len(loops)), make([][]float64, len(loops))
	elapsed := func(i int) time.Duration {
		start := time.Now()
		loops[i](counts[i])
		return time.Since(start)
	}
	for i := range loops {
		for counts[i] = 1; elapsed(i) < spell; {
			counts[i] *= 2
		}
	}
	for range rounds {
		for i := range loops {
			samples[i] = append(samples[i], float64(elapsed(i))/float64(counts[i]))
		}
	}
	medians := make([]float64, len(loops))
	for i := range loops {
		medians[i] = median(samples[i])
	}
	return medians
}

func median(samples []float64) float64 { return slices.Sorted(slices.Values(samples))[len(samples)/2] }

// allocations returns how many allocations one turn of a loop makes.
func allocations(l loop) uint64 {
	const turns = 1000
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	l(turns)
	runtime.ReadMemStats(&after)
	return (after.Mallocs - before.Mallocs) / turns
}

// A cost is what one run of a program took.
type cost struct{ nanoseconds, mebibytes float64 }

// execute runs a command in dir.
func execute(dir string, command ...string) (cost, error) {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = dir
	var complaints strings.Builder
	cmd.Stderr = &complaints
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return cost{}, fmt.Errorf("%v: %w\n%.2000s", command, err, &complaints)
	}
	c := cost{nanoseconds: float64(time.Since(start))}
	if usage, ok := cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		c.mebibytes = float64(usage.Maxrss) / 1024
	}
	return c, nil
}

// raceCommands returns the median cost of each command, run by turns.
func (b *bench) raceCommands(rounds int, commands ...[]string) ([]cost, error) {
	times, sizes := make([][]float64, len(commands)), make([][]float64, len(commands))
	for range rounds {
		for i, command := range commands {
			c, err := execute(b.dir, command...)
			if err != nil {
				return nil, err
			}
			times[i], sizes[i] = append(times[i], c.nanoseconds), append(sizes[i], c.mebibytes)
		}
	}
	costs := make([]cost, len(commands))
	for i := range costs {
		costs[i] = cost{median(times[i]), median(sizes[i])}
	}
	return costs, nil
}

func duration(nanoseconds float64) string {
	switch {
	case nanoseconds < 1e3:
		return fmt.Sprintf("%.3g ns", nanoseconds)
	case nanoseconds < 1e6:
		return fmt.Sprintf("%.3g µs", nanoseconds/1e3)
	case nanoseconds < 1e9:
		return fmt.Sprintf("%.3g ms", nanoseconds/1e6)
	}
	return fmt.Sprintf("%.3g s", nanoseconds/1e9)
}

// compared returns the row for two times. most is the target for their ratio, or 0.
func compared(work string, ours float64, peerName string, peer, most float64) row {
	ratio := func(r float64) string {
		if r < 0.2 {
			return fmt.Sprintf("1/%.0f", 1/r)
		}
		return fmt.Sprintf("%.3g", r)
	}
	r := row{work: work, ours: duration(ours), peer: peerName + ": " + duration(peer), ratio: ratio(ours / peer), quotient: ours / peer, met: ours <= most*peer}
	if most != 0 {
		r.target = "≤ " + ratio(most)
	}
	return r
}
