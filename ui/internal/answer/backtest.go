package answer

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func backtest() Question {
	return Question{
		Name: "backtest", Short: "Rank the forecast models by how their VaR held", View: "backtest", Plot: "models",
		Settings: with("window refit", holding, tolerance, modelling), Switches: []Switch{{"series", "add each model's daily forecasts"}},
		Example: "riskscope backtest prices.csv --model all\nriskscope backtest --sample sp500 --model filtered,garch-t --series --format csv",
		Ask: func(r Request) (Answer, error) {
			var result struct {
				study.Backtest
				Series []study.Forecast `json:"series,omitempty"`
			}
			var err error
			if result.Backtest, err = r.Backtest(nil); err != nil {
				return Answer{}, err
			}
			b := result.Backtest
			head := view.BacktestHead(r.Context, b)
			for i, name := range b.Models.Names {
				if why := b.Models.Values[i].Error; why != "" {
					head.Notes = append(head.Notes, fmt.Sprintf("%s did not run: %s.", name, why))
				} else if r.on("series") && err == nil {
					var days []study.Forecast
					days, err = r.Series(name)
					result.Series = append(result.Series, days...)
				}
			}
			return answer(result, head, func() []chart.Chart {
				return append(appendFilled(nil, seriesTable(r.Units(), result.Series)),
					view.Ranking(r.Context, b), view.Verdicts(r.Context, b), prose(view.VerdictKey), view.TestTable(r.Context, b))
			}), err
		},
	}
}

func seriesTable(u tabular.Units, days []study.Forecast) *chart.Table {
	table := &chart.Table{Columns: columns("model=model date=date loss=loss VaR=var ES=es risk=risk exception=exception best=lower worst=upper")}
	for _, f := range days {
		row := table.Add(view.Text(f.Model), view.Text(f.Date), view.Cell(f.Loss, u.Amount), view.Cell(f.VaR, u.Amount), view.Cell(f.ES, u.Amount), view.Cell(f.Risk, u.Amount), view.Text(fmt.Sprint(f.Exception)))
		if f.Range != nil {
			row.Cells = append(row.Cells, view.Cell(f.Lower, u.Amount), view.Cell(f.Upper, u.Amount))
		}
	}
	return table
}
