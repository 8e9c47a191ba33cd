package view

import (
	"fmt"
	"math"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// gapCloud is every pair's gap in risk against one kind of distance.
type gapCloud struct {
	plot        *chart.Plot
	pairs       int
	correlation *float64
}

func newGapCloud(c *Context, r study.Clusters, d study.Distances, name string) gapCloud {
	const fewestToShade, mostDots = 1000, 20_000
	distances, gaps, correlation := d.Gaps(r.Risks.Values)
	dots := chart.Series{Label: "pairs", Kind: chart.Dots, Style: theme.Accent}
	if len(gaps) >= fewestToShade {
		dots.Kind = chart.Cloud
		dots.Style = theme.Grey
	}
	stride := 1 + len(gaps)/mostDots
	if stride > 1 {
		dots.Label = fmt.Sprintf("1 pair in %d", stride)
	}
	for i := 0; i < len(gaps); i += stride {
		dots.X = append(dots.X, distances[i])
		dots.Y = append(dots.Y, gaps[i])
	}
	u := c.Units()
	plot := &chart.Plot{X: u.Axis(name), Y: u.Axis("gap in " + c.Measure.Title()), Series: []chart.Series{dots}}
	plot.X.FromZero = true
	plot.Y.FromZero = true
	plot.Y.Room = 0.15
	return gapCloud{plot: plot, pairs: len(gaps), correlation: correlation}
}

// wassersteinCloud is of order 2 whatever the clusters use, since the limit |ρ₁ − ρ₂| ≤ ‖γ‖₂·W₂ is.
func wassersteinCloud(c *Context, r study.Clusters) (gapCloud, error) {
	squared := c.Scenario
	squared.Order = 2
	d, err := c.With(squared).Distances()
	if err != nil {
		return gapCloud{}, err
	}
	cloud := newGapCloud(c, r, d, "W₂")
	m, _ := c.Measure.At(c.Alpha) // it gave the risks
	if norm := m.Norm(); !math.IsInf(norm, 0) && cloud.pairs > 0 {
		cloud.plot.Add(gapLimit(cloud.plot, norm))
	}
	return cloud, nil
}

// gapLimit runs past the plot's edge, so that it still reaches it when the axes are held wider.
func gapLimit(plot *chart.Plot, norm float64) chart.Series {
	x, y := plot.Axes()
	end := 2 * min(x.Max, y.Max/norm)
	return chart.Series{
		Label: "limit", Style: theme.Worst, Loose: true,
		X: []float64{0, end}, Y: []float64{0, end * norm},
	}
}

func euclideanCloud(c *Context, r study.Clusters) (gapCloud, error) {
	d, err := c.Euclidean()
	if err != nil {
		return gapCloud{}, err
	}
	return newGapCloud(c, r, d, "Euclidean"), nil
}

var gapsPlot = Plot{
	Name:    "gaps",
	About:   "whether assets that are near each other have similar risk",
	Asks:    Asks{study.AskCluster},
	Command: command.Call{Name: command.Distance},
	Share:   3,
	Build:   ofClusters(gapsPanel),
}

func gapsPanel(c *Context, r study.Clusters) (Panel, error) {
	const roomForBoth = 70
	near, err := wassersteinCloud(c, r)
	if err != nil {
		return Panel{}, err
	}
	dated, err := euclideanCloud(c, r)
	if err != nil {
		return Panel{}, err
	}
	panel := Panel{Title: "Risk gap against W₂ and Euclidean distance", Finding: gapsFinding(c, near, "W₂")}
	if near.correlation != nil && dated.correlation != nil {
		panel.Finding += fmt.Sprintf(" With Euclidean distance it is %s.", tabular.Hundredths(*dated.correlation))
	}
	switch {
	case c.Paired:
		panel.Chart = chart.Stack{Top: near.plot, Bottom: dated.plot}
	case c.Width >= roomForBoth:
		panel.Chart = chart.Beside{Left: near.plot, Right: dated.plot}
	default:
		panel.Title = "Risk gap against W₂ distance"
		panel.Chart = near.plot
	}
	return panel, nil
}

var euclideanPlot = Plot{
	Name:     "euclidean",
	About:    "the gaps in risk against distances taken date by date",
	Asks:     Asks{study.AskCluster, study.AskEuclidean},
	Command:  command.Call{Name: command.Cluster},
	Share:    3,
	Unlisted: true,
	Build:    ofClusters(euclideanPanel),
}

func euclideanPanel(c *Context, r study.Clusters) (Panel, error) {
	dated, err := euclideanCloud(c, r)
	if err != nil {
		return Panel{}, err
	}
	finding := gapsFinding(c, dated, "Euclidean distance")
	return Panel{Title: "Risk gap against Euclidean distance", Chart: dated.plot, Finding: finding}, nil
}

func gapsFinding(c *Context, cloud gapCloud, distance string) string {
	pairs := tabular.Counting(cloud.pairs, "pair")
	if cloud.correlation == nil {
		return fmt.Sprintf("With %s of assets, no correlation can be given between distance and the gap in %s.",
			pairs, c.Measure.Title())
	}
	return fmt.Sprintf("Over %s, the %s gap's correlation with %s is %s.",
		pairs, c.Measure.Title(), distance, tabular.Hundredths(*cloud.correlation))
}
