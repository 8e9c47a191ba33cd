package track_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
	"riskscope/model/internal/track"
	"riskscope/model/measure"
)

func historyOf(t *testing.T, losses []float64, window int, m measure.Measure) track.History {
	t.Helper()
	plan, err := track.NewPlan(losses, window, 1)
	if err != nil {
		t.Fatal(err)
	}
	return track.History{Plan: plan, Measure: m}
}

func visit(t *testing.T, h track.History, do func(track.Period)) {
	t.Helper()
	err := h.Each(t.Context(), func(float64) {}, func(p track.Period) error {
		do(p)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestLaterLossesShareNoDayWithTheWindow(t *testing.T) {
	days := make([]float64, 48)
	for day := range days {
		days[day] = float64(day)
	}
	plan, err := track.NewPlan(days, 30, 4)
	if err != nil || !slices.Equal(plan.Origins, []int{30, 32, 34}) {
		t.Fatalf("the origins are %v (%v)", plan.Origins, err)
	}
	if !slices.Equal(plan.Before(1), days[2:32]) || !slices.Equal(plan.After(1), days[35:45]) {
		t.Errorf("%v is followed by %v", plan.Before(1), plan.After(1))
	}
}

func TestAShortHistoryIsRefused(t *testing.T) {
	for _, c := range []struct {
		n, window int
		want      string
	}{
		{n: 19, window: 11, want: "which needs 20; use more data"},
		{n: 100, window: 14, want: "set window to 15 or more"},
		{n: 100, window: 90, want: "needs 120 returns, and there are 100"},
	} {
		_, err := track.NewPlan(make([]float64, c.n), c.window, 1)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%d losses with a window of %d: %v", c.n, c.window, err)
		}
	}
}

func TestRescaledIsTheMeasureOfTheMovedLosses(t *testing.T) {
	losses := testkit.Assets(3, 1, 300)[0]
	for _, m := range []measure.Measure{measure.ValueAtRisk{Alpha: 0.9}, measure.ExpectedShortfall(0.9)} {
		h := historyOf(t, losses, 90, m)
		visit(t, h, func(p track.Period) {
			mean, sd := dist.Moments(h.Before(p.Index))
			moved := slices.Clone(h.After(p.Index))
			laterMean, laterSD := dist.Moments(moved)
			for i, loss := range moved {
				moved[i] = mean + sd*(loss-laterMean)/laterSD
			}
			if want := measure.Of(m, dist.NewSample(moved)); math.Abs(p.Rescaled-want) > 1e-12 {
				t.Errorf("period %d: rescaled is %v, want %v", p.Index, p.Rescaled, want)
			}
		})
	}
}

func TestTheLeastDeltaHoldsTheShareAndNoLessDoes(t *testing.T) {
	const share = 0.95
	for seed := range uint64(5) {
		h := historyOf(t, testkit.Assets(seed, 1, 400)[0], 120, measure.ExpectedShortfall(0.9))
		least, err := h.LeastDelta(t.Context(), share, func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		held := func(delta float64) float64 {
			count := 0
			visit(t, h, func(p track.Period) {
				if lower, upper := p.Range(p.Epsilon(delta)); lower <= p.Rescaled && p.Rescaled <= upper {
					count++
				}
			})
			return float64(count) / float64(len(h.Origins))
		}
		below := held(least * 0.999)
		above := held(least * 1.001)
		if below >= share || above < share {
			t.Errorf("seed %d: around δ = %v the shares are %v and %v", seed, least, below, above)
		}
	}
}

// Losses that stop varying have their mean as ES, which the best case reaches only beyond δ = 1.
func TestNoDeltaHoldsLossesThatStop(t *testing.T) {
	losses := append(testkit.Assets(1, 1, 150)[0], make([]float64, 100)...)
	h := historyOf(t, losses, 120, measure.ExpectedShortfall(0.9))
	if least, err := h.LeastDelta(t.Context(), 0.95, func(float64) {}); err != nil || !math.IsInf(least, 1) {
		t.Errorf("the least δ is %v (%v)", least, err)
	}
}
