package view

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// toleranceTable has a row for each named mark, with its range drawn around the reference's figure.
func toleranceTable(c *Context, heading string, names []string, marks []study.Mark, reference float64) *chart.Table {
	u := c.Units()
	t := tabular.Places(len(marks))
	t.Text(heading, func(i int) string { return names[i] }).Right()
	t.Number("δ", tabular.Short, func(i int) float64 { return marks[i].Delta })
	t.Number("best", u.Amount, func(i int) float64 { return marks[i].Lower }).In(theme.Best)
	t.Number("worst", u.Amount, func(i int) float64 { return marks[i].Upper }).In(theme.Worst)
	if reference != 0 {
		width := func(i int) float64 { return u.Ratio(marks[i].Upper, marks[i].Lower, reference) }
		t.Number("width", tabular.Share, width)
	}
	t.Draw(barAxis(u), func(i int) chart.Graphic { return rangeAround(reference, marks[i].Range) })
	table := t.Chart()
	table.Slim = true
	return table
}

func rangeAround(reference float64, r study.Range) chart.Graphic {
	return chart.Graphic{Stretches: []chart.Stretch{
		{Base: reference, End: r.Lower, Style: theme.Best},
		{Base: reference, End: r.Upper, Style: theme.Worst},
	}}
}

var marginsPlot = Plot{
	Name:     "margins",
	About:    "the δ and the range if experts doubt the VaR by 1%, 3%, 5% or 10% (Pesenti)",
	Asks:     Asks{study.AskBounds},
	Command:  command.Call{Name: command.Bounds},
	Share:    1,
	Unlisted: true,
	Build:    marginsPanel,
}

func marginsPanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	levels, shares := c.doubted()
	var names []string
	var marks []study.Mark
	for _, share := range shares {
		r, err := c.With(c.doubting(levels, share)).Bounds()
		if err != nil && marks == nil {
			return Panel{}, err
		}
		if err != nil { // this margin and all wider ones are past the moment bounds
			break
		}
		names = append(names, "±"+tabular.Level(share))
		marks = append(marks, study.Mark{Delta: r.Delta, Range: r.Range})
	}
	var levelNames []string
	for _, level := range levels {
		levelNames = append(levelNames, tabular.Level(level))
	}
	last := len(marks) - 1
	u := c.Units()
	finding := fmt.Sprintf("A doubt of %s takes δ = %s, where %s runs from %s to %s.", names[last],
		tabular.Short(marks[last].Delta), c.titleAt(), u.Amount(marks[last].Lower), u.Amount(marks[last].Upper))
	if len(marks) < len(shares) {
		finding += " No shape allows ±" + tabular.Level(shares[len(marks)]) + "."
	}
	return Panel{
		Title:   "If the VaR at " + strings.Join(levelNames, " and ") + " is in doubt",
		Chart:   toleranceTable(c, "doubt", names, marks, b.Reference),
		Finding: finding,
	}, nil
}

// doubted returns the levels that experts speak of, or else α, and the usual margins with any of theirs.
func (c *Context) doubted() (levels, shares []float64) {
	levels = column(c.Experts, func(e study.Expert) float64 { return e.Level })
	shares = []float64{0.01, 0.03, 0.05, 0.1}
	for _, m := range c.Margins {
		levels = append(levels, m.Level)
		shares = append(shares, m.Share)
	}
	if len(levels) == 0 {
		levels = []float64{c.Alpha}
	}
	slices.Sort(levels)
	slices.Sort(shares)
	return slices.Compact(levels), slices.Compact(shares)
}

// doubting returns the scenario in which one margin at some levels is all the evidence.
func (c *Context) doubting(levels []float64, share float64) study.Scenario {
	s := c.rangeAlone()
	s.Radius = study.ByEvidence
	s.Coverage = 0
	s.Concentration = 0
	s.Experts = nil
	s.Margins = nil
	for _, level := range levels {
		s.Margins = append(s.Margins, study.Margin{Level: level, Share: share})
	}
	return s
}

var sizesPlot = Plot{
	Name:     "sample-sizes",
	About:    "the δ and the range that the concentration formula gives for each sample size (Pesenti)",
	Asks:     Asks{study.AskBounds, study.AskSampleSizes},
	Leading:  []string{"concentration", "coverage", "size"},
	Command:  command.Call{Name: command.Bounds},
	Share:    1,
	Unlisted: true,
	Build:    sizesPanel,
}

func sizesPanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	s, err := c.SampleSizes()
	if err != nil {
		return Panel{}, err
	}
	var names []string
	for _, size := range s.Sizes {
		names = append(names, tabular.Whole(size))
	}
	own := slices.Index(s.Sizes, s.Own)
	table := toleranceTable(c, "N", names, s.Marks, b.Reference)
	table.Rows[own].Cells[0].Style = theme.Accent | theme.Bold
	return Panel{
		Title: fmt.Sprintf("By sample size, at C = %s and β = %s",
			tabular.Short(s.Constant), tabular.Level(1-s.Coverage)),
		Chart: table,
		Finding: fmt.Sprintf("%s losses give δ = %s, and 100 times as many a tenth of it, if the tails are thin.",
			names[own], tabular.Short(s.Marks[own].Delta)),
	}, nil
}
