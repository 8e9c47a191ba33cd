package view_test

import (
	"strings"
	"testing"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

func TestTheWalkSaysPlainlyWhetherRobustnessHelped(t *testing.T) {
	c := &view.Context{Query: study.New(&series.Panel{}).Ask(t.Context(), study.Defaults())}
	for want, risks := range map[string][]float64{
		"Robustness helped: ES was 0.0300 at δ = 0, at best 0.0200 (δ = 1).":          {0.03, 0.025, 0.02},
		"Robustness did not help: ES was 0.0300 at δ = 0, at best 0.0310 (δ = 0.1).":  {0.03, 0.031, 0.04},
		"Robustness did not help: ES was 0.0300 at δ = 0, at best 0.0300 (δ = 1).":    {0.03, 0.031, 0.0299999},
		"Robustness cut both ways: ES was 0.0300 at δ = 0, at best 0.0290 (δ = 0.1).": {0.03, 0.029, 0.04},
		"Equal weights won: 0.0500.": {0.07, 0.06, 0.06},
		"Yours: 0.0500.":             {0.03, 0.025, 0.02},
	} {
		w := study.Walk{Deltas: []float64{0, 0.1, 1}, Equal: 0.05, Current: 0.05}
		w.Risk.Values = risks
		w.Turnover.Values = make([]float64, len(risks))
		if got := view.WalkFinding(c, w); !strings.Contains(got, want) {
			t.Errorf("%q lacks %q", got, want)
		}
		w.Thin = true
		if got := view.WalkFinding(c, w); !strings.HasPrefix(got, "Too few") || strings.Contains(got, "won") {
			t.Errorf("a thin tail gives the verdict %q", got)
		}
	}
}
