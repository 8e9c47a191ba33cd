package view

import (
	"fmt"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var contaminatedPlot = Plot{
	Name:     "contaminated",
	About:    "how the estimates of VaR and ES are distributed on clean and on contaminated data (Kiesel)",
	Asks:     Asks{study.AskPairEstimates},
	Ignores:  []string{"draws"},
	Leading:  []string{"pair"},
	Command:  command.Call{Name: command.Fit},
	Share:    1,
	Unlisted: true,
	Build:    contaminatedPanel,
}

// estimateBox is one estimator's distribution on one asset.
type estimateBox struct {
	name      string
	style     theme.Style
	estimates dist.Sample
}

// whiskerLevels hold nine estimates in ten. The extremes would only tell how many samples were drawn.
var whiskerLevels = []float64{0.05, 0.25, 0.5, 0.75, 0.95}

func contaminatedPanel(c *Context) (Panel, error) {
	e, err := c.PairEstimates()
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	t := tabular.Of([]estimateBox{
		{name: "VaR " + e.Names[0], style: theme.VaR, estimates: e.VaR[0]},
		{name: "VaR " + e.Names[1], style: theme.VaR, estimates: e.VaR[1]},
		{name: "ES " + e.Names[0], style: theme.Measure, estimates: e.ES[0]},
		{name: "ES " + e.Names[1], style: theme.Measure, estimates: e.ES[1]},
	})
	t.Text("estimate", func(b estimateBox) string { return b.name }).
		Styled(func(b estimateBox) theme.Style { return b.style })
	t.Number("median", u.Amount, func(b estimateBox) float64 { return b.estimates.Quantile(0.5) })
	t.Draw(barAxis(u), func(b estimateBox) chart.Graphic {
		return chart.Graphic{Style: b.style, Box: column(whiskerLevels, b.estimates.Quantile)}
	})
	table := t.Chart()
	table.Key = []chart.Span{{Text: "whiskers hold 90%", Style: theme.Dim}}
	source := "resamples"
	if e.FromTruth {
		source = "fresh samples"
	}
	return Panel{
		Title: fmt.Sprintf("Estimates at %s over %s %s", tabular.Level(c.Alpha), tabular.Whole(len(e.VaR[0])), source),
		Chart: table,
		Finding: fmt.Sprintf("From %s to %s the estimates of VaR move by %s in W₁, and those of ES by %s.",
			e.Names[0], e.Names[1], c.spread(e.VaRMove), c.spread(e.ESMove)),
	}, nil
}
