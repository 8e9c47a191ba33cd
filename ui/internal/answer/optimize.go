package answer

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func optimize() Question {
	return Question{
		Name:  command.Optimize,
		Short: "The long-only weights whose worst case is least",
		Asks:  view.Asks{study.AskOptimize},
		Switches: []Switch{{
			Name:  command.Sweep,
			Usage: "add the robust weights at a ladder of δ",
			Asks:  view.Asks{study.AskPath},
		}},
		Example: "riskscope optimize prices.csv --delta 0.05 --max-weight 50%",
		Ask:     askOptimize,
	}
}

// sweptOptimum is the robust weights and, if they were asked for, those at a ladder of δ.
type sweptOptimum struct {
	study.Optimum
	Deltas []float64              `json:"sweep_deltas,omitempty"`
	Path   study.Named[[]float64] `json:"sweep_weights,omitzero"`
}

func askOptimize(r Request) (Answer, error) {
	o, err := r.Optimize()
	if err != nil {
		return Answer{}, err
	}
	result := sweptOptimum{Optimum: o}
	if r.on(command.Sweep) {
		result.Deltas, result.Path, err = r.Path()
		if err != nil {
			return Answer{}, err
		}
	}
	head := view.Head{Finding: view.RobustFinding(r.Context, o), Notes: o.Notes}
	return answer(result, head, func() []chart.Chart { return result.parts(r.Context) }), nil
}

func (s sweptOptimum) parts(c *view.Context) []chart.Chart {
	return append(filled(s.pathTable(c)), view.RobustWeights(c, s.Optimum))
}

// pathTable has a row for each asset and a column for each δ.
func (s sweptOptimum) pathTable(c *view.Context) *chart.Table {
	t := byAsset("asset", s.Path.Names)
	for k, delta := range s.Deltas {
		heading := tabular.Short(delta)
		t.Number(heading, view.WeightFormat(c), func(i int) float64 { return s.Path.Values[i][k] }).Key(heading)
	}
	return t.Chart()
}
