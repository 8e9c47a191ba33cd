package chart

import (
	"cmp"
	"slices"

	"riskscope/ui/internal/theme"
)

// Kind is how a series is drawn.
type Kind uint8

// The kinds of series. A NaN in Y leaves a gap.
const (
	Line   Kind = iota
	Dashed      // a line of dots
	Solid       // a line of box-drawing characters; X ascends
	Dots        // a scatter
	Spikes      // a stroke from 0 to every value, so that no extreme is lost however many share a column
	Area        // the space between 0 and a line; X ascends
	Band        // the space between Y and Y2, behind all else; X ascends
	Marks       // a Glyph at each point
)

// Series is one layer of a plot. Later ones lie on top.
type Series struct {
	Label    string
	Kind     Kind
	Style    theme.Style
	Glyph    rune
	X, Y, Y2 []float64
	// Loose series do not stretch the axes.
	Loose bool
}

// Rule is a labelled line across a plot.
type Rule struct {
	Vertical bool
	At       float64
	Label    string
	Style    theme.Style
}

// Plot is a chart with two axes.
type Plot struct {
	X, Y   Axis
	Series []Series
	Rules  []Rule
	// Square gives both axes one scale, so that right angles look right.
	Square bool
	// Zone names the plot to the mouse, which is told the value on the x axis.
	Zone string
}

// Add puts a series on top.
func (p *Plot) Add(s Series) { p.Series = append(p.Series, s) }

// Ghost puts another plot's curves behind this one's, dimmed.
func (p *Plot) Ghost(base *Plot) {
	label, behind := "baseline", 0
	for behind < len(p.Series) && (p.Series[behind].Kind == Spikes || p.Series[behind].Kind == Dots || p.Series[behind].Kind == Area) {
		behind++
	}
	for _, s := range base.Series {
		if s.Kind <= Solid || s.Kind == Area {
			s.Kind, s.Style, s.Label, label = Dashed, s.Style.Colour()|theme.Dim, label, ""
			p.Series = slices.Insert(p.Series, behind, s)
		}
	}
}

// Axes returns both axes, settled on the data.
func (p *Plot) Axes() (x, y Axis) {
	var xs, ys [][]float64
	for _, s := range p.Series {
		if !s.Loose {
			xs, ys = append(xs, s.X), append(ys, s.Y, s.Y2)
		}
	}
	return p.X.Cover(xs...).Settle(), p.Y.Cover(ys...).Settle()
}

// Draw implements Chart.
func (p *Plot) Draw(c Canvas) {
	c = c.Below(p.drawLegend(c))
	x, y := p.Axes()
	rows := c.H - 2
	if rows < 1 || c.W < 12 {
		return
	}
	gutter := 5
	for _, t := range y.Marks(min(8, rows/2)) {
		gutter = max(gutter, min(c.W/3, c.Width(t.Label)+1))
	}
	a := area{Canvas: c.Sub(gutter+1, 0, c.W, rows), x: x, y: y}
	ticks := y.Marks(min(8, rows/2))
	if a.y = y.onRows(rows, ticks); p.Square {
		a.y = y
		a.square()
		ticks = a.y.Marks(min(8, rows/2))
	}
	for row := range rows {
		c.Set(gutter, row, '│', theme.Dim)
	}
	for _, t := range ticks {
		c.Right(gutter-1, a.row(t.At), t.Label, theme.Dim)
		c.Set(gutter, a.row(t.At), '┤', theme.Dim)
	}
	c.Set(gutter, rows, '└', theme.Dim)
	a.x.drawAcross(c.Below(rows), gutter+1, a.column)
	for i, s := range p.Series {
		if s.Kind != Band {
			a.draw(s, p.stamp(c, i))
		}
	}
	for _, r := range p.Rules {
		a.rule(r)
	}
	for _, s := range p.Series {
		if s.Kind == Band {
			a.band(s)
		}
	}
	a.labelRules(p.Rules)
	a.Listen(Zone{Name: p.Zone, At: func(column, _ int) float64 { return a.x.value(column, a.W) }})
}

// stamp returns the character that tells a line from the others where there is
// no colour or no braille to do it, or 0.
func (p *Plot) stamp(c Canvas, series int) rune {
	if s := p.Series[series]; s.Kind > Dashed || s.Style&theme.Dim != 0 || c.Theme.Coloured() && !c.Theme.ASCII {
		return 0
	}
	var styles []theme.Style
	for _, s := range p.Series[:series+1] {
		if s.Kind <= Dashed && s.Style&theme.Dim == 0 && !slices.Contains(styles, s.Style) {
			styles = append(styles, s.Style)
		}
	}
	return rune("*o#=%&@"[slices.Index(styles, p.Series[series].Style)%7])
}

// drawLegend writes the y axis's title and the series' keys, and returns the rows used.
func (p *Plot) drawLegend(c Canvas) int {
	x, y := 0, 0
	if p.Y.Title != "" {
		x = c.Text(0, 0, "↑ "+p.Y.Title, theme.Plain) + 2
	}
	for i, s := range p.Series {
		if s.Label == "" {
			continue
		}
		key := [...]string{Line: "⠒⠒", Dashed: "⠂⠂", Solid: "──", Dots: "⠢", Spikes: "⣿", Area: "⣿", Band: "░", Marks: string(s.Glyph)}[s.Kind]
		if stamp := p.stamp(c, i); stamp != 0 {
			key = string(stamp)
		}
		entry := []Span{{key, s.Style}, {" " + s.Label, cmp.Or(s.Style.Colour(), s.Style&theme.Dim)}}
		if x+c.SpansWidth(entry...) > c.W {
			if y+1 >= min(3, c.H/5) {
				break
			}
			x, y = 0, y+1
		}
		x = c.Spans(x, y, entry...) + 2
	}
	return y + min(x, 1)
}
