package study_test

import (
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
	expectNote(t, fit.Notes, "its limit, the normal")
	expectNote(t, must(ask(t, s, "reference:gamma").Bounds()).Notes, "its limit, the normal")
}

// The figure is ∫ Q(Φ(x))·φ(x − 2.6) dx, a little above the normal's 2.6.
func TestANearlyNormalTUnderWangsSpectrum(t *testing.T) {
	q := ask(t, study.New(nil), "reference:student-t:0,1,360 measure:wang:2.6 delta:0")
	testkit.Near(t, "risk", must(q.Bounds()).Upper, 2.61231, 1e-3)
}
