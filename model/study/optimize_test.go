package study_test

import (
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

func TestRobustWeightsKeepTheSizeOfTheBook(t *testing.T) {
	desks := dated(series.Losses, testkit.Assets(1, 3, 200)...)
	for _, c := range []struct {
		data     *study.Study
		settings string
		size     float64
	}{
		{data: desks, settings: "", size: 3},
		{data: desks, settings: "epsilon:1e-5", size: 3},
		{data: desks, settings: "weights:1,2,1", size: 1},
		{data: desks, settings: "weights:1,2,1 raw-weights:true", size: 4},
		{data: market(3, 200), settings: "weights:A=10,B=10,C=30,cash=50", size: 0.5},
		{data: market(3, 200), settings: "weights:1,1,-0.5 raw-weights:true", size: 1},
		{data: market(3, 200), settings: "weights:1,-1,0 raw-weights:true", size: 1},
	} {
		q := ask(t, c.data, "alpha:0.9 max-weight:0.4 "+c.settings)
		o := must(q.Optimize())
		testkit.Near(t, c.settings+": sum", floats.Sum(o.Weights.Values), c.size, 1e-9)
		testkit.Near(t, c.settings+": cap", floats.Max(o.Weights.Values), 0.4*c.size, 1e-4)
		testkit.Near(t, c.settings+": current", o.CurrentUpper, must(q.Bounds()).Upper, 1e-8)
		adopted := q.With(o.Adopt(q.Scenario))
		testkit.Near(t, c.settings+": adopted", must(adopted.Bounds()).Upper, o.Upper, 1e-8)
		if before, after := must(q.Allocation()), must(adopted.Allocation()); len(before.Names) != len(after.Names) {
			t.Errorf("%s: adopting turns %v into %v", c.settings, before, after)
		}
	}
}

func TestNoBookOfTheSameSizeBeatsTheRobustOne(t *testing.T) {
	desks := dated(series.Losses, testkit.Assets(1, 2, 200)...)
	q := ask(t, desks, "alpha:0.9 epsilon:1e-5")
	o := must(q.Optimize())
	expectNote(t, o.Notes, "sum to 2")
	least := o.CurrentUpper
	for first := 0.01; first < 2; first += 0.01 {
		other := q.Scenario
		other.RawWeights = true
		other.Weights = []study.Amount{{Asset: "A", Value: first}, {Asset: "B", Value: 2 - first}}
		least = min(least, must(q.With(other).Bounds()).Upper)
	}
	testkit.Near(t, "worst case", o.Upper, least, 5e-4*least)
	_, path, _ := q.Path()
	testkit.Near(t, "path", path.Values[0][3]+path.Values[1][3], 2, 1e-9)
}
