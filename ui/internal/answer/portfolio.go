package answer

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func aggregate() Question {
	return Question{
		Name:     "aggregate",
		Short:    "The risk under the best, observed, comonotonic and worst dependence",
		View:     "portfolio",
		Plot:     "worst-days",
		Settings: with("measure horizon seed", holding),
		Example:  "riskscope aggregate prices.csv --measure var",
		Ask:      askAggregate,
	}
}

func askAggregate(r Request) (Answer, error) {
	a, err := r.Aggregate()
	if err != nil {
		return Answer{}, err
	}
	days, err := r.WorstDays()
	if err != nil {
		return Answer{}, err
	}
	result := struct {
		study.Aggregate
		WorstDays study.WorstDays `json:"worst_days"`
	}{Aggregate: a, WorstDays: days}
	tables := func() []chart.Chart { return []chart.Chart{view.Dependence(r.Context, a)} }
	return answer(result, view.AggregateHead(r.Context, a), tables), nil
}

func optimize() Question {
	return Question{
		Name:     "optimize",
		Short:    "The long-only weights whose worst case is least",
		Settings: with("horizon max-weight", holding, tolerance),
		Switches: []Switch{{Name: "sweep", Usage: "add the robust weights at a ladder of δ"}},
		Example:  "riskscope optimize prices.csv --delta 0.05 --max-weight 50%",
		Ask:      askOptimize,
	}
}

// sweptOptimum is the robust weights and, if they were asked for, those at a ladder of δ.
type sweptOptimum struct {
	study.Optimum
	Deltas []float64              `json:"sweep_deltas,omitempty"`
	Path   study.Named[[]float64] `json:"sweep_weights,omitzero"`
}

func askOptimize(r Request) (Answer, error) {
	o, err := r.Optimize()
	result := sweptOptimum{Optimum: o}
	if err == nil && r.on("sweep") {
		result.Deltas, result.Path, err = r.Path()
	}
	if err != nil {
		return Answer{}, err
	}
	return answer(result, view.Head{Finding: view.RobustFinding(r.Context, o), Notes: o.Notes}, result.tables), nil
}

func (s sweptOptimum) tables() []chart.Chart {
	var headings []string
	for _, delta := range s.Deltas {
		headings = append(headings, tabular.Short(delta))
	}
	path := matrix("asset", s.Path.Names, headings, s.Path.Values, tabular.Share)
	return append(appendFilled(nil, path), view.RobustWeights(s.Optimum))
}
