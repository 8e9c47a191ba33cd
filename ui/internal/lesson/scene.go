package lesson

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/ui/internal/chart"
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

// Trim returns a chart without the parts that the lesson has yet to explain.
func (s Scene) Trim(picture chart.Chart) chart.Chart {
	switch c := picture.(type) {
	case chart.Stack:
		c.Top = s.Trim(c.Top)
		c.Bottom = s.Trim(c.Bottom)
		return c
	case chart.Beside:
		c.Left = s.Trim(c.Left)
		c.Right = s.Trim(c.Right)
		return c
	case *chart.Plot:
		p := *c
		p.Series = shownOf(s, p.Series, func(part chart.Series) string { return part.Label })
		p.Rules = shownOf(s, p.Rules, func(part chart.Rule) string { return part.Label })
		p.Flags = shownOf(s, p.Flags, func(part chart.Flag) string { return part.Label })
		p.Callouts = shownOf(s, p.Callouts, func(part chart.Callout) string { return part.Text })
		return &p
	}
	return picture
}

func shownOf[Part chart.Series | chart.Rule | chart.Flag | chart.Callout](
	s Scene, parts []Part, label func(Part) string,
) []Part {
	return slices.DeleteFunc(slices.Clone(parts), func(part Part) bool {
		word, _, _ := strings.Cut(label(part), " ")
		return slices.Contains(s.hidden, word)
	})
}
