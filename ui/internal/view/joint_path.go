package view

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// radiusScale is a logarithmic axis for a ladder of radii, with the first, which is 0, a little to the left.
type radiusScale struct{ zero, last float64 }

func newRadiusScale(radii []float64) radiusScale {
	const gap = 0.5
	return radiusScale{zero: math.Log10(radii[1]) - gap, last: math.Log10(radii[len(radii)-1])}
}

func (s radiusScale) place(radius float64) float64 {
	return max(s.zero, min(s.last, math.Log10(radius)))
}

func (s radiusScale) axis() chart.Axis {
	return chart.Axis{Title: "R", Min: s.zero, Max: s.last, Fixed: true, Ticks: func(int) []chart.Tick {
		ticks := []chart.Tick{{At: s.zero, Label: "0"}}
		for power := math.Ceil(s.zero); power <= math.Round(s.last); power++ {
			ticks = append(ticks, chart.Tick{At: min(power, s.last), Label: tabular.Short(math.Pow(10, power))})
		}
		return ticks
	}}
}

// jointPathPanel is the path when the joint ball takes the place of δ.
func jointPathPanel(c *Context) (Panel, error) {
	radii, weights, err := c.JointPath()
	if err != nil {
		return Panel{}, err
	}
	weights = asShares(weights)
	scale := newRadiusScale(radii)
	plot := sharesPlot(scale.axis(), column(radii, scale.place), weights)
	plot.Rules = []chart.Rule{{Vertical: true, At: scale.place(c.Joint), Style: theme.Bold}}
	plot.Flags = []chart.Flag{{At: scale.place(c.Joint), Style: theme.Bold}}
	return Panel{Title: "The robust weights as R grows", Chart: plot, Finding: jointPathFinding(radii, weights)}, nil
}

func jointPathFinding(radii []float64, shares study.Named[[]float64]) string {
	end := len(radii) - 1
	first := column(shares.Values, func(path []float64) float64 { return path[0] })
	last := column(shares.Values, func(path []float64) float64 { return path[end] })
	return fmt.Sprintf("From R = 0 to %s, the book goes from %s to %d, and its largest share from %s to %s.",
		tabular.Short(radii[end]), tabular.Counting(countHeld(first), "asset"), countHeld(last),
		tabular.Share(floats.Max(first)), tabular.Share(floats.Max(last)))
}
