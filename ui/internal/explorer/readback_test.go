package explorer

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// picture is the inside of a plot, read from the screen's cells alone, with its rows from the bottom up.
type picture struct {
	rows [][]chart.Glyph
	// ticks are the percentages on the y axis, by row.
	ticks map[int]float64
}

func readPicture(t *testing.T, d *driver, zone string) picture {
	t.Helper()
	screen := d.frame()
	zones := screen.Zones()
	found := slices.IndexFunc(zones, func(z chart.Zone) bool { return z.Name == zone })
	if found < 0 {
		t.Fatalf("there is no plot named %s:\n%s", zone, d.View())
	}
	z := zones[found]
	p := picture{ticks: map[int]float64{}}
	for row := range z.H {
		line := screen.Glyphs(nil, z.Y+z.H-1-row)
		p.rows = append(p.rows, line[z.X:z.X+z.W])
		label := ""
		for _, g := range line[z.X-chart.Gutter : z.X] {
			label += string(g.Char)
		}
		if percent, err := strconv.ParseFloat(strings.Trim(label, " %┤"), 64); err == nil {
			p.ticks[row] = percent / 100
		}
	}
	return p
}

// heightOf returns how many rows above the floor a value stands, taking each tick as the middle of its row.
func (p picture) heightOf(value float64) float64 {
	low, high := len(p.rows), 0
	for row := range p.ticks {
		low, high = min(low, row), max(high, row)
	}
	return float64(low) + 0.5 + float64(high-low)*(value-p.ticks[low])/(p.ticks[high]-p.ticks[low])
}

// top returns the height in rows at which a zone ends in a column, or 0 if it is not there.
func (p picture) top(column int, zone theme.Style) (height float64) {
	for row, cells := range p.rows {
		g := cells[column]
		if isEdge := g.Char >= '▁' && g.Char <= '▇'; isEdge && g.Style.Colour() == zone {
			height = float64(row) + float64(g.Char-'▀')/8
		} else if g.Style.Fill() == zone {
			height = float64(row + 1)
		}
	}
	return height
}

func (p picture) has(column int, char rune) bool {
	return slices.ContainsFunc(p.rows, func(cells []chart.Glyph) bool { return cells[column].Char == char })
}

func (p picture) cellsUnlike(other picture) (count int) {
	for row, cells := range p.rows {
		for column, g := range cells {
			if g != other.rows[row][column] {
				count++
			}
		}
	}
	return count
}

func defaultScreen(t *testing.T) *driver {
	t.Helper()
	d := drive(t, sample(t, "dow30"), theme.For(theme.Dark, false), 80, 24)
	d.settle()
	return d
}

// dayShown is the worst exception among some days, or else the worst loss.
func dayShown(days []study.Forecast) study.Forecast {
	exceptions := slices.DeleteFunc(slices.Clone(days), func(f study.Forecast) bool { return !f.Exception })
	if len(exceptions) > 0 {
		days = exceptions
	}
	return slices.MaxFunc(days, func(a, b study.Forecast) int { return cmp.Compare(a.Loss, b.Loss) })
}

func TestTheZonesEndAtTheForecasts(t *testing.T) {
	const daysPerColumn, eighth = 15, 0.125
	d := defaultScreen(t)
	p := readPicture(t, d, "day")
	days, err := d.study.Ask(t.Context(), d.scenario).Series("filtered")
	if err != nil {
		t.Fatal(err)
	}
	days = days[len(days)-daysPerColumn*len(p.rows[0]):]
	withAllThree := 0
	for column := range p.rows[0] {
		day := dayShown(days[column*daysPerColumn:][:daysPerColumn])
		if p.has(column, '×') != day.Exception {
			t.Errorf("column %d is marked wrongly for %+v", column, day)
		}
		if p.top(column, theme.VaR) > 0 && p.top(column, theme.Measure) > 0 && p.top(column, theme.Worst) > 0 {
			withAllThree++
		}
		edges := []float64{p.heightOf(day.VaR), p.heightOf(day.ES), p.heightOf(day.Upper)}
		for k, zone := range []theme.Style{theme.VaR, theme.Measure, theme.Worst} {
			sharesItsCell := k < 2 && (int(edges[k]) == int(edges[k+1]) || k == 1 && int(edges[0]) == int(edges[1]))
			if got := p.top(column, zone); !day.Exception && !sharesItsCell && math.Abs(got-edges[k]) > eighth {
				t.Errorf("zone %d of column %d ends %.3f rows up, want %.3f for %s", k, column, got, edges[k], day.Date)
			}
		}
	}
	if withAllThree < 38 {
		t.Errorf("only %d columns show all three zones", withAllThree)
	}
}

func TestEachStepOfDeltaShowsOnStillAxes(t *testing.T) {
	for _, c := range []struct {
		tab, zone   string
		fewestCells int
	}{{tab: "1", zone: "day", fewestCells: 20}, {tab: "2", zone: "delta", fewestCells: 10}} {
		d := defaultScreen(t)
		d.keys(c.tab)
		before := readPicture(t, d, c.zone)
		for _, key := range strings.Fields("D D D D d d d d") {
			d.keys(key)
			after := readPicture(t, d, c.zone)
			changed := after.cellsUnlike(before)
			t.Logf("%s at δ = %v: %d cells", c.zone, d.scenario.Delta, changed)
			if changed < c.fewestCells || after.heightOf(0.05) != before.heightOf(0.05) {
				t.Errorf("δ = %v changes %d cells, and the ticks from %v to %v",
					d.scenario.Delta, changed, before.ticks, after.ticks)
			}
			before = after
		}
	}
}

func TestTheFanIsBrightUpToDeltaAndEndsAtTheWorstCase(t *testing.T) {
	d := defaultScreen(t)
	d.keys("2 D D D D")
	b, err := d.study.Ask(t.Context(), d.scenario).Bounds()
	if err != nil {
		t.Fatal(err)
	}
	p := readPicture(t, d, "delta")
	const decades = 4.6 // from the place of δ = 0 to that of 1
	cursor := int(float64(len(p.rows[0])) * (1 + math.Log10(b.Delta)/decades))
	if p.top(cursor+1, theme.Worst) > 0 || p.top(cursor+1, theme.Shade) == 0 {
		t.Errorf("the fan is not dim beyond column %d", cursor)
	}
	rise := p.top(cursor, theme.Worst) - p.top(cursor, theme.Best)
	if want := p.heightOf(b.Upper) - p.heightOf(b.Reference); math.Abs(rise-want) > 0.2 {
		t.Errorf("the worst case stands %.3f rows above the reference, want %.3f", rise, want)
	}
}
