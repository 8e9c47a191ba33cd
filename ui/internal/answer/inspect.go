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
		Example: "riskscope inspect prices.csv\nriskscope inspect downloads/ --format json",
		Ask:     askInspect,
	}
}

func askInspect(r Request) (Answer, error) {
	inspection, err := r.Inspect()
	if err != nil {
		return Answer{}, err
	}
	result := struct {
		Files []data.File `json:"files"`
		study.Inspection
	}{Files: r.Set.Files, Inspection: inspection}
	parts := func() []chart.Chart {
		return []chart.Chart{
			chart.Prose{Paragraphs: view.Decisions(r.Set, inspection, len(r.Set.Files))},
			view.Summaries(r.Context, inspection),
		}
	}
	return answer(result, view.Head{Notes: inspection.Notes}, parts), nil
}
