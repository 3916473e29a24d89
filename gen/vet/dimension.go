package vet

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A primitive is a primitive unit of some generated package.
type primitive struct {
	name          string
	dimensionless bool // as the radian is
}

// A dimension holds each primitive's power, which after a root need not be whole.
// It is never changed once made.
type dimension map[primitive]float64

const negligible = 1e-9

// times returns d multiplied by e raised to a power.
func (d dimension) times(e dimension, power float64) dimension {
	product := dimension{}
	maps.Copy(product, d)
	for p, exponent := range e {
		if product[p] += exponent * power; math.Abs(product[p]) < negligible {
			delete(product, p)
		}
	}
	return product
}

func (d dimension) equal(e dimension) bool { return len(d.times(e, -1)) == 0 }

// conforms ignores dimensionless primitives: a radius times an angle is a length.
func (d dimension) conforms(e dimension) bool {
	for p := range d.times(e, -1) {
		if !p.dimensionless {
			return false
		}
	}
	return true
}

func (d dimension) String() string {
	var above, below []string
	for p, power := range d {
		text := p.name
		if math.Abs(math.Abs(power)-1) > negligible {
			text += "^" + strconv.FormatFloat(math.Abs(power), 'g', 4, 64)
		}
		if power > 0 {
			above = append(above, text)
		} else {
			below = append(below, text)
		}
	}
	slices.Sort(above)
	slices.Sort(below)
	if len(above) == 0 {
		above = []string{"1"}
	}
	return strings.TrimSuffix(strings.Join(above, " ")+"/"+strings.Join(below, " "), "/")
}

// expression writes d as the runtime reads it.
func (d dimension) expression() string {
	text := "1"
	for p, power := range d {
		text += " " + p.name + "^(" + strconv.FormatFloat(power, 'g', -1, 64) + ")"
	}
	return text
}
