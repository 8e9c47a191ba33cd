package lesson

import (
	"strings"
	"testing"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

func played(t *testing.T, name string) ([]Played, *study.Study) {
	t.Helper()
	l := find(t, name)
	_, s, err := l.Load(t.Context(), data.Loader{Samples: assets.Files()})
	if err != nil {
		t.Fatal(err)
	}
	steps, err := l.Play(t.Context(), s)
	if err != nil {
		t.Fatal(err)
	}
	return steps, s
}

// A reply is written for one answer. If a change of method gives another, the lesson must be rewritten.
func TestRepliesFitTheirAnswers(t *testing.T) {
	for name, want := range map[string]string{
		"var":         "25 c) b)",
		"es":          "c) 47.40% no a)",
		"spectra":     "yes c)",
		"backtest":    "yes",
		"distance":    "yes",
		"continuity":  "no yes",
		"worst-case":  "no",
		"choosing":    "c) no",
		"barycenters": "yes no",
		"clusters":    "yes",
		"direction":   "no",
		"estimation":  "0.1778 c) a)",
		"dependence":  "1.84 b) yes 3.42%",
		"range":       "c) yes c) a) b)",
		"robustness":  "a) b) b) 4.96 b)",
		"opinions":    "c) c) c)",
		"stress":      "0.67% c) 18.47% 4 c)",
	} {
		var answers []string
		steps, _ := played(t, name)
		for _, step := range steps {
			if step.Asks() {
				answers = append(answers, strings.Fields(step.After.Answer)[0])
			}
		}
		if got := strings.Join(answers, " "); got != want {
			t.Errorf("the answers of %s are %s, and were %s", name, got, want)
		}
	}
}

// These are what lessons say in words, each after a step's solution and any further setting.
func TestSentencesAgreeWithTheFigures(t *testing.T) {
	for _, c := range []struct {
		lesson      string
		step        int
		with, holds string
	}{
		{lesson: "es", step: 2, holds: "abs(ES - (4*0.6 - 0.03)/5) < 1e-9 && worstDay == 0.6"},
		{lesson: "es", step: 5, holds: "abs(inStep - 0.474) < 1e-9 && ES < inStep"},
		{lesson: "backtest", step: 2, with: "to 2007-01-31", holds: "exceptions == 5"},
		{lesson: "backtest", step: 2, with: "to 2009-04-30", holds: "exceptions == 64"},
		{lesson: "distance", step: 2, holds: "correlation < 0.6*start.correlation && W1 < start.W1/4"},
		{lesson: "continuity", step: 2, holds: "KS < start.KS/8 && abs(W1 - start.W1) < 1e-9"},
		{lesson: "worst-case", step: 3, holds: "abs(worst - moment) < 1e-9 && best > mean + 0.0005"},
		{lesson: "worst-case", step: 3, with: "delta 0.95", holds: "worst < moment - 1e-6"},
		{lesson: "worst-case", step: 4, holds: "epsilon > 1.9*start.epsilon"},
		{lesson: "choosing", step: 2, holds: "best < samplingLow && samplingHigh < worst"},
		{lesson: "clusters", step: 4, with: "clusters 2", holds: `spread("wasserstein") > spread("groups")`},
		{lesson: "direction", step: 4, with: "angle 90", holds: "insideOpposed < inside/2"},
		{lesson: "estimation", step: 1, holds: "abs(trueVaR - 2.326348) < 1e-5 && abs(trueES - 2.665214) < 1e-5"},
		{lesson: "estimation", step: 3, holds: "abs((highVaR - lowVaR)/(start.highVaR - start.lowVaR) - 0.5) < 0.06"},
		{lesson: "dependence", step: 1, holds: "abs(ES - 2.665/1.414) < 0.06"},
		{lesson: "dependence", step: 3, holds: "abs(correlation) < 0.05 && start.bothBeyond < 5"},
		{lesson: "stress", step: 1, holds: "abs(directLoss - 0.2/30) < 1e-9"},
	} {
		steps, s := played(t, c.lesson)
		step := steps[c.step-1]
		now := step.End
		if c.with != "" {
			var err error
			if now, err = assign(now, c.with); err != nil {
				t.Fatal(err)
			}
		}
		e := evaluator{
			now:   &view.Context{Query: s.Ask(t.Context(), now)},
			start: &view.Context{Query: s.Ask(t.Context(), step.Start)},
		}
		if !e.holds(c.holds) || e.err != nil {
			t.Errorf("%s, step %d: %s is false (%v)", c.lesson, c.step, c.holds, e.err)
		}
	}
}
