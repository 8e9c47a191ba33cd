package view

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// aloneWhenShort is a Stack's share at which its second plot appears only on a tall terminal.
const aloneWhenShort = 0.63

// QQPlot is also the fit command's picture.
var QQPlot = Plot{
	Name:    "qq",
	About:   "where a fit misses the data, quantile by quantile",
	Asks:    Asks{study.AskFit},
	Ignores: bootstrapOnly,
	Command: command.Call{Name: command.Fit},
	Share:   1,
	Build:   qqPanel,
}

// qqPanel leads with the differences, since a good fit and the diagonal share their cells in a plain Q–Q plot.
func qqPanel(c *Context) (Panel, error) {
	f, err := c.Fit()
	if err != nil {
		return Panel{}, err
	}
	return Panel{
		Title:   "Q–Q: how far each fit misses the data",
		Chart:   chart.Stack{Top: missesPlot(c, f), Bottom: diagonalPlot(c, f), Share: aloneWhenShort},
		Finding: missFinding(c, f),
	}, nil
}

// sampleLevels runs from the level of a sample's least loss to that of its greatest.
func sampleLevels(f study.Fit) chart.Axis {
	outermost := 0.5 / float64(len(f.Sample))
	return levelAxis("level", outermost, 1-outermost)
}

// missesPlot fills the chosen fit's misses, and draws the other's as a line.
func missesPlot(c *Context, f study.Fit) *chart.Plot {
	const mostLevels = 90 // a fit's quantiles are costly
	plot := &chart.Plot{X: sampleLevels(f), Y: signedAxis(c.Units(), "data − fit")}
	levels, places := levelsOn(plot.X, min(mostLevels, c.Width))
	observed := column(levels, f.Sample.Quantile)
	for _, fit := range c.drawnFits(f) {
		misses := floats.SubTo(make([]float64, len(levels)), observed, column(levels, fit.Quantile))
		s := chart.Series{Label: fit.name, Style: fitStyle(fit.name), X: places, Y: misses}
		if fit.name == f.Fits.Names[c.chosenFit(f)] {
			s.Kind = chart.Area
		}
		plot.Add(s)
	}
	plot.Rules = []chart.Rule{c.confidenceRule()}
	return plot
}

func diagonalPlot(c *Context, f study.Fit) *chart.Plot {
	const points = 40
	levels, _ := levelsOn(sampleLevels(f), points)
	observed := column(levels, f.Sample.Quantile)
	plot := &chart.Plot{X: c.Units().Axis("fitted"), Y: c.Units().Axis("data")}
	ends := []float64{observed[0], observed[points-1]}
	plot.Add(chart.Series{Label: "a perfect fit", Kind: chart.Dashed, Style: theme.Dim, X: ends, Y: ends})
	for _, fit := range c.drawnFits(f) {
		fitted := column(levels, fit.Quantile)
		plot.Add(chart.Series{Label: fit.name, Style: fitStyle(fit.name), X: fitted, Y: observed, Loose: true})
	}
	return plot
}

func missFinding(c *Context, f study.Fit) string {
	rank := c.chosenFit(f)
	fit := f.Fits.Values[rank]
	u := c.Units()
	if fit.Quality == nil {
		return fitFinding(c, f, rank)
	}
	return fmt.Sprintf("Above zero, the data lost more than the fit. At %s the %s says %s, the data %s.",
		tabular.Level(c.Alpha), f.Fits.Names[rank], u.Amount(fit.VaR), u.Amount(f.VaR))
}

// confidenceRule marks α on a level axis.
func (c *Context) confidenceRule() chart.Rule {
	return chart.Rule{Vertical: true, At: dist.Score(c.Alpha), Label: "VaR", Style: theme.VaR}
}
