package answer

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

func spectrum() Question {
	return Question{
		Name:  command.Spectrum,
		Short: "All measures side by side, and where the chosen one comes from",
		Plot:  &view.GammaPlot,
		Asks:  view.Asks{study.AskSpectrum},
		Example: "riskscope spectrum prices.csv --measure wang:1.5\n" +
			"riskscope spectrum --sample sp500 --measure exp:25 --from 2008",
		Ask: askSpectrum,
	}
}

func askSpectrum(r Request) (Answer, error) {
	result, err := r.Spectrum()
	if err != nil {
		return Answer{}, err
	}
	parts := func() []chart.Chart { return []chart.Chart{view.Measures(r.Context, result)} }
	return answer(result, view.SpectrumHead(r.Context, result), parts), nil
}
