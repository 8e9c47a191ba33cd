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

var robustnessPlot = Plot{
	Name:     "repeated",
	About:    "every kind of outlier in the published study, averaged over repeated samples",
	Asks:     Asks{study.AskRobustness, study.AskContamination}, // the second says which kind is drawn
	Ignores:  sizeOfTheBook,
	Leading:  []string{"outliers"},
	Command:  command.Call{Name: command.Direction, With: command.Repeated},
	Share:    3,
	Aside:    true,
	Unlisted: true,
	Build:    robustnessPanel,
}

// TabulatedMove is the place, among the shares of outliers, of the one at which the kinds are compared.
// It is 9%, the last at which the outliers alone cannot fill the tail.
const TabulatedMove = 8

func robustnessPanel(c *Context) (Panel, error) {
	r, err := c.Robustness()
	if err != nil {
		return Panel{}, err
	}
	chosen := max(0, slices.Index(r.Means.Names, c.Outliers))
	moves := r.Means.Values[chosen]
	plot := movesPlot("move, on average", moves)
	upper := movesCurve("upper Cousin", upperCousinStyle, moves,
		func(m direction.Move) float64 { return m.UpperCousin })
	plot.Series = slices.Insert(plot.Series, 0, upper)
	at := moves[TabulatedMove]
	finding := fmt.Sprintf(
		"On average %s outliers move the directional VaR by %s, Cousin by %s and upper Cousin by %s.",
		tabular.Level(at.Share), tabular.Rate(at.Directional), tabular.Rate(at.Cousin), tabular.Rate(at.UpperCousin))
	return Panel{
		Title:   fmt.Sprintf("Outliers in %d published samples, at %s", r.Samples, tabular.Level(r.Level)),
		Chart:   chart.Stack{Top: plot, Bottom: kindsTable(r, chosen)},
		Finding: finding,
	}, nil
}

// kindsTable compares the kinds of outlier at one share.
func kindsTable(r study.Robustness, chosen int) *chart.Table {
	move := func(kind int) direction.Move { return r.Means.Values[kind][TabulatedMove] }
	t := tabular.Places(len(r.Means.Names))
	t.Text("at "+tabular.Level(move(0).Share), func(kind int) string { return r.Means.Names[kind] })
	t.Number("directional", tabular.Rate, func(kind int) float64 { return move(kind).Directional }).In(theme.VaR)
	t.Number("Cousin", tabular.Rate, func(kind int) float64 { return move(kind).Cousin }).In(cousinStyle)
	t.Number("upper", tabular.Rate, func(kind int) float64 { return move(kind).UpperCousin }).
		In(upperCousinStyle)
	table := t.Chart()
	table.Selected = chosen + 1
	return table
}
