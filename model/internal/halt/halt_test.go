package halt

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"riskscope/model/internal/testkit"
)

// withRuns generates losses with runs of 0 of about the length that matters.
func withRuns(t *rapid.T) (losses []float64, want Spans) {
	for _, zeros := range rapid.SliceOfN(rapid.IntRange(0, 25), 1, 6).Draw(t, "runs") {
		from := len(losses)
		if zeros >= 10 {
			want = append(want, Span{From: from, To: from + zeros, Known: from + 10})
		}
		losses = append(losses, make([]float64, zeros)...)
		losses = append(losses, testkit.Losses(1, rapid.IntRange(1, 12).Draw(t, "traded"))...)
	}
	return losses, want
}

func TestEveryRunOfTenZerosIsFound(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		losses, want := withRuns(t)
		if got := Find(losses, false); !slices.Equal(got, want) {
			t.Fatalf("found %v, want %v", got, want)
		}
		if back := want.Restore(want.Drop(losses), len(losses)); !slices.Equal(back, losses) {
			t.Fatalf("restored %v, want %v", back, losses)
		}
		for day := range losses {
			losses[day] += 0.25
		}
		if got := Find(losses, true); !slices.Equal(got, want) {
			t.Fatalf("found %v among stretched losses, want %v", got, want)
		}
		if got := Find(losses, false); got != nil {
			t.Fatalf("a steady return is taken for the halts %v", got)
		}
	})
}

func TestASeriesThatNeverMovesHasNoHalt(t *testing.T) {
	if got := Find(make([]float64, 50), false); got != nil {
		t.Errorf("found %v", got)
	}
}

func TestOverlappingHaltsAreDroppedOnce(t *testing.T) {
	days := []float64{0, 1, 2, 3, 4, 5, 6, 7, 8}
	both := Union(Spans{{From: 3, To: 4}, {From: 8, To: 20}}, Spans{{From: 2, To: 6}})
	testkit.AllNear(t, "traded days", both.Drop(days), []float64{0, 1, 6, 7}, 0)
	testkit.AllNear(t, "those from day 4", both.Since(4).Drop(days[4:]), []float64{6, 7}, 0)
	if got := both.TradedBefore(7); got != 3 {
		t.Errorf("%d days traded before day 7, want 3", got)
	}
}
