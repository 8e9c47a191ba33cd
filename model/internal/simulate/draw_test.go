package simulate_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/simulate"
	"riskscope/model/measure"
)

func TestDrawsFollowTheirDistributions(t *testing.T) {
	const size = 20_000
	critical := 1.95 / math.Sqrt(size) // Kolmogorov's, at 0.1%
	logVariance := math.Log(1 + 9.0/4)
	mixed := func(x float64) float64 {
		return 0.9*distuv.UnitNormal.CDF(x) + 0.1*distuv.Exponential{Rate: 2}.CDF(x)
	}
	for spec, cdf := range map[string]func(float64) float64{
		"normal:10,2":     distuv.Normal{Mu: 10, Sigma: 2}.CDF,
		"student-t:1,2,4": distuv.StudentsT{Mu: 1, Sigma: math.Sqrt2, Nu: 4}.CDF,
		"lognormal:2,3":   distuv.LogNormal{Mu: math.Ln2 - logVariance/2, Sigma: math.Sqrt(logVariance)}.CDF,
		"exponential:0.5": distuv.Exponential{Rate: 2}.CDF,
		"uniform:-1,3":    distuv.Uniform{Min: -1, Max: 3}.CDF,
		"pareto:1.5":      func(x float64) float64 { return distuv.Pareto{Xm: 1, Alpha: 1.5}.CDF(x + 1) },

		"0.9*normal:0,1+0.1*exponential:0.5": mixed,
	} {
		for k, loss := range dist.NewSample(model(t, spec, "").Draw(size, 1)[0]) {
			if gap := math.Abs(cdf(loss) - float64(k)/size); gap > critical {
				t.Errorf("%s: the distribution function is off by %.4f at %g", spec, gap, loss)
				break
			}
		}
	}
}

func TestCopulasHaveTheirKendallsTauAndUniformMargins(t *testing.T) {
	const pair, triple = "A=uniform:0,1;B=uniform:0,1", "A=uniform:0,1;B=uniform:0,1;C=uniform:0,1"
	const frankAt5 = 0.4567 // 1 − 4·(1 − D₁(θ))/θ
	for _, c := range []struct {
		spec, dependence string
		tau              float64
	}{
		{spec: triple, dependence: "none", tau: 0},
		{spec: triple, dependence: "normal:0.5", tau: 1.0 / 3},
		{spec: triple, dependence: "normal:-0.5", tau: -1.0 / 3},
		{spec: triple, dependence: "student-t:0.5,3", tau: 1.0 / 3},
		{spec: triple, dependence: "clayton:2", tau: 0.5},
		{spec: triple, dependence: "gumbel:4", tau: 0.75},
		{spec: triple, dependence: "gumbel:1", tau: 0},
		{spec: triple, dependence: "frank:5", tau: frankAt5},
		{spec: pair, dependence: "frank:-5", tau: -frankAt5},
	} {
		columns := model(t, c.spec, c.dependence).Draw(3000, 1)
		last := columns[len(columns)-1]
		if tau := stat.Kendall(columns[0], last, nil); math.Abs(tau-c.tau) > 0.035 {
			t.Errorf("%s has τ %.3f, not %.3f", c.dependence, tau, c.tau)
		}
		if mean, sd := dist.Moments(last); math.Abs(mean-0.5) > 0.02 || math.Abs(sd-math.Sqrt(1.0/12)) > 0.01 {
			t.Errorf("%s has a margin with mean %.3f and sd %.3f", c.dependence, mean, sd)
		}
	}
}

func TestDrawsHoldStill(t *testing.T) {
	const size = 500
	before := model(t, "A=normal:0,1;B=pareto:3", "gumbel:2").Draw(size, 7)
	after := model(t, "A=normal:5,2;B=0.9*normal:0,1+0.1*exponential:2", "gumbel:2").Draw(4*size, 7)
	for k, loss := range before[0] {
		if math.Abs(after[0][k]-(5+2*loss)) > 1e-12 {
			t.Fatalf("draw %d was %g, and is %g", k, loss, after[0][k])
		}
	}
	orderBefore, orderAfter := make([]int, size), make([]int, size)
	numeric.Order(orderBefore, before[1])
	numeric.Order(orderAfter, after[1][:size])
	if !slices.Equal(orderBefore, orderAfter) {
		t.Error("another family ranks the draws differently")
	}
	if other := model(t, "A=normal:0,1;B=pareto:3", "gumbel:2").Draw(size, 8); other[0][0] == before[0][0] {
		t.Error("another seed gives the same draw")
	}
}

func TestAGARCHLossOverItsTrueVolatilityIsTheNormalDraw(t *testing.T) {
	m := model(t, "garch:0.2,0.1,0.7", "")
	losses, shocks := m.Draw(100, 3)[0], model(t, "normal:0,1", "").Draw(100, 3)[0]
	sds := m.Assets[0].Volatilities(losses)
	variance := 1.0
	for k, loss := range losses {
		if math.Abs(sds[k]-math.Sqrt(variance)) > 1e-12 || math.Abs(loss-sds[k]*shocks[k]) > 1e-12 {
			t.Fatalf("loss %d is %g, with the sd %g", k, loss, sds[k])
		}
		variance = 0.2 + 0.1*loss*loss + 0.7*variance
	}
}

func holding(weights ...float64) (portfolio []simulate.Position) {
	for i, weight := range weights {
		portfolio = append(portfolio, simulate.Position{Asset: i, Weight: weight})
	}
	return portfolio
}

// summed adds up a portfolio's losses, over runs of periods that do not overlap.
func summed(columns [][]float64, weights []float64, periods int) dist.Sample {
	losses := make([]float64, len(columns[0])/periods)
	for i, weight := range weights {
		for k, loss := range columns[i] {
			losses[k/periods] += weight * loss
		}
	}
	return dist.NewSample(losses)
}

func TestTheTruthIsWhatALargeSampleGives(t *testing.T) {
	const alpha, size = 0.95, 100_000
	for _, c := range []struct {
		spec, dependence string
		weights          []float64
		periods          int
	}{
		{spec: "pareto:4", weights: []float64{2}, periods: 1},
		{spec: "A=exponential:1;B=point:3", weights: []float64{-2, 1}, periods: 1},
		{spec: "0.9*normal:0,1+0.1*student-t:-2,3,5", weights: []float64{-1}, periods: 1},
		{spec: "0.93*uniform:0,1+0.04*point:2+0.03*lognormal:5,1", weights: []float64{1}, periods: 1},
		{spec: "A=normal:1,1;B=normal:0,2", weights: []float64{1, 1}, periods: 1},
		{
			spec: "A=normal:1,1;B=normal:0,2;C=point:1", dependence: "normal:0.6",
			weights: []float64{3, -1, 1}, periods: 4,
		},
		{
			spec: "A=student-t:0,1,5;B=student-t:1,2,5", dependence: "student-t:0.3,5",
			weights: []float64{1, 1}, periods: 1,
		},
	} {
		m := model(t, c.spec, c.dependence)
		law := m.Truth(holding(c.weights...), c.periods)
		sample := summed(m.Draw(size*c.periods, 1), c.weights, c.periods)
		ratios := []float64{
			law.Quantile(alpha) / sample.Quantile(alpha),
			law.Integral(alpha, 1) / sample.Integral(alpha, 1),
		}
		if slices.Min(ratios) < 0.97 || slices.Max(ratios) > 1.03 {
			t.Errorf("%s: the true VaR and ES are %.3f times the sample's", c.spec, ratios)
		}
	}
}

func TestASmoothMeasureOfAMixtureHeedsItsJump(t *testing.T) {
	const size = 200_000
	exact := make(dist.Sample, size)
	for k := range exact {
		exact[k] = 100
		if u := (float64(k) + 0.5) / size; u < 0.99 {
			exact[k] = u / 0.99
		}
	}
	for _, text := range []string{"exp:25", "power:20", "wang:1.5"} {
		spec, err := measure.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		m, _ := spec.At(0.99)
		for mixed, weight := range map[string]float64{
			"0.99*uniform:0,1+0.01*point:100":    1,
			"0.99*uniform:-0.5,0+0.01*point:-50": -2,
		} {
			got, want := simulate.Risk(m, model(t, mixed, "").Truth(holding(weight), 1)), measure.Of(m, exact)
			if math.Abs(got/want-1) > 1e-4 {
				t.Errorf("%s of %s is %.4f, not %.4f", text, mixed, got, want)
			}
		}
	}
}

func TestNoTruthIsClaimedWithoutAClosedForm(t *testing.T) {
	for spec, dependence := range map[string]string{
		"A=normal:0,1;B=normal:0,1":           "clayton:2",
		"A=normal:0,1;B=uniform:0,1":          "none",
		"A=student-t:0,1,4;B=student-t:0,1,4": "none",
		"A=student-t:0,1,4;B=student-t:0,1,5": "student-t:0.5,4",
		"A=garch:1,0.1,0.8;B=point:0":         "none",
	} {
		if model(t, spec, dependence).Truth(holding(1, 1), 1) != nil {
			t.Errorf("%s under %s has a truth", spec, dependence)
		}
	}
	if model(t, "student-t:0,1,4", "").Truth(holding(1), 2) != nil {
		t.Error("the sum of two draws of Student's t has a truth")
	}
}

func TestGrowingEstimatesAreThoseOfEachSortedSample(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tied := rapid.Map(rapid.IntRange(-20, 20), func(i int) float64 { return float64(i) })
		losses := rapid.SliceOfN(tied, 3, 300).Draw(t, "losses")
		alpha := rapid.SampledFrom([]float64{0.1, 0.5, 0.9, 0.95, 0.999}).Draw(t, "alpha")
		sizes := []int{1, rapid.IntRange(2, len(losses)-1).Draw(t, "size"), len(losses)}
		for k, got := range simulate.Growing(losses, sizes, alpha) {
			s := dist.NewSample(losses[:sizes[k]])
			if got.VaR != s.Quantile(alpha) || math.Abs(got.ES-s.Integral(alpha, 1)/(1-alpha)) > 1e-8 {
				t.Fatalf("%d losses give %+v", sizes[k], got)
			}
		}
	})
}

// The k-th of n uniforms is Beta(k, n + 1 − k). A short one takes the slower way, through every loss.
func TestTheSpreadOfVaRIsThatOfAnOrderStatistic(t *testing.T) {
	exact := distuv.Beta{Alpha: 90, Beta: 11}
	for spec, weight := range map[string]float64{"uniform:0,0.5": 2, "uniform:-1,0": -1} {
		e := simulate.Experiment{
			Model: model(t, spec, ""), Portfolio: holding(weight), Alpha: 0.9, Sizes: []int{20, 100}, Samples: 4000,
		}
		bySample, err := e.Run(t.Context(), func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		var estimates []float64
		for _, bySize := range bySample {
			estimates = append(estimates, bySize[1].VaR)
		}
		mean, sd := dist.Moments(estimates)
		if math.Abs(mean-exact.Mean()) > 0.002 || math.Abs(sd-exact.StdDev()) > 0.002 {
			t.Errorf("%s: the mean is %.4f and the sd %.4f", spec, mean, sd)
		}
	}
}

func BenchmarkDraw(b *testing.B) {
	for _, spec := range []string{
		"normal:0,1", "student-t:0,1,4", "0.9*normal:0,1+0.1*normal:0,4", "0.9*student-t:0,1,4+0.1*pareto:3",
	} {
		b.Run(spec, func(b *testing.B) {
			m := model(b, spec, "")
			for b.Loop() {
				m.Draw(2500, 1)
			}
		})
	}
}
