package answer

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func aggregate() Question {
	return Question{
		Name: "aggregate", Short: "The risk under the best, observed, comonotonic and worst dependence", View: "portfolio", Plot: "worst-days",
		Settings: with("measure horizon seed", holding), Example: "riskscope aggregate prices.csv --measure var",
		Ask: func(r Request) (Answer, error) {
			a, err := r.Aggregate()
			if err != nil {
				return Answer{}, err
			}
			days, err := r.WorstDays()
			result := struct {
				study.Aggregate
				WorstDays study.WorstDays `json:"worst_days"`
			}{a, days}
			return answer(result, view.AggregateHead(r.Context, a), func() []chart.Chart { return []chart.Chart{view.Dependence(r.Context, a)} }), err
		},
	}
}

func optimize() Question {
	return Question{
		Name: "optimize", Short: "The long-only weights whose worst case is least",
		Settings: with("horizon max-weight", holding, tolerance), Switches: []Switch{{"sweep", "add the robust weights at a ladder of δ"}},
		Example: "riskscope optimize prices.csv --delta 0.05 --max-weight 50%",
		Ask: func(r Request) (Answer, error) {
			var result struct {
				study.Optimum
				Deltas []float64              `json:"sweep_deltas,omitempty"`
				Path   study.Named[[]float64] `json:"sweep_weights,omitzero"`
			}
			var err error
			if result.Optimum, err = r.Optimize(); err == nil && r.on("sweep") {
				result.Deltas, result.Path, err = r.Path()
			}
			if err != nil {
				return Answer{}, err
			}
			return answer(result, view.Head{Finding: view.RobustFinding(r.Context, result.Optimum), Notes: result.Notes}, func() []chart.Chart {
				var headings []string
				for _, delta := range result.Deltas {
					headings = append(headings, tabular.Short(delta))
				}
				return append(appendFilled(nil, matrix("asset", result.Path.Names, headings, result.Path.Values, tabular.Share)), view.RobustWeights(r.Context, result.Optimum, nil))
			}), nil
		},
	}
}
