package stress_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/stress"
	"riskscope/model/internal/testkit"
	"riskscope/model/series"
)

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, want %v", name, got, want)
	}
}

func TestAShockSpreadsAsTheWholeCovarianceMatrixSays(t *testing.T) {
	const assets, days = 7, 200
	for seed := range uint64(5) {
		columns := testkit.Assets(seed, assets, days)
		shocked := []int{5, 0, 3}[:1+seed%3]
		shocks := []float64{0.2, -0.05, 0.1}[:len(shocked)]
		var sigma mat.SymDense
		stat.CovarianceMatrix(&sigma, mat.NewDense(assets, days, slices.Concat(columns...)).T(), nil)
		var block mat.SymDense
		block.SubsetSym(&sigma, shocked)
		var solved mat.VecDense
		if err := solved.SolveVec(&block, mat.NewVecDense(len(shocks), shocks)); err != nil {
			t.Fatal(err)
		}
		regression, _ := stress.Regress(columns, shocked)
		for i, got := range regression.Spread(shocks) {
			want := 0.0
			for j, asset := range shocked {
				want += sigma.At(i, asset) * solved.AtVec(j)
			}
			near(t, "a move", got, want, 1e-12)
		}
	}
}

func TestAnAssetWithNoMoveOfItsOwnIsNamed(t *testing.T) {
	columns := testkit.Assets(1, 2, 50)
	mix := floats.AddScaledTo(make([]float64, 50), columns[0], -3, columns[1])
	columns = append(columns, mix, slices.Repeat([]float64{0.01}, 50))
	if _, got := stress.Regress(columns, []int{0, 2, 1}); got == nil || *got != (stress.Redundancy{Place: 2}) {
		t.Errorf("a mix gives %+v", got)
	}
	if _, got := stress.Regress(columns, []int{0, 3}); got == nil || !got.Constant || got.Place != 1 {
		t.Errorf("a constant gives %+v", got)
	}
	if _, got := stress.Regress(columns, []int{0, 2}); got != nil {
		t.Errorf("two of the three give %+v", got)
	}
}

func TestDipsOfAKnownPath(t *testing.T) {
	// The value goes 100, 80, 100, 125, 100, 50, 75.
	falls := stress.Falls([]float64{0.2, -0.25, -0.25, 0.2, 0.5, -0.5}, true)
	if want := []float64{0.2, 0, 0, 0.2, 0.6, 0.4}; !floats.EqualApprox(falls, want, 1e-12) {
		t.Fatalf("the falls are %v, want %v", falls, want)
	}
	want := []stress.Dip{
		{Peak: 2, Trough: 4, Recovered: stress.Never, Depth: falls[4]},
		{Peak: -1, Trough: 0, Recovered: 1, Depth: falls[0]},
	}
	if got := stress.Dips(falls, 5); !slices.Equal(got, want) {
		t.Errorf("the dips are %v, want %v", got, want)
	}
	if got := stress.Falls([]float64{3, -1, -5, 2}, false); !slices.Equal(got, []float64{3, 2, 0, 2}) {
		t.Errorf("amounts fall by %v", got)
	}
	if got := stress.Falls([]float64{1.5, -0.5}, true); !slices.Equal(got, []float64{1, 1}) {
		t.Errorf("after ruin the falls are %v", got)
	}
}

func TestRunsPathsAndRecoveriesAgreeWithCompounding(t *testing.T) {
	const days = 1300 // several blocks
	columns := testkit.Assets(2, 3, days)
	for _, growth := range []stress.Growth{stress.Simple, stress.Summed} {
		p := stress.Position{Weights: []float64{0.9, -0.4, 0.5}}
		for _, losses := range columns {
			p.Tracks = append(p.Tracks, stress.NewTrack(losses, growth))
		}
		for _, length := range []int{1, 7, 600} {
			want := make([]float64, days-length+1)
			for i, losses := range columns {
				floats.AddScaled(want, p.Weights[i], series.Overlap(losses, length, growth == stress.Simple))
			}
			if !floats.EqualApprox(p.Runs(length)[0], want, 1e-10) {
				t.Errorf("the runs of %d differ under growth %d", length, growth)
			}
			first := floats.MaxIdx(want)
			path := p.Path(first, first, days)
			near(t, "the path", path[length-1], want[first], 1e-10)
			recovery := slices.IndexFunc(path[length:], func(loss float64) bool { return loss <= 0 })
			if recovery != stress.Never {
				recovery += first + length
			}
			if got := p.Recovery(first, first+length-1); got != recovery {
				t.Errorf("the recovery is at %d, want %d", got, recovery)
			}
		}
	}
}

func TestTheWorstChanceRisesFromTheObservedToCantelli(t *testing.T) {
	sample := dist.NewSample(testkit.Assets(3, 1, 500)[0])
	r, err := bounds.NewReference(sample)
	if err != nil {
		t.Fatal(err)
	}
	const sigmas = 2.5
	loss := r.Mean + sigmas*r.SD
	observed := 1 - sample.CDF(loss)
	variance := r.SD * r.SD
	near(t, "the chance at ε = 0", stress.WorstChance(r, 0, loss, observed), observed, 0)
	near(t, "the chance at a vast ε", stress.WorstChance(r, 4*variance, loss, observed), 1/(1+sigmas*sigmas), 1e-5)
	before := observed
	for _, share := range []float64{1e-3, 1e-2, 1e-1} {
		chance := stress.WorstChance(r, share*variance, loss, observed)
		if chance <= before {
			t.Errorf("at ε = %vσ² the chance is %v, not above %v", share, chance, before)
		}
		before = chance
		// Lifting the top of the sample to the loss is the least cost with free moments.
		// Keeping them costs a little more.
		cost := liftingCost(sample, chance, loss) / (share * variance)
		if cost > 1.001 || cost < 0.5 {
			t.Errorf("at ε = %vσ², lifting a chance of %v costs %v of ε", share, chance, cost)
		}
	}
}

// liftingCost is ∫ (loss − Q(u))₊² du over the top so much of the levels.
func liftingCost(sample dist.Sample, chance, loss float64) (cost float64) {
	const steps = 20_000
	for k := range steps {
		gap := max(0, loss-sample.Quantile(1-chance*(float64(k)+0.5)/steps))
		cost += gap * gap * chance / steps
	}
	return cost
}

func TestCrisesAreInOrderAndFoundByName(t *testing.T) {
	before := series.NewDate(1980, 1, 1)
	for _, c := range stress.Crises {
		if found, ok := stress.Find(c.Name); !ok || found != c || c.From <= before || c.To <= c.From {
			t.Errorf("%v is out of order, or is not found", c)
		}
		before = c.From
	}
	if _, ok := stress.Find("crisis"); ok {
		t.Error("a word of two names finds one")
	}
}
