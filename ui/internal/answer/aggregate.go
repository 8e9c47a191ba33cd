package answer

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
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
	parts := func() []chart.Chart { return []chart.Chart{view.Dependence(r.Context, a)} }
	return answer(result, view.AggregateHead(r.Context, a), parts), nil
}
