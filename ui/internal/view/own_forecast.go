package view

import (
	"cmp"
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// notAvailable stands for a test that a VaR alone cannot take.
const notAvailable = "n/a"

// ownRow returns the place of the user's own forecast in the ranking, or −1.
func ownRow(b study.Backtest) int {
	return slices.IndexFunc(b.Models.Values, func(s study.Score) bool { return s.Own })
}

// sharedDays counts those on which the user's forecast and the models are ranked, if any.
func sharedDays(b study.Backtest) int {
	if i := ownRow(b); i >= 0 && b.Models.Values[i].Shared != nil {
		return b.Models.Values[i].Shared.Forecasts
	}
	return 0
}

// onSharedDays returns the result with the tests that the ranking goes by.
func onSharedDays(b study.Backtest) study.Backtest {
	b.Models.Values = slices.Clone(b.Models.Values)
	for i, s := range b.Models.Values {
		b.Models.Values[i].Tests = cmp.Or(s.Shared, s.Tests)
	}
	return b
}

// SharedDaysTitle says which days Ranking is of, if the user's forecast is in it.
func SharedDaysTitle(b study.Backtest) string {
	if sharedDays(b) == 0 {
		return ""
	}
	return "Ranked on the " + tabular.Counting(sharedDays(b), b.Period) + " that all share"
}

// ofDistribution returns a test's figure, unless the model has no distribution to give one.
func (m scoredModel) ofDistribution(figure float64) *float64 {
	if m.Own {
		return nil
	}
	return &figure
}

// at returns a model's record at a level. The user's forecast has one only at the α that it is tested at.
func (m scoredModel) at(level, alpha float64) (_ study.Level, isTested bool) {
	if m.Own {
		return study.Level{Alpha: alpha, Exceptions: m.Exceptions, Verdict: m.Verdict}, level == alpha
	}
	i := slices.IndexFunc(m.Levels, func(l study.Level) bool { return l.Alpha == level })
	return m.Levels[i], true
}

// markNotAvailable writes so in the empty cells of the user's row.
func markNotAvailable(sheet *chart.Table, b study.Backtest) {
	row := ownRow(b)
	if row < 0 {
		return
	}
	for k, cell := range sheet.Rows[row].Cells {
		if cell.Blank {
			sheet.Rows[row].Cells[k].Text = notAvailable
		}
	}
}

// addSharedColumns exports what the ranking goes by, where that is not each row's whole record.
func addSharedColumns(table *tabular.Table[scoredModel], b study.Backtest) {
	if sharedDays(b) == 0 {
		return
	}
	shared := func(m scoredModel) *study.Tests { return cmp.Or(m.Shared, m.Tests) }
	table.Count("", func(m scoredModel) int { return shared(m).Forecasts }).Key("shared_forecasts")
	table.Count("", func(m scoredModel) int { return shared(m).Exceptions }).Key("shared_exceptions")
	table.Text("", func(m scoredModel) string { return string(shared(m).Verdict) }).Key("shared_verdict")
	table.Number("", tabular.Short, func(m scoredModel) float64 { return shared(m).QuantileLoss }).
		Key("shared_quantile_loss")
}

// ownFigures is the headline's line on the whole record of the user's forecast.
func ownFigures(name string, s study.Score, period string) []Figure {
	look := verdicts[s.Verdict]
	return []Figure{
		caption(name + ", " + tabular.Counting(s.Forecasts, period)),
		{Key: "own exceptions", Label: "exceptions", Value: float64(s.Exceptions), Format: tabular.Count},
		{Key: "own due", Label: "due", Value: s.Expected, Format: tabular.Tenths},
		{Key: "own kupiec", Label: "Kupiec p", Value: s.KupiecP, Format: tabular.Probability, Spare: true},
		{Label: string(s.Verdict), Brief: look.brief, Style: look.style | theme.Bold},
	}
}

// ownFinding says where the user's forecast stands.
func ownFinding(b study.Backtest) string {
	row := ownRow(b)
	name, s := b.Models.Names[row], b.Models.Values[row]
	if s.Shared == nil {
		return fmt.Sprintf("%s has %s in %s, none of which the models forecast.",
			name, tabular.Counting(s.Exceptions, "exception"), tabular.Counting(s.Forecasts, b.Period))
	}
	ranked := slices.DeleteFunc(slices.Clone(b.Models.Values), func(s study.Score) bool { return s.Tests == nil })
	finding := fmt.Sprintf("On the shared %ss %s ranks %d of %d, with %s (%s)", b.Period, name, row+1, len(ranked),
		tabular.Counting(s.Shared.Exceptions, "exception"), verdicts[s.Shared.Verdict].brief)
	if row > 0 {
		finding += "; " + b.Models.Names[0] + " is first"
	}
	return finding + "."
}
