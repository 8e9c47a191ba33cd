package answer

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

func aggregate() Question {
	return Question{
		Name:  command.Aggregate,
		Short: "The risk under the best, observed, comonotonic and worst dependence",
		Plot:  &view.WorstDaysPlot,
		Asks:  view.Asks{study.AskAggregate, study.AskWorstDays},
		Example: "riskscope aggregate prices.csv --measure var\n" +
			"riskscope aggregate --sample dow30 --assets IBM,XOM,KO --alpha 97.5%",
		Ask: askAggregate,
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
