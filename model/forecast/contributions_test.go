package forecast

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

// derivativeCase is a forecast whose contributions are held to central differences in the weights.
type derivativeCase struct {
	model    string
	periods  int
	compound bool
	// step is relative to the weight, and tolerance to the risk.
	step, tolerance float64
}

func (c derivativeCase) check(t *testing.T, assets [][]float64, weights []float64, measures ...measure.Measure) {
	t.Helper()
	moved := func(asset int, by float64) dist.Distribution {
		w := slices.Clone(weights)
		w[asset] *= 1 + by
		return lookAhead(t, c.model, whole(assets, w...), c.periods, c.compound).Distribution
	}
	var up, down []dist.Distribution
	for asset := range weights {
		up = append(up, moved(asset, c.step))
		down = append(down, moved(asset, -c.step))
	}
	o := lookAhead(t, c.model, whole(assets, weights...), c.periods, c.compound)
	for _, m := range measures {
		what := fmt.Sprintf("%s over %d, %T", c.model, c.periods, m)
		risk := measure.Of(m, o.Distribution)
		parts, err := o.Contributions(t.Context(), m)
		if err != nil {
			t.Fatal(what, err)
		}
		testkit.Near(t, what+": the sum", floats.Sum(parts), risk, 1e-10*risk)
		for asset, part := range parts {
			want := (measure.Of(m, up[asset]) - measure.Of(m, down[asset])) / (2 * c.step)
			testkit.Near(t, fmt.Sprint(what, ": asset ", asset), part, want, c.tolerance*risk)
		}
	}
}

func tailAndSmooth(t *testing.T) []measure.Measure {
	t.Helper()
	spec, err := measure.Parse("exp:25")
	if err != nil {
		t.Fatal(err)
	}
	smooth, err := spec.At(0.95)
	if err != nil {
		t.Fatal(err)
	}
	return []measure.Measure{measure.ValueAtRisk{Alpha: 0.95}, measure.ExpectedShortfall(0.95), smooth}
}

func TestContributionsAreTheDerivativesOfTheModelsFigure(t *testing.T) {
	weights := []float64{0.7, 0.5, -0.2}
	plain := testkit.Assets(4, 3, 120) // short enough for the EWMA's start to count
	halted := withHalt(plain, 100, 15)
	clear(halted[1][30:45])
	for _, assets := range [][][]float64{plain, halted} {
		for name := range strings.FieldsSeq("normal barycenter ewma filtered") {
			c := derivativeCase{model: name, periods: 1, step: 1e-6, tolerance: 1e-7}
			c.check(t, assets, weights, tailAndSmooth(t)...)
		}
		for name := range strings.FieldsSeq("barycenter-ewma barycenter-filtered barycenter-garch dcc bekk") {
			c := derivativeCase{model: name, periods: 10, step: 1e-6, tolerance: 1e-7}
			c.check(t, assets, weights, tailAndSmooth(t)...)
		}
	}
}

func TestContributionsAreTheDerivativesOfASimulatedFigure(t *testing.T) {
	assets := testkit.Assets(4, 2, 120)
	for _, x := range assets {
		floats.Scale(4, x) // so that compounding counts
	}
	for _, name := range []string{"ewma", "filtered"} {
		for _, compound := range []bool{summed, compounded} {
			c := derivativeCase{model: name, periods: 4, compound: compound, step: 1e-7, tolerance: 1e-4}
			c.check(t, assets, []float64{1.3, -0.3}, tailAndSmooth(t)[1:]...)
		}
	}
	// A simulated VaR is smooth only over a step that passes many paths.
	c := derivativeCase{model: "ewma", periods: 4, compound: compounded, step: 0.05, tolerance: 0.01}
	c.check(t, assets, []float64{1.3, -0.3}, measure.ValueAtRisk{Alpha: 0.95})
}

func TestContributionsOfTheCopulaAndTheTBarycenter(t *testing.T) {
	assets := testkit.Assets(4, 2, 600)
	es := measure.ExpectedShortfall(0.95)
	derivativeCase{model: "copula", periods: 5, step: 0.01, tolerance: 0.005}.check(t, assets, []float64{1.3, -0.3}, es)
	// Its ν is fitted to the portfolio, and so moves a little with the weights.
	derivativeCase{model: "barycenter-t", periods: 5, step: 0.01, tolerance: 0.01}.check(t, assets, []float64{1, 1}, es)
}
