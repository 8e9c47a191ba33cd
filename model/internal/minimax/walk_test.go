package minimax_test

import (
	"slices"
	"testing"

	"riskscope/model/internal/minimax"
	"riskscope/model/internal/testkit"
)

// One asset gains 1 a day and the other loses 1, and they swap on days 6 and 10. Any rule holds the last winner.
func TestAWalkHoldsWhatWonTheWindowBefore(t *testing.T) {
	first := []float64{-1, -1, -1, -1, -1, -1, 1, 1, 1, 1, -1}
	second := []float64{1, 1, 1, 1, 1, 1, -1, -1, -1, -1, 1}
	p := minimax.Problem{Assets: [][]float64{first, second}, Measure: coherent[0], Cap: 1}
	p.Joint.Radius = 0.01
	records, err := minimax.Walk{Window: 2, Hold: 2, Deltas: []float64{0, 0.1, 1}}.Run(t.Context(), p, nil)
	if err != nil || len(records) != 4 {
		t.Fatal(records, err)
	}
	for _, r := range records {
		testkit.AllNear(t, "losses", r.Losses, []float64{-1, -1, -1, -1, 1, 1, -1, -1, 1}, 1e-9)
		testkit.Near(t, "turnover", r.Turnover, 1.0/4, 1e-9) // all of the book, at one refit of four
	}
}

func TestAWalkDoesNotLookAhead(t *testing.T) {
	const changed = 130 // the first day of a holding
	p := minimax.Problem{Assets: testkit.Assets(1, 4, 200), Measure: coherent[0], Cap: 1}
	walk := minimax.Walk{Window: 70, Hold: 30, Deltas: []float64{0, 0.1, 1}}
	before, _ := walk.Run(t.Context(), p, nil)
	p.Assets[0][changed] = 1
	after, _ := walk.Run(t.Context(), p, nil)
	from := changed + 1 - walk.Window
	next := changed + walk.Hold - walk.Window
	for rule := range 3 {
		if !slices.Equal(before[rule].Losses[from:next], after[rule].Losses[from:next]) {
			t.Errorf("rule %d saw a day that it held", rule)
		}
		if slices.Equal(before[rule].Losses[next:], after[rule].Losses[next:]) {
			t.Errorf("rule %d did not learn from it later", rule)
		}
	}
}
