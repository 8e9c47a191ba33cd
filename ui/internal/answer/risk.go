package answer

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/view"
)

func inspect() Question {
	return Question{
		Name: "inspect", Short: "Show how the files were read, and describe each series", Settings: selecting,
		Example: "riskscope inspect prices.csv\nriskscope inspect downloads/ --format json",
		Ask: func(r Request) (Answer, error) {
			in, err := r.Inspect()
			result := struct {
				Files []data.File `json:"files"`
				study.Inspection
			}{r.Set.Files, in}
			return answer(result, view.Head{Notes: in.Notes}, func() []chart.Chart {
				return []chart.Chart{chart.Prose{Paragraphs: view.Decisions(r.Set, in, len(r.Set.Files))}, view.Summaries(r.Context, in)}
			}), err
		},
	}
}

func risk() Question {
	return Question{
		Name: "risk", Short: "VaR, ES and the chosen measure, with each asset's contribution", View: "risk", Plot: "bands",
		Settings: with("horizon", holding, tolerance, modelling),
		Example:  "riskscope risk prices.csv --weights AAPL=0.6,MSFT=0.4 --alpha 97.5%\nriskscope risk --sample sp500 --model garch-t --notional 10m",
		Ask: func(r Request) (Answer, error) {
			result, err := r.Risk("")
			if err != nil {
				return Answer{}, err
			}
			head := view.Head{Lines: [][]view.Figure{view.RiskFigures(r.Context, result)}, Finding: view.RiskFinding(r.Context, result), Notes: result.Notes}
			return answer(result, head, func() []chart.Chart {
				sheet := &chart.Table{Columns: []chart.Column{{Key: "asset"}, {Key: "weight"}, {Key: "contribution"}, {Key: "var"}, {Key: "es"}, {Key: "risk"}}}
				number := func(v float64) chart.Cell { return chart.Cell{Value: &v} }
				for i, name := range result.Contributions.Names {
					sheet.Add(view.Text(name), number(result.Weights.Values[i]), number(result.Contributions.Values[i]), number(result.VaR), number(result.ES), number(result.Risk))
				}
				parts := []chart.Chart{sheet, view.Contributions(r.Context, result)}
				var fitted []string
				for _, name := range slices.Sorted(maps.Keys(result.Parameters)) {
					fitted = append(fitted, fmt.Sprintf("%s %.6g", name, result.Parameters[name]))
				}
				if fitted != nil {
					parts = append(parts, prose("Fitted: "+strings.Join(fitted, ", ")+"."))
				}
				if result.ShockLoss != nil {
					parts = append(parts, prose("The shock loses "+r.Units().Amount(*result.ShockLoss)+"."))
				}
				return parts
			}), nil
		},
	}
}

func spectrum() Question {
	return Question{
		Name: "spectrum", Short: "All measures side by side, and where the chosen one comes from", View: "spectrum", Plot: "gamma",
		Settings: with("measure horizon", holding), Example: "riskscope spectrum prices.csv --measure wang:1.5",
		Ask: func(r Request) (Answer, error) {
			result, err := r.Spectrum()
			if err != nil {
				return Answer{}, err
			}
			head := view.SpectrumHead(r.Context, result)
			return answer(result, head, func() []chart.Chart { return []chart.Chart{view.Measures(r.Context, result)} }), nil
		},
	}
}
