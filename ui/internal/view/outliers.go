package view

import (
	"fmt"
	"slices"

	"riskscope/model/direction"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// movesCurve starts from the clean sample, which by definition has not moved.
func movesCurve(
	label string, style theme.Style, moves []direction.Move, get func(direction.Move) float64,
) chart.Series {
	moves = slices.Concat([]direction.Move{{}}, moves)
	shares := column(moves, func(m direction.Move) float64 { return m.Share })
	return chart.Series{Label: label, Kind: chart.Solid, Style: style, X: shares, Y: column(moves, get)}
}

func movesPlot(title string, moves []direction.Move) *chart.Plot {
	plot := &chart.Plot{X: percentAxis("outliers"), Y: percentAxis(title), Named: true, Series: []chart.Series{
		movesCurve("Cousin", cousinStyle, moves, func(m direction.Move) float64 { return m.Cousin }),
		movesCurve("directional", theme.VaR, moves, func(m direction.Move) float64 { return m.Directional }),
	}}
	plot.Y.FromZero = true
	return plot
}

var outliersPlot = Plot{
	Name:    "outliers",
	About:   "how far bad data moves the joint VaR: its robustness",
	Asks:    Asks{study.AskContamination},
	Ignores: sizeOfTheBook,
	Leading: []string{"outliers"},
	Command: command.Call{Name: command.Direction},
	Share:   3,
	Aside:   true,
	Build:   outliersPanel,
}

func outliersPanel(c *Context) (Panel, error) {
	r, err := c.Contamination()
	if err != nil {
		return Panel{}, err
	}
	published, own := r.Published[len(r.Published)-1], r.Data[len(r.Data)-1]
	finding := fmt.Sprintf("%s outliers move the directional VaR by %s and Cousin by %s; on your pair, by %s and %s.",
		tabular.Level(published.Share), tabular.Share(published.Directional), tabular.Share(published.Cousin),
		tabular.Percent(own.Directional), tabular.Percent(own.Cousin))
	top := movesPlot("move, in the published set-up", r.Published)
	return Panel{
		Title:   "How far outliers move the VaR at " + tabular.Level(r.Level),
		Chart:   chart.Stack{Top: top, Bottom: ownMovesPlot(r.Data), Share: aloneWhenShort},
		Finding: finding,
	}, nil
}

func ownMovesPlot(moves []direction.Move) *chart.Plot { return movesPlot("move, on your pair", moves) }

var ownOutliersPlot = Plot{
	Name:     "own-outliers",
	About:    "how far bad data moves the joint VaR of your pair",
	Asks:     Asks{study.AskContamination},
	Leading:  []string{"outliers"},
	Command:  command.Call{Name: command.Direction},
	Share:    3,
	Aside:    true,
	Unlisted: true,
	Build:    ownOutliersPanel,
}

func ownOutliersPanel(c *Context) (Panel, error) {
	r, err := c.Contamination()
	if err != nil {
		return Panel{}, err
	}
	last := r.Data[len(r.Data)-1]
	finding := fmt.Sprintf("With %s outliers the directional VaR moves by %s, and Cousin–Di Bernardino by %s.",
		tabular.Level(last.Share), tabular.Share(last.Directional), tabular.Share(last.Cousin))
	title := "Outliers in your pair, at " + tabular.Level(r.Level)
	return Panel{Title: title, Chart: ownMovesPlot(r.Data), Finding: finding}, nil
}
