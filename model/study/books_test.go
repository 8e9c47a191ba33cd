package study_test

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

func lossesUnder(t *testing.T, s *study.Study, settings string) []float64 {
	t.Helper()
	scope, err := ask(t, s, settings).Scope()
	if err != nil {
		t.Fatalf("%s: %v", settings, err)
	}
	return scope.Losses
}

func wantLosses(t *testing.T, what string, got, want []float64) {
	t.Helper()
	if !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("%s: the %d losses begin %v, and not the %d that begin %v",
			what, len(got), got[:2], len(want), want[:2])
	}
}

func standardised(values []float64) (z []float64, mean, sd float64) {
	mean, sd = stat.PopMeanStdDev(values, nil)
	for _, v := range values {
		z = append(z, (v-mean)/sd)
	}
	return z, mean, sd
}

func TestCorrelationFollowsItsDefinition(t *testing.T) {
	returns := testkit.Assets(3, 4, 80)
	weights := []float64{0.9, -0.4, 0.5} // D is not held, so it is no part of the factor
	factor := make([]float64, 80)
	for i := range weights {
		z, _, _ := standardised(returns[i])
		floats.Add(factor, z)
	}
	factor, _, _ = standardised(factor)
	s := dated(series.Returns, returns...)
	for text, pull := range map[string]float64{"0": 0, "0.35": 0.35, "1": 1} {
		want := make([]float64, 80)
		for i, weight := range weights {
			z, mean, sd := standardised(returns[i])
			floats.Scale(1-pull, z)
			floats.AddScaled(z, pull, factor)
			z, _, _ = standardised(z)
			floats.AddScaled(want, -weight*sd, z)
			floats.AddConst(-weight*mean, want)
		}
		settings := "weights:A=0.9,B=-0.4,C=0.5 correlation:" + text
		wantLosses(t, text, lossesUnder(t, s, settings), want)
		wantLosses(t, "a shock stays as typed", lossesUnder(t, s, settings+" shock:A=-10%"), append(want, 0.09))
	}
}

func TestCorrelationOfAwkwardAssets(t *testing.T) {
	moves := testkit.Assets(1, 1, 50)[0]
	s := dated(series.Returns, moves, floats.ScaleTo(make([]float64, 50), -2, moves), make([]float64, 50))
	alone := lossesUnder(t, s, "weights:A=1,C=1")
	wantLosses(t, "beside a constant", lossesUnder(t, s, "weights:A=1,C=1 correlation:0.5"), alone)
	if err := ask(t, s, "correlation:0.5").Check(); err == nil || !strings.Contains(err.Error(), "mirror") {
		t.Errorf("opposite assets give %v", err)
	}
}

func TestABenchmarkGivesTheFiguresOfTheActiveWeights(t *testing.T) {
	s := market(4, 120)
	for _, more := range []string{"", " horizon:5", " returns:log", " correlation:0.5", " shock:C=-9%"} {
		want := lossesUnder(t, s, "raw-weights:true weights:A=0.7,B=-0.45,C=-0.5"+more)
		const active = "weights:A=0.7,B=-0.2,cash=0.5 benchmark:B=1,C=2,cash=1"
		wantLosses(t, more, lossesUnder(t, s, active+more), want)
	}
	q := ask(t, s, "assets:A,B benchmark:D") // which is not selected
	risk, err := q.Risk("")
	if err != nil {
		t.Fatal(err)
	}
	_, _, sd := standardised(lossesUnder(t, s, "raw-weights:true weights:A=0.5,B=0.5,D=-1"))
	if math.Abs(*risk.TrackingError-sd) > 1e-14 {
		t.Errorf("the tracking error is %v, not %v", *risk.TrackingError, sd)
	}
	if own, _ := q.Allocation(); !slices.Equal(own.Values, []float64{0.5, 0.5}) {
		t.Errorf("the weights to edit are %v", own)
	}
}

func TestRobustWeightsTrackTheBenchmark(t *testing.T) {
	returns := testkit.Assets(2, 3, 200)
	index := floats.ScaleTo(make([]float64, 200), 0.3, returns[0])
	floats.AddScaled(index, 0.7, returns[2])
	q := ask(t, dated(series.Returns, append(returns, index)...), "alpha:0.9 assets:A,B,C benchmark:D")
	best, err := q.Optimize()
	if err != nil || !floats.EqualApprox(best.Weights.Values, []float64{0.3, 0, 0.7}, 5e-3) {
		t.Errorf("the weights are %v (%v), and not the index's", best.Weights, err)
	}
	q = ask(t, market(3, 200), "alpha:0.9 weights:A=2,B=-0.5 raw-weights:true benchmark:C")
	best, _ = q.Optimize()
	if risk, _ := q.Risk(""); math.Abs(best.CurrentRisk-risk.Risk) > 1e-12 {
		t.Errorf("the current risk is %v here and %v in Risk", best.CurrentRisk, risk.Risk)
	}
}

func TestTheWaysToWriteABenchmark(t *testing.T) {
	setting, _ := study.Lookup("benchmark")
	for text, want := range map[string]string{
		"SPX": "SPX=1", "S&P 500": "S&P 500=1", "GC=F": "GC=F=1", "7203": "7203=1", "A 60%, B 40%": "A=0.6,B=0.4",
		"none": "", "A,B": "refused", "60,40": "refused", "A=1x": "refused",
	} {
		s, err := setting.Apply(study.Defaults(), text)
		got := setting.Text(s)
		if err != nil {
			got = "refused"
		}
		if got != want {
			t.Errorf("%q gives %q (%v), not %q", text, got, err, want)
		}
	}
}

// mixed returns a study of an asset and its rate, each of its own kind.
func mixed(asset, rate series.Series) *study.Study {
	asset.Name = "A"
	rate.Name = "EURUSD=X"
	panel := &series.Panel{Series: []series.Series{asset, rate}}
	for day := range asset.Values {
		panel.Dates = append(panel.Dates, series.NewDate(2020, 1, 1+day))
	}
	return study.New(panel)
}

func TestConversionOfEachKindOfData(t *testing.T) {
	gap := math.NaN()
	of := func(kind series.Kind, values ...float64) series.Series {
		return series.Series{Kind: kind, Values: values}
	}
	rate := of(series.Prices, 1, 2, 1, 4)
	gapped := of(series.Prices, 1, 2, gap, 4)
	for name, c := range map[string]struct {
		asset, rate series.Series
		more        string
		want        []float64
	}{
		"prices":          {asset: of(series.Prices, 8, 4, 4, 2), rate: rate, want: []float64{0, 0.5, -1}},
		"a gap":           {asset: of(series.Prices, 8, 4, 4, 1), rate: gapped, want: []float64{0, 0.5}},
		"returns":         {asset: of(series.Returns, 0.3, -0.5, 0, -0.5), rate: rate, want: []float64{0, 0.5, -1}},
		"percent":         {asset: of(series.Percent, 30, -50, 10, -50), rate: gapped, want: []float64{0, -0.1, 0}},
		"a closed market": {asset: of(series.Returns, 0, -0.5, gap, -0.25), rate: rate, want: []float64{0, -0.5}},
		"both returns": {
			asset: of(series.Returns, 0.1, -0.5), rate: of(series.Returns, -0.1, 0.2), want: []float64{0.01, 0.4},
		},
		"log returns": {
			asset: of(series.Returns, 0, 0.1, 0, 0), rate: rate, more: " returns:log",
			want: []float64{-0.1 - math.Ln2, math.Ln2, -2 * math.Ln2},
		},
		"amounts": {
			asset: of(series.PnL, 5, -3, 2, 1), rate: of(series.PnL, 1, 2, gap, 4), want: []float64{-5, 6, -4, -4},
		},
	} {
		wantLosses(t, name, lossesUnder(t, mixed(c.asset, c.rate), "fx:A=EURUSD=X"+c.more), c.want)
	}
	s := mixed(of(series.Prices, 8, 8, 8, 8), rate)
	wantLosses(t, "divided", lossesUnder(t, s, "fx:A=1/EURUSD=X weights:100%"), []float64{0.5, -1, 0.75})
	for fx, want := range map[string]string{
		"A=GBP": `"GBP"`, "A=A": "is a rate", "A=EURUSD=X,A=EURUSD=X": "twice", "Z=EURUSD=X": `"Z"`,
	} {
		if err := ask(t, s, "fx:"+fx).Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", fx, err)
		}
	}
}

// deskWithVaR has P&L, and a negative VaR that is far too low before the models start and exact after.
func deskWithVaR() *study.Study {
	profits := floats.ScaleTo(make([]float64, 200), 1e6, testkit.Assets(5, 1, 200)[0])
	vars := slices.Repeat([]float64{-1}, 200)
	copy(vars[100:], slices.Repeat([]float64{slices.Sorted(slices.Values(profits[100:]))[10]}, 100))
	vars[3] = math.NaN()
	return dated(series.PnL, profits, vars)
}

func TestAnOwnForecastIsTestedOnAllItsDaysAndRankedOnTheSharedOnes(t *testing.T) {
	q := ask(t, deskWithVaR(), "forecast:b alpha:0.9 window:100 model:historical,normal")
	b, err := q.Backtest(nil)
	if err != nil {
		t.Fatal(err)
	}
	own := b.Models.Values[slices.Index(b.Models.Names, "B")]
	early := floats.Count(func(loss float64) bool { return loss > 1 }, slices.Concat(b.Losses[:3], b.Losses[4:100]))
	if own.Forecasts != 199 || own.Exceptions != early+10 || own.Verdict == "holds" {
		t.Errorf("the whole record is %+v, with %d early exceptions", own.Tests, early)
	}
	if own.Shared.Forecasts != 100 || own.Shared.Exceptions != 10 || b.Models.Names[0] != "B" {
		t.Errorf("the shared record is %+v, and the ranking %v", own.Shared, b.Models.Names)
	}
	for _, s := range b.Models.Values[1:] {
		if s.Shared.QuantileLoss != s.QuantileLoss {
			t.Errorf("a model loses %v on the shared days and %v on its own", s.Shared.QuantileLoss, s.QuantileLoss)
		}
	}
	text, err := json.Marshal(own)
	if err != nil || strings.Count(string(text), `"spectral_z":null`) != 2 {
		t.Errorf("the JSON is %s (%v)", text, err)
	}
}

func TestAForecastThatCannotBeTested(t *testing.T) {
	for settings, want := range map[string]string{
		"forecast:A": "both signs", "forecast:Z": `"Z"`, "forecast:B weights:B=1": "no asset",
		"forecast:B assets:B": "no asset is left",
	} {
		if err := ask(t, deskWithVaR(), settings).Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", settings, err)
		}
	}
}

func BenchmarkCorrelationStep(b *testing.B) {
	q := ask(b, market(500, 5000), "")
	for step := 0; b.Loop(); step++ {
		q.Correlation = float64(step%1000+1) / 1001
		if _, err := q.Risk(""); err != nil {
			b.Fatal(err)
		}
	}
}

func TestAPortfolioThatIsItsBenchmark(t *testing.T) {
	q := ask(t, market(2, 100), "benchmark:A=1,B=1")
	if risk, err := q.Risk(""); err != nil || risk.ES != 0 || *risk.TrackingError != 0 {
		t.Errorf("its ES is %v (%v)", risk.ES, err)
	}
	if _, err := q.Blend(); err == nil {
		t.Error("no positions were combined without an error")
	}
}

func TestAForecastBesidePrices(t *testing.T) {
	prices := series.Series{Kind: series.Prices, Values: []float64{100, 99, 100, 97, 98, 99}}
	for settings, column := range map[string]series.Series{
		"":             {Kind: series.Prices, Values: slices.Repeat([]float64{0.02}, 6)},
		" alpha:0.9":   {Kind: series.Percent, Values: slices.Repeat([]float64{-2}, 6)},
		" notional:1m": {Kind: series.Prices, Values: slices.Repeat([]float64{20_000}, 6)},
	} {
		b, err := ask(t, mixed(prices, column), "forecast:EURUSD=X"+settings).Bands("EURUSD=X")
		if err != nil || b.Exceptions != 1 || !slices.Equal(b.VaR, slices.Repeat([]float64{0.02}, 5)) {
			t.Errorf("%v gives %v with %d exceptions (%v)", column.Values[0], b.VaR, b.Exceptions, err)
		}
	}
}
