package view

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// PairFinding says how far apart two assets are.
func PairFinding(c *Context, p study.Comparison) string {
	distances := "The area W₁ is " + c.spread(p.W1)
	if p.Order != 1 {
		distances += fmt.Sprintf(", %s %s", distanceName(p.Order), c.spread(p.Wasserstein))
	}
	dominance := "neither dominates"
	if p.Riskier != "" {
		dominance = p.Riskier + " is riskier at every level"
	}
	return fmt.Sprintf("%s, the CDFs' L%g distance %s; %s.", distances, p.Order, tabular.Short(p.Lp), dominance)
}

// quantilePair is two quantile functions, each averaged over equal slices of the levels.
// The slices are equal so that the area between the two is W₁, and averaged so that no lone loss is missed.
type quantilePair struct {
	names                 []string
	levels, first, second []float64
}

func slicePair(p study.Comparison, count int) quantilePair {
	width := 1 / float64(count)
	levels := floats.Span(make([]float64, count), width/2, 1-width/2)
	means := func(s dist.Sample) []float64 {
		return column(levels, func(u float64) float64 {
			return s.Integral(max(0, u-width/2), min(1, u+width/2)) / width
		})
	}
	return quantilePair{names: p.Names, levels: levels, first: means(p.Samples[0]), second: means(p.Samples[1])}
}

// coincide reports curves whose mean gap is too thin to see on their own scale.
func (q quantilePair) coincide(meanGap float64) bool {
	const thinnest = 1.0 / 25
	scale := chart.Axis{}.Cover(q.first, q.second)
	return meanGap <= thinnest*(scale.Max-scale.Min)
}

func evenLevels() chart.Axis {
	axis := percentAxis("level")
	axis.Max = 1
	axis.Fixed = true
	return axis
}

// losesMore fills the space from lower up to upper, in an asset's colour, wherever upper is the greater.
func (q quantilePair) losesMore(asset int, upper, lower []float64) chart.Series {
	tops := slices.Clone(upper)
	for i := range tops {
		if tops[i] <= lower[i] {
			tops[i] = math.NaN()
		}
	}
	return chart.Series{
		Label: q.names[asset] + " loses more", Kind: chart.Steps, Style: theme.Series(asset),
		X: q.levels, Y: tops, Base: lower,
	}
}

// curves has the two quantile functions as the edges of the coloured area, which stands on what they share.
// Lines would take the cells that the area needs.
func (q quantilePair) curves(u tabular.Units) *chart.Plot {
	shared := make([]float64, len(q.levels))
	for i, first := range q.first {
		low, high := min(first, q.second[i]), max(first, q.second[i])
		shared[i] = max(low, min(high, 0))
	}
	plot := &chart.Plot{X: evenLevels(), Y: signedAxis(u, "loss")}
	plot.Add(
		chart.Series{Kind: chart.Steps, Style: theme.Shadow, X: q.levels, Y: shared},
		q.losesMore(0, q.first, q.second),
		q.losesMore(1, q.second, q.first),
	)
	return plot
}

func (q quantilePair) gaps(u tabular.Units) *chart.Plot {
	zeros := make([]float64, len(q.levels))
	gaps := floats.SubTo(make([]float64, len(q.levels)), q.first, q.second)
	plot := &chart.Plot{X: evenLevels(), Y: signedAxis(u, "gap")}
	plot.Add(q.losesMore(0, gaps, zeros), q.losesMore(1, zeros, gaps))
	return plot
}

// signedAxis has its zero between two rows, so that areas above and below it start from one line.
func signedAxis(u tabular.Units, title string) chart.Axis {
	axis := u.Axis(title)
	axis.FromZero = true
	axis.Edge = new(0.0)
	return axis
}

var pairPlot = Plot{
	Name:    "pair",
	About:   "compare two assets: the Wasserstein distance as an area",
	Asks:    Asks{study.AskCompare},
	Ignores: bootstrapOnly,
	Leading: []string{"pair", "order"},
	Command: command.Call{Name: command.Fit},
	Share:   1,
	Build:   pairPanel,
}

func pairPanel(c *Context) (Panel, error) {
	const fewestSlices = 8
	p, err := c.Compare()
	if err != nil {
		return Panel{}, err
	}
	q := slicePair(p, max(fewestSlices, c.Width-chart.Gutter))
	curves := q.curves(c.Units())
	gaps := q.gaps(c.Units())
	panel := Panel{
		Title:   "Two assets' 1-" + c.period() + " losses, sorted",
		Chart:   chart.Stack{Top: curves, Bottom: gaps, Share: aloneWhenShort},
		Finding: PairFinding(c, p),
	}
	if q.coincide(p.W1) {
		panel.Title = "Two assets' 1-" + c.period() + " losses: near, so the gap alone"
		panel.Chart = gaps
	}
	if c.hasNotional() {
		panel.Title += "; the notional in each"
	}
	return panel, nil
}
