package view

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// positionColumn is one figure of the positions' table, by which it can be sorted.
type positionColumn struct {
	heading string
	// meaning completes "sorted by".
	meaning string
	units   tabular.Units
	format  tabular.Format
	// spare is its rank in giving way when room is short.
	spare int
	// addsUp says that a group's figure is the sum of its members'.
	addsUp bool
	get    func(study.Position) *float64
}

// The headings that the code speaks of.
const (
	partColumn    = "part"
	weightColumn  = "weight"
	worstColumn   = "δ share"
	withoutColumn = "without"
)

// The ranks in which columns give way when room is short: the highest first.
const (
	partSpare = iota + 1
	weightSpare
	withoutSpare
	worstSpare
	valueSpare
	marginalSpare
	aloneSpare
	shareSpare
	hedgeSpare
)

func positionColumns(c *Context, p study.Positions) []positionColumn {
	u := c.Units()
	parts := u.PartsOf(p.Risk)
	rates := c.dataUnits()
	percent := tabular.Percentages()
	columns := []positionColumn{{
		heading: weightColumn, meaning: c.weightTitle(), spare: weightSpare, addsUp: true,
		units: c.weightUnits(), format: WeightFormat(c),
		get: func(a study.Position) *float64 { return &a.Weight },
	}, {
		heading: partColumn, meaning: "part: the contribution to the risk", spare: partSpare, addsUp: true,
		units: parts, format: parts.Amount,
		get: func(a study.Position) *float64 { return &a.Contribution },
	}, {
		heading: "share", meaning: "share of the risk", spare: shareSpare, addsUp: true,
		units: percent, format: tabular.Share,
		get: func(a study.Position) *float64 { return shareOf(a.Contribution, p.Risk) },
	}, {
		heading: "marginal", meaning: "marginal: the risk that buying adds, per amount bought", spare: marginalSpare,
		units: rates, format: rates.Amount,
		get: func(a study.Position) *float64 { return &a.Marginal },
	}, {
		heading: "alone", meaning: "alone: the position's risk by itself", spare: aloneSpare,
		units: u, format: u.Amount,
		get: func(a study.Position) *float64 { return &a.Alone },
	}, {
		heading: withoutColumn, meaning: "without: the risk left once it is closed", spare: withoutSpare,
		units: u, format: u.Amount,
		get: func(a study.Position) *float64 { return &a.Without },
	}}
	if !splitsWorstCase(p) {
		return columns
	}
	return append(columns, positionColumn{
		heading: worstColumn, meaning: "δ share: the share of the worst case within δ", spare: worstSpare, addsUp: true,
		units: percent, format: tabular.Share,
		get: func(a study.Position) *float64 { return shareOf(*a.UpperContribution, p.Upper) },
	})
}

func splitsWorstCase(p study.Positions) bool {
	return p.Range != nil && p.Assets.Values[0].UpperContribution != nil
}

// shareOf returns a part as a share of a whole, or nil if that is nothing.
func shareOf(part, whole float64) *float64 {
	if whole == 0 {
		return nil
	}
	return new(part / whole)
}

// weightUnits are those of an axis of weights.
func (c *Context) weightUnits() tabular.Units {
	if c.weightsScaleMoney() {
		return tabular.Money(1)
	}
	return tabular.Percentages()
}

// worth writes a weight as money. There must be a notional.
func (c *Context) worth(weight float64) string { return tabular.Money(c.Notional).Rough(weight) }

// PositionsTable returns every figure of the held assets, the largest part first.
func PositionsTable(c *Context, p study.Positions, hedges study.Named[study.Hedge]) *chart.Table {
	assets := p.Assets.Values
	t := tabular.Of(byFalling(column(assets, func(a study.Position) float64 { return a.Contribution })))
	t.Text("asset", func(i int) string { return p.Assets.Names[i] })
	for _, figure := range positionColumns(c, p) {
		column := t.Maybe(figure.heading, figure.format, func(i int) *float64 { return figure.get(assets[i]) })
		if figure.spare >= aloneSpare {
			column.Spare(figure.spare)
		}
		if figure.heading == weightColumn && c.hasNotional() {
			t.Number("value", c.worth, func(i int) float64 { return assets[i].Weight }).Spare(hedgeSpare)
		}
	}
	if slices.ContainsFunc(hedges.Values, func(h study.Hedge) bool { return h.BestWeight != nil }) {
		t.Maybe("hedge", WeightFormat(c), func(i int) *float64 { return hedges.Values[i].BestWeight })
		t.Maybe("leaves", c.Units().Amount, func(i int) *float64 { return hedges.Values[i].BestRisk })
	}
	return t.Chart()
}

// PositionsKey explains the headings of PositionsTable.
func PositionsKey(c *Context) string {
	return fmt.Sprintf("The parts add up to the %s. Marginal is what buying more adds to it, per amount bought. "+
		"Alone is the position's own risk, and without is the portfolio's once it is sold for cash. "+
		"The δ share is its share of the worst case within δ. "+
		"Hedge is the weight that leaves the least risk while the others stay.", c.title())
}

// PositionsFinding names the position that adds most, and what selling it would leave.
func PositionsFinding(c *Context, p study.Positions) string {
	if p.Risk <= 0 {
		return fmt.Sprintf("The %s is %s, so there is no loss to share out.", c.title(), c.Units().Amount(p.Risk))
	}
	top := byFalling(column(p.Assets.Values, func(a study.Position) float64 { return a.Contribution }))[0]
	a := p.Assets.Values[top]
	return fmt.Sprintf("%s adds most: %s of the %s from %s. Closing it leaves %s.",
		p.Assets.Names[top], tabular.Share(a.Contribution/p.Risk), c.title(), shareOfBook(p, a.Weight),
		c.Units().Amount(a.Without))
}

// SubtotalsTable returns the groups of positions, the largest part first.
func SubtotalsTable(c *Context, p study.Positions, heading string, groups study.Named[study.Subtotal]) *chart.Table {
	sums := groups.Values
	u := c.Units().PartsOf(p.Risk)
	t := tabular.Of(byFalling(column(sums, func(s study.Subtotal) float64 { return s.Contribution })))
	t.Text(heading, func(k int) string { return groups.Names[k] })
	t.Count("assets", func(k int) int { return len(sums[k].Members) })
	t.Number(weightColumn, WeightFormat(c), func(k int) float64 { return sums[k].Weight })
	if c.hasNotional() {
		t.Number("value", c.worth, func(k int) float64 { return sums[k].Weight })
	}
	t.Number(partColumn, u.Amount, func(k int) float64 { return sums[k].Contribution }).In(theme.Measure)
	t.Maybe("share", tabular.Share, func(k int) *float64 { return shareOf(sums[k].Contribution, p.Risk) })
	if splitsWorstCase(p) {
		t.Maybe(worstColumn, tabular.Share, func(k int) *float64 {
			return shareOf(*sums[k].UpperContribution, p.Upper)
		})
	}
	return t.Chart()
}
