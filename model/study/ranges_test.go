package study_test

import (
	"testing"

	"riskscope/model/internal/testkit"
)

// The closed form of a worst case is held to the projection that gives a range.
func TestWorstCasesAreTheUpperEndsOfTheRanges(t *testing.T) {
	s := market(3, 300)
	days := []int{150, 200, 299}
	for _, measure := range []string{"es", "var", "rvar:0.995", "exp:20", "mix:0.9=0.5,0.99=0.5"} {
		for _, delta := range []string{"0", "0.02", "1"} {
			for _, model := range []string{"historical", "filtered", "ewma"} {
				q := ask(t, s, "window:150 alpha:0.95 measure:"+measure+" delta:"+delta)
				wantRisks, ranges, err := q.Ranges(model, days)
				if err != nil {
					t.Fatal(err)
				}
				risks, worst, err := q.WorstCases(model, days)
				if err != nil {
					t.Fatal(err)
				}
				what := model + " " + measure + " at " + delta
				testkit.AllNear(t, what, risks, wantRisks, 1e-12)
				for k, r := range ranges {
					testkit.Near(t, what, worst[k]/r.Upper, 1, 1e-3) // a range's cells are rough
				}
			}
		}
	}
}
