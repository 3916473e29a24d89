package gen_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/unitgen/unitgen/gen"
)

// In guardedBase, {a|b} is a at first, and b once it is changed. Each is there for one line of guardedExtension.
const guardedBase = `m !
s !
K !
kg !
unitangle !dimensionless
radian {1|2} unitangle
k- {1000|1024}
c- 0.01
tick {1|2} s
turn {6|7} unitangle
hertz {1|2}/s
point {0.2|0.3} unitangle
a_unit {2|3} m
a_dimension 2 {m|s}
an_alias {4|5} m
a_prefixed {4|5} m
a_spelling {6|7} m
a_within {8|9} m
a_const {10|11} m
a_display {12|13} m
a_system {14|15} m
a_safe {16|17} m
a_mixed {18|19} m
a_count {20|21} m
a_name {22|23} m
a_bound {24|25} m
a_list {26|27} m
twist kg m^2/s^2
degX {2|3} K
tempX(x) units=[1;K] 2 x K + {100|101} K ; (tempX - {100|101} K)/(2 K)
curve(x) units=[1;m] domain=[0,100] {2|3} x^2 m ; sqrt(curve/({2|3} m))
#unitgen:type Length m
#unitgen:type Bearing unitangle
#unitgen:type Energy kg m^2/s^2
#unitgen:type Torque kg m^2/s^2
#unitgen:kind {Torque|Energy} twist
#unitgen:count Steps {int16|int32} {3|4} m
#unitgen:prefixes {large k|small c}
#unitgen:prefixes {small c|large k}
#unitgen:clock tick
#unitgen:cycle turn hertz
#unitgen:compass Bearing point
`

const guardedExtension = `own 3 a_unit
other 3 a_dimension
wrench 3 twist
warm 3 degX
slant 2 unitangle
widget !
flow widget m/s
bounded(x) units=[a_bound;m] domain=[1,) x + sin(x/m) curve(2)
!unitlist pair a_list;m
#unitgen:alias zed=an_alias; -zod=a_prefixed
#unitgen:spelling Length "=a_spelling
#unitgen:within * w=a_within
#unitgen:const Length Far=2 ka_const
#unitgen:display Length a_display
#unitgen:system odd Length a_system
#unitgen:safe a_safe
#unitgen:mixed a_mixed; m
#unitgen:count Notches int32 a_count
#unitgen:count Heat int16 tempX
#unitgen:count Dial uint8 curve
#unitgen:name Kiloname=ka_name
#unitgen:takes large own
`

// withChange returns guardedBase with the choices on some lines changed.
func withChange(isChanged func(line string) bool) string {
	var text strings.Builder
	for line := range strings.Lines(guardedBase) {
		choice := "$1"
		if isChanged(line) {
			choice = "$2"
		}
		text.WriteString(choices.ReplaceAllString(line, choice))
	}
	return text.String()
}

var choices = regexp.MustCompile(`\{(.*?)\|(.*?)\}`)

func TestAnExtensionIsCurrentOrDoesNotCompile(t *testing.T) {
	t.Parallel()
	m, c := newModule(t), newChecker(t)
	generateBoth := func(baseText string) (extension string) {
		base := generate(t, load(t, gen.Options{}, baseText), gen.Target{})
		m.write("base/units_gen.go", base)
		must(t, c.check("scratch/base", base))
		return generate(t, load(t, gen.Options{Extend: "scratch/base", Dir: m.dir}, guardedExtension), gen.Target{})
	}
	original := generateBoth(withChange(func(string) bool { return false }))
	must(t, c.check("scratch/extension", original))
	for line := range strings.Lines(guardedBase) {
		if !choices.MatchString(line) {
			continue
		}
		// The two lines of prefixes change places together.
		current := generateBoth(withChange(func(other string) bool {
			return other == line || strings.Contains(line, ":prefixes") && strings.Contains(other, ":prefixes")
		}))
		if err := c.check("scratch/extension", original); current != original && (err == nil || !strings.Contains(err.Error(), "RunGoGenerate")) {
			t.Errorf("stale after a change to %s: %v", strings.TrimSpace(line), err)
		}
	}
	generateBoth(withChange(func(string) bool { return false }) + "gained 3 m\napple !\nM- 1e6\n#unitgen:count Ticks int8 s\n")
	must(t, c.check("scratch/extension", original))
}
