package extract

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// sketch sums up the first values of a series.
type sketch struct {
	count           int
	least, mean, sd float64
	positive        float64 // the share above 0
	// roughness is the variance of the steps over that of the values: about 2 for
	// independent draws, and near 0 for a random walk.
	roughness float64
	logStep   float64 // the median |log ratio| of neighbours
}

func sketchOf(values []float64) sketch {
	x := firstValues(values)
	if len(x) == 0 {
		return sketch{}
	}
	s := sketch{count: len(x), least: floats.Min(x), logStep: medianLogStep(x)}
	steps := make([]float64, len(x))
	for k, v := range x {
		steps[k] = v - x[max(0, k-1)]
		if v > 0 {
			s.positive += 1 / float64(len(x))
		}
	}
	s.mean, s.sd = dist.Moments(x)
	if s.sd > 0 {
		_, stepSD := dist.Moments(steps)
		s.roughness = stepSD * stepSD / (s.sd * s.sd)
	}
	return s
}

func firstValues(values []float64) []float64 {
	const enough = 250
	first := make([]float64, 0, enough)
	for k := 0; k < len(values) && len(first) < enough; k++ {
		if informative(values[k]) {
			first = append(first, values[k])
		}
	}
	return first
}

func medianLogStep(x []float64) float64 {
	const enough = 32
	steps := make([]float64, 0, enough)
	for k := 1; k < len(x) && len(steps) < enough; k++ {
		if x[k] > 0 && x[k-1] > 0 {
			steps = append(steps, math.Abs(math.Log(x[k]/x[k-1])))
		}
	}
	if len(steps) == 0 {
		return 0
	}
	return dist.NewSample(steps).Quantile(0.5)
}

// level reports values that are positive and each near the one before. A few
// that are not positive are errors in prices, not a sign of returns.
func (s sketch) level() bool {
	allPositive := s.positive > 0.999 && s.logStep < 0.35
	mostlyPositiveAndCalm := s.positive > 0.7 && s.logStep < 0.1 && s.count >= 4
	return allPositive || mostlyPositiveAndCalm
}

// rough reports enough values to tell that each is unlike the one before.
func (s sketch) rough() bool { return s.roughness > 1.2 && s.count >= 30 }

// short reports too few values to tell how they move.
func (s sketch) short() bool { return s.count < 12 }

// pricedAmongReturns reports a level that is too high to be a steady return, even in percent.
func (s sketch) pricedAmongReturns() bool { return s.level() && s.mean > 3 }
