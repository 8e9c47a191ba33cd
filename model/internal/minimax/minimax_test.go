package minimax_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"
	"pgregory.net/rapid"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/minimax"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

func solve(t rapid.TB, p minimax.Problem, start minimax.Start) minimax.Solution {
	t.Helper()
	best, err := p.Solve(context.Background(), nil, start)
	if err != nil || floats.Min(best.Weights) < 0 || floats.Max(best.Weights) > p.Cap {
		t.Fatalf("the weights are %v, with %v", best.Weights, err)
	}
	testkit.Near(t, "sum", floats.Sum(best.Weights), 1, 1e-12)
	return best
}

// worstCase works the objective out with package bounds.
func worstCase(p minimax.Problem, weights []float64) float64 {
	losses := make([]float64, len(p.Assets[0]))
	for i, asset := range p.Assets {
		floats.AddScaled(losses, weights[i], asset)
	}
	reference, _ := bounds.NewReference(dist.NewSample(losses))
	b := bounds.New(reference, p.Measure)
	upper := b.Bound(bounds.Upper, max(p.Epsilon, b.Epsilon(p.Delta))).Value
	return upper + p.Joint.Radius*floats.Norm(weights, 2)*p.Measure.Norm()
}

// leastShortfall solves Rockafellar and Uryasev's programme by the simplex method: minimise
// v + mean(excess)/(1 − α), where on each day loss − v − excess + slack = 0, and weight + room = cap.
func leastShortfall(assets [][]float64, alpha, most float64) (float64, error) {
	n := len(assets)
	days := len(assets[0])
	var (
		vPlus    = n
		vMinus   = n + 1
		excesses = n + 2
		slacks   = excesses + days
		rooms    = slacks + days
	)
	cost := make([]float64, rooms+n)
	cost[vPlus] = 1
	cost[vMinus] = -1
	rows := mat.NewDense(days+n+1, len(cost), nil)
	for day := range days {
		for i := range n {
			rows.Set(day, i, assets[i][day])
		}
		rows.Set(day, vPlus, -1)
		rows.Set(day, vMinus, 1)
		rows.Set(day, excesses+day, -1)
		rows.Set(day, slacks+day, 1)
		cost[excesses+day] = 1 / (float64(days) * (1 - alpha))
	}
	for i := range n {
		rows.Set(days+i, i, 1)
		rows.Set(days+i, rooms+i, 1)
		rows.Set(days+n, i, 1)
	}
	totals := slices.Concat(make([]float64, days), slices.Repeat([]float64{most}, n), []float64{1})
	least, _, err := lp.Simplex(cost, rows, totals, 1e-10, nil)
	return least, err
}

func TestWithNoDoubtItAgreesWithTheSimplexMethod(t *testing.T) {
	for seed, c := range []struct {
		assets, days int
		alpha, most  float64
	}{
		{assets: 2, days: 40, alpha: 0.9, most: 1},
		{assets: 8, days: 45, alpha: 0.9, most: 1},
		{assets: 8, days: 45, alpha: 0.75, most: 0.15},
		{assets: 12, days: 30, alpha: 0.99, most: 0.25}, // the worst day alone
		{assets: 80, days: 25, alpha: 0.8, most: 1},     // enough assets to be thinned, and more than days
	} {
		assets := testkit.Assets(uint64(100*seed), c.assets, c.days)
		want, err := leastShortfall(assets, c.alpha, c.most)
		if err != nil {
			t.Fatal(err)
		}
		p := minimax.Problem{Assets: assets, Measure: measure.ExpectedShortfall(c.alpha), Cap: c.most}
		testkit.Near(t, fmt.Sprint(c), solve(t, p, p.Equal()).Upper, want, 1e-5*math.Abs(want))
	}
}

var coherent = []measure.Measure{
	measure.ExpectedShortfall(0.95),
	measure.Presets()[0],
	measure.Exponential{K: 25},
	measure.Power{K: 10},
	measure.Wang{K: 0.8},
}

// problem draws a small one, with any measure and any kind of doubt.
func problem(t *rapid.T) minimax.Problem {
	n := rapid.IntRange(2, 6).Draw(t, "assets")
	p := minimax.Problem{
		Assets:  testkit.Assets(rapid.Uint64Range(0, 1e6).Draw(t, "seed"), n, rapid.IntRange(20, 150).Draw(t, "days")),
		Measure: rapid.SampledFrom(coherent).Draw(t, "measure"),
		Cap:     rapid.SampledFrom([]float64{1, 0.5, 1.2 / float64(n)}).Draw(t, "cap"),
	}
	size := rapid.SampledFrom([]float64{0, 1e-3, 0.01, 0.1, 1}).Draw(t, "size")
	switch rapid.SampledFrom([]string{"delta", "epsilon", "joint"}).Draw(t, "doubt") {
	case "delta":
		p.Delta = size
	case "epsilon":
		p.Epsilon = size * 1e-4
	case "joint":
		p.Joint.Radius = size * 0.1
	}
	return p
}

func TestNoOtherWeightsNearOrFarDoBetter(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		p := problem(t)
		best := solve(t, p, p.Equal())
		testkit.Near(t, "upper", best.Upper, worstCase(p, best.Weights), 1e-9)
		random := testkit.Random(1)
		for try := range 100 {
			other := slices.Clone(best.Weights)
			for range 3 {
				from := random.IntN(len(other))
				to := random.IntN(len(other))
				moved := min(other[from], p.Cap-other[to]) * random.Float64() * math.Pow10(-try%4)
				other[from] -= moved
				other[to] += moved
			}
			if upper := worstCase(p, other); upper < best.Upper-1e-7 {
				t.Fatalf("%v gives %v, and %v gives %v", other, upper, best.Weights, best.Upper)
			}
		}
	})
}

func TestAWarmStartEndsWhereAColdOneDoes(t *testing.T) {
	p := minimax.Problem{Assets: testkit.Assets(7, 20, 600), Measure: measure.ExpectedShortfall(0.95), Cap: 1}
	warm := solve(t, p, p.Equal())
	for _, p.Delta = range []float64{0.001, 0.01, 0.1, 1, 0.05, 0} {
		warm = solve(t, p, warm.Start)
		testkit.AllNear(t, fmt.Sprint("δ = ", p.Delta), warm.Weights, solve(t, p, p.Equal()).Weights, 5e-4)
	}
}

func TestTheUnitsOfTheLossesDoNotMatter(t *testing.T) {
	p := minimax.Problem{Assets: testkit.Assets(7, 8, 300), Measure: coherent[0], Delta: 0.02, Cap: 1}
	want := solve(t, p, p.Equal()).Weights
	for _, factor := range []float64{1e-6, 1e15} {
		for _, losses := range p.Assets {
			floats.Scale(factor, losses)
		}
		testkit.AllNear(t, "weights", solve(t, p, p.Equal()).Weights, want, 1e-4)
	}
}

func TestAwkwardAssets(t *testing.T) {
	const days = 200
	risky := testkit.Losses(1, days)
	other := testkit.Losses(2, days)
	opposite := floats.ScaleTo(make([]float64, days), -3, risky)
	flat := make([]float64, days)
	dear := slices.Repeat([]float64{1}, days)
	for name, c := range map[string]struct {
		assets [][]float64
		want   []float64
	}{
		"one asset":          {assets: [][]float64{risky}, want: []float64{1}},
		"one that is safe":   {assets: [][]float64{risky, flat, other}, want: []float64{0, 1, 0}},
		"a sure loss":        {assets: [][]float64{dear, risky}, want: []float64{0, 1}},
		"a perfect hedge":    {assets: [][]float64{risky, opposite, other}, want: []float64{0.75, 0.25, 0}},
		"twins":              {assets: [][]float64{risky, risky}, want: []float64{0.5, 0.5}},
		"nothing that moves": {assets: [][]float64{flat, flat}, want: []float64{0.5, 0.5}},
	} {
		for _, delta := range []float64{0, 0.01, 1} {
			p := minimax.Problem{Assets: c.assets, Measure: coherent[0], Delta: delta, Cap: 1}
			testkit.AllNear(t, fmt.Sprint(name, " at ", delta), solve(t, p, p.Equal()).Weights, c.want, 1e-5)
		}
	}
}

func TestAWideJointBallLeadsToEqualWeightsOrToTheBenchmark(t *testing.T) {
	p := minimax.Problem{Assets: testkit.Assets(7, 100, 200), Measure: coherent[0], Cap: 1}
	p.Joint.Radius = 100
	testkit.AllNear(t, "equal", solve(t, p, p.Equal()).Weights, slices.Repeat([]float64{0.01}, 100), 1e-4)
	p.Assets = p.Assets[:3]
	p.Joint.Benchmark = []float64{0.5, 0.2, 0, 0.3} // the last cannot be held, so its share is spread
	testkit.AllNear(t, "benchmark", solve(t, p, p.Equal()).Weights, []float64{0.6, 0.3, 0.1}, 1e-4)
}

func TestASearchReportsProgressAndCanBeCancelled(t *testing.T) {
	p := minimax.Problem{Assets: testkit.Assets(7, 20, 600), Measure: coherent[0], Cap: 1}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var shares []float64
	_, err := p.Solve(ctx, func(share float64) {
		shares = append(shares, share)
		cancel()
	}, p.Equal())
	if !errors.Is(err, context.Canceled) || len(shares) != 1 || shares[0] >= 1 {
		t.Errorf("the search ends with %v, after reporting %v", err, shares)
	}
}

func BenchmarkSolve(b *testing.B) {
	p := minimax.Problem{Assets: testkit.Assets(1, 500, 5000), Measure: measure.ExpectedShortfall(0.99), Cap: 1}
	for _, p.Delta = range []float64{0, 0.01} {
		b.Run(fmt.Sprint("δ=", p.Delta), func(b *testing.B) {
			for b.Loop() {
				solve(b, p, p.Equal())
			}
		})
	}
}
