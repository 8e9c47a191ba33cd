package ui_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

// somePlots is screen for a scenario that not every plot of the view can show.
func somePlots(t *testing.T, c view.Context, viewName string, names ...string) shown {
	t.Helper()
	d := display{name: fmt.Sprint(viewName, names)}
	for _, plot := range view.All()[view.Find(viewName)].Plots {
		if !slices.Contains(names, plot.Name) {
			continue
		}
		panel := must(plot.Panel(c))
		d.prose += " " + panel.Finding
		for _, picture := range pictures(panel.Chart) {
			d.read(t, picture)
		}
	}
	return shown{t: t, displays: []display{d}}
}

// kieselsPlots returns those of simulated data.
func kieselsPlots(t *testing.T, settings ...string) shown {
	t.Helper()
	q := study.New(nil).Ask(t.Context(), applied(t, study.Defaults(), settings...))
	c := view.Context{Query: q, Width: wideScreen}
	return somePlots(t, c, "Fit", "orders", "far-mass", "contaminated", "dominance")
}

func TestLabelsOfTheOrders(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		printed := b.command(t, "fit --metrics").table("p")
		onScreen := somePlots(t, b.context(t), "Fit", "orders")
		for i := range 4 {
			want := short(b.daily[1].distance(b.daily[4], float64(i+1)))
			printed.rowAt(i).expect(want).under("Wₚ").inCSV("wasserstein").
				inJSON(fmt.Sprint("metrics.orders.", i, ".wasserstein"))
			onScreen.row(fmt.Sprint("Wₚ, p = ", i+1)).expect(want).under("sample")
		}
	})
}

func TestLabelsOfEachAssetsFits(t *testing.T) {
	b := books[0]
	s := b.command(t, "fit --each").and(somePlots(t, b.context(t), "Fit", "families")).table("asset")
	m := must(b.ask(t).Misfits())
	for i, name := range assets {
		s.row(name).expect(word(m.Nearest[i])).under("nearest").inCSV("nearest")
		for k, family := range m.Families {
			s.row(name).expect(b.loss(*m.W1[i][k])).under(family).inCSV(family).
				inJSON(fmt.Sprint("each.w1.", i, ".", k))
		}
	}
}

func TestLabelsOfKieselsExamples(t *testing.T) {
	s := kieselsPlots(t, "simulate=A=normal:0,1;B=0.9*normal:0,1+0.1*exponential:0.5", "alpha=0.9")
	s.row("Wₚ, p = 3").expect(word("0.0745")).under("◇ true")
	s.row("Lᵖ, p = 3").expect(word("0.0378")).under("◇ true")

	hundred := s.table("n").row("100")
	cells := map[string]string{"KS": "0.01", "Proh.": "0.01", "W₁": "100", "VaR": "0.909", "ES": "1,001"}
	for heading, want := range cells {
		hundred.expect(word(want)).under(heading)
	}

	s = kieselsPlots(t, "simulate=A=uniform:0,1;B=uniform:2,4", "alpha=0.9", "size=4000")
	s.row("A → B").expect(word("in order")).under("curves")
	s.row("VaR B").expect(word("3.80")).under("median")
	s.row("ES B").expect(word("3.90")).under("median")
	s.says("the estimates of VaR move by 2.90 in W₁, and those of ES by 2.95")
}

func TestLabelsOfPesentisTables(t *testing.T) {
	b := books[0].with("reference=normal:10,2", "measure=es", "alpha=0.9", "limit=none")
	s := somePlots(t, b.with("epsilon=0.044").context(t), "Bounds", "width", "margins", "sample-sizes")
	// The moment bounds of ES are μ and μ + σ√(α/(1 − α)); the normal's ES is 13.51 at 0.9 and 15.78 at 0.995.
	s.says("the width goes from 7.3%% to")
	s.says("on the mean and sd alone, from %s to %s",
		tabular.Percent(6/13.51), tabular.Percent(2*math.Sqrt(199)/15.784))

	for row, settings := range map[string][]string{
		"±5%":     {"expert=0.9=11.934948,0.9=13.191258"},
		"100,000": {fmt.Sprint("delta=", math.Sqrt(math.Log(2/0.05)/1e5))},
	} {
		want := must(b.with(settings...).ask(t).Bounds())
		s.row(row).expect(short(want.Delta)).under("δ")
		s.row(row).expect(score(want.Lower)).under("best")
		s.row(row).expect(score(want.Upper)).under("worst")
		s.row(row).expect(share(*want.Width)).under("width")
	}
}
