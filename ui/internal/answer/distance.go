package answer

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func distance() Question {
	return Question{
		Name:  command.Distance,
		Short: "The Wasserstein distance between every pair of assets",
		Asks:  view.Asks{study.AskDistances},
		Example: "riskscope distance prices.csv --order 1 --format csv\n" +
			"riskscope distance --sample dow30 --assets IBM,XOM,KO",
		Ask: askDistance,
	}
}

func askDistance(r Request) (Answer, error) {
	result, err := r.Distances()
	if err != nil {
		return Answer{}, err
	}
	parts := func() []chart.Chart { return []chart.Chart{distanceTable(r.Units().Spreads(), result)} }
	return answer(result, view.Head{Notes: result.Notes}, parts), nil
}

func distanceTable(u tabular.Units, d study.Distances) *chart.Table {
	t := byAsset("asset", d.Names)
	for j, name := range d.Names {
		t.Number(name, u.Amount, func(i int) float64 { return d.Matrix[i][j] }).Key(name)
	}
	return t.Chart()
}
