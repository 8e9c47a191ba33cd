package blend

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// moments splits each part's variance into that between its means over equal cells and that within the cells, and
// takes the parts to move in step within them too. That is exact for samples of one length beside any one shape.
func (b *Blender) moments(parts []dist.Distribution) (mean, sd float64) {
	total := make([]float64, cellCount(parts))
	within := 0.0
	for k, part := range parts {
		partMean, _ := part.Moments()
		mean += b.weights[k] * partMean
		scale, shape := unscaled(part)
		if scale == 0 {
			continue
		}
		cells := b.shapes[k].of(shape, len(total))
		floats.AddScaled(total, b.weights[k]*scale, cells.means)
		within += b.weights[k] * scale * cells.within
	}
	if math.IsInf(within, 1) {
		return mean, within
	}
	_, between := dist.Moments(total)
	return mean, math.Hypot(between, within)
}

// cellCount is the length of the shortest sample among the parts, if there is one.
func cellCount(parts []dist.Distribution) int {
	const withoutSample = 500
	count := 0
	for _, part := range parts {
		_, shape := unscaled(part)
		sample, isSample := shape.(dist.Discrete)
		if isSample && (count == 0 || len(sample.Sorted()) < count) {
			count = len(sample.Sorted())
		}
	}
	if count == 0 {
		return withoutSample
	}
	return count
}

func unscaled(d dist.Distribution) (scale float64, shape dist.Distribution) {
	if scaled, isScaled := d.(dist.Scaled); isScaled {
		return scaled.Scale, scaled.Shape
	}
	return 1, d
}

// shapeCells holds a shape's means over equal cells, and the sd that they leave out.
type shapeCells struct {
	shape  dist.Distribution
	means  []float64
	within float64
}

// of returns the n cells of a shape, and keeps those of a continuous one. A sample may change in place.
func (c *shapeCells) of(shape dist.Distribution, n int) shapeCells {
	if sample, isSample := shape.(dist.Discrete); isSample {
		return cellsOf(dist.Sample(sample.Sorted()), n)
	}
	if c.shape != shape || len(c.means) != n {
		*c = cellsOf(shape, n)
	}
	return *c
}

func cellsOf(shape dist.Distribution, n int) shapeCells {
	if sample, isSample := shape.(dist.Sample); isSample && len(sample) == n {
		return shapeCells{shape: shape, means: sample}
	}
	means := dist.Discretise(shape, n)
	_, whole := shape.Moments()
	if math.IsInf(whole, 1) {
		return shapeCells{shape: shape, means: means, within: whole}
	}
	_, between := dist.Moments(means)
	return shapeCells{shape: shape, means: means, within: math.Sqrt(max(0, whole*whole-between*between))}
}
