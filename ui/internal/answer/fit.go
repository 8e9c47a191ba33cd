package answer

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

func fit() Question {
	return Question{
		Name:    command.Fit,
		Short:   "Fit four distributions and rank them by W₁; the solvency capital",
		Plot:    &view.QQPlot,
		Asks:    view.Asks{study.AskFit, study.AskCompare},
		Example: "riskscope fit prices.csv\nriskscope fit losses.csv --input losses --alpha 99.5% --draws 49",
		Ask:     askFit,
	}
}

// fitResult is the fits and, if there are two assets to compare, their comparison.
type fitResult struct {
	study.Fit
	Pair *study.Comparison `json:"pair,omitempty"`
}

func askFit(r Request) (Answer, error) {
	fits, err := r.Fit()
	if err != nil {
		return Answer{}, err
	}
	result := fitResult{Fit: fits}
	pair, err := r.Compare()
	switch {
	case err == nil:
		result.Pair = &pair
	case r.Pair != nil: // only a pair that was asked for is missed
		return Answer{}, err
	}
	return answer(result, view.FitHead(r.Context, fits), func() []chart.Chart { return result.parts(r.Context) }), nil
}

func (f fitResult) parts(c *view.Context) []chart.Chart {
	parts := []chart.Chart{view.Fits(c, f.Fit)}
	if f.Pair != nil {
		finding := view.PairFinding(c, *f.Pair)
		parts = append(parts, prose(fmt.Sprintf("%s against %s. %s", f.Pair.Names[0], f.Pair.Names[1], finding)))
	}
	return parts
}
