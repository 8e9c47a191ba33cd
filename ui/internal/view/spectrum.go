package view

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func spectrumView() View {
	return View{
		Name:    "Spectrum",
		About:   "which losses the risk measure weighs, and how much the choice of measure matters",
		Asks:    Asks{study.AskSpectrum},
		Leading: []string{"alpha", "measure"},
		Extra: func(s study.Scenario) []study.Setting {
			return append([]study.Setting{study.PresetSetting()}, s.MeasureSettings()...)
		},
		Head: headOf(study.Query.Spectrum, SpectrumHead),
		Plots: []Plot{
			GammaPlot,
			sourcesPlot,
			measuresPlot,
		},
		Actions: []Action{
			{Label: "+ -", Help: "add/remove level", Keys: []Key{on(addLevel, "+"), on(removeLevel, "-")}},
		},
	}
}

func addLevel(c *Context) (err error) {
	c.Scenario, err = c.AddLevel()
	return err
}

func removeLevel(c *Context) (err error) {
	var kind string
	level := len(c.Measure.Mix)
	_, _ = fmt.Sscan(c.State.Setting, &kind, &level) // off a level's row, the last goes
	c.Scenario, err = c.RemoveLevel(level - 1)
	return err
}

// weighsOneLevel reports VaR, whose spectrum is a point mass.
func weighsOneLevel(s study.Spectrum) bool { return math.IsInf(s.Measure.Norm(), 0) }

// SpectrumHead returns the headline of a result.
func SpectrumHead(c *Context, s study.Spectrum) Head {
	coherence := Figure{Key: "coherent", Label: "not coherent", Style: theme.Warning}
	if s.Measure.Coherent() {
		coherence = Figure{Key: "coherent", Label: "coherent", Style: theme.Good}
	}
	risk := c.amount("risk", c.Measure.Title(), s.Risk, theme.Measure)
	line := []Figure{c.basis("historical", c.Horizon), risk, coherence}
	finding := fmt.Sprintf("VaR puts all its weight on one level, and none on the worst %s of %s.",
		tabular.Level(1-c.Alpha), c.span()+c.stretches())
	if !weighsOneLevel(s) {
		norm := Figure{Key: "norm", Label: "‖γ‖₂", Value: s.Measure.Norm(), Format: tabular.Hundredths}
		line = append(line, norm.spare())
		finding = fmt.Sprintf("%s puts half its weight on the worst %s%% of %s, about %s of %s.",
			c.Measure.Title(), tabular.Short(100*s.Half), c.span()+c.stretches(),
			tabular.Count(math.Ceil(s.Half*float64(s.Observations))), tabular.Whole(s.Observations))
	}
	return Head{Lines: [][]Figure{line}, Finding: finding, Notes: s.Notes}.withTrueRisk(c, s.Truth)
}

func sliceName(s study.Slice) string { return tabular.Short(100*s.From) + "–" + tabular.Level(s.To) }

var sourcesPlot = Plot{
	Name:    "sources",
	About:   "which part of the distribution the figure comes from",
	Asks:    Asks{study.AskSpectrum},
	Command: command.Call{Name: command.Spectrum},
	Share:   4,
	Build:   sourcesPanel,
}

func sourcesPanel(c *Context) (Panel, error) {
	s, err := c.Spectrum()
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	ofRisk := u.PartsOf(s.Risk)
	worstFirst := slices.Clone(s.Slices)
	slices.Reverse(worstFirst)
	table := tabular.Of(worstFirst)
	table.Text("levels", sliceName)
	table.Number("loss", u.Amount, func(s study.Slice) float64 { return s.MeanLoss }).Spare(1)
	table.Number("weight", tabular.Share, func(s study.Slice) float64 { return s.Weight })
	table.Number("part", ofRisk.Amount, func(s study.Slice) float64 { return s.Part })
	table.Draw(barAxis(ofRisk), func(s study.Slice) chart.Graphic { return bar(s.Part, theme.Measure) })
	top := s.Slices[byFalling(column(s.Slices, func(s study.Slice) float64 { return s.Part }))[0]]
	return Panel{
		Title: "Where the figure comes from",
		Chart: c.scrolled(table.Chart()),
		Finding: fmt.Sprintf("The levels %s give most: %s of the %s of %s.",
			sliceName(top), ofRisk.Amount(top.Part), c.title(), u.Amount(s.Risk)),
	}, nil
}

// Measures returns every measure's figure, with the chosen one lit.
func Measures(c *Context, s study.Spectrum) *chart.Table {
	either := func(i int, chosen, other theme.Style) theme.Style {
		if s.Specs[i].String() == c.Measure.String() {
			return chosen
		}
		return other
	}
	u := c.Units()
	table := tabular.Places(len(s.Specs))
	table.Text("measure", func(i int) string { return s.Specs[i].Title() }).
		Styled(func(i int) theme.Style { return either(i, theme.Measure|theme.Reverse, theme.Plain) })
	table.Text("", func(i int) string { return s.Specs[i].String() }).Key("measure")
	table.Number("risk", u.Amount, func(i int) float64 { return s.Measures.Values[i] }).Key("risk")
	table.Draw(barAxis(u), func(i int) chart.Graphic {
		return bar(s.Measures.Values[i], either(i, theme.Measure, theme.Shade))
	})
	return c.scrolled(table.Chart())
}

var measuresPlot = Plot{
	Name:    "measures",
	About:   "every risk measure side by side, to compare them",
	Asks:    Asks{study.AskSpectrum},
	Command: command.Call{Name: command.Spectrum},
	Share:   4,
	Build:   measuresPanel,
}

func measuresPanel(c *Context) (Panel, error) {
	s, err := c.Spectrum()
	if err != nil {
		return Panel{}, err
	}
	order := byFalling(s.Measures.Values)
	named := func(i int) string { return c.Units().Amount(s.Measures.Values[i]) + " (" + s.Specs[i].Title() + ")" }
	return Panel{
		Title: "All measures side by side",
		Chart: Measures(c, s),
		Finding: fmt.Sprintf("The same losses give from %s to %s, by the choice of measure alone.",
			named(order[len(order)-1]), named(order[0])),
	}, nil
}
