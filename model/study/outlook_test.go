package study_test

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/bounds"
	"riskscope/model/forecast"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
	"riskscope/model/series"
	"riskscope/model/study"
)

func hasNote(r study.Risk, words string) bool {
	return strings.Contains(strings.Join(r.Notes, " "), words)
}

func TestEveryModelsContributionsSumToItsFigureAndSayWhoseTheyAre(t *testing.T) {
	lenders := map[string]string{
		"student-t": "historical", "cornish-fisher": "historical", "garch": "filtered", "garch-t": "filtered",
		"evt": "filtered", "gjr": "filtered",
	}
	s := market(2, 300)
	const settings = "weights:A=1.3,B=-0.3 volatility:B=2 shock:A=-5% "
	for _, model := range forecast.Models()[1:] {
		r := must(ask(t, s, settings+"horizon:3").Risk(model.Name))
		testkit.Near(t, model.Name, floats.Sum(r.Contributions.Values), r.Risk, 1e-10)
		overlaps := !model.Dynamic || model.Name == "blend" // which holds historical
		if hasNote(r, "overlapping") != overlaps || hasNote(r, "The 3-day "+model.Name) != model.Dynamic {
			t.Errorf("%s does not say how it reaches the horizon: %q", model.Name, r.Notes)
		}
		whose := "the model's own"
		if model.Name == "blend" {
			whose = "the same blend of its parts'"
		}
		if lender, borrows := lenders[model.Name]; borrows {
			whose = "the " + lender + " shares"
			horizon := map[string]string{"historical": "horizon:3"}[lender]
			lent := must(ask(t, s, settings+horizon).Risk(lender))
			testkit.Near(t, model.Name, r.Contributions.Values[0]/r.Risk, lent.Contributions.Values[0]/lent.Risk, 1e-10)
		}
		if !hasNote(r, whose) {
			t.Errorf("%s does not say that the contributions are %s: %q", model.Name, whose, r.Notes)
		}
	}
}

func TestSimpleReturnsCompoundWhileLogReturnsAndAmountsAdd(t *testing.T) {
	money := dated(series.PnL, floats.ScaleTo(make([]float64, 200), 1e6, testkit.Losses(1, 200)))
	for _, c := range []struct {
		study         *study.Study
		settings, how string
	}{
		{study: smallMarket(), how: "compounded"},
		{study: smallMarket(), settings: "returns:log", how: "summed"},
		{study: money, how: "summed"},
	} {
		one := must(ask(t, c.study, "mean:zero "+c.settings).Risk("ewma"))
		four := must(ask(t, c.study, "mean:zero horizon:4 "+c.settings).Risk("ewma"))
		testkit.Near(t, "four days over one", four.VaR/one.VaR, 2, 0.15) // moving volatility fattens the tail
		if !hasNote(four, c.how) {
			t.Errorf("not %s: %q", c.how, four.Notes)
		}
	}
}

func TestPathsAreSimulatedInTheBackgroundAndOnlyOnce(t *testing.T) {
	s := market(2, 300)
	var tasks []study.Task
	ctx := study.Deferring(t.Context(), func(task study.Task) { tasks = append(tasks, task) })
	risk := func(settings string) error {
		_, err := s.Ask(ctx, ask(t, s, "horizon:10 "+settings).Scenario).Risk("filtered")
		return err
	}
	if err := risk(""); !errors.Is(err, study.ErrPending) || len(tasks) != 1 {
		t.Fatalf("%v, with %d tasks", err, len(tasks))
	}
	tasks[0].Run(context.WithoutCancel(t.Context()), func(float64) {})
	for _, settings := range []string{"", "alpha:0.95", "delta:0.3", "measure:var"} {
		if err := risk(settings); err != nil {
			t.Errorf("at %q: %v", settings, err)
		}
	}
	if err := risk("seed:2"); !errors.Is(err, study.ErrPending) {
		t.Errorf("another seed gives %v", err)
	}
}

func TestTheRangeOfSimulatedPathsIsThatOfTheirSample(t *testing.T) {
	s := market(2, 300)
	measures := map[string]measure.Measure{
		"es":  measure.ExpectedShortfall(0.99),
		"var": measure.ValueAtRisk{Alpha: 0.99},
	}
	for name, m := range measures {
		for delta, text := range map[float64]string{0: "0", 0.001: "0.001", 0.1: "0.1"} {
			r := must(ask(t, s, "horizon:5 measure:"+name+" delta:"+text).Risk("filtered"))
			var exact bounds.Problem
			exact.Reset(must(bounds.NewReference(r.Distribution)), m)
			lower, upper := exact.Range(exact.Epsilon(delta))
			testkit.AllNear(t, name+" at δ "+text, []float64{r.Lower, r.Upper}, []float64{lower, upper}, 1e-3*r.Risk)
			if slack := 1e-12 * math.Abs(r.Risk); r.Lower > r.Risk+slack || r.Upper < r.Risk-slack {
				t.Errorf("%s at δ %s: %g is not within %+v", name, text, r.Risk, *r.Range)
			}
		}
	}
}
