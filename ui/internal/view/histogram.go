package view

import (
	"math"
	"slices"

	"riskscope/model/dist"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// histogram is a sample binned to a plot's columns, so that no lone loss falls between two of them.
// Its heights are roots of the density. That gives the tail room, and lets a baseline with other bins be compared.
type histogram struct {
	sample dist.Sample
	axis   chart.Axis
	// middles and heights have one value a column. An empty bin's height is NaN.
	middles, heights []float64
	binWidth         float64
	counted          string
}

func (c *Context) histogram(sample dist.Sample) histogram {
	return c.histogramOn(onWholeSteps(c.Units().Axis("loss").Cover(sample)), sample)
}

func (c *Context) histogramOn(axis chart.Axis, sample dist.Sample) histogram {
	const fewestColumns = 8
	columns := max(fewestColumns, c.Width-chart.Gutter)
	h := histogram{sample: sample, axis: axis, counted: c.stretches()}
	perBin := columnsPerBin(columns, len(sample))
	step := (h.axis.Max - h.axis.Min) / float64(columns)
	h.binWidth = step * float64(perBin)
	counts := make([]float64, columns)
	for _, loss := range sample {
		counts[h.columnOf(loss, columns)/perBin]++
	}
	for i := range columns {
		h.middles = append(h.middles, h.axis.Min+(float64(i)+0.5)*step)
		h.heights = append(h.heights, h.heightOf(counts[i/perBin]))
	}
	return h
}

// stretch names the time over which one loss at the scenario's horizon runs.
func (c *Context) stretch() string {
	if c.Horizon > 1 {
		return "stretch"
	}
	return c.period()
}

// stretches is the plural of stretch.
func (c *Context) stretches() string {
	if c.Horizon > 1 {
		return "stretches"
	}
	return c.period() + "s"
}

// columnsPerBin widens the bins of a small sample, which would otherwise be a comb.
func columnsPerBin(columns, observations int) int {
	mostBins := 2 * math.Sqrt(float64(observations))
	return int(math.Ceil(float64(columns) / mostBins))
}

// onWholeSteps fixes an axis with its ends on round numbers far apart, which a small change of the data leaves alone.
func onWholeSteps(needed chart.Axis) chart.Axis {
	const mostSteps = 14
	axis := needed.Settle()
	ticks := axis.Marks(mostSteps)
	if len(ticks) < 2 || needed.Min == needed.Max {
		return axis
	}
	step := ticks[1].At - ticks[0].At
	axis.Min = min(needed.Min, step*math.Floor(needed.Min/step))
	axis.Max = max(needed.Max, step*math.Ceil(needed.Max/step))
	return axis
}

func (h histogram) columnOf(loss float64, columns int) int {
	return max(0, min(columns-1, int(h.axis.Share(loss)*float64(columns))))
}

// perDensity is the count of a bin in which the density is 1.
func (h histogram) perDensity() float64 { return float64(len(h.sample)) * h.binWidth }

func (h histogram) heightOf(count float64) float64 {
	if count == 0 {
		return math.NaN()
	}
	return math.Sqrt(count / h.perDensity())
}

// countAxis is labelled in whole counts. It ends on a power of √2, so that it seldom moves.
func (h histogram) countAxis() chart.Axis {
	tallest := chart.Axis{}.Cover(h.heights).Max
	fullest := tallest * tallest * h.perDensity()
	top := math.Exp2(math.Ceil(2*math.Log2(fullest)) / 2)
	axis := chart.Axis{Title: h.counted, Max: top / h.perDensity(), Unit: h.perDensity(), Fixed: true}.Rooted()
	ticks := axis.Ticks
	halfCount := h.heightOf(0.5)
	axis.Ticks = func(most int) []chart.Tick {
		return slices.DeleteFunc(ticks(most), func(t chart.Tick) bool { return t.At > 0 && t.At < 1.01*halfCount })
	}
	return axis
}

// plot draws the bars, in the colour of ES from VaR's column on.
func (h histogram) plot(body theme.Style, valueAtRisk float64) *chart.Plot {
	tail := slices.Clone(h.heights)
	for i := range h.columnOf(valueAtRisk, len(tail)) {
		tail[i] = math.NaN()
	}
	return &chart.Plot{
		X: h.axis,
		Y: h.countAxis(),
		Series: []chart.Series{
			{Kind: chart.Steps, Style: body, X: h.middles, Y: h.heights},
			{Kind: chart.Steps, Style: theme.Measure, X: h.middles, Y: tail},
		},
	}
}

// curve returns the heights that a density expects of the bars. It leaves out those too low to see,
// and gives way to the bars of lone losses, which it would hide.
func (h histogram) curve(d dist.Density) []float64 {
	const fewestExpected, mostLone = 0.05, 2
	heights := make([]float64, len(h.middles))
	for i, loss := range h.middles {
		expected := d.PDF(loss) * h.perDensity()
		hidesBar := h.heights[i] <= h.heightOf(mostLone) && expected <= mostLone
		heights[i] = h.heightOf(expected)
		if expected < fewestExpected || hidesBar {
			heights[i] = math.NaN()
		}
	}
	return heights
}

// worst returns the greatest loss, and the height of its bar.
func (h histogram) worst() (loss, height float64) {
	loss = h.sample[len(h.sample)-1]
	return loss, h.heights[h.columnOf(loss, len(h.heights))]
}

// lossRule marks a loss on a plot's x axis, with its name and amount.
func (c *Context) lossRule(name string, loss float64, style theme.Style) chart.Rule {
	return chart.Rule{Vertical: true, At: loss, Label: name + " " + c.Units().Amount(loss), Style: style}
}
