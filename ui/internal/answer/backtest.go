package answer

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func backtest() Question {
	return Question{
		Name:  command.Backtest,
		Short: "Rank the forecast models by how their VaR held",
		Plot:  &view.ModelsPlot,
		Asks:  view.Asks{study.AskBacktest},
		Switches: []Switch{{
			Name:  command.Series,
			Usage: "add each model's forecast for every period",
			Asks:  view.Asks{study.AskSeries},
		}},
		Example: "riskscope backtest prices.csv --model all\n" +
			"riskscope backtest --sample sp500 --model filtered,garch-t --series --format csv",
		Ask: askBacktest,
	}
}

// backtestResult is the ranking and, if they were asked for, the daily forecasts behind it.
type backtestResult struct {
	study.Backtest
	Series []study.Forecast `json:"series,omitempty"`
}

func askBacktest(r Request) (Answer, error) {
	ranking, err := r.Backtest(nil)
	if err != nil {
		return Answer{}, err
	}
	result := backtestResult{Backtest: ranking}
	head := view.BacktestHead(r.Context, ranking)
	for i, model := range ranking.Models.Names {
		if why := ranking.Models.Values[i].Error; why != "" {
			head.Notes = append(head.Notes, fmt.Sprintf("%s did not run: %s.", model, why))
			continue
		}
		if r.on(command.Series) && ranking.Models.Values[i].Own {
			note := model + " is not in the series, since its figures are the data's own column."
			head.Notes = append(slices.Clip(head.Notes), note)
			result.Notes = append(slices.Clip(result.Notes), note)
			continue
		}
		if r.on(command.Series) {
			days, err := r.Series(model)
			if err != nil {
				return Answer{}, err
			}
			result.Series = append(result.Series, days...)
		}
	}
	return answer(result, head, func() []chart.Chart { return result.parts(r.Context) }), nil
}

func (b backtestResult) parts(c *view.Context) []chart.Chart {
	parts := filled(seriesTable(c.Units(), b.Series))
	if title := view.SharedDaysTitle(b.Backtest); title != "" {
		parts = append(parts, prose(title+":"))
	}
	return append(parts,
		view.Ranking(c, b.Backtest),
		view.Verdicts(c, b.Backtest),
		prose(view.VerdictKey),
		view.TestTable(c, b.Backtest),
	)
}

func seriesTable(u tabular.Units, days []study.Forecast) *chart.Table {
	t := tabular.Of(days)
	t.Text("model", func(f study.Forecast) string { return f.Model }).Key("model").Right()
	t.Text("date", func(f study.Forecast) string { return f.Date }).Key("date").Right()
	t.Number("loss", u.Amount, func(f study.Forecast) float64 { return f.Loss }).Key("loss")
	t.Number("VaR", u.Amount, func(f study.Forecast) float64 { return f.VaR }).Key("var")
	t.Number("ES", u.Amount, func(f study.Forecast) float64 { return f.ES }).Key("es")
	t.Number("risk", u.Amount, func(f study.Forecast) float64 { return f.Risk }).Key("risk")
	t.Text("exception", func(f study.Forecast) string { return fmt.Sprint(f.Exception) }).Key("exception").Right()
	t.Maybe("best", u.Amount, bestCase).Key("lower")
	t.Maybe("worst", u.Amount, worstCase).Key("upper")
	return withoutDashes(t.Chart())
}

// withoutDashes leaves the cells that have no number empty, as they are in the CSV.
func withoutDashes(table *chart.Table) *chart.Table {
	for _, row := range table.Rows {
		for i, cell := range row.Cells {
			if cell.Blank {
				row.Cells[i].Text = ""
			}
		}
	}
	return table
}

// bestCase is nil for a forecast with no standard deviation, which has no range.
func bestCase(f study.Forecast) *float64 {
	if f.Range == nil {
		return nil
	}
	return &f.Lower
}

// worstCase is nil where bestCase is.
func worstCase(f study.Forecast) *float64 {
	if f.Range == nil {
		return nil
	}
	return &f.Upper
}
