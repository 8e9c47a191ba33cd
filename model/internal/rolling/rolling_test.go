package rolling_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"riskscope/model/internal/rolling"
	"riskscope/model/internal/testkit"
)

func TestEachWindowIsItsDaysSorted(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		x := testkit.Sample(1, 60).Draw(t, "x")
		window := rapid.IntRange(1, len(x)).Draw(t, "window")
		next := window
		for day, sample := range rolling.Windows(x, window) {
			want := slices.Sorted(slices.Values(x[next-window : next]))
			if day != next || !slices.Equal(sample, want) {
				t.Fatalf("day %d has %v, want day %d with %v", day, sample, next, want)
			}
			next++
		}
		if next != len(x)+1 {
			t.Errorf("the last day is %d, want %d", next-1, len(x))
		}
	})
}
