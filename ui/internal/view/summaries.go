package view

import (
	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Summaries returns a row for each series, with the statistics of its returns.
func Summaries(c *Context, in study.Inspection) *chart.Table {
	t := tabular.Of(in.Series)
	t.Text("series", func(s study.Summary) string { return s.Name }).Key("name")
	t.Text("kind", func(s study.Summary) string { return string(s.Kind) }).Key("kind").Spare(3)
	t.Count("values", func(s study.Summary) int { return s.Observations }).Key("observations").Spare(1)
	t.Date("first", func(s study.Summary) *series.Date { return s.FirstDate }).Key("first_date").Spare(4)
	t.Number("", tabular.Short, func(s study.Summary) float64 { return s.FirstValue }).Key("first_value")
	t.Date("last", func(s study.Summary) *series.Date { return s.LastDate }).Key("last_date").Spare(4)
	t.Number("", tabular.Short, func(s study.Summary) float64 { return s.LastValue }).Key("last_value")
	type column = *tabular.Column[study.Summary]
	statistic := func(heading, key string, format tabular.Format, get func(study.Summary) float64) column {
		return t.Maybe(heading, format, func(s study.Summary) *float64 {
			if s.Statistics == nil {
				return nil
			}
			return new(get(s))
		}).Key(key)
	}
	amount := c.dataUnits().Amount
	statistic("mean", "mean", amount, func(s study.Summary) float64 { return s.Mean })
	statistic("sd", "sd", amount, func(s study.Summary) float64 { return s.SD })
	statistic("min", "min", amount, func(s study.Summary) float64 { return s.Min })
	statistic("median", "median", amount, func(s study.Summary) float64 { return s.Median })
	statistic("max", "max", amount, func(s study.Summary) float64 { return s.Max })
	statistic("skew", "skew", tabular.Hundredths, func(s study.Summary) float64 { return s.Skew })
	statistic("kurt.", "excess_kurtosis", tabular.Tenths, func(s study.Summary) float64 { return s.Kurtosis })
	statistic("MAD", "mean_absolute_deviation", amount, func(s study.Summary) float64 { return s.MAD }).Spare(2)
	statistic("IQR", "interquartile_range", amount, func(s study.Summary) float64 { return s.IQR }).Spare(2)
	t.Draw(chart.Axis{}, func(s study.Summary) chart.Graphic {
		return chart.Graphic{Spark: s.Values, Style: theme.Accent}
	})
	return c.scrolled(t.Chart())
}
