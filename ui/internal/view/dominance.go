package view

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var dominancePlot = Plot{
	Name:     "dominance",
	About:    "the assets' distribution functions, and their stochastic dominance order (Kiesel's Fig. 2)",
	Asks:     Asks{study.AskDominance},
	Ignores:  []string{"draws"},
	Leading:  []string{"assets"},
	Command:  command.Call{Name: command.Distance, Under: atFirstOrder},
	Share:    1,
	Unlisted: true,
	Build:    dominancePanel,
}

func atFirstOrder(s study.Scenario) study.Scenario {
	s.Order = 1
	return s
}

func distributionFunctions(c *Context, ranked []study.Ranked) *chart.Plot {
	const offTheAxis = 0.005 // of each asset's losses, at either end
	low, high := math.Inf(1), math.Inf(-1)
	for _, r := range ranked {
		low = min(low, r.Sample.Quantile(offTheAxis))
		high = max(high, r.Sample.Quantile(1-offTheAxis))
	}
	plot := &chart.Plot{X: c.Units().Axis("loss"), Y: percentAxis("share at or below")}
	plot.X = plot.X.Cover([]float64{low, high}).Settle()
	plot.Y.Max = 1
	plot.Y.Fixed = true
	plot.Y.Ticks = func(int) []chart.Tick {
		return []chart.Tick{{At: 0, Label: "0%"}, {At: 0.5, Label: "50%"}, {At: 1, Label: "100%"}}
	}
	losses := floats.Span(make([]float64, max(2, 2*c.Width)), plot.X.Min, plot.X.Max)
	for i, r := range ranked {
		plot.Add(chart.Series{
			Label: r.Name, Kind: chart.Solid, Style: theme.Series(i), X: losses, Y: column(losses, r.Sample.CDF),
		})
	}
	return plot
}

// dominanceSteps has a row for each asset but the first.
func dominanceSteps(c *Context, ranked []study.Ranked) *chart.Table {
	steps := ranked[1:]
	t := tabular.Places(len(steps))
	t.Text("step", func(i int) string { return ranked[i].Name + " → " + steps[i].Name }).
		Styled(func(i int) theme.Style { return theme.Series(i + 1) })
	t.Number("W₁", c.spread, func(i int) float64 { return steps[i].W1 })
	t.Number("mean gap", c.spread, func(i int) float64 { return steps[i].MeanGap })
	t.Text("curves", func(i int) string {
		if steps[i].Dominates {
			return "in order"
		}
		return "cross"
	})
	return t.Chart()
}

func dominanceFinding(ranked []study.Ranked) string {
	crossings := 0
	for _, r := range ranked[1:] {
		if !r.Dominates {
			crossings++
		}
	}
	if crossings == 0 {
		return "No curves cross: each asset dominates the one before, so W₁ is the gap between the means."
	}
	return fmt.Sprintf("The curves cross at %d of %s. There neither dominates, and W₁ exceeds the means' gap.",
		crossings, tabular.Counting(len(ranked)-1, "step"))
}

func dominancePanel(c *Context) (Panel, error) {
	ranked, err := c.Dominance()
	if err != nil {
		return Panel{}, err
	}
	title := "Distribution functions, by mean loss"
	if all := len(c.Names()); len(ranked) < all {
		title += fmt.Sprintf(": %d of %d", len(ranked), all)
	}
	return Panel{
		Title:   title,
		Chart:   chart.Stack{Top: distributionFunctions(c, ranked), Bottom: dominanceSteps(c, ranked)},
		Finding: dominanceFinding(ranked),
	}, nil
}
