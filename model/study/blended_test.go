package study_test

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
	"riskscope/model/study"
)

func TestABlendsRiskIsTheWeightedMeanOfItsPartsOverAHorizon(t *testing.T) {
	q := ask(t, market(3, 300), "weights:A=1,B=0.4,C=-0.4 horizon:5 measure:exp:20 delta:0 blend:historical=1,gjr=3")
	figures := func(model string) []float64 {
		r := must(q.Risk(model))
		return append([]float64{r.VaR, r.ES, r.Risk}, r.Contributions.Values...)
	}
	want := figures("gjr")
	floats.Scale(0.75, want)
	floats.AddScaled(want, 0.25, figures("historical"))
	testkit.AllNear(t, "VaR, ES, risk and contributions", figures("blend"), want, 1e-12)
	r := must(q.Risk("blend"))
	testkit.AllNear(t, "the range at δ = 0", []float64{r.Lower, r.Upper}, []float64{r.Risk, r.Risk}, 1e-6*r.Risk)
}

func TestMovingATrustWeightFitsNothing(t *testing.T) {
	s := market(2, 300)
	q := ask(t, s, "model:blend blend:garch=1,gjr=1,ewma=0 window:200 horizon:2")
	before := must(q.Bands("blend"))
	must(q.Risk("blend"))
	sliders := q.BlendSettings()[1:]
	moved := must(sliders[2].Apply(q.Scenario, "50%"))
	if got := q.BlendSettings()[0].Text(moved); got != "garch=0.25,gjr=0.25,ewma=0.5" {
		t.Errorf("the blend is %s", got)
	}
	q = s.Ask(study.Deferring(t.Context(), func(task study.Task) {
		if !strings.HasPrefix(task.Title, "splitting") {
			t.Errorf("it waits for %s", task.Title)
		}
	}), moved)
	must(q.Risk("blend"))
	if after := must(q.Bands("blend")); slices.Equal(after.VaR, before.VaR) {
		t.Error("the bands did not move")
	}
}

func TestTypingABlend(t *testing.T) {
	setting, _ := study.Lookup("blend")
	for text, want := range map[string]string{
		"Historical 25%, EWMA 75%": "historical=0.25,ewma=0.75",
		"gjr,evt":                  "gjr=1,evt=1",
		"gjr=1,evt":                "give each model a name and a weight",
		"0.25,0.75":                "give each model a name and a weight",
		"gjr=much":                 "not a usable number",
		"gjr=1,blend=1":            "cannot hold itself",
		"gjr=0,evt=0":              "sum to 0",
		"grj=1":                    `"grj" is not a model`,
	} {
		s, err := setting.Apply(study.Defaults(), text)
		got := setting.Text(s)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s gives %s", text, got)
		}
	}
}
