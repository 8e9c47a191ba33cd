package view

import (
	"slices"
	"strings"
	"testing"

	"riskscope/model/study"
)

func TestTheRiskViewPassesOnAModelsWarningAtAnyHorizon(t *testing.T) {
	for _, horizon := range []int{1, 2} {
		c := crashContext(t, 80)
		c.Weights = []study.Amount{{Asset: "CALM", Value: 1}}
		c.Shock = []study.Amount{{Asset: "CALM", Value: -0.3}}
		c.Models = []string{"cornish-fisher"}
		c.Horizon = horizon
		notes := mustAnswer(riskHead(c)).Notes
		if !slices.ContainsFunc(notes, func(note string) bool { return strings.Contains(note, "invalid here") }) {
			t.Errorf("over %d days the notes are %q", horizon, notes)
		}
	}
}

func TestAVerdictSaysThatItCountsTheShock(t *testing.T) {
	c := crashContext(t, 80)
	c.Shock = []study.Amount{{Asset: "CALM", Value: -0.3}}
	c.Models = []string{"filtered"}
	bands := coverageFinding(c, mustAnswer(c.Bands("filtered")))
	for _, finding := range []string{bands, backtestFinding(c, mustAnswer(c.Backtest(nil)))} {
		if !strings.Contains(finding, "251 days counting the shock") {
			t.Error(finding)
		}
	}
}

func TestRobustWeightsSayIfTheBooksDifferInSize(t *testing.T) {
	for short, differs := range map[float64]bool{0: false, -0.5: true, -1: true} {
		c := crashContext(t, 80)
		c.Weights = []study.Amount{{Asset: "CALM", Value: 1}, {Asset: "WILD", Value: short}}
		c.RawWeights = true
		finding := RobustFinding(c, mustAnswer(c.Optimize()))
		if strings.Contains(finding, "differ in size") != differs {
			t.Errorf("with a short of %v: %s", short, finding)
		}
	}
}
