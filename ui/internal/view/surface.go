package view

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
)

var surfaceLevels = []float64{0.999, 0.9975, 0.995, 0.99, 0.975, 0.95, 0.9, 0.8}

// surfaceTolerances returns as many as a width has room for.
func surfaceTolerances(width int) []float64 {
	const roomForNine = 72
	if width >= roomForNine {
		return []float64{0, 0.0001, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1}
	}
	return []float64{0, 0.001, 0.01, 0.1, 1}
}

// nearestOf returns which of the places lies nearest to one, from 1.
func nearestOf(places []float64, place float64) int {
	return 1 + floats.MinIdx(column(places, func(p float64) float64 { return math.Abs(p - place) }))
}

var surfacePlot = Plot{
	Name:    "surface",
	About:   "a heat map of the worst case by confidence and tolerance",
	Asks:    Asks{study.AskBounds, study.AskAcrossAlpha},
	Command: command.Call{Name: command.Bounds, With: command.Surface},
	Share:   1,
	Build:   surfacePanel,
}

func surfacePanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	deltas := surfaceTolerances(c.Width)
	rows, err := c.AcrossAlpha(surfaceLevels, deltas)
	if err != nil {
		return Panel{}, err
	}
	if rows == nil {
		return Panel{}, errors.New("no confidence from 80% up suits this measure; raise β")
	}
	scores := column(rows, func(row []study.Point) float64 { return dist.Score(row[0].Alpha) })
	heat := &chart.Heat{
		Title:    "δ",
		RowTitle: "α",
		Format:   c.Units().Amount,
		Column:   nearestOf(column(deltas, deltaPlace), deltaPlace(b.Delta)),
		Row:      nearestOf(scores, dist.Score(c.Alpha)),
		At: func(row, k int) float64 {
			empty := len(deltas) - len(rows[row]) // the least tolerances may miss the ranges of mean and sd
			if k < empty {
				return math.NaN()
			}
			return rows[row][k-empty].Upper
		},
	}
	for _, row := range rows {
		heat.Rows = append(heat.Rows, tabular.Level(row[0].Alpha))
	}
	for _, delta := range deltas {
		heat.Columns = append(heat.Columns, tabular.Short(delta))
	}
	return Panel{Title: "Worst " + c.overAlpha() + " over α and δ", Chart: heat}, nil
}
