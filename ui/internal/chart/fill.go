package chart

import (
	"math"
	"slices"
	"sort"

	"riskscope/ui/internal/theme"
)

// fill draws every area of a plot, and marks the columns in which one is clipped.
func (a area) fill(series []Series) {
	r := newRaster(a.Canvas)
	clipped := make([]bool, a.W)
	for _, s := range series {
		if s.Kind == Cloud {
			a.shade(r, s)
		}
		if !s.Kind.IsFilled() {
			continue
		}
		bases, ends := a.extent(s)
		for x, end := range ends {
			if end != bases[x] {
				r.column(x).paint(a.baseHeight(bases[x]), a.height(end), s.Style)
			}
			clipped[x] = clipped[x] || s.Kind != Region && a.height(end) > float64(eighths*a.H)+0.5
		}
	}
	r.show(a.Canvas)
	for x := range clipped {
		if clipped[x] {
			a.Set(x, 0, '▲', theme.Plain)
		}
	}
}

// height returns how many eighths of a row a value lies above the bottom.
func (a area) height(v float64) float64 { return a.y.Share(v) * float64(eighths*a.H) }

// baseHeight lets an area that starts from a zero in the bottom row stand on the floor.
func (a area) baseHeight(base float64) float64 {
	if base == 0 && a.y.FromZero && a.row(0) == a.H-1 {
		return 0
	}
	return a.height(base)
}

// extent returns where an area starts and ends in each column, or NaN.
func (a area) extent(s Series) (bases, ends []float64) {
	read := a.perColumn
	switch s.Kind {
	case Region:
		return a.crossings(s)
	case Steps:
		read = a.nearest
	default:
	}
	if s.Base == nil {
		return make([]float64, a.W), read(s.X, s.Y)
	}
	return read(s.X, s.Base), read(s.X, s.Y)
}

// nearest gives each column the value of the nearest point.
func (a area) nearest(xs, ys []float64) []float64 {
	values := slices.Repeat([]float64{math.NaN()}, a.W)
	for column := 0; column < a.W && len(xs) > 0; column++ {
		x := a.x.middle(column, a.W)
		i := min(len(xs)-1, sort.SearchFloat64s(xs, x))
		if i > 0 && x-xs[i-1] < xs[i]-x {
			i--
		}
		values[column] = ys[i]
	}
	return values
}

// crossings returns the lowest and highest point of an outline in the middle of each column.
func (a area) crossings(s Series) (lows, highs []float64) {
	for column := range a.W {
		x := a.x.middle(column, a.W)
		low, high := math.Inf(1), math.Inf(-1)
		for i := range s.X {
			j := (i + 1) % len(s.X)
			if (s.X[i] <= x) != (s.X[j] <= x) {
				y := s.Y[i] + (s.Y[j]-s.Y[i])*(x-s.X[i])/(s.X[j]-s.X[i])
				low, high = min(low, y), max(high, y)
			}
		}
		if low > high {
			low, high = math.NaN(), math.NaN()
		}
		lows = append(lows, low)
		highs = append(highs, high)
	}
	return lows, highs
}

// shade fills the half cells that hold too many points for dots to show.
func (a area) shade(r raster, s Series) {
	const half = eighths / 2
	levels := DensityOf(s, a.x, a.y, a.W, 2*a.H)
	for i, level := range levels {
		if level >= 0 {
			from := float64(i / a.W * half)
			r.column(i%a.W).paint(from, from+half, theme.Density(level))
		}
	}
}

// DensityOf counts a series' points on a grid, row by row from the bottom, and returns each square's step of
// the density ramp, in equal ratios up to the fullest. It is −1 where there are few enough points to draw each.
func DensityOf(s Series, x, y Axis, columns, rows int) []int {
	const fewestToShade = 4
	counts := make([]int, columns*rows)
	for i, v := range s.X {
		if x.holds(v) && y.holds(s.Y[i]) {
			counts[y.place(s.Y[i], rows)*columns+x.place(v, columns)]++
		}
	}
	ratio := math.Log(float64(max(4*fewestToShade, slices.Max(counts)+1)) / fewestToShade)
	for i, count := range counts {
		counts[i] = -1
		if count >= fewestToShade {
			counts[i] = int(theme.DensityLevels * math.Log(float64(count)/fewestToShade) / ratio)
		}
	}
	return counts
}
