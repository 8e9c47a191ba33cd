package answer

import (
	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

func inspect() Question {
	return Question{
		Name:    command.Inspect,
		Short:   "Show how the files were read, and describe each series",
		Asks:    view.Asks{study.AskInspect},
		Ignores: []string{"notional"},
		Example: "riskscope inspect prices.csv\nriskscope inspect downloads/ --format json\n" +
			"riskscope inspect prices.csv --weights holdings.csv",
		Ask: askInspect,
	}
}

func askInspect(r Request) (Answer, error) {
	inspection, err := r.Inspect()
	if err != nil {
		return Answer{}, err
	}
	holdings := r.Set.Holdings
	result := struct {
		Files    []data.File    `json:"files"`
		Holdings *data.Holdings `json:"holdings,omitempty"`
		study.Inspection
	}{Files: append([]data.File{}, r.Set.Files...), Holdings: holdings, Inspection: inspection}
	parts := func() []chart.Chart {
		parts := []chart.Chart{
			chart.Prose{Paragraphs: view.Decisions(r.Set, r.Scenario, inspection, len(r.Set.Files))},
			view.Summaries(r.Context, inspection),
		}
		if holdings == nil {
			return parts
		}
		decisions := chart.Prose{Paragraphs: view.HoldingsDecisions(holdings, r.Scenario)}
		return append(parts, decisions, view.Positions(holdings.Positions))
	}
	return answer(result, view.Head{Notes: inspection.Notes}, parts), nil
}
