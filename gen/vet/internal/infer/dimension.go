package infer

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

// A Dimension holds each primitive's power, which after a root need not be whole.
// It is never changed once made.
type Dimension map[primitive]float64

const negligible = 1e-9

// times returns d multiplied by e raised to a power.
func (d Dimension) times(e Dimension, power float64) Dimension {
	product := Dimension{}
	maps.Copy(product, d)
	for p, exponent := range e {
		if product[p] += exponent * power; math.Abs(product[p]) < negligible {
			delete(product, p)
		}
	}
	return product
}

// Equal reports whether d and e have the same powers.
func (d Dimension) Equal(e Dimension) bool {
	return maps.EqualFunc(d, e, func(a, b float64) bool { return math.Abs(a-b) < negligible })
}

// Conforms is Equal, but ignores dimensionless primitives: a radius times an angle is a length.
func (d Dimension) Conforms(e Dimension) bool {
	for p := range d.times(e, -1) {
		if !p.dimensionless {
			return false
		}
	}
	return true
}

// IsAngle reports whether d has only dimensionless primitives, and some.
func (d Dimension) IsAngle() bool { return len(d) > 0 && d.Conforms(nil) }

func (d Dimension) String() string {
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

// Expression writes d as the runtime reads it.
func (d Dimension) Expression() string {
	text := "1"
	for p, power := range d {
		text += " " + p.name + "^(" + strconv.FormatFloat(power, 'g', -1, 64) + ")"
	}
	return text
}
