package view

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// crashContext asks about 1,000 days of three assets that move together, of which one day is a crash.
func crashContext(t *testing.T, width int) *Context {
	t.Helper()
	const days, crashDay = 1000, 700
	random := rand.New(rand.NewPCG(1, 2))
	panel := &series.Panel{}
	market := make([]float64, days)
	for day := range days {
		panel.Dates = append(panel.Dates, series.NewDate(2001, 1, 1+day))
		market[day] = 0.006 * random.NormFloat64()
	}
	market[crashDay] = -0.09
	for i, name := range []string{"CALM", "WILD", "WILDER"} {
		ownSD := 0.005 * float64(1+2*i)
		returns := column(market, func(move float64) float64 { return move + ownSD*random.NormFloat64() })
		panel.Series = append(panel.Series, series.Series{Name: name, Kind: series.Returns, Values: returns})
	}
	return &Context{Query: study.New(panel).Ask(t.Context(), study.Defaults()), Width: width}
}

// sketch is a plot drawn in full colour, without its axes.
type sketch struct {
	cells [][]chart.Glyph
	text  string
}

func sketchOf(picture chart.Chart, width, height int) (s sketch) {
	canvas := chart.New(width, height, theme.For(theme.Dark, false))
	picture.Draw(canvas)
	for y := range height {
		row := canvas.Glyphs(nil, y)
		for _, g := range row {
			s.text += string(g.Char)
		}
		s.text += "\n"
		if edge := row[chart.Gutter-1].Char; edge == '│' || edge == '┤' {
			s.cells = append(s.cells, row[chart.Gutter:])
		}
	}
	return s
}

func showsArea(g chart.Glyph, colour theme.Style) bool {
	return g.Style.Fill() == colour || g.Style&theme.Solid != 0 && g.Style.Colour() == colour
}

// columnsOf lists the columns in which an area of the colour shows.
func (s sketch) columnsOf(colour theme.Style) (columns []int) {
	for x := range s.cells[0] {
		if slices.ContainsFunc(s.cells, func(row []chart.Glyph) bool { return showsArea(row[x], colour) }) {
			columns = append(columns, x)
		}
	}
	return columns
}

func (s sketch) columnAt(axis chart.Axis, value float64) int {
	return min(len(s.cells[0])-1, int(axis.Share(value)*float64(len(s.cells[0]))))
}

func mustAnswer[Result any](result Result, err error) Result {
	if err != nil {
		panic(err)
	}
	return result
}

func TestTheTailRunsFromVaRToTheWorstDay(t *testing.T) {
	for _, c := range []struct{ width, horizon int }{{width: 52, horizon: 1}, {width: 60, horizon: 10}} {
		ctx := crashContext(t, c.width)
		ctx.Horizon = c.horizon
		risk := mustAnswer(ctx.Risk("historical"))
		plot := mustAnswer(distributionPanel(ctx)).Chart.(*chart.Plot)
		drawn := sketchOf(plot, c.width, 15)
		tail := drawn.columnsOf(theme.Measure)
		worst := slices.Max(risk.Losses)
		if tail[0] != drawn.columnAt(plot.X, risk.VaR) || slices.Max(drawn.columnsOf(theme.VaR)) >= tail[0] {
			t.Errorf("%+v: the tail starts in column %d:\n%s", c, tail[0], drawn.text)
		}
		if worst > plot.X.Max || slices.Max(tail) != drawn.columnAt(plot.X, worst) {
			t.Errorf("%+v: the last bar is not the worst loss:\n%s", c, drawn.text)
		}
		labelled := map[string]float64{"VaR ": risk.VaR, "ES ": risk.ES, "worst " + ctx.stretch() + " ": worst}
		for label, loss := range labelled {
			if want := label + ctx.Units().Amount(loss); !strings.Contains(drawn.text, want) {
				t.Errorf("%+v: no %q in\n%s", c, want, drawn.text)
			}
		}
	}
}

func TestAHistogramCountsEveryLossOnce(t *testing.T) {
	c := crashContext(t, 52)
	h := c.histogram(mustAnswer(c.Scope()).Sample)
	total := 0.0
	for _, height := range slices.DeleteFunc(h.heights, math.IsNaN) {
		total += height * height * h.perDensity()
	}
	if math.Abs(total-1000) > 1e-6 {
		t.Errorf("the bars hold %v days", total)
	}
}

func TestTheDistributionsFindingCountsTheTailAndDatesTheCrash(t *testing.T) {
	finding := mustAnswer(distributionPanel(crashContext(t, 52))).Finding
	if !strings.HasPrefix(finding, "10 of 1,000 days lost more") || !strings.HasSuffix(finding, "on 2002-12-02.") {
		t.Error(finding)
	}
}
