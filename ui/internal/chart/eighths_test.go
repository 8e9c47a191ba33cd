package chart

import (
	"testing"

	"riskscope/ui/internal/theme"
)

// column draws zones that stand on one another, up to heights in eighths, in a column three cells high.
func column(look *theme.Theme, heights ...float64) (Canvas, []Glyph) {
	c := New(1, 3, look)
	r := newRaster(c)
	zones := []theme.Style{theme.Plain, theme.VaR, theme.Measure, theme.Worst}
	base := 0.0
	for i, height := range heights {
		r.column(0).paint(base, height, zones[i])
		base = height
	}
	r.show(c)
	return c, c.Glyphs(c.Glyphs(c.Glyphs(nil, 2), 1), 0)
}

func TestZonesMeetAtTheNearestEighth(t *testing.T) {
	blank := Glyph{Char: ' '}
	solid := func(zone theme.Style) Glyph { return Glyph{Char: ' ', Style: theme.Plain.On(zone)} }
	edge := func(char rune, low, high theme.Style) Glyph {
		return Glyph{Char: char, Style: (low | theme.Solid).On(high)}
	}
	for name, c := range map[string]struct {
		heights []float64
		want    [3]Glyph
	}{
		"an edge is the lower zone on the upper": {
			heights: []float64{0, 10.8, 21},
			want:    [3]Glyph{solid(theme.VaR), edge('▃', theme.VaR, theme.Measure), edge('▅', theme.Measure, 0)},
		},
		"the page below a zone is reverse video": {
			heights: []float64{2, 16},
			want:    [3]Glyph{{Char: '▂', Style: theme.VaR | theme.Solid | theme.Reverse}, solid(theme.VaR), blank},
		},
		"a zone that exists has an eighth": {
			heights: []float64{0, 0.01},
			want:    [3]Glyph{edge('▁', theme.VaR, 0), blank, blank},
		},
		"of three zones in a cell, the outer edges are true": {
			heights: []float64{0, 10, 13, 20},
			want:    [3]Glyph{solid(theme.VaR), edge('▂', theme.VaR, theme.Measure), edge('▄', theme.Worst, 0)},
		},
		"a zone that is crowded out moves to the next cell": {
			heights: []float64{0, 10, 13, 16},
			want:    [3]Glyph{solid(theme.VaR), edge('▂', theme.VaR, theme.Measure), edge('▁', theme.Worst, 0)},
		},
	} {
		if _, got := column(theme.For(theme.Dark, false), c.heights...); [3]Glyph(got) != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestWithoutFillsZonesAreTextures(t *testing.T) {
	looks := map[string]*theme.Theme{"░▒▆": theme.For(theme.NoColour, false), ":=#": theme.For(theme.Dark, true)}
	for want, look := range looks {
		_, glyphs := column(look, 0, 9, 16, 22)
		if got := string([]rune{glyphs[0].Char, glyphs[1].Char, glyphs[2].Char}); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTextStandsOnTheFill(t *testing.T) {
	c, _ := column(theme.For(theme.Dark, false), 0, 9, 24)
	c.Text(0, 2, "a", theme.Bold)
	c.Text(0, 1, "b", theme.Bold)
	for y, want := range map[int]theme.Style{2: theme.VaR, 1: theme.Measure} {
		if got := c.Glyphs(nil, y)[0].Style; got != theme.Bold.On(want) {
			t.Errorf("row %d has the fill %d, want %d", y, got.Fill(), want)
		}
	}
}
