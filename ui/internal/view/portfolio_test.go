package view

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
)

// portfolioBarLength reads a bar from a line of cells, in cells.
func portfolioBarLength(line string) (cells float64) {
	for _, char := range line {
		cells += float64(slices.Index([]rune("▏▎▍▌▋▊▉█"), char)+1) / 8
	}
	return cells
}

func TestTheDependenceBarsAreAsLongAsTheirFigures(t *testing.T) {
	c := scaledMarket(t, 4, 8, 12)
	a, _ := c.Aggregate()
	amount := c.Units().Amount
	lines := groupLines(groupPanel(t, c, portfolioView(), "dependence").Chart)
	groupRow(t, lines, "best", amount(a.Best))
	observed := portfolioBarLength(groupRow(t, lines, "observed", amount(a.Observed)))
	inStep := portfolioBarLength(groupRow(t, lines, "in step", amount(a.Comonotonic)))
	if want := inStep * a.Observed / a.Comonotonic; inStep < 15 || math.Abs(observed-want) > 0.25 {
		t.Errorf("the bars are %v and %v cells; the first should be %v", observed, inStep, want)
	}
}

func TestRobustWeightsStandBesideTheCurrentOnes(t *testing.T) {
	c := scaledMarket(t, 6, 4, 5)
	o, _ := c.Optimize()
	lines := groupLines(groupPanel(t, c, portfolioView(), "robust").Chart)
	for i, name := range o.Weights.Names {
		groupRow(t, lines, name, "33.3%", tabular.Share(o.Weights.Values[i]))
	}
}

func TestThePathsAreasAreAsThickAsTheWeightsAndFillThePlot(t *testing.T) {
	c := scaledMarket(t, slices.Repeat([]float64{5}, 9)...)
	_, weights, _ := c.Path()
	plot, _ := groupPanel(t, c, portfolioView(), "path").Chart.(*chart.Plot)
	for _, area := range plot.Series[:mostColours] {
		for k, weight := range weights.Values[slices.Index(weights.Names, area.Label)] {
			if math.Abs(area.Y[k]-area.Base[k]-weight) > 1e-12 {
				t.Errorf("%s runs from %v to %v for a weight of %v", area.Label, area.Base[k], area.Y[k], weight)
			}
		}
	}
	if rest := plot.Series[mostColours]; !strings.HasSuffix(rest.Label, " more") || rest.Y[0] != 1 {
		t.Errorf("the rest, %q, reaches %v", rest.Label, rest.Y[0])
	}
}

func TestWorstDaysNameEachPositionsLoss(t *testing.T) {
	c := scaledMarket(t, 4, 8, 12)
	w, _ := c.WorstDays()
	lines := groupLines(groupPanel(t, c, portfolioView(), "worst-days").Chart)
	for i, name := range w.InOwnTail.Names {
		groupRow(t, lines, name, fmt.Sprint(w.InOwnTail.Values[i]), c.Units().Amount(w.Together[i]))
	}
}
