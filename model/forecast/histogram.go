package forecast

import (
	"math"
	"sort"

	"riskscope/model/internal/numeric"
)

// histogramCells makes a cell 0.2% of the loss wide at two standard deviations, and 0.4% at ten.
const histogramCells = 4096

// histogram gathers weighted losses about 0 without sorting them. Its cells are even in x/(|x| + knee),
// so they widen with the loss and leave none outside.
type histogram struct {
	knee  float64
	cells [histogramCells]struct{ mass, moment float64 }
}

func newHistogram(sd float64) *histogram { return &histogram{knee: 2 * sd} }

// add gives the same mass to each of the losses, moved by a shift.
func (h *histogram) add(losses []float64, shift, mass float64) {
	const half = histogramCells / 2
	for _, loss := range losses {
		x := loss + shift
		k := int(half + (half-1)*x/(math.Abs(x)+h.knee))
		h.cells[k].mass += mass
		h.cells[k].moment += mass * x
	}
}

// steps returns the distribution that has each cell's mass at that cell's mean, moved by a shift.
func (h *histogram) steps(shift float64) *steps {
	s := &steps{values: make([]float64, 0, histogramCells), levels: make([]float64, 0, histogramCells)}
	total := 0.0
	for k := range h.cells {
		if cell := h.cells[k]; cell.mass > 0 {
			total += cell.mass
			s.values = append(s.values, shift+cell.moment/cell.mass)
			s.levels = append(s.levels, total)
		}
	}
	for k := range s.levels {
		s.levels[k] /= total
	}
	return s
}

// steps is a distribution of outcomes that are not equally likely. Its quantile function
// is values[k] from the level before up to levels[k], and the last level is 1.
type steps struct{ values, levels []float64 }

// Steps lets a measure weigh each outcome exactly.
func (s *steps) Steps() (values, levels []float64) { return s.values, s.levels }

// reaching returns the first step whose level is at least u.
func (s *steps) reaching(u float64) int {
	return min(len(s.levels)-1, sort.SearchFloat64s(s.levels, u))
}

func (s *steps) Quantile(u float64) float64 { return s.values[s.reaching(u*numeric.RankGuard)] }

func (s *steps) CDF(x float64) float64 {
	above := sort.Search(len(s.values), func(k int) bool { return s.values[k] > x })
	if above == 0 {
		return 0
	}
	return s.levels[above-1]
}

func (s *steps) Integral(a, b float64) (sum float64) {
	for k := s.reaching(a); k < len(s.values) && a < b; k++ {
		end := min(b, s.levels[k])
		sum += s.values[k] * (end - a)
		a = end
	}
	return sum
}

func (s *steps) Moments() (mean, sd float64) {
	mean = s.Integral(0, 1)
	var variance, below float64
	for k, x := range s.values {
		variance += (s.levels[k] - below) * (x - mean) * (x - mean)
		below = s.levels[k]
	}
	return mean, math.Sqrt(variance)
}
