package answer

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func risk() Question {
	return Question{
		Name:     command.Risk,
		Short:    "VaR, ES and the chosen measure, with each asset's contribution",
		Plot:     &view.BandsPlot,
		Asks:     view.Asks{study.AskRisk},
		OneModel: true,
		Switches: []Switch{
			{Name: command.Interval, Usage: intervalUsage, Asks: view.Asks{study.AskSamplingError}},
			estimationSwitch,
		},
		Example: "riskscope risk prices.csv --weights AAPL=0.6,MSFT=0.4 --alpha 97.5%\n" +
			"riskscope risk --sample sp500 --model garch-t --notional 10m",
		Ask: askRisk,
	}
}

// riskResult is the risk, with its sampling error if that is asked for.
type riskResult struct {
	study.Risk
	*study.SamplingError
	Estimation *study.Estimation `json:"estimation,omitempty"`
}

// samplingError returns nil unless the switch is set.
func samplingError(r Request, model string) (*study.SamplingError, error) {
	if !r.on(command.Interval) {
		return nil, nil
	}
	if model != "historical" {
		return nil, fmt.Errorf("--interval redraws the history, so it is for the historical figures and not %s's; "+
			"leave out --model, or judge that model with backtest", model)
	}
	sampling, err := r.SamplingError()
	return &sampling, err
}

func askRisk(r Request) (Answer, error) {
	result, err := r.Risk("")
	if err != nil {
		return Answer{}, err
	}
	sampling, err := samplingError(r, result.Model)
	if err != nil {
		return Answer{}, err
	}
	spreads, err := estimation(r)
	if err != nil {
		return Answer{}, err
	}
	head := view.Head{
		Lines:   [][]view.Figure{view.RiskFigures(r.Context, result)},
		Finding: view.RiskFinding(r.Context, result),
		Notes:   result.Notes,
	}
	head.Lines = append(head.Lines, view.TruthLines(r.Context, result)...)
	head.Lines = append(head.Lines, view.TrackingLines(r.Context, result)...)
	parts := func() []chart.Chart {
		return append(estimationParts(r.Context, spreads), riskParts(r.Context, result, sampling)...)
	}
	return answer(riskResult{Risk: result, SamplingError: sampling, Estimation: spreads}, head, parts), nil
}

func riskParts(c *view.Context, result study.Risk, sampling *study.SamplingError) []chart.Chart {
	parts := append(slices.Concat(rangeParts(c, result), intervalParts(c, sampling)),
		riskSheet(result, sampling),
		prose("Each asset's part of the "+c.Measure.Title()+":"),
		view.Contributions(c, result),
	)
	if len(result.Parameters) > 0 {
		parts = append(parts, prose(describeParameters(result)))
	}
	if result.ShockLoss != nil {
		parts = append(parts, prose("The shock "+c.Outcome(*result.ShockLoss)+"."))
	}
	return parts
}

// riskSheet has a row for each held asset, and repeats the portfolio's figures in every one.
func riskSheet(result study.Risk, sampling *study.SamplingError) *chart.Table {
	t := byAsset(exportOnly, result.Contributions.Names)
	export := func(key string, get func(asset int) float64) { t.Number(exportOnly, tabular.Short, get).Key(key) }
	export("weight", func(i int) float64 { return result.Weights.Values[i] })
	export("contribution", func(i int) float64 { return result.Contributions.Values[i] })
	export("var", func(int) float64 { return result.VaR })
	export("es", func(int) float64 { return result.ES })
	export("risk", func(int) float64 { return result.Risk })
	if result.TrackingError != nil {
		export("tracking_error", func(int) float64 { return *result.TrackingError })
	}
	if truth := result.Truth; truth != nil {
		export("true_var", func(int) float64 { return truth.VaR })
		if truth.ES != nil {
			export("true_es", func(int) float64 { return *truth.ES })
		}
	}
	exportIntervals(t, sampling)
	return t.Chart()
}

// rangeParts say what the best and worst case in the headline are, if there are any.
func rangeParts(c *view.Context, result study.Risk) []chart.Chart {
	if result.Range == nil {
		return nil
	}
	return []chart.Chart{prose("Best and worst are the " + c.Measure.Title() +
		" of other shapes of distribution within δ. They are no forecast; see riskscope bounds.")}
}

func describeParameters(result study.Risk) string {
	label := "Fitted"
	write := func(v float64) string { return fmt.Sprintf("%.6g", v) }
	if result.Model == "blend" { // its weights are given, not fitted
		label = "Blended"
		write = tabular.Share
	}
	var items []string
	for _, name := range slices.Sorted(maps.Keys(result.Parameters)) {
		items = append(items, name+" "+write(result.Parameters[name]))
	}
	return label + ": " + strings.Join(items, ", ") + "."
}
