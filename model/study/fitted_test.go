package study

import (
	"strings"
	"testing"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/testkit"
)

func TestAFamilyThatStopsAtItsLimitIsKeptWithANote(t *testing.T) {
	stopping := dist.Family{Name: "slow", Fit: func([]float64) (dist.Density, map[string]float64, error) {
		return dist.Normal{SD: 0.01}, nil, numeric.ErrLimit
	}}
	sample := dist.NewSample(testkit.Losses(1, 50))
	fit := fitFamily(stopping, sample)
	if fit.Quality == nil || !strings.Contains(fit.note, "slow fit stopped at the evaluation limit") {
		t.Errorf("the fit is %+v", fit)
	}
	if _, remarks, err := fitFamilyReference(stopping, sample); err != nil || len(remarks) != 1 {
		t.Errorf("the reference has the notes %q and the error %v", remarks, err)
	}
}
