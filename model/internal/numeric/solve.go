package numeric

import "math"

// probe is a point with a function's value there.
type probe struct{ x, y float64 }

// Root returns the point in [lo, hi] where the increasing function f crosses
// zero, or the nearer end if it does not. It is regula falsi with the Illinois
// correction, which halves the value at an end that has stayed twice in a row.
// Every third step bisects, so that jumps cannot stall it.
func Root(f func(float64) float64, lo, hi, tolerance float64) float64 {
	const mostSteps = 300
	below := probe{x: lo, y: f(lo)}
	above := probe{x: hi, y: f(hi)}
	if below.y >= 0 {
		return lo
	}
	if above.y <= 0 {
		return hi
	}
	previous := 0 // the sign of f at the last step, which says which end moved
	for step := 0; step < mostSteps && above.x-below.x > tolerance; step++ {
		x := below.x - below.y*(above.x-below.x)/(above.y-below.y)
		if step%3 == 2 || math.IsNaN(x) {
			x = (below.x + above.x) / 2
		}
		x = Clamp(x, below.x+tolerance/2, above.x-tolerance/2)
		switch y := f(x); {
		case y == 0:
			return x
		case y < 0:
			if previous < 0 {
				above.y /= 2
			}
			below = probe{x: x, y: y}
			previous = -1
		default:
			if previous > 0 {
				below.y /= 2
			}
			above = probe{x: x, y: y}
			previous = 1
		}
	}
	return above.x
}

// Golden returns the minimum in [lo, hi] of a function with one valley, by
// golden-section search: each step reuses one of its two inner points.
func Golden(f func(float64) float64, lo, hi, tolerance float64) float64 {
	const ratio = math.Phi - 1
	at := func(x float64) probe { return probe{x: x, y: f(x)} }
	left := at(hi - ratio*(hi-lo))
	right := at(lo + ratio*(hi-lo))
	for hi-lo > tolerance {
		if left.y < right.y {
			hi = right.x
			right = left
			left = at(hi - ratio*(hi-lo))
		} else {
			lo = left.x
			left = right
			right = at(lo + ratio*(hi-lo))
		}
	}
	return (lo + hi) / 2
}
