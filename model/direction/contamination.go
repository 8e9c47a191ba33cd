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
		{Name: "mean", Shift: Point{X: 20, Y: 20}},
		{Name: "mean-one", Shift: Point{Y: 50}},
		{Name: "variance", Variance: Point{X: 4.5, Y: 6.5}},
		{Name: "both", Shift: Point{X: 20, Y: 20}, Variance: Point{X: 4.5, Y: 6.5}},
		{Name: "both-one", Shift: Point{Y: 50}, Variance: Point{X: 4.5, Y: 6.5}},
	}
}

// PublishedSample draws 5,000 points of N((50, 50), [[.5, .3], [.3, .5]]).
func PublishedSample(seed uint64) (x, y []float64) {
	const (
		size        = 5000
		mean        = 50
		variance    = 0.5
		correlation = 0.6
		independent = 0.8 // √(1 − correlation²)
	)
	sd := math.Sqrt(variance)
	random := numeric.Random(seed, 0)
	for range size {
		a, b := random.NormFloat64(), random.NormFloat64()
		x = append(x, mean+sd*a)
		y = append(y, mean+sd*(correlation*a+independent*b))
	}
	return x, y
}

// Move is how far the measures move, relative to their length on the clean
// sample, when a share of it is contaminated.
type Move struct {
	Share       float64 `json:"share"`
	Directional float64 `json:"directional"`
	Cousin      float64 `json:"cousin_di_bernardino"`
	UpperCousin float64 `json:"cousin_di_bernardino_upper"`
}

// Contaminate turns 1% to 10% of a sample into outliers, scaled to its standard
// deviations. It follows the lower VaR along e and the two Cousin–Di Bernardino
// points, all at the given level.
func Contaminate(x, y []float64, o Outliers, level float64, seed uint64) []Move {
	const mostPercent = 10
	_, sdX := dist.Moments(x)
	_, sdY := dist.Moments(y)
	unitX, unitY := math.Sqrt2*sdX, math.Sqrt2*sdY // the published margins have sd 1/√2
	cleanDirectional := diagonalVaR(x, y, level)
	cleanCousin := CousinDiBernardino(x, y, level)
	cleanUpperCousin := UpperCousinDiBernardino(x, y, level)
	x, y = slices.Clone(x), slices.Clone(y)
	random := numeric.Random(seed, 1)
	victims := random.Perm(len(x))
	done := 0
	var moves []Move
	for percent := 1; percent <= mostPercent; percent++ {
		for ; done < len(x)*percent/100; done++ {
			x[victims[done]] += unitX * (o.Shift.X + math.Sqrt(o.Variance.X)*random.NormFloat64())
			y[victims[done]] += unitY * (o.Shift.Y + math.Sqrt(o.Variance.Y)*random.NormFloat64())
		}
		moves = append(moves, Move{
			Share:       float64(percent) / 100,
			Directional: relativeMove(diagonalVaR(x, y, level), cleanDirectional),
			Cousin:      relativeMove(CousinDiBernardino(x, y, level), cleanCousin),
			UpperCousin: relativeMove(UpperCousinDiBernardino(x, y, level), cleanUpperCousin),
		})
	}
	return moves
}

// diagonalVaR returns the lower VaR point along e.
func diagonalVaR(x, y []float64, level float64) Point {
	line, _ := NewLine([][]float64{x, y}, []float64{1, 1}) // only a zero direction fails
	at := line.At(line.Lower(level))
	return Point{X: at[0], Y: at[1]}
}

// relativeMove returns ‖now − clean‖/‖clean‖, or 0 if clean has no length.
func relativeMove(now, clean Point) float64 {
	if clean == (Point{}) {
		return 0
	}
	return math.Hypot(now.X-clean.X, now.Y-clean.Y) / math.Hypot(clean.X, clean.Y)
}
