package convert

import (
	"unsafe"

	"github.com/unitgen/unitgen/runtime/internal/exact2"
)

// lanes is how many numbers a vector loop takes at a time.
const lanes = 4

// ConvertSlice sets dst[i] to the conversion of src[i]. The two are equally long, and may overlap.
func (c *Converter) ConvertSlice(dst, src []float64) {
	src = SafeSource(dst, src)
	if c.route == nil {
		c.formula.atEach(dst, src)
		return
	}
	for i, x := range src {
		dst[i] = c.Convert(x)
	}
}

// SafeSource returns the numbers of src, where writing dst from its start overwrites none that has not been read.
func SafeSource(dst, src []float64) []float64 {
	if startsInside(dst, src) {
		copy(dst, src)
		return dst
	}
	return src
}

// startsInside reports whether dst starts within src, after its first number.
func startsInside(dst, src []float64) bool {
	ahead := uintptr(unsafe.Pointer(unsafe.SliceData(dst))) - uintptr(unsafe.Pointer(unsafe.SliceData(src)))
	return ahead != 0 && ahead/unsafe.Sizeof(src[0]) < uintptr(len(src))
}

// atEach is at for a slice. Where the processor has them, vector loops convert until
// they meet a number that needs care.
func (f *formula) atEach(dst, src []float64) {
	step := len(src)
	vectors := f.valid && len(src) >= 4*lanes && hasVectors() && (!f.bounded || f.zero.Hi != 0)
	for len(src) > 0 {
		if vectors {
			done := f.vectorRun(dst, src)
			dst, src, step = dst[done:], src[done:], min(lanes, len(src)-done)
		}
		f.scalarRun(dst, src[:step])
		dst, src = dst[step:], src[step:]
	}
}

func (f *formula) scalarRun(dst, src []float64) {
	dst = dst[:len(src)]
	factor, bounded := f.factor, f.bounded
	for i, x := range src {
		y := factor.TimesOrdinary(x)
		if bounded || !exact2.IsOrdinary(y) {
			y = f.at(x)
		}
		dst[i] = y
	}
}
