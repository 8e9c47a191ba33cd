package view

import (
	"errors"
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// The names of the plots about positions, which are also their zones to the mouse.
const (
	positionsName = "positions"
	sizeName      = "size"
	hedgesName    = "hedges"
)

var positionsPlot = Plot{
	Name:     positionsName,
	About:    "which positions the risk comes from, and what selling each would leave",
	Asks:     Asks{study.AskPositions, study.AskHedges},
	AlsoAsks: foldAsks,
	Command:  command.Call{Name: command.Positions},
	Share:    3,
	Build:    positionsPanel,
}

func positionsPanel(c *Context) (Panel, error) {
	if c.showsDay() {
		return dayPanel(c)
	}
	p, err := c.Positions()
	if err != nil {
		return Panel{}, err
	}
	if c.State.Fold != Unfolded {
		return foldedPanel(c, p)
	}
	columns := positionColumns(c, p)
	sorted := sortedColumn(c, columns)
	order := sorted.order(p.Assets.Values)
	t := tabular.Of(order)
	t.Text("asset", func(i int) string { return p.Assets.Names[i] })
	for _, figure := range columns {
		figure.addTo(t, sorted, func(i int) *float64 { return figure.get(p.Assets.Values[i]) })
		if figure.heading == weightColumn && c.hasNotional() {
			t.Number("value", c.worth, func(i int) float64 { return p.Assets.Values[i].Weight }).Spare(valueSpare)
		}
	}
	if err := addHedges(c, t, p); err != nil {
		return Panel{}, err
	}
	t.Draw(sorted.axis(), func(i int) chart.Graphic { return sorted.graphic(c, p, p.Assets.Values[i]) })
	table := c.positionRows(t, sorted, p)
	table.Selected = 1 + slices.IndexFunc(order, func(i int) bool { return p.Assets.Names[i] == c.State.Item })
	panel := Panel{Title: "Positions in historical " + c.titleAt(), Chart: table, Finding: PositionsFinding(c, p)}
	if table.Selected > 0 {
		panel.Finding = positionReadOut(c, p, order[table.Selected-1])
	}
	return panel, nil
}

// positionRows finishes a table of positions, folded or not.
func (c *Context) positionRows(t *tabular.Table[int], sorted positionColumn, p study.Positions) *chart.Table {
	table := c.scrolled(t.Chart())
	table.Zone = positionsName
	table.Slim = true
	switch {
	case sorted.heading == withoutColumn:
		table.Key = []chart.Span{{Text: "change", Style: theme.Dim}}
	case sorted.heading == partColumn && splitsWorstCase(p):
		table.Key = []chart.Span{{Text: "█", Style: theme.Worst | theme.Solid}, {Text: " δ adds", Style: theme.Dim}}
	}
	return table
}

// addHedges adds each asset's best hedge where there is room. The table does not wait for them.
func addHedges(c *Context, t *tabular.Table[int], p study.Positions) error {
	const roomForHedges = 80
	if c.Width < roomForHedges && !c.Printed || !splitsWorstCase(p) {
		return nil
	}
	hedges, err := c.Hedges()
	if err != nil && !errors.Is(err, study.ErrPending) {
		return err
	}
	t.Maybe("hedge", WeightFormat(c), func(i int) *float64 {
		if hedges.Values == nil {
			return nil
		}
		return hedges.Values[i].BestWeight
	}).Spare(hedgeSpare)
	return nil
}

// sortedColumn returns the column that the user chose or, if the table lacks that, the parts.
func sortedColumn(c *Context, columns []positionColumn) positionColumn {
	chosen := slices.IndexFunc(columns, func(f positionColumn) bool { return f.heading == c.State.Sort })
	if chosen < 0 {
		chosen = slices.IndexFunc(columns, func(f positionColumn) bool { return f.heading == partColumn })
	}
	return columns[chosen]
}

// order puts the greatest first, but for what is left without a position, of which the least is wanted.
func (f positionColumn) order(assets []study.Position) []int {
	return byFalling(column(assets, func(a study.Position) float64 {
		value := f.get(a)
		switch {
		case value == nil:
			return 0
		case f.heading == withoutColumn:
			return -*value
		}
		return *value
	}))
}

// addTo adds the column to a table. The one that it is sorted by is marked, and never gives way.
func (f positionColumn) addTo(t *tabular.Table[int], sorted positionColumn, get func(int) *float64) {
	switch f.heading {
	case sorted.heading:
		mark := "▼"
		if f.heading == withoutColumn {
			mark = "▲"
		}
		t.Maybe(mark+f.heading, f.format, get).In(theme.Measure)
	default:
		t.Maybe(f.heading, f.format, get).Spare(f.spare)
	}
}

func (f positionColumn) axis() chart.Axis {
	axis := barAxis(f.units)
	if f.heading == withoutColumn {
		_, costs := f.units.Between(0, 0)
		axis = barAxis(costs)
	}
	axis.FromZero = true
	return axis
}

// graphic draws a position's figure. A part runs on to its part of the worst case.
func (f positionColumn) graphic(c *Context, p study.Positions, a study.Position) chart.Graphic {
	value := f.get(a)
	switch {
	case value == nil:
		return chart.Graphic{}
	case f.heading == withoutColumn:
		change, _ := c.Units().Between(a.Without, p.Risk)
		return bar(change, theme.Bad)
	case f.heading == worstColumn:
		return bar(*value, theme.Worst)
	case f.heading == weightColumn:
		return chart.Graphic{Bar: value, Style: theme.Accent}
	}
	g := bar(*value, theme.Measure)
	if upper := a.UpperContribution; f.heading == partColumn && upper != nil && (*upper-*value)**value > 0 {
		g.Stretches = []chart.Stretch{{Base: *value, End: *upper, Style: theme.Worst}}
	}
	return g
}

// positionReadOut gives the figures of the row under the cursor, for which a narrow table lacks the room.
func positionReadOut(c *Context, p study.Positions, asset int) string {
	a := p.Assets.Values[asset]
	u := c.Units()
	return fmt.Sprintf("%s adds %s, at a marginal %s. Alone it risks %s; without it the %s is %s.",
		p.Assets.Names[asset], u.PartsOf(p.Risk).Amount(a.Contribution), c.dataUnits().Amount(a.Marginal),
		u.Amount(a.Alone), c.title(), u.Amount(a.Without))
}
