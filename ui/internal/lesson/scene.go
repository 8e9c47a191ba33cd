package lesson

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/view"
)

// Exposure is how much of a view is on screen.
type Exposure int

// The exposures, from most to least.
const (
	Everything Exposure = iota
	PlotAlone           // no headline, sentence or other plot
	Nothing
)

func parseExposure(text string) (Exposure, error) {
	place := slices.Index([]string{"all", "plot", "nothing"}, text)
	if place < 0 {
		return 0, fmt.Errorf("%q cannot be shown; use all, plot or nothing", text)
	}
	return Exposure(place), nil
}

// Scene is what a student sees of a step's view.
type Scene struct {
	Exposure Exposure
	// Title, unless empty, replaces the plot's own.
	Title string
	// hidden holds the first words of the labels that are left out of the plot, with what they label.
	hidden []string
}

// Scene returns what is on screen. An open question never has its view's figures beside it.
func (s Step) Scene(guess Guess) Scene {
	scene := s.scene
	if s.Asks() && guess == "" {
		scene.Exposure = max(scene.Exposure, s.meanwhile)
	}
	return scene
}

// Dress returns a panel as the step shows it.
func (s Scene) Dress(panel view.Panel) view.Panel {
	panel.Title = cmp.Or(s.Title, panel.Title)
	if len(s.hidden) > 0 {
		panel.Chart = s.trim(panel.Chart)
	}
	return panel
}

// trim returns a chart without the parts that the lesson has yet to explain.
func (s Scene) trim(picture chart.Chart) chart.Chart {
	switch c := picture.(type) {
	case chart.Stack:
		c.Top = s.trim(c.Top)
		c.Bottom = s.trim(c.Bottom)
		return c
	case chart.Beside:
		c.Left = s.trim(c.Left)
		c.Right = s.trim(c.Right)
		return c
	case *chart.Plot:
		return s.trimPlot(*c)
	}
	return picture
}

func (s Scene) trimPlot(p chart.Plot) *chart.Plot {
	p.Series = s.shownSeries(p)
	p.Rules = slices.DeleteFunc(slices.Clone(p.Rules), func(r chart.Rule) bool { return s.hides(r.Label) })
	p.Flags = slices.DeleteFunc(slices.Clone(p.Flags), func(f chart.Flag) bool { return s.hides(f.Label) })
	p.Callouts = slices.DeleteFunc(slices.Clone(p.Callouts), func(c chart.Callout) bool { return s.hides(c.Text) })
	return &p
}

func (s Scene) hides(label string) bool {
	word, _, _ := strings.Cut(label, " ")
	return slices.Contains(s.hidden, word)
}

func (s Scene) shownSeries(p chart.Plot) []chart.Series {
	var shown []chart.Series
	for i, series := range p.Series {
		if !s.hides(labelOf(p, i)) {
			shown = append(shown, series)
		}
	}
	return shown
}

// labelOf names a series. One with no label goes by the callout on its only point, or by its like before it.
func labelOf(p chart.Plot, i int) string {
	series := p.Series[i]
	if series.Label != "" {
		return series.Label
	}
	for _, c := range p.Callouts {
		if len(series.X) == 1 && c.X == series.X[0] && c.Y == series.Y[0] {
			return c.Text
		}
	}
	if i > 0 && p.Series[i-1].Kind == series.Kind && p.Series[i-1].Style == series.Style {
		return p.Series[i-1].Label
	}
	return ""
}
