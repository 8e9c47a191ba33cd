package view

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var twoTailsPlot = Plot{
	Name:     "two-tails",
	About:    "two assets' histograms back to back: one VaR can hide different ES",
	Asks:     Asks{study.AskCompare},
	Ignores:  slices.Concat(bootstrapOnly, []string{"order"}),
	Leading:  []string{"pair"},
	Command:  command.Call{Name: command.Fit},
	Share:    1,
	Unlisted: true,
	Build:    twoTailsPanel,
}

// sides are the signs of the heights of the first asset, which stands, and of the second, which hangs.
var sides = []float64{1, -1}

func twoTailsPanel(c *Context) (Panel, error) {
	p, err := c.Compare()
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	plot := &chart.Plot{X: onWholeSteps(u.Axis("loss").Cover(p.Samples[0], p.Samples[1]))}
	var tallest float64
	for asset, side := range sides {
		h := c.histogramOn(plot.X, p.Samples[asset])
		tallest = max(tallest, chart.Axis{}.Cover(h.heights).Max)
		for _, bars := range h.plot(theme.VaR, p.VaR[asset]).Series {
			bars.Style = sideStyle(bars.Style, asset)
			floats.Scale(side, bars.Y)
			plot.Add(bars)
		}
	}
	plot.Y = namedAxis(-tallest, tallest,
		chart.Tick{At: -tallest / 2, Label: gutterName(p.Names[1])},
		chart.Tick{At: tallest / 2, Label: gutterName(p.Names[0])},
	)
	plot.Y.Edge = new(0.0)
	for asset, side := range sides {
		pin(plot, "VaR", p.VaR[asset], 0.85*side*tallest, theme.VaR, u)
		pin(plot, "ES", p.ES[asset], 0.55*side*tallest, theme.Measure, u)
	}
	finding := fmt.Sprintf("At %s, %s has VaR %s and ES %s; %s has VaR %s and ES %s.", tabular.Level(c.Alpha),
		p.Names[0], u.Amount(p.VaR[0]), u.Amount(p.ES[0]), p.Names[1], u.Amount(p.VaR[1]), u.Amount(p.ES[1]))
	title := "Two assets' losses, back to back"
	if c.Horizon > 1 {
		title += ", over one " + c.period()
	}
	return Panel{Title: title, Chart: plot, Finding: finding}, nil
}

// sideStyle greys the body of the second histogram, so that the line between the two shows.
func sideStyle(style theme.Style, asset int) theme.Style {
	if asset == 1 && style == theme.VaR {
		return theme.Grey
	}
	return style
}

// pin marks a loss at a height, and writes its name and amount beside the mark.
func pin(plot *chart.Plot, name string, loss, height float64, style theme.Style, u tabular.Units) {
	glyph := '▼'
	if height < 0 {
		glyph = '▲'
	}
	plot.Add(mark("", glyph, style, loss, height))
	plot.Callouts = append(plot.Callouts, chart.Callout{
		X: loss, Y: height, Text: name + " " + u.Amount(loss), Style: style, Side: chart.Level,
	})
}

// gutterName cuts a name to the gutter, so that the plot keeps the width that it was binned for.
func gutterName(name string) string {
	if letters := []rune(name); len(letters) >= chart.Gutter {
		return string(letters[:chart.Gutter-2]) + "…"
	}
	return name
}

// namedAxis has words for ticks.
func namedAxis(from, to float64, ticks ...chart.Tick) chart.Axis {
	return chart.Axis{Min: from, Max: to, Fixed: true, Ticks: func(int) []chart.Tick { return slices.Clone(ticks) }}
}
