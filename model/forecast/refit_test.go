package forecast

import (
	"slices"
	"testing"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/testkit"
)

func TestFitsThatStopAtTheirLimitAreUsedAndCounted(t *testing.T) {
	in := input(testkit.Assets(1, 1, 100), []float64{1}, 50)
	f, err := refitted(t.Context(), in, func(origin, _ int) (fit, error) {
		g := garch{mean: float64(origin), omega: 1, start: 1, stopped: origin == 0}
		driven := g.driving(dist.Normal{SD: 1}, in.Losses, origin)
		if origin == 50 {
			return driven.after(numeric.ErrLimit, g), nil
		}
		return driven, nil
	})
	want := []string{"2 of 3 fits stopped at the evaluation limit, and may not have converged"}
	if err != nil || !slices.Equal(f.Notes, want) || f.Parameters["mean_return"] != -50 {
		t.Errorf("the notes are %q, the parameters %v and the error %v", f.Notes, f.Parameters, err)
	}
}
