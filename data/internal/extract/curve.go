package extract

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"riskscope/model/series"
)

// likeCurve reports the yields of several terms, whatever they are called: a few
// percent each, near the one before, and moving with their neighbours.
func likeCurve(panel *series.Panel, suspects []suspect) bool {
	const fewestTerms, inStep, roughest = 3, 0.75, 1 // the last two are a correlation and a roughness
	isYield := func(s suspect) bool {
		return s.dated && s.largest < highestYield && s.roughness < roughest && !s.short() && !s.plainlyPrices()
	}
	if len(suspects) < fewestTerms || !every(suspects, isYield) {
		return false
	}
	if !slices.ContainsFunc(suspects, suspect.movesLikeYield) {
		return false
	}
	together := 0
	for i := 1; i < len(panel.Series); i++ {
		if stepCorrelation(panel.Series[i-1].Values, panel.Series[i].Values) > inStep {
			together++
		}
	}
	return 2*together >= len(panel.Series)-1
}

// stepCorrelation is that of the first changes that two series both have, or 0.
func stepCorrelation(a, b []float64) float64 {
	const fewest, enough = 10, 250
	var x, y []float64
	for k := 1; k < len(a) && len(x) < enough; k++ {
		if informative(a[k]) && informative(a[k-1]) && informative(b[k]) && informative(b[k-1]) {
			x = append(x, a[k]-a[k-1])
			y = append(y, b[k]-b[k-1])
		}
	}
	if len(x) < fewest {
		return 0
	}
	return stat.Correlation(x, y, nil)
}
