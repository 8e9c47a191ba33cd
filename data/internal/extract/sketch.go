package extract

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/series"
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
	stepSD    float64
	// largest is the greatest |value|. If it is small, it is that of the whole series.
	largest float64
	coarse  bool // no value has over three decimals
}

// sketchOf passes over the zeros before a stock's listing and after its death.
func sketchOf(values []float64) sketch {
	const calm = 0.1 // as a median step
	if alive := withoutEndZeros(values); len(alive) < len(values) {
		if s := sketchAll(alive); s.level() && s.logStep > 0 && s.logStep < calm && !s.short() {
			return s
		}
	}
	return sketchAll(values)
}

func withoutEndZeros(values []float64) []float64 {
	first, end := 0, len(values)
	for first < end && values[first] == 0 {
		first++
	}
	for first < end && values[end-1] == 0 {
		end--
	}
	return values[first:end]
}

func sketchAll(values []float64) sketch {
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
		_, s.stepSD = dist.Moments(steps)
		s.roughness = s.stepSD * s.stepSD / (s.sd * s.sd)
	}
	s.largest = floats.Norm(x, math.Inf(1))
	if s.largest < highestYield {
		s.largest = largestOf(values)
		s.coarse = every(x, func(v float64) bool { return math.Abs(1000*v-math.Round(1000*v)) < 1e-6 })
	}
	return s
}

// highestYield, in percent, is above nearly every rate of interest.
const highestYield = 25

// largestOf returns the greatest |value|, or the first that is past any yield.
func largestOf(values []float64) (largest float64) {
	for k := 0; k < len(values) && largest < highestYield; k++ {
		if size := math.Abs(values[k]); size > largest && informative(values[k]) {
			largest = size
		}
	}
	return largest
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

// signed reports negative values that are too many to be errors in prices.
func (s sketch) signed() bool { return s.least < 0 && !s.level() }

// cashLike reports returns of a kind that never reach the highest yield.
func (s sketch) cashLike(kind series.Kind, periodsInYear float64) bool {
	return inPercent(s.largest, kind)*periodsInYear < highestYield
}

func inPercent(v float64, kind series.Kind) float64 {
	if kind == series.Percent {
		return v
	}
	return 100 * v
}

// rough reports enough values to tell that each is unlike the one before.
func (s sketch) rough() bool { return s.roughness > 1.2 && s.count >= 30 }

// short reports too few values to tell how they move.
func (s sketch) short() bool { return s.count < 12 }

// pricedAmongReturns reports a level that is too high to be a steady return, even in percent.
func (s sketch) pricedAmongReturns() bool { return s.level() && s.mean > 3 }

// persists reports an autocorrelation, 1 − roughness/2, that is above the given
// one and beyond chance. Returns have next to none.
func (s sketch) persists(autocorrelation float64) bool {
	const standardErrors = 3.5
	chance := standardErrors / math.Sqrt(float64(s.count))
	return s.sd > 0 && 1-s.roughness/2 > max(autocorrelation, chance)
}
