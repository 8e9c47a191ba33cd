package report

import (
	"fmt"
	"html/template"
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

const pageWidth = 620 // points

func ink(s theme.Style) color.NRGBA {
	c := color.NRGBA{A: 255}
	_, _ = fmt.Sscanf(s.Ink(), "#%02x%02x%02x", &c.R, &c.G, &c.B) // Ink is always of this form
	return c
}

func hex(s theme.Style) string { return s.Ink() }

var sans = font.Font{Typeface: "Liberation", Variant: "Sans", Size: 9}

func newPlot(x, y chart.Axis) *plot.Plot {
	p := plot.New()
	p.Legend.TextStyle.Font = sans
	for axis, source := range map[*plot.Axis]chart.Axis{&p.X: x, &p.Y: y} {
		var ticks plot.ConstantTicks
		for _, t := range source.Marks(8) {
			if axis == &p.Y {
				t.Label += "\u00a0\u00a0" // room for a reader's wider font
			}
			ticks = append(ticks, plot.Tick{Value: t.At, Label: t.Label})
		}
		axis.Label.Text, axis.Label.TextStyle.Font, axis.Tick.Label.Font, axis.Tick.Marker = source.Title, sans, sans, ticks
		axis.Color, axis.Tick.Color, axis.Tick.Length, axis.Padding = ink(theme.Dim), ink(theme.Dim), 3, 0
	}
	return p
}

// render fixes the axes, which adding to a plot stretches, and returns inline SVG.
func render(p *plot.Plot, x, y chart.Axis, width, height vg.Length) template.HTML {
	p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = x.Min, x.Max, y.Min, y.Max
	canvas := vgsvg.New(width, height)
	p.Draw(draw.Crop(draw.New(canvas), 0, -8, 0, -6))
	var text strings.Builder
	_, _ = canvas.WriteTo(&text)                                               // a Builder cannot fail
	return template.HTML(text.String()[strings.Index(text.String(), "<svg"):]) // vgsvg escapes its text
}

func points(x, y []float64) (xys plotter.XYs) {
	for i := range x {
		if !math.IsNaN(x[i] + y[i]) {
			xys = append(xys, plotter.XY{X: x[i], Y: y[i]})
		}
	}
	return xys
}

func line(xys plotter.XYs, style theme.Style, dashed bool) *plotter.Line {
	l := &plotter.Line{XYs: xys, LineStyle: draw.LineStyle{Color: ink(style), Width: 1.1}}
	if dashed {
		l.Dashes = []vg.Length{3, 2}
	}
	return l
}

func shape(outline plotter.XYs, fill color.Color) *plotter.Polygon {
	return &plotter.Polygon{XYs: []plotter.XYs{outline}, Color: fill, LineStyle: draw.LineStyle{Color: color.Transparent}}
}

// zigzag passes through the least and greatest value of each of 500 stretches.
func zigzag(s chart.Series) (xys plotter.XYs) {
	for from, step := 0, 1+len(s.X)/500; from < len(s.X); from += step {
		values := s.Y[from:min(from+step, len(s.Y))]
		for _, y := range []float64{0, slices.Min(values), slices.Max(values), 0} {
			xys = append(xys, plotter.XY{X: s.X[from], Y: y})
		}
	}
	return xys
}

func layer(s chart.Series) plot.Plotter {
	xys, faint := points(s.X, s.Y), ink(s.Style)
	faint.A = 70
	switch s.Kind {
	case chart.Line, chart.Solid, chart.Dashed:
		return line(xys, s.Style, s.Kind == chart.Dashed)
	case chart.Spikes:
		l := line(zigzag(s), s.Style, false)
		l.Width = 0.6
		return l
	case chart.Area:
		return shape(append(xys, plotter.XY{X: s.X[len(s.X)-1]}, plotter.XY{X: s.X[0]}), faint)
	case chart.Band:
		var back plotter.XYs
		for i := len(s.X) - 1; i >= 0; i-- {
			if !math.IsNaN(s.Y[i]) {
				back = append(back, points(s.X[i:i+1], s.Y2[i:i+1])...)
			}
		}
		return shape(append(xys, back...), faint)
	case chart.Dots:
		var some plotter.XYs
		for i := 0; i < len(xys); i += 1 + len(xys)/4000 {
			some = append(some, xys[i])
		}
		return &plotter.Scatter{XYs: some, GlyphStyle: draw.GlyphStyle{Color: ink(s.Style), Radius: 0.9, Shape: draw.BoxGlyph{}}}
	case chart.Marks:
	}
	glyphs := map[rune]draw.GlyphDrawer{'×': boldCross{}, '✚': draw.PlusGlyph{}, '▲': draw.PyramidGlyph{}, '◆': draw.BoxGlyph{}}
	style := draw.GlyphStyle{Color: ink(s.Style), Radius: map[bool]vg.Length{true: 1.6, false: 3.2}[s.Glyph == '•'], Shape: draw.CircleGlyph{}}
	if glyph, ok := glyphs[s.Glyph]; ok {
		style.Shape = glyph
	}
	return &plotter.Scatter{XYs: xys, GlyphStyle: style}
}

// boldCross stands out among the returns, where gonum's hairline cross is lost.
type boldCross struct{}

func (boldCross) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	for _, rise := range []vg.Length{-2.2, 2.2} {
		c.StrokeLine2(draw.LineStyle{Color: style.Color, Width: 1.2}, at.X-2.2, at.Y-rise, at.X+2.2, at.Y+rise)
	}
}

func label(p *plot.Plot, x, y float64, text string, style theme.Style, drop vg.Length) {
	if labels, err := plotter.NewLabels(plotter.XYLabels{XYs: plotter.XYs{{X: x, Y: y}}, Labels: []string{text}}); err == nil {
		labels.TextStyle[0].Font, labels.TextStyle[0].Color, labels.Offset = sans, ink(style), vg.Point{X: 3, Y: -drop}
		p.Add(unboxed{labels})
	}
}

// unboxed keeps a layer from widening the plot's margins.
type unboxed struct{ plot.Plotter }

func drawPlot(c *chart.Plot) template.HTML {
	x, y := c.Axes()
	width, height := vg.Length(pageWidth), vg.Length(230)
	if c.Square {
		x.Min, x.Max, width, height = min(x.Min, y.Min), max(x.Max, y.Max), 350, 340
		y.Min, y.Max = x.Min, x.Max
	}
	p, key := newPlot(x, y), ""
	for _, behind := range []bool{true, false} {
		for _, s := range c.Series {
			if (s.Kind == chart.Band) != behind || len(points(s.X, s.Y)) == 0 {
				continue
			}
			if p.Add(unboxed{layer(s)}); s.Label != "" {
				glyph := [...]string{chart.Line: "━", chart.Dashed: "┅", chart.Solid: "━", chart.Dots: "•", chart.Spikes: "│", chart.Area: "■", chart.Band: "■", chart.Marks: string(s.Glyph)}[s.Kind]
				key += fmt.Sprintf(`<span><b style="color:%s">%s</b> %s</span>`, hex(s.Style), glyph, template.HTMLEscapeString(s.Label))
			}
		}
	}
	for i, r := range c.Rules {
		ends, drop := plotter.XYs{{X: x.Min, Y: r.At}, {X: x.Max, Y: r.At}}, vg.Length(10)
		if r.Vertical {
			ends, drop = plotter.XYs{{X: r.At, Y: y.Max}, {X: r.At, Y: y.Min}}, vg.Length(10+10*(i%5))
		}
		rule := line(ends, r.Style, true)
		rule.Width = 0.5
		p.Add(rule)
		label(p, ends[0].X, ends[0].Y, r.Label, r.Style, drop)
	}
	return template.HTML(`<div class="key">`+key+`</div>`) + render(p, x, y, width, height)
}
