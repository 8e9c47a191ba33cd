package answer

import (
	"cmp"
	"errors"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func bounds() Question {
	return Question{
		Name: "bounds", Short: "The best and worst case within a Wasserstein tolerance", View: "bounds", Plot: "delta",
		Settings: with("horizon mean-range sd-range limit", holding, tolerance),
		Switches: []Switch{
			{"sweep", "add the curve of both bounds against δ"}, {"quantiles", "add the extreme distributions"},
			{"surface", "add both bounds over α and δ"}, {"evidence", "add every δ that the evidence supports"},
		},
		Example: "riskscope bounds prices.csv --delta 0.05 --limit 5%\nriskscope bounds prices.csv --expert 0.99=4% --sweep --format csv\nriskscope bounds --reference normal:10,2 --alpha 0.9 --delta 0.013",
		Ask:     askBounds,
	}
}

func askBounds(r Request) (Answer, error) {
	var result struct {
		study.Bounds
		Evidence  []study.Mark     `json:"evidence,omitempty"`
		Sweep     []study.Point    `json:"sweep,omitempty"`
		Surface   []study.Point    `json:"surface,omitempty"`
		Quantiles []study.Quantile `json:"quantiles,omitempty"`
	}
	var err error
	if result.Bounds, err = r.Bounds(); err != nil {
		return Answer{}, err
	}
	var errs [4]error
	if r.on("evidence") {
		result.Evidence, errs[0] = r.Evidence()
	}
	if r.on("sweep") {
		result.Sweep, errs[1] = r.Sweep(study.Tolerances(100))
	}
	if r.on("surface") {
		var rows [][]study.Point
		rows, errs[2] = r.AcrossAlpha(study.Levels(), study.Tolerances(10))
		result.Surface = slices.Concat(rows...)
	}
	if r.on("quantiles") {
		levels := make([]float64, 2000)
		for k := range levels {
			levels[k] = float64(2*k+1) / 4000
		}
		result.Quantiles, errs[3] = r.Extremes(levels)
	}
	b, u := result.Bounds, r.Units()
	return answer(result, view.BoundsHead(r.Context, b), func() (parts []chart.Chart) {
		for _, points := range [][]study.Point{result.Sweep, result.Surface} {
			table := &chart.Table{Columns: columns("α=alpha δ=delta ε=epsilon best=lower reference=reference worst=upper")}
			for _, p := range points {
				table.Add(view.Cell(p.Alpha, tabular.Level), view.Cell(p.Delta, tabular.Short), view.Cell(p.Epsilon, tabular.Short), view.Cell(p.Lower, u.Amount), view.Cell(p.Reference, u.Amount), view.Cell(p.Upper, u.Amount))
			}
			parts = appendFilled(parts, table)
		}
		extremes := &chart.Table{Columns: columns("level=level best=lower reference=reference worst=upper")}
		for _, q := range result.Quantiles {
			extremes.Add(view.Cell(q.Level, tabular.Level), view.Cell(q.Lower, u.Amount), view.Cell(q.Reference, u.Amount), view.Cell(q.Upper, u.Amount))
		}
		summary := &chart.Table{Columns: []chart.Column{{Title: "knowing", Left: true}, {Title: "best"}, {Title: "worst"}}}
		summary.Add(view.Text("the reference to within ε = "+tabular.Short(b.Epsilon)), view.Cell(b.Lower, u.Amount), view.Cell(b.Upper, u.Amount))
		summary.Add(view.Text("only the mean and sd"), view.Cell(b.MomentLower, u.Amount), view.Cell(b.MomentUpper, u.Amount))
		return append(appendFilled(appendFilled(parts, extremes), view.Evidence(r.Context, result.Evidence, b.Reference)), summary,
			record("reference lower upper delta epsilon moment_lower moment_upper slope width limit_delta",
				&b.Reference, &b.Lower, &b.Upper, &b.Delta, &b.Epsilon, &b.MomentLower, &b.MomentUpper, b.Slope, b.Width, cmp.Or(b.Limit, new(study.Limit)).Delta))
	}), errors.Join(errs[:]...)
}
