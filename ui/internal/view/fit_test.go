package view

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// expectUnder checks the numbers in one row of a table, by their headings.
func expectUnder(t *testing.T, table *chart.Table, name string, want map[string]float64) {
	t.Helper()
	row := slices.IndexFunc(table.Rows, func(r chart.Row) bool { return r.Cells[0].Text == name })
	for heading, value := range want {
		at := slices.IndexFunc(table.Columns, func(c chart.Column) bool { return c.Title == heading })
		if got := *table.Rows[row].Cells[at].Value; got != value {
			t.Errorf("%s has %v under %s, not %v", name, got, heading, value)
		}
	}
}

func TestTheFitViewsNumbersStandUnderTheirHeadings(t *testing.T) {
	c := crashContext(t, 100)
	c.Draws = 0
	f := mustAnswer(c.Fit())
	for i, fit := range f.Fits.Values {
		want := map[string]float64{"W₁": fit.W1, "KS": fit.KS, "VaR": fit.VaR, "ES": fit.ES, "SCR": fit.SCR}
		expectUnder(t, Fits(c, f), f.Fits.Names[i], want)
	}
	b := mustAnswer(c.Blend())
	expectUnder(t, Blend(c, b), "mixture", map[string]float64{"VaR": b.Mixture.VaR, "ES": b.Mixture.ES})
	expectUnder(t, Blend(c, b), "barycenter", map[string]float64{"VaR": b.Barycenter.VaR, "ES": b.Barycenter.ES})
	expectUnder(t, Blend(c, b), "portfolio", map[string]float64{"VaR": f.VaR, "ES": f.ES})
	p := mustAnswer(c.Barycenter())
	later := p.Periods[1]
	expectUnder(t, Periods(c, p), later.From, map[string]float64{"trust": 0.5, "sd": later.PortfolioSD, "ES": later.ES})
	expectUnder(t, Periods(c, p), "barycenter", map[string]float64{"VaR": p.VaR, "ES": p.ES})
}

func TestTheChosenFitIsDrawnOnTopAndHidesNoCrash(t *testing.T) {
	c := crashContext(t, 52)
	c.Draws = 0
	for _, name := range mustAnswer(c.Fit()).Fits.Names {
		c.State.Item = name
		panel := mustAnswer(histogramPanel(c))
		plot := panel.Chart.(chart.Stack).Top.(*chart.Plot)
		curves := slices.DeleteFunc(slices.Clone(plot.Series), func(s chart.Series) bool { return !s.Kind.IsLine() })
		if len(curves) != 2 || curves[1].Label != name || !strings.HasPrefix(panel.Finding, "The "+name) {
			t.Errorf("%s is chosen, and the finding is %q", name, panel.Finding)
		}
		drawn := sketchOf(plot, 52, 12)
		worst := slices.Max(mustAnswer(c.Scope()).Losses)
		if !slices.Contains(drawn.columnsOf(theme.Measure), drawn.columnAt(plot.X, worst)) {
			t.Errorf("%s hides the crash:\n%s", name, drawn.text)
		}
	}
}

func TestThePairsColouredAreaIsTheirDistance(t *testing.T) {
	c := crashContext(t, 52)
	c.Pair = []string{"CALM", "WILDER"}
	p := mustAnswer(c.Compare())
	q := slicePair(p, 46)
	if area := floats.Distance(q.first, q.second, 1) / 46; math.Abs(area/p.W1-1) > 0.01 {
		t.Errorf("the area is %v, and W₁ %v", area, p.W1)
	}
	for _, plot := range []*chart.Plot{q.curves(c.Units()), q.gaps(c.Units())} {
		drawn := sketchOf(plot, 52, 20)
		calm, wild := drawn.columnsOf(theme.Series(0)), drawn.columnsOf(theme.Series(1))
		if calm[0] != 0 || slices.Max(calm) >= wild[0] {
			t.Errorf("the wild asset should lose more only at the high levels:\n%s", drawn.text)
		}
	}
}

func TestThePeriodsTailStartsAtTheirBarycentersVaR(t *testing.T) {
	c := crashContext(t, 52)
	c.Alpha = 0.9
	plot := mustAnswer(periodsPanel(c)).Chart.(chart.Stack).Top.(*chart.Plot)
	drawn := sketchOf(plot, 52, 30)
	if drawn.columnsOf(theme.Measure)[0] != drawn.columnAt(plot.X, mustAnswer(c.Barycenter()).VaR) {
		t.Error(drawn.text)
	}
}
