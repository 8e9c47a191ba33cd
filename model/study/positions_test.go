package study_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

const longShort = "alpha:0.9 raw-weights:true weights:A=0.6,B=-0.3,C=0.5 "

// riskAt asks afresh for the risk with one raw weight changed.
func riskAt(q study.Query, asset string, weight float64) study.Risk {
	return must(q.With(must(q.Reweigh(asset, weight))).Risk("historical"))
}

func TestPositionsAgreeWithTheRiskOfChangedWeights(t *testing.T) {
	const step = 1e-7
	for _, settings := range []string{
		"", "delta:0", "delta:0.4", "delta:1", "measure:wang:0.5", "horizon:3", "shock:A=-9%,B=2%", "correlation:0.5",
	} {
		q := ask(t, market(4, 200), longShort+settings)
		p := must(q.Positions())
		var upper float64
		for i, a := range p.Assets.Values {
			name := p.Assets.Names[i]
			what := func(figure string) string { return fmt.Sprintf("%s of %s at %q", figure, name, settings) }
			above, below := riskAt(q, name, a.Weight+step), riskAt(q, name, a.Weight-step)
			testkit.Near(t, what("marginal"), a.Marginal, (above.Risk-below.Risk)/(2*step), 1e-6)
			testkit.Near(t, what("upper"), *a.UpperContribution, a.Weight*(above.Upper-below.Upper)/(2*step), 1e-5)
			testkit.Near(t, what("without"), a.Without, riskAt(q, name, step/100).Risk, 1e-7)
			upper += *a.UpperContribution
		}
		testkit.Near(t, "the parts of the worst case at "+settings, upper, p.Upper, 1e-7)
	}
}

func TestAMeasureThatIsNotCoherentHasNoHedgesAndSaysSo(t *testing.T) {
	q := ask(t, market(4, 200), longShort+"measure:var")
	p := must(q.Positions())
	a := p.Assets.Values[0]
	testkit.Near(t, "without", a.Without, riskAt(q, "A", 0).Risk, 1e-12)
	if a.UpperContribution != nil || must(q.Hedges()).Values[0].BestWeight != nil || must(q.Sizing("A")).Best != nil {
		t.Error("VaR has a hedge, or a part of the worst case")
	}
	if !strings.Contains(strings.Join(p.Notes, " "), "VaR is not coherent") {
		t.Errorf("the notes are %q", p.Notes)
	}
}

func TestAPortfolioThatIsItsBenchmarkHasFiniteFigures(t *testing.T) {
	q := ask(t, market(3, 100), "weights:A=1,B=1 benchmark:A=1,B=1")
	a := must(q.Positions()).Assets.Values[0]
	if math.IsNaN(a.Marginal) || a.Contribution != 0 || *a.UpperContribution != 0 || a.Without != 0 {
		t.Errorf("A has %+v", a)
	}
	if s := must(q.Sizing("A")); s.Best.Weight != 0 || s.Curve[0].Risk <= 0 {
		t.Errorf("the curve is %+v", s)
	}
}

func TestACandidatesHedgeIsWhatTradingItGives(t *testing.T) {
	columns := testkit.Assets(1, 6, 200)
	for day := range 80 {
		columns[4][day] = math.NaN()
	}
	columns[5] = slices.Repeat([]float64{math.NaN()}, 200)
	for _, settings := range []string{"", "horizon:2", "benchmark:A"} {
		q := ask(t, dated(series.Returns, columns...), "alpha:0.9 weights:A=0.6,B=-0.3,C=0.7 "+settings)
		candidates, remarks, err := q.Candidates()
		if err != nil || !slices.Equal(candidates.Names, []string{"D", "E"}) || len(remarks) != 2 {
			t.Fatalf("the candidates are %v: %q, %v", candidates.Names, remarks, err)
		}
		for i, k := range candidates.Values {
			trade := must(q.Trade("hedge " + candidates.Names[i]))
			testkit.Near(t, "weight", trade.Legs[0].To, *k.BestWeight, 1e-9)
			testkit.Near(t, "risk", trade.After.Risk, *k.BestRisk, 1e-9)
			testkit.Near(t, "days", float64(trade.After.Observations), float64(k.Observations), 0)
		}
	}
}

func TestTheCurveIsTheRiskAtEachWeight(t *testing.T) {
	q := ask(t, market(4, 200), longShort)
	for _, asset := range []string{"B", "D"} {
		s := must(q.Sizing(asset, 3))
		if last := s.Curve[len(s.Curve)-1]; last.Weight <= 3 {
			t.Errorf("the curve of %s ends at %v", asset, last.Weight)
		}
		for _, at := range s.Curve {
			r := riskAt(q, asset, at.Weight)
			testkit.AllNear(t, asset, []float64{at.Lower, at.Risk, at.Upper}, []float64{r.Lower, r.Risk, r.Upper}, 1e-8)
			if at.Risk < s.Best.Risk-1e-12 {
				t.Errorf("%s at %v beats its best hedge", asset, at.Weight)
			}
		}
	}
}

const smallBook = "weights:A=0.6,B=-0.2,C=0.6 notional:1m "

func TestTradesAreAgainstCash(t *testing.T) {
	for text, want := range map[string][]float64{ // A, B, C, D and cash
		"sell 200k A":           {0.4, -0.2, 0.6, 0, 0.2},
		"Sell a $200,000":       {0.4, -0.2, 0.6, 0, 0.2},
		"sell 0.2 million of A": {0.4, -0.2, 0.6, 0, 0.2},
		"cut A by 20%":          {0.4, -0.2, 0.6, 0, 0.2},
		"A -200000":             {0.4, -0.2, 0.6, 0, 0.2},
		"A to 40%":              {0.4, -0.2, 0.6, 0, 0.2},
		"A=40%":                 {0.4, -0.2, 0.6, 0, 0.2},
		"sell half A":           {0.3, -0.2, 0.6, 0, 0.3},
		"sell 50% of A":         {0.3, -0.2, 0.6, 0, 0.3},
		"buy 50% of A":          {0.9, -0.2, 0.6, 0, -0.3},
		"close B":               {0.6, 0, 0.6, 0, -0.2},
		"cover all B":           {0.6, 0, 0.6, 0, -0.2},
		"D +5%":                 {0.6, -0.2, 0.6, 0.05, -0.05},
		"short 500bp D":         {0.6, -0.2, 0.6, -0.05, 0.05},
		"sell all A, D +10%":    {0, -0.2, 0.6, 0.1, 0.5},
		"A -5% and buy 50k D":   {0.55, -0.2, 0.6, 0.05, 0},
	} {
		q := ask(t, market(4, 100), smallBook)
		trade, err := q.Trade(text)
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		testkit.AllNear(t, text, must(q.With(trade.Scenario).Allocation()).Values, want, 1e-11)
	}
}

func TestATradeInProfitAndLossIsOfMultiples(t *testing.T) {
	q := ask(t, dated(series.PnL, testkit.Assets(1, 2, 100)...), "")
	got := must(q.With(must(q.Trade("A +0.5, sell half B")).Scenario).Allocation())
	testkit.AllNear(t, "multiples", got.Values, []float64{1.5, 0.5}, 0)
	if _, err := q.Trade("sell 200k A"); err == nil || !strings.Contains(err.Error(), "profit and loss") {
		t.Errorf("an amount of money gives %v", err)
	}
}

func TestTradesThatAreRefused(t *testing.T) {
	for _, c := range []struct{ settings, text, want string }{
		{text: "", want: "type a trade"},
		{text: " , ;", want: "type a trade"},
		{text: "A 5%", want: "which way"},
		{text: "sell A", want: "how much"},
		{text: "sell -5% A", want: "which way"},
		{text: "sell 200k ZZ", want: `no asset is named "ZZ"`},
		{text: "sell 100 shares of A", want: "not counted in shares"},
		{text: "A +0.05", want: "as 5%"},
		{text: "A +0%", want: "as it is"},
		{text: "A +1e300", want: "smaller size"},
		{text: "cash +5%", want: "against cash already"},
		{text: "sell half D", want: "D is not held"},
		{text: "sell all B", want: "B is short"},
		{text: "close A; close B; close C", want: "only cash"},
		{text: "hedge A, hedge A", want: "already"},
		{settings: "locked:A", text: "A +5%", want: "locked"},
		{settings: "measure:var", text: "hedge A", want: "not coherent"},
	} {
		_, err := ask(t, market(4, 100), smallBook+c.settings).Trade(c.text)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives %v, want %q", c.text, err, c.want)
		}
	}
	_, err := ask(t, market(2, 100), "").Trade("sell 200k A")
	if err == nil || !strings.Contains(err.Error(), "notional") {
		t.Errorf("money with no notional gives %v", err)
	}
}
