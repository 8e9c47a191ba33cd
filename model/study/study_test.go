package study_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

func Example() {
	losses := series.Series{Name: "book", Kind: series.Losses, Values: []float64{3, 9, 1, 4, 7, 2, 10, 6, 5, 8}}
	panel := &series.Panel{Series: []series.Series{losses}}
	scenario := study.Defaults()
	scenario.Alpha = 0.8
	scenario.Delta = 1
	risk, err := study.New(panel).Ask(context.Background(), scenario).Risk("historical")
	fmt.Printf("VaR %.1f, ES %.1f, worst ES %.2f, error %v\n", risk.VaR, risk.ES, risk.Upper, err)
	// Output: VaR 8.0, ES 9.5, worst ES 11.24, error <nil>
}

func ExampleScenario_SettingsFor() {
	for _, setting := range study.Defaults().SettingsFor(study.AskDistances) {
		fmt.Print(setting.Name, " ")
	}
	// Output: simulate assets from to returns volatility fx forecast order
}

// dated returns daily series named A, B and so on.
func dated(kind series.Kind, columns ...[]float64) *study.Study {
	panel := new(series.Panel)
	for t := range columns[0] {
		panel.Dates = append(panel.Dates, series.NewDate(2020, 1, 1+t))
	}
	for i, values := range columns {
		panel.Series = append(panel.Series, series.Series{Name: string(rune('A' + i)), Kind: kind, Values: values})
	}
	return study.New(panel)
}

func market(assets, days int) *study.Study {
	return dated(series.Returns, testkit.Assets(1, assets, days)...)
}

// ask applies settings, each written as NAME:VALUE, with spaces between them.
func ask(tb testing.TB, s *study.Study, settings string) study.Query {
	tb.Helper()
	scenario := study.Defaults()
	for item := range strings.FieldsSeq(settings) {
		name, text, _ := strings.Cut(item, ":")
		setting, _ := study.Lookup(name)
		var err error
		scenario, err = setting.Apply(scenario, text)
		if err != nil {
			tb.Fatal(err)
		}
	}
	return s.Ask(tb.Context(), scenario)
}

// must is for questions that a test has no reason to see fail.
func must[V any](v V, err error) V {
	if err != nil {
		panic(err)
	}
	return v
}

func TestPortfolioLossesByHand(t *testing.T) {
	s := dated(series.Prices, []float64{100, 110, 99, 99}, []float64{50, 45, math.NaN(), 54}, []float64{7, 7, 7, 7})
	for settings, want := range map[string][]float64{
		"":                                   {0, -0.05}, // C never varies, and both returns span B's gap
		"weights:A=1":                        {-0.1, 0.1, 0},
		"weights:A=3,B=1":                    {-0.05, 0.025},
		"weights:A=1,B=-1 raw-weights:true":  {-0.2, 0.3},
		"assets:A returns:log to:2020-01-02": {-math.Log(1.1)},
		"assets:A from:2020-01-03":           {0.1, 0},
		"assets:A horizon:2":                 {0.01, 0.1},
		"assets:A volatility:2":              {-0.2, 0.2, 0},
		"weights:A=0.5,C=0.5 shock:A=-20%":   {-0.05, 0.05, 0, 0.1},
		"assets:B,A weights:1,0 alpha:0.5":   {0.1, -0.2},
	} {
		got := must(ask(t, s, settings).Risk("")).Losses
		if len(got) != len(want) || !floats.EqualApprox(got, want, 1e-12) {
			t.Errorf("%q gives %v, want %v", settings, got, want)
		}
	}
	notes := strings.Join(must(ask(t, s, "").Risk("")).Notes, " ")
	for _, words := range []string{"B lacks 1", "never vary: C", "The tail"} {
		if !strings.Contains(notes, words) {
			t.Errorf("the notes are %q, without %q", notes, words)
		}
	}
}

func TestAPerfectHedgeGivesZeros(t *testing.T) {
	x := testkit.Losses(1, 200)
	q := ask(t, dated(series.Returns, x, floats.ScaleTo(make([]float64, 200), -1.0/3, x)), "weights:1,3")
	if r := must(q.Risk("filtered")); r.VaR != 0 || r.ES != 0 || *r.Range != (study.Range{}) {
		t.Errorf("VaR %v, ES %v, range %v", r.VaR, r.ES, r.Range)
	}
}

func TestMovingOneWeight(t *testing.T) {
	q := ask(t, market(4, 30), "weights:A=0.4,B=0.3,C=0.2,D=0.1 locked:B")
	for weight, want := range map[float64][]float64{0.1: {0.1, 0.3, 0.4, 0.2}, -0.2: {-0.2, 0.3, 0.6, 0.3}} {
		got := must(q.With(must(q.Reweigh("A", weight))).Allocation()).Values
		if !floats.EqualApprox(got, want, 1e-9) {
			t.Errorf("A at %v gives %v, want %v", weight, got, want)
		}
	}
	got := must(q.With(must(q.Equalise())).Allocation()).Values
	if !floats.EqualApprox(got, []float64{0.7 / 3, 0.3, 0.7 / 3, 0.7 / 3}, 1e-9) {
		t.Errorf("equal weights are %v", got)
	}
	if _, err := q.Reweigh("B", 0.5); err == nil {
		t.Error("a locked weight moved")
	}
}

func TestReverseStressAndExpertsLandOnTheBound(t *testing.T) {
	s := market(3, 1000)
	limit := must(ask(t, s, "limit:6%").Bounds()).Limit
	breached := must(ask(t, s, fmt.Sprint("delta:", *limit.Delta)).Bounds())
	testkit.Near(t, "the worst case at that δ", breached.Upper, 0.06, 1e-7)
	if limit := must(ask(t, s, "limit:90%").Bounds()).Limit; limit.Delta != nil {
		t.Errorf("δ %v breaches a limit beyond the moment bound", *limit.Delta)
	}
	testkit.Near(t, "the worst VaR", must(ask(t, s, "measure:var expert:0.99=5%").Bounds()).Upper, 0.05, 1e-7)
}

func TestRobustWeightsAtFullTolerance(t *testing.T) {
	// At δ = 1 the worst ES is mean + sd·√(α/(1 − α)), which a grid can search.
	columns := testkit.Assets(3, 3, 400)
	best := math.Inf(1)
	for a := 0.0; a <= 1; a += 0.005 {
		for b := 0.0; a+b <= 1; b += 0.005 {
			var sum, squares float64
			for t := range columns[0] {
				loss := -a*columns[0][t] - b*columns[1][t] - (1-a-b)*columns[2][t]
				sum += loss / 400
				squares += loss * loss / 400
			}
			best = min(best, sum+math.Sqrt(99*(squares-sum*sum)))
		}
	}
	o := must(ask(t, dated(series.Returns, columns...), "delta:1").Optimize())
	testkit.Near(t, "the sum of the weights", floats.Sum(o.Weights.Values), 1, 1e-9)
	testkit.Near(t, "the worst case", o.Upper, best, 1e-5*best)
}

func TestEpisodesHoldTheCrashWhereThereAreForecasts(t *testing.T) {
	x := testkit.Losses(1, 1500)
	x[900] = -0.5
	s := dated(series.Returns, x)
	e := must(ask(t, s, "").Episodes())[0]
	bands := must(ask(t, s, fmt.Sprintf("from:%s to:%s", e.From, e.To)).Bands("historical"))
	if day := slices.Index(bands.Losses, 0.5); day < bands.Window {
		t.Errorf("the crash is day %d, and the window %d", day, bands.Window)
	}
}

func TestSlowWorkIsPutOffAndDoneOnce(t *testing.T) {
	s := market(12, 2500)
	var tasks []study.Task
	later := func(settings string) (study.Clusters, error) {
		ctx := study.Deferring(t.Context(), func(task study.Task) { tasks = append(tasks, task) })
		return s.Ask(ctx, ask(t, s, settings).Scenario).Cluster()
	}
	if _, err := later("order:1"); !errors.Is(err, study.ErrPending) || len(tasks) != 1 {
		t.Fatalf("the error is %v, with %d tasks", err, len(tasks))
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	tasks[0].Run(cancelled, func(float64) {}) // this must leave nothing behind
	tasks[0].Run(t.Context(), func(float64) {})
	const moved = "order:1 alpha:0.9 clusters:5 delta:0.5 weights:A=1"
	got, err := later(moved)
	want := must(ask(t, market(12, 2500), moved).Cluster())
	if err != nil || len(tasks) != 1 || !reflect.DeepEqual(got.Clusters, want.Clusters) {
		t.Errorf("after %d tasks: %v, %v\nwant %v", len(tasks), got.Clusters, err, want.Clusters)
	}
}

func TestTheClusterBacktestDoesNotLookAhead(t *testing.T) {
	columns := testkit.Assets(1, 6, 200)
	before := must(ask(t, dated(series.Returns, columns...), "window:100 clusters:2").ClusterBacktest())
	for _, column := range columns {
		column[199] = -0.9
	}
	after := must(ask(t, dated(series.Returns, columns...), "window:100 clusters:2").ClusterBacktest())
	sameForecasts := before.Own.AverageVaR == after.Own.AverageVaR && before.Worst.AverageES == after.Worst.AverageES
	if !sameForecasts || after.Worst.Exceptions <= before.Worst.Exceptions {
		t.Errorf("a crash on the last day turned %+v into %+v", before, after)
	}
}
