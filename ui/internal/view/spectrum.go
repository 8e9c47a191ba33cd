package view

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func spectrumView() View {
	return View{
		Name: "Spectrum", Settings: []string{"alpha", "measure"}, Head: spectrumHead,
		Extra: func(s study.Scenario) []study.Setting {
			return append([]study.Setting{study.PresetSetting()}, s.MeasureSettings()...)
		},
		Plots: []Plot{
			{Name: "gamma", Share: 5, Command: "spectrum", Build: gammaPanel},
			{Name: "sources", Share: 4, Command: "spectrum", Build: sourcesPanel},
			{Name: "measures", Share: 4, Command: "spectrum", Build: measuresPanel},
		},
		Actions: []Action{{Keys: []string{"+", "-"}, Label: "+ -", Help: "add/remove level", Do: func(c *Context, key int) (err error) {
			level, kind := len(c.Measure.Mix), ""
			if key == 0 {
				c.Scenario, err = c.AddLevel()
				return err
			}
			_, _ = fmt.Sscan(c.State.Setting, &kind, &level) // off a level's row, the last goes
			c.Scenario, err = c.RemoveLevel(level - 1)
			return err
		}}},
	}
}

func spectrumHead(c *Context) (Head, error) {
	s, err := c.Spectrum()
	if err != nil {
		return Head{}, err
	}
	line := []Figure{c.amount("risk", c.titleAt(), s.Risk, measureStyle), {Key: "coherent", Label: "not coherent", Style: theme.Warning}}
	if s.Measure.Coherent() {
		line[1].Label, line[1].Style = "coherent", theme.Good
	}
	finding := fmt.Sprintf("VaR puts all its weight on one level, and none on the worst %s of %ss.", tabular.Level(1-c.Alpha), s.Period)
	if norm := s.Measure.Norm(); !math.IsInf(norm, 0) {
		line = append(line, Figure{Key: "norm", Label: "‖γ‖₂", Value: norm, Format: tabular.Hundredths})
		finding = fmt.Sprintf("%s puts half its weight on the worst %s%% of %ss, about %s of %s.",
			c.Measure.Title(), tabular.Short(100*s.Half), s.Period, tabular.Count(math.Ceil(s.Half*float64(s.Observations))), tabular.Whole(s.Observations))
	}
	return Head{[][]Figure{line}, finding, s.Notes}, nil
}

func gammaPanel(c *Context) (Panel, error) {
	s, err := c.Spectrum()
	if err != nil {
		return Panel{}, err
	}
	from, to := 0.5, 0.9995
	if jumps := s.Measure.Jumps(); len(jumps) > 0 {
		from, to = min(from, jumps[0]/2+0.25*min(1, 2*jumps[0])), max(to, (1+jumps[len(jumps)-1])/2)
	} else if s.Measure.Cumulative(0.5) > 0.05 {
		from = 0.01
	}
	plot := &chart.Plot{X: levelAxis("level u", from, to), Y: chart.Axis{Title: "weight γ(u)", Max: 1}}
	levels, _ := levelsOn(plot.X, 2*c.Width)
	for _, jump := range s.Measure.Jumps() { // both sides of a step, so that it is drawn upright
		levels = append(levels, max(from, jump-1e-9), min(to, jump+1e-9))
	}
	slices.Sort(levels)
	places := column(levels, dist.Score)
	heights := column(levels, s.Measure.Spectrum)
	// A few coarse tops keep the axis still while a parameter moves.
	for tops := []float64{2, 5, 10}; plot.Y.Max < slices.Max(heights); tops = append(tops[1:], 10*tops[0]) {
		plot.Y.Max = tops[0]
	}
	if math.IsInf(s.Measure.Norm(), 0) {
		plot.Add(chart.Series{Label: "all of it, at α", Kind: chart.Spikes, Style: measureStyle, X: []float64{dist.Score(c.Alpha)}, Y: []float64{1}})
		plot.Add(mark("", '▲', measureStyle, dist.Score(c.Alpha), 1))
	} else {
		kind := map[bool]chart.Kind{true: chart.Solid, false: chart.Line}[len(s.Measure.Jumps()) > 0]
		plot.Add(chart.Series{Kind: chart.Band, Style: measureStyle | theme.Dim, X: places, Y: column(heights, func(h float64) float64 {
			return map[bool]float64{true: 0, false: math.NaN()}[h > 0]
		}), Base: heights})
		plot.Add(chart.Series{Kind: kind, Style: measureStyle | theme.Bold, X: places, Y: heights})
	}
	for _, l := range c.Measure.Mix {
		plot.Rules = append(plot.Rules, chart.Rule{Vertical: true, At: dist.Score(l.Alpha), Label: tabular.Fixed(100*l.Weight, 0) + "%", Style: theme.Dim})
	}
	title := "The spectrum: " + c.Measure.Family().Formula
	if len([]rune(title)) > c.Width-5 {
		title = "The weight that " + c.Measure.Title() + " gives each level"
	}
	return Panel{Title: title, Chart: plot}, nil
}

func sourcesPanel(c *Context) (Panel, error) {
	s, err := c.Spectrum()
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	table := &chart.Table{Axis: u.Axis(""), Scroll: c.State.Scroll, Columns: []chart.Column{
		{Title: "levels", Left: true}, {Title: "loss", Spare: 1}, {Title: "weight"}, {Title: "part"},
	}}
	name := func(s study.Slice) string { return tabular.Short(100*s.From) + "–" + tabular.Level(s.To) }
	for _, slice := range slices.Backward(s.Slices) {
		table.Add(Text(name(slice)), Cell(slice.MeanLoss, u.Amount), Cell(slice.Weight, tabular.Share), Cell(slice.Part, u.Amount)).Graphic = bar(slice.Part, measureStyle)
	}
	top := s.Slices[byFalling(column(s.Slices, func(s study.Slice) float64 { return s.Part }))[0]]
	var picture chart.Chart = table
	if c.Paired && c.State.Plot == 0 {
		picture = chart.Stack{Top: table, Bottom: Measures(c, s)}
	}
	return Panel{"Where the figure comes from", picture,
		fmt.Sprintf("The levels %s give most: %s of the %s of %s.", name(top), u.Amount(top.Part), c.title(), u.Amount(s.Risk))}, nil
}

// Measures returns every measure's figure.
func Measures(c *Context, s study.Spectrum) *chart.Table {
	u := c.Units()
	table := &chart.Table{Axis: u.Axis(""), Scroll: c.State.Scroll, Columns: []chart.Column{{Title: "measure", Left: true}, {Key: "measure"}, {Title: "risk", Key: "risk"}}}
	for i, spec := range s.Specs {
		name, style := Text(spec.Title()), rangeStyle.Colour()
		if spec.String() == c.Measure.String() {
			name.Style, style = measureStyle|theme.Reverse, measureStyle
		}
		table.Add(name, Text(spec.String()), Cell(s.Measures.Values[i], u.Amount)).Graphic = bar(s.Measures.Values[i], style)
	}
	return table
}

func measuresPanel(c *Context) (Panel, error) {
	s, err := c.Spectrum()
	if err != nil {
		return Panel{}, err
	}
	order, u := byFalling(s.Measures.Values), c.Units()
	least, most := order[len(order)-1], order[0]
	return Panel{"All measures side by side", Measures(c, s), fmt.Sprintf("The same losses give from %s (%s) to %s (%s), by the choice of measure alone.",
		u.Amount(s.Measures.Values[least]), s.Specs[least].Title(), u.Amount(s.Measures.Values[most]), s.Specs[most].Title())}, nil
}
