package chart

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"riskscope/ui/internal/theme"
)

func draw(picture Chart, width, height int, look *theme.Theme) []string {
	c := New(width, height, look)
	picture.Draw(c)
	return c.Lines()
}

func plain(picture Chart, width, height int) string {
	return strings.Join(draw(picture, width, height, &theme.Theme{}), "\n")
}

func TestAxesHoldTheDataUnderRoundTicks(t *testing.T) {
	var labels []string
	for _, tick := range (Axis{Unit: 100, Suffix: "%"}).Cover([]float64{-0.047, 0.031, math.NaN()}).Settle().Marks(5) {
		labels = append(labels, tick.Label)
	}
	if got := strings.Join(labels, " "); got != "−4% −2% 0% 2%" {
		t.Errorf("the ticks are %s", got)
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		scale := math.Pow10(random.IntN(24) - 12)
		low, high := scale*random.NormFloat64(), scale*random.NormFloat64()
		a := Axis{}.Cover([]float64{low, high}).Settle()
		if a.Min > min(low, high) || a.Max < max(low, high) || len(a.Marks(5)) < 2 {
			t.Fatalf("%v and %v get the axis %v to %v, with the ticks %v", low, high, a.Min, a.Max, a.Marks(5))
		}
	}
}

func TestTicksStandEvenlyInTheMiddleOfTheirRows(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 1))
	for range 2000 {
		values := []float64{random.NormFloat64(), 3 * random.NormFloat64()}
		rows := 8 + random.IntN(40)
		a, ticks := Axis{}.Cover(values).onRows(rows)
		if !a.holds(values[0]) || !a.holds(values[1]) || len(ticks) < 2 {
			t.Fatalf("%v on %d rows get the axis %v to %v, with the ticks %v", values, rows, a.Min, a.Max, ticks)
		}
		for _, tick := range ticks {
			if _, within := math.Modf(a.Share(tick.At) * float64(rows)); math.Abs(within-0.5) > 1e-6 {
				t.Fatalf("%v on %d rows: %s stands %v up its row", values, rows, tick.Label, within)
			}
		}
	}
}

func TestAnEdgeFallsBetweenRows(t *testing.T) {
	a, _ := Axis{Max: 0.097, Edge: new(0.0342)}.onRows(13)
	if rows := a.Share(0.0342) * 13; math.Abs(rows-math.Round(rows)) > 1e-9 || a.Min > 0 || a.Max < 0.097 {
		t.Errorf("the edge is %v rows up an axis from %v to %v", rows, a.Min, a.Max)
	}
}

func TestAPlotKeepsToItsCanvasWhateverItsValues(t *testing.T) {
	nan := math.NaN()
	for _, y := range [][]float64{{0, 0, 0}, {1, nan, 2}, {1, math.Inf(1), -1e200}, {nan, nan, nan}} {
		for kind := Line; kind <= Region; kind++ {
			for _, width := range []int{1, 13, 60} {
				plot := &Plot{Named: true}
				plot.Add(Series{Label: "贵州茅台", Kind: kind, Style: theme.VaR, Glyph: '×', X: []float64{0, 1, 2}, Y: y})
				for _, line := range draw(plot, width, 1+width/4, theme.For(theme.Dark, false)) {
					if ansi.StringWidth(line) != width || strings.Contains(line, "NaN") {
						t.Fatalf("kind %d of %v at width %d gives %q", kind, y, width, line)
					}
				}
			}
		}
	}
}

func level(top float64) *Plot {
	plot := &Plot{Y: Axis{FromZero: true, Room: 0.5}}
	plot.Add(Series{Kind: Area, Style: theme.Worst, X: []float64{0, 1}, Y: []float64{top, top}})
	return plot
}

func TestBarsEndAtTheNearestEighthFromAVisibleZero(t *testing.T) {
	table := &Table{Columns: []Column{{Title: "x", Left: true}}, Axis: Axis{Max: 10, Fixed: true}}
	for _, v := range []float64{2.5, 7.125} {
		table.Rows = append(table.Rows, Row{Cells: []Cell{{Text: "a"}}, Graphic: Graphic{Bar: &v}})
	}
	if got := plain(table, 13, 5); !strings.Contains(got, "a ▕██▌       \na ▕███████▏  \n") {
		t.Errorf("the bars are\n%s", got)
	}
}
