package answer

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func barycenter() Question {
	return Question{
		Name:  command.Barycenter,
		Short: "The barycenter of periods under trust weights, and of the held assets",
		Plot:  &view.BarycenterPlot,
		Asks:  view.Asks{study.AskBarycenter, study.AskBlend},
		Example: "riskscope barycenter --sample sp500 --split 2008-09-15,2009-07 --trust 0.3,0.4,0.3\n" +
			"riskscope barycenter prices.csv --weights AAPL=0.6,MSFT=0.4",
		Ask: askBarycenter,
	}
}

func askBarycenter(r Request) (Answer, error) {
	b, err := r.Barycenter()
	if err != nil {
		return Answer{}, err
	}
	blend, err := r.Blend()
	if err != nil {
		return Answer{}, err
	}
	result := struct {
		study.Barycenter
		Assets study.Blend `json:"assets"`
	}{Barycenter: b, Assets: blend}
	head := view.PeriodsHead(r.Context, b)
	parts := func() []chart.Chart {
		return []chart.Chart{view.Periods(r.Context, b), momentsTable(b), view.Blend(r.Context, blend)}
	}
	return answer(result, head, parts), nil
}

// momentsTable gives each asset's mean and its row of the covariance matrix.
func momentsTable(b study.Barycenter) *chart.Table {
	const mostAssetsInText = 8 // a wider matrix cannot be read
	heading := func(text string) string {
		if len(b.Names) > mostAssetsInText {
			return exportOnly
		}
		return text
	}
	t := byAsset(heading("asset"), b.Names)
	t.Number(heading("mean"), tabular.Short, func(i int) float64 { return b.Mean[i] }).Key("mean")
	for j, name := range b.Names {
		t.Number(heading(name), tabular.Short, func(i int) float64 { return b.Covariance[i][j] }).Key(name)
	}
	return t.Chart()
}
