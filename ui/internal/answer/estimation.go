package answer

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

var estimationSwitch = Switch{
	Name:  command.Estimation,
	Usage: "with --simulate, add the spread of the historical VaR and ES over many samples, by their size",
	Asks:  view.Asks{study.AskEstimation},
	Plot:  &view.EstimationPlot,
}

// estimation returns nil unless the switch is set.
func estimation(r Request) (*study.Estimation, error) {
	if !r.on(command.Estimation) {
		return nil, nil
	}
	e, err := r.Estimation()
	return &e, err
}

// estimationParts are the spreads by size, and what they mean. There are none without a result.
func estimationParts(c *view.Context, e *study.Estimation) []chart.Chart {
	if e == nil {
		return nil
	}
	t := tabular.Of(e.Sizes)
	t.Count("size", func(s study.AtSize) int { return s.Size }).Key("size")
	add := func(name, key string, of func(study.AtSize) study.Estimates) {
		column := func(heading, suffix string, get func(study.Estimates) float64) {
			t.Number(heading, c.Units().Amount, func(s study.AtSize) float64 { return get(of(s)) }).Key(key + suffix)
		}
		column(name+" 5%", "_low", func(e study.Estimates) float64 { return e.Low })
		column("median", "_median", func(e study.Estimates) float64 { return e.Median })
		column("95%", "_high", func(e study.Estimates) float64 { return e.High })
		column(exportOnly, "_mean", func(e study.Estimates) float64 { return e.Mean })
		column(exportOnly, "_sd", func(e study.Estimates) float64 { return e.SD })
		t.Maybe("this one", c.Units().Amount, func(s study.AtSize) *float64 { return of(s).Own }).Key(key + "_own")
	}
	add("VaR", "var", func(s study.AtSize) study.Estimates { return s.VaR })
	add("ES", "es", func(s study.AtSize) study.Estimates { return s.ES })
	lead := fmt.Sprintf("The historical figures for one draw, over %d samples of each size:", e.Samples)
	return []chart.Chart{prose(lead), t.Chart(), prose(view.EstimationFinding(c, *e))}
}
