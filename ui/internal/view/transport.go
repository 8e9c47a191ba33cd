package view

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var transportPlot = Plot{
	Name:     "transport",
	About:    "the Wasserstein distance as the cheapest way to move boxes",
	Asks:     Asks{study.AskTransport},
	Ignores:  bootstrapOnly,
	Leading:  []string{"pair", "order"},
	Command:  command.Call{Name: command.Fit},
	Share:    1,
	Unlisted: true,
	Build:    transportPanel,
}

func transportPanel(c *Context) (Panel, error) {
	t, err := c.Transport()
	if err != nil {
		return Panel{}, err
	}
	finding := fmt.Sprintf("At p = %s, moving in order costs %s, and nearest first %s. ",
		tabular.Short(c.Scenario.Order), c.spread(t.InOrder.Cost), c.spread(t.NearestFirst.Cost))
	if t.Exact {
		finding += "No plan beats the first: it is " + distanceName(c.Scenario.Order) + "."
	} else {
		finding += fmt.Sprintf("A box is the mean of 1/%d of the losses.", len(t.From))
	}
	return Panel{
		Title:   fmt.Sprintf("Moving %s onto %s, box by box", t.Names[0], t.Names[1]),
		Chart:   plansPlot(c, t),
		Finding: finding,
	}, nil
}

// plansPlot has the first pile in the middle. One plan carries it up and the other down, and a box keeps its colour.
// Heights count boxes, from the floor of the lowest pile.
func plansPlot(c *Context, t study.Transport) *chart.Plot {
	const lane, clearance = 4, 0.8 // between two piles; between a pile and a line
	fromStoreys, toStoreys := storeys(t.From), storeys(t.To)
	fromHeight, toHeight := slices.Max(fromStoreys)+1, slices.Max(toStoreys)+1
	middle := toHeight + lane
	top := middle + fromHeight + lane
	x := c.Units().Axis("loss").Cover(t.From, t.To).Settle()
	half := boxWidth(t, x) / 2
	x.Min -= half
	x.Max += half
	plot := &chart.Plot{X: x, Y: namedAxis(0, top+toHeight,
		chart.Tick{At: 0.5, Label: "nearest"},
		chart.Tick{At: middle + 0.5, Label: "start"},
		chart.Tick{At: top + 0.5, Label: "in order"},
	)}
	rising := []float64{middle + fromHeight + clearance, top - clearance}
	falling := []float64{middle - clearance, toHeight + clearance}
	for k, from := range t.From {
		style := theme.Series(k)
		up, down := t.InOrder.Targets[k], t.NearestFirst.Targets[k]
		plot.Add(
			crate(from, half, middle+fromStoreys[k], style),
			crate(t.To[up], half, top+toStoreys[up], style),
			crate(t.To[down], half, toStoreys[down], style),
			chart.Series{Style: style, X: []float64{from, t.To[up]}, Y: rising},
			chart.Series{Style: style, X: []float64{from, t.To[down]}, Y: falling},
		)
	}
	return plot
}

// storeys returns how many boxes lie under each one, at places that ascend.
func storeys(places []float64) []float64 {
	under := make([]float64, len(places))
	for k, place := range places {
		under[k] = float64(k - slices.Index(places, place))
	}
	return under
}

// boxWidth leaves a gap between the nearest two boxes of a pile.
func boxWidth(t study.Transport, x chart.Axis) float64 {
	const widest, filled = 0.2, 0.5
	pitch := widest * (x.Max - x.Min)
	for _, places := range [][]float64{t.From, t.To} {
		for k := 1; k < len(places); k++ {
			if gap := places[k] - places[k-1]; gap > 0 {
				pitch = min(pitch, gap)
			}
		}
	}
	return filled * pitch
}

func crate(middle, half, floor float64, style theme.Style) chart.Series {
	return chart.Series{
		Kind: chart.Area, Style: style,
		X: []float64{middle - half, middle + half}, Base: []float64{floor, floor}, Y: []float64{floor + 1, floor + 1},
	}
}
