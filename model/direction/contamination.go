package direction

import (
	"math"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// Outliers describes a contamination in units of the published set-up, whose
// margins have variance 0.5: a shift in mean, and added variance.
type Outliers struct {
	Name            string
	Shift, Variance Point
}

// Contaminations lists the published kinds of outlier.
func Contaminations() []Outliers {
	return []Outliers{
		{Name: "mean", Shift: Point{X: 20, Y: 20}, Variance: Point{}},
		{Name: "mean-one", Shift: Point{X: 0, Y: 50}, Variance: Point{}},
		{Name: "variance", Shift: Point{}, Variance: Point{X: 4.5, Y: 6.5}},
		{Name: "both", Shift: Point{X: 20, Y: 20}, Variance: Point{X: 4.5, Y: 6.5}},
	}
}

// PublishedSample draws 5,000 points of N((50, 50), [[.5, .3], [.3, .5]]).
func PublishedSample(seed uint64) (x, y []float64) {
	random := numeric.Random(seed, 0)
	for range 5000 {
		a, b := random.NormFloat64(), random.NormFloat64()
		x, y = append(x, 50+math.Sqrt(0.5)*a), append(y, 50+math.Sqrt(0.5)*(0.6*a+0.8*b))
	}
	return x, y
}

// Move is how far both measures move, relative to their length on the clean
// sample, when a share of it is contaminated.
type Move struct {
	Share       float64 `json:"share"`
	Directional float64 `json:"directional"`
	Cousin      float64 `json:"cousin_di_bernardino"`
}

// Contaminate turns 1% to 10% of a sample into outliers, scaled to its standard
// deviations. It follows the lower VaR along e and the Cousin–Di Bernardino
// point, both at the given level.
func Contaminate(x, y []float64, o Outliers, level float64, seed uint64) []Move {
	measures := func() (directional, cousin Point) {
		line, _ := NewLine([][]float64{x, y}, []float64{1, 1})
		at := line.At(line.Lower(level))
		return Point{X: at[0], Y: at[1]}, CousinDiBernardino(x, y, level)
	}
	relative := func(now, clean Point) float64 {
		if clean == (Point{}) {
			return 0
		}
		return math.Hypot(now.X-clean.X, now.Y-clean.Y) / math.Hypot(clean.X, clean.Y)
	}
	_, sdX := dist.Moments(x)
	_, sdY := dist.Moments(y)
	cleanDirectional, cleanCousin := measures()
	x, y = slices.Clone(x), slices.Clone(y)
	random := numeric.Random(seed, 1)
	victims, done := random.Perm(len(x)), 0
	var moves []Move
	for percent := 1; percent <= 10; percent++ {
		for ; done < len(x)*percent/100; done++ {
			x[victims[done]] += math.Sqrt2 * sdX * (o.Shift.X + math.Sqrt(o.Variance.X)*random.NormFloat64())
			y[victims[done]] += math.Sqrt2 * sdY * (o.Shift.Y + math.Sqrt(o.Variance.Y)*random.NormFloat64())
		}
		directional, cousin := measures()
		moves = append(moves, Move{Share: float64(percent) / 100, Directional: relative(directional, cleanDirectional), Cousin: relative(cousin, cleanCousin)})
	}
	return moves
}
