package lesson

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

var pairEstimates question[study.PairEstimates] = study.Query.PairEstimates

func lambdaOf(b study.Bounds) float64 {
	if b.Lambda == nil {
		return math.Inf(1)
	}
	return *b.Lambda
}

func relativeWidth(b study.Bounds) float64 {
	if b.Width == nil {
		return math.NaN()
	}
	return *b.Width
}

// farMass makes a figure of the uniform with a far point mass, which takes its n, as in farES("100").
func farMass(get func(study.FarMass) float64) figure {
	return func(c *view.Context, argument string) (quantity, error) {
		n, err := strconv.Atoi(argument)
		if err != nil || n < 2 {
			return quantity{}, fmt.Errorf("the lesson asks for n = %q, which is not a whole number from 2", argument)
		}
		return quantity{value: get(c.FarMasses([]float64{float64(n)})[0]), format: tabular.Short}, nil
	}
}

// meanLossOf is the mean loss of an asset in the dominance plot.
func meanLossOf(c *view.Context, asset string) (quantity, error) {
	ranked, err := c.Dominance()
	var names []string
	for _, r := range ranked {
		if r.Name == asset {
			return quantity{value: r.Mean, format: c.Units().Spreads().Amount}, nil
		}
		names = append(names, r.Name)
	}
	return quantity{}, cmp.Or(err, notAmong(asset, names))
}

// misfitOf is W₁ from an asset to a family's fit, as in misfit("AA normal").
func misfitOf(c *view.Context, argument string) (quantity, error) {
	m, err := c.Misfits()
	if err != nil {
		return quantity{}, err
	}
	for k, family := range m.Families {
		asset, named := strings.CutSuffix(argument, " "+family)
		if i := slices.Index(m.Names, asset); named && i >= 0 && m.W1[i][k] != nil {
			return quantity{value: *m.W1[i][k], format: c.Units().Spreads().Amount}, nil
		}
	}
	return quantity{}, fmt.Errorf(
		"the lesson asks for %q, which is not an asset and then a family that fits it, among %q", argument, m.Families)
}
