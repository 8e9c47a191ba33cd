package study_test

import (
	"math"
	"slices"
	"testing"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

func TestTheTrueMetricsFollowThePairAndGoWhenTheDrawsAreReworked(t *testing.T) {
	const three = "simulate:A=normal:0,1;B=pareto:1.5;C=normal:3,5 "
	normals := must(ask(t, study.New(nil), three+"assets:C,B,A pair:A,C").Metrics())
	testkit.Near(t, "the true W₂", *normals.Orders[1].TrueWasserstein, 5, 1e-3)
	testkit.Near(t, "the sample's", normals.Orders[1].Wasserstein, 5, 0.3)

	if heavy := must(ask(t, study.New(nil), three).Metrics()); heavy.Orders[1].TrueWasserstein != nil {
		t.Errorf("a Pareto with no variance has a W₂ of %v", *heavy.Orders[1].TrueWasserstein)
	}
	if scaled := must(ask(t, study.New(nil), three+"pair:A,C volatility:2").Metrics()); scaled.Orders[0].TrueLp != nil {
		t.Error("rescaled draws keep the truth of their law")
	}
}

// A share s of wild losses, fewer than the tail t, adds s/t of their excess to ES, and only shifts VaR's level.
func TestContaminationMovesESAndSparesVaR(t *testing.T) {
	const pair = "simulate:A=uniform:0,1;B=0.99*uniform:0,1+0.01*point:101 alpha:0.9 size:5000"
	e := must(ask(t, study.New(nil), pair).PairEstimates())
	testkit.Near(t, "VaR's move", e.VaRMove, 0.9/0.99-0.9, 5e-4)
	testkit.Near(t, "ES's move", e.ESMove, 10.009, 0.2)
	_, sd := e.VaR[0].Moments()
	testkit.Near(t, "the clean VaR's sd", sd, math.Sqrt(0.9*0.1/5000), 4e-4)
}

func TestDominanceByHand(t *testing.T) {
	s := dated(series.Losses, []float64{1, 9, 5}, []float64{2, 3, 4}, []float64{3, 1, 2})
	var names []string
	var figures []float64
	ranked := must(ask(t, s, "").Dominance())
	for _, r := range ranked {
		names = append(names, r.Name)
		figures = append(figures, r.W1, r.MeanGap)
	}
	testkit.AllNear(t, "W₁ and the mean gap", figures, []float64{0, 0, 1, 1, 8.0 / 3, 2}, 1e-12)
	if !slices.Equal(names, []string{"C", "B", "A"}) || !ranked[1].Dominates || ranked[2].Dominates {
		t.Errorf("the order is %+v", ranked)
	}
}

func TestMisfitsAreEachAssetsOwnFits(t *testing.T) {
	s := market(3, 300)
	m := must(ask(t, s, "").Misfits())
	for i, name := range m.Names {
		alone := must(ask(t, s, "draws:0 assets:"+name).Fit()).Fits
		for k, family := range m.Families {
			want := alone.Values[slices.Index(alone.Names, family)].W1
			testkit.Near(t, name+" "+family, *m.W1[i][k], want, 1e-12)
		}
		if m.Nearest[i] != alone.Names[0] {
			t.Errorf("%s is nearest to %s, not %s", name, alone.Names[0], m.Nearest[i])
		}
	}
	flat := must(ask(t, dated(series.Losses, []float64{1, 1, 1}), "").Misfits())
	if flat.Nearest[0] != "" || flat.W1[0][0] != nil {
		t.Errorf("constant losses are fitted: %+v", flat)
	}
}
