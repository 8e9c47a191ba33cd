package report

import (
	"fmt"
	"html/template"
	"math"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
)

// rowAxis labels rows from the top down, or some of them if there are many.
func rowAxis(names []string, most int) chart.Axis {
	return chart.Axis{Min: -float64(len(names)) + 0.5, Max: 0.5, Fixed: true, Ticks: func(int) (ticks []chart.Tick) {
		for row := 0; row < len(names); row += 1 + (len(names)-1)/most {
			ticks = append(ticks, chart.Tick{At: -float64(row), Label: names[row]})
		}
		return ticks
	}}
}

func drawTree(d *chart.Dendrogram) template.HTML {
	x, root := d.Scale()
	place := map[bool]func(float64) float64{true: math.Sqrt, false: math.Abs}[root]
	var names []string
	var nodes plotter.XYs
	for row, leaf := range d.Leaves {
		names, nodes = append(names, leaf.Name+"  "+leaf.Figure), append(nodes, plotter.XY{Y: -float64(row)})
	}
	y, groups := rowAxis(names, 70), d.Groups()
	p := newPlot(x, y)
	for _, f := range d.Forks {
		fork := plotter.XY{X: place(f.Height), Y: (nodes[f.Left].Y + nodes[f.Right].Y) / 2}
		for _, child := range []int{f.Left, f.Right} {
			style := theme.Dim
			if groups[child] >= 0 {
				style = chart.GroupStyle(groups[child])
			}
			p.Add(line(plotter.XYs{nodes[child], {X: fork.X, Y: nodes[child].Y}, fork}, style, false))
		}
		nodes = append(nodes, fork)
	}
	if !math.IsNaN(d.Cut) {
		p.Add(line(plotter.XYs{{X: place(d.Cut), Y: y.Min}, {X: place(d.Cut), Y: y.Max}}, theme.Plain, true))
		label(p, place(d.Cut), y.Max, "cut", theme.Plain, 8)
	}
	return render(p, x, y, pageWidth, vg.Length(50+10*min(70, len(names))))
}

func drawHeat(h *chart.Heat, fill func(float64) string) template.HTML {
	n := min(len(h.Rows), 40)
	var cells strings.Builder
	for r := range n {
		row := r * len(h.Rows) / n
		fmt.Fprintf(&cells, `<text x="66" y="%d" text-anchor="end">%s</text>`, 11*r+9, template.HTMLEscapeString(h.Rows[row]))
		for k := range n {
			fmt.Fprintf(&cells, `<rect x="%d" y="%d" width="11" height="11" fill="%s"/>`, 70+11*k, 11*r, fill(h.At(row, k*len(h.Columns)/n)))
		}
	}
	return template.HTML(fmt.Sprintf(`<svg width="%d" viewBox="0 0 %[1]d %d" font-size="9">%s</svg>`, 70+11*n, 11*n, &cells))
}
