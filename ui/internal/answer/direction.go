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

func direction() Question {
	return Question{
		Name:  command.Direction,
		Short: "The directional multivariate VaR, its relatives, copulas and robustness",
		Plot:  &view.OrthantPlot,
		Asks:  view.Asks{study.AskDirectional, study.AskPlane, study.AskCopulaAt, study.AskContamination},
		Switches: []Switch{{
			Name:  command.Repeated,
			Usage: "average every kind of outlier over repeated samples of the published set-up",
			Asks:  view.Asks{study.AskRobustness},
		}},
		Example: "riskscope direction prices.csv --direction portfolio\n" +
			"riskscope direction --sample dow30 --assets AA,KO --direction 1,2 --slack 0.01",
		Ask: askDirection,
	}
}

// directionResult is the VaR of all the held assets, and then what is worked out for the pair and the copula.
type directionResult struct {
	study.Directional
	Pair          study.Plane         `json:"pair"`
	Copula        study.Copula        `json:"copula"`
	Contamination study.Contamination `json:"contamination"`
	Repeated      *study.Robustness   `json:"repeated,omitempty"`
}

func askDirection(r Request) (Answer, error) {
	var result directionResult
	var err error
	result.Directional, err = r.Directional()
	if err != nil {
		return Answer{}, err
	}
	result.Pair, err = r.Plane()
	if err != nil {
		return Answer{}, err
	}
	result.Copula, err = r.CopulaAt(r.Alpha, r.Theta)
	if err != nil {
		return Answer{}, err
	}
	result.Contamination, err = r.Contamination()
	if err != nil {
		return Answer{}, err
	}
	if r.on(command.Repeated) {
		repeated, err := r.Robustness()
		if err != nil {
			return Answer{}, err
		}
		result.Repeated = &repeated
	}
	u := r.Units()
	head := view.Head{
		Finding: fmt.Sprintf("The VaR of the sum of all losses is %s, and that of their maximum %s.",
			u.Amount(result.SumVaR), u.Amount(result.MaximumVaR)),
		Notes: result.Notes,
	}
	return answer(result, head, func() []chart.Chart { return result.parts(r.Context) }), nil
}

func (d directionResult) parts(c *view.Context) []chart.Chart {
	pair := d.Pair
	findings := prose(
		fmt.Sprintf("The pair %s and %s. %s", pair.Names[0], pair.Names[1], view.PlaneFinding(c, pair, d.Period)),
		view.RelativesFinding(c, pair),
		view.CopulaFinding(d.Copula),
		"How far outliers move each measure:",
	)
	parts := []chart.Chart{view.Components(c, d.Directional), findings, contaminationTable(d.Contamination)}
	if d.Repeated == nil {
		return parts
	}
	heading := prose(fmt.Sprintf("The mean move over %d samples of the published set-up:", d.Repeated.Samples))
	return slices.Concat([]chart.Chart{heading, repeatedTable(*d.Repeated)}, parts)
}

// repeatedTable has a row for each kind of outlier and each share.
func repeatedTable(r study.Robustness) *chart.Table {
	shares := len(r.Means.Values[0])
	moves := slices.Concat(r.Means.Values...)
	t := tabular.Places(len(moves))
	t.Text("kind", func(i int) string { return r.Means.Names[i/shares] }).Key("kind")
	t.Number("outliers", tabular.Level, func(i int) float64 { return moves[i].Share }).
		Key("share")
	t.Number("directional", tabular.Rate, func(i int) float64 { return moves[i].Directional }).
		Key("directional")
	t.Number("Cousin", tabular.Rate, func(i int) float64 { return moves[i].Cousin }).
		Key("cousin_di_bernardino")
	t.Number("upper Cousin", tabular.Rate, func(i int) float64 { return moves[i].UpperCousin }).
		Key("cousin_di_bernardino_upper")
	return t.Chart()
}

// contaminationTable has a row for each share of outliers: the published set-up, and then the pair.
func contaminationTable(c study.Contamination) *chart.Table {
	t := tabular.Places(len(c.Published))
	t.Number("outliers", tabular.Level, func(i int) float64 { return c.Published[i].Share })
	t.Number("published: directional", tabular.Share, func(i int) float64 { return c.Published[i].Directional })
	t.Number("Cousin", tabular.Share, func(i int) float64 { return c.Published[i].Cousin })
	t.Number("pair: directional", tabular.Share, func(i int) float64 { return c.Data[i].Directional })
	t.Number("Cousin", tabular.Share, func(i int) float64 { return c.Data[i].Cousin })
	return t.Chart()
}
