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

// expectNote fails unless one of the notes holds the words.
func expectNote(t *testing.T, notes []string, words string) {
	t.Helper()
	if !slices.ContainsFunc(notes, func(note string) bool { return strings.Contains(note, words) }) {
		t.Errorf("no note says %q: %q", words, notes)
	}
}

func TestTheGammaTiesWithTheNormalUnderNegativeSkew(t *testing.T) {
	losses := testkit.Losses(1, 300)
	for day, loss := range losses {
		losses[day] = -math.Abs(loss)
	}
	s := dated(series.Losses, losses)
	fit := must(ask(t, s, "draws:0").Fit())
	normal := slices.Index(fit.Fits.Names, "normal")
	if fit.Fits.Names[normal+1] != "gamma" || fit.Fits.Values[normal+1].ES != fit.Fits.Values[normal].ES {
		t.Errorf("the fits are %v", fit.Fits.Names)
	}
	expectNote(t, fit.Notes, "The gamma fit is normal")
	expectNote(t, must(ask(t, s, "reference:gamma").Bounds()).Notes, "The gamma fit is normal")
}

// The figure is ∫ Q(Φ(x))·φ(x − 2.6) dx, a little above the normal's 2.6.
func TestANearlyNormalTUnderWangsSpectrum(t *testing.T) {
	q := ask(t, study.New(nil), "reference:student-t:0,1,360 measure:wang:2.6 delta:0")
	testkit.Near(t, "risk", must(q.Bounds()).Upper, 2.61231, 1e-3)
}

// One loss of 1 among 99 of 0 has the skew 98/√99 and the excess kurtosis 98²/99 − 2.
func TestCornishFisherSaysWhereItIsNotValid(t *testing.T) {
	losses := make([]float64, 100)
	losses[69] = 1
	q := ask(t, dated(series.Losses, losses), "model:cornish-fisher window:50")
	expectNote(t, must(q.Risk("")).Notes, "skew 9.85 and excess kurtosis 95.01 lie outside")
	expectNote(t, must(q.Backtest(nil)).Notes, "do not trust 60% of its forecasts (30 of 50)")
	expectNote(t, must(q.Bands("cornish-fisher")).Notes, "do not trust 60%")
	mild := must(ask(t, market(4, 2000), "").Risk("cornish-fisher"))
	if strings.Contains(fmt.Sprint(mild.Notes), "trust") {
		t.Errorf("mild tails have the notes %q", mild.Notes)
	}
}

func TestTheClustersSpectralZIsTheMeanOfTheAssets(t *testing.T) {
	s := market(3, 300)
	mean := 0.0
	for _, asset := range []string{"A", "B", "C"} {
		alone := ask(t, s, "alpha:0.9 window:100 model:historical assets:"+asset)
		mean += must(alone.Backtest(nil)).Models.Values[0].SpectralZ / 3
	}
	pooled := must(ask(t, s, "alpha:0.9 window:100 clusters:3").ClusterBacktest())
	testkit.AllNear(t, "z", []float64{pooled.Own.SpectralZ, pooled.Worst.SpectralZ}, []float64{mean, mean}, 1e-9)
}

// A sawtooth never passes its own window's VaR, so only the spikes are exceptions.
func TestMcNeilFreyNeedsFiveExceptions(t *testing.T) {
	for _, spikes := range []int{2, 4, 5} {
		losses := make([]float64, 400)
		for day := range losses {
			losses[day] = float64(day % 4)
		}
		for k := range spikes {
			losses[100+50*k] = float64(10 + k)
		}
		q := ask(t, dated(series.Losses, losses), "alpha:0.9 window:40 model:historical")
		tests := must(q.Backtest(nil)).Models.Values[0]
		if tests.Exceptions != spikes || tests.Residual == nil || (tests.P != nil) != (spikes == 5) {
			t.Errorf("%d spikes give %+v", spikes, tests.Tests)
		}
	}
}

func TestModelsThatHoldRankFirst(t *testing.T) {
	overtaken := false
	for _, alpha := range []string{"0.9", "0.95", "0.975", "0.99"} {
		rows := must(ask(t, market(3, 900), "window:60 alpha:"+alpha).Backtest(nil)).Models.Values
		for i, below := range rows[1:] {
			above := rows[i]
			aboveHolds, belowHolds := above.Verdict == "holds", below.Verdict == "holds"
			losesMore := above.QuantileLoss > below.QuantileLoss
			if belowHolds && !aboveHolds || aboveHolds == belowHolds && losesMore {
				t.Errorf("at %s, %+v ranks above %+v", alpha, above.Tests, below.Tests)
			}
			overtaken = overtaken || losesMore
		}
	}
	if !overtaken {
		t.Error("no rejected model has a lower loss than one that holds, so the data test nothing")
	}
}

func TestAShockThatIsTestedSaysSo(t *testing.T) {
	q := ask(t, market(2, 200), "window:100 model:normal,ewma shock:-20%")
	expectNote(t, must(q.Backtest(nil)).Notes, "as a real day, and it is an exception for 2 of 2 models")
	expectNote(t, must(q.Bands("normal")).Notes, "and it is an exception.")
	expectNote(t, must(ask(t, market(2, 200), "window:100 shock:5%").Bands("normal")).Notes, "it is no exception")
}
