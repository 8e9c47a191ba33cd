package chart

import (
	"slices"

	"riskscope/ui/internal/theme"
)

// Kind is how a series is drawn.
type Kind uint8

// The kinds of series. A NaN in Y leaves a gap.
const (
	Line   Kind = iota
	Dashed      // a line of dots
	Solid       // a plain curve in box-drawing characters; X ascends
	Dots        // a scatter
	Cloud       // a scatter that turns into shades where it is dense
	Marks       // a Glyph at each point
	Area        // the space from Base, or else from 0, to Y; X ascends
	Steps       // an Area in which each point fills the places nearest to it
	Region      // the inside of a convex outline
)

// IsLine reports the kinds that join their points.
func (k Kind) IsLine() bool { return k <= Solid }

// IsFilled reports the kinds that are areas, and lie behind all others.
func (k Kind) IsFilled() bool { return k >= Area }

// Series is one layer of a plot. Later ones lie on top.
type Series struct {
	Label      string
	Kind       Kind
	Style      theme.Style
	Glyph      rune
	X, Y, Base []float64
	// Loose series do not stretch the axes.
	Loose bool
	// Minor dots are left out where they would make holes in a texture.
	Minor bool
	// Traced areas leave their outline when they are a baseline.
	Traced bool
}

// Rule is a labelled line across a plot.
type Rule struct {
	Vertical bool
	At       float64
	Label    string
	Style    theme.Style
}

// Flag is a labelled mark on the x axis.
type Flag struct {
	At    float64
	Label string
	Style theme.Style
}

// Side is where a callout stands, seen from its point.
type Side uint8

// The sides.
const (
	Above Side = iota
	Below
	Level
)

// Callout is a few words beside a point.
type Callout struct {
	X, Y  float64
	Text  string
	Style theme.Style
	Side  Side
}

// Plot is a chart with two axes.
type Plot struct {
	X, Y     Axis
	Series   []Series
	Rules    []Rule
	Flags    []Flag
	Callouts []Callout
	// Overview, if set, shows below the plot which part of a longer series it covers.
	Overview *Overview
	// Square gives both axes one scale, so that right angles look right.
	Square bool
	// Named series are labelled at their right ends if there is room, and not in the legend.
	Named bool
	// SharesX leaves out the x axis, which the plot below has.
	SharesX bool
	// Zone names the plot to the mouse, which is told the value on the x axis.
	Zone string
}

// Gutter is the width of the y axis with its labels, unless those are unusually long.
const Gutter = 6

// Add puts series on top.
func (p *Plot) Add(series ...Series) { p.Series = append(p.Series, series...) }

// Ghost puts another plot's curves and traced areas behind this one's curves, as dashed lines.
func (p *Plot) Ghost(base *Plot) {
	var ghosts []Series
	for _, s := range base.Series {
		if s.Kind.IsLine() || s.Traced {
			ghosts = append(ghosts, Series{Kind: Dashed, Style: theme.Baseline, X: s.X, Y: s.Y, Loose: s.Loose})
		}
	}
	if ghosts != nil {
		ghosts[0].Label = "baseline"
	}
	behind := slices.IndexFunc(p.Series, func(s Series) bool { return s.Kind.IsLine() || s.Kind == Marks })
	if behind < 0 {
		behind = len(p.Series)
	}
	p.Series = slices.Insert(p.Series, behind, ghosts...)
}

// needs returns both axes, grown to hold the data.
func (p *Plot) needs() (x, y Axis) {
	var xs, ys [][]float64
	for _, s := range p.Series {
		if !s.Loose {
			xs = append(xs, s.X)
			ys = append(ys, s.Y, s.Base)
		}
	}
	return p.X.Cover(xs...), p.Y.Cover(ys...)
}

// Axes returns both axes, settled on the data.
func (p *Plot) Axes() (x, y Axis) {
	x, y = p.needs()
	return x.Settle(), y.Settle()
}

// Draw implements Chart.
func (p *Plot) Draw(c Canvas) {
	const narrowest = 12
	margin := p.nameMargin(c)
	c = c.Below(p.drawLegend(c, margin > 0))
	rulerRows, overviewRows := p.footRows(c)
	rows := c.H - rulerRows - overviewRows
	if rows < 1 || c.W < narrowest {
		return
	}
	a, gutter := p.drawYAxis(c.Sub(0, 0, c.W-margin, rows))
	var unnamed []Flag
	if rulerRows > 0 {
		c.Set(gutter-1, rows, '└', theme.Dim)
		unnamed = ruler{Canvas: c.Sub(0, rows, c.W-margin, rulerRows), axis: a.x, left: gutter}.draw(p.Flags...)
	}
	if overviewRows > 0 {
		p.Overview.draw(c.Row(c.H-1), gutter)
	}
	p.drawInside(a)
	for _, f := range unnamed {
		a.labelFlag(f)
	}
	p.drawNames(c.Sub(c.W-margin+1, 0, margin, rows), a)
}

// footRows returns the rows below the plot. A short plot with an overview has its dates on the axis line.
func (p *Plot) footRows(c Canvas) (rulerRows, overviewRows int) {
	const roomForOverview, roomForBoth = 8, 20
	switch {
	case p.SharesX:
		return 0, 0
	case p.Overview == nil || c.H < roomForOverview:
		return 2, 0
	case c.H < roomForBoth:
		return 1, 1
	}
	return 2, 1
}

// drawYAxis draws the axis at the left of the canvas, and returns the area beside it.
func (p *Plot) drawYAxis(c Canvas) (a area, gutter int) {
	x, y := p.needs()
	a = area{Canvas: c.Sub(Gutter, 0, c.W, c.H), x: x.Settle()}
	var ticks []Tick
	if p.Square {
		a.y = y.Settle()
		a.x, a.y = Squared(a.x, a.y, float64(a.W), 2*float64(a.H)) // a cell is twice as high as wide
		ticks = a.y.Marks(min(8, c.H/2))
	} else {
		a.y, ticks = y.onRows(c.H)
	}
	gutter = Gutter
	for _, t := range ticks {
		gutter = max(gutter, min(c.W/3, c.Width(t.Label)+1))
	}
	a.Canvas = c.Sub(gutter, 0, c.W, c.H)
	c.Sub(gutter-1, 0, 1, c.H).Fill('│', theme.Dim)
	for _, t := range ticks {
		c.Right(max(gutter-2, min(gutter-1, c.Width(t.Label))), a.row(t.At), t.Label, theme.Dim)
		c.Set(gutter-1, a.row(t.At), '┤', theme.Dim)
	}
	return a, gutter
}

// Squared widens one of two settled axes, so that both have one scale in a picture of the given shape.
func Squared(x, y Axis, width, height float64) (Axis, Axis) {
	perUnit := max(x.length()/width, y.length()/height)
	widen := func(axis Axis, size float64) Axis {
		middle := (axis.Min + axis.Max) / 2
		half := perUnit * size / 2
		axis.Min, axis.Max = middle-half, middle+half
		return axis
	}
	return widen(x, width), widen(y, height)
}

// drawInside draws the areas, then all that stands on them.
func (p *Plot) drawInside(a area) {
	a.fill(p.Series)
	for i, s := range p.Series {
		a.draw(s, p.stamp(a.Theme, i))
	}
	for _, r := range p.Rules {
		a.rule(r)
	}
	for _, callout := range p.Callouts {
		a.callOut(callout)
	}
	for _, r := range p.Rules {
		a.labelRule(r)
	}
	a.Listen(Zone{Name: p.Zone, At: func(column, _ int) float64 { return a.x.middle(column, a.W) }})
}
