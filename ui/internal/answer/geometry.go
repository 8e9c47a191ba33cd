package answer

import (
	"cmp"
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func distance() Question {
	return Question{
		Name: "distance", Short: "The Wasserstein distance between every pair of assets", Settings: with("order", selecting),
		Example: "riskscope distance prices.csv --order 1 --format csv",
		Ask: func(r Request) (Answer, error) {
			d, err := r.Distances()
			return answer(d, view.Head{Notes: d.Notes}, func() []chart.Chart {
				return []chart.Chart{matrix("asset", d.Names, d.Names, d.Matrix, r.Units().Amount)}
			}), err
		},
	}
}

func cluster() Question {
	return Question{
		Name: "cluster", Short: "Group assets by their loss distributions, with each group's worst case", View: "clusters", Plot: "dendrogram",
		Settings: with("alpha measure clusters linkage order groups window", selecting), Switches: []Switch{{"backtest", "compare each asset's own figures with its cluster's worst"}},
		Example: "riskscope cluster prices.csv --clusters 3 --groups sectors.csv\nriskscope cluster --sample dow30 --linkage kmeans --backtest",
		Ask: func(r Request) (Answer, error) {
			var result struct {
				study.Clusters
				Spread   map[string]float64     `json:"spread"`
				Backtest *study.ClusterBacktest `json:"backtest,omitempty"`
			}
			c, err := r.Cluster()
			if err != nil {
				return Answer{}, err
			}
			groupings, notes, err := r.Groupings(c)
			c.Notes, result.Spread = append(c.Notes, notes...), map[string]float64{}
			for _, g := range groupings {
				result.Spread[g.Name] = g.Spread
			}
			if r.on("backtest") && err == nil {
				result.Backtest = new(study.ClusterBacktest)
				*result.Backtest, err = r.ClusterBacktest()
				c.Notes = append(c.Notes, result.Backtest.Notes...)
			}
			result.Clusters = c
			return answer(result, view.ClustersHead(r.Context, c), func() (parts []chart.Chart) {
				if result.Backtest != nil {
					panel := view.ClusterBacktest(r.Context, *result.Backtest)
					parts = append(parts, panel.Chart, prose(panel.Finding))
				}
				u, assets := r.Units(), &chart.Table{Columns: columns("asset=asset cluster=cluster own=risk worst=worst buffer=buffer")}
				assets.Columns[0].Left = true
				for i, name := range c.Labels.Names {
					k, own := c.Labels.Values[i], c.Risks.Values[i]
					assets.Add(view.Text(name), view.Cell(float64(k), tabular.Count), view.Cell(own, u.Amount), view.Cell(c.Worst[k-1], u.Amount), view.Cell(c.Worst[k-1]-own, u.Amount))
				}
				return append(parts, view.ClusterTable(r.Context, c), assets, prose(view.SpreadFinding(r.Context, groupings)))
			}), err
		},
	}
}

func fit() Question {
	return Question{
		Name: "fit", Short: "Fit four distributions and rank them by W₁; the solvency capital", View: "fit", Plot: "qq",
		Settings: with("horizon draws seed pair order", holding), Example: "riskscope fit prices.csv\nriskscope fit losses.csv --input losses --alpha 99.5% --draws 49",
		Ask: func(r Request) (Answer, error) {
			var result struct {
				study.Fit
				Pair *study.Comparison `json:"pair,omitempty"`
			}
			var err error
			if result.Fit, err = r.Fit(); err != nil {
				return Answer{}, err
			}
			parts := []chart.Chart{view.Fits(r.Context, result.Fit)}
			if pair, err := r.Compare(); err == nil {
				result.Pair, parts = &pair, append(parts, prose(fmt.Sprintf("%s against %s. %s", pair.Names[0], pair.Names[1], view.PairFinding(r.Context, pair))))
			} else if r.Pair != nil {
				return Answer{}, err
			}
			return answer(result, view.FitHead(r.Context, result.Fit), func() []chart.Chart { return parts }), nil
		},
	}
}

func barycenter() Question {
	return Question{
		Name: "barycenter", Short: "The barycenter of periods under trust weights, and of the held assets", View: "fit", Plot: "barycenter",
		Settings: with("split trust", holding), Example: "riskscope barycenter --sample sp500 --split 2008-09-15,2009-07 --trust 0.3,0.4,0.3",
		Ask: func(r Request) (Answer, error) {
			b, err := r.Barycenter()
			if err != nil {
				return Answer{}, err
			}
			blend, err := r.Blend()
			result := struct {
				study.Barycenter
				Assets study.Blend `json:"assets"`
			}{b, blend}
			return answer(result, view.Head{Finding: view.PeriodsFinding(r.Context, b), Notes: b.Notes}, func() []chart.Chart {
				rows := make([][]float64, len(b.Names))
				for i := range rows {
					rows[i] = append([]float64{b.Mean[i]}, b.Covariance[i]...)
				}
				moments := matrix("asset", b.Names, append([]string{"mean"}, b.Names...), rows, tabular.Short)
				for i := 0; len(b.Names) > 8 && i < len(moments.Columns); i++ {
					moments.Columns[i].Title = "" // too wide to read, so it is only exported
				}
				return []chart.Chart{view.Periods(r.Context, b), moments, view.Blend(r.Context, blend)}
			}), err
		},
	}
}

func direction() Question {
	return Question{
		Name: "direction", Short: "The directional multivariate VaR, its relatives, copulas and robustness", View: "direction", Plot: "orthant",
		Settings: with("direction angle pair slack copula theta outliers seed", holding),
		Example:  "riskscope direction prices.csv --direction portfolio\nriskscope direction --sample dow30 --assets AA,KO --direction 1,2 --slack 0.01",
		Ask: func(r Request) (Answer, error) {
			var result struct {
				study.Directional
				Pair          study.Plane         `json:"pair"`
				Copula        study.Copula        `json:"copula"`
				Contamination study.Contamination `json:"contamination"`
			}
			var errs [4]error
			result.Directional, errs[0] = r.Directional()
			result.Pair, errs[1] = r.Plane()
			result.Copula, errs[2] = r.CopulaAt(r.Alpha, r.Theta)
			result.Contamination, errs[3] = r.Contamination()
			if err := cmp.Or(errs[:]...); err != nil {
				return Answer{}, err
			}
			d, p, u := result.Directional, result.Pair, r.Units()
			head := view.Head{Notes: d.Notes, Finding: fmt.Sprintf("The VaR of the sum of all losses is %s, and that of their maximum %s.", u.Amount(d.SumVaR), u.Amount(d.MaximumVaR))}
			return answer(result, head, func() []chart.Chart {
				moves := &chart.Table{Columns: []chart.Column{{Title: "outliers"}, {Title: "published: directional"}, {Title: "Cousin"}, {Title: "pair: directional"}, {Title: "Cousin"}}}
				for k, m := range result.Contamination.Published {
					own := result.Contamination.Data[k]
					moves.Add(view.Cell(m.Share, tabular.Level), view.Cell(m.Directional, tabular.Share), view.Cell(m.Cousin, tabular.Share), view.Cell(own.Directional, tabular.Share), view.Cell(own.Cousin, tabular.Share))
				}
				return []chart.Chart{view.Components(r.Context, d), prose(
					fmt.Sprintf("The pair %s and %s. %s", p.Names[0], p.Names[1], view.PlaneFinding(r.Context, p, d.Period)),
					view.RelativesFinding(r.Context, p), view.CopulaFinding(result.Copula), "How far outliers move each measure:"), moves}
			}), nil
		},
	}
}
