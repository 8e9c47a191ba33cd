package position_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"riskscope/model/dist"
	"riskscope/model/internal/position"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

func drawMeasure(t *rapid.T) measure.Measure {
	spec, err := measure.Parse(rapid.SampledFrom(testkit.Measures()).Draw(t, "measure"))
	if err != nil {
		t.Fatal(err)
	}
	m, err := spec.At(0.9)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// drawPair returns a portfolio's losses and an asset's, which are sometimes rounded so that days tie.
func drawPair(t *rapid.T) (losses, asset []float64) {
	columns := testkit.Assets(rapid.Uint64().Draw(t, "seed"), 2, rapid.IntRange(20, 40).Draw(t, "days"))
	if rapid.Bool().Draw(t, "ties") {
		for _, column := range columns {
			for day := range column {
				column[day] = math.Round(200*column[day]) / 200
			}
		}
	}
	return columns[0], columns[1]
}

func bySorting(m measure.Measure, losses, asset []float64, added float64) float64 {
	return measure.Of(m, dist.NewSample(floats.AddScaledTo(make([]float64, len(losses)), losses, added, asset)))
}

func TestSelectingTheTailIsSortingEveryDay(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		m := drawMeasure(t)
		losses, asset := drawPair(t)
		ranks := position.RanksOf(m, len(losses))
		p := position.NewPortfolio(losses, ranks)
		for _, added := range rapid.SliceOfN(rapid.Float64Range(-5, 5), 3, 3).Draw(t, "added") {
			risk, _ := p.After(asset, added)
			testkit.Near(t, "risk", risk, bySorting(m, losses, asset, added), 1e-10)
			alone := ranks.Alone(slices.Sorted(slices.Values(asset)), added)
			testkit.Near(t, "alone", alone, bySorting(m, make([]float64, len(asset)), asset, added), 1e-10)
		}
	})
}

// The risk bends only where two days change places, so the least of those corners is the least of all.
func TestTheLeastRiskIsAtTheBestCorner(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		m := drawMeasure(t)
		losses, asset := drawPair(t)
		none := make([]float64, len(asset))
		if !m.Coherent() || min(bySorting(m, none, asset, 1), bySorting(m, none, asset, -1)) < 1e-9 {
			return
		}
		want := math.Inf(1)
		for i := range losses {
			for j := range i {
				if asset[i] != asset[j] {
					want = min(want, bySorting(m, losses, asset, (losses[j]-losses[i])/(asset[i]-asset[j])))
				}
			}
		}
		added, risk, exists := position.NewPortfolio(losses, position.RanksOf(m, len(losses))).Least(asset)
		if !exists {
			t.Fatal("no least risk was found")
		}
		testkit.Near(t, "least risk", risk, want, 1e-9)
		testkit.Near(t, "risk at the amount", bySorting(m, losses, asset, added), want, 1e-9)
	})
}

func TestAnAssetThatAlwaysGainsHasNoLeastRisk(t *testing.T) {
	p := position.NewPortfolio([]float64{1, -2, 3, 0}, position.RanksOf(measure.ExpectedShortfall(0.5), 4))
	if added, _, exists := p.Least([]float64{-1, -2, -1, -3}); exists {
		t.Errorf("the least risk is at %v", added)
	}
	if added, risk, exists := p.Least(make([]float64, 4)); !exists || added != 0 || risk != 2 {
		t.Errorf("an asset that never moves gives %v at %v", risk, added)
	}
}

func TestATailTooLongToSelectIsSorted(t *testing.T) {
	columns := testkit.Assets(1, 2, 1000)
	m := measure.ExpectedShortfall(0.5)
	risk, _ := position.NewPortfolio(columns[0], position.RanksOf(m, 1000)).After(columns[1], -0.7)
	testkit.Near(t, "risk", risk, bySorting(m, columns[0], columns[1], -0.7), 1e-10)
}

func TestATabulatedMeasureIsTheSameAtAnySize(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		m := drawMeasure(t)
		losses, _ := drawPair(t)
		sample := dist.NewSample(losses)
		for _, n := range []int{len(losses), len(losses) + 1} {
			testkit.Near(t, "risk", measure.Of(position.Tabulate(m, n), sample), measure.Of(m, sample), 1e-15)
		}
	})
}
