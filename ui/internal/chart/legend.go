package chart

import (
	"cmp"
	"math"
	"slices"

	"riskscope/ui/internal/theme"
)

// stamp returns the character that tells a line from the others where there is
// no colour or no braille to do it, or 0.
func (p *Plot) stamp(look *theme.Theme, series int) rune {
	const stamps = "*o#=%&@"
	stamped := func(s Series) bool {
		return s.Kind.IsLine() && s.Style&theme.Dim == 0 && s.Style != theme.Baseline
	}
	if look.Coloured() && !look.ASCII || !stamped(p.Series[series]) {
		return 0
	}
	var styles []theme.Style
	for _, s := range p.Series[:series+1] {
		if stamped(s) && !slices.Contains(styles, s.Style) {
			styles = append(styles, s.Style)
		}
	}
	return rune(stamps[slices.Index(styles, p.Series[series].Style)%len(stamps)])
}

// key returns the sample of a series that stands before its label.
func (p *Plot) key(look *theme.Theme, series int) Span {
	s := p.Series[series]
	if stamp := p.stamp(look, series); stamp != 0 {
		return Span{Text: string(stamp), Style: s.Style}
	}
	switch s.Kind {
	case Line, Solid:
		return Span{Text: "──", Style: s.Style}
	case Dashed:
		return Span{Text: "┄┄", Style: s.Style}
	case Dots, Cloud:
		return Span{Text: "·", Style: s.Style}
	case Marks:
		return Span{Text: string(s.Glyph), Style: s.Style}
	case Area, Steps, Region:
	}
	return AreaKey(look, s.Style)
}

// AreaKey returns one cell of an area, for a legend.
func AreaKey(look *theme.Theme, colour theme.Style) Span {
	if look.Filled() {
		return Span{Text: "█", Style: colour.Colour() | theme.Solid}
	}
	return Span{Text: string(look.Texture(colour)), Style: colour.Colour() | theme.Solid}
}

// drawLegend writes the y axis's title and the keys of the series that are not named, and returns the rows used.
func (p *Plot) drawLegend(c Canvas, named bool) int {
	const gap = 2
	x, y := 0, 0
	if p.Y.Title != "" {
		x = c.Text(0, 0, "↑ "+p.Y.Title, theme.Plain) + gap
	}
	for i, s := range p.Series {
		if s.Label == "" || named && s.nameable() {
			continue
		}
		entry := []Span{p.key(c.Theme, i), {Text: " " + s.Label, Style: s.Style & theme.Dim}}
		if x+c.SpansWidth(entry...) > c.W {
			if y+1 >= min(3, c.H/5) {
				break
			}
			x, y = 0, y+1
		}
		x = c.Spans(x, y, entry...) + gap
	}
	return y + min(x, 1)
}

// nameable reports a series that has a label and a right end to put it at.
func (s Series) nameable() bool {
	reachesAcross := s.Kind.IsLine() || s.Kind == Area
	return s.Label != "" && reachesAcross && s.Style != theme.Baseline && len(s.Y) > 0 && !math.IsNaN(s.end())
}

// end returns the height of a series at its right end: the middle of an area.
func (s Series) end() float64 {
	last := len(s.Y) - 1
	if s.Base != nil {
		return (s.Y[last] + s.Base[last]) / 2
	}
	return s.Y[last]
}

// nameMargin returns the columns at the right for the series' names, or 0 if they go in the legend.
func (p *Plot) nameMargin(c Canvas) (margin int) {
	const rowsBesides = 4 // the legend, the x axis and one to spare
	names := 0
	for _, s := range p.Series {
		if s.nameable() {
			margin = max(margin, c.Width(s.Label)+1)
			names++
		}
	}
	if !p.Named || !c.Theme.Coloured() || margin > c.W/4 || names > c.H-rowsBesides {
		return 0
	}
	return margin
}

// drawNames writes each name on the row where its series ends, or as near as the others allow.
func (p *Plot) drawNames(c Canvas, a area) {
	named := slices.DeleteFunc(slices.Clone(p.Series), func(s Series) bool { return !s.nameable() })
	slices.SortStableFunc(named, func(a, b Series) int { return cmp.Compare(b.end(), a.end()) })
	free := 0
	for i, s := range named {
		y := clamp(a.row(s.end()), free, c.H-(len(named)-i))
		c.Text(0, y, s.Label, s.Style.Colour())
		free = y + 1
	}
}
