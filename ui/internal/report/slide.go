package report

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"riskscope/ui/internal/chart/svg"
	"riskscope/ui/internal/view"
)

// slideWidth, in cells, gives a slide every key of a wide terminal, and bins that can be seen from afar.
const slideWidth = 130

// WriteSlide writes the plot of a view that the context's state names as an SVG file, and returns the view's notes.
func WriteSlide(w io.Writer, v view.View, c view.Context) (notes []string, err error) {
	if err := c.Check(); err != nil {
		return nil, err
	}
	c.Printed = true
	c.Paired = false
	c.Width = slideWidth
	c = c.For(v.Asks)
	panel, err := v.Plots[c.State.Plot].Panel(c)
	if err != nil {
		return nil, err
	}
	head, _ := v.Headline(c) // a plot can do without its view's headline
	footer := slideSettings(v, c)
	if v.Plots[c.State.Plot].Asks.Reads("assets") { // a worked example is about no data
		name, detail := view.Subject(&c, v.Unweighted())
		footer = append([]string{name, detail}, footer...)
	}
	slide := svg.Slide{
		Title:    panel.Title,
		Sentence: cmp.Or(panel.Finding, head.Finding),
		Chart:    panel.Chart,
		Notes:    []string{strings.Join(footer, " · ")},
	}
	notes = head.Notes
	if idle := v.IdleRemark(c, []int{c.State.Plot}); idle != "" {
		notes = slices.Concat(notes, []string{idle})
	}
	_, err = io.WriteString(w, slide.String())
	return notes, err
}

// slideSettings returns the settings that head the plot's sidebar, where they bear on it and have a value.
func slideSettings(v view.View, c view.Context) (words []string) {
	p := v.In(c.State).Plots[c.State.Plot]
	leading := slices.Concat(v.Leading, p.Leading)
	for _, s := range p.Asks.Bearing(c.Scenario) {
		value := s.Show(c.Query)
		if slices.Contains(leading, s.Name) && !slices.Contains(p.Ignores, s.Name) && value != "none" {
			words = append(words, s.Label+" "+value)
		}
	}
	return words
}

// SlideNameNote warns of a file's name that promises something other than SVG, or is empty.
func SlideNameNote(path string) string {
	extension := filepath.Ext(path)
	if extension == "" || strings.EqualFold(extension, ".svg") {
		return ""
	}
	return "This is SVG, not " + strings.ToUpper(extension[1:]) + ": rename it .svg."
}
