package curve

// unitgenInterpolate returns the whole number nearest the line through the points xs and ys, at
// an x within them. The generator has shown that Work holds every product.
func unitgenInterpolate[Work uint32 | uint64, X, Y unitgenSized](xs []X, ys []Y, x X) Y {
	low, high := 0, len(xs)-1
	if x == xs[high] {
		return ys[high]
	}
	for high-low > 1 {
		if middle := int(uint(low+high) / 2); xs[middle] <= x {
			low = middle
		} else {
			high = middle
		}
	}
	past, run := Work(x)-Work(xs[low]), Work(xs[high])-Work(xs[low])
	from, to := ys[low], ys[high]
	if to < from {
		return from - Y((past*(Work(from)-Work(to))+run/2)/run)
	}
	return from + Y((past*(Work(to)-Work(from))+run/2)/run)
}
