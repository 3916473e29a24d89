package curve

import (
	"math/bits"
	"slices"
)

// searchBudget bounds the search to about this many steps. That is enough to try every
// corner of up to 5,792 samples. With more, only the corners that have got furthest are tried.
const searchBudget = 1 << 26

// productBits bounds a line's run times its rise, so that slopes can be compared in an int64.
const productBits = 59

type point struct{ x, y Integer }

// A corner is a point that a table may have: twice the index of a sample, plus 1 for its greater result.
type corner int

const (
	unreached corner = -1
	start     corner = -2
)

// A search goes breadth first over corners, which are joined if the line between them suits every sample on the way.
type search struct {
	samples  []sample
	previous []corner
	reached  []corner // by the latest round
}

// fewestPoints returns points whose lines give an allowed result at each of a run of samples.
func fewestPoints(samples []sample) []point {
	s := search{samples: samples, previous: slices.Repeat([]corner{unreached}, 2*len(samples))}
	s.reach(0, start)
	s.reach(1, start)
	last := corner(2 * (len(samples) - 1))
	done := func() bool { return s.previous[last] != unreached || s.previous[last+1] != unreached }
	for !done() {
		round := s.reached
		s.reached = nil
		slices.Sort(round)
		slices.Reverse(round)
		for _, from := range round[:min(len(round), searchBudget/len(samples))] {
			if s.drawLines(from); done() {
				break
			}
		}
	}
	if s.previous[last] == unreached {
		last++
	}
	var points []point
	for c := last; c != start; c = s.previous[c] {
		points = append(points, s.point(c))
	}
	slices.Reverse(points)
	return points
}

func (s *search) point(c corner) point {
	at := &s.samples[c/2]
	if c%2 == 0 {
		return point{at.x, at.least}
	}
	return point{at.x, at.greatest}
}

func (s *search) reach(c, from corner) {
	if s.previous[c] == unreached {
		s.previous[c], s.reached = from, append(s.reached, c)
	}
}

// drawLines reaches every corner that one line from a corner can. Each sample on the way narrows the slopes that are left.
func (s *search) drawLines(from corner) {
	origin, next := s.point(from), int(from/2)+1
	s.reach(corner(2*next), from)
	s.reach(corner(2*next+1), from)
	lowest, highest := slope{-1, 0}, slope{1, 0}
	var riseBits uint64
	for i := next; i < len(s.samples); i++ {
		at := &s.samples[i]
		riseBits |= distance(origin.y, at.least) | 1
		if bits.Len64(riseBits)+bits.Len64(distance(origin.x, at.x)) > productBits {
			return
		}
		run, least, greatest := int64(at.x-origin.x), int64(at.least-origin.y), int64(at.greatest-origin.y)
		for side, rise := range [...]int64{least, greatest} {
			if c := corner(2*i + side); s.previous[c] == unreached && (slope{rise, run}).within(lowest, highest) {
				s.reach(c, from)
			}
		}
		// A line may pass half a count beyond an allowed result, and still round to it.
		if bound := (slope{2*least - 1, 2 * run}); lowest.below(bound) {
			lowest = bound
		}
		if bound := (slope{2*greatest + 1, 2 * run}); bound.below(highest) {
			highest = bound
		}
		if !lowest.below(highest) {
			return
		}
	}
}

// A slope is a fraction. With a run of 0 it is infinite.
type slope struct{ rise, run int64 }

func (s slope) below(other slope) bool { return s.rise*other.run < other.rise*s.run }

// within includes the bound nearer the horizontal, since a tie rounds away from where a line starts.
func (s slope) within(lowest, highest slope) bool {
	if s.rise < 0 {
		return lowest.below(s) && !highest.below(s)
	}
	return !s.below(lowest) && s.below(highest)
}
