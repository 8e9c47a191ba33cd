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
		Name:  command.Fit,
		Short: "Fit four distributions and rank them by W₁; the solvency capital",
		Plot:  &view.QQPlot,
		Asks:  view.Asks{study.AskFit, study.AskCompare},
		Switches: []Switch{
			{Name: command.Each, Usage: "add W₁ from each asset to each family", Asks: view.Asks{study.AskMisfits}},
			{
				Name:  command.Metrics,
				Usage: "add the pair's Wₚ, Lᵖ and ψ distances for p = 1 to 4, and Prohorov's",
				Asks:  view.Asks{study.AskMetrics},
			},
		},
		Example: "riskscope fit prices.csv\nriskscope fit losses.csv --input losses --alpha 99.5% --draws 49",
		Ask:     askFit,
	}
}

// fitResult is the fits and, if there are two assets to compare, their comparison.
type fitResult struct {
	study.Fit
	Pair    *study.Comparison `json:"pair,omitempty"`
	Each    *study.Misfits    `json:"each,omitempty"`
	Metrics *study.Metrics    `json:"metrics,omitempty"`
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
	if err := result.extend(r); err != nil {
		return Answer{}, err
	}
	return answer(result, view.FitHead(r.Context, fits), func() []chart.Chart { return result.parts(r.Context) }), nil
}

// extend adds what the switches ask for.
func (f *fitResult) extend(r Request) error {
	if r.on(command.Each) {
		each, err := r.Misfits()
		if err != nil {
			return err
		}
		f.Each = &each
	}
	if r.on(command.Metrics) {
		metrics, err := r.Metrics()
		if err != nil {
			return err
		}
		f.Metrics = &metrics
	}
	return nil
}

// parts puts the switches' tables first, so that the CSV is the one asked for.
func (f fitResult) parts(c *view.Context) (parts []chart.Chart) {
	if f.Each != nil {
		parts = append(parts, view.Misfits(c, *f.Each), prose(view.MisfitsFinding(*f.Each)))
	}
	if f.Metrics != nil {
		parts = append(parts, view.Metrics(*f.Metrics), prose(view.MetricsFinding(*f.Metrics)))
	}
	parts = append(parts, view.Fits(c, f.Fit))
	if f.Pair != nil {
		finding := view.PairFinding(c, *f.Pair)
		parts = append(parts, prose(fmt.Sprintf("%s against %s. %s", f.Pair.Names[0], f.Pair.Names[1], finding)))
	}
	return parts
}
