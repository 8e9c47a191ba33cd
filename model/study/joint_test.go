package study_test

import (
	"math"
	"slices"
	"testing"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
)

// The worst case moves the tail's days along the weights. Here that move is made, and its risk measured.
func TestTheJointWorstCaseIsThatOfAMoveOfTheRadius(t *testing.T) {
	const (
		days   = 200
		tail   = 20
		radius = 0.003
		book   = "alpha:0.9 weights:A=2,B=-1 raw-weights:true"
	)
	weights := []float64{2, -1}
	assets := testkit.Assets(1, 2, days)
	got := must(ask(t, dated(series.Losses, assets...), book+" joint:0.003").Bounds()).JointUpper

	losses := make([]float64, days)
	for day := range days {
		losses[day] = weights[0]*assets[0][day] + weights[1]*assets[1][day]
	}
	threshold := slices.Sorted(slices.Values(losses))[days-tail]
	step := radius * math.Sqrt(days/tail) // so that the mean squared move is radius²
	moved := [][]float64{slices.Clone(assets[0]), slices.Clone(assets[1])}
	for day, loss := range losses {
		for i, w := range weights {
			if loss >= threshold {
				moved[i][day] += step * w / math.Sqrt(5)
			}
		}
	}
	testkit.Near(t, "worst case", *got, must(ask(t, dated(series.Losses, moved...), book).Bounds()).Reference, 1e-12)
}

func TestTheJointBallNeedsACoherentMeasure(t *testing.T) {
	b := must(ask(t, market(3, 200), "measure:var joint:0.003").Bounds())
	expectNote(t, b.Notes, "needs a coherent measure")
	if b.JointUpper != nil {
		t.Errorf("the worst VaR is %v", *b.JointUpper)
	}
}

func TestBoundsAgreeWithTheJointOptimumBeforeAndAfterItIsAdopted(t *testing.T) {
	desks := dated(series.Losses, testkit.Assets(1, 4, 200)...)
	for _, settings := range []string{
		"",
		"horizon:3",
		"weights:A=2,B=-1,C=1 raw-weights:true",
		"weights:A=1,B=1,C=2 benchmark:A=0.2,D=0.8",
		"weights:A=10,B=10,C=30,cash=50 benchmark:B=0.5,D=0.5",
	} {
		q := ask(t, desks, "alpha:0.9 joint:0.002 "+settings)
		o := must(q.Optimize())
		testkit.Near(t, settings+": current", o.CurrentUpper, *must(q.Bounds()).JointUpper, 1e-8)
		testkit.Near(t, settings+": adopted", o.Upper, *must(q.With(o.Adopt(q.Scenario)).Bounds()).JointUpper, 1e-8)
	}
}

func TestTheWeightsSpreadAsTheJointBallGrows(t *testing.T) {
	radii, path, err := ask(t, market(5, 300), "alpha:0.9").JointPath()
	if err != nil {
		t.Fatal(err)
	}
	concentration := make([]float64, len(radii))
	for _, weights := range path.Values {
		for k, w := range weights {
			concentration[k] += w * w
		}
	}
	for k := 1; k < len(radii); k++ {
		if concentration[k] > concentration[k-1]+1e-5 {
			t.Errorf("Σw² rises at R = %v: %v", radii[k], concentration)
		}
	}
	testkit.Near(t, "Σw² at the widest", concentration[len(radii)-1], 1.0/5, 0.002)
}

func TestRobustWeightsDoNotDependOnTheWayThatDeltaCame(t *testing.T) {
	data := market(6, 300)
	for _, delta := range []string{"1", "0.3", "0.1"} {
		must(ask(t, data, "alpha:0.9 delta:"+delta).Optimize())
	}
	after := must(ask(t, data, "alpha:0.9 delta:0.05").Optimize())
	fresh := must(ask(t, market(6, 300), "alpha:0.9 delta:0.05").Optimize())
	testkit.AllNear(t, "weights", after.Weights.Values, fresh.Weights.Values, 0)
}
