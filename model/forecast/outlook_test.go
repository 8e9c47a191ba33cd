package forecast

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

const (
	summed     = false
	compounded = true
)

func lookAhead(t *testing.T, name string, in Input, periods int, compound bool) Outlook {
	t.Helper()
	model, _ := Find(name)
	o, err := model.Ahead(t.Context(), in, periods, compound)
	if err != nil {
		t.Fatal(name, err)
	}
	return o
}

func whole(assets [][]float64, weights ...float64) Input {
	return input(assets, weights, len(assets[0]))
}

// clustered returns two assets with a shared GARCH volatility, which ends at so many times its usual level.
func clustered(days int, lately float64) [][]float64 {
	random := testkit.Random(5)
	assets := make([][]float64, 2)
	variance := 1.0
	for day := range days {
		if day >= days-30 {
			variance = lately * lately
		}
		common := random.NormFloat64()
		for i := range assets {
			assets[i] = append(assets[i], 0.01*math.Sqrt(variance)*(0.8*common+0.6*random.NormFloat64()))
		}
		variance = 0.03 + (0.1*common*common+0.87)*variance
	}
	return assets
}

func TestOnePeriodAheadIsTheLastDayOfARun(t *testing.T) {
	assets := testkit.Assets(2, 2, 200)
	clear(assets[0][150:170])
	in := whole(assets, 1.3, -0.3)
	for _, model := range models {
		got := lookAhead(t, model.Name, in, 1, compounded).Distribution.Quantile(0.95)
		testkit.Near(t, model.Name, got, vars(t, model.Name, in)[0], 1e-12)
	}
}

func TestTenDaysAreAboutRootTenTimesOneInCalmAndInCrisis(t *testing.T) {
	const least, most = 2.4, 4.2 // about √10, with room for mean reversion and compounding
	if n := len(dynamicModels()); n != 14 {
		t.Fatalf("%d models are dynamic", n)
	}
	for _, lately := range []float64{0.5, 4} {
		in := whole(clustered(1000, lately), 0.6, 0.4)
		for _, model := range dynamicModels() {
			one := lookAhead(t, model.Name, in, 1, compounded)
			ten := lookAhead(t, model.Name, in, 10, compounded)
			ratio := ten.Distribution.Quantile(0.99) / one.Distribution.Quantile(0.99)
			if ratio < least || ratio > most {
				t.Errorf("%s at %g times the usual volatility: the ratio is %.2f", model.Name, lately, ratio)
			}
			if one.Method != "" || ten.Method == "" {
				t.Errorf("%s: the methods are %q and %q", model.Name, one.Method, ten.Method)
			}
		}
	}
}

// summedVariance is Σ E[hₖ] = n·v + (h₁ − v)(1 − pⁿ)/(1 − p), for the long-run variance v and the persistence p.
func summedVariance(first, longRun, persistence, periods float64) float64 {
	return periods*longRun + (first-longRun)*(1-math.Pow(persistence, periods))/(1-persistence)
}

func TestSummedPathsHaveTheVarianceOfTheClosedForm(t *testing.T) {
	in := whole(clustered(1000, 4), 0.6, 0.4)
	in.ZeroMean = true
	for _, name := range []string{"ewma", "garch", "garch-t"} {
		one := lookAhead(t, name, in, 1, summed)
		_, first := one.Distribution.Moments()
		want := 10 * first * first
		if p := one.Parameters; p != nil {
			persistence := p["alpha"] + p["beta"]
			want = summedVariance(first*first, p["omega"]/(1-persistence), persistence, 10)
		}
		_, sd := lookAhead(t, name, in, 10, summed).Distribution.Moments()
		testkit.Near(t, name, sd*sd, want, 0.02*want)
	}
}

func TestAJointModelOfOneAssetRevertsAsItsGARCHDoes(t *testing.T) {
	assets := clustered(1000, 4)
	p := lookAhead(t, "garch", whole(assets[:1], 1), 1, summed).Parameters
	persistence := p["alpha"] + p["beta"]
	for _, name := range []string{"dcc", "copula"} {
		in := whole(assets, 1, 1e-9)
		_, first := lookAhead(t, "garch", whole(assets[:1], 1), 1, summed).Distribution.Moments()
		want := summedVariance(first*first, p["omega"]/(1-persistence), persistence, 20) / (first * first)
		_, one := lookAhead(t, name, in, 1, summed).Distribution.Moments()
		_, twenty := lookAhead(t, name, in, 20, summed).Distribution.Moments()
		testkit.Near(t, name, twenty*twenty/(one*one), want, 1e-3*want)
	}
}

func TestBEKKTendsToTheWindowsCovariance(t *testing.T) {
	const periods = 100_000
	in := whole(clustered(1000, 2), 1.5, -0.5)
	_, sd := lookAhead(t, "bekk", in, periods, summed).Distribution.Moments()
	want := stat.PopVariance(in.Losses, nil)
	testkit.Near(t, "variance per period", sd*sd/periods, want, 0.01*want)
}

func TestStudentDrawsFollowTheT(t *testing.T) {
	const count, nu = 100_000, 4.5
	random := testkit.Random(1)
	x := make([]float64, count)
	for k := range x {
		x[k] = drawStudent(random, nu)
	}
	sample := dist.NewSample(x)
	for _, u := range []float64{0.01, 0.3, 0.9, 0.99} {
		testkit.Near(t, "level", dist.StudentT{Scale: 1, Nu: nu}.CDF(sample.Quantile(u)), u, 4*math.Sqrt(u*(1-u)/count))
	}
}

func TestFilteredPathsAgreeWithAPlainSimulationOfThePrice(t *testing.T) {
	losses := clustered(500, 4)[0]
	variance := stat.Variance(losses, nil)
	var z []float64
	for _, loss := range losses {
		z = append(z, loss/math.Sqrt(variance))
		variance = 0.94*variance + 0.06*loss*loss
	}
	random := testkit.Random(9)
	falls := make([]float64, 200_000)
	for path := range falls {
		price, v := 1.0, variance
		for range 10 {
			loss := math.Sqrt(v) * z[random.IntN(len(z))]
			price *= 1 - loss
			v = 0.94*v + 0.06*loss*loss
		}
		falls[path] = 1 - price
	}
	es := measure.ExpectedShortfall(0.975)
	for _, weight := range []float64{1, -1, 1e6} {
		want := measure.Of(es, dist.NewSample(floats.ScaleTo(make([]float64, len(falls)), weight, falls)))
		o := lookAhead(t, "filtered", whole([][]float64{losses}, weight), 10, compounded)
		testkit.Near(t, fmt.Sprint("ES at the weight ", weight), measure.Of(es, o.Distribution), want, 0.02*want)
	}
}

func TestPathsFollowTheSeedAndStopWhenCancelled(t *testing.T) {
	in := whole(clustered(200, 1), 1, -1)
	first := lookAhead(t, "ewma", in, 2, compounded)
	if !strings.Contains(first.Method, "nearly cancel") {
		t.Errorf("a hedged book's method is %q", first.Method)
	}
	paths := func() dist.Sample { return lookAhead(t, "ewma", in, 2, compounded).Distribution.(dist.Sample) }
	if !slices.Equal(paths(), first.Distribution.(dist.Sample)) {
		t.Error("one seed gives two results")
	}
	in.Seed++
	if slices.Equal(paths(), first.Distribution.(dist.Sample)) {
		t.Error("two seeds give one result")
	}
	ctx, cancel := context.WithCancel(t.Context())
	in.Progress = func(float64) { cancel() }
	model, _ := Find("ewma")
	if _, err := model.Ahead(ctx, in, 10, compounded); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled simulation gives %v", err)
	}
}

func TestAModelWithSteadyVolatilityLooksOnlyOnePeriodAhead(t *testing.T) {
	model, _ := Find("normal")
	if _, err := model.Ahead(t.Context(), whole(clustered(50, 1), 1, 1), 10, compounded); err == nil {
		t.Error("normal ran forward")
	}
}

func TestAVolatilityThatRunsAwayIsNotToBeTrusted(t *testing.T) {
	losses := testkit.Losses(1, 300)
	losses[100] = 0.15 // a shock of about 12, which raises the mean square of all by half
	in := whole([][]float64{losses}, 1)
	for periods, want := range map[int]bool{5: false, 40: true} {
		method := lookAhead(t, "filtered", in, periods, summed).Method
		if strings.Contains(method, "do not trust") != want {
			t.Errorf("over %d periods the method is %q", periods, method)
		}
	}
}
