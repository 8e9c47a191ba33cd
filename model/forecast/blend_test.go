package forecast

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
)

func TestABlendsVaRIsTheWeightedMeanOfItsModels(t *testing.T) {
	in := input(testkit.Assets(1, 3, 200), []float64{1, 0.3, -0.3}, 120)
	// The copula cannot run on three assets, but has no weight.
	in.Blend = Blend{{Model: "Historical", Weight: 1}, {Model: "copula"}, {Model: "garch-t", Weight: 3}}
	want := vars(t, "garch-t", in)
	floats.Scale(0.75, want)
	floats.AddScaled(want, 0.25, vars(t, "historical", in))
	testkit.AllNear(t, "VaR", vars(t, "blend", in), want, 1e-15)
}

func TestABlendsContributionsAreItsDerivatives(t *testing.T) {
	assets := testkit.Assets(4, 2, 120)
	es := tailAndSmooth(t)[1]
	outlook := func(weights ...float64) Outlook {
		in := whole(assets, weights...)
		in.Blend = Blend{{Model: "normal", Weight: 1}, {Model: "barycenter-garch", Weight: 2}}
		return lookAhead(t, "blend", in, 5, compounded)
	}
	parts, err := outlook(1.3, -0.3).Contributions(t.Context(), es)
	if err != nil {
		t.Fatal(err)
	}
	const step = 1e-6
	tail := func(weight float64) float64 { return outlook(weight, -0.3).Distribution.Integral(0.95, 1) }
	rise := tail(1.3*(1+step)) - tail(1.3)
	testkit.Near(t, "the first asset's part", parts[0], rise/0.05/step, 1e-6)
}

func TestABadBlendSaysWhy(t *testing.T) {
	for want, b := range map[string]Blend{
		`"ewm" is not a model`: {{Model: "ewm", Weight: 1}},
		"cannot hold itself":   {{Model: "ewma", Weight: 1}, {Model: "blend", Weight: 1}},
		"sum to 0":             {{Model: "ewma"}, {Model: "normal"}},
		"named twice":          {{Model: "ewma", Weight: 1}, {Model: "EWMA", Weight: 1}},
		"weight -1":            {{Model: "ewma", Weight: -1}, {Model: "normal", Weight: 2}},
		"weight NaN":           {{Model: "ewma", Weight: math.NaN()}},
		"its part copula":      {{Model: "ewma", Weight: 1}, {Model: "copula", Weight: 1}},
	} {
		in := input(testkit.Assets(1, 1, 60), []float64{1}, 50)
		in.Blend = b
		if _, err := runBlend(t.Context(), in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v", b, err)
		}
	}
}
