package view

import (
	"testing"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

func TestTheTintedCellsAreThoseInTheOrthant(t *testing.T) {
	for _, angle := range []float64{45, 100, 180, 300} {
		c := crashContext(t, 52)
		c.Angle = &angle
		p := mustAnswer(c.Plane())
		plot := mustAnswer(orthantPanel(c)).Chart.(*chart.Plot)
		plot.Callouts = nil // the label has a fill of its own
		drawn := sketchOf(plot, 52, 16)
		rows, columns := float64(len(drawn.cells)), float64(len(drawn.cells[0]))
		x, y := plot.Axes()
		x, y = chart.Squared(x, y, columns, 2*rows)
		rowHeight := (y.Max - y.Min) / rows
		tinted := 0
		for down, row := range drawn.cells {
			for across, cell := range row {
				dx := x.Min + (float64(across)+0.5)*rowHeight/2 - p.Lower.X
				dy := y.Max - (float64(down)+0.5)*rowHeight - p.Lower.Y
				depth := min(dx*p.Edges[0].X+dy*p.Edges[0].Y, dx*p.Edges[1].X+dy*p.Edges[1].Y)
				shown := showsArea(cell, theme.Tint)
				if shown && depth < -rowHeight || !shown && depth > rowHeight {
					t.Fatalf("at %v°, row %d column %d is wrong:\n%s", angle, down, across, drawn.text)
				}
				if shown {
					tinted++
				}
			}
		}
		if _, inside := splitDays(p); tinted == 0 || len(inside.X) != p.Count {
			t.Errorf("at %v°, %d cells are tinted and %d days marked", angle, tinted, len(inside.X))
		}
	}
}

func TestTheOrthantsAxesIgnoreTheAngleAndConfidence(t *testing.T) {
	c := crashContext(t, 52)
	ends := func() [4]float64 {
		x, y := mustAnswer(orthantPanel(c)).Chart.(*chart.Plot).Axes()
		return [4]float64{x.Min, x.Max, y.Min, y.Max}
	}
	before := ends()
	c.Angle = new(200.0)
	c.Alpha = 0.999
	if after := ends(); after != before {
		t.Errorf("the axes moved from %v to %v", before, after)
	}
}

func TestComponentsStandUnderTheirHeadings(t *testing.T) {
	c := crashContext(t, 100)
	d := mustAnswer(c.Directional())
	table := Components(c, d)
	for i, name := range d.Lower.Names {
		expectUnder(t, table, name, map[string]float64{
			"u": d.Direction.Values[i], "lower": d.Lower.Values[i], "alone": d.Marginal.Values[i],
			"upper": d.Upper.Values[i],
		})
		if *table.Rows[i].Bar != d.Lower.Values[i] {
			t.Errorf("the bar of %s is not its lower VaR", name)
		}
	}
}
