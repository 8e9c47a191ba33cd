package view

import (
	"fmt"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var familiesPlot = Plot{
	Name:     "families",
	About:    "which family fits each asset best: W1 from every asset to every fit (Kiesel's Table 2)",
	Asks:     Asks{study.AskMisfits},
	Ignores:  []string{"draws"},
	Command:  command.Call{Name: command.Fit, With: command.Each},
	Share:    1,
	Unlisted: true,
	Build:    familiesPanel,
}

// Misfits returns a row for each asset, with its nearest family lit.
func Misfits(c *Context, m study.Misfits) *chart.Table {
	t := tabular.Places(len(m.Names))
	t.Text("asset", func(i int) string { return m.Names[i] }).Key("asset")
	for k, family := range m.Families {
		t.Maybe(family, c.spread, func(i int) *float64 { return m.W1[i][k] }).Key(family).
			Styled(func(i int) theme.Style {
				if m.Nearest[i] == family {
					return fitStyle(family) | theme.Bold
				}
				return theme.Dim
			})
	}
	t.Text("nearest", func(i int) string { return m.Nearest[i] }).Key("nearest").Spare(1)
	return c.scrolled(t.Chart())
}

// MisfitsFinding counts the assets to which each family is nearest.
func MisfitsFinding(m study.Misfits) string {
	wins := map[string]float64{}
	for _, family := range m.Nearest {
		wins[family]++
	}
	counts := column(m.Families, func(family string) float64 { return wins[family] })
	var parts []string
	for _, k := range byFalling(counts) {
		if counts[k] > 0 {
			parts = append(parts, fmt.Sprintf("the %s for %s", m.Families[k], tabular.Count(counts[k])))
		}
	}
	if parts == nil {
		return "No family fits any asset."
	}
	return fmt.Sprintf("Of %s, the nearest fit is %s.",
		tabular.Counting(len(m.Names), "asset"), strings.Join(parts, ", "))
}

func familiesPanel(c *Context) (Panel, error) {
	m, err := c.Misfits()
	if err != nil {
		return Panel{}, err
	}
	return Panel{Title: "W₁ from each asset to each fit", Chart: Misfits(c, m), Finding: MisfitsFinding(m)}, nil
}
