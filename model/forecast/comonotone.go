package forecast

import (
	"sort"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// comonotone is a sum of scaled samples of one length, rank by rank. It adds
// only the ranks that it is asked for.
type comonotone struct {
	windows []dist.Sample
	scales  []float64
}

// even spreads a sample that halts have shortened over as many ranks as the longest has.
func (d *comonotone) even() {
	longest := 0
	for _, window := range d.windows {
		longest = max(longest, len(window))
	}
	for i, window := range d.windows {
		if len(window) < longest {
			d.windows[i] = dist.Discretise(window, longest)
		}
	}
}

func (d *comonotone) rank(k int) (sum float64) {
	for i, window := range d.windows {
		sum += d.scales[i] * window[k]
	}
	return sum
}

func (d *comonotone) Quantile(u float64) float64 { return d.rank(dist.Rank(len(d.windows[0]), u) - 1) }

func (d *comonotone) CDF(x float64) float64 {
	n := len(d.windows[0])
	return float64(sort.Search(n, func(k int) bool { return d.rank(k) > x })) / float64(n)
}

func (d *comonotone) Integral(a, b float64) (sum float64) {
	for i, window := range d.windows {
		sum += d.scales[i] * window.Integral(a, b)
	}
	return sum
}

func (d *comonotone) Sorted() []float64 {
	sorted := make([]float64, len(d.windows[0]))
	for i, window := range d.windows {
		floats.AddScaled(sorted, d.scales[i], window)
	}
	return sorted
}

func (d *comonotone) Moments() (mean, sd float64) { return dist.Sample(d.Sorted()).Moments() }
